/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_TEMPERATURE_H
#define EPAPER_TEMPERATURE_H

#include "controllers/chip.h"
#include "refresh/settings.h"
#include "refresh/worker/log.h"

static inline enum epaper_sensor epaper_sensor_of(const struct epaper_thermometer *thermometer)
{
	return thermometer->kind == EPAPER_THERMOMETER_LM75 ? EPAPER_SENSOR_LM75 :
							      EPAPER_SENSOR_INTERNAL;
}

/**
 * struct epaper_temp - the temperature of the last refresh
 * @thermometer: the setting that it came from
 * @choice: what the controller was told
 * @out_of_range: the log has said that it is outside the panel's range
 * @zone_failed: the log has said that the thermal zone cannot be read
 */
struct epaper_temp {
	struct epaper_thermometer thermometer;
	struct epaper_temperature choice;
	bool out_of_range;
	bool zone_failed;
};

int epaper_zone_temperature(const char *name, int *millicelsius);
int epaper_choose_temperature(struct epaper_temp *temp, struct epaper_chip *chip,
			      const struct epaper_thermometer *thermometer, struct epaper_log *log);

#endif
