// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's three-colour panels on UltraChip controllers with one-bit planes.
 * Values and order are those of its Python driver of the same name (commit
 * 86aa993) unless said otherwise.
 */

#include "panels/ultrachip_steps.h"

static const struct epaper_step draw[] = { PLANES, UC_DRAW, UC_OFF, {} };

static const struct epaper_step draw_red_as_1[] = {
	BLACK_PLANE, EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_RED] = 1), UC_DRAW, UC_OFF,
	{}
};

const struct epaper_panel epaper_waveshare_2in9b_v3 = {
	.name = "waveshare-2in9b-v3",
	UC_PANEL,
	.plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_RED),
	SHORT_BORDERS(EPAPER_RED),
	.controller = &epaper_uc8151,
	.width = 128, .height = 296, .width_mm = 29, .height_mm = 67,
	.init = EPAPER_SEQUENCE(EPAPER_RESET),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(UC_ON_MEASURING, EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x89),
			 EPAPER_SET(UC_SIZE, 128, UC_BE16(296)), SHORT_BORDER),
		.draw = draw,
		.duration_ms = 18000,
	},
};

/* GxEPD2 found that a windowed refresh does not work on this glass. */
#define W4IN2_COLOUR(colour, planes, ...)						\
	UC_PANEL, UC8176_COLOUR_GLASS(colour),						\
	.ignores_partial = true,							\
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_DELAY(200)),			\
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(__VA_ARGS__), .draw = planes, .duration_ms = 15800, \
	}

const struct epaper_panel epaper_waveshare_4in2bc = {
	.name = "waveshare-4in2bc",
	W4IN2_COLOUR(EPAPER_YELLOW, draw,
		     USUAL_BOOSTER, UC_ON_MEASURING, STORED_COLOURS, SHORT_BORDER),
	SHORT_BORDERS(EPAPER_YELLOW),
};

#define W4IN2B_START	USUAL_BOOSTER, STORED_COLOURS, UC_WIDE_SIZE(400, 300), SHORT_BORDER

/* As GxEPD2, which sets the planes' polarity and does not leave it to the glass. */
const struct epaper_panel epaper_waveshare_4in2b = {
	.name = "waveshare-4in2b",
	W4IN2_COLOUR(EPAPER_RED, draw, W4IN2B_START, UC_ON_MEASURING, W4IN2B_START),
	SHORT_BORDERS(EPAPER_RED),
};

/*
 * The UltraChip kinds of the V2. They get the same commands, and opposite red planes.
 * The border is left as after reset, since its register also has the planes' polarity.
 */
const struct epaper_panel epaper_waveshare_4in2b_v2_uc = {
	.name = "waveshare-4in2b-v2-uc",
	W4IN2_COLOUR(EPAPER_RED, draw_red_as_1, UC_ON_MEASURING, STORED_COLOURS),
	.borders = BIT(EPAPER_WHITE),
};

const struct epaper_panel epaper_waveshare_4in2b_v2_uc_old = {
	.name = "waveshare-4in2b-v2-uc-old",
	W4IN2_COLOUR(EPAPER_RED, draw, UC_ON_MEASURING, STORED_COLOURS),
	.borders = BIT(EPAPER_WHITE),
};

/* GxEPD2 finds the stored partial waveform faulty, so it is left out. */
const struct epaper_panel epaper_waveshare_7in5b_v2 = {
	.name = "waveshare-7in5b-v2",
	UC_PANEL,
	.plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_RED),
	LONG_BORDERS(EPAPER_RED),
	.controller = &epaper_uc8179,
	.width = 800, .height = 480, .width_mm = 163, .height_mm = 98,
	.init = EPAPER_SEQUENCE(EPAPER_RESET),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_POWER_SETTING, 0x07, 0x07, 0x3f, 0x3f),
			 EPAPER_SET(UC_BOOSTER, 0x17, 0x17, 0x28, 0x17),
			 UC_ON_MEASURING, STORED_COLOURS, UC8179_FRAME(800, 0x01)),
		.draw = draw_red_as_1,
		.duration_ms = 26300,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(STORED_COLOURS, UC_ON, UC8179_QUICK_BOOSTER, UC_AS_IF(90),
			 EPAPER_BORDER(UC_DATA_INTERVAL, 0x01, 0x07)),
		.draw = draw_red_as_1,
		.duration_ms = 16800,
	},
};
