// SPDX-License-Identifier: GPL-2.0-only
/* A thermal zone whose temperature the test sets. */

#define THERMAL_TEMP_INVALID	(-274000)

struct thermal_zone_device thermal_room = { 20000 };

struct thermal_zone_device *thermal_zone_get_zone_by_name(const char *name)
{
	return strcasecmp(name, "room") ? ERR_PTR(-ENODEV) : &thermal_room;
}

int thermal_zone_get_temp(struct thermal_zone_device *zone, int *millicelsius)
{
	*millicelsius = zone->millicelsius;
	return *millicelsius <= THERMAL_TEMP_INVALID ? -ENODATA : 0;
}
