// SPDX-License-Identifier: GPL-2.0-only
/* Panels on the IL3820 and the IL3897, which mostly take their waveforms from the host. */

#include "panels/solomon_steps.h"

#define IL3820_PANEL(gates, vcom)						\
	SSD_PANEL,								\
	.controller = &epaper_il3820,						\
	.height = gates,							\
	.inks = EPAPER_MONO,							\
	.min_celsius = 0, .max_celsius = 50,					\
	.borders = EPAPER_MONO | BIT(EPAPER_BORDER_FLOATING),			\
	.border = { [EPAPER_BLACK] = 0x30, [EPAPER_WHITE] = 0x33,		\
		    [EPAPER_BORDER_FLOATING] = IL3820_BORDER_FLOATING },	\
	.init = EPAPER_SEQUENCE							\
		(EPAPER_RESET,							\
		 EPAPER_SET(SSD_DRIVER_OUTPUT, SSD_LE16((gates) - 1), 0x00),	\
		 EPAPER_SET(SSD_BOOSTER, 0xd7, 0xd6, 0x9d),			\
		 EPAPER_SET(SSD_VCOM, vcom),					\
		 EPAPER_SET(SSD_DUMMY_LINES, 0x1a),				\
		 EPAPER_SET(SSD_LINE_WIDTH, 0x08),				\
		 EPAPER_SET(SSD_DATA_ENTRY, SSD_X_UP | SSD_Y_UP))

static const struct epaper_step draw_full[] = {
	SSD_CHOSEN_BORDER, SSD_MONO_PLANE(SSD_WRITE_BANK1), SSD_DRAW_LOADED,
	{}
};

static const struct epaper_step il3820_draw_partial[] = {
	/* Good Display's 0x01 would whiten a black border. */
	EPAPER_SET(SSD_BORDER, IL3820_BORDER_FLOATING),
	SSD_MONO_PLANE(SSD_WRITE_BANK1),
	SSD_RUN(SSD_ON | SSD_DRAW), EPAPER_WAIT_REFRESH,
	{}
};

/* One command writes both banks, which change roles at every refresh. */
static const struct epaper_step il3820_sync[] = { SSD_MONO_PLANE(SSD_WRITE_BANK1), {} };

/* Values and waveforms from Good Display's Arduino sample for this panel (2019-10-16). */
const struct epaper_panel epaper_gdeh0154d27 = {
	.name = "gdeh0154d27",
	IL3820_PANEL(200, 0x77),
	.width = 200, .width_mm = 28, .height_mm = 28,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x66, 0x66, 0x44, 0x66, 0xaa, 0x11, 0x80, 0x08, 0x11, 0x18,
				      0x81, 0x18, 0x11, 0x88, 0x11, 0x88, 0x11, 0x88, 0x00, 0x00,
				      0xff, 0xff, 0xff, 0xff, 0x5f, 0xaf, 0xff, 0xff, 0x2f)),
		.draw = draw_full,
		.duration_ms = 3600,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x10, 0x18, 0x18, 0x28, 0x18, 0x18, 0x18, 0x18, 0x08,
				      [20] = 0x13, 0x11, 0x22, 0x63, 0x11)),
		.draw = il3820_draw_partial,
		.sync = il3820_sync,
		.duration_ms = 400,
		.stays_powered = true,
	},
};

/* From Waveshare's epd2in9.py. */
const struct epaper_panel epaper_waveshare_2in9 = {
	.name = "waveshare-2in9",
	IL3820_PANEL(296, 0xa8),
	.width = 128, .width_mm = 29, .height_mm = 67,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30, 0x50, 0xaa, 0x55, 0xaa, 0x11,
				      [20] = 0xff, 0xff, 0x1f)),
		.draw = draw_full,
		.duration_ms = 1700,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30, 0x10, 0x18, 0x18, 0x08, 0x18, 0x18, 0x08,
				      [20] = 0x13, 0x14, 0x44, 0x12)),
		.draw = il3820_draw_partial,
		.sync = il3820_sync,
		.duration_ms = 500,
		.stays_powered = true,
	},
};

/*
 * No sample for this panel is known. The values are its datasheet's, in the
 * order of Good Display's sample for the GDEH029D57LT. The partial waveform
 * and its voltages are from the sample for the GDEH029D56LT, which is other
 * glass.
 */
const struct epaper_panel epaper_gdeh0213d30lt = {
	.name = "gdeh0213d30lt",
	SSD_PANEL,
	.controller = &epaper_il3897,
	.width = 104, .height = 212, .width_mm = 23, .height_mm = 48,
	.inks = EPAPER_MONO,
	.min_celsius = -25, .max_celsius = 25,
	SSD_BORDERS(EPAPER_MONO, 0x00, 0x01),
	.init = EPAPER_SEQUENCE
		(SSD_START(212, 0x00), SSD_BLOCKS,
		 EPAPER_SET(SSD_ACVCOM, 0x04, 0x63),
		 EPAPER_SET(SSD_BOOSTER, 0x8e, 0x8c, 0x86, 0x3f),
		 EPAPER_SET(SSD_DUMMY_LINES, 0x0f),
		 EPAPER_SET(SSD_LINE_WIDTH, 0x0c)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(SSD_RAM_OPTIONS, SSD_BANK2_AS_ZERO),
			 SSD_RUN_MEASURING(SSD_CLOCK_ON | SSD_CLOCK_OFF), EPAPER_WAIT),
		.draw = draw_full,
		/* The only figure is for -25 C. */
		.duration_ms = 49000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(SSD_VOLTAGES(0x17, 0x41, 0x00, 0x32, 0x26),
			 /* As many lines to a frame as the sample's 296 gates and 1. */
			 EPAPER_SET(SSD_DUMMY_LINES, 297 - 212),
			 EPAPER_SET(SSD_LINE_WIDTH, 0x08),
			 EPAPER_TABLE(SSD_WAVEFORM, 70,
				      [L70(0)] = 0x00, 0x40,
				      [L70(1)] = 0x80, 0x80,
				      [L70(2)] = 0x40, 0x40,
				      [L70(3)] = 0x00, 0x80,
				      [G70(0)] = 0x14, 0x00, 0x00, 0x00, 0x02,
				      [G70(1)] = 0x04)),
		SSD_PARTIAL_LOADED,
		.duration_ms = 1500,
		.unproven = true,
	},
};

/* Not in the init: reading the temperature loads the OTP's values over these. */
#define W2IN13_V2_DRIVE(vcom)							\
	SSD_VOLTAGES(0x15, 0x41, 0xa8, 0x32, vcom),				\
	EPAPER_SET(SSD_DUMMY_LINES, 0x30), EPAPER_SET(SSD_LINE_WIDTH, 0x0a)

/* From Waveshare's epd2in13_V2.py, but counting rows up, which does not mirror the picture. */
const struct epaper_panel epaper_waveshare_2in13_v2 = {
	.name = "waveshare-2in13-v2",
	SSD_PANEL,
	.controller = &epaper_il3897,
	.width = 122, .height = 250, .width_mm = 24, .height_mm = 49,
	.inks = EPAPER_MONO,
	.min_celsius = 0, .max_celsius = 50,
	SSD_BORDERS(EPAPER_MONO, 0x00, 0x03),
	.init = EPAPER_SEQUENCE(SSD_START(250, 0x00), SSD_BLOCKS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(W2IN13_V2_DRIVE(0x55),
			 EPAPER_TABLE(SSD_WAVEFORM, 70,
				      [L70(0)] = 0x80, 0x60, 0x40,
				      [L70(1)] = 0x10, 0x60, 0x20,
				      [L70(2)] = 0x80, 0x60, 0x40,
				      [L70(3)] = 0x10, 0x60, 0x20,
				      [G70(0)] = 0x03, 0x03, 0x00, 0x00, 0x02,
				      [G70(1)] = 0x09, 0x09, 0x00, 0x00, 0x02,
				      [G70(2)] = 0x03, 0x03, 0x00, 0x00, 0x02)),
		.draw = draw_full,
		.duration_ms = 1900,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W2IN13_V2_DRIVE(0x26),
			 EPAPER_TABLE(SSD_WAVEFORM, 70,
				      [L70(1)] = 0x80,
				      [L70(2)] = 0x40,
				      [G70(0)] = 0x0a)),
		SSD_PARTIAL_LOADED,
		.duration_ms = 300,
	},
};
