// SPDX-License-Identifier: GPL-2.0-only
/*
 * Good Display's and DKE's glass on Solomon controllers. Values, order and times
 * are those of GxEPD2's class for the model (commit de82887).
 */

#include "panels/steps/solomon.h"

#define RESTART(pause_ms)	EPAPER_RESET, SSD_RESTART, EPAPER_DELAY(pause_ms)
#define START(gates)		RESTART(10), SSD_GATES(gates, 0x00), SSD_ROWS_DOWNWARDS
#define POWER_UP_LOADING	SSD_RUN_MEASURING(SSD_ON | SSD_MODE_2), EPAPER_WAIT

static const struct epaper_step start_200[] = { START(200), {} };
static const struct epaper_step start_narrow_296[] = { START(296), NARROW_GLASS, {} };
static const struct epaper_step draw_fast[] = { SSD_BANK2, SSD_BANK1, DRAW_AS_IF(100), {} };
static const struct epaper_step choose_border[] = { SSD_CHOSEN_BORDER, {} };

static const struct epaper_step draw_partial[] = {
	SSD_BANK1, MODE_2_STORED, EPAPER_WAIT_REFRESH,
	{}
};

#define FAST(steps, ms) \
	.full[EPAPER_FAST] = { .setup = choose_border, .draw = steps, .duration_ms = ms }
#define PARTIAL(ms)									\
	.partial = {									\
		.setup = epaper_ssd_partial_setup, .draw = draw_partial, .sync = epaper_ssd_sync, \
		.restorable = true, .stays_powered = true, .duration_ms = ms,		\
	}

const struct epaper_panel epaper_gdep015oc1 = {
	IL3820_PANEL(200, 0x9b),
	.width = 200, .width_mm = 28, .height_mm = 28,
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, IL3820_FULL_TABLE, SSD_POWER_UP),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 1700,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(IL3820_QUICK_TABLE, SSD_POWER_UP),
		IL3820_PARTIAL(SSD_DRAW),
		.duration_ms = 400,
	},
};

const struct epaper_panel epaper_depg0150bn = {
	SSD_MONO_PANEL, .controller = &epaper_ssd1681,
	EPAPER_SIZE(200, 200, 27, 27),
	.init = start_200,
	SSD_STORED(EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, POWER_UP_LOADING, SSD_DRAW_STORED), 4000),
	.partial = {
		.setup = epaper_ssd_partial_setup,
		SSD_PARTIAL(SSD_BANK1,
			    QUICK_TABLE(153, [G153(0)] = 0x0f, [G153(0) + 6] = 0x01, 0x01, 0x01),
			    POWER_UP_LOADING, MODE_2_STORED),
		.duration_ms = 800, .stays_powered = true,
	},
};

const struct epaper_panel epaper_gdey0154d67 = {
	SSD_MONO_PANEL, .controller = &epaper_ssd1681,
	EPAPER_SIZE(200, 200, 28, 28),
	.init = start_200,
	SSD_STORED(epaper_ssd_draw_both_stored, 2600), FAST(draw_fast, 2000), PARTIAL(500),
};

#define B73_START(...)	SSD1675_START(0x50, 0x2c, 0x0b, __VA_ARGS__)
#define B73_QUICK_START(border)								\
	B73_START(border), EPAPER_SET(SSD_VCOM, 0x26),					\
	EPAPER_TABLE(SSD_WAVEFORM, 100,							\
		     [L105(0)] = 0x40,							\
		     [L105(1)] = 0x80,							\
		     [L105(2)] = 0x40,							\
		     [L105(3)] = 0x80,							\
		     [G105(0)] = 0x0a),							\
	SSD_POWER_UP

const struct epaper_panel epaper_gdeh0213b73 = {
	SSD_OLD_MONO_PANEL, .controller = &epaper_ssd1675b,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(EPAPER_RESET),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(B73_QUICK_START(SSD_CHOSEN_BORDER)),
		.draw = EPAPER_SEQUENCE
			(SSD_PLANE(SSD_WRITE_BANK2, [EPAPER_BLACK] = 1, [EPAPER_WHITE] = 1),
			 SSD_BANK1, B73_START(SSD_CHOSEN_BORDER), SSD1675B_TABLE, SSD_DRAW_LOADED),
		.duration_ms = 4000,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(B73_QUICK_START(SSD_SAME_BORDER)),
		SSD_PARTIAL(SSD_BANK1, SSD_RUN(SSD_ON | SSD_DRAW)),
		.duration_ms = 300, .stays_powered = true,
	},
};

const struct epaper_panel epaper_gdem0213b74 = {
	SSD_MONO_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(122, 250, 24, 49),
	.init = EPAPER_SEQUENCE(START(250), NARROW_GLASS),
	SSD_STORED(epaper_ssd_draw_both_stored, 3600), PARTIAL(500),
};

static const struct epaper_step t90_setup[] = {
	SSD_CHOSEN_BORDER, EPAPER_TEMPERATURE, POWER_UP_LOADING,
	{}
};

const struct epaper_panel epaper_gdey0266t90 = {
	SSD_MONO_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(152, 296, 31, 60),
	.init = start_narrow_296,
	.full[EPAPER_NORMAL] = {
		.setup = t90_setup, .draw = epaper_ssd_draw_both_stored, .duration_ms = 3600,
	},
	.full[EPAPER_FAST] = { .setup = t90_setup, .draw = draw_fast, .duration_ms = 1700 },
	.partial = { PARTIAL_STORED(SSD_BANK1, POWER_UP_LOADING), .duration_ms = 500 },
};

#define GLASS_2IN9(kind) \
	kind, .controller = &epaper_ssd1680, EPAPER_SIZE(128, 296, 29, 67), .init = start_narrow_296

const struct epaper_panel epaper_depg0290bs = {
	GLASS_2IN9(SSD_MONO_PANEL),
	SSD_STORED(epaper_ssd_draw_both_stored, 4000),
	.partial = {
		.setup = EPAPER_SEQUENCE(SSD_SAME_BORDER),
		SSD_PARTIAL(SSD_BANK1, QUICK_TABLE(153, QUICK_TIMES(0x0a, 2)),
			    SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW)),
		.duration_ms = 750, .stays_powered = true,
	},
};

const struct epaper_panel epaper_gdem029t94 = {
	GLASS_2IN9(SSD_MONO_PANEL),
	SSD_STORED(epaper_ssd_draw_both_stored, 3200), PARTIAL(500),
};

const struct epaper_panel epaper_gdey029t94 = {
	GLASS_2IN9(SSD_MONO_PANEL),
	SSD_STORED(epaper_ssd_draw_both_stored, 3200), FAST(draw_fast, 1750), PARTIAL(500),
};

/* The short waveform is the only full one that was recorded. */
#define T71H_FULL									\
	{										\
		.setup = choose_border, .duration_ms = 2000,				\
		.draw = EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, NO_OLD_PICTURE,		\
					LOAD_AS_IF(110, 0), SSD_DRAW_LOADED),		\
	}

const struct epaper_panel epaper_gdey029t71h = {
	SSD_MONO_PANEL, .controller = &epaper_ssd1685,
	EPAPER_SIZE(168, 384, 29, 67), .first_source = 8,
	.init = EPAPER_SEQUENCE(START(384), EPAPER_SET(SSD_SENSOR, SSD_SENSOR_INTERNAL),
				BOTH_BANKS),
	.full = { [EPAPER_NORMAL] = T71H_FULL, [EPAPER_FAST] = T71H_FULL },
	.partial = {
		.setup = EPAPER_SEQUENCE(SSD_SAME_BORDER),
		SSD_PARTIAL(SSD_BANK1, BOTH_BANKS,
			    SSD_RUN(SSD_ON | SSD_LOAD_OTP | SSD_MODE_2 | SSD_DRAW)),
		.duration_ms = 400, .stays_powered = true,
	},
};

const struct epaper_panel epaper_gdem0397t81 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	EPAPER_SIZE(800, 480, 86, 52), .gates_reversed = true,
	.init = EPAPER_SEQUENCE(RESTART(10), SSD1677_START(0x80, 480, 0x02)),
	SSD_STORED(EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, NO_OLD_PICTURE, SSD_DRAW_STORED), 4000),
	FAST(EPAPER_SEQUENCE(SSD_BANK2, SSD_BANK1, NO_OLD_PICTURE, DRAW_AS_IF(106)), 1900),
	.partial = { PARTIAL_STORED(SSD_BANK1, BOTH_BANKS), .duration_ms = 500 },
};

const struct epaper_panel epaper_gdem102t91 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	EPAPER_SIZE(960, 640, 215, 143),
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(5), SSD_RESTART, EPAPER_DELAY(15),
				SSD1677_START(0xff, 640, 0x00)),
	SSD_STORED(epaper_ssd_draw_both_stored, 5500), PARTIAL(800),
};

/* GxEPD2 borrows the partial waveform from other glass. */
const struct epaper_panel epaper_gdeh116t91 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	EPAPER_SIZE(960, 640, 245, 163),
	.init = EPAPER_SEQUENCE(RESTART(10), SSD1677_START(0x40, 640, 0x00)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(SSD1677_LOAD_STORED, SSD_POWER_UP),
		.draw = epaper_ssd_draw_both_stored,
		.duration_ms = 6200,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(SSD1677_LOAD_STORED),
		SSD_PARTIAL(SSD_BANK1, SSD1677_QUICK_TABLE, SSD_POWER_UP,
			    SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW)),
		.duration_ms = 700, .stays_powered = true, .unproven = true,
	},
};

const struct epaper_panel epaper_gdem133t91 = {
	SSD1677_PANEL, EPAPER_TWO_COLOURS,
	EPAPER_SIZE(960, 680, 276, 195),
	.init = EPAPER_SEQUENCE(RESTART(15), SSD1677_START(0x80, 680, 0x00)),
	SSD_STORED(epaper_ssd_draw_both_stored, 4500), PARTIAL(600),
};

const struct epaper_panel epaper_gdeh0154z90 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1681,
	EPAPER_SIZE(200, 200, 28, 28),
	.init = start_200,
	SSD_STORED(epaper_ssd_draw_colours, 14000),
};

const struct epaper_panel epaper_gdey0266z90 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1680,
	EPAPER_SIZE(152, 296, 31, 60),
	.init = start_narrow_296,
	SSD_STORED(epaper_ssd_draw_colours, 18000),
};

const struct epaper_panel epaper_gdem029c90 = {
	GLASS_2IN9(SSD_RED_PANEL),
	SSD_STORED(epaper_ssd_draw_colours, 27000),
};

const struct epaper_panel epaper_gdey042z98 = {
	SSD_RED_PANEL, .controller = &epaper_ssd1683,
	EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE(START(300)),
	SSD_STORED(epaper_ssd_draw_colours, 25000),
	FAST(EPAPER_SEQUENCE(SSD_COLOUR_PLANES, LOAD_AS_IF(90, 0), SSD_DRAW_LOADED), 16000),
	SSD_MONO_ONLY(SSD_RUN(SSD_ON | SSD_LOAD_OTP | SSD_MODE_2 | SSD_DRAW), 1500),
};

const struct epaper_panel epaper_gdeh075z90 = {
	SSD1677_PANEL, EPAPER_THREE_COLOURS(EPAPER_RED),
	EPAPER_SIZE(880, 528, 163, 98),
	.init = EPAPER_SEQUENCE(RESTART(0), SSD1677_START(0x40, 528, 0x00)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(SSD1677_LOAD_STORED),
		.draw = EPAPER_SEQUENCE(SSD_COLOUR_PLANES, SSD_DRAW_LOADED),
		.duration_ms = 25000,
	},
};

const struct epaper_panel epaper_gdey116z91 = {
	SSD1677_PANEL, EPAPER_THREE_COLOURS(EPAPER_RED),
	EPAPER_SIZE(960, 640, 245, 163),
	.init = EPAPER_SEQUENCE(RESTART(0), SSD_ROWS_DOWNWARDS),
	SSD_STORED(epaper_ssd_draw_colours, 25000),
};

const struct epaper_panel epaper_gdem133z91 = {
	SSD1677_PANEL, EPAPER_THREE_COLOURS(EPAPER_RED),
	EPAPER_SIZE(960, 680, 276, 195),
	.init = EPAPER_SEQUENCE(RESTART(10), SSD1677_START(0x80, 680, 0x00)),
	SSD_STORED(epaper_ssd_draw_colours, 22000),
};
