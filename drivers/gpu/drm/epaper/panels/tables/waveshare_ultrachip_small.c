// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's black and white panels of under 4 inches that have UltraChip's
 * commands. Values and order are those of its Python driver of the same name
 * (commit 86aa993), and times are GxEPD2's measurements or Waveshare's figures.
 */

#include "panels/steps/il91874.h"

#define W1IN02_START(interval, ...)							\
	EPAPER_SET(0xd2, 0x3f), EPAPER_SET(UC_PANEL_SETTING, 0x6f),			\
	EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b), EPAPER_SET(UC_BOOSTER, 0x3f), \
	EPAPER_SET(UC_TABLE_OPTION, 0x00, 0x00), EPAPER_SET(UC_FRAME_RATE, 0x17),	\
	EPAPER_SET(UC_DATA_INTERVAL, interval), EPAPER_SET(UC_TCON, 0x22), ##__VA_ARGS__, \
	EPAPER_SET(UC_VCOM, 0x12), EPAPER_SET(UC_POWER_SAVING, 0x33)

/* The UC8175 has a table for pixels that become white, and one for black. */
const struct epaper_panel epaper_waveshare_1in02 = {
	UC_MONO_PANEL(uc8175), UC_FIXED_BORDER,
	EPAPER_SIZE(80, 128, 14, 22),
	.init = epaper_uc_slow_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE), UC_DRAW, UC_OFF), 3600,
		     W1IN02_START(0x57, EPAPER_SET(UC_SIZE, 80, 128)),
		     EPAPER_TABLE(UC_TABLE_WB, 42, 0x60, 0x5a, 0x5a, 0x00, 0x00, 0x01),
		     EPAPER_TABLE(UC_TABLE_BB, 42, 0x90, 0x5a, 0x5a, 0x00, 0x00, 0x01),
		     UC_ON, EPAPER_DELAY(800)),
	.partial = {
		.setup = EPAPER_SEQUENCE
			(W1IN02_START(0xf2),
			 EPAPER_TABLE(UC_TABLE_WB, 42,
				      0x60, 0x01, 0x01, 0x00, 0x00, 0x01,
				      0x80, 0x1f, 0x00, 0x00, 0x00, 0x01),
			 EPAPER_TABLE(UC_TABLE_BB, 42,
				      0x90, 0x01, 0x01, 0x00, 0x00, 0x01,
				      0x40, 0x1f, 0x00, 0x00, 0x00, 0x01),
			 UC_ON, EPAPER_DELAY(800)),
		UC_PARTIAL(UC_DRAW_WINDOW),
		.duration_ms = 1200,
	},
};

static const struct epaper_step w2in13d_setup[] = {
	UC_ON, EPAPER_SET(UC_PANEL_SETTING, UC_RESOLUTION(2) | HOST_TABLES, 0x0d),
	EPAPER_SET(UC_FRAME_RATE, UC_100HZ), UC_NARROW_SIZE(104, 212),
	EPAPER_SET(UC_VCOM, 0x28),
	{}
};

/* Waveshare's examples have the partial refresh commented out. It drives all of the window. */
const struct epaper_panel epaper_waveshare_2in13d = {
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS,
	EPAPER_SIZE(104, 212, 24, 49),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET, EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
		 USUAL_BOOSTER),
	.full[EPAPER_NORMAL] = {
		.setup = w2in13d_setup,
		.draw = EPAPER_SEQUENCE
			(OLD_ALL_ZERO, NEW_PLANE(EPAPER_WHITE),
			 EPAPER_SET(UC_VCOM, 0x00), EPAPER_BORDER(UC_DATA_INTERVAL, 0x17),
			 EPAPER_TABLE(UC_TABLE_VCOM, 44, UC_USUAL_VCOM),
			 EPAPER_TABLE(UC_TABLE_WW, 42,
				      0x40, 0x08, 0x00, 0x00, 0x00, 0x02,
				      0x90, 0x28, 0x28, 0x00, 0x00, 0x01,
				      0x40, 0x14, 0x00, 0x00, 0x00, 0x01,
				      0xa0, 0x12, 0x12, 0x00, 0x00, 0x01),
			 EPAPER_TABLE(UC_TABLE_BW, 42,
				      0x40, 0x17, 0x00, 0x00, 0x00, 0x02,
				      0x90, 0x0f, 0x0f, 0x00, 0x00, 0x03,
				      0x40, 0x0a, 0x01, 0x00, 0x00, 0x01,
				      0xa0, 0x0e, 0x0e, 0x00, 0x00, 0x02),
			 TWO_TABLES(UC_TABLE_WB, UC_TABLE_BB,
				    0x80, 0x08, 0x00, 0x00, 0x00, 0x02,
				    0x90, 0x28, 0x28, 0x00, 0x00, 0x01,
				    0x80, 0x14, 0x00, 0x00, 0x00, 0x01,
				    0x50, 0x12, 0x12, 0x00, 0x00, 0x01),
			 UC_DRAW, UC_OFF),
		.duration_ms = 2100,
	},
	.partial = {
		.setup = w2in13d_setup,
		.draw = EPAPER_SEQUENCE
			(UC_IN_WINDOW(OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_BLACK),
				      EPAPER_SET(UC_VCOM, 0x03), EPAPER_SET(UC_DATA_INTERVAL, 0x07),
				      QUICK_TABLES(44, 0x00, 0x80, 0x40,
						   0x19, 0x01, 0x00, 0x00, 0x01),
				      UC_DRAW),
			 UC_OFF),
		.duration_ms = 500,
		.unproven = true,
	},
};

#define W2IN7_START(...)								\
	IL91874_POWER(__VA_ARGS__), IL91874_TUNING(0x2a), IL91874_TUNE(0xa0, 0xa5),	\
	IL91874_TUNE(0xa1, 0x00), IL91874_TUNE(0x73, 0x41), IL91874_NO_WINDOW, UC_ON

/* Users of elad661/rpi_epd2in7 report that BUSY changes only when the status is polled. */
const struct epaper_panel epaper_waveshare_2in7 = {
	UC_MONO_PANEL(il91874), IL91874_GLASS(EPAPER_POLLED),
	.init = epaper_uc_reset,
	UC_NORMAL_AS(EPAPER_SEQUENCE(OLD_ALL_WHITE, NEW_PLANE(EPAPER_WHITE), UC_DRAW, UC_OFF), 6000,
		     W2IN7_START(0x2b, 0x09), EPAPER_SET(UC_PANEL_SETTING, 0xaf),
		     EPAPER_SET(UC_FRAME_RATE, 0x3a), EPAPER_SET(UC_DATA_INTERVAL, 0x57),
		     EPAPER_SET(UC_VCOM, 0x12),
		     EPAPER_TABLE(UC_TABLE_VCOM, 44, 0x00, 0x00, UC_USUAL_VCOM), UC_USUAL_TABLES),
	.full[EPAPER_GREY] = {
		.setup = EPAPER_SEQUENCE
			(W2IN7_START(0x2b), EPAPER_SET(UC_PANEL_SETTING, 0xbf),
			 EPAPER_SET(UC_FRAME_RATE, 0x90), UC_WIDE_SIZE(176, 264),
			 EPAPER_SET(UC_VCOM, 0x12), EPAPER_SET(UC_DATA_INTERVAL, 0x57)),
		.draw = EPAPER_SEQUENCE
			(UC_GREY_PLANES, EPAPER_TABLE(UC_TABLE_VCOM, 44, 0x00, 0x00, UC_GREY_VCOM),
			 UC_GREY_TABLES, UC_DRAW, UC_OFF),
		.duration_ms = 6000,
	},
};

/* Waveshare's partial refresh sends a negative, which its registers would show as one. */
const struct epaper_panel epaper_waveshare_2in9d = {
	UC_MONO_PANEL(uc8151), UC_MONO_BORDERS,
	EPAPER_SIZE(128, 296, 29, 67),
	.init = EPAPER_SEQUENCE(EPAPER_RESET, EPAPER_RESET, EPAPER_RESET),
	UC_NORMAL_AS(EPAPER_SEQUENCE(OLD_ALL_ZERO, NEW_PLANE(EPAPER_WHITE), UC_DRAW, UC_OFF), 3600,
		     UC_ON_MEASURING, STORED_TABLES, UC_NARROW_SIZE(128, 296), UC_MONO_BORDER),
	.partial = {
		.setup = EPAPER_SEQUENCE(STORED_TABLES, UC_NARROW_SIZE(128, 296)),
		UC_PARTIAL(EPAPER_SET(UC_POWER_SETTING, 0x03, 0x00, 0x2b, 0x2b, 0x03),
			   USUAL_BOOSTER, UC_ON, EPAPER_SET(UC_PANEL_SETTING, 0xbf),
			   EPAPER_SET(UC_FRAME_RATE, 0x3a),
			   UC_NARROW_SIZE(128, 296), EPAPER_SET(UC_VCOM, 0x12), UC_MONO_BORDER,
			   QUICK_TABLES(44, 0x00, 0x80, 0x40, 0x19, 0x01, 0x00, 0x00, 0x01),
			   UC_DRAW_WINDOW),
		.duration_ms = 500, .unproven = true,
	},
};

#define W3IN52_REFRESH	EPAPER_SET(UC_AUTO_SEQUENCE, UC_ON_REFRESH_OFF), EPAPER_WAIT_REFRESH
/* The levels of each table's phases, in the order in which Waveshare sends the tables. */
#define W3IN52_TABLE(command, len, ...)	EPAPER_TABLE(command, len, 0x01, __VA_ARGS__, 0x01, 0x01)

/*
 * Each refresh exchanges its planes, until a reset. Waveshare's example has the
 * partial refresh commented out.
 */
const struct epaper_panel epaper_waveshare_3in52 = {
	UC_MONO_PANEL(uc8253), UC_FIXED_BORDER,
	EPAPER_SIZE(240, 360, 50, 75),
	.init = EPAPER_SEQUENCE
		(EPAPER_RESET_FOR(200), EPAPER_SET(UC_PANEL_SETTING, 0xff, 0x01),
		 EPAPER_SET(UC_POWER_SETTING, 0x03, 0x10, 0x3f, 0x3f, 0x03),
		 EPAPER_SET(UC_BOOSTER, 0x37, 0x3d, 0x3d), EPAPER_SET(UC_TCON, 0x22),
		 EPAPER_SET(UC_VCOM, 0x07), EPAPER_SET(UC_FRAME_RATE, 0x09),
		 EPAPER_SET(UC_POWER_SAVING, 0x88), UC_NARROW_SIZE(240, 360),
		 EPAPER_SET(UC_DATA_INTERVAL, 0xb7)),
	.full[EPAPER_NORMAL] = {
		.draw = EPAPER_SEQUENCE
			(NEW_PLANE(EPAPER_WHITE),
			 W3IN52_TABLE(UC_TABLE_VCOM, 56, 0x0f, 0x0f, 0x0f, 0x01),
			 W3IN52_TABLE(UC_TABLE_WW, 42, 0x4f, 0x8f, 0x0f, 0x01),
			 W3IN52_TABLE(UC_TABLE_BB, 42, 0x0f, 0x8f, 0x4f, 0x01),
			 W3IN52_TABLE(UC_TABLE_BW, 56, 0x0f, 0x8f, 0x0f, 0x01),
			 W3IN52_TABLE(UC_TABLE_WB, 42, 0x4f, 0x8f, 0x4f, 0x01),
			 W3IN52_REFRESH),
		.duration_ms = 1500,
	},
	.partial = {
		.setup = EPAPER_SEQUENCE(EPAPER_SET(UC_DATA_INTERVAL, 0x17)),
		.draw = EPAPER_SEQUENCE
			(NEW_PLANE(EPAPER_WHITE),
			 W3IN52_TABLE(UC_TABLE_VCOM, 56, 0x0f, 0x01, 0x00, 0x00),
			 W3IN52_TABLE(UC_TABLE_WW, 42, 0x0f, 0x01, 0x00, 0x00),
			 W3IN52_TABLE(UC_TABLE_BB, 42, 0x0f, 0x01, 0x00, 0x00),
			 W3IN52_TABLE(UC_TABLE_BW, 56, 0x8f, 0x01, 0x00, 0x00),
			 W3IN52_TABLE(UC_TABLE_WB, 42, 0x4f, 0x01, 0x00, 0x00),
			 W3IN52_REFRESH),
		.sync = EPAPER_SEQUENCE(OLD_PLANE(EPAPER_WHITE), NEW_PLANE(EPAPER_WHITE)),
		.duration_ms = 500, .restorable = true, .windowless = true, .restarts = true,
		.unproven = true,
	},
};
