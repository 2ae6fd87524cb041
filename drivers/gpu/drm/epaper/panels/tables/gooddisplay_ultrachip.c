// SPDX-License-Identifier: GPL-2.0-only
/*
 * Good Display's glass that has UltraChip's commands and two planes. Values,
 * order and times are those of GxEPD2's class for the model (commit de82887).
 *
 * For most black and white glass, GxEPD2 first powers on with a partial waveform
 * of its author's own. That waveform, and the registers that go with it, are
 * left out.
 */

#include "panels/steps/il91874.h"

#define MONO_PLANES	OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE)

#define M_START		STORED_TABLES, UC_MONO_BORDER
#define M_SERIES(sources, gates, ms)							\
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS, .init = epaper_uc_reset,		\
	UC_NORMAL_AS(m_draw, ms, M_START, UC_NARROW_SIZE(sources, gates), UC_ON_MEASURING)

static const struct epaper_step m_draw[] = { MONO_PLANES, M_START, UC_DRAW, UC_OFF, {} };

#define D_START(sources, gates)	STORED_TABLES, UC_NARROW_SIZE(sources, gates), UC_MONO_BORDER
#define D_SERIES(sources, gates, ms)							\
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS, .init = epaper_uc_reset,		\
	UC_NORMAL_AS(EPAPER_SEQUENCE(OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_WHITE),		\
				     D_START(sources, gates), UC_DRAW, UC_OFF),		\
		     ms, D_START(sources, gates), UC_ON_MEASURING)

#define T_START(sources, gates, vcom)							\
	EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03), USUAL_BOOSTER,	\
	EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(2) | HOST_TABLES, 0x0d),		\
	EPAPER_SET(UC_FRAME_RATE, UC_100HZ), UC_NARROW_SIZE(sources, gates),		\
	EPAPER_SET(UC_VCOM, vcom), UC_MONO_BORDER
#define T_SERIES(sources, gates, vcom, ms)						\
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS, .init = epaper_uc_reset,		\
	UC_NORMAL_AS(EPAPER_SEQUENCE(MONO_PLANES, T_START(sources, gates, vcom),	\
				     EPAPER_TABLE(UC_TABLE_VCOM, 44, UC_USUAL_VCOM),	\
				     UC_USUAL_TABLES, UC_DRAW, UC_OFF),			\
		     ms, T_START(sources, gates, vcom), UC_ON)

#define M10_START	M_START, UC_NARROW_SIZE(152, 152)

const struct epaper_panel epaper_gdew0154m10 = {
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS,
	EPAPER_SIZE(152, 152, 28, 28),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(MONO_PLANES, M10_START, UC_DRAW, UC_OFF), 4000,
		     M10_START, UC_ON_MEASURING),
};

const struct epaper_panel epaper_gdew0154t8 = {
	T_SERIES(152, 152, 0x08, 1600), EPAPER_SIZE(152, 152, 28, 28),
};

const struct epaper_panel epaper_gdew0213m21 = {
	M_SERIES(104, 212, 3500), EPAPER_SIZE(104, 212, 24, 49),
};

const struct epaper_panel epaper_gdew0213t5d = {
	D_SERIES(104, 212, 4700), EPAPER_SIZE(104, 212, 24, 49),
};

const struct epaper_panel epaper_gdew026t0 = {
	T_SERIES(152, 296, 0x1c, 1600), EPAPER_SIZE(152, 296, 31, 60),
};

const struct epaper_panel epaper_gdew026m01 = {
	M_SERIES(152, 296, 3400), EPAPER_SIZE(152, 296, 31, 60),
};

const struct epaper_panel epaper_gdew029i6fd = {
	D_SERIES(128, 296, 3600), EPAPER_SIZE(128, 296, 29, 67),
};

const struct epaper_panel epaper_gdew029m06 = {
	M_SERIES(128, 296, 3600), EPAPER_SIZE(128, 296, 29, 67),
};

const struct epaper_panel epaper_gdew029t5 = {
	T_SERIES(128, 296, 0x08, 2100), EPAPER_SIZE(128, 296, 29, 67),
};

const struct epaper_panel epaper_gdew029t5d = {
	D_SERIES(128, 296, 3500), EPAPER_SIZE(128, 296, 29, 67),
};

#define W7_POWER	UC8179_POWER, EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x1d)
#define W7_FRAME									\
	STORED_TABLES, UC_NARROW_SIZE(240, 416), EPAPER_SET(UC_VCOM, 0x1c),		\
	EPAPER_BORDER(UC_DATA_INTERVAL, 0x09, 0x07)

const struct epaper_panel epaper_gdew0371w7 = {
	UC_MONO_PANEL(uc8171), UC_BORDERS(0x10, 0x20, 0xa0),
	EPAPER_SIZE(240, 416, 47, 82),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(MONO_PLANES, W7_POWER, W7_FRAME, STORED_TABLES, UC_DRAW,
				     EPAPER_SET(UC_POWER_OFF_TIMING, 0x30), UC_OFF),
		     3000, W7_POWER, UC_ON_MEASURING, W7_FRAME),
};

#define M01_START	EPAPER_SET(UC_PANEL_SETTING, UC_MONO | UC_NORMAL, 0x0d), UC_MONO_BORDER

const struct epaper_panel epaper_gdew042m01 = {
	UC_MONO_PANEL(uc8176), UC_MONO_BORDERS,
	EPAPER_SIZE(400, 300, 85, 64),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(MONO_PLANES, M01_START, UC_DRAW, UC_OFF), 5000,
		     M01_START, UC_WIDE_SIZE(400, 300), UC_ON_MEASURING),
};

#define M09_START									\
	EPAPER_SET(UC_PANEL_SETTING, 0xff, 0x0e),					\
	EPAPER_SET(UC_POWER_SETTING, 0x03, 0x06, 0x2a, 0x2a), EPAPER_SET(0x4d, 0x55),	\
	EPAPER_SET(0xaa, 0x0f), EPAPER_SET(0xe9, 0x02), EPAPER_SET(0xb6, 0x11),		\
	EPAPER_SET(0xf3, 0x0a), EPAPER_SET(UC_BOOSTER, 0xc7, 0x0c, 0x0c),		\
	UC_NARROW_SIZE(200, 200), EPAPER_SET(UC_TCON, 0x00), EPAPER_SET(UC_VCOM, 0x12),	\
	EPAPER_SET(UC_FRAME_RATE, 0x3c), EPAPER_SET(UC_DATA_INTERVAL, 0x97),		\
	EPAPER_SET(UC_POWER_SAVING, 0x00)

const struct epaper_panel epaper_gdew0154m09 = {
	UC_MONO_PANEL(jd79653), UC_FIXED_BORDER,
	EPAPER_SIZE(200, 200, 28, 28),
	.init = epaper_uc_reset,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(M09_START, UC_ON),
		.draw = EPAPER_SEQUENCE
			(NEW_PLANE(EPAPER_WHITE), M09_START,
			 EPAPER_TABLE(UC_TABLE_VCOM, 56,
				      0x01, 0x05, 0x05, 0x05, 0x05, 0x01, 0x01,
				      0x01, 0x05, 0x05, 0x05, 0x05, 0x01, 0x01,
				      0x01, 0x01, 0x00, 0x00, 0x00, 0x01, 0x00),
			 EPAPER_TABLE(UC_TABLE_WW, 42,
				      0x01, 0x45, 0x45, 0x43, 0x44, 0x01, 0x01,
				      0x01, 0x87, 0x83, 0x87, 0x06, 0x01, 0x01,
				      0x01, 0x01, 0x00, 0x00, 0x00, 0x01, 0x00),
			 EPAPER_TABLE(UC_TABLE_BW, 56,
				      0x01, 0x05, 0x05, 0x45, 0x42, 0x01, 0x01,
				      0x01, 0x87, 0x85, 0x85, 0x85, 0x01, 0x01,
				      0x01, 0x01, 0x01, 0x00, 0x00, 0x01, 0x00),
			 EPAPER_TABLE(UC_TABLE_WB, 56,
				      0x01, 0x08, 0x08, 0x82, 0x42, 0x01, 0x01,
				      0x01, 0x45, 0x45, 0x45, 0x45, 0x01, 0x01,
				      0x01, 0x01, 0x00, 0x00, 0x00, 0x01, 0x00),
			 EPAPER_TABLE(UC_TABLE_BB, 56,
				      0x01, 0x85, 0x85, 0x85, 0x83, 0x01, 0x01,
				      0x01, 0x45, 0x45, 0x04, 0x48, 0x01, 0x01,
				      0x01, 0x01, 0x00, 0x00, 0x00, 0x01, 0x00),
			 UC_DRAW, UC_OFF),
		.duration_ms = 1000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(M09_START,
			 EPAPER_TABLE(UC_TABLE_VCOM, 56,
				      0x01, 0x04, 0x04, 0x03, 0x01, 0x01, 0x01,
				      0x00, 0x00, 0x00, 0x00, 0x00, 0x01, 0x00),
			 EPAPER_TABLE(UC_TABLE_WW, 42, 0x01, 0x04, 0x04, 0x03, 0x01, 0x01, 0x01),
			 EPAPER_TABLE(UC_TABLE_BW, 56, 0x01, 0x84, 0x84, 0x83, 0x01, 0x01, 0x01),
			 EPAPER_TABLE(UC_TABLE_WB, 56, 0x01, 0x44, 0x44, 0x43, 0x01, 0x01, 0x01),
			 EPAPER_TABLE(UC_TABLE_BB, 56, 0x01, 0x04, 0x04, 0x03, 0x01, 0x01, 0x01),
			 UC_ON),
		UC_PARTIAL(UC_DRAW_WINDOW),
		.duration_ms = 400,
	},
};

#define W3_START(interval)								\
	IL91874_POWER(0x2b), IL91874_NO_WINDOW, EPAPER_SET(UC_PANEL_SETTING, 0xbf),	\
	EPAPER_SET(UC_FRAME_RATE, 0x3a), UC_WIDE_SIZE(176, 264), EPAPER_SET(UC_VCOM, 0x08), \
	EPAPER_SET(UC_DATA_INTERVAL, interval)
#define W3_QUICK_TABLE(command, levels) \
	EPAPER_TABLE(command, 42, levels, 0x19, 0x01, 0x00, 0x00, 0x01)
#define W3_OLD	EPAPER_PLANE(IL91874_WRITE_WINDOW1, [EPAPER_WHITE] = 1)
#define W3_NEW	EPAPER_PLANE(IL91874_WRITE_WINDOW2, [EPAPER_WHITE] = 1)

const struct epaper_panel epaper_gdew027w3 = {
	UC_MONO_PANEL(il91874), IL91874_GLASS(0),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(EPAPER_PLANE(IL91874_WRITE_WINDOW1, [EPAPER_BLACK] = 1,
						  [EPAPER_WHITE] = 1),
				     W3_NEW, W3_START(0x97),
				     EPAPER_TABLE(UC_TABLE_VCOM, 44, 0x00, 0x00, UC_USUAL_VCOM),
				     UC_USUAL_TABLES, UC_DRAW, UC_OFF),
		     2000, W3_START(0x17), UC_ON),
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W3_START(0x17),
			 EPAPER_TABLE(UC_TABLE_VCOM, 44, [3] = 0x19, 0x01, 0x00, 0x00, 0x01),
			 W3_QUICK_TABLE(UC_TABLE_WW, 0x00), W3_QUICK_TABLE(UC_TABLE_BW, 0x80),
			 W3_QUICK_TABLE(UC_TABLE_WB, 0x40), W3_QUICK_TABLE(UC_TABLE_BB, 0x00),
			 UC_ON),
		.draw = EPAPER_SEQUENCE
			(W3_NEW, EPAPER_ADDRESSED(IL91874_REFRESH_WINDOW), EPAPER_WAIT_REFRESH),
		.sync = EPAPER_SEQUENCE(W3_OLD, W3_NEW),
		.duration_ms = 400, .stays_powered = true, .restorable = true,
	},
};

/* The first command is a software reset. The pause outlasts it even in the cold, without BUSY. */
#define UC8253_START									\
	EPAPER_SET(UC_PANEL_SETTING, UC_MONO | (UC_NORMAL & ~UC_NO_RESET), 0x0d),	\
	EPAPER_DELAY(10), EPAPER_SET(UC_PANEL_SETTING, UC_MONO | UC_NORMAL, 0x0d)
#define UC8253_FULL(ms, ...)								\
	{										\
		.setup = EPAPER_SEQUENCE(UC8253_START), .duration_ms = ms,		\
		.draw = EPAPER_SEQUENCE(OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_WHITE), \
					__VA_ARGS__, UC_MONO_BORDER, UC_ON, UC_DRAW, UC_OFF),	\
	}
#define UC8253_GLASS(fast_ms, partial_celsius, partial_ms)				\
	UC_MONO_PANEL(uc8253), UC_MONO_BORDERS, .init = epaper_uc_reset,		\
	.full[EPAPER_NORMAL] = UC8253_FULL(3500, EPAPER_TEMPERATURE),			\
	.full[EPAPER_FAST] = UC8253_FULL(fast_ms, UC_AS_IF(90)),			\
	.partial = {									\
		.setup = EPAPER_SEQUENCE(EPAPER_SET(UC_PANEL_SETTING, UC_MONO | UC_NORMAL, 0x0d)), \
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(NEW_PLANE(EPAPER_WHITE),		\
						     UC_AS_IF(partial_celsius),		\
						     EPAPER_SET(UC_DATA_INTERVAL, 0xd7), \
						     UC_ON, UC_DRAW, UC_OFF)),		\
		.sync = epaper_uc_sync, .restorable = true, .duration_ms = partial_ms,	\
	}

const struct epaper_panel epaper_gdeq031t10 = {
	UC8253_GLASS(1100, 121, 700), EPAPER_SIZE(240, 320, 47, 63),
};

const struct epaper_panel epaper_gdey037t03 = {
	UC8253_GLASS(1500, 110, 400), EPAPER_SIZE(240, 416, 47, 82),
};

/* GxEPD2 sets the registers before the power-on, and again before the planes. */
#define RED_TWICE(steps, ms, ...)							\
	.init = epaper_uc_reset, UC_NORMAL_AS(steps, ms, __VA_ARGS__, UC_ON_MEASURING, __VA_ARGS__)

const struct epaper_panel epaper_gdew0213z16 = {
	UC_RED_PANEL(uc8151), SHORT_BORDERS(EPAPER_RED),
	EPAPER_SIZE(104, 212, 24, 49),
	RED_TWICE(epaper_uc_draw_colours, 15000,
		  USUAL_BOOSTER, EPAPER_SET(UC_PANEL_SETTING, 0x8f), SHORT_BORDER,
		  UC_NARROW_SIZE(104, 212), SHORT_BORDER),
};

const struct epaper_panel epaper_gdeh0213z19 = {
	UC_RED_PANEL(uc8151), SHORT_BORDERS(EPAPER_RED),
	EPAPER_SIZE(104, 212, 24, 49),
	RED_TWICE(EPAPER_SEQUENCE(BLACK_PLANE, UC8151_RED_START(104, 212), COLOUR_PLANE, UC_DRAW,
				  UC_OFF),
		  17000, UC8151_RED_START(104, 212)),
	UC8151_MONO_ONLY(UC8151_RED_START(104, 212)),
};

const struct epaper_panel epaper_gdew029z10 = {
	UC_RED_PANEL(uc8151), SHORT_BORDERS(EPAPER_RED),
	EPAPER_SIZE(128, 296, 29, 67),
	RED_TWICE(epaper_uc_draw_colours, 15000,
		  USUAL_BOOSTER, EPAPER_SET(UC_PANEL_SETTING, 0x0f, 0x0d), SHORT_BORDER,
		  UC_NARROW_SIZE(128, 296), SHORT_BORDER),
};

const struct epaper_panel epaper_gdeq042z21 = {
	UC_RED_PANEL(uc8276), SHORT_BORDERS(EPAPER_RED),
	EPAPER_SIZE(400, 300, 85, 64),
	RED_TWICE(epaper_uc_draw_colours, 16000, STORED_COLOURS, SHORT_BORDER),
};

const struct epaper_panel epaper_gdew0583z83 = {
	UC_RED_PANEL(uc8179), LONG_BORDERS(EPAPER_RED),
	EPAPER_SIZE(648, 480, 119, 88),
	RED_TWICE(epaper_uc_draw_red_as_1, 23000,
		  UC8179_POWER, STORED_COLOURS, UC8179_FRAME(648, 0x01)),
};

const struct epaper_panel epaper_gdeq0583z31 = {
	UC_RED_PANEL(uc8179), LONG_BORDERS(EPAPER_RED),
	EPAPER_SIZE(648, 480, 119, 88),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(PLANES_RED_AS_1, UC_ON_MEASURING, UC_DRAW, UC_OFF), 30000,
		     STORED_COLOURS, EPAPER_BORDER(UC_DATA_INTERVAL, 0x01, 0x07)),
};
