// SPDX-License-Identifier: GPL-2.0-only
/* I2C bus 1 with a Pimoroni Inky's ID EEPROM on it. A module of its own, loaded by hand. */

#include <linux/i2c.h>
#include <linux/module.h>

#define SIM_EEPROM_BUS		1
#define SIM_EEPROM_ADDRESS	0x50
#define SIM_EEPROM_OFFSET_LEN	2

static u8 contents[32];
static unsigned int length;
module_param_array(contents, byte, &length, 0644);
MODULE_PARM_DESC(contents, "The first bytes of the EEPROM; the rest is erased");

/* Until it is told otherwise, the chip reads on from wherever it was left. */
static u16 offset = 0x123;

static int sim_eeprom_message(struct i2c_msg *message)
{
	unsigned int i;

	if (message->addr != SIM_EEPROM_ADDRESS)
		return -ENXIO;

	if (message->flags & I2C_M_RD) {
		for (i = 0; i < message->len; i++, offset++)
			message->buf[i] = offset < length ? contents[offset] : 0xff;
	} else if (message->len == SIM_EEPROM_OFFSET_LEN) {
		offset = message->buf[0] << 8 | message->buf[1];
	} else if (WARN(message->len > SIM_EEPROM_OFFSET_LEN, "the ID EEPROM was written to\n")) {
		return -EIO;
	}
	return 0;
}

static int sim_eeprom_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = sim_eeprom_message(&messages[i]);
	return ret ?: count;
}

static u32 sim_eeprom_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm sim_eeprom_algorithm = {
	.master_xfer = sim_eeprom_transfer,
	.functionality = sim_eeprom_functionality,
};

static struct i2c_adapter sim_eeprom_adapter = {
	.owner = THIS_MODULE,
	.name = "epaper-sim",
	.nr = SIM_EEPROM_BUS,
	.algo = &sim_eeprom_algorithm,
};
module_driver(sim_eeprom_adapter, i2c_add_numbered_adapter, i2c_del_adapter);

MODULE_DESCRIPTION("Simulated ID EEPROM of an e-paper board");
MODULE_LICENSE("GPL");
