// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's panels that take one plane of two or four bits a pixel. Values
 * are from its Python driver of the same name (commit 86aa993).
 */

#include "panels/packed_steps.h"

const struct epaper_panel epaper_waveshare_5in83 = {
	.name = "waveshare-5in83",
	UC8159_PANEL(600, 448, EPAPER_MONO, UC_50HZ, 0x1e, 0x28, 30000),
	.width_mm = 119, .height_mm = 88, .max_celsius = 50,
};

const struct epaper_panel epaper_waveshare_7in5bc = {
	.name = "waveshare-7in5bc",
	UC8159_PANEL(640, 384, EPAPER_MONO | BIT(EPAPER_YELLOW), UC_100HZ, 0x28, 0x15, 31000),
	.width_mm = 163, .height_mm = 98, .max_celsius = 40,
};

const struct epaper_panel epaper_waveshare_7in5b = {
	.name = "waveshare-7in5b",
	UC8159_PANEL(640, 384, EPAPER_MONO | BIT(EPAPER_RED), UC_100HZ, 0x28, 0x15, 31000),
	.width_mm = 163, .height_mm = 98, .max_celsius = 40,
};

const struct epaper_panel epaper_waveshare_5in65f = {
	.name = "waveshare-5in65f",
	ACEP_PANEL(600, 448, ACEP_START(3), ACEP_BOOSTER),
	.width_mm = 115, .height_mm = 86,
};

const struct epaper_panel epaper_waveshare_4in01f = {
	.name = "waveshare-4in01f",
	ACEP_PANEL(640, 400, EPAPER_SET(UC_PANEL_SETTING, 0x20 | UC_NORMAL, 0x00),
		   EPAPER_SET(UC_POWER_SETTING, 0x37, 0x00, 0x05, 0x05), ACEP_BOOSTER),
	.width_mm = 86, .height_mm = 54,
};

const struct epaper_panel epaper_waveshare_7in3f = {
	.name = "waveshare-7in3f",
	SEVEN_COLOUR_7IN3(0x3c, 0x1f, 0x22),
};

const struct epaper_panel epaper_waveshare_7in3e = {
	.name = "waveshare-7in3e",
	SPECTRA_PANEL(800, 480, SIX_INKS, EPAPER_SET(UC_POWER_SETTING, 0x3f),
		      EPAPER_SET(UC_BOOSTER, 0x6f, 0x1f, 0x17, 0x49),
		      EPAPER_SET(UC_FRAME_RATE, 0x03), EPAPER_SET(0x84, 0x01)),
	.width_mm = 160, .height_mm = 96,
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE(SPECTRA_PLANE, UC_ON, NEW_REFRESH(0x00), NEW_OFF),
		.duration_ms = 20000,
	},
};

const struct epaper_panel epaper_waveshare_2in13g = {
	.name = "waveshare-2in13g",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(UC_OFF, EPAPER_DELAY(100)),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.init = EPAPER_SEQUENCE
		(JD79661_START, EPAPER_SET(UC_BOOSTER, 0x05, 0x00, 0x3f, 0x0a, 0x25, 0x12, 0x1a),
		 EPAPER_SET(0xb5, 0x03), JD7966X_END),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE
			(UC_ON, FOUR_PLANE, NEW_REFRESH(0x00), UC_OFF, EPAPER_DELAY(100)),
		.duration_ms = 22000,
	},
};

const struct epaper_panel epaper_waveshare_3in0g = {
	.name = "waveshare-3in0g",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(NEW_OFF),
	.width = 168, .height = 400, .width_mm = 30, .height_mm = 70,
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
