// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pimoroni's Inky boards of four to seven colours. Values and order are those
 * of its inky library (commit 07035b3). That pauses for 300 ms before every
 * command on the Spectra and four-colour boards; Waveshare's drivers for the
 * same chips do not.
 */

#include "panels/packed_steps.h"

#define INKY_RESET(pause_ms)	EPAPER_RESET, EPAPER_DELAY(pause_ms)

#define INKY_ACEP(sources, gates, resolution)						\
	ACEP_PANEL(sources, gates),							\
	.init = EPAPER_SEQUENCE(INKY_RESET(200), UC_WIDE_SIZE(sources, gates),		\
				ACEP_START(resolution, 0x08, 0x23)),			\
	.full[EPAPER_NORMAL].setup = EPAPER_SEQUENCE					\
		(EPAPER_SET(UC_FRAME_RATE, UC_50HZ), EPAPER_SET(UC_SENSOR, 0x00),	\
		 PACKED_BORDER, EPAPER_SET(UC8159_FLASH_ACCESS, 0),			\
		 EPAPER_SET(UC_POWER_SAVING, 0xaa), EPAPER_SET(UC_POWER_OFF_TIMING, 0x00))

const struct epaper_panel epaper_inky_impression_5in7 = {
	.name = "inky-impression-5in7",
	INKY_ACEP(600, 448, 3),
	.width_mm = 115, .height_mm = 86,
};

const struct epaper_panel epaper_inky_impression_4in = {
	.name = "inky-impression-4in",
	INKY_ACEP(640, 400, 2),
	.width_mm = 86, .height_mm = 54,
};

const struct epaper_panel epaper_inky_impression_7in3 = {
	.name = "inky-impression-7in3",
	SEVEN_COLOUR_7IN3,
	.init = EPAPER_SEQUENCE(INKY_RESET(100), EPAPER_RESET,
				SEVEN_COLOUR_START(0x02, 0x16, 0x25)),
};

#define INKY_SPECTRA(sources, gates, ms, ...)						\
	SPECTRA_PANEL(sources, gates, SIX_INKS),					\
	.init = EPAPER_SEQUENCE								\
		(INKY_RESET(630), SPECTRA_START(0x3f), SPECTRA_BOOSTER1, SPECTRA_BOOSTER3, \
		 SPECTRA_BOOSTER2(0x17, 0x17), SPECTRA_OFF_TIMING,			\
		 EPAPER_SET(UC_TCON, 0x02, 0x00), EPAPER_SET(UC_FRAME_RATE, 0x08),	\
		 EPAPER_SET(UC_DATA_INTERVAL, 0x3f), UC_WIDE_SIZE(sources, gates),	\
		 EPAPER_SET(UC_POWER_SAVING, 0x2f), EPAPER_SET(UC_VCOM, 0x01)),		\
	.full[EPAPER_NORMAL] = {							\
		.draw = EPAPER_SEQUENCE(SPECTRA_PLANE, UC_ON, __VA_ARGS__),		\
		.duration_ms = ms,							\
	}

/* The newer glass needs the last write. No other driver makes it, so its pauses stay. */
const struct epaper_panel epaper_inky_impression_7in3_spectra = {
	.name = "inky-impression-7in3-spectra",
	INKY_SPECTRA(800, 480, 32000, SPECTRA_BOOSTER2(0x17, 0x49), NEW_REFRESH(0x00), NEW_OFF,
		     EPAPER_DELAY(300), EPAPER_SET(UC_PANEL_SETTING, 0x4f, 0x6e),
		     EPAPER_DELAY(300)),
	.width_mm = 160, .height_mm = 96,
};

/* Waveshare's drivers for glass of this size make these two pauses as well. */
const struct epaper_panel epaper_inky_impression_4in_spectra = {
	.name = "inky-impression-4in-spectra",
	INKY_SPECTRA(400, 600, 40000, EPAPER_DELAY(200), SPECTRA_BOOSTER2(0x17, 0x47),
		     EPAPER_DELAY(200), NEW_REFRESH(0x00), NEW_OFF),
	.width_mm = 56, .height_mm = 85,
};

const struct epaper_panel epaper_inky_phat_4colour = {
	.name = "inky-phat-4colour",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(NEW_OFF),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.init = EPAPER_SEQUENCE
		(INKY_RESET(330), JD79661_START(0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
		 EPAPER_SET(0xb6, 0x6f), EPAPER_SET(0xb4, 0xd0), JD79661_END),
	.full[EPAPER_NORMAL] = { .draw = NEW_DRAW(FOUR_PLANE), .duration_ms = 22000 },
};

const struct epaper_panel epaper_inky_what_4colour = {
	.name = "inky-what-4colour",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(NEW_OFF),
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.init = EPAPER_SEQUENCE
		(INKY_RESET(330), JD7966X_START,
		 EPAPER_SET(UC_BOOSTER, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10),
		 EPAPER_SET(UC_FRAME_RATE, 0x08), EPAPER_SET(UC_DATA_INTERVAL, 0x37),
		 UC_WIDE_SIZE(400, 300), EPAPER_SET(0xae, 0xcf), EPAPER_SET(0xb0, 0x13),
		 EPAPER_SET(0xbd, 0x07), EPAPER_SET(0xbe, 0xfe), EPAPER_SET(0xe9, 0x01)),
	.full[EPAPER_NORMAL] = { .draw = NEW_DRAW(FOUR_PLANE), .duration_ms = 40000 },
};
