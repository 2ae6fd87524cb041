// SPDX-License-Identifier: GPL-2.0-only
/* The panels whose datasheets we have, in the order of Good Display's samples and flow charts. */

#include "panels/steps/packed.h"
#include "panels/steps/solomon.h"

/* Values and waveforms from Good Display's Arduino sample for this panel (2019-10-16). */
const struct epaper_panel epaper_gdeh0154d27 = {
	IL3820_PANEL(200, 0x77),
	.width = 200, .width_mm = 28, .height_mm = 28,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_CHOSEN_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x66, 0x66, 0x44, 0x66, 0xaa, 0x11, 0x80, 0x08, 0x11, 0x18,
				      0x81, 0x18, 0x11, 0x88, 0x11, 0x88, 0x11, 0x88, 0x00, 0x00,
				      0xff, 0xff, 0xff, 0xff, 0x5f, 0xaf, 0xff, 0xff, 0x2f)),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 3600,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x10, 0x18, 0x18, 0x28, 0x18, 0x18, 0x18, 0x18, 0x08,
				      [20] = 0x13, 0x11, 0x22, 0x63, 0x11),
			 SSD_POWER_UP),
		IL3820_PARTIAL(SSD_DRAW),
		.duration_ms = 400,
	},
};

/*
 * No sample for this panel is known. The values are its datasheet's, in the
 * order of Good Display's sample for the GDEH029D57LT. The partial waveform
 * and its voltages are from the sample for the GDEH029D56LT, which is other
 * glass.
 */
const struct epaper_panel epaper_gdeh0213d30lt = {
	SSD_PANEL,
	.controller = &epaper_il3897,
	EPAPER_SIZE(104, 212, 23, 48),
	.inks = EPAPER_MONO,
	.min_celsius = -25, .max_celsius = 25,
	SSD_BORDERS(EPAPER_MONO, 0x00, 0x01),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, SSD_RESTART, SSD_BLOCKS,
		 EPAPER_SET(SSD_ACVCOM, 0x04, 0x63),
		 EPAPER_SET(SSD_BOOSTER, 0x8e, 0x8c, 0x86, 0x3f),
		 SSD_GATES(212, 0x00), SSD_FRAME(0x0f, 0x0c), SSD_ROWS_DOWNWARDS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_CHOSEN_BORDER, EPAPER_TEMPERATURE,
			 EPAPER_SET(SSD_RAM_OPTIONS, SSD_BANK2_AS_ZERO)),
		.draw = EPAPER_SEQUENCE
			(SSD_BANK1, SSD_RUN_MEASURING(SSD_CLOCK_ON | SSD_CLOCK_OFF), EPAPER_WAIT,
			 SSD_DRAW_LOADED),
		/* The only figure is for -25 C. */
		.duration_ms = 49000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(SSD_VOLTAGES(0x17, 0x41, 0x00, 0x32, 0x26),
			 /* As many lines to a frame as the sample's 296 gates and 1. */
			 SSD_FRAME(297 - 212, 0x08),
			 EPAPER_TABLE(SSD_WAVEFORM, 70,
				      [L70(0)] = 0x00, 0x40,
				      [L70(1)] = 0x80, 0x80,
				      [L70(2)] = 0x40, 0x40,
				      [L70(3)] = 0x00, 0x80,
				      [G70(0)] = 0x14, 0x00, 0x00, 0x00, 0x02,
				      [G70(1)] = 0x04)),
		SSD_PARTIAL(SSD_SAME_BORDER, SSD_BANK1, SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW)),
		.stays_powered = true,
		.duration_ms = 1500,
		.unproven = true,
	},
};

static const struct epaper_step gdeh037z01_setup[] = {
	UC_ON_MEASURING, STORED_COLOURS, EPAPER_SET(UC_SIZE, 240, UC_BE16(416)),
	EPAPER_BORDER(UC_DATA_INTERVAL, 0x03, 0x07),
	{}
};

/*
 * No sample for this panel is known. The values are from Good Display's sample
 * for the GDEW0371Z80, with the booster at this datasheet's default. The
 * datasheet allows bursts, though it advises deselecting after each byte
 * against noise. That would be 25,000 SPI messages a picture.
 */
const struct epaper_panel epaper_gdeh037z01 = {
	UC_PANEL,
	.controller = &epaper_ht0001,
	EPAPER_SIZE(240, 416, 47, 82),
	.plane_bits = 1,
	EPAPER_THREE_COLOURS(EPAPER_RED),
	LONG_BORDERS(EPAPER_RED),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, USUAL_BOOSTER),
	.full[EPAPER_NORMAL] = {
		.setup = gdeh037z01_setup,
		.draw = EPAPER_SEQUENCE(PLANES, UC_DRAW, UC_OFF),
		.duration_ms = 20000,
	},
	.partial = {
		.setup = gdeh037z01_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(PLANES, UC_DRAW), UC_OFF),
		.duration_ms = 20000,
		.unproven = true,
	},
};

#define GDEW042C37_OFF	EPAPER_SET(UC_DATA_INTERVAL, 0xf7), UC_OFF

static const struct epaper_step gdew042c37_setup[] = {
	UC_ON_MEASURING, STORED_COLOURS, UC_WIDE_SIZE(400, 300), SHORT_BORDER,
	{}
};

/*
 * From the flow charts in Good Display's edition of the datasheet, section 8-2,
 * which float the border before powering off. The datasheet has the window, but
 * GxEPD2 found that it distorts the red sibling.
 */
const struct epaper_panel epaper_gdew042c37 = {
	UC_PANEL_OFF_BY(GDEW042C37_OFF),
	UC8176_COLOUR_GLASS(EPAPER_YELLOW),
	SHORT_BORDERS(EPAPER_YELLOW),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET, USUAL_BOOSTER),
	.full[EPAPER_NORMAL] = {
		.setup = gdew042c37_setup,
		.draw = EPAPER_SEQUENCE(PLANES, UC_DRAW, GDEW042C37_OFF),
		.duration_ms = 15800,
	},
	.partial = {
		.setup = gdew042c37_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(PLANES, UC_DRAW), GDEW042C37_OFF),
		.duration_ms = 15800,
		.unproven = true,
	},
};

static const struct epaper_step gdew075t8_setup[] = {
	UC8159_SETUP(UC_50HZ, 0x1e, 0x28), UC_ON,
	{}
};

/* From Good Display's Arduino sample for this panel (2019-11-26). */
const struct epaper_panel epaper_gdew075t8 = {
	UC8159_PANEL(640, 384, EPAPER_MONO),
	.width_mm = 163, .height_mm = 98, .max_celsius = 50,
	.init = EPAPER_SEQUENCE(EPAPER_RESET, UC8159_START),
	.full[EPAPER_NORMAL] = {
		.setup = gdew075t8_setup,
		.draw = EPAPER_SEQUENCE(UC8159_PLANE, UC_DRAW, UC_OFF),
		.duration_ms = 5000,
	},
	/* The window commands are in no datasheet of this chip; GxEPD2 uses them. */
	.partial = {
		.setup = gdew075t8_setup,
		.draw = EPAPER_SEQUENCE(UC_IN_WINDOW(UC8159_PLANE, UC_DRAW), UC_OFF),
		.duration_ms = 5000,
		.unproven = true,
	},
};
