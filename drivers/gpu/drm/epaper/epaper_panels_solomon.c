// SPDX-License-Identifier: GPL-2.0-only
/* Good Display panels on Solomon controllers. */

#include "epaper_panel.h"
#include "epaper_solomon.h"

#define SSD_RUN(steps)		EPAPER_SET(SSD_UPDATE_STEPS, steps), EPAPER_DO(SSD_ACTIVATE)
#define SSD_MONO_PLANE(bank)	EPAPER_WINDOW, EPAPER_PLANE(bank, [EPAPER_WHITE] = 1)

static const struct epaper_step ssd_power_off[] = {
	SSD_RUN(SSD_ON | SSD_OFF), EPAPER_WAIT,
	{}
};

/* BUSY stays set in deep sleep, so there is nothing to wait for. */
static const struct epaper_step ssd_sleep[] = {
	EPAPER_SET(SSD_DEEP_SLEEP, SSD_SLEEP_MODE_1),
	{}
};

static const struct epaper_step ssd_draw_full[] = {
	EPAPER_BORDER(SSD_BORDER, 0),
	SSD_MONO_PLANE(SSD_WRITE_BANK1),
	SSD_RUN(SSD_ON | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH,
	{}
};

/* Values and waveforms from Good Display's Arduino sample for this panel (2019-10-16). */
const struct epaper_panel epaper_gdeh0154d27 = {
	.name = "gdeh0154d27",
	.controller = &epaper_il3820,
	.width = 200, .height = 200,
	.width_mm = 28, .height_mm = 28,
	.inks = EPAPER_MONO,
	.plane_bits = 1,
	.min_celsius = 0, .max_celsius = 50,
	.border = {
		[EPAPER_BLACK] = 0x30,
		[EPAPER_WHITE] = 0x33,
		[EPAPER_BORDER_FLOATING] = IL3820_BORDER_FLOATING,
	},
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET,
		 EPAPER_SET(SSD_DRIVER_OUTPUT, SSD_LE16(199), 0x00),
		 EPAPER_SET(SSD_BOOSTER, 0xd7, 0xd6, 0x9d),
		 EPAPER_SET(SSD_VCOM, 0x77),
		 EPAPER_SET(SSD_DUMMY_LINES, 0x1a),
		 EPAPER_SET(SSD_LINE_WIDTH, 0x08),
		 EPAPER_SET(SSD_DATA_ENTRY, SSD_X_UP | SSD_Y_UP)),
	.power_off = ssd_power_off,
	.sleep = ssd_sleep,
	.full = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x66, 0x66, 0x44, 0x66, 0xaa, 0x11, 0x80, 0x08, 0x11, 0x18,
				      0x81, 0x18, 0x11, 0x88, 0x11, 0x88, 0x11, 0x88, 0x00, 0x00,
				      0xff, 0xff, 0xff, 0xff, 0x5f, 0xaf, 0xff, 0xff, 0x2f)),
		.draw = ssd_draw_full,
		.duration_ms = 5750,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x10, 0x18, 0x18, 0x28, 0x18, 0x18, 0x18, 0x18, 0x08,
				      [20] = 0x13, 0x11, 0x22, 0x63, 0x11),
			 /* The sample's 0x01 would whiten a black border. */
			 EPAPER_SET(SSD_BORDER, IL3820_BORDER_FLOATING)),
		.draw = EPAPER_SEQUENCE
			(SSD_MONO_PLANE(SSD_WRITE_BANK1),
			 SSD_RUN(SSD_ON | SSD_DRAW), EPAPER_WAIT_REFRESH),
		/* One command writes both banks, which change roles at every refresh. */
		.sync = EPAPER_SEQUENCE(SSD_MONO_PLANE(SSD_WRITE_BANK1)),
		.duration_ms = 450,
		.stays_powered = true,
	},
};

/*
 * No sample for this panel is known. The values are its datasheet's, in the
 * order of Good Display's sample for the GDEH029D57LT. The partial waveform
 * and its voltages are from the sample for the GDEH029D56LT, which is other
 * glass.
 */
const struct epaper_panel epaper_gdeh0213d30lt = {
	.name = "gdeh0213d30lt",
	.controller = &epaper_il3897,
	.width = 104, .height = 212,
	.width_mm = 23, .height_mm = 48,
	.inks = EPAPER_MONO,
	.plane_bits = 1,
	.min_celsius = -25, .max_celsius = 25,
	.border = {
		[EPAPER_BLACK] = 0x00,
		[EPAPER_WHITE] = 0x01,
		[EPAPER_BORDER_FLOATING] = SSD_BORDER_FLOATING,
	},
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET,
		 EPAPER_DO(SSD_SOFT_RESET), EPAPER_WAIT,
		 EPAPER_SET(SSD_ANALOG_BLOCK, 0x54),
		 EPAPER_SET(SSD_DIGITAL_BLOCK, 0x3b),
		 EPAPER_SET(SSD_ACVCOM, 0x04, 0x63),
		 EPAPER_SET(SSD_BOOSTER, 0x8e, 0x8c, 0x86, 0x3f),
		 EPAPER_SET(SSD_DRIVER_OUTPUT, SSD_LE16(211), 0x00),
		 EPAPER_SET(SSD_DUMMY_LINES, 0x0f),
		 EPAPER_SET(SSD_LINE_WIDTH, 0x0c),
		 EPAPER_SET(SSD_DATA_ENTRY, SSD_X_UP | SSD_Y_UP)),
	.power_off = ssd_power_off,
	.sleep = ssd_sleep,
	.full = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(SSD_RAM_OPTIONS, SSD_BANK2_AS_ZERO),
			 EPAPER_TEMPERATURE),
		.draw = ssd_draw_full,
		/* The only figure is for -25 C. */
		.duration_ms = 49000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(SSD_RAM_OPTIONS, 0),
			 EPAPER_SET(SSD_GATE_VOLTAGE, 0x17),
			 EPAPER_SET(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
			 EPAPER_SET(SSD_VCOM, 0x26),
			 EPAPER_SET(SSD_DUMMY_LINES, 0x01),
			 EPAPER_SET(SSD_LINE_WIDTH, 0x08),
			 EPAPER_TABLE(SSD_WAVEFORM, 70,
				      [0] = 0x00, 0x40,
				      [7] = 0x80, 0x80,
				      [14] = 0x40, 0x40,
				      [21] = 0x00, 0x80,
				      [35] = 0x14, 0x00, 0x00, 0x00, 0x02,
				      [40] = 0x04),
			 EPAPER_SET(SSD_BORDER, SSD_BORDER_VCOM)),
		.draw = EPAPER_SEQUENCE
			(SSD_MONO_PLANE(SSD_WRITE_BANK1),
			 SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW), EPAPER_WAIT_REFRESH),
		.sync = EPAPER_SEQUENCE
			(SSD_MONO_PLANE(SSD_WRITE_BANK1),
			 SSD_MONO_PLANE(SSD_WRITE_BANK2)),
		.duration_ms = 1500,
		.stays_powered = true,
		.unproven = true,
	},
};
