// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/sim-overlay hands overlays to the kernel, as the configfs of Raspberry Pi's kernels does
 * for the dtoverlay command. A write of a whole blob applies it; "remove" takes the last away.
 */

#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#if IS_ENABLED(CONFIG_OF_OVERLAY)

#if EPAPER_SINCE(6, 6)
#define sim_overlay_apply(blob, size, id)	of_overlay_fdt_apply(blob, size, id, NULL)
#else
#define sim_overlay_apply(blob, size, id)	of_overlay_fdt_apply(blob, size, id)
#endif

static DEFINE_MUTEX(overlays_lock);
static int overlays[SIM_BUS_SELECTS];
static unsigned int count;

static int sim_overlay_add(const void *blob, size_t size)
{
	int ret;

	if (count == ARRAY_SIZE(overlays))
		return -ENOSPC;

	overlays[count] = 0;
	ret = sim_overlay_apply(blob, size, &overlays[count]);
	/* A failure may have left a part of it in the tree. */
	if (ret)
		of_overlay_remove(&overlays[count]);
	else
		count++;
	return ret;
}

static ssize_t sim_overlay_write(struct file *file, const char __user *data, size_t len,
				 loff_t *pos)
{
	char *blob = memdup_user_nul(data, len);
	int ret;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

	mutex_lock(&overlays_lock);
	if (sysfs_streq(blob, "remove"))
		ret = count ? of_overlay_remove(&overlays[--count]) : -ENOENT;
	else
		ret = sim_overlay_add(blob, len);
	mutex_unlock(&overlays_lock);

	kfree(blob);
	return ret ?: (ssize_t)len;
}

static const struct file_operations sim_overlay_ops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_write,
};

static struct miscdevice sim_overlay_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "sim-overlay",
	.fops = &sim_overlay_ops,
};

int sim_overlay_register(void)
{
	return misc_register(&sim_overlay_device);
}

#else

int sim_overlay_register(void)
{
	return 0;
}

#endif
