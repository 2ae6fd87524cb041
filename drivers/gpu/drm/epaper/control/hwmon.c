// SPDX-License-Identifier: GPL-2.0-only
/* The panel's thermometer and its low-supply flag, where the wiring allows reads. */

#include <linux/hwmon.h>

#include "control/control.h"

static umode_t epaper_hwmon_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				       int channel)
{
	const struct epaper_worker *worker = data;

	return type == hwmon_temp || worker->chip.panel->controller->read_health ? 0444 : 0;
}

static int epaper_hwmon_read(struct device *dev, enum hwmon_sensor_types type, u32 attr,
			     int channel, long *value)
{
	struct epaper_worker *worker = dev_get_drvdata(dev);
	enum epaper_measurement what = type == hwmon_temp ? EPAPER_MEASURE_TEMPERATURE :
							    EPAPER_MEASURE_HEALTH;
	struct epaper_reading reading;
	int ret = epaper_shared_measure(&worker->shared, what, &reading);

	if (!ret)
		*value = type == hwmon_temp ? reading.millicelsius : reading.health.supply_low;
	return ret;
}

static const struct hwmon_ops epaper_hwmon_ops = {
	.is_visible = epaper_hwmon_is_visible,
	.read = epaper_hwmon_read,
};

static const struct hwmon_channel_info *epaper_hwmon_channels[] = {
	HWMON_CHANNEL_INFO(temp, HWMON_T_INPUT),
	HWMON_CHANNEL_INFO(in, HWMON_I_MIN_ALARM),
	NULL
};

static const struct hwmon_chip_info epaper_hwmon_chip = {
	.ops = &epaper_hwmon_ops,
	.info = epaper_hwmon_channels,
};

int epaper_hwmon_init(struct device *dev, struct epaper_worker *worker)
{
	if (!IS_REACHABLE(CONFIG_HWMON) || !epaper_bus_can_read(&worker->chip.bus))
		return 0;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(dev, "epaper", worker,
								    &epaper_hwmon_chip, NULL));
}
