// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pimoroni's Inky boards of four to seven colours. Values and order are those
 * of its inky library (commit 07035b3). That pauses for 300 ms before every
 * command on the Spectra and four-colour boards; Waveshare's drivers for the
 * same chips do not.
 */

#include "panels/steps/packed.h"

#define INKY_ACEP(sources, gates, resolution)						\
	ACEP_PANEL(sources, gates),							\
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(200), UC_WIDE_SIZE(sources, gates),		\
				ACEP_START(resolution, 0x08, 0x23)),			\
	.full[EPAPER_NORMAL].setup = EPAPER_SEQUENCE					\
		(EPAPER_SET(UC_FRAME_RATE, UC_50HZ), EPAPER_SET(UC_SENSOR, 0x00),	\
		 PACKED_BORDER, EPAPER_SET(UC8159_FLASH_ACCESS, 0),			\
		 EPAPER_SET(UC_POWER_SAVING, 0xaa), EPAPER_SET(UC_POWER_OFF_TIMING, 0x00))

const struct epaper_panel epaper_inky_impression_5in7 = {
	INKY_ACEP(600, 448, 3),
	.width_mm = 115, .height_mm = 86,
};

const struct epaper_panel epaper_inky_impression_4in = {
	INKY_ACEP(640, 400, 2),
	.width_mm = 86, .height_mm = 54,
};

const struct epaper_panel epaper_inky_impression_7in3 = {
	SEVEN_COLOUR_7IN3,
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(100), EPAPER_RESET,
				SEVEN_COLOUR_START(0x02, 0x16, 0x25)),
};

#define INKY_SPECTRA(sources, gates, ms, ...)						\
	SPECTRA_PANEL(sources, gates, SIX_INKS),					\
	.init = EPAPER_SEQUENCE								\
		(EPAPER_RESET_FOR(630), SPECTRA_SMALL_START(0x5f, 0x17, sources, gates), \
		 EPAPER_SET(UC_VCOM, 0x01)),						\
	.full[EPAPER_NORMAL] = {							\
		.draw = EPAPER_SEQUENCE(SPECTRA_PLANE, UC_ON, __VA_ARGS__),		\
		.duration_ms = ms,							\
	}

/* The newer glass needs the last write. No other driver makes it, so its pauses stay. */
const struct epaper_panel epaper_inky_impression_7in3_spectra = {
	INKY_SPECTRA(800, 480, 32000, SPECTRA_BOOSTER2(0x17, 0x49), UC_DRAW_ARG(0x00), UC_OFF_ARG,
		     EPAPER_DELAY(300), EPAPER_SET(UC_PANEL_SETTING, 0x4f, 0x6e),
		     EPAPER_DELAY(300)),
	.width_mm = 160, .height_mm = 96,
};

/* Waveshare's drivers for glass of this size make these two pauses as well. */
const struct epaper_panel epaper_inky_impression_4in_spectra = {
	INKY_SPECTRA(400, 600, 40000, EPAPER_DELAY(200), SPECTRA_BOOSTER2(0x17, 0x47),
		     EPAPER_DELAY(200), UC_DRAW_ARG(0x00), UC_OFF_ARG),
	.width_mm = 56, .height_mm = 85,
};

const struct epaper_panel epaper_inky_phat_4colour = {
	FOUR_COLOUR_PANEL,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(330), JD7966X_START, JD7966X_STRONG(128, 250)),
	.full[EPAPER_NORMAL] = { .draw = PACKED_DRAW(FOUR_PLANE), .duration_ms = 22000 },
};

const struct epaper_panel epaper_inky_what_4colour = {
	FOUR_COLOUR_PANEL,
	EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(330), JD79668_START),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE(FOUR_PLANE, UC_ON_FOR(100), UC_DRAW_ARG(0x00), UC_OFF_ARG),
		.duration_ms = 40000,
	},
};

/* From inky_ssd2683.py (commit fe9abe8). No other driver is recorded, so its pauses stay. */
#define PAUSED(...)	__VA_ARGS__, EPAPER_DELAY(300)

const struct epaper_panel epaper_inky_what_4colour_ssd2683 = {
	PACKED_PANEL, FOUR_COLOURS(ssd2683),
	EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(330), PAUSED(EPAPER_SET(UC_PANEL_SETTING, 0x2f, 0x69)),
		 PAUSED(EPAPER_SET(UC_BOOSTER, 0x0f, 0x8b, 0x9c, 0x96)),
		 PAUSED(EPAPER_SET(UC_POWER_SETTING, 0x07, 0xf0)),
		 PAUSED(EPAPER_SET(UC_DATA_INTERVAL, 0x37)), PAUSED(UC_WIDE_SIZE(400, 300)),
		 PAUSED(EPAPER_SET(0x62, 0x64, 0x53)), PAUSED(FROM_FIRST_LINES),
		 PAUSED(EPAPER_SET(UC_FRAME_RATE, 0x08)), PAUSED(EPAPER_SET(0xe9, 0x01))),
	UC_NORMAL_AS(EPAPER_SEQUENCE(PAUSED(FOUR_PLANE), UC_DRAW_ARG(0x00), UC_OFF_ARG), 40000,
		     UC_ON_FOR(300)),
};
