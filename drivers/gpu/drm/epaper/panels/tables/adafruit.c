// SPDX-License-Identifier: GPL-2.0-only
/*
 * Adafruit's bonnets and breakouts, by size and by the class that drives them in
 * its CircuitPython library, whose values and order these are. That library
 * drops the bytes of a table by mistake; here they are sent. Times are GxEPD2's
 * for glass of the same kind.
 *
 * adafruit-2in13-ssd1675 is a name of waveshare-2in13-v2, which is the same glass.
 * The library's own flow for it asks for 507 gates, and then drops its waveform.
 */

#include "panels/steps/il91874.h"
#include "panels/steps/packed.h"
#include "panels/steps/solomon.h"

/* The library resets once as it starts, and once before each picture. */
#define RESET(pause_ms)	EPAPER_RESET_FOR(100), EPAPER_RESET_FOR(pause_ms), EPAPER_WAIT

#define SIZE_1IN54	EPAPER_SIZE(200, 200, 28, 28)
#define SIZE_2IN13_OLD	EPAPER_SIZE(104, 212, 24, 49)
#define SIZE_2IN13	EPAPER_SIZE(122, 250, 24, 49)
#define SIZE_2IN9	EPAPER_SIZE(128, 296, 29, 67)
#define SIZE_3IN7	EPAPER_SIZE(240, 416, 47, 82)
#define SIZE_4IN2	EPAPER_SIZE(400, 300, 85, 64)
#define SIZE_7IN5	EPAPER_SIZE(800, 480, 163, 98)

static const struct epaper_step reset[] = { RESET(100), {} };

const struct epaper_panel epaper_adafruit_1in54_ssd1608 = {
	SSD_PANEL, EPAPER_TWO_COLOURS, .controller = &epaper_il3820, SIZE_1IN54,
	.borders = EPAPER_MONO, .border = { [EPAPER_BLACK] = 0x30, [EPAPER_WHITE] = 0x33 },
	.init = EPAPER_SEQUENCE
		(RESET(100), SSD_RESTART, SSD_GATES(200, 0x00), SSD_FRAME(0x1b, 0x0b),
		 SSD_ROWS_DOWNWARDS, EPAPER_SET(SSD_VCOM, 0x70)),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, SSD1608_TABLE),
		.draw = epaper_ssd_draw_loaded,
		.duration_ms = 3600,
	},
};

const struct epaper_panel epaper_adafruit_1in54_ssd1681_tri = {
	SSD_RED_PANEL, .controller = &epaper_ssd1681, SIZE_1IN54,
	.init = EPAPER_SEQUENCE(RESET(100), SSD_RESTART, SSD_GATES(200, 0x00), SSD_ROWS_DOWNWARDS),
	SSD_STORED(epaper_ssd_draw_colours, 14000),
};

const struct epaper_panel epaper_adafruit_2in13_ssd1675b = {
	SSD_OLD_MONO_PANEL, .controller = &epaper_ssd1675b, SIZE_2IN13,
	.init = EPAPER_SEQUENCE(RESET(200), SSD_RESTART),
	.full[EPAPER_NORMAL] = {
		.setup = EPAPER_SEQUENCE
			(SSD1675_START(0x50, 0x2c, 0x0b, SSD_CHOSEN_BORDER), SSD1675B_TABLE),
		.draw = EPAPER_SEQUENCE(SSD_COLOUR_PLANES, SSD_DRAW_LOADED),
		.duration_ms = 4000,
	},
};

#define SSD1680_START(gates)								\
	RESET(100), SSD_RESTART, SSD_GATES(gates, 0x00), SSD_ROWS_DOWNWARDS,		\
	EPAPER_SET(SSD_VCOM, 0x36), SSD_DRIVE(0x17, 0x41, 0x00, 0x32)
#define SSD1680(steps, ms) \
	.controller = &epaper_ssd1680, .init = steps, SSD_STORED(epaper_ssd_draw_colours, ms)

static const struct epaper_step ssd1680_start[] = { SSD1680_START(250), {} };
static const struct epaper_step ssd1680b_start[] = { SSD1680_START(251), {} };

const struct epaper_panel epaper_adafruit_2in13_ssd1680_legacy = {
	SSD_MONO_PANEL, SIZE_2IN13, .first_source = 8, SSD1680(ssd1680_start, 4100),
};

const struct epaper_panel epaper_adafruit_2in13_ssd1680 = {
	SSD_MONO_PANEL, SIZE_2IN13, SSD1680(ssd1680_start, 4100),
};

const struct epaper_panel epaper_adafruit_2in13_ssd1680b = {
	SSD_MONO_PANEL, SIZE_2IN13, SSD1680(ssd1680b_start, 4000),
};

const struct epaper_panel epaper_adafruit_2in13_ssd1680_tri = {
	SSD_RED_PANEL, SIZE_2IN13, SSD1680(ssd1680_start, 15000),
};

const struct epaper_panel epaper_adafruit_2in13_ssd1680b_tri = {
	SSD_RED_PANEL, SIZE_2IN13, SSD1680(ssd1680b_start, 15000),
};

const struct epaper_panel epaper_adafruit_2in9_ssd1680_tri = {
	SSD_RED_PANEL, SIZE_2IN9, SSD1680(EPAPER_SEQUENCE(SSD1680_START(296)), 27000),
};

const struct epaper_panel epaper_adafruit_4in2_ssd1683_tri = {
	SSD_RED_PANEL, .controller = &epaper_ssd1683, SIZE_4IN2,
	.init = EPAPER_SEQUENCE
		(RESET(200), SSD_RESTART, EPAPER_DELAY(50), SSD_ROWS_DOWNWARDS,
		 SSD_GATES(300, 0x00)),
	SSD_STORED(epaper_ssd_draw_colours, 25000),
};

#define IL0373_OFF	EPAPER_SET(UC_DATA_INTERVAL, 0x17), EPAPER_SET(UC_VCOM, 0x00), UC_OFF
#define IL0373_TRI(sources, gates)							\
	UC_PANEL_OFF_BY(IL0373_OFF), .controller = &epaper_uc8151, .plane_bits = 1,	\
	EPAPER_THREE_COLOURS(EPAPER_RED), SHORT_BORDERS(EPAPER_RED), .init = reset,	\
	UC_NORMAL_AS(il0373_draw, 16000,						\
		     EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x09), USUAL_BOOSTER, \
		     UC_ON_MEASURING, EPAPER_DELAY(200), EPAPER_SET(UC_PANEL_SETTING, 0xcf), \
		     SHORT_BORDER, EPAPER_SET(UC_FRAME_RATE, 0x29),			\
		     UC_NARROW_SIZE(sources, gates), EPAPER_SET(UC_VCOM, 0x0a), EPAPER_DELAY(50))

static const struct epaper_step il0373_draw[] = {
	BLACK_PLANE, EPAPER_DELAY(2), COLOUR_PLANE, UC_DRAW, IL0373_OFF,
	{}
};

static const struct epaper_step draw_red_as_1[] = {
	BLACK_PLANE, EPAPER_DELAY(2), EPAPER_PLANE(UC_WRITE_PLANE2, [EPAPER_RED] = 1), UC_DRAW,
	UC_OFF,
	{}
};

const struct epaper_panel epaper_adafruit_1in54_il0373_tri = {
	IL0373_TRI(152, 152), EPAPER_SIZE(152, 152, 28, 28),
};

const struct epaper_panel epaper_adafruit_2in13_il0373_tri = {
	IL0373_TRI(104, 212), SIZE_2IN13_OLD,
};

const struct epaper_panel epaper_adafruit_2in9_il0373_tri = { IL0373_TRI(128, 296), SIZE_2IN9 };

const struct epaper_panel epaper_adafruit_2in13_il0373_flex = {
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS, SIZE_2IN13_OLD, .init = reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE), UC_DRAW, IL0373_OFF),
		     4700, USUAL_BOOSTER, UC_ON_MEASURING, EPAPER_DELAY(200),
		     EPAPER_SET(UC_PANEL_SETTING, 0x1f, 0x0d), UC_MONO_BORDER),
};

static const struct epaper_step draw_mono[] = {
	OLD_ALL_ZERO, NEW_PLANE(EPAPER_WHITE), UC_DRAW, UC_OFF,
	{}
};

const struct epaper_panel epaper_adafruit_2in9_uc8151d_flex = {
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS, SIZE_2IN9, .init = reset,
	UC_NORMAL_AS(draw_mono, 3600, UC_ON_MEASURING, EPAPER_DELAY(10), STORED_TABLES,
		     UC_MONO_BORDER, EPAPER_DELAY(50)),
};

const struct epaper_panel epaper_adafruit_2in7_il91874_tri = {
	UC_RED_PANEL(il91874), IL91874_GLASS(0),
	.init = EPAPER_SEQUENCE(RESET(300)),
	UC_NORMAL_AS(draw_red_as_1, 16000,
		     IL91874_RED_START(0xa2, IL91874_BLACK, IL91874_WHITE), UC_WIDE_SIZE(176, 264),
		     IL91874_NO_WINDOW),
};

const struct epaper_panel epaper_adafruit_2in7_ek79686_tri = {
	UC_RED_PANEL(ek79686), EPAPER_SIZE(176, 264, 38, 57), UC_FIXED_BORDER,
	.init = EPAPER_SEQUENCE
		(RESET(300), STORED_COLOURS, EPAPER_SET(0x4d, 0xaa), EPAPER_SET(0x87, 0x28),
		 EPAPER_SET(0x84, 0x00), EPAPER_SET(0x83, 0x05), EPAPER_SET(0xa8, 0xdf),
		 EPAPER_SET(0xa9, 0x05), EPAPER_SET(0xb1, 0xe8), EPAPER_SET(0xab, 0xa1),
		 EPAPER_SET(0xb9, 0x10), EPAPER_SET(0x88, 0x80), EPAPER_SET(0x90, 0x02),
		 EPAPER_SET(0x86, 0x15), EPAPER_SET(0x91, 0x8d), EPAPER_SET(0xaa, 0x0f)),
	UC_NORMAL_AS(draw_red_as_1, 16000, UC_ON),
};

const struct epaper_panel epaper_adafruit_3in7_uc8253 = {
	UC_MONO_PANEL(uc8253), UC_MONO_BORDERS, SIZE_3IN7,
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(100), RESET(100)),
	UC_NORMAL_AS(draw_mono, 3500, UC_ON_FOR(50), UC_MONO_BORDER,
		     EPAPER_SET(UC_PANEL_SETTING, 0xdf, 0x8d)),
};

const struct epaper_panel epaper_adafruit_3in7_uc8253_tri = {
	UC_RED_PANEL(uc8253), UC_FIXED_BORDER, SIZE_3IN7, .init = reset,
	UC_NORMAL_AS(draw_red_as_1, 20000, UC_ON_FOR(50), EPAPER_SET(UC_PANEL_SETTING, 0xcf, 0x8d)),
};

const struct epaper_panel epaper_adafruit_4in2_il0398_tri = {
	UC_RED_PANEL(uc8176), UC_FIXED_BORDER, SIZE_4IN2, .init = reset,
	UC_NORMAL_AS(epaper_uc_draw_colours, 16000,
		     USUAL_BOOSTER, UC_ON_MEASURING, EPAPER_DELAY(200), STORED_COLOURS,
		     UC_WIDE_SIZE(400, 300), EPAPER_DELAY(50)),
};

/* In these planes a 1 is black or red. */
#define UC8179(steps, ms, setting, sources)						\
	.init = reset,									\
	UC_NORMAL_AS(steps, ms, UC8179_POWER, UC_ON_MEASURING, EPAPER_DELAY(200), setting, \
		     UC8179_FRAME(sources, 0x00))

static const struct epaper_step uc8179_draw[] = {
	OLD_ALL_ZERO, NEW_PLANE(EPAPER_BLACK), UC_DRAW, UC_OFF,
	{}
};

const struct epaper_panel epaper_adafruit_5in83_uc8179 = {
	UC_MONO_PANEL(uc8179), UC_BORDERS(0x20, 0x10, 0x90), EPAPER_SIZE(648, 480, 119, 88),
	UC8179(uc8179_draw, 4200, STORED_TABLES, 648),
};

const struct epaper_panel epaper_adafruit_7in5_uc8179 = {
	UC_MONO_PANEL(uc8179), UC_BORDERS(0x20, 0x10, 0x90), SIZE_7IN5,
	UC8179(uc8179_draw, 4200, STORED_TABLES, 800),
};

const struct epaper_panel epaper_adafruit_7in5_uc8179_tri = {
	UC_RED_PANEL(uc8179), SIZE_7IN5,
	.borders = BIT(EPAPER_WHITE), .border = { [EPAPER_WHITE] = 0x90 },
	UC8179(EPAPER_SEQUENCE(OLD_PLANE(EPAPER_BLACK), NEW_PLANE(EPAPER_RED), UC_DRAW, UC_OFF),
	       27000, STORED_COLOURS, 800),
};

const struct epaper_panel epaper_adafruit_2in13_jd79661 = {
	FOUR_COLOUR_PANEL, SIZE_2IN13,
	.init = EPAPER_SEQUENCE
		(RESET(100), EPAPER_DELAY(10), EPAPER_SET(0x4d, 0x78),
		 EPAPER_SET(UC_PANEL_SETTING, 0x8f, 0x29), JD7966X_USUAL(128, 250)),
	FOUR_AS(EPAPER_NORMAL, 25000, UC_ON),
};

const struct epaper_panel epaper_adafruit_3in52_jd79667 = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(180, 384, 38, 81), .tight_rows = true,
	.init = EPAPER_SEQUENCE(RESET(50), EPAPER_DELAY(10), JD7966X_START,
				JD7966X_USUAL(180, 384)),
	UC_NORMAL_AS(EPAPER_SEQUENCE(FOUR_PLANE, EPAPER_DELAY(5), UC_DRAW_ARG(0x00), UC_OFF_ARG),
		     25000, UC_ON),
};
