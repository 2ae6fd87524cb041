// SPDX-License-Identifier: GPL-2.0-only
/* A thermal zone named "room", for panels that take their temperature from one. */

#include <linux/module.h>
#include <linux/thermal.h>

#include "sim.h"

static int room_millicelsius = 20000;
module_param(room_millicelsius, int, 0644);
MODULE_PARM_DESC(room_millicelsius, "Temperature of the thermal zone");

static int sim_room_temperature(struct thermal_zone_device *zone, int *millicelsius)
{
	*millicelsius = room_millicelsius;
	return 0;
}

static struct thermal_zone_device_ops sim_room_ops = { .get_temp = sim_room_temperature };

int sim_thermal_register(void)
{
	static struct thermal_zone_params params = { .no_hwmon = true };
	struct thermal_zone_device *zone;

#if EPAPER_SINCE(6, 6)
	zone = thermal_tripless_zone_device_register("room", NULL, &sim_room_ops, &params);
#else
	zone = thermal_zone_device_register("room", 0, 0, NULL, &sim_room_ops, &params, 0, 0);
#endif
	return PTR_ERR_OR_ZERO(zone) ?: thermal_zone_device_enable(zone);
}
