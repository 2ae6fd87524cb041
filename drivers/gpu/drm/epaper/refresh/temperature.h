/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_TEMPERATURE_H
#define EPAPER_TEMPERATURE_H

#include "controllers/chip.h"
#include "refresh/settings.h"

static inline enum epaper_sensor epaper_sensor_of(const struct epaper_thermometer *thermometer)
{
	return thermometer->kind == EPAPER_THERMOMETER_LM75 ? EPAPER_SENSOR_LM75 :
							      EPAPER_SENSOR_INTERNAL;
}

int epaper_zone_temperature(const char *name, int *millicelsius);
int epaper_choose_temperature(struct epaper_chip *chip,
			      const struct epaper_thermometer *thermometer,
			      struct epaper_temperature *choice, bool *warned);

#endif
