// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's black, white, red and yellow panels. Values and order are those of
 * its Python driver of the same name (commit 86aa993). Times are GxEPD2's for
 * glass of the same size, or else a guess.
 */

#include "panels/steps/packed.h"

#define RESET		EPAPER_RESET_FOR(300), EPAPER_WAIT
#define ON		UC_ON_FOR(100)
#define AS_IF(celsius)	FOUR_AS_IF(UC_TEMPERATURE_FORCED, celsius), EPAPER_DELAY(100)
/* AS_IF() for the vendor's drivers that give the last command no parameter. */
#define BARE_AS_IF(celsius)								\
	EPAPER_SET(UC_CASCADE, UC_TEMPERATURE_FORCED), EPAPER_SET(UC_PACKED_TEMPERATURE, celsius), \
	EPAPER_DO(UC_LOAD_WAVEFORM), EPAPER_DELAY(100), EPAPER_WAIT

static const struct epaper_step power_on[] = { ON, {} };

static const struct epaper_step draw_01[] = {
	UC_ON, FOUR_PLANE, UC_DRAW_ARG(0x01), UC_OFF_ARG,
	{}
};

static const struct epaper_step draw_early[] = {
	EPAPER_SET(0x68, 0x01), UC_ON, FOUR_PLANE, EPAPER_SET(0x68, 0x00), UC_DRAW_ARG(0x01),
	UC_OFF_ARG,
	{}
};

#define NORMAL(ms) \
	.full[EPAPER_NORMAL] = { .setup = power_on, .draw = epaper_uc_draw_four, .duration_ms = ms }

const struct epaper_panel epaper_waveshare_1in54g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(200, 200, 27, 27),
	.init = EPAPER_SEQUENCE(RESET, JD79660_START),
	NORMAL(25000), FOUR_AS(EPAPER_FAST, 15000, ON, AS_IF(93)),
};

#define EARLY_GLASS(gates, setting, booster)						\
	FOUR_COLOUR_PANEL,								\
	.init = EPAPER_SEQUENCE								\
		(EPAPER_RESET_FOR(200), EPAPER_SET(0x66, 0x49, 0x55, 0x13, 0x5d),	\
		 EPAPER_SET(0x66, 0x49, 0x55), EPAPER_SET(0xb0, 0x03),			\
		 EPAPER_SET(UC_PANEL_SETTING, 0x4f, setting),				\
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x00),					\
		 EPAPER_SET(0xf0, 0xf6, 0x0d, 0x00, 0x00, 0x00),			\
		 EPAPER_SET(UC_BOOSTER, 0xcf, booster, 0x0f), EPAPER_SET(UC_SENSOR, 0x00), \
		 EPAPER_SET(UC_DATA_INTERVAL, 0x30), EPAPER_SET(UC_TCON, 0x0c, 0x05),	\
		 UC_NARROW_SIZE(168, gates), EPAPER_SET(UC_VCOM_TIMING, 0x01)),			\
	.full[EPAPER_NORMAL] = { .draw = draw_early, .duration_ms = 15000 }

const struct epaper_panel epaper_waveshare_1in64g = {
	EARLY_GLASS(168, 0x6b, 0xdf), EPAPER_SIZE(168, 168, 30, 30),
};

const struct epaper_panel epaper_waveshare_2in13g = {
	FOUR_COLOURS(jd7966x), UC_PANEL_OFF_BY(UC_OFF, EPAPER_DELAY(100)),
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, JD7966X_START, JD7966X_USUAL(128, 250)),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE
			(UC_ON, FOUR_PLANE, UC_DRAW_ARG(0x00), UC_OFF, EPAPER_DELAY(100)),
		.duration_ms = 22000,
	},
};

const struct epaper_panel epaper_waveshare_2in13g_v2 = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(122, 250, 24, 49), .tight_rows = true,
	.init = EPAPER_SEQUENCE(RESET, UC_WIDE_SIZE(124, 250)),
	FOUR_AS(EPAPER_NORMAL, 25000, EPAPER_SET(0xe9, 0x01), ON),
	FOUR_AS(EPAPER_FAST, 15000, BARE_AS_IF(90), EPAPER_SET(0xe9, 0x01), ON),
};

const struct epaper_panel epaper_waveshare_2in15g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(160, 296, 26, 48),
	.init = EPAPER_SEQUENCE
		(RESET, JD7966X_START, JD7966X_STRONG_POWER, EPAPER_SET(UC_FRAME_RATE, 0x02),
		 EPAPER_SET(UC_SENSOR, 0x00), JD7966X_FRAME(160, 296), FROM_FIRST_LINES,
		 JD7966X_SAVING, EPAPER_SET(UC_CASCADE, 0x00), EPAPER_SET(0xb4, 0xd0),
		 EPAPER_SET(0xb5, 0x03), EPAPER_SET(0xe9, 0x01)),
	NORMAL(25000),
};

const struct epaper_panel epaper_waveshare_2in36g = {
	EARLY_GLASS(296, 0x69, 0xde), EPAPER_SIZE(168, 296, 30, 52),
};

const struct epaper_panel epaper_waveshare_2in66g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(184, 360, 31, 60),
	.init = EPAPER_SEQUENCE(RESET, JD7966X_START, JD7966X_USUAL(184, 360)),
	NORMAL(26000),
};

const struct epaper_panel epaper_waveshare_2in9g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(128, 296, 29, 67),
	.init = EPAPER_SEQUENCE
		(RESET, JD7966X_START, JD7966X_STRONG_POWER, EPAPER_SET(UC_SENSOR, 0x00),
		 JD7966X_FRAME(128, 296), FROM_FIRST_LINES, JD7966X_SAVING, EPAPER_SET(0xb4, 0xd0),
		 EPAPER_SET(0xb5, 0x03), JD79661_END),
	FOUR_AS(EPAPER_NORMAL, 25000, UC_ON_FOR(600)),
	FOUR_AS(EPAPER_FAST, 15000, BARE_AS_IF(0x90), ON),
};

/* Waveshare's two drivers and GxEPD2 all deselect this chip after each byte. */
const struct epaper_panel epaper_waveshare_3in0g = {
	FOUR_COLOUR_PANEL,
	EPAPER_SIZE(168, 400, 30, 70),
	.quirks = EPAPER_BYTE_BY_BYTE,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_SET(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
		 EPAPER_SET(0xb0, 0x00), EPAPER_SET(UC_POWER_SETTING, 0x0f, 0x00),
		 EPAPER_SET(UC_PANEL_SETTING, 0x4f, 0x6b), EPAPER_SET(UC_BOOSTER, 0xd7, 0xde, 0x12),
		 UC_WIDE_SIZE(168, 400), EPAPER_SET(UC_DATA_INTERVAL, 0x37),
		 EPAPER_SET(UC_TCON, 0x0c, 0x05), EPAPER_SET(UC_POWER_SAVING, 0xff),
		 EPAPER_SET(UC_VCOM_TIMING, 0x00)),
	.full[EPAPER_NORMAL] = { .draw = draw_01, .duration_ms = 13000 },
};

const struct epaper_panel epaper_waveshare_3in5g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(184, 384, 38, 80),
	.init = EPAPER_SEQUENCE(RESET, JD79667_3IN5_START),
	NORMAL(25000), FOUR_AS(EPAPER_FAST, 15000, ON, AS_IF(92)),
};

#define W3IN7G_ON									\
	ON, EPAPER_SET(0xff, 0xa5), EPAPER_SET(0xef, 0x03, 0x1e, 0x0a, 0x1b, 0x0e, 0x15), \
	EPAPER_SET(0xdc, 0x01), EPAPER_SET(0xdd, 0x08), EPAPER_SET(0xde, 0x41),		\
	EPAPER_SET(0xff, 0xe3)

const struct epaper_panel epaper_waveshare_3in7g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(240, 416, 47, 82),
	.init = EPAPER_SEQUENCE
		(RESET, EPAPER_SET(UC_PANEL_SETTING, 0x0f, 0x29),
		 EPAPER_SET(UC_POWER_SETTING, 0x07, 0x00, 0x22, 0x78, 0x0a, 0x22),
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x10, 0x54, 0x44),
		 EPAPER_SET(UC_BOOSTER, 0xc0, 0xc0, 0xc0), EPAPER_SET(UC_FRAME_RATE, 0x08),
		 EPAPER_SET(UC_SENSOR, 0x00), JD7966X_FRAME(240, 416), FROM_FIRST_LINES,
		 JD7966X_SAVING, EPAPER_SET(0xff, 0xa5),
		 EPAPER_SET(0xef, 0x01, 0x1e, 0x0a, 0x1b, 0x0b, 0x17), EPAPER_SET(0xc3, 0xfd),
		 EPAPER_SET(0xdc, 0x01), EPAPER_SET(0xdd, 0x08), EPAPER_SET(0xde, 0x41),
		 EPAPER_SET(0xfd, 0x01), EPAPER_SET(0xe8, 0x03), EPAPER_SET(0xda, 0x07),
		 EPAPER_SET(0xc9, 0x00), EPAPER_SET(0xa8, 0x0f), EPAPER_SET(0xff, 0xe3),
		 EPAPER_SET(0xe9, 0x01)),
	FOUR_AS(EPAPER_NORMAL, 25000, W3IN7G_ON),
	FOUR_AS(EPAPER_FAST, 15000, W3IN7G_ON, AS_IF(91)),
};

const struct epaper_panel epaper_waveshare_3in97g = {
	PACKED_PANEL, FOUR_COLOURS(ssd2677), EPAPER_SIZE(800, 480, 86, 52),
	.init = EPAPER_SEQUENCE(RESET, SSD2677_3IN97_START),
	NORMAL(22000), FOUR_AS(EPAPER_FAST, 15000, SSD2677_3IN97_FAST, ON),
};

const struct epaper_panel epaper_waveshare_4in2g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE(RESET, JD79668_START),
	NORMAL(30000),
};

const struct epaper_panel epaper_waveshare_4in37g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(512, 368, 90, 65),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SPECTRA_SMALL_START(0x4f, 0x17, 512, 368),
				EPAPER_SET(UC_VCOM_TIMING, 0x01)),
	FOUR_AS(EPAPER_NORMAL, 14000, UC_ON),
};

/* Fast follows EPD_5in83g.c, since the Python driver's fast refresh is its normal one. */
const struct epaper_panel epaper_waveshare_5in83g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(648, 480, 119, 88),
	.init = EPAPER_SEQUENCE
		(RESET, EPAPER_SET(0x4d, 0x78), EPAPER_SET(UC_PANEL_SETTING, 0x2f, 0x29),
		 EPAPER_SET(UC_POWER_SAVING, 0x88), EPAPER_SET(UC_DATA_INTERVAL, 0x37),
		 UC_WIDE_SIZE(648, 480), EPAPER_SET(UC_FIRST_LINES, 0x00, 0x10, 0x00, 0x00),
		 EPAPER_SET(0xe9, 0x01)),
	FOUR_AS(EPAPER_NORMAL, 25000, EPAPER_SET(UC_FRAME_RATE, 0x08), ON),
	FOUR_AS(EPAPER_FAST, 15000, ON, BARE_AS_IF(104)),
};

const struct epaper_panel epaper_waveshare_7in3g = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(800, 480, 160, 96),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(200), SPECTRA_SMALL_START(0x4f, 0x14, 800, 480),
		 EPAPER_SET(UC_VCOM_TIMING, 0x01)),
	.full[EPAPER_NORMAL] = { .draw = draw_01, .duration_ms = 18000 },
};

const struct epaper_panel epaper_waveshare_7in5h = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(800, 480, 163, 98),
	.init = EPAPER_SEQUENCE(RESET, FOUR_LARGE_START(800, 480, 0xa1)),
	NORMAL(22000),
};

const struct epaper_panel epaper_waveshare_10in2g = {
	PACKED_PANEL, FOUR_COLOURS(ssd2677), EPAPER_SIZE(960, 640, 215, 143),
	.init = EPAPER_SEQUENCE(RESET, FOUR_LARGE_START(960, 640, 0xc1)),
	NORMAL(22000),
};
