// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's black and white panels on UltraChip controllers with one-bit
 * planes. Values and order are those of its Python driver of the same name
 * (commit 86aa993), and times are GxEPD2's measurements. The border floats with
 * four greys, where Waveshare's setting would make it one of them.
 */

#include "panels/ultrachip_steps.h"

#define MONO_PANEL		UC_PANEL, .plane_bits = 1, .inks = EPAPER_MONO, \
				.min_celsius = 0, .max_celsius = 50
#define BORDERS(black, white, floating)						\
	.borders = EPAPER_MONO | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { [EPAPER_BLACK] = black, [EPAPER_WHITE] = white,		\
		    [EPAPER_BORDER_FLOATING] = floating }

#define STORED_TABLES		EPAPER_SET(UC_PANEL_SETTING, UC_MONO | UC_NORMAL)
#define HOST_TABLES		(UC_HOST_TABLES | UC_MONO | UC_NORMAL)

/* The first plane is the old picture and the second the new; @ink is sent as 1. */
#define OLD(ink)		EPAPER_PLANE(UC_WRITE_PLANE1, [ink] = 1)
#define NEW(ink)		EPAPER_PLANE(UC_WRITE_PLANE2, [ink] = 1)
#define OLD_ALL_ZERO		EPAPER_PLANE(UC_WRITE_PLANE1, 0)
#define OLD_ALL_WHITE \
	EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1)

/* Its setup must power on. */
#define PARTIAL(ink, interval)								\
	.draw = EPAPER_SEQUENCE(interval, UC_IN_WINDOW(NEW(ink), UC_DRAW)),		\
	.sync = EPAPER_SEQUENCE(UC_IN_WINDOW(OLD(ink), NEW(ink))),			\
	.stays_powered = true, .restorable = true

#define TWO_TABLES(first, second, ...) \
	EPAPER_TABLE(first, 42, __VA_ARGS__), EPAPER_TABLE(second, 42, __VA_ARGS__)

/* One group of phases: the levels of three transitions, then the times that all share. */
#define QUICK_TABLES(vcom_len, ww, bw, wb, ...)					\
	EPAPER_TABLE(UC_TABLE_VCOM, vcom_len, 0x00, __VA_ARGS__),		\
	EPAPER_TABLE(UC_TABLE_WW, 42, ww, __VA_ARGS__),				\
	EPAPER_TABLE(UC_TABLE_BW, 42, bw, __VA_ARGS__),				\
	EPAPER_TABLE(UC_TABLE_WB, 42, wb, __VA_ARGS__),				\
	EPAPER_TABLE(UC_TABLE_BB, 42, 0x00, __VA_ARGS__)

static const struct epaper_step draw_in_both[] = {
	OLD(EPAPER_WHITE), NEW(EPAPER_WHITE), UC_DRAW, UC_OFF,
	{}
};

static const struct epaper_step draw_from_inverse[] = {
	OLD(EPAPER_WHITE), NEW(EPAPER_BLACK), UC_DRAW, UC_OFF,
	{}
};

static const struct epaper_step w2in13d_setup[] = {
	UC_ON, EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(2) | HOST_TABLES, 0x0d),
	EPAPER_SET(UC_FRAME_RATE, UC_100HZ), EPAPER_SET(UC_SIZE, 104, UC_BE16(212)),
	EPAPER_SET(UC_VCOM, 0x28),
	{}
};

/* Waveshare's examples have the partial refresh commented out. It drives all of the window. */
const struct epaper_panel epaper_waveshare_2in13d = {
	.name = "waveshare-2in13d",
	MONO_PANEL,
	BORDERS(0x40, 0x80, 0xc0),
	.controller = &epaper_uc8151,
	.width = 104, .height = 212, .width_mm = 24, .height_mm = 49,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
		 USUAL_BOOSTER),
	.full[EPAPER_NORMAL] = {
		.setup = w2in13d_setup,
		.draw = EPAPER_SEQUENCE
			(OLD_ALL_ZERO, NEW(EPAPER_WHITE),
			 EPAPER_SET(UC_VCOM, 0x00), EPAPER_BORDER(UC_DATA_INTERVAL, 0x17),
			 EPAPER_TABLE(UC_TABLE_VCOM, 44,
				      0x00, 0x08, 0x00, 0x00, 0x00, 0x02,
				      0x60, 0x28, 0x28, 0x00, 0x00, 0x01,
				      0x00, 0x14, 0x00, 0x00, 0x00, 0x01,
				      0x00, 0x12, 0x12, 0x00, 0x00, 0x01),
			 EPAPER_TABLE(UC_TABLE_WW, 42,
				      0x40, 0x08, 0x00, 0x00, 0x00, 0x02,
				      0x90, 0x28, 0x28, 0x00, 0x00, 0x01,
				      0x40, 0x14, 0x00, 0x00, 0x00, 0x01,
				      0xa0, 0x12, 0x12, 0x00, 0x00, 0x01),
			 EPAPER_TABLE(UC_TABLE_BW, 42,
				      0x40, 0x17, 0x00, 0x00, 0x00, 0x02,
				      0x90, 0x0f, 0x0f, 0x00, 0x00, 0x03,
				      0x40, 0x0a, 0x01, 0x00, 0x00, 0x01,
				      0xa0, 0x0e, 0x0e, 0x00, 0x00, 0x02),
			 TWO_TABLES(UC_TABLE_WB, UC_TABLE_BB,
				    0x80, 0x08, 0x00, 0x00, 0x00, 0x02,
				    0x90, 0x28, 0x28, 0x00, 0x00, 0x01,
				    0x80, 0x14, 0x00, 0x00, 0x00, 0x01,
				    0x50, 0x12, 0x12, 0x00, 0x00, 0x01),
			 UC_DRAW, UC_OFF),
		.duration_ms = 2100,
	},
	.partial = {
		.setup = w2in13d_setup,
		.draw = EPAPER_SEQUENCE
			(UC_IN_WINDOW(OLD(EPAPER_WHITE), NEW(EPAPER_BLACK),
				      EPAPER_SET(UC_VCOM, 0x03), EPAPER_SET(UC_DATA_INTERVAL, 0x07),
				      QUICK_TABLES(44, 0x00, 0x80, 0x40,
						   0x19, 0x01, 0x00, 0x00, 0x01),
				      UC_DRAW),
			 UC_OFF),
		.duration_ms = 500,
		.unproven = true,
	},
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

#define W4IN2_GREY_WHITE \
	0x40, 0x0a, 0x00, 0x00, 0x00, 0x01, \
	0x90, 0x14, 0x14, 0x00, 0x00, 0x01, \
	0x10, 0x14, 0x0a, 0x00, 0x00, 0x01, \
	0xa0, 0x13, 0x01, 0x00, 0x00, 0x01

/* The partial refresh is from EPD_4in2.c. Both examples turn it off for its poor result. */
const struct epaper_panel epaper_waveshare_4in2 = {
	.name = "waveshare-4in2",
	MONO_PANEL,
	BORDERS(0x40, 0x80, 0xc0),
	.controller = &epaper_uc8176,
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(W4IN2_START(UC_RESOLUTION(2) | HOST_TABLES,
				     EPAPER_BORDER(UC_DATA_INTERVAL, 0x17), 0x2b),
			 W4IN2_FULL_TABLES),
		.draw = EPAPER_SEQUENCE(OLD_ALL_WHITE, NEW(EPAPER_WHITE), UC_DRAW, UC_OFF),
		.duration_ms = 1900,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(W4IN2_START(HOST_TABLES, EPAPER_SET(UC_DATA_INTERVAL, 0xd7), 0x2b, 0x13),
			 W4IN2_FULL_TABLES),
		.draw = EPAPER_SEQUENCE
			(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 1, [EPAPER_LIGHT_GREY] = 1),
			 EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1),
			 EPAPER_TABLE(UC_TABLE_VCOM, 42,
				      0x00, 0x0a, 0x00, 0x00, 0x00, 0x01,
				      0x60, 0x14, 0x14, 0x00, 0x00, 0x01,
				      0x00, 0x14, 0x00, 0x00, 0x00, 0x01,
				      0x00, 0x13, 0x0a, 0x01, 0x00, 0x01),
			 EPAPER_TABLE(UC_TABLE_WW, 42, W4IN2_GREY_WHITE),
			 EPAPER_TABLE(UC_TABLE_BW, 42,
				      0x40, 0x0a, 0x00, 0x00, 0x00, 0x01,
				      0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
				      0x00, 0x14, 0x0a, 0x00, 0x00, 0x01,
				      0x99, 0x0c, 0x01, 0x03, 0x04, 0x01),
			 EPAPER_TABLE(UC_TABLE_WB, 42,
				      0x40, 0x0a, 0x00, 0x00, 0x00, 0x01,
				      0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
				      0x00, 0x14, 0x0a, 0x00, 0x00, 0x01,
				      0x99, 0x0b, 0x04, 0x04, 0x01, 0x01),
			 EPAPER_TABLE(UC_TABLE_BB, 42,
				      0x80, 0x0a, 0x00, 0x00, 0x00, 0x01,
				      0x90, 0x14, 0x14, 0x00, 0x00, 0x01,
				      0x20, 0x14, 0x0a, 0x00, 0x00, 0x01,
				      0x50, 0x13, 0x01, 0x00, 0x00, 0x01),
			 EPAPER_TABLE(UC_TABLE_BORDER, 42, W4IN2_GREY_WHITE),
			 UC_DRAW, UC_OFF),
		.duration_ms = 2000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W4IN2_START(UC_RESOLUTION(2) | HOST_TABLES,
				     EPAPER_SET(UC_DATA_INTERVAL, 0x07), 0x2b),
			 QUICK_TABLES(44, 0x00, 0x20, 0x10, 0x01, 0x20, 0x01, 0x00, 0x01)),
		PARTIAL(EPAPER_BLACK, EPAPER_SET(UC_DATA_INTERVAL, 0x07)),
		.duration_ms = 700,
		.unproven = true,
	},
};

/* A floating border, the new plane copied to the old, and 1 for white. */
#define UC8179_PARTIAL	PARTIAL(EPAPER_WHITE, EPAPER_SET(UC_DATA_INTERVAL, 0xa9, 0x07))

const struct epaper_panel epaper_waveshare_5in83_v2 = {
	.name = "waveshare-5in83-v2",
	MONO_PANEL,
	BORDERS(0x10, 0x20, 0xa0),
	.controller = &epaper_uc8179,
	.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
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

/* From Waveshare's epd5in83_V2.py of 2022. Here 1 is black. */
const struct epaper_panel epaper_waveshare_5in83_v2_old = {
	.name = "waveshare-5in83-v2-old",
	MONO_PANEL,
	BORDERS(0x20, 0x10, 0x90),
	.controller = &epaper_uc8179,
	.width = 648, .height = 480, .width_mm = 119, .height_mm = 88,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(UC_ON_MEASURING, STORED_TABLES, UC8179_FRAME(648, 0x00)),
		.draw = EPAPER_SEQUENCE(OLD_ALL_ZERO, NEW(EPAPER_BLACK), UC_DRAW, UC_OFF),
		.duration_ms = 4200,
	},
};

/* Here 1 is black, except in a partial refresh. */
const struct epaper_panel epaper_waveshare_7in5_v2 = {
	.name = "waveshare-7in5-v2",
	MONO_PANEL,
	BORDERS(0x20, 0x10, 0x90),
	.controller = &epaper_uc8179,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.init = EPAPER_SEQUENCE(EPAPER_RESET),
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

#define FROM_FIRST_LINES	EPAPER_SET(UC_FIRST_LINES, 0x00, 0x00, 0x00, 0x00)
#define W7IN5_OLD_QUICK(interval)							\
	EPAPER_SET(UC_PANEL_SETTING, HOST_TABLES),					\
	EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x28, 0x18), interval,			\
	EPAPER_SET(UC_TCON, 0x22), UC_WIDE_SIZE(800, 480), FROM_FIRST_LINES, UC_ON,	\
	EPAPER_SET(UC_END_VOLTAGE, 0x02), EPAPER_SET(UC_FRAME_RATE, 0x06),		\
	EPAPER_SET(UC_POWER_SETTING, 0x17, 0x07, 0x3f, 0x3f, 0x0d),			\
	EPAPER_SET(UC_TABLE_OPTION, 0x00, 0x00), EPAPER_SET(UC_VCOM, 0x1c)

const struct epaper_panel epaper_waveshare_7in5_v2_old = {
	.name = "waveshare-7in5-v2-old",
	MONO_PANEL,
	BORDERS(0x20, 0x10, 0x90),
	.controller = &epaper_uc8179,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.init = EPAPER_SEQUENCE(EPAPER_RESET),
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
