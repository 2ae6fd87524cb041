// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's panels that take one plane of two or four bits a pixel. Values
 * and order are those of its Python driver of the same name (commit 86aa993).
 */

#include "panels/packed_steps.h"

const struct epaper_panel epaper_waveshare_5in83 = {
	.name = "waveshare-5in83",
	UC8159_PANEL(600, 448, EPAPER_MONO),
	.width_mm = 119, .height_mm = 88, .max_celsius = 50,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, UC8159_START, EPAPER_SET(UC_BOOSTER, 0xc7, 0xcc, 0x28)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(UC_ON_MEASURING, EPAPER_SET(UC_FRAME_RATE, UC_50HZ), PACKED_BORDER,
			 UC_WIDE_SIZE(600, 448), EPAPER_SET(UC_VCOM, 0x1e),
			 EPAPER_SET(UC8159_FLASH_MODE, 0x03)),
		.draw = EPAPER_SEQUENCE(UC8159_PLANE, UC_DRAW, UC_OFF),
		.duration_ms = 30000,
	},
};

#define W7IN5_COLOUR(colour)								\
	UC8159_PANEL(640, 384, EPAPER_MONO | BIT(colour)),				\
	.width_mm = 163, .height_mm = 98, .max_celsius = 40,				\
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_DELAY(200), UC8159_START),		\
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(UC8159_SETUP(UC_100HZ, 0x28, 0x15)),		\
		.draw = EPAPER_SEQUENCE(UC8159_PLANE, UC_ON, UC_DRAW, UC_OFF),		\
		.duration_ms = 31000,							\
	}

const struct epaper_panel epaper_waveshare_7in5bc = {
	.name = "waveshare-7in5bc",
	W7IN5_COLOUR(EPAPER_YELLOW),
};

const struct epaper_panel epaper_waveshare_7in5b = {
	.name = "waveshare-7in5b",
	W7IN5_COLOUR(EPAPER_RED),
};

#define ACEP_POWER \
	EPAPER_SET(UC_POWER_OFF_TIMING, 0x00), EPAPER_SET(UC_BOOSTER, 0xc7, 0xc7, 0x1d)
#define ACEP_FRAME(sources, gates)							\
	EPAPER_SET(UC_SENSOR, 0x00), PACKED_BORDER, UC_WIDE_SIZE(sources, gates),	\
	EPAPER_SET(UC_POWER_SAVING, 0xaa)

const struct epaper_panel epaper_waveshare_5in65f = {
	.name = "waveshare-5in65f",
	ACEP_PANEL(600, 448),
	.width_mm = 115, .height_mm = 86,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, ACEP_START(3, 0x08, 0x23), ACEP_POWER),
	.full[EPAPER_NORMAL].setup = EPAPER_SEQUENCE
		(EPAPER_SET(UC_FRAME_RATE, UC_50HZ), ACEP_FRAME(600, 448), EPAPER_DELAY(100),
		 EPAPER_BORDER(UC_DATA_INTERVAL, 0x17), UC_WIDE_SIZE(600, 448)),
};

const struct epaper_panel epaper_waveshare_4in01f = {
	.name = "waveshare-4in01f",
	ACEP_PANEL(640, 400),
	.width_mm = 86, .height_mm = 54,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_DELAY(200), ACEP_START(0, 0x00, 0x05), ACEP_POWER),
	.full[EPAPER_NORMAL].setup = EPAPER_SEQUENCE(ACEP_FRAME(640, 400), UC_WIDE_SIZE(640, 400)),
};

const struct epaper_panel epaper_waveshare_7in3f = {
	.name = "waveshare-7in3f",
	SEVEN_COLOUR_7IN3,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SEVEN_COLOUR_START(0x3c, 0x1f, 0x22)),
};

const struct epaper_panel epaper_waveshare_7in3e = {
	.name = "waveshare-7in3e",
	SPECTRA_PANEL(800, 480, SIX_INKS),
	.width_mm = 160, .height_mm = 96,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, SPECTRA_START(0x3f), SPECTRA_OFF_TIMING,
		 SPECTRA_BOOSTER1, SPECTRA_BOOSTER2(0x17, 0x49), SPECTRA_BOOSTER3,
		 EPAPER_SET(UC_FRAME_RATE, 0x03), SPECTRA_7IN3_FRAME,
		 EPAPER_SET(0x84, 0x01), EPAPER_SET(UC_POWER_SAVING, 0x2f)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(UC_ON),
		.draw = NEW_DRAW(SPECTRA_PLANE),
		.duration_ms = 20000,
	},
};

const struct epaper_panel epaper_waveshare_2in13g = {
	.name = "waveshare-2in13g",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(UC_OFF, EPAPER_DELAY(100)),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, JD79661_START(0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
		 EPAPER_SET(0xb4, 0xd0), EPAPER_SET(0xb5, 0x03), JD79661_END),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE
			(UC_ON, FOUR_PLANE, NEW_REFRESH(0x00), UC_OFF, EPAPER_DELAY(100)),
		.duration_ms = 22000,
	},
};

/* Waveshare's two drivers and GxEPD2 all deselect this chip after each byte. */
const struct epaper_panel epaper_waveshare_3in0g = {
	.name = "waveshare-3in0g",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(NEW_OFF),
	.width = 168, .height = 400, .width_mm = 30, .height_mm = 70,
	.byte_by_byte = true,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_SET(0x66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10),
		 EPAPER_SET(0xb0, 0x00), EPAPER_SET(UC_POWER_SETTING, 0x0f, 0x00),
		 EPAPER_SET(UC_PANEL_SETTING, 0x4f, 0x6b), EPAPER_SET(UC_BOOSTER, 0xd7, 0xde, 0x12),
		 UC_WIDE_SIZE(168, 400), EPAPER_SET(UC_DATA_INTERVAL, 0x37),
		 EPAPER_SET(UC_TCON, 0x0c, 0x05), EPAPER_SET(UC_POWER_SAVING, 0xff),
		 EPAPER_SET(0x84, 0x00)),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE(UC_ON, FOUR_PLANE, NEW_REFRESH(0x01), NEW_OFF),
		.duration_ms = 13000,
	},
};
