// SPDX-License-Identifier: GPL-2.0-only
/* Waveshare's black and white panels. */
#include "catalogue.h"

const struct glass waveshare_glass[] = {
	{ MONO("waveshare-1in54-v2", "ssd1681", 200, 200), ALSO("gdeh0154d67"),
	  .refresh_ms = 2510, .partial_ms = 460 },
	{ MONO("waveshare-2in13", "il3895", 122, 250), ALSO("gde0213b1") },
	/* Waveshare's 2in13_V2 flow turns the picture on this glass. */
	{ MONO("waveshare-2in13-v2", "il3897", 122, 250), ALSO("gdeh0213b72") },
	{ MONO("waveshare-2in13-v3", "ssd1680", 122, 250), ALSO("depg0213bn"), INSET,
	  .refresh_ms = 4010 },
	{ MONO("waveshare-2in13-v4", "ssd1680", 122, 250), ALSO("gdey0213b74"), STARTS_NARROW,
	  .refresh_ms = 3000, .fast_ms = 1620, .partial_ms = 460 },
	/* Waveshare's flow shifts the picture by two rows. */
	{ MONO("waveshare-2in66", "ssd1680", 152, 296), ALSO("depg0266bn"), INSET,
	  .refresh_ms = 3850 },
	{ MONO("waveshare-2in7-v2", "ssd1680", 176, 264), ALSO("gdey027t91"), .travel_ms = 240,
	  .refresh_ms = 3000, .fast_ms = 1630, .partial_ms = 460 },
	{ MONO("waveshare-2in9", "il3820", 128, 296), ALSO("gdeh029a1") },
	{ MONO("waveshare-2in9-v2", "ssd1680", 128, 296), INSET, .travel_ms = 240,
	  .refresh_ms = 4010 },
	{ MONO("waveshare-4in2-v2", "ssd1683", 400, 300), ALSO("gdey042t81"),
	  .needs_blank_second_bank = true, .travel_ms = 150,
	  .refresh_ms = 3500, .fast_ms = 1140, .partial_ms = 360 },

	{ MONO("waveshare-3in7", "ssd1677", 280, 480), .takes_display_option = true },
	/* Waveshare's flows for these four start at row 0, which shifts the picture by one. */
	{ MONO("waveshare-3in97", "ssd1677", 800, 480), BOTTOM_UP, .refresh_ms = 4278,
	  .fast_ms = 1837, .fast_key = 0x6a, .grey_ms = 2000, .grey_key = 0x5a, .partial_ms = 408 },
	{ MONO("waveshare-4in26", "ssd1677", 800, 480), ALSO("gdeq0426t82"), BOTTOM_UP,
	  .travel_ms = 70, .refresh_ms = 3500, .fast_ms = 1570, .partial_ms = 500 },
	{ MONO("waveshare-5in0", "ssd1677", 960, 552), BOTTOM_UP,
	  .refresh_ms = 4278, .fast_ms = 1837, .fast_key = 0x6a, .partial_ms = 408 },
	/* The time is a guess. */
	{ MONO("waveshare-7in5-hd", "ssd1677", 880, 528), .ram_rows = 688, .refresh_ms = 5000 },
	{ MONO("waveshare-13in3k", "ssd1677", 960, 680), .refresh_ms = 4069 },

	{ MONO("waveshare-1in02", "uc8175", 80, 128), ALSO("gdew0102t4"), .refresh_ms = 3507 },
	/* Adafruit's driver sends no resolution and no tables; the time is a guess. */
	{ MONO("waveshare-2in13d", "uc8151", 104, 212), ALSO("gdew0213i5f"),
	  .resolution_stored = true, .refresh_ms = 4000 },
	/* The poll is from pull request 4 of elad661/rpi_epd2in7, which has logs of both ways. */
	{ MONO("waveshare-2in7", "il91874", 176, 264), IL91874_BUS, .resolution_stored = true,
	  .busy_needs_poll = true },
	{ MONO("waveshare-2in9d", "uc8151", 128, 296), .refresh_ms = 3547 },
	/* Waveshare writes only plane 13, and exchanges tables 22 and 23 at each refresh. */
	{ MONO("waveshare-3in52", "uc8253", 240, 360), .planes_alternate = true },
	{ MONO("waveshare-4in2", "uc8176", 400, 300), ALSO("gdew042t2"), .refresh_ms = 4000 },
	{ MONO("waveshare-5in83-v2", "uc8179", 648, 480), ALSO("gdeq0583t31"),
	  .resolution_stored = true,
	  .refresh_ms = 4110, .fast_ms = 1160, .grey_ms = 2000, .partial_ms = 490 },
	{ MONO("waveshare-7in5-v2", "uc8179", 800, 480), ALSO("gdey075t7"),
	  .resolution_stored = true,
	  .refresh_ms = 4110, .fast_ms = 1170, .grey_ms = 2000, .partial_ms = 440 },
	/* On early glass, named -old, the chip starts at its own 800x600. */
	{ MONO("waveshare-5in83-v2-old", "uc8179", 648, 480), ALSO("gdew0583t8"),
	  .refresh_ms = 4110 },
	{ MONO("waveshare-7in5-v2-old", "uc8179", 800, 480), ALSO("gdew075t7"),
	  .refresh_ms = 4110 },
	/* For 50 Hz, 30(3C); GxEPD2 measured 14.6 s at 100 Hz, 30(3A). */
	{ MONO("waveshare-5in83", "uc8159", 600, 448), ALSO("gdew0583t7"), .refresh_ms = 29200 },
	{ }
};
