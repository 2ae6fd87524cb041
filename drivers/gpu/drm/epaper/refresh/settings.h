/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SETTINGS_H
#define EPAPER_SETTINGS_H

#include <linux/thermal.h>

#include "convert/dither/dither.h"
#include "refresh/policy/policy.h"

struct epaper_panel;

enum epaper_thermometer_kind {
	EPAPER_THERMOMETER_INTERNAL,
	EPAPER_THERMOMETER_LM75,
	EPAPER_THERMOMETER_ZONE,
	EPAPER_THERMOMETER_USER,
};

/* Where the temperature comes from; @zone and @celsius go with their kinds. */
struct epaper_thermometer {
	enum epaper_thermometer_kind kind;
	char zone[THERMAL_NAME_LENGTH];
	int celsius;
};

/* What the user can change at run time; see Documentation/ABI. The worker fills in look.inks. */
struct epaper_settings {
	struct epaper_rules rules;
	struct epaper_look look;
	struct epaper_thermometer thermometer;
	unsigned int waveform;
	unsigned int invert;
	unsigned int border;
	unsigned int clear_on_shutdown;
};

void epaper_settings_init(struct epaper_settings *settings, const struct epaper_panel *panel,
			  bool console);

#endif
