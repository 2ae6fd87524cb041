// SPDX-License-Identifier: GPL-2.0-only
/*
 * Three-colour panels on UltraChip controllers with one-bit planes. Waveshare's
 * values are from its Python driver of the same name (commit 86aa993).
 */

#include "panels/ultrachip_steps.h"

/* The first plane is 0 for black, the second 0 for the colour, which wins. */
#define BLACK_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [EPAPER_RED] = 1, \
				     [EPAPER_YELLOW] = 1)
#define PLANES		BLACK_PLANE, \
			EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1)

/* For a data interval register of one byte, and of two. */
#define SHORT_BORDERS(colour)							\
	.borders = EPAPER_MONO | BIT(colour) | BIT(EPAPER_BORDER_FLOATING),	\
	.border = { [EPAPER_WHITE] = 0x40, [colour] = 0x80, [EPAPER_BORDER_FLOATING] = 0xc0 }
#define LONG_BORDERS(colour)							\
	.borders = EPAPER_MONO | BIT(colour) | BIT(EPAPER_BORDER_FLOATING),	\
	.border = { [EPAPER_WHITE] = 0x10, [colour] = 0x20, [EPAPER_BORDER_FLOATING] = 0x90 }

static const struct epaper_step short_setup[] = {
	EPAPER_TEMPERATURE, EPAPER_BORDER(UC_DATA_INTERVAL, 0x37),
	{}
};

static const struct epaper_step gdeh037z01_setup[] = {
	EPAPER_TEMPERATURE, EPAPER_BORDER(UC_DATA_INTERVAL, 0x03, 0x07),
	{}
};

/*
 * No sample for this panel is known. The values are from Good Display's sample
 * for the GDEW0371Z80, with the booster at this datasheet's default.
 */
const struct epaper_panel epaper_gdeh037z01 = {
	.name = "gdeh037z01",
	UC_PANEL,
	.controller = &epaper_ht0001,
	.width = 240, .height = 416, .width_mm = 47, .height_mm = 82,
	.inks = EPAPER_MONO | BIT(EPAPER_RED),
	.plane_bits = 1,
	.min_celsius = 0, .max_celsius = 40,
	.max_interval_s = EPAPER_DAILY,
	LONG_BORDERS(EPAPER_RED),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET,
		 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17),
		 EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL),
		 EPAPER_SET(UC_SIZE, 240, UC_BE16(416))),
	.full[EPAPER_NORMAL] = {
		.setup = gdeh037z01_setup,
		.draw = EPAPER_SEQUENCE(PLANES, UC_DRAW, UC_OFF),
		.duration_ms = 20000,
	},
	.partial = {
		.setup = gdeh037z01_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(PLANES, UC_DRAW), UC_OFF),
		.duration_ms = 20000,
		.unproven = true,
	},
};

/*
 * From the flow charts in Good Display's edition of the GDEW042C37 datasheet,
 * section 8-2, which float the border before powering off. GxEPD2 found that a
 * windowed refresh distorts the red glass.
 */
#define GDEW042_OFF	EPAPER_SET(UC_DATA_INTERVAL, 0xf7), UC_OFF
#define GDEW042_PANEL(colour)							\
	UC_PANEL_OFF_BY(GDEW042_OFF),						\
	.controller = &epaper_uc8176,						\
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,		\
	.plane_bits = 1,							\
	EPAPER_THREE_COLOURS(colour),						\
	SHORT_BORDERS(colour),							\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET,			\
		 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x17),			\
		 EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL),			\
		 UC_WIDE_SIZE(400, 300)),					\
	.full[EPAPER_NORMAL] = {						\
		.setup = short_setup,						\
		.draw = EPAPER_SEQUENCE(PLANES, UC_DRAW, GDEW042_OFF),		\
		.duration_ms = 15800,						\
	},									\
	.partial = {								\
		.setup = short_setup,						\
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(PLANES, UC_DRAW), GDEW042_OFF), \
		.duration_ms = 15800,						\
		.unproven = true,						\
	}

const struct epaper_panel epaper_gdew042c37 = {
	.name = "gdew042c37",
	GDEW042_PANEL(EPAPER_YELLOW),
};

const struct epaper_panel epaper_waveshare_4in2bc = {
	.name = "waveshare-4in2bc",
	GDEW042_PANEL(EPAPER_YELLOW),
};

const struct epaper_panel epaper_waveshare_4in2b = {
	.name = "waveshare-4in2b",
	GDEW042_PANEL(EPAPER_RED),
};

const struct epaper_panel epaper_waveshare_2in9b_v3 = {
	.name = "waveshare-2in9b-v3",
	UC_PANEL,
	.controller = &epaper_uc8151,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_RED),
	SHORT_BORDERS(EPAPER_RED),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET,
		 EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x89),
		 EPAPER_SET(UC_SIZE, 128, UC_BE16(296))),
	.full[EPAPER_NORMAL] = {
		.setup = short_setup,
		.draw = EPAPER_SEQUENCE(PLANES, UC_DRAW, UC_OFF),
		.duration_ms = 18000,
	},
};

/* Here the second plane is 1 for red. */
static const struct epaper_step w7in5b_v2_draw[] = {
	EPAPER_BORDER(UC_DATA_INTERVAL, 0x01, 0x07),
	BLACK_PLANE, EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_RED] = 1), UC_DRAW, UC_OFF,
	{}
};

/* GxEPD2 finds the stored partial waveform faulty, so it is left out. */
const struct epaper_panel epaper_waveshare_7in5b_v2 = {
	.name = "waveshare-7in5b-v2",
	UC_PANEL,
	.controller = &epaper_uc8179,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_RED),
	LONG_BORDERS(EPAPER_RED),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL), UC_WIDE_SIZE(800, 480),
		 UC8179_TIMING),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
			 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x28, 0x17), EPAPER_TEMPERATURE),
		.draw = w7in5b_v2_draw,
		.duration_ms = 26300,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(UC8179_QUICK_BOOSTER, UC_AS_IF(90)),
		.draw = w7in5b_v2_draw,
		.duration_ms = 16800,
	},
};
