// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's black and white panels from 4 inches, on UltraChip controllers with
 * one-bit planes.
 * Values and order are those of its Python driver of the same name
 * (commit 86aa993), and times are GxEPD2's measurements. The border floats with
 * four greys, where Waveshare's setting would make it one of them.
 */

#include "panels/steps/ultrachip.h"

static const struct epaper_step draw_in_both[] = {
	OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_WHITE), UC_DRAW, UC_OFF,
	{}
};

static const struct epaper_step draw_from_inverse[] = {
	OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_BLACK), UC_DRAW, UC_OFF,
	{}
};

#define W4IN2_START(tables, interval, ...)						\
	EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, __VA_ARGS__), USUAL_BOOSTER, UC_ON, \
	EPAPER_SET(UC_PANEL_SETTING, tables), EPAPER_SET(UC_FRAME_RATE, UC_50HZ),	\
	UC_WIDE_SIZE(400, 300), EPAPER_SET(UC_VCOM, 0x12), interval

#define W4IN2_FULL_TABLES								\
	EPAPER_TABLE(UC_TABLE_VCOM, 44,							\
		     0x00, 0x08, 0x08, 0x00, 0x00, 0x02,				\
		     0x00, 0x0f, 0x0f, 0x00, 0x00, 0x01,				\
		     0x00, 0x08, 0x08, 0x00, 0x00, 0x02),				\
	TWO_TABLES(UC_TABLE_WW, UC_TABLE_BW,						\
		   0x50, 0x08, 0x08, 0x00, 0x00, 0x02,					\
		   0x90, 0x0f, 0x0f, 0x00, 0x00, 0x01,					\
		   0xa0, 0x08, 0x08, 0x00, 0x00, 0x02),					\
	EPAPER_TABLE(UC_TABLE_WB, 42,							\
		     0x20, 0x08, 0x08, 0x00, 0x00, 0x02,				\
		     0x90, 0x0f, 0x0f, 0x00, 0x00, 0x01,				\
		     0x10, 0x08, 0x08, 0x00, 0x00, 0x02),				\
	EPAPER_TABLE(UC_TABLE_BB, 42,							\
		     0xa0, 0x08, 0x08, 0x00, 0x00, 0x02,				\
		     0x90, 0x0f, 0x0f, 0x00, 0x00, 0x01,				\
		     0x50, 0x08, 0x08, 0x00, 0x00, 0x02)

/* The partial refresh is from EPD_4in2.c. Both examples turn it off for its poor result. */
const struct epaper_panel epaper_waveshare_4in2 = {
	UC_MONO_PANEL(uc8176), UC_BORDERS(0x40, 0x80, 0xc0),
	EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(W4IN2_START(UC_RESOLUTION(2) | HOST_TABLES,
				     EPAPER_BORDER(UC_DATA_INTERVAL, 0x17), 0x2b),
			 W4IN2_FULL_TABLES),
		.draw = EPAPER_SEQUENCE(OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE), UC_DRAW, UC_OFF),
		.duration_ms = 1900,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(W4IN2_START(HOST_TABLES, EPAPER_SET(UC_DATA_INTERVAL, 0xd7), 0x2b, 0x13),
			 W4IN2_FULL_TABLES),
		.draw = EPAPER_SEQUENCE
			(UC_GREY_PLANES, EPAPER_TABLE(UC_TABLE_VCOM, 42, UC_GREY_VCOM),
			 UC_GREY_TABLES, UC_DRAW, UC_OFF),
		.duration_ms = 2000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W4IN2_START(UC_RESOLUTION(2) | HOST_TABLES,
				     EPAPER_SET(UC_DATA_INTERVAL, 0x07), 0x2b),
			 QUICK_TABLES(44, 0x00, 0x20, 0x10, 0x01, 0x20, 0x01, 0x00, 0x01)),
		.draw = EPAPER_SEQUENCE(EPAPER_SET(UC_DATA_INTERVAL, 0x07),
					UC_IN_WINDOW(NEW_PLANE(EPAPER_BLACK), UC_DRAW)),
		.sync = EPAPER_SEQUENCE
			(UC_IN_WINDOW(OLD_PLANE(EPAPER_BLACK), NEW_PLANE(EPAPER_BLACK))),
		.stays_powered = true, .restorable = true,
		.duration_ms = 700,
		.unproven = true,
	},
};

const struct epaper_panel epaper_waveshare_5in83_v2 = {
	UC_MONO_PANEL(uc8179), UC_BORDERS(0x10, 0x20, 0xa0),
	EPAPER_SIZE(648, 480, 119, 88),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, STORED_TABLES),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(UC_ON_MEASURING, EPAPER_BORDER(UC_DATA_INTERVAL, 0x01, 0x07)),
		.draw = draw_in_both,
		.duration_ms = 5000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_BORDER(UC_DATA_INTERVAL, 0x09, 0x07), UC_AS_IF(90), UC_ON),
		.draw = draw_in_both,
		.duration_ms = 1200,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(UC8179_QUICK_BOOSTER, EPAPER_SET(UC_DATA_INTERVAL, 0xa1, 0x07),
			 UC_AS_IF(95), UC_ON),
		.draw = EPAPER_SEQUENCE
			(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1),
			 EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_WHITE] = 1, [EPAPER_LIGHT_GREY] = 1),
			 UC_DRAW, UC_OFF),
		.duration_ms = 3000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(UC_AS_IF(110), UC_ON),
		UC8179_PARTIAL,
		.duration_ms = 500,
		.unproven = true,
	},
};

/* From Waveshare's epd5in83_V2.py of 2022. In the planes a 1 is black. */
const struct epaper_panel epaper_waveshare_5in83_v2_old = {
	UC_MONO_PANEL(uc8179), UC_BORDERS(0x20, 0x10, 0x90),
	EPAPER_SIZE(648, 480, 119, 88),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(UC_ON_MEASURING, STORED_TABLES, UC8179_FRAME(648, 0x00)),
		.draw = EPAPER_SEQUENCE(OLD_ALL_ZERO, NEW_PLANE(EPAPER_BLACK), UC_DRAW, UC_OFF),
		.duration_ms = 4200,
	},
};

/* In the planes a 1 is black, except in a partial refresh. */
const struct epaper_panel epaper_waveshare_7in5_v2 = {
	UC_MONO_PANEL(uc8179), UC_BORDERS(0x20, 0x10, 0x90),
	EPAPER_SIZE(800, 480, 163, 98),
	.init = epaper_uc_reset,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x28, 0x17),
			 EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x28, 0x17),
			 UC_ON_MEASURING, STORED_TABLES, UC8179_FRAME(800, 0x00)),
		.draw = draw_from_inverse,
		.duration_ms = 5000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(STORED_TABLES, EPAPER_BORDER(UC_DATA_INTERVAL, 0x00, 0x07), UC_ON,
			 UC8179_QUICK_BOOSTER, UC_AS_IF(90)),
		.draw = draw_from_inverse,
		.duration_ms = 1200,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(STORED_TABLES, EPAPER_SET(UC_DATA_INTERVAL, 0x90, 0x07), UC_ON,
			 UC8179_QUICK_BOOSTER, UC_AS_IF(95)),
		.draw = EPAPER_SEQUENCE
			(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_BLACK] = 1, [EPAPER_LIGHT_GREY] = 1),
			 EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_BLACK] = 1, [EPAPER_DARK_GREY] = 1),
			 UC_DRAW, UC_OFF),
		.duration_ms = 3000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(STORED_TABLES, UC_ON, UC_AS_IF(110)),
		UC8179_PARTIAL,
		.duration_ms = 500,
		.unproven = true,
	},
};

#define W7IN5_OLD_QUICK(interval)							\
	EPAPER_SET(UC_PANEL_SETTING, HOST_TABLES),					\
	EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x28, 0x18), interval,			\
	EPAPER_SET(UC_TCON, 0x22), UC_WIDE_SIZE(800, 480), FROM_FIRST_LINES, UC_ON,	\
	EPAPER_SET(UC_END_VOLTAGE, 0x02), EPAPER_SET(UC_FRAME_RATE, 0x06),		\
	EPAPER_SET(UC_POWER_SETTING, 0x17, 0x07, 0x3f, 0x3f, 0x0d),			\
	EPAPER_SET(UC_TABLE_OPTION, 0x00, 0x00), EPAPER_SET(UC_VCOM, 0x1c)

const struct epaper_panel epaper_waveshare_7in5_v2_old = {
	UC_MONO_PANEL(uc8179), UC_BORDERS(0x20, 0x10, 0x90),
	EPAPER_SIZE(800, 480, 163, 98),
	.init = epaper_uc_reset,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_POWER_SETTING, 0x17, 0x17, 0x3f, 0x3f, 0x11),
			 EPAPER_SET(UC_VCOM, 0x24), EPAPER_SET(UC_BOOSTER, 0x27, 0x27, 0x2f, 0x17),
			 EPAPER_SET(UC_FRAME_RATE, 0x06), UC_ON,
			 EPAPER_SET(UC_PANEL_SETTING, HOST_TABLES),
			 UC8179_FRAME(800, 0x00), FROM_FIRST_LINES,
			 EPAPER_TABLE(UC_TABLE_VCOM, 42,
				      0x00, 0x0f, 0x0f, 0x00, 0x00, 0x01,
				      0x00, 0x0f, 0x01, 0x0f, 0x01, 0x02,
				      0x00, 0x0f, 0x0f, 0x00, 0x00, 0x01),
			 TWO_TABLES(UC_TABLE_WW, UC_TABLE_BW,
				    0x10, 0x0f, 0x0f, 0x00, 0x00, 0x01,
				    0x84, 0x0f, 0x01, 0x0f, 0x01, 0x02,
				    0x20, 0x0f, 0x0f, 0x00, 0x00, 0x01),
			 TWO_TABLES(UC_TABLE_WB, UC_TABLE_BB,
				    0x80, 0x0f, 0x0f, 0x00, 0x00, 0x01,
				    0x84, 0x0f, 0x01, 0x0f, 0x01, 0x02,
				    0x40, 0x0f, 0x0f, 0x00, 0x00, 0x01)),
		.draw = draw_from_inverse,
		.duration_ms = 4200,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(W7IN5_OLD_QUICK(EPAPER_BORDER(UC_DATA_INTERVAL, 0x02, 0x07)),
			 EPAPER_TABLE(UC_TABLE_VCOM, 42,
				      0x00, 0x32, 0x32, 0x00, 0x00, 0x01,
				      0x00, 0x0a, 0x0a, 0x00, 0x00, 0x00,
				      0x00, 0x28, 0x00, 0x00, 0x00, 0x00),
			 TWO_TABLES(UC_TABLE_WW, UC_TABLE_BW,
				    0x60, 0x32, 0x32, 0x00, 0x00, 0x01,
				    0x60, 0x0a, 0x0a, 0x00, 0x00, 0x00,
				    0x80, 0x28, 0x00, 0x00, 0x00, 0x00),
			 TWO_TABLES(UC_TABLE_WB, UC_TABLE_BB,
				    0x90, 0x32, 0x32, 0x00, 0x00, 0x01,
				    0x60, 0x0a, 0x0a, 0x00, 0x00, 0x00,
				    0x40, 0x28, 0x00, 0x00, 0x00, 0x00)),
		.draw = draw_from_inverse,
		.duration_ms = 2500,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W7IN5_OLD_QUICK(EPAPER_SET(UC_DATA_INTERVAL, 0xa2, 0x07)),
			 QUICK_TABLES(42, 0x20, 0x80, 0x40, 0x14, 0x02, 0x00, 0x00, 0x01)),
		UC8179_PARTIAL,
		.duration_ms = 1600,
	},
};
