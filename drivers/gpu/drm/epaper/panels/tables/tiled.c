// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels of several chips. Values and order are those of the maker's Python
 * driver (Waveshare's commit 86aa993, Pimoroni's 07035b3), or GxEPD2's (de82887)
 * where it says so. Times are the makers' or GxEPD2's.
 */

#include "panels/steps/packed.h"
#include "panels/steps/solomon.h"

#define FIRST		EPAPER_SELECT(BIT(0))
#define SECOND		EPAPER_SELECT(BIT(1))
#define ALL		EPAPER_SELECT(EPAPER_ALL_CHIPS)
#define EACH(...)	FIRST, __VA_ARGS__, SECOND, __VA_ARGS__, ALL

#define HALVES(width, height) \
	{ .count = 2, .tiles = { { 0, 0, (width) / 2, height }, { (width) / 2, 0, width, \
	height } } }

static const struct epaper_tiling halves_13in3 = HALVES(1200, 1600);

#define EL133UF1_PANEL									\
	PACKED_PANEL, EPAPER_SLOW_GLASS, UC_FIXED_BORDER, EPAPER_SIZE(1200, 1600, 203, 270), \
	.controller = &epaper_el133uf1, .tiling = &halves_13in3,			\
	.quirks = EPAPER_STAYS_SELECTED, .inks = SIX_INKS, .plane_bits = 4,		\
	.min_celsius = 15, .max_celsius = 35
#define EL133UF1_FRAME									\
	EPAPER_SET(UC_GATE_IDLE, 0x10), EPAPER_SET(UC_POWER_SAVING, 0x22),		\
	EPAPER_SET(UC_CASCADE, 0x01), UC_WIDE_SIZE(1200, 800)
/* The first chip makes the voltages for both. */
#define EL133UF1_POWER(...)								\
	EPAPER_SET(UC_POWER_SETTING, 0x0f, 0x00, 0x28, 0x2c, 0x28, 0x38),		\
	EPAPER_SET(EL133UF1_ENABLE_BUFFER, 0x07), EPAPER_SET(UC_BOOSTER, __VA_ARGS__),	\
	EPAPER_SET(EL133UF1_BOOST_VDDP, 0x01), EPAPER_SET(UC_BOOSTER1, __VA_ARGS__),	\
	EPAPER_SET(EL133UF1_BUCK_BOOST_VDDN, 0x01), EPAPER_SET(EL133UF1_VCOM_POWER, 0x02)
#define EL133UF1_START(...)								\
	FIRST, EPAPER_SET(EL133UF1_ANALOG_TIMING, __VA_ARGS__, 0x15, 0x15, 0x55), ALL,	\
	EPAPER_SET(EL133UF1_CMD66, 0x49, 0x55, 0x13, 0x5d, 0x05, 0x10)

const struct epaper_panel epaper_waveshare_13in3e = {
	EL133UF1_PANEL,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(10), EPAPER_RESET_FOR(10), EPAPER_WAIT,
		 EL133UF1_START(0xc0, 0x1c, 0x1c, 0xcc, 0xcc, 0xcc),
		 EPAPER_SET(UC_PANEL_SETTING, 0xdf, 0x69), EPAPER_SET(UC_DATA_INTERVAL, 0xf7),
		 EPAPER_SET(UC_TCON, 0x03, 0x03), EL133UF1_FRAME, FIRST, EL133UF1_POWER(0xe8, 0x28),
		 ALL),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE
			(EACH(SPECTRA_PLANE), UC_ON, EPAPER_DELAY(50), UC_DRAW_ARG(0x00),
			 UC_OFF_ARG),
		.duration_ms = 32000,
	},
};

/* Pimoroni pauses for 300 ms before every command. Those that Waveshare also sends need none. */
const struct epaper_panel epaper_inky_impression_13in3 = {
	EL133UF1_PANEL,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(630),
		 EL133UF1_START(0x00, 0x0c, 0x0c, 0xd9, 0xdd, 0xdd),
		 EPAPER_SET(UC_PANEL_SETTING, 0xdf, 0x6b), FIRST,
		 EPAPER_SET(0xa5, 0x44, 0x54, 0x00), EPAPER_DELAY(300), ALL,
		 EPAPER_SET(UC_FRAME_RATE, 0x08), EPAPER_DELAY(300),
		 EPAPER_SET(UC_DATA_INTERVAL, 0x37), EPAPER_SET(UC_TCON, 0x03, 0x03), FIRST,
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x00, 0xc0, 0x03, 0xa8), EPAPER_DELAY(300), SECOND,
		 EPAPER_SET(UC_POWER_OFF_TIMING, 0x00, 0xc0, 0x03, 0x9a), EPAPER_DELAY(300), ALL,
		 EL133UF1_FRAME, FIRST,
		 EPAPER_SET(0xa4, 0x03, 0x00, 0x01, 0x03, 0x00, 0x03, 0x00, 0x00, 0x00),
		 EPAPER_DELAY(300), EL133UF1_POWER(0xe0, 0x20), ALL),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE
			(EACH(SPECTRA_PLANE), UC_ON, EPAPER_DELAY(200), UC_DRAW_ARG(0x00),
			 UC_OFF_ARG),
		.duration_ms = 32000,
	},
};

static const struct epaper_tiling halves_10in85 = HALVES(1360, 480);

#define W10IN85_GLASS	EPAPER_SIZE(1360, 480, 260, 92), .tiling = &halves_10in85

/*
 * Waveshare's partial refresh sends the second chip a wrong width and a wrong
 * command. Here both get what it sends the first.
 */
const struct epaper_panel epaper_waveshare_10in85 = {
	UC_MONO_PANEL(jd79686x2), UC_FIXED_BORDER, W10IN85_GLASS,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(200), EPAPER_SET(0x4d, 0x55), EPAPER_SET(0xa6, 0x38),
		 EPAPER_SET(0xb4, 0x5d), EPAPER_SET(0xb6, 0x80), EPAPER_SET(0xb7, 0x00),
		 EPAPER_SET(0xf7, 0x02), EPAPER_SET(0xae, 0xa0), EPAPER_SET(UC_CASCADE, 0x01),
		 EPAPER_SET(UC_PANEL_SETTING, 0x9f, 0x0d),
		 EPAPER_SET(UC_BOOSTER, 0x57, 0x24, 0x28, 0x32, 0x08, 0x48), UC_WIDE_SIZE(680, 480),
		 EPAPER_SET(0x62, 0x00, 0x00, 0x00, 0x00)),
	UC_NORMAL_AS(EPAPER_SEQUENCE(EACH(OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE)), UC_DRAW, UC_OFF),
		     3500, EPAPER_SET(UC_TCON, 0x31), EPAPER_SET(UC_DATA_INTERVAL, 0x97),
		     EPAPER_SET(0xe8, 0x01), UC_ON_FOR(200)),
	.partial = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(UC_VCOM, 0x12), EPAPER_SET(UC_TCON, 0x31),
			 EPAPER_SET(UC_DATA_INTERVAL, 0x97), EPAPER_SET(0xe8, 0x01),
			 EPAPER_SET(UC_CASCADE, 0x03), EPAPER_SET(UC_FORCE_TEMPERATURE, 0x64),
			 UC_ON_FOR(200)),
		.draw = EPAPER_SEQUENCE
			(UC_WIDE_SIZE(680, 480), EPAPER_SET(0x62, 0x00, 0x00, 0x00, 0x00),
			 EACH(NEW_PLANE(EPAPER_WHITE)), UC_DRAW),
		.sync = EPAPER_SEQUENCE(EACH(OLD_PLANE(EPAPER_WHITE))),
		.duration_ms = 700, .stays_powered = true, .restorable = true, .windowless = true,
		.unproven = true,
	},
};

const struct epaper_panel epaper_waveshare_10in85g = {
	PACKED_PANEL, FOUR_COLOURS(jd7966xx2), W10IN85_GLASS,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(300), EPAPER_SET(0x4d, 0x78),
		 EPAPER_SET(UC_PANEL_SETTING, 0x2f, 0x29),
		 EPAPER_SET(UC_BOOSTER, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c),
		 EPAPER_SET(UC_BOOSTER, 0x0d, 0x12, 0x30, 0x20, 0x19, 0x3d, 0x0c),
		 EPAPER_SET(UC_DATA_INTERVAL, 0x37), UC_WIDE_SIZE(680, 480), FROM_FIRST_LINES,
		 EPAPER_SET(UC_CASCADE, 0x01), EPAPER_SET(UC_POWER_SAVING, 0x08),
		 EPAPER_SET(UC_FORCE_TEMPERATURE, 0x08), EPAPER_SET(0xe9, 0x01)),
	UC_NORMAL_AS(EPAPER_SEQUENCE(EACH(FOUR_PLANE), UC_DRAW_ARG(0x00), UC_OFF_ARG), 25000,
		     UC_ON_FOR(100)),
};

/* Each chip drives half of the byte in the middle, and both are sent all of it. */
static const struct epaper_tiling cascade = {
	.count = 2, .tiles = { { 0, 0, 400, 272 }, { 392, 0, 792, 272 } },
};

#define W5IN79_GLASS	EPAPER_SIZE(792, 272, 139, 48)
#define W5IN79_CASCADE									\
	W5IN79_GLASS, .controller = &epaper_ssd1683x2, .tiling = &cascade, .gates_reversed = true, \
	.init = EPAPER_SEQUENCE(EPAPER_RESET_FOR(200), SSD_RESTART, SSD_ROWS_DOWNWARDS, SECOND, \
				EPAPER_SET(SSD_DATA_ENTRY, SSD_Y_UP), ALL)

const struct epaper_panel epaper_waveshare_5in79 = {
	SSD_MONO_PANEL, W5IN79_CASCADE,
	SSD_STORED(EPAPER_SEQUENCE(EACH(SSD_COLOUR_PLANES), SSD_DRAW_STORED), 4000),
	.full[EPAPER_FAST] = {
		.setup = EPAPER_SEQUENCE(SSD_CHOSEN_BORDER, MEASURE_THEN_LOAD_AS_IF(100)),
		.draw = EPAPER_SEQUENCE(EACH(SSD_COLOUR_PLANES), SSD_DRAW_LOADED),
		.duration_ms = 2200,
	},
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(EPAPER_SET(SSD_BOOSTER, 0x8b, 0x9c, 0xa6, 0x0f), GREY_BORDER,
			 EPAPER_TABLE(SSD_WAVEFORM, 227,
				      [42] = 0x01, 0x4a, 0x00, 0x00, 0x00, 0x01, 0x00,
				      0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
				      0x01, 0x8a, 0x00, 0x00, 0x00, 0x01,
				      [84] = 0x01, 0x41, 0x00, 0x00, 0x00, 0x01, 0x00,
				      0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
				      0x01, 0x81, 0x00, 0x00, 0x00, 0x01,
				      [126] = 0x01, 0x81, 0x00, 0x00, 0x00, 0x01, 0x00,
				      0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
				      0x01, 0x41, 0x00, 0x00, 0x00, 0x01,
				      [168] = 0x01, 0x8a, 0x00, 0x00, 0x00, 0x01, 0x00,
				      0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
				      0x01, 0x4a, 0x00, 0x00, 0x00, 0x01,
				      [224] = 0x02),
			 LEVELS(0x22, 0xa8, 0x40)),
		.draw = EPAPER_SEQUENCE
			(EACH(SSD_PLANE(SSD_WRITE_BANK1,
					[EPAPER_WHITE] = 1, [EPAPER_DARK_GREY] = 1),
			      SSD_PLANE(SSD_WRITE_BANK2,
					[EPAPER_WHITE] = 1, [EPAPER_LIGHT_GREY] = 1)),
			 SSD_RUN(SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF), EPAPER_WAIT_REFRESH),
		.duration_ms = 4000,
	},
	.partial = {
		.setup = epaper_ssd_partial_setup,
		.draw = EPAPER_SEQUENCE
			(SSD_POWER_UP, EACH(SSD_BANK1),
			 SSD_RUN_MEASURING(SSD_ON | SSD_MODE_2 | SSD_DRAW | SSD_OFF),
			 EPAPER_WAIT_REFRESH),
		.sync = EPAPER_SEQUENCE(EACH(SSD_BANK2, SSD_BANK1)),
		.duration_ms = 700, .restorable = true,
	},
};

const struct epaper_panel epaper_waveshare_5in79b = {
	SSD_RED_PANEL, W5IN79_CASCADE,
	SSD_STORED(EPAPER_SEQUENCE(EACH(SSD_COLOUR_PLANES), SSD_DRAW_STORED), 25000),
};

static const struct epaper_tiling halves_5in79g = {
	.count = 2, .from_both_ends = true, .tiles = { { 396, 0, 792, 272 }, { 0, 0, 396, 272 } },
};

/* Power-off and sleep follow GxEPD2: Waveshare's are those of another chip. */
const struct epaper_panel epaper_waveshare_5in79g = {
	PACKED_PANEL, FOUR_COLOURS(hx8717x2), W5IN79_GLASS, .tiling = &halves_5in79g,
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(400), FIRST, EPAPER_SET(UC_PANEL_SETTING, 0x03, 0x29), SECOND,
		 EPAPER_SET(UC_PANEL_SETTING, 0x07, 0x29), ALL, EPAPER_SET(UC_DATA_INTERVAL, 0x97),
		 UC_WIDE_SIZE(396, 272), EPAPER_SET(UC_BOOSTER, 0x38, 0x38, 0x38, 0x00),
		 EPAPER_SET(0xe9, 0x01), EPAPER_SET(UC_CASCADE, 0x01)),
	UC_NORMAL_AS(EPAPER_SEQUENCE(SECOND, FOUR_PLANE, FIRST, FOUR_PLANE, ALL, UC_DRAW_ARG(0x00),
				     UC_OFF_ARG),
		     24000, UC_ON_FOR(200)),
};

/* M1 and S1 drive the lower half, and M2 and S2, which are turned, the upper. */
static const struct epaper_tiling quarters = {
	.count = 4, .slaves = BIT(1) | BIT(3),
	.tiles = { { 0, 492, 648, 984 }, { 648, 492, 1304, 984 }, { 648, 0, 1304, 492 },
		   { 0, 0, 648, 492 } },
};

#define MASTERS		EPAPER_SELECT(BIT(0) | BIT(2))
#define QUARTERS(...)	FIRST, __VA_ARGS__, SECOND, __VA_ARGS__, EPAPER_SELECT(BIT(2)), \
			__VA_ARGS__, EPAPER_SELECT(BIT(3)), __VA_ARGS__, ALL
#define W12IN48_SCAN(mode)								\
	EPAPER_SELECT(BIT(0) | BIT(1)), EPAPER_SET(UC_PANEL_SETTING, (mode) | UC_NORMAL), \
	EPAPER_SELECT(BIT(2) | BIT(3)),							\
	EPAPER_SET(UC_PANEL_SETTING, (mode) | UC_BOOSTER_ON | UC_NO_RESET)
#define W12IN48_START(mode, ...)							\
	W12IN48_SCAN(mode), MASTERS, EPAPER_SET(UC_BOOSTER, __VA_ARGS__),		\
	EPAPER_SELECT(BIT(0) | BIT(3)), UC_WIDE_SIZE(648, 492),				\
	EPAPER_SELECT(BIT(1) | BIT(2)), UC_WIDE_SIZE(656, 492), ALL,			\
	EPAPER_SET(UC_DUAL_SPI, 0x20), EPAPER_BORDER(UC_DATA_INTERVAL, 0x01, 0x07),	\
	EPAPER_SET(UC_TCON, 0x22), EPAPER_SET(UC_POWER_SAVING, 0x00), EPAPER_TEMPERATURE
#define W12IN48_OFF	MASTERS, UC_OFF, ALL
#define W12IN48_PANEL									\
	UC_PANEL_OFF_BY(W12IN48_OFF), EPAPER_SIZE(1304, 984, 253, 191), .plane_bits = 1, \
	.controller = &epaper_uc8179x4, .tiling = &quarters, .init = epaper_uc_slow_reset

#define MONO_START	W12IN48_START(UC_MONO, 0x17, 0x17, 0x39, 0x17)

/* This follows GxEPD2, less the partial waveform that its author made. */
const struct epaper_panel epaper_waveshare_12in48 = {
	W12IN48_PANEL, EPAPER_TWO_COLOURS, UC_BORDERS(0x10, 0x20, 0xa0),
	UC_NORMAL_AS(EPAPER_SEQUENCE(QUARTERS(OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE)), MONO_START,
				     W12IN48_SCAN(UC_MONO), ALL, UC_DRAW, W12IN48_OFF),
		     8000, MONO_START, MASTERS, UC_ON, ALL),
};

#define RED_START	W12IN48_START(0, 0x27, 0x27, 0x18, 0x17), W12IN48_SCAN(0)

/* This table follows GxEPD2. */
const struct epaper_panel epaper_waveshare_12in48b = {
	W12IN48_PANEL, EPAPER_THREE_COLOURS(EPAPER_RED), LONG_BORDERS(EPAPER_RED),
	UC_NORMAL_AS(EPAPER_SEQUENCE(QUARTERS(PLANES_RED_AS_1), RED_START, ALL, UC_DRAW,
				     W12IN48_OFF),
		     37000, RED_START, MASTERS, UC_ON, ALL),
};
