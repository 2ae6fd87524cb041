// SPDX-License-Identifier: GPL-2.0-only
/* I2C bus 1 with a Touch HAT's controller on it. A module of its own, loaded by hand. */

#include <linux/i2c.h>
#include <linux/module.h>

#define SIM_TOUCH_BUS		1
#define SIM_TOUCH_OFFSET_LEN	2

static ushort address;
module_param(address, ushort, 0644);
MODULE_PARM_DESC(address, "The controller's address on the bus");

static ushort status;
module_param(status, ushort, 0644);
MODULE_PARM_DESC(status, "The number of its status register, which the contacts follow");

static u8 report[16];
module_param_array(report, byte, NULL, 0644);
MODULE_PARM_DESC(report, "The registers from there on; the others read as 0");

static u16 offset;

static int sim_touch_message(struct i2c_msg *message)
{
	unsigned int i = 0;

	if (message->addr != address)
		return -ENXIO;

	if (!(message->flags & I2C_M_RD) && message->len >= SIM_TOUCH_OFFSET_LEN) {
		offset = message->buf[0] << 8 | message->buf[1];
		i = SIM_TOUCH_OFFSET_LEN;
	}
	for (; i < message->len; i++, offset++) {
		u16 place = offset - status;

		if (message->flags & I2C_M_RD)
			message->buf[i] = place < sizeof(report) ? report[place] : 0;
		else if (place < sizeof(report))
			report[place] = message->buf[i];
	}
	return 0;
}

static int sim_touch_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, ret = 0;

	kernel_param_lock(THIS_MODULE);
	for (i = 0; i < count && !ret; i++)
		ret = sim_touch_message(&messages[i]);
	kernel_param_unlock(THIS_MODULE);
	return ret ?: count;
}

static u32 sim_touch_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_touch_algorithm = {
	.master_xfer = sim_touch_transfer,
	.functionality = sim_touch_functionality,
};

static struct i2c_adapter sim_touch_adapter = {
	.owner = THIS_MODULE,
	.name = "epaper-sim",
	.nr = SIM_TOUCH_BUS,
	.algo = &sim_touch_algorithm,
};
module_driver(sim_touch_adapter, i2c_add_numbered_adapter, i2c_del_adapter);

MODULE_DESCRIPTION("Simulated touch controller of an e-paper board");
MODULE_LICENSE("GPL");
