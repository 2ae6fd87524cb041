// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's panels on the SSD1677. Each waveform follows its Python driver of
 * the same name (commit 86aa993), or GxEPD2 (de82887) where it says so, but
 * always fills the RAM from its first row. Times are Waveshare's or GxEPD2's.
 */

#include "panels/steps/solomon.h"

#define FILL_BANKS(pause_ms)								\
	EPAPER_SET(SSD_FILL_BANK2, SSD_FILL_ONES), EPAPER_WAIT, EPAPER_DELAY(pause_ms),	\
	EPAPER_SET(SSD_FILL_BANK1, SSD_FILL_ONES), EPAPER_WAIT, EPAPER_DELAY(pause_ms)
#define MODE_2_POWERING_OFF	SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF)
#define PARTIAL_STORED_OFF(ms, ...)							\
	.partial = {									\
		.setup = epaper_ssd_partial_setup, .duration_ms = ms,			\
		SSD_PARTIAL(SSD_BANK1,							\
			    SSD_RUN_MEASURING(SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF)), \
		__VA_ARGS__								\
	}
#define DRAW_STORED_AS_IS								\
	SSD_RUN(SSD_ON | SSD_LOAD_OTP | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH
#define AS_IF(celsius) \
	EPAPER_SET(SSD_SENSOR, SSD_SENSOR_INTERNAL), EPAPER_SET(SSD_WRITE_TEMPERATURE, celsius)

#define W3IN7_START(...)								\
	SSD_GATES(480, 0x00), SSD_DRIVE(0x00, 0x41, 0xa8, 0x32), SSD_ROWS_DOWNWARDS,	\
	EPAPER_SET(SSD_BOOSTER, 0xae, 0xc7, 0xc3, 0xc0, 0xc0), EPAPER_SET(SSD_VCOM, 0x44), \
	EPAPER_TABLE(SSD_OTP_SELECTION, 10, __VA_ARGS__)
#define W3IN7_MONO_START \
	W3IN7_START(0x00, 0xff, 0xff, 0xff, 0xff, 0x4f, 0xff, 0xff, 0xff, 0xff)

/* Normal follows GxEPD2: Waveshare's driver has only four greys and quick refreshes. */
const struct epaper_panel epaper_waveshare_3in7 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	EPAPER_SIZE(280, 480, 47, 81),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART, EPAPER_DELAY(10)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(W3IN7_MONO_START, SSD_CHOSEN_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 105,
				      [L105(0)] = 0x2a, 0x05,
				      [L105(1)] = 0x05, 0x2a,
				      [L105(2)] = 0x2a, 0x15,
				      [L105(3)] = 0x05, 0x0a,
				      [G105(0)] = 0x00, 0x02, 0x03, 0x0a,
				      [G105(1)] = 0x02, 0x06, 0x0a, 0x05,
				      [G105(10)] = 0x22, 0x22, 0x22, 0x22, 0x22)),
		.draw = EPAPER_SEQUENCE
			(SSD_BANK2, SSD_BANK1, SSD_POWER_UP, MODE_2_POWERING_OFF,
			 EPAPER_WAIT_REFRESH),
		.duration_ms = 1500,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE(FILL_BANKS(0), W3IN7_START(0x00), GREY_BORDER),
		.draw = EPAPER_SEQUENCE
			(SSD_PLANE(SSD_WRITE_BANK1, [EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1),
			 SSD_PLANE(SSD_WRITE_BANK2, [EPAPER_WHITE] = 1, [EPAPER_LIGHT_GREY] = 1),
			 EPAPER_TABLE(SSD_WAVEFORM, 105,
				      [L105(0)] = 0x2a, 0x06, 0x15,
				      [L105(1)] = 0x28, 0x06, 0x14,
				      [L105(2)] = 0x20, 0x06, 0x10,
				      [L105(3)] = 0x14, 0x06, 0x28,
				      [G105(0)] = 0x00, 0x02, 0x02, 0x0a,
				      [G105(1)] = 0x00, 0x00, 0x08, 0x08, 0x02,
				      [G105(2)] = 0x00, 0x02, 0x02, 0x0a,
				      [G105(10)] = 0x22, 0x22, 0x22, 0x22, 0x22),
			 SSD_DRAW_LOADED),
		.duration_ms = 3000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(W3IN7_MONO_START),
		SSD_PARTIAL(SSD_BANK1, SSD1677_QUICK_TABLE, SSD_POWER_UP, MODE_2_POWERING_OFF),
		.duration_ms = 800,
	},
};

/* Fast follows EPD_3in97.c: the Python driver overwrites the temperature that it has just set. */
const struct epaper_panel epaper_waveshare_3in97 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	.gates_reversed = true,
	EPAPER_SIZE(800, 480, 86, 52),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, SSD_RESTART, EPAPER_DELAY(10), SSD1677_START(0x80, 480, 0x02)),
	SSD_STORED(epaper_ssd_draw_stored, 4000),
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, AS_IF(106)),
		.draw = EPAPER_SEQUENCE(SSD_BANK1, DRAW_STORED_AS_IS),
		.duration_ms = 1900,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE(GREY_BORDER, AS_IF(90)),
		.draw = EPAPER_SEQUENCE(SSD_GREY_PLANES, DRAW_STORED_AS_IS),
		.duration_ms = 4000,
	},
	PARTIAL_STORED_OFF(700),
};

/* Two panels share these greys, but for the frames in three phases. */
#define LOAD_GREYS(phase_0b, phase_0c, phase_2b)					\
	GREY_BORDER,									\
	EPAPER_TABLE(SSD_WAVEFORM, 105,							\
		     [L105(0)] = 0x80, 0x48, 0x4a, 0x22,				\
		     [L105(1)] = 0x0a, 0x48, 0x68,					\
		     [L105(2)] = 0x88, 0x48, 0x60,					\
		     [L105(3)] = 0xa8, 0x48, 0x45,					\
		     [G105(0)] = 0x07, phase_0b, phase_0c, 0x02,			\
		     [G105(1)] = 0x05, 0x01, 0x05, 0x01, 0x02,				\
		     [G105(2)] = 0x08, phase_2b, 0x01, 0x04, 0x04,			\
		     [G105(3)] = 0x00, 0x02, 0x00, 0x02, 0x01,				\
		     [G105(9)] = 0x00, 0x00, 0x00, 0x00, 0x01,				\
		     [G105(10)] = 0x22, 0x22, 0x22, 0x22, 0x22),			\
	SSD_VOLTAGES(0x17, 0x41, 0xa8, 0x32, 0x30)

/* All but grey follow GxEPD2, whose refreshes do not depend on a bank that sleep has lost. */
const struct epaper_panel epaper_waveshare_4in26 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	.gates_reversed = true,
	EPAPER_SIZE(800, 480, 93, 56),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, SSD_RESTART, EPAPER_DELAY(10), SSD1677_START(0x80, 480, 0x02)),
	.full[EPAPER_NORMAL] = {
		.setup = epaper_ssd_setup,
		.draw = EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, NO_OLD_PICTURE, SSD_DRAW_STORED),
		.duration_ms = 4000,
	},
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER),
		.draw = EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, NO_OLD_PICTURE, DRAW_AS_IF(90)),
		.duration_ms = 1600,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE(LOAD_GREYS(0x1e, 0x1c, 0x01)),
		.draw = epaper_ssd_draw_greys,
		.duration_ms = 6000,
	},
	.partial = { PARTIAL_STORED(SSD_BANK1, BOTH_BANKS), .duration_ms = 600 },
};

const struct epaper_panel epaper_waveshare_5in0 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	.gates_reversed = true,
	EPAPER_SIZE(960, 552, 110, 63),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, SSD_RESTART, SSD1677_START(0x80, 552, 0x02)),
	SSD_STORED(epaper_ssd_draw_stored, 4000),
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, AS_IF(106)),
		.draw = EPAPER_SEQUENCE(SSD_BANK1, DRAW_STORED_AS_IS),
		.duration_ms = 1900,
	},
	PARTIAL_STORED_OFF(700),
};

/* Waveshare has it scan more gates than the glass has. */
#define W7IN5_HD(steps, ms)								\
	SSD1677_PANEL, EPAPER_SIZE(880, 528, 163, 98),					\
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(400), SSD_RESTART, EPAPER_DELAY(200),	\
				FILL_BANKS(200), SSD1677_START(0x40, 688, 0x00)),	\
	.full[EPAPER_NORMAL] = {							\
		.setup = EPAPER_SEQUENCE(SSD1677_LOAD_STORED, EPAPER_DELAY(200)),	\
		.draw = steps, .duration_ms = ms,					\
	}

const struct epaper_panel epaper_waveshare_7in5_hd = {
	W7IN5_HD(epaper_ssd_draw_stored, 5000), EPAPER_TWO_COLOURS,
};

const struct epaper_panel epaper_waveshare_7in5b_hd = {
	W7IN5_HD(EPAPER_SEQUENCE(SSD_COLOUR_PLANES, SSD_DRAW_LOADED), 25000),
	EPAPER_THREE_COLOURS(EPAPER_RED),
};

#define W13IN3										\
	SSD1677_PANEL, EPAPER_SIZE(960, 680, 276, 195),					\
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(20), SSD_RESTART, EPAPER_DELAY(20),	\
				SSD1677_START(0x80, 680, 0x00))

const struct epaper_panel epaper_waveshare_13in3k = {
	W13IN3, EPAPER_TWO_COLOURS,
	SSD_STORED(epaper_ssd_draw_stored, 5000),
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE(LOAD_GREYS(0x23, 0x17, 0x02), EPAPER_DELAY(20)),
		.draw = epaper_ssd_draw_greys,
		.duration_ms = 6000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_TABLE(SSD_WAVEFORM, 105,
				      [L105(0)] = 0x15,
				      [L105(1)] = 0x2a, 0x88,
				      [L105(2)] = 0x15, 0x44,
				      [L105(3)] = 0x00, 0x08,
				      [G105(0)] = 0x00, 0x01, 0x01, 0x01,
				      [G105(1)] = 0x0a, 0x00, 0x05,
				      [G105(9)] = 0x00, 0x00, 0x00, 0x01, 0x01,
				      [G105(10)] = 0x22, 0x22, 0x22, 0x22, 0x22),
			 SSD_VOLTAGES(0x17, 0x41, 0xa8, 0x32, 0x18), SWAP_BANKS, SSD_SAME_BORDER,
			 SSD_POWER_UP),
		SSD_PARTIAL(SSD_BANK1, MODE_2_POWERING_OFF),
		.duration_ms = 800,
	},
};

const struct epaper_panel epaper_waveshare_13in3b = {
	W13IN3, EPAPER_THREE_COLOURS(EPAPER_RED),
	SSD_STORED(epaper_ssd_draw_colours, 22000),
	PARTIAL_STORED_OFF(2000, .mono_only = true, .unproven = true),
};
