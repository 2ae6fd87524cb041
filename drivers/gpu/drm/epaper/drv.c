// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: Overview
 *
 * An e-paper panel on an SPI bus is an ordinary display to KMS clients and fbcon.
 * Its picture, "the glass", stays without power, and a frame takes one way to it::
 *
 *   KMS commit -> copy of the damage -> [worker] convert -> compare with the glass
 *              -> policy -> engine: sequence tables, or the IT8951's commands -> bus
 *
 * The DRM core waits only 10 s for a commit and colour glass takes up to 45 s, so
 * a commit never touches the panel. There are no private ioctls or KMS properties:
 * hardware facts are in the device tree, and run-time settings in sysfs. The
 * driver's own buffers are allocated at probe.
 */

#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_modeset_helper.h>

#include "control/control.h"
#include "kms/kms.h"
#include "panels/file/load.h"
#include "panels/products.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

static int epaper_read_orientation(struct device *dev, struct epaper_orientation *orientation)
{
	*orientation = (struct epaper_orientation){
		.flip_x = device_property_read_bool(dev, "flip-horizontal"),
		.flip_y = device_property_read_bool(dev, "flip-vertical"),
	};

	if (device_property_present(dev, "rotation") &&
	    (device_property_read_u32(dev, "rotation", &orientation->rotation) ||
	     orientation->rotation % 90 || orientation->rotation > 270))
		return dev_err_probe(dev, -EINVAL, "rotation must be 0, 90, 180 or 270\n");
	return 0;
}

/* Nothing is sent to the panel until there is a frame, so its picture stays. */
static int epaper_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct epaper_product *product = device_get_match_data(dev);
	bool console = device_property_read_bool(dev, "linux,fbdev");
	bool fbdev = console || device_property_read_bool(dev, "linux,fbdev-only");
	struct epaper_orientation orientation;
	const struct epaper_panel *panel;
	struct epaper_settings settings;
	struct epaper_device *epaper;
	int ret;

	if (!product)
		return dev_err_probe(dev, -ENODEV, "compatible names no known panel\n");

	panel = epaper_panel_load(dev, product);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	ret = epaper_read_orientation(dev, &orientation);
	if (ret)
		return ret;

	orientation.gates_reversed = panel->gates_reversed;
	orientation.sources_reversed = panel->sources_reversed;
	epaper = epaper_kms_create(dev, panel, &orientation);
	if (IS_ERR(epaper))
		return PTR_ERR(epaper);
	spi_set_drvdata(spi, epaper);
	epaper->console.fbdev_only = fbdev && !console;
	epaper->console.shared = &epaper->worker.shared;

	epaper_settings_init(&settings, panel, console);
	ret = epaper_worker_init(&epaper->worker, spi, panel, &epaper->frame, &settings) ?:
	      epaper_hwmon_init(dev, &epaper->worker);
	if (ret)
		return ret;

	ret = drm_dev_register(&epaper->drm, 0);
	if (ret) {
		/* A late failure leaves the flag set, and freeing each KMS object would warn. */
		epaper->drm.registered = false;
		return ret;
	}

	epaper_debugfs_init(epaper);
	if (fbdev)
		epaper_console_start(&epaper->console, &epaper->drm, &epaper->mode);
	pm_runtime_enable(dev);
	epaper_shared_start(&epaper->worker.shared);
	return 0;
}

/* Lets the last frame reach the glass, and leaves the panel asleep. */
static void epaper_finish(struct epaper_device *epaper, bool clear)
{
	struct device *dev = epaper->drm.dev;

	drm_atomic_helper_shutdown(&epaper->drm);
	epaper_shared_stop(&epaper->worker.shared, EPAPER_ENDING, clear);

	pm_runtime_disable(dev);
	if (!pm_runtime_status_suspended(dev)) {
		epaper_worker_power_down(&epaper->worker);
		pm_runtime_set_suspended(dev);
	}
}

static void epaper_remove(struct spi_device *spi)
{
	struct epaper_device *epaper = spi_get_drvdata(spi);

	epaper_console_stop(&epaper->console);
	drm_dev_unplug(&epaper->drm);
	epaper_finish(epaper, false);
}

static void epaper_shutdown(struct spi_device *spi)
{
	struct epaper_device *epaper = spi_get_drvdata(spi);
	struct epaper_settings settings;

	epaper_shared_get_settings(&epaper->worker.shared, &settings);
	epaper_console_stop(&epaper->console);
	epaper_finish(epaper, settings.clear_on_shutdown);
}

static int epaper_runtime_suspend(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	epaper_worker_power_down(&epaper->worker);
	return 0;
}

static int epaper_runtime_resume(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	return epaper_bus_supply_on(&epaper->worker.chip.bus);
}

/* A refresh can outlast the watchdog on the suspend callbacks, which does not time prepare. */
static int epaper_prepare(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);
	int ret;

	epaper_console_flush(&epaper->console);
	ret = drm_mode_config_helper_suspend(&epaper->drm);
	if (!ret)
		epaper_shared_stop(&epaper->worker.shared, EPAPER_SUSPENDING, false);
	return ret;
}

static void epaper_complete(struct device *dev)
{
	struct epaper_device *epaper = dev_get_drvdata(dev);

	drm_mode_config_helper_resume(&epaper->drm);
	epaper_shared_start(&epaper->worker.shared);
}

static const struct dev_pm_ops epaper_pm_ops = {
	.prepare = pm_sleep_ptr(epaper_prepare),
	.complete = pm_sleep_ptr(epaper_complete),
	SYSTEM_SLEEP_PM_OPS(pm_runtime_force_suspend, pm_runtime_force_resume)
	RUNTIME_PM_OPS(epaper_runtime_suspend, epaper_runtime_resume, NULL)
};

#define EPAPER_OF_ID(maker, model, ...) {						\
	.compatible = EPAPER_COMPATIBLE(maker, model),					\
	.data = (const struct epaper_product[]){ EPAPER_PRODUCT(maker, model, __VA_ARGS__) }, \
},
#define EPAPER_SPI_ID(maker, model, ...)	{ .name = model },

static const struct of_device_id epaper_of_ids[] = {
	EPAPER_PRODUCTS(EPAPER_OF_ID)
	{}
};
MODULE_DEVICE_TABLE(of, epaper_of_ids);

/* SPI devices ask for their module by these names, even when they come from a device tree. */
static const struct spi_device_id epaper_spi_ids[] = {
	EPAPER_PRODUCTS(EPAPER_SPI_ID)
	{}
};
MODULE_DEVICE_TABLE(spi, epaper_spi_ids);

static struct spi_driver epaper_spi_driver = {
	.driver = {
		.name = "epaper",
		.of_match_table = epaper_of_ids,
		.dev_groups = epaper_groups,
		.pm = pm_ptr(&epaper_pm_ops),
	},
	.id_table = epaper_spi_ids,
	.probe = epaper_probe,
	.remove = epaper_remove,
	.shutdown = epaper_shutdown,
};
module_spi_driver(epaper_spi_driver);

MODULE_DESCRIPTION("DRM driver for SPI e-paper panels");
MODULE_LICENSE("GPL");
