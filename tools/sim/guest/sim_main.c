// SPDX-License-Identifier: GPL-2.0-only
/* The guest's half of the simulated board, and the files that reach the host. */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

struct sim_file {
	struct miscdevice misc;
	struct sim_request request;
};

static ssize_t sim_file_write(struct file *file, const char __user *data, size_t len, loff_t *pos)
{
	struct sim_request request = container_of(file->private_data, struct sim_file,
						  misc)->request;
	void *payload;
	int ret;

	request.len = min_t(size_t, len, PAGE_SIZE);
	payload = memdup_user(data, request.len);
	if (IS_ERR(payload))
		return PTR_ERR(payload);

	ret = sim_link_call(&request, payload, NULL);
	kfree(payload);
	return ret ?: (ssize_t)request.len;
}

static const struct file_operations sim_file_ops = {
	.owner = THIS_MODULE,
	.write = sim_file_write,
};

static struct sim_file sim_files[] = {
	{ .misc.name = "sim-control", .request = { .op = SIM_OP_CONTROL } },
	{ .misc.name = "sim-stdout", .request = { .op = SIM_OP_OUTPUT, .line = 1 } },
	{ .misc.name = "sim-stderr", .request = { .op = SIM_OP_OUTPUT, .line = 2 } },
	{ .misc.name = "sim-export", .request = { .op = SIM_OP_EXPORT } },
};

static struct platform_driver * const sim_drivers[] = {
	&sim_gpio_driver, &sim_pi_driver, &sim_spi_driver,
};

/* The board lasts as long as the machine, so nothing is ever undone. */
static int __init sim_init(void)
{
	unsigned int i;
	int ret;

	ret = sim_link_open() ?: sim_thermal_register() ?: sim_overlay_register();
	for (i = 0; !ret && i < ARRAY_SIZE(sim_files); i++) {
		sim_files[i].misc.minor = MISC_DYNAMIC_MINOR;
		sim_files[i].misc.fops = &sim_file_ops;
		ret = misc_register(&sim_files[i].misc);
	}
	if (!ret)
		ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		panic("cannot set up the simulated board: %d\n", ret);
	return 0;
}
module_init(sim_init);

MODULE_DESCRIPTION("Simulated SPI controller and GPIO lines for e-paper panels");
MODULE_LICENSE("GPL");
