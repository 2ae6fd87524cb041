// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's bonnets and breakouts. It gives no times, so all are borrowed or guessed. */
#include "catalogue.h"

const struct glass adafruit_glass[] = {
	{ MONO("adafruit-1in54-ssd1608", "il3820", 200, 200) },
	/* Its driver chooses no sensor, and loads the stored waveform over its own table. */
	{ MONO("adafruit-2in13-ssd1675", "il3897", 122, 250), .refresh_ms = 2000,
	  .works_unmeasured = true },
	{ MONO("adafruit-2in13-ssd1675b", "ssd1675b", 122, 250) },
	{ MONO("adafruit-2in13-ssd1680", "ssd1680", 122, 250), STARTS_NARROW, .refresh_ms = 3500 },
	{ MONO("adafruit-2in13-ssd1680-legacy", "ssd1680", 122, 250), INSET, .refresh_ms = 4011 },
	{ MONO("adafruit-2in13-ssd1680b", "ssd1680", 122, 250), STARTS_NARROW, .refresh_ms = 3000 },
	{ MONO("adafruit-2in13-il0373-flex", "uc8151", 104, 212), .resolution_stored = true,
	  .refresh_ms = 4000 },
	{ MONO("adafruit-2in9-uc8151d-flex", "uc8151", 128, 296), .resolution_stored = true,
	  .refresh_ms = 3527 },
	{ MONO("adafruit-3in7-uc8253", "uc8253", 240, 416), .resolution_stored = true,
	  .refresh_ms = 3000 },
	{ MONO("adafruit-5in83-uc8179", "uc8179", 648, 480), .refresh_ms = 4110 },
	{ MONO("adafruit-7in5-uc8179", "uc8179", 800, 480), .refresh_ms = 4110 },

	{ RED("adafruit-1in54-ssd1681-tri", "ssd1681", 200, 200), .refresh_ms = 13608 },
	{ RED("adafruit-2in13-ssd1680-tri", "ssd1680", 122, 250), STARTS_NARROW,
	  .refresh_ms = 14600 },
	/* Its driver sets the counters once for both banks, in a window one row too tall. */
	{ RED("adafruit-2in13-ssd1680b-tri", "ssd1680", 122, 250), STARTS_NARROW,
	  .banks_count_apart = true, .refresh_ms = 14600 },
	{ RED("adafruit-2in9-ssd1680-tri", "ssd1680", 128, 296), STARTS_NARROW,
	  .refresh_ms = 15000 },
	{ RED("adafruit-4in2-ssd1683-tri", "ssd1683", 400, 300), .refresh_ms = 22780 },
	{ RED("adafruit-1in54-il0373-tri", "uc8151", 152, 152), .refresh_ms = 15000 },
	{ RED("adafruit-2in13-il0373-tri", "uc8151", 104, 212), .refresh_ms = 14896 },
	{ RED("adafruit-2in9-il0373-tri", "uc8151", 128, 296), .refresh_ms = 14845 },
	{ RED("adafruit-2in7-il91874-tri", "il91874", 176, 264), IL91874_BUS },
	{ RED("adafruit-2in7-ek79686-tri", "ek79686", 176, 264), .resolution_stored = true,
	  .refresh_ms = 15500 },
	{ RED("adafruit-3in7-uc8253-tri", "uc8253", 240, 416), .resolution_stored = true,
	  .refresh_ms = 16000 },
	{ RED("adafruit-4in2-il0398-tri", "uc8176", 400, 300), .refresh_ms = 15800 },
	{ RED("adafruit-7in5-uc8179-tri", "uc8179", 800, 480), .refresh_ms = 17100 },

	{ FOUR("adafruit-2in13-jd79661", "jd79661", 122, 250), .refresh_ms = 21400 },
	{ FOUR("adafruit-3in52-jd79667", "jd79667", 180, 384), .refresh_ms = 21400 },
	{ }
};
