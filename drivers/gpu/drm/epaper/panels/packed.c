// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels that take one plane of two or four bits a pixel. Values are from
 * Waveshare's Python driver of the same name (commit 86aa993), or from
 * Pimoroni's inky library (commit 07035b3), unless said otherwise. The colour
 * chips have no public datasheet, so their own commands have no names.
 */

#include "panels/ultrachip_steps.h"

#define FOUR_INKS	(EPAPER_MONO | BIT(EPAPER_RED) | BIT(EPAPER_YELLOW))
#define SIX_INKS	(FOUR_INKS | BIT(EPAPER_GREEN) | BIT(EPAPER_BLUE))
#define SEVEN_INKS	(SIX_INKS | BIT(EPAPER_ORANGE))

/* Each ink's code, moved @shift bits up. Black is 0 in all of them. */
#define UC8159_CODES(shift) \
	[EPAPER_WHITE] = 3 << (shift), [EPAPER_RED] = 4 << (shift), [EPAPER_YELLOW] = 4 << (shift)
#define ACEP_CODES(shift) \
	[EPAPER_WHITE] = 1 << (shift), [EPAPER_GREEN] = 2 << (shift), \
	[EPAPER_BLUE] = 3 << (shift), [EPAPER_RED] = 4 << (shift), \
	[EPAPER_YELLOW] = 5 << (shift), [EPAPER_ORANGE] = 6 << (shift)
#define UC8159_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, UC8159_CODES(0))
#define ACEP_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, ACEP_CODES(0))
#define FOUR_CODES \
	[EPAPER_WHITE] = 1, [EPAPER_YELLOW] = 2, [EPAPER_RED] = 3
#define FOUR_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, FOUR_CODES)
#define SPECTRA_PLANE	EPAPER_PLANE(UC_WRITE_PLANE1, FOUR_CODES, [EPAPER_BLUE] = 5, \
				     [EPAPER_GREEN] = 6)

static const struct epaper_step uc8159_setup[] = {
	EPAPER_TEMPERATURE, EPAPER_BORDER(UC_DATA_INTERVAL, 0x17),
	{}
};

/* This leaves the waveform flash awake: a reset would not wake it again. */
#define UC8159_PANEL(sources, gates, ink_set, rate, vcom, booster, ms)		\
	UC_PANEL, EPAPER_SLOW_GLASS,							\
	.controller = &epaper_uc8159,						\
	.width = sources, .height = gates,					\
	.inks = ink_set,							\
	.plane_bits = 4,							\
	.borders = (ink_set) | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { UC8159_CODES(5), [EPAPER_BORDER_FLOATING] = 0xe0 },		\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET,							\
		 EPAPER_SET(UC_POWER_SETTING, 0x37, 0x00),			\
		 EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(3) | UC_NORMAL, 0x08), \
		 EPAPER_SET(UC_FRAME_RATE, rate),				\
		 EPAPER_SET(UC_VCOM, vcom),					\
		 EPAPER_SET(UC_BOOSTER, 0xc7, 0xcc, booster),			\
		 EPAPER_SET(UC_TCON, 0x22),					\
		 EPAPER_SET(UC8159_FLASH_ACCESS, 0),				\
		 UC_WIDE_SIZE(sources, gates),					\
		 EPAPER_SET(UC8159_FLASH_MODE, 0x03)),				\
	.full[EPAPER_NORMAL] = {						\
		.setup = uc8159_setup,						\
		.draw = EPAPER_SEQUENCE(UC8159_PLANE, UC_DRAW, UC_OFF),		\
		.duration_ms = ms,						\
	}

/* From Good Display's Arduino sample for this panel (2019-11-26). */
const struct epaper_panel epaper_gdew075t8 = {
	.name = "gdew075t8",
	UC8159_PANEL(640, 384, EPAPER_MONO, UC_50HZ, 0x1e, 0x28, 5000),
	.width_mm = 163, .height_mm = 98, .max_celsius = 50,
	/* The window commands are in no datasheet of this chip; GxEPD2 uses them. */
	.partial = {
		.setup = uc8159_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(UC8159_PLANE, UC_DRAW), UC_OFF),
		.duration_ms = 5000,
		.unproven = true,
	},
};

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

#define ACEP_PANEL(sources, gates, ...)						\
	UC_PANEL, EPAPER_SLOW_GLASS,							\
	.controller = &epaper_acep,						\
	.width = sources, .height = gates,					\
	.inks = SEVEN_INKS,							\
	.plane_bits = 4,							\
	.min_celsius = 15, .max_celsius = 35,					\
	.borders = SEVEN_INKS,							\
	.border = { ACEP_CODES(5) },						\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET, __VA_ARGS__,					\
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x00),				\
		 EPAPER_SET(UC_SENSOR, 0x00),					\
		 EPAPER_SET(UC_TCON, 0x22),					\
		 UC_WIDE_SIZE(sources, gates),					\
		 EPAPER_SET(UC_POWER_SAVING, 0xaa), EPAPER_DELAY(100)),		\
	.full[EPAPER_NORMAL] = {						\
		.draw = EPAPER_SEQUENCE(EPAPER_BORDER(UC_DATA_INTERVAL, 0x17),	\
					ACEP_PLANE, UC_DRAW, UC_OFF),		\
		.duration_ms = 35000,						\
	}

#define ACEP_START(resolution)							\
	EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(resolution) | 0x20 | UC_NORMAL, 0x08), \
	EPAPER_SET(UC_POWER_SETTING, 0x37, 0x00, 0x23, 0x23),			\
	EPAPER_SET(UC_FRAME_RATE, UC_50HZ)
#define ACEP_BOOSTER	EPAPER_SET(UC_BOOSTER, 0xc7, 0xc7, 0x1d)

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

/* On the newer chips, these two commands take a parameter. No other border is known. */
#define NEW_REFRESH(byte)	EPAPER_SET(UC_REFRESH, byte), EPAPER_WAIT_REFRESH
#define NEW_OFF			EPAPER_SET(UC_POWER_OFF, 0x00), EPAPER_WAIT

#define SPECTRA_PANEL(sources, gates, ink_set, ...)				\
	UC_PANEL_OFF_BY(NEW_OFF), EPAPER_SLOW_GLASS,					\
	.controller = &epaper_spectra,						\
	.width = sources, .height = gates,					\
	.inks = ink_set,							\
	.plane_bits = 4,							\
	.min_celsius = 15, .max_celsius = 35,					\
	.borders = BIT(EPAPER_WHITE),						\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET, EPAPER_WAIT, EPAPER_DELAY(30),			\
		 EPAPER_SET(0xaa, 0x49, 0x55, 0x20, 0x08, 0x09, 0x18),		\
		 EPAPER_SET(UC_PANEL_SETTING, 0x5f, 0x69),			\
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x00, 0x54, 0x00, 0x44),	\
		 EPAPER_SET(0x05, 0x40, 0x1f, 0x1f, 0x2c),			\
		 EPAPER_SET(0x08, 0x6f, 0x1f, 0x1f, 0x22),			\
		 EPAPER_SET(UC_DATA_INTERVAL, 0x3f),				\
		 EPAPER_SET(UC_TCON, 0x02, 0x00),				\
		 UC_WIDE_SIZE(sources, gates),					\
		 EPAPER_SET(UC_POWER_SAVING, 0x2f), __VA_ARGS__)

#define SEVEN_COLOUR_7IN3(rate, ...)						\
	SPECTRA_PANEL(800, 480, SEVEN_INKS,					\
		      EPAPER_SET(UC_POWER_SETTING, 0x3f, 0x00, 0x32, 0x2a, 0x0e, 0x2a), \
		      EPAPER_SET(UC_BOOSTER, 0x6f, 0x1f, __VA_ARGS__),		\
		      EPAPER_SET(0x13, 0x00, 0x04), EPAPER_SET(UC_FRAME_RATE, rate), \
		      EPAPER_SET(UC_SENSOR, 0x00), EPAPER_SET(UC_VCOM, 0x1e),	\
		      EPAPER_SET(0x84, 0x00), EPAPER_SET(0x86, 0x00),		\
		      EPAPER_SET(UC_CASCADE, 0x00), EPAPER_SET(0xe6, 0x00)),	\
	.width_mm = 160, .height_mm = 96,					\
	.full[EPAPER_NORMAL] = {						\
		.draw = EPAPER_SEQUENCE(ACEP_PLANE, UC_ON, NEW_REFRESH(0x00), NEW_OFF), \
		.duration_ms = 39000,						\
	}

const struct epaper_panel epaper_waveshare_7in3f = {
	.name = "waveshare-7in3f",
	SEVEN_COLOUR_7IN3(0x3c, 0x1f, 0x22),
};

const struct epaper_panel epaper_inky_impression_7in3 = {
	.name = "inky-impression-7in3",
	SEVEN_COLOUR_7IN3(0x02, 0x16, 0x25),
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

#define FOUR_COLOUR_PANEL							\
	EPAPER_SLOW_GLASS,								\
	.controller = &epaper_jd7966x,						\
	.inks = FOUR_INKS,							\
	.plane_bits = 2,							\
	.min_celsius = 0, .max_celsius = 40,					\
	.borders = BIT(EPAPER_WHITE)

#define JD7966X_START								\
	EPAPER_RESET, EPAPER_SET(0x4d, 0x78), EPAPER_SET(UC_PANEL_SETTING, UC_NORMAL, 0x29), \
	EPAPER_SET(UC_DATA_INTERVAL, 0x37)
#define JD7966X_END	EPAPER_SET(0xe9, 0x01), EPAPER_SET(UC_FRAME_RATE, 0x08)
#define JD79661_START								\
	JD7966X_START, EPAPER_SET(UC_POWER_SETTING, 0x07, 0x00),		\
	EPAPER_SET(UC_POWER_OFF_TIMING, 0x10, 0x54, 0x44), EPAPER_SET(UC_TCON, 0x02, 0x02), \
	UC_WIDE_SIZE(128, 250), EPAPER_SET(0xe7, 0x1c), EPAPER_SET(UC_POWER_SAVING, 0x22), \
	EPAPER_SET(0xb4, 0xd0)

static const struct epaper_step inky_four_colour_draw[] = {
	FOUR_PLANE, UC_ON, NEW_REFRESH(0x00), NEW_OFF,
	{}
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
