// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's panels that take one plane of four bits a pixel. Values
 * and order are those of its Python driver of the same name (commit 86aa993).
 */

#include "panels/steps/packed.h"

const struct epaper_panel epaper_waveshare_5in83 = {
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
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(200), UC8159_START),		\
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(UC8159_SETUP(UC_100HZ, 0x28, 0x15)),		\
		.draw = EPAPER_SEQUENCE(UC8159_PLANE, UC_ON, UC_DRAW, UC_OFF),		\
		.duration_ms = 31000,							\
	}

const struct epaper_panel epaper_waveshare_7in5bc = { W7IN5_COLOUR(EPAPER_YELLOW) };

const struct epaper_panel epaper_waveshare_7in5b = { W7IN5_COLOUR(EPAPER_RED) };

/* Waveshare's driver sends the flash mode's parameter twice. */
const struct epaper_panel epaper_waveshare_5in83bc = {
	UC8159_PANEL(600, 448, EPAPER_MONO | BIT(EPAPER_RED)),
	.width_mm = 119, .height_mm = 88, .max_celsius = 40,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, UC8159_START),
	UC_NORMAL_AS(EPAPER_SEQUENCE(UC8159_PLANE, UC_ON, UC_DRAW, UC_OFF), 32000,
		     EPAPER_SET(UC_FRAME_RATE, UC_100HZ), EPAPER_SET(UC_VCOM, 0x28),
		     EPAPER_SET(UC_BOOSTER, 0xc7, 0xcc, 0x15), PACKED_BORDER,
		     EPAPER_SET(UC8159_FLASH_ACCESS, 0), UC_WIDE_SIZE(600, 448),
		     EPAPER_SET(UC8159_FLASH_MODE, 0x03, 0x03), EPAPER_TEMPERATURE),
};

#define ACEP_POWER \
	EPAPER_SET(UC_POWER_OFF_TIMING, 0x00), EPAPER_SET(UC_BOOSTER, 0xc7, 0xc7, 0x1d)
#define ACEP_FRAME(sources, gates)							\
	EPAPER_SET(UC_SENSOR, 0x00), PACKED_BORDER, UC_WIDE_SIZE(sources, gates),	\
	EPAPER_SET(UC_POWER_SAVING, 0xaa)

const struct epaper_panel epaper_waveshare_5in65f = {
	ACEP_PANEL(600, 448),
	.width_mm = 115, .height_mm = 86,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, ACEP_START(3, 0x08, 0x23), ACEP_POWER),
	.full[EPAPER_NORMAL].setup = EPAPER_SEQUENCE
		(EPAPER_SET(UC_FRAME_RATE, UC_50HZ), ACEP_FRAME(600, 448), EPAPER_DELAY(100),
		 EPAPER_BORDER(UC_DATA_INTERVAL, 0x17), UC_WIDE_SIZE(600, 448)),
};

const struct epaper_panel epaper_waveshare_4in01f = {
	ACEP_PANEL(640, 400),
	.width_mm = 86, .height_mm = 54,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(200), ACEP_START(0, 0x00, 0x05), ACEP_POWER),
	.full[EPAPER_NORMAL].setup = EPAPER_SEQUENCE(ACEP_FRAME(640, 400), UC_WIDE_SIZE(640, 400)),
};

const struct epaper_panel epaper_waveshare_7in3f = {
	SEVEN_COLOUR_7IN3,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SEVEN_COLOUR_START(0x3c, 0x1f, 0x22)),
};

/* Owners run the PhotoPainter with the same driver, and another power pin. */
const struct epaper_panel epaper_waveshare_7in3e = {
	SPECTRA_PANEL(800, 480, SIX_INKS),
	.width_mm = 160, .height_mm = 96,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, SPECTRA_START(0x3f), SPECTRA_OFF_TIMING,
		 SPECTRA_BOOSTER1, SPECTRA_BOOSTER2(0x17, 0x49), SPECTRA_BOOSTER3,
		 EPAPER_SET(UC_FRAME_RATE, 0x03), SPECTRA_7IN3_FRAME,
		 EPAPER_SET(UC_VCOM_TIMING, 0x01), EPAPER_SET(UC_POWER_SAVING, 0x2f)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(UC_ON),
		.draw = PACKED_DRAW(SPECTRA_PLANE),
		.duration_ms = 20000,
	},
};

static const struct epaper_step small_spectra_init[] = {
	EPAPER_RESET_FOR(200), SPECTRA_SMALL_START(0x5f, 0x17, 400, 600),
	EPAPER_SET(UC_VCOM_TIMING, 0x01), EPAPER_DELAY(200),
	{}
};

static const struct epaper_step small_spectra_draw[] = {
	SPECTRA_PLANE, UC_ON, EPAPER_DELAY(200), SPECTRA_BOOSTER2(0x17, 0x27), EPAPER_DELAY(200),
	UC_DRAW_ARG(0x00), UC_OFF_ARG,
	{}
};

#define SMALL_SPECTRA									\
	SPECTRA_PANEL(400, 600, SIX_INKS), .init = small_spectra_init,			\
	.full[EPAPER_NORMAL] = { .draw = small_spectra_draw, .duration_ms = 25000 }

const struct epaper_panel epaper_waveshare_3in6e = {
	SMALL_SPECTRA, .width_mm = 51, .height_mm = 76,
};

const struct epaper_panel epaper_waveshare_4in0e = {
	SMALL_SPECTRA, .width_mm = 56, .height_mm = 85,
};
