// SPDX-License-Identifier: GPL-2.0-only
/* Good Display panels on UltraChip controllers. */

#include "epaper_panel.h"
#include "epaper_ultrachip.h"

#define EPAPER_DAILY		(24 * 60 * 60)

/* The first plane is 0 for black, the second 0 for the colour, which wins. */
#define UC_COLOUR_PLANES(colour)							\
	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [colour] = 1),		\
	EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1)

/* Powering on after the transfer, not before, keeps the high voltages brief. */
#define UC_DRAW		EPAPER_DO(UC_POWER_ON), EPAPER_WAIT, \
			EPAPER_DO(UC_REFRESH), EPAPER_WAIT_REFRESH
#define UC_OFF		EPAPER_DO(UC_POWER_OFF), EPAPER_WAIT
#define UC_IN_WINDOW(...) \
	EPAPER_DO(UC_WINDOW_IN), EPAPER_WINDOW, __VA_ARGS__, EPAPER_DO(UC_WINDOW_OUT)

static const struct epaper_step uc_power_off[] = { UC_OFF, {} };
static const struct epaper_step uc_sleep[] = { EPAPER_SET(UC_DEEP_SLEEP, UC_SLEEP_CHECK), {} };

static const struct epaper_step gdeh037z01_setup[] = {
	EPAPER_TEMPERATURE,
	EPAPER_BORDER(UC_DATA_INTERVAL, 0x03, 0x07),
	{}
};

/*
 * No sample for this panel is known. The values are from Good Display's sample
 * for the GDEW0371Z80, with the booster at this datasheet's default.
 */
const struct epaper_panel epaper_gdeh037z01 = {
	.name = "gdeh037z01",
	.controller = &epaper_ht0001,
	.width = 240, .height = 416,
	.width_mm = 47, .height_mm = 82,
	.inks = EPAPER_MONO | BIT(EPAPER_RED),
	.plane_bits = 1,
	.min_celsius = 0, .max_celsius = 40,
	.max_interval_s = EPAPER_DAILY,
	.border = {
		[EPAPER_BLACK] = 0x00,
		[EPAPER_WHITE] = 0x10,
		[EPAPER_RED] = 0x20,
		[EPAPER_BORDER_FLOATING] = 0x90,
	},
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET,
		 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17),
		 EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL),
		 EPAPER_SET(UC_SIZE, 240, UC_BE16(416))),
	.power_off = uc_power_off,
	.sleep = uc_sleep,
	.full = {
		.setup = gdeh037z01_setup,
		.draw = EPAPER_SEQUENCE(UC_COLOUR_PLANES(EPAPER_RED), UC_DRAW, UC_OFF),
		.duration_ms = 20000,
	},
	.partial = {
		.setup = gdeh037z01_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(UC_COLOUR_PLANES(EPAPER_RED), UC_DRAW), UC_OFF),
		.duration_ms = 20000,
		.unproven = true,
	},
};

/* Its flow chart floats the border before powering off. */
#define GDEW042C37_OFF	EPAPER_SET(UC_DATA_INTERVAL, 0xf7), UC_OFF

static const struct epaper_step gdew042c37_setup[] = {
	EPAPER_TEMPERATURE,
	EPAPER_BORDER(UC_DATA_INTERVAL, 0x37),
	{}
};

/* From the flow charts in Good Display's edition of the datasheet, section 8-2. */
const struct epaper_panel epaper_gdew042c37 = {
	.name = "gdew042c37",
	.controller = &epaper_uc8176,
	.width = 400, .height = 300,
	.width_mm = 85, .height_mm = 64,
	.inks = EPAPER_MONO | BIT(EPAPER_YELLOW),
	.plane_bits = 1,
	.min_celsius = 0, .max_celsius = 40,
	.min_interval_s = 180,
	.max_interval_s = EPAPER_DAILY,
	.border = {
		[EPAPER_BLACK] = 0x00,
		[EPAPER_WHITE] = 0x40,
		[EPAPER_YELLOW] = 0x80,
		[EPAPER_BORDER_FLOATING] = 0xc0,
	},
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET,
		 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17),
		 EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL),
		 EPAPER_SET(UC_SIZE, UC_BE16(400), UC_BE16(300))),
	.power_off = EPAPER_SEQUENCE(GDEW042C37_OFF),
	.sleep = uc_sleep,
	.full = {
		.setup = gdew042c37_setup,
		.draw = EPAPER_SEQUENCE(UC_COLOUR_PLANES(EPAPER_YELLOW), UC_DRAW, GDEW042C37_OFF),
		.duration_ms = 15800,
	},
	/* GxEPD2 found that a windowed refresh distorts the red sibling. */
	.partial = {
		.setup = gdew042c37_setup,
		.draw = EPAPER_SEQUENCE
			(UC_IN_WINDOW(UC_COLOUR_PLANES(EPAPER_YELLOW), UC_DRAW), GDEW042C37_OFF),
		.duration_ms = 15800,
		.unproven = true,
	},
};

#define GDEW075T8_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 3)

static const struct epaper_step gdew075t8_setup[] = {
	EPAPER_TEMPERATURE,
	EPAPER_BORDER(UC_DATA_INTERVAL, 0x17),
	{}
};

/*
 * From Good Display's Arduino sample for this panel (2019-11-26). Like it, this
 * leaves the waveform flash awake: a reset would not wake it again.
 */
const struct epaper_panel epaper_gdew075t8 = {
	.name = "gdew075t8",
	.controller = &epaper_uc8159,
	.width = 640, .height = 384,
	.width_mm = 163, .height_mm = 98,
	.inks = EPAPER_MONO,
	.plane_bits = 4,
	.min_celsius = 0, .max_celsius = 50,
	.min_interval_s = 180,
	.max_interval_s = EPAPER_DAILY,
	.border = {
		[EPAPER_BLACK] = 0x00,
		[EPAPER_WHITE] = 0x60,
		[EPAPER_BORDER_FLOATING] = 0xe0,
	},
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET,
		 EPAPER_SET(UC_POWER_SETTING, 0x37, 0x00),
		 EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(3) | UC_NORMAL, 0x08),
		 EPAPER_SET(UC_FRAME_RATE, UC_50HZ),
		 EPAPER_SET(UC_VCOM, 0x1e),
		 EPAPER_SET(UC_BOOSTER, 0xc7, 0xcc, 0x28),
		 EPAPER_SET(UC_TCON, 0x22),
		 EPAPER_SET(UC8159_FLASH_ACCESS, 0),
		 EPAPER_SET(UC_SIZE, UC_BE16(640), UC_BE16(384)),
		 EPAPER_SET(UC8159_FLASH_MODE, 0x03)),
	.power_off = uc_power_off,
	.sleep = uc_sleep,
	.full = {
		.setup = gdew075t8_setup,
		.draw = EPAPER_SEQUENCE(GDEW075T8_PLANE, UC_DRAW, UC_OFF),
		.duration_ms = 5000,
	},
	/* The window commands are in no datasheet of this chip; GxEPD2 uses them. */
	.partial = {
		.setup = gdew075t8_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(GDEW075T8_PLANE, UC_DRAW), UC_OFF),
		.duration_ms = 5000,
		.unproven = true,
	},
};
