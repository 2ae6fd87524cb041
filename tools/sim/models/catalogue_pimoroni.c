// SPDX-License-Identifier: GPL-2.0-only
/* Pimoroni's Inky boards. */
#include "catalogue.h"

const struct glass pimoroni_glass[] = {
	/* Most Inkys' times are guesses. On the IL3897, their colour tables take 30 to 45 s. */
	{ MONO("inky-phat-black", "il3897", 104, 212) },
	{ COLOUR("inky-phat-red", "il3897", 104, 212, "kwr") },
	{ COLOUR("inky-phat-red-ht", "il3897", 104, 212, "kwr") },
	{ COLOUR("inky-phat-yellow", "il3897", 104, 212, "kwy") },
	{ MONO("inky-what-black", "il3897", 400, 300) },
	{ COLOUR("inky-what-red", "il3897", 400, 300, "kwr") },
	{ COLOUR("inky-what-red-ht", "il3897", 400, 300, "kwr") },
	{ COLOUR("inky-what-yellow", "il3897", 400, 300, "kwy") },
	{ MONO("inky-phat-ssd1608-black", "ssd1680", 122, 250), INSET, .refresh_ms = 4000,
	  .needs_blank_second_bank = true },
	{ COLOUR("inky-phat-ssd1608-red", "ssd1680", 122, 250, "kwr"), INSET, .refresh_ms = 14600 },
	{ COLOUR("inky-phat-ssd1608-yellow", "ssd1680", 122, 250, "kwy"), INSET,
	  .refresh_ms = 14600 },
	{ MONO("inky-what-ssd1683-black", "ssd1683", 400, 300), .refresh_ms = 4000,
	  .needs_blank_second_bank = true },
	{ COLOUR("inky-what-ssd1683-red", "ssd1683", 400, 300, "kwr"), .refresh_ms = 20000 },
	{ COLOUR("inky-what-ssd1683-yellow", "ssd1683", 400, 300, "kwy"), .refresh_ms = 20000 },
	{ ACEP("inky-impression-5in7", 600, 448), .refresh_ms = 11400 },
	{ ACEP("inky-impression-4in", 640, 400), .refresh_ms = 25000 },
	{ ACEP("inky-impression-7in3", 800, 480), .refresh_ms = 38900 },
	{ SPECTRA("inky-impression-7in3-spectra", 800, 480), .refresh_ms = 12500 },
	{ SPECTRA("inky-impression-4in-spectra", 400, 600), .refresh_ms = 20000 },
	{ COLOUR("inky-phat-4colour", "jd79661", 122, 250, "kwyr"), .refresh_ms = 21400 },
	{ COLOUR("inky-what-4colour", "jd79668", 400, 300, "kwyr"), .refresh_ms = 21400 },
	{ FOUR("inky-what-4colour-ssd2683", "ssd2683", 400, 300), .refresh_ms = 21400 },
	{ }
};
