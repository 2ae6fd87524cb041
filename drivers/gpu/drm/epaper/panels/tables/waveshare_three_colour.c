// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's three-colour panels that have UltraChip's commands and two planes.
 * Values and order are those of its Python driver of the same name (commit
 * 86aa993) unless said otherwise.
 */

#include "panels/steps/il91874.h"

#define W1IN54B_OFF									\
	EPAPER_SET(UC_DATA_INTERVAL, 0x17), EPAPER_SET(UC_VCOM, 0x00),			\
	EPAPER_SET(UC_POWER_SETTING, 0x02, 0x00, 0x00, 0x00), UC_OFF
#define W1IN54B_BLACK	0x8e, 0x94, 0x01, 0x8a, 0x06, 0x04, 0x8a, 0x4a,			\
			0x0f, 0x83, 0x43, 0x0c, 0x06, 0x0a, 0x04
#define W1IN54B_RED	0x03, 0x1d, 0x01, 0x01, 0x08, 0x23, 0x37, 0x37, 0x01

const struct epaper_panel epaper_waveshare_1in54b = {
	.controller = &epaper_il0376, .plane_bits = 2,
	EPAPER_THREE_COLOURS(EPAPER_RED), UC_FIXED_BORDER,
	EPAPER_SIZE(200, 200, 28, 28),
	.init = epaper_uc_slow_reset,
	.power_off = EPAPER_SEQUENCE(W1IN54B_OFF),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_POWER_SETTING, 0x07, 0x00, 0x08, 0x00),
			 EPAPER_SET(UC_BOOSTER, 0x07, 0x07, 0x07), UC_ON,
			 EPAPER_SET(UC_PANEL_SETTING, 0xcf), EPAPER_SET(UC_DATA_INTERVAL, 0x17),
			 EPAPER_SET(UC_FRAME_RATE, 0x39), UC_NARROW_SIZE(200, 200),
			 EPAPER_SET(UC_VCOM, 0x0e),
			 EPAPER_TABLE(UC_TABLE_VCOM, 15,
				      0x0e, 0x14, 0x01, 0x0a, 0x06, 0x04, 0x0a, 0x0a,
				      0x0f, 0x03, 0x03, 0x0c, 0x06, 0x0a, 0x00),
			 EPAPER_TABLE(IL0376_TABLE_WHITE, 15,
				      0x0e, 0x14, 0x01, 0x0a, 0x46, 0x04, 0x8a, 0x4a,
				      0x0f, 0x83, 0x43, 0x0c, 0x86, 0x0a, 0x04),
			 EPAPER_TABLE(IL0376_TABLE_BLACK, 15,
				      0x0e, 0x14, 0x01, 0x8a, 0x06, 0x04, 0x8a, 0x4a,
				      0x0f, 0x83, 0x43, 0x0c, 0x06, 0x4a, 0x04),
			 EPAPER_TABLE(IL0376_TABLE_GREY1, 15, W1IN54B_BLACK),
			 EPAPER_TABLE(IL0376_TABLE_GREY2, 15, W1IN54B_BLACK),
			 EPAPER_TABLE(IL0376_TABLE_RED_VCOM, 15, W1IN54B_RED),
			 EPAPER_TABLE(IL0376_TABLE_RED0, 15,
				      0x83, 0x5d, 0x01, 0x81, 0x48,
				      0x23, 0x77, 0x77, 0x01, 0x00),
			 EPAPER_TABLE(IL0376_TABLE_RED1, 15, W1IN54B_RED)),
		.draw = EPAPER_SEQUENCE
			(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 3, [EPAPER_RED] = 3),
			 EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1),
			 UC_DRAW, W1IN54B_OFF),
		.duration_ms = 8000,
	},
};

const struct epaper_panel epaper_waveshare_1in54c = {
	UC_PANEL, .controller = &epaper_uc8151, .plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_YELLOW), SHORT_BORDERS(EPAPER_YELLOW),
	EPAPER_SIZE(152, 152, 28, 28),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(epaper_uc_draw_colours, 27000,
		     USUAL_BOOSTER, UC_ON_MEASURING, EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x0d),
		     UC_NARROW_SIZE(152, 152), SHORT_BORDER),
};

#define RED_BC(sources, gates, border)							\
	UC_RED_PANEL(uc8151), SHORT_BORDERS(EPAPER_RED), .init = epaper_uc_reset,	\
	UC_NORMAL_AS(epaper_uc_draw_colours, 15000, USUAL_BOOSTER, UC_ON_MEASURING,	\
		     EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(2) | UC_NORMAL),	\
		     EPAPER_BORDER(UC_DATA_INTERVAL, border), UC_NARROW_SIZE(sources, gates))
#define RED_V3(sources, gates)								\
	UC_RED_PANEL(uc8151), SHORT_BORDERS(EPAPER_RED), .init = epaper_uc_reset,	\
	UC_NORMAL_AS(epaper_uc_draw_colours, 18000, UC_ON_MEASURING,			\
		     EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x89),			\
		     UC_NARROW_SIZE(sources, gates), SHORT_BORDER)

const struct epaper_panel epaper_waveshare_2in13bc = {
	RED_BC(104, 212, 0x30), EPAPER_SIZE(104, 212, 24, 49),
};

const struct epaper_panel epaper_waveshare_2in13b_v3 = {
	RED_V3(104, 212), EPAPER_SIZE(104, 212, 24, 49),
};

const struct epaper_panel epaper_waveshare_2in7b = {
	UC_RED_PANEL(il91874), IL91874_GLASS(0),
	.init = epaper_uc_slow_reset,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(IL91874_RED_START(0x2a, IL91874_WHITE, IL91874_BLACK), IL91874_NO_WINDOW),
		.draw = EPAPER_SEQUENCE
			(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_BLACK] = 1), EPAPER_DO(UC_DATA_STOP),
			 EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_RED] = 1), EPAPER_DO(UC_DATA_STOP),
			 UC_DRAW, UC_OFF),
		.duration_ms = 16000,
	},
};

const struct epaper_panel epaper_waveshare_2in9bc = {
	RED_BC(128, 296, 0x37), EPAPER_SIZE(128, 296, 29, 67),
};

/* Partial follows GxEPD2. */
const struct epaper_panel epaper_waveshare_2in9b_v3 = {
	RED_V3(128, 296), EPAPER_SIZE(128, 296, 29, 67),
	UC8151_MONO_ONLY(UC8151_RED_START(128, 296)),
};

#define W3IN52B_OFF	EPAPER_SET(UC_POWER_OFF, 0x00), EPAPER_WAIT

const struct epaper_panel epaper_waveshare_3in52b = {
	UC_PANEL_OFF_BY(W3IN52B_OFF), .controller = &epaper_uc8253, .plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_RED), UC_FIXED_BORDER,
	EPAPER_SIZE(240, 360, 50, 75),
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(230)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(UC_ON_FOR(300), EPAPER_SET(UC_PANEL_SETTING, 0x03, 0x0d),
			 UC_NARROW_SIZE(240, 360), EPAPER_SET(UC_BOOSTER, 0x2f, 0x2f, 0x2f),
			 EPAPER_DELAY(200)),
		.draw = EPAPER_SEQUENCE
			(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_BLACK] = 1),
			 EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_RED] = 1), UC_ON_FOR(200),
			 EPAPER_SET(UC_BOOSTER, 0x6f, 0x1f, 0x17, 0x27), EPAPER_DELAY(200),
			 EPAPER_SET(UC_REFRESH, 0x00), EPAPER_WAIT_REFRESH, W3IN52B_OFF),
		.duration_ms = 20000,
	},
};

/* GxEPD2 found that a windowed refresh does not work on this glass. */
#define W4IN2_COLOUR(colour, planes, ...)						\
	UC_PANEL, UC8176_COLOUR_GLASS(colour),						\
	.init = epaper_uc_slow_reset,							\
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(__VA_ARGS__), .draw = planes, .duration_ms = 15800, \
	}

const struct epaper_panel epaper_waveshare_4in2bc = {
	W4IN2_COLOUR(EPAPER_YELLOW, epaper_uc_draw_colours,
		     USUAL_BOOSTER, UC_ON_MEASURING, STORED_COLOURS, SHORT_BORDER),
	SHORT_BORDERS(EPAPER_YELLOW),
};

#define W4IN2B_START	USUAL_BOOSTER, STORED_COLOURS, UC_WIDE_SIZE(400, 300), SHORT_BORDER

/* This follows GxEPD2, which sets the planes' polarity and does not leave it to the glass. */
const struct epaper_panel epaper_waveshare_4in2b = {
	W4IN2_COLOUR(EPAPER_RED, epaper_uc_draw_colours,
		     W4IN2B_START, UC_ON_MEASURING, W4IN2B_START),
	SHORT_BORDERS(EPAPER_RED),
};

/*
 * The UltraChip kinds of the V2. They get the same commands, and opposite red planes.
 * The border is left as after reset, since its register also has the planes' polarity.
 */
const struct epaper_panel epaper_waveshare_4in2b_v2_uc = {
	W4IN2_COLOUR(EPAPER_RED, epaper_uc_draw_red_as_1, UC_ON_MEASURING, STORED_COLOURS),
	.borders = BIT(EPAPER_WHITE),
};

const struct epaper_panel epaper_waveshare_4in2b_v2_uc_old = {
	W4IN2_COLOUR(EPAPER_RED, epaper_uc_draw_colours, UC_ON_MEASURING, STORED_COLOURS),
	.borders = BIT(EPAPER_WHITE),
};

const struct epaper_panel epaper_waveshare_5in83b_v2 = {
	UC_RED_PANEL(uc8179), LONG_BORDERS(EPAPER_RED),
	EPAPER_SIZE(648, 480, 119, 88),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(epaper_uc_draw_red_as_1, 23000,
		     UC8179_POWER, UC_ON_MEASURING, STORED_COLOURS, UC8179_FRAME(648, 0x01)),
};

const struct epaper_panel epaper_waveshare_7in5b_v2_old = {
	UC_RED_PANEL(uc8179), LONG_BORDERS(EPAPER_RED),
	EPAPER_SIZE(800, 480, 163, 98),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(epaper_uc_draw_red_as_1, 18000,
		     UC8179_POWER, UC_ON_MEASURING, STORED_COLOURS, UC8179_FRAME(800, 0x01),
		     FROM_FIRST_LINES),
};

/*
 * Waveshare's example has the partial refresh commented out, and GxEPD2 finds it faulty.
 * Glass with a V3 sticker takes the same program, says Waveshare in its e-Paper issue 239.
 */
const struct epaper_panel epaper_waveshare_7in5b_v2 = {
	UC_RED_PANEL(uc8179), LONG_BORDERS(EPAPER_RED),
	EPAPER_SIZE(800, 480, 163, 98),
	.init = epaper_uc_reset,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
			 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x28, 0x17),
			 UC_ON_MEASURING, STORED_COLOURS, UC8179_FRAME(800, 0x01)),
		.draw = epaper_uc_draw_red_as_1,
		.duration_ms = 26300,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(STORED_COLOURS, UC_ON, UC8179_QUICK_BOOSTER, UC_AS_IF(90),
			 EPAPER_BORDER(UC_DATA_INTERVAL, 0x01, 0x07)),
		.draw = epaper_uc_draw_red_as_1,
		.duration_ms = 16800,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(STORED_TABLES, UC_ON, UC_AS_IF(110)),
		UC8179_PARTIAL,
		.duration_ms = 1600, .mono_only = true, .unproven = true,
	},
};
