// SPDX-License-Identifier: GPL-2.0-only
/*
 * Good Display's glass that takes one plane of two or four bits a pixel. Values,
 * order and times are those of GxEPD2's class for the model (commit de82887),
 * whose windows are left out where they are the whole glass. The times of the
 * fast waveforms are guesses.
 */

#include "panels/steps/packed.h"

#define RESET		EPAPER_RESET_FOR(10), EPAPER_RESET, EPAPER_WAIT
#define SLOW_RESET	EPAPER_RESET_FOR(100), EPAPER_RESET_FOR(10)

static const struct epaper_step power_on[] = { UC_ON, {} };

static const struct epaper_step draw[] = {
	FOUR_PLANE, EPAPER_SET(UC_DATA_INTERVAL, 0x37), UC_DRAW_ARG(0x00), UC_OFF_ARG,
	{}
};

#define NORMAL(ms) \
	.full[EPAPER_NORMAL] = { .setup = power_on, .draw = draw, .duration_ms = ms }
#define FAST(...)									\
	.full[EPAPER_FAST] = { .setup = EPAPER_SEQUENCE(__VA_ARGS__, UC_ON), .draw = draw, \
			       .duration_ms = 15000 }

const struct epaper_panel epaper_gdem0154f51h = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(200, 200, 27, 27),
	.init = EPAPER_SEQUENCE(RESET, JD79660_START),
	NORMAL(25000), FAST(FOUR_AS_IF(UC_TEMPERATURE_FORCED, 93)),
};

const struct epaper_panel epaper_gdey0266f51h = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(184, 360, 31, 60),
	.init = EPAPER_SEQUENCE(RESET, JD7966X_START, JD7966X_USUAL(184, 360)),
	NORMAL(26000),
};

const struct epaper_panel epaper_gdey029f51h = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(168, 384, 29, 67),
	.init = EPAPER_SEQUENCE(RESET, JD7966X_START, JD7966X_USUAL(168, 384)),
	NORMAL(25000),
};

const struct epaper_panel epaper_gdem035f51 = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(184, 384, 38, 80),
	.init = EPAPER_SEQUENCE(RESET, JD79667_3IN5_START),
	NORMAL(25000), FAST(FOUR_AS_IF(UC_TEMPERATURE_FORCED, 92)),
};

const struct epaper_panel epaper_gdem0397f81 = {
	PACKED_PANEL, FOUR_COLOURS(ssd2677), EPAPER_SIZE(800, 480, 86, 52),
	.init = EPAPER_SEQUENCE(SLOW_RESET, SSD2677_3IN97_START),
	NORMAL(22000), FAST(SSD2677_3IN97_FAST),
};

const struct epaper_panel epaper_gdey0420f51 = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(400, 300, 85, 64),
	.init = EPAPER_SEQUENCE
		(RESET, EPAPER_SET(UC_PANEL_SETTING, 0x0f, 0x09),
		 EPAPER_SET(UC_POWER_SETTING, 0x07, 0x00, 0x22, 0x78, 0x0a, 0x22),
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x10, 0x54, 0x44),
		 EPAPER_SET(UC_BOOSTER, 0x26, 0x26, 0x26), EPAPER_SET(UC_FRAME_RATE, 0x02),
		 EPAPER_SET(UC_SENSOR, 0x00), JD7966X_FRAME(400, 300), FROM_FIRST_LINES,
		 EPAPER_SET(UC_VCOM, 0xad), JD7966X_SAVING, EPAPER_SET(UC_CASCADE, 0x00),
		 EPAPER_SET(0xe9, 0x01)),
	NORMAL(30000),
};

const struct epaper_panel epaper_gdem075f52 = {
	FOUR_COLOUR_PANEL, EPAPER_SIZE(800, 480, 163, 98),
	.init = EPAPER_SEQUENCE(RESET, FOUR_LARGE_START(800, 480, 0xa1)),
	NORMAL(21000), FAST(FOUR_AS_IF(UC_TEMPERATURE_FORCED, 90)),
};

const struct epaper_panel epaper_gdey116f51 = {
	PACKED_PANEL, FOUR_COLOURS(ssd2677), EPAPER_SIZE(960, 640, 245, 163),
	.init = EPAPER_SEQUENCE
		(RESET, EPAPER_DELAY(20), EPAPER_SET(UC_PANEL_SETTING, 0x2f, 0x29),
		 EPAPER_SET(UC_POWER_SETTING, 0x07, 0x00, 0x20, 0x1e, 0x78, 0x20),
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x00, 0x00, 0x00),
		 EPAPER_SET(UC_BOOSTER, 0x0f, 0x8b, 0x9c, 0xc1), EPAPER_SET(UC_FRAME_RATE, 0x02),
		 EPAPER_SET(UC_SENSOR, 0x00), EPAPER_SET(UC_DATA_INTERVAL, 0x37),
		 EPAPER_SET(UC_TCON, 0x04, 0x02), UC_WIDE_SIZE(960, 640), FROM_FIRST_LINES,
		 EPAPER_SET(0xe7, 0x16), EPAPER_SET(UC_POWER_SAVING, 0x65),
		 EPAPER_SET(UC_CASCADE, 0x00), EPAPER_SET(0xe9, 0x01),
		 EPAPER_SET(0x62, 0x77, 0x77, 0x77, 0x5c, 0x9f, 0x8c, 0x77, 0x63)),
	NORMAL(20000),
};

/* The host picks the waveform. This is GxEPD2's for 20 to 30 C, or for no reading. */
const struct epaper_panel epaper_gdeh0576t81 = {
	PACKED_PANEL, .controller = &epaper_ssd2677, .plane_bits = 2,
	EPAPER_TWO_COLOURS, UC_FIXED_BORDER, EPAPER_SIZE(920, 680, 118, 87),
	.init = EPAPER_SEQUENCE
		(SLOW_RESET, EPAPER_SET(UC_PANEL_SETTING, 0x2f, 0x0e),
		 EPAPER_SET(UC_BOOSTER, 0x0f, 0x8b, 0x9c, 0xc1), EPAPER_SET(0xe7, 0xc1),
		 EPAPER_SET(UC_FRAME_RATE, 0x08), EPAPER_SET(UC_DATA_INTERVAL, 0x77),
		 UC_WIDE_SIZE(920, 680),
		 EPAPER_SET(0x62, 0x98, 0x98, 0x98, 0x75, 0xca, 0xb2, 0x98, 0x7e), FROM_FIRST_LINES,
		 EPAPER_SET(0xe9, 0x01)),
	UC_NORMAL_AS(EPAPER_SEQUENCE(EPAPER_PLANE(UC_WRITE_PLANE1, [EPAPER_WHITE] = 3),
				     EPAPER_SET(UC_DATA_INTERVAL, 0x77), UC_DRAW_ARG(0x00),
				     UC_OFF_ARG),
		     1500, EPAPER_SET(UC_CASCADE, UC_TEMPERATURE_FORCED),
		     EPAPER_SET(UC_PACKED_TEMPERATURE, 0xf1), EPAPER_DO(UC_LOAD_WAVEFORM),
		     EPAPER_WAIT, UC_ON),
};

#define Z21_START									\
	UC8159_START, EPAPER_SET(UC_BOOSTER, 0xc7, 0xcc, 0x28),				\
	EPAPER_SET(UC_FRAME_RATE, UC_50HZ), EPAPER_TEMPERATURE, PACKED_BORDER,		\
	UC_WIDE_SIZE(600, 448), EPAPER_SET(UC_VCOM, 0x28), EPAPER_SET(UC8159_FLASH_MODE, 0x03)

const struct epaper_panel epaper_gdew0583z21 = {
	UC8159_PANEL(600, 448, EPAPER_MONO | BIT(EPAPER_RED)),
	.width_mm = 119, .height_mm = 88, .max_celsius = 40,
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(UC8159_PLANE, UC_DRAW, UC_OFF), 32000,
		     Z21_START, UC_ON, Z21_START),
};
