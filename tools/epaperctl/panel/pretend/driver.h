/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PANEL_PRETEND_DRIVER_H
#define PANEL_PRETEND_DRIVER_H

#include <linux/device.h>

#include "controllers/panel.h"
#include "refresh/settings.h"

/* What a frame can have for itself. Only the waveform changes what a preview shows. */
enum epaper_override { EPAPER_OVERRIDE_PARTIAL, EPAPER_OVERRIDE_BORDER, EPAPER_OVERRIDE_WAVEFORM };

/* Of the newest frame and the next one; negative if it follows the setting. */
struct own_waveforms {
	int newest;
	int next;
};

/* As much of the driver's device as its settings in sysfs reach, under the same names. */
struct epaper_device {
	struct {
		struct {
			const struct epaper_panel *panel;
		} chip;
		struct epaper_settings shared;
	} worker;
	struct own_waveforms frame;
};

struct device {
	struct epaper_device epaper;
};

extern const struct attribute_group epaper_settings_group, epaper_defaults_group,
	epaper_choices_group, epaper_next_frame_group;

#endif
