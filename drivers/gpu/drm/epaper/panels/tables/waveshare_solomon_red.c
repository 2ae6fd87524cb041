// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's small three-colour panels on Solomon controllers. Each waveform
 * follows its Python driver of the same name (commit 86aa993), or GxEPD2
 * (de82887) where it says so. Times are GxEPD2's, for glass of the same size.
 */

#include "panels/steps/solomon.h"

/* These drivers leave command 22 at its reset value, which runs the stored waveform. */
static const struct epaper_step draw_as_reset[] = {
	SSD_COLOUR_PLANES, EPAPER_MEASURING_AS_RESET(SSD_UPDATE_STEPS), EPAPER_DO(SSD_ACTIVATE),
	EPAPER_WAIT_REFRESH,
	{}
};

const struct epaper_panel epaper_waveshare_1in54b_v2 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1681,
	EPAPER_SIZE(200, 200, 28, 28),
	.init = EPAPER_SEQUENCE(SSD_START(200)),
	SSD_STORED(epaper_ssd_draw_colours, 14000),
};

/* This follows GxEPD2, which chooses the sensor where Waveshare leaves it to the reset value. */
const struct epaper_panel epaper_waveshare_2in13b_v4 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(SSD_START(250), NARROW_GLASS),
	SSD_STORED(epaper_ssd_draw_colours, 15000),
};

const struct epaper_panel epaper_waveshare_2in15b = {
	SSD_RED_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(160, 296, 26, 48),
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(10), SSD_RESTART, EPAPER_DELAY(10),
				SSD_ROWS_DOWNWARDS),
	SSD_STORED(draw_as_reset, 18000),
};

const struct epaper_panel epaper_waveshare_2in66b = {
	SSD_RED_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(152, 296, 31, 60),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, SSD_RESTART, EPAPER_DELAY(10), SSD_ROWS_DOWNWARDS, NARROW_GLASS),
	SSD_STORED(draw_as_reset, 18000),
};

/* Waveshare sends the number of gates with command 00, which the chip lacks; that is left out. */
const struct epaper_panel epaper_waveshare_2in7b_v2 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(176, 264, 38, 57),
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(200), SSD_RESTART, SSD_ROWS_DOWNWARDS),
	SSD_STORED(draw_as_reset, 18000),
};

const struct epaper_panel epaper_waveshare_2in9b_v4 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(128, 296, 29, 67),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD_GATES(296, 0x00), SSD_ROWS_DOWNWARDS, SSD_CHOSEN_BORDER, NARROW_GLASS,
			 EPAPER_TEMPERATURE),
		.draw = epaper_ssd_draw_colours,
		.duration_ms = 27000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE
			(MEASURE_THEN_LOAD_AS_IF(90), SSD_GATES(296, 0x00), SSD_ROWS_DOWNWARDS,
			 SSD_CHOSEN_BORDER, NARROW_GLASS),
		.draw = EPAPER_SEQUENCE(SSD_COLOUR_PLANES, SSD_DRAW_LOADED),
		.duration_ms = 15000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(SSD_GATES(296, 0x00), SSD_ROWS_DOWNWARDS, SSD_SAME_BORDER, NARROW_GLASS,
			 EPAPER_TEMPERATURE, SSD_RUN_MEASURING(SSD_ON), EPAPER_WAIT),
		SSD_PARTIAL(SSD_BANK1, SSD_RUN(SSD_LOAD_OTP | SSD_MODE_2 | SSD_DRAW)),
		.duration_ms = 1500, .stays_powered = true, .mono_only = true, .unproven = true,
	},
};

/* The version with the SSD1683. Both of Waveshare's drivers send it the same traffic. */
const struct epaper_panel epaper_waveshare_4in2b_v2 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1683,
	EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART, SSD_ROWS_DOWNWARDS),
	SSD_STORED(epaper_ssd_draw_colours, 25000),
};
