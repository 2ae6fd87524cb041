// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's small black and white panels on Solomon controllers. Each
 * waveform follows its Python driver of the same name (commit 86aa993), or
 * GxEPD2 (de82887) where it says so.
 * Times are GxEPD2's measurements.
 */

#include "panels/steps/solomon.h"

#define PARTIAL_POWERING_OFF							\
	SSD_PARTIAL(SSD_SAME_BORDER, SSD_POWER_UP, SSD_BANK1,			\
		    SSD_RUN(SSD_MODE_2 | SSD_DRAW | SSD_OFF))

const struct epaper_panel epaper_waveshare_2in9 = {
	IL3820_PANEL(296, 0xa8),
	.width = 128, .width_mm = 29, .height_mm = 67,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, IL3820_FULL_TABLE),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 1700,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(IL3820_QUICK_TABLE),
		IL3820_PARTIAL(SSD_ON | SSD_DRAW),
		.duration_ms = 500,
	},
};

const struct epaper_panel epaper_waveshare_2in13 = {
	SSD_PANEL, EPAPER_TWO_COLOURS,
	.controller = &epaper_il3895,
	EPAPER_SIZE(122, 250, 24, 49),
	.borders = BIT(EPAPER_WHITE),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(200), SSD_GATES(250, 0x00),
		 EPAPER_SET(SSD_BOOSTER, 0xd7, 0xd6, 0x9d), EPAPER_SET(SSD_VCOM, 0xa8),
		 SSD_FRAME(0x1a, 0x08), EPAPER_SET(SSD_BORDER, 0x03), SSD_ROWS_DOWNWARDS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 30,
				      0x22, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x11,
				      0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
				      0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x00)),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 4000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(EPAPER_TABLE(SSD_WAVEFORM, 30, 0x18, [16] = 0x0f, 0x01)),
		.draw = EPAPER_SEQUENCE(SSD_BANK1, SSD_RUN(SSD_ON | SSD_DRAW), EPAPER_WAIT_REFRESH),
		.sync = EPAPER_SEQUENCE(SSD_BANK1),
		.stays_powered = true,
		.duration_ms = 400,
	},
};

/* Not in the init: reading the temperature loads the OTP's values over these. */
#define W2IN13_V2_START(border, vcom)	SSD1675_START(vcom, 0x30, 0x0a, border)

/* Rows count up, as Waveshare's downward count mirrors the picture. Partial follows GxEPD2. */
const struct epaper_panel epaper_waveshare_2in13_v2 = {
	SSD_OLD_MONO_PANEL,
	.controller = &epaper_il3897,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(EPAPER_RESET),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_RESTART, W2IN13_V2_START(SSD_CHOSEN_BORDER, 0x55), SSD1675_TABLE),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 1900,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W2IN13_V2_START(SSD_SAME_BORDER, 0x70), EPAPER_SET(SSD_VCOM, 0x26),
			 EPAPER_TABLE(SSD_WAVEFORM, 70,
				      [L70(1)] = 0x80,
				      [L70(2)] = 0x40,
				      [G70(0)] = 0x0a),
			 SSD_POWER_UP),
		SSD_PARTIAL(SSD_BANK1, SSD_RUN(SSD_DRAW)),
		.duration_ms = 300,
		.stays_powered = true,
	},
};

/* Normal follows GxEPD2. Later glass may store no partial waveform, so the host sends one. */
const struct epaper_panel epaper_waveshare_1in54_v2 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1681,
	EPAPER_SIZE(200, 200, 28, 28),
	.init = EPAPER_SEQUENCE(SSD_START(200)),
	.full[EPAPER_NORMAL] = {
		.setup = epaper_ssd_setup,
		.draw = epaper_ssd_draw_both_stored,
		.duration_ms = 2600,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(QUICK_TABLE(159, [G153(0)] = 0x0f, [G153(1)] = 0x01, 0x01,
				     [153] = 0x02, 0x17, 0x41, 0xb0, 0x32, 0x28),
			 LEVELS(0x02, 0xb0, 0x28), SWAP_BANKS, SSD_SAME_BORDER, SSD_POWER_UP),
		SSD_PARTIAL(SSD_BANK1, SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF)),
		.duration_ms = 800,
	},
};

const struct epaper_panel epaper_waveshare_2in13_v3 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1680,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(SSD_START(250), NARROW_GLASS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_CHOSEN_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 153,
				      [L153(0)] = 0x80, 0x4a, 0x40,
				      [L153(1)] = 0x40, 0x4a, 0x80,
				      [L153(2)] = 0x80, 0x4a, 0x40,
				      [L153(3)] = 0x40, 0x4a, 0x80,
				      [G153(0)] = 0x0f,
				      [G153(1)] = 0x0f, 0x00, 0x00, 0x0f, 0x00, 0x00, 0x02,
				      [G153(2)] = 0x0f,
				      [G153(3)] = 0x01,
				      [G153(12)] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22),
			 EPAPER_WAIT, LEVELS(0x22, 0x00, 0x36)),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 4100,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(QUICK_TABLE(153, QUICK_TIMES(0x14, 0)), EPAPER_WAIT,
			 LEVELS(0x22, 0x00, 0x36), SWAP_BANKS),
		PARTIAL_POWERING_OFF,
		.duration_ms = 800,
	},
};

/* Fast and partial follow GxEPD2. Waveshare's fast flow sends a parameter as a command. */
const struct epaper_panel epaper_waveshare_2in13_v4 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1680,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(SSD_START(250), NARROW_GLASS),
	.full[EPAPER_NORMAL] = {
		.setup = epaper_ssd_setup,
		.draw = epaper_ssd_draw_stored,
		.duration_ms = 4000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER),
		.draw = EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, DRAW_AS_IF(100)),
		.duration_ms = 1700,
	},
	.partial = { PARTIAL_STORED(SSD_BANK1), .duration_ms = 500 },
};

/* Normal follows GxEPD2. Waveshare's window is a row too long, which is not copied. */
const struct epaper_panel epaper_waveshare_2in66 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1680,
	EPAPER_SIZE(152, 296, 31, 60),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART, EPAPER_DELAY(10), SSD_ROWS_DOWNWARDS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_GATES(296, 0x00), NARROW_GLASS, SSD_CHOSEN_BORDER, EPAPER_TEMPERATURE,
			 SSD_RUN_MEASURING(SSD_ON | SSD_MODE_2), EPAPER_WAIT),
		.draw = epaper_ssd_draw_both_stored,
		.duration_ms = 3900,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(NARROW_GLASS,
			 QUICK_TABLE(159, QUICK_TIMES(0x0a, 2),
				     [153] = 0x22, 0x17, 0x41, 0xb0, 0x32, 0x36),
			 SWAP_BANKS, SSD_SAME_BORDER),
		SSD_PARTIAL(EPAPER_SET(SSD_UPDATE_STEPS, SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF),
			    SSD_BANK1, EPAPER_DO(SSD_ACTIVATE)),
		.duration_ms = 800,
	},
};

/* Partial follows GxEPD2. */
const struct epaper_panel epaper_waveshare_2in7_v2 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1680,
	EPAPER_SIZE(176, 264, 38, 57),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART, SSD_ROWS_DOWNWARDS),
	.full[EPAPER_NORMAL] = {
		.setup = epaper_ssd_setup,
		.draw = epaper_ssd_draw_stored,
		.duration_ms = 6000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, MEASURE_THEN_LOAD_AS_IF(100)),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 1700,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(SSD_BLOCKS, SSD_GATES(264, 0x00), GREY_BORDER,
			 EPAPER_SET(SSD_VCOM, 0x1c), EPAPER_SET(SSD_END_OPTION, 0x22),
			 SSD_DRIVE(0x17, 0x41, 0x00, 0x32),
			 EPAPER_TABLE(SSD_WAVEFORM, 159,
				      [L153(0)] = 0x40, 0x48, 0x80,
				      [L153(1)] = 0x08, 0x48, 0x10,
				      [L153(2)] = 0x02, 0x48, 0x04,
				      [L153(3)] = 0x20, 0x48, 0x01,
				      [G153(0)] = 0x0a, 0x19, 0x00, 0x03, 0x08,
				      [G153(1)] = 0x14, 0x01, 0x00, 0x14, 0x01, 0x00, 0x03,
				      [G153(2)] = 0x0a, 0x03, 0x00, 0x08, 0x19,
				      [G153(3)] = 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
				      [G153(12)] = 0x22, 0x22, 0x22, 0x22, 0x22, 0x22,
				      [153] = 0x22, 0x17, 0x41, 0x00, 0x32, 0x1c)),
		.draw = epaper_ssd_draw_greys,
		.duration_ms = 6000,
	},
	.partial = { PARTIAL_STORED(SSD_BANK1), .duration_ms = 500 },
};

const struct epaper_panel epaper_waveshare_2in9_v2 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1680,
	EPAPER_SIZE(128, 296, 29, 67),
	.init = EPAPER_SEQUENCE(SSD_START(296), NARROW_GLASS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_CHOSEN_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 153,
				      [L153(0)] = 0x80, 0x66, [L153(0) + 8] = 0x40,
				      [L153(1)] = 0x10, 0x66, [L153(1) + 8] = 0x20,
				      [L153(2)] = 0x80, 0x66, [L153(2) + 8] = 0x40,
				      [L153(3)] = 0x10, 0x66, [L153(3) + 8] = 0x20,
				      [G153(0)] = 0x14, 0x08, 0x00, 0x00, 0x00, 0x00, 0x02,
				      [G153(1)] = 0x0a, 0x0a, 0x00, 0x0a, 0x0a, 0x00, 0x01,
				      [G153(8)] = 0x14, 0x08, 0x00, 0x01, 0x00, 0x00, 0x01,
				      [G153(9)] = 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
				      [G153(12)] = 0x44, 0x44, 0x44, 0x44, 0x44, 0x44),
			 EPAPER_WAIT, LEVELS(0x22, 0x00, 0x36)),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 4100,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(SSD_CHOSEN_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 153,
				      [L153(0)] = 0x90,
				      [L153(1)] = 0x60,
				      [L153(2)] = 0x90,
				      [L153(3)] = 0x60,
				      [G153(0)] = 0x19, 0x19,
				      [G153(12)] = 0x24, 0x42, 0x22, 0x22, 0x23, 0x32),
			 EPAPER_WAIT, LEVELS(0x22, 0xae, 0x38)),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 1500,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(GREY_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 153,
				      [L153(0)] = 0x00, 0x60,
				      [L153(1)] = 0x20, 0x60, 0x10,
				      [L153(2)] = 0x28, 0x60, 0x14,
				      [L153(3)] = 0x2a, 0x60, 0x15,
				      [L153(4)] = 0x00, 0x90,
				      [G153(0)] = 0x00, 0x02, 0x00, 0x05, 0x14,
				      [G153(1)] = 0x1e, 0x1e, 0x00, 0x00, 0x00, 0x00, 0x01,
				      [G153(2)] = 0x00, 0x02, 0x00, 0x05, 0x14,
				      [G153(12)] = 0x24, 0x22, 0x22, 0x22, 0x23, 0x32),
			 EPAPER_WAIT, LEVELS(0x22, 0xae, 0x28)),
		.draw = epaper_ssd_draw_greys,
		.duration_ms = 4000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(QUICK_TABLE(153, QUICK_TIMES(0x0a, 1)), EPAPER_WAIT,
			 LEVELS(0x22, 0xb0, 0x36), SWAP_BANKS),
		PARTIAL_POWERING_OFF,
		.duration_ms = 800,
	},
};

const struct epaper_panel epaper_waveshare_4in2_v2 = {
	SSD_MONO_PANEL,
	.controller = &epaper_ssd1683,
	EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART, SSD_ROWS_DOWNWARDS),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(NO_OLD_PICTURE, SSD_CHOSEN_BORDER, EPAPER_TEMPERATURE),
		.draw = EPAPER_SEQUENCE(SSD_BANK1, SSD_BANK2, SSD_DRAW_STORED),
		.duration_ms = 4000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(NO_OLD_PICTURE, SSD_CHOSEN_BORDER, LOAD_AS_IF(110)),
		.draw = EPAPER_SEQUENCE(SSD_BANK1, SSD_BANK2, SSD_DRAW_LOADED),
		.duration_ms = 1500,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(BOTH_BANKS, GREY_BORDER,
			 EPAPER_SET(SSD_BOOSTER, 0x8b, 0x9c, 0xa4, 0x0f),
			 EPAPER_TABLE(SSD_WAVEFORM, 227,
				      0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01,
				      0x05, 0x0a, 0x01, 0x0a, 0x01, 0x01, 0x01,
				      0x05, 0x08, 0x03, 0x02, 0x04, 0x01, 0x01,
				      0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x0a, 0x1b, 0x0f, 0x03, 0x01, 0x01,
				      0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
				      0x05, 0x48, 0x03, 0x82, 0x84, 0x01, 0x01,
				      0x01, 0x84, 0x84, 0x82, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x0a, 0x1b, 0x8f, 0x03, 0x01, 0x01,
				      0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
				      0x05, 0x48, 0x83, 0x82, 0x04, 0x01, 0x01,
				      0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x8a, 0x1b, 0x8f, 0x03, 0x01, 0x01,
				      0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
				      0x05, 0x48, 0x83, 0x02, 0x04, 0x01, 0x01,
				      0x01, 0x04, 0x04, 0x02, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x8a, 0x9b, 0x8f, 0x03, 0x01, 0x01,
				      0x05, 0x4a, 0x01, 0x8a, 0x01, 0x01, 0x01,
				      0x05, 0x48, 0x03, 0x42, 0x04, 0x01, 0x01,
				      0x01, 0x04, 0x04, 0x42, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x01, 0x00, 0x00, 0x00, 0x00, 0x01, 0x01,
				      0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
				      0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
				      0x02, 0x00, 0x00),
			 LEVELS(0x07, 0xa8, 0x30)),
		.draw = EPAPER_SEQUENCE
			(SSD_PLANE(SSD_WRITE_BANK1, [EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1),
			 SSD_PLANE(SSD_WRITE_BANK2, [EPAPER_WHITE] = 1, [EPAPER_LIGHT_GREY] = 1),
			 SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH),
		.duration_ms = 6000,
	},
	.partial = { PARTIAL_STORED(BOTH_BANKS, SSD_BANK1), .duration_ms = 400 },
};
