// SPDX-License-Identifier: GPL-2.0-only
/* Pimoroni's Inky boards of four to seven colours; values from its inky library (07035b3). */

#include "panels/packed_steps.h"

const struct epaper_panel epaper_inky_impression_5in7 = {
	.name = "inky-impression-5in7",
	ACEP_PANEL(600, 448, ACEP_START(3), EPAPER_SET(UC8159_FLASH_ACCESS, 0)),
	.width_mm = 115, .height_mm = 86,
};

const struct epaper_panel epaper_inky_impression_4in = {
	.name = "inky-impression-4in",
	ACEP_PANEL(640, 400, ACEP_START(2), EPAPER_SET(UC8159_FLASH_ACCESS, 0)),
	.width_mm = 86, .height_mm = 54,
};

const struct epaper_panel epaper_inky_impression_7in3 = {
	.name = "inky-impression-7in3",
	SEVEN_COLOUR_7IN3(0x02, 0x16, 0x25),
};

#define INKY_SPECTRA(sources, gates, booster, ms, ...)				\
	SPECTRA_PANEL(sources, gates, SIX_INKS, EPAPER_SET(UC_POWER_SETTING, 0x3f), \
		      EPAPER_SET(UC_BOOSTER, 0x6f, 0x1f, 0x17, 0x17),		\
		      EPAPER_SET(UC_FRAME_RATE, 0x08), EPAPER_SET(UC_VCOM, 0x01)), \
	.full[EPAPER_NORMAL] = {						\
		.draw = EPAPER_SEQUENCE(SPECTRA_PLANE, UC_ON,			\
					EPAPER_SET(UC_BOOSTER, 0x6f, 0x1f, 0x17, booster), \
					NEW_REFRESH(0x00), __VA_ARGS__),	\
		.duration_ms = ms,						\
	}

const struct epaper_panel epaper_inky_impression_7in3_spectra = {
	.name = "inky-impression-7in3-spectra",
	INKY_SPECTRA(800, 480, 0x49, 32000, NEW_OFF, EPAPER_SET(UC_PANEL_SETTING, 0x4f, 0x6e)),
	.width_mm = 160, .height_mm = 96,
};

const struct epaper_panel epaper_inky_impression_4in_spectra = {
	.name = "inky-impression-4in-spectra",
	INKY_SPECTRA(400, 600, 0x47, 40000, NEW_OFF),
	.width_mm = 56, .height_mm = 85,
};

static const struct epaper_step inky_four_colour_draw[] = {
	FOUR_PLANE, UC_ON, NEW_REFRESH(0x00), NEW_OFF,
	{}
};

const struct epaper_panel epaper_inky_phat_4colour = {
	.name = "inky-phat-4colour",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(NEW_OFF),
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.init = EPAPER_SEQUENCE
		(JD79661_START, EPAPER_SET(UC_BOOSTER, 0x0f, 0x0a, 0x2f, 0x25, 0x22, 0x2e, 0x21),
		 EPAPER_SET(0xb6, 0x6f), JD7966X_END),
	.full[EPAPER_NORMAL] = { .draw = inky_four_colour_draw, .duration_ms = 22000 },
};

const struct epaper_panel epaper_inky_what_4colour = {
	.name = "inky-what-4colour",
	FOUR_COLOUR_PANEL, UC_PANEL_OFF_BY(NEW_OFF),
	.width = 400, .height = 300, .width_mm = 85, .height_mm = 64,
	.init = EPAPER_SEQUENCE
		(JD7966X_START, EPAPER_SET(UC_BOOSTER, 0x0d, 0x12, 0x24, 0x25, 0x12, 0x29, 0x10),
		 UC_WIDE_SIZE(400, 300), EPAPER_SET(0xae, 0xcf), EPAPER_SET(0xb0, 0x13),
		 EPAPER_SET(0xbd, 0x07), EPAPER_SET(0xbe, 0xfe), JD7966X_END),
	.full[EPAPER_NORMAL] = { .draw = inky_four_colour_draw, .duration_ms = 40000 },
};
