// SPDX-License-Identifier: GPL-2.0-only
/*
 * The panels that the board can carry. A trace that names no panel gets the first
 * one here that is like it, so newer batches come first.
 *
 * Glass has only the stored waveforms that have a time here; with no time, it needs
 * the host's table. Good Display's figures are from their datasheets and the others'
 * times are GxEPD2's measurements, unless a comment says otherwise. Where no cold
 * time is given, it is assumed to be double at 0 C.
 */
#include "glass.h"

#define PANEL(text, controller, sources, gates, letters) \
	.name = (text), .chip = (controller), .width = (sources), .height = (gates), \
	.inks = (letters)
/* The rated ranges in these are assumed, by the kind of glass. */
#define MONO(text, controller, sources, gates) \
	PANEL(text, controller, sources, gates, "kw"), .coldest = 0, .warmest = 50
#define COLOUR(text, controller, sources, gates, letters) \
	PANEL(text, controller, sources, gates, letters), .coldest = 0, .warmest = 40
#define ACEP(text, sources, gates) \
	PANEL(text, "acep", sources, gates, "kwgbryo"), .coldest = 15, .warmest = 35
#define SPECTRA(text, sources, gates) \
	COLOUR(text, "spectra6", sources, gates, "kwyrbg")

/*
 * Glass narrower than the SSD1680 leaves its first eight sources free: it shows
 * the RAM from column 0 with 21(xx 80), else from column 8.
 */
#define INSET		.first_source = 8

const struct glass known_glass[] = {
	{ MONO("gdeh0154d27", "il3820", 200, 200) },
	/*
	 * The cold time follows from the panel's charge, and the room time is a
	 * guess. Assumed: mode 2 exists, and is eight times faster.
	 */
	{ PANEL("gdeh0213d30lt", "il3897", 104, 212, "kw"), .coldest = -25, .warmest = 25,
	  .refresh_ms = 5000, .cold_refresh_ms = 49000, .partial_ms = 625,
	  .needs_blank_second_bank = true },
	/* The time follows from the panel's charge. */
	{ COLOUR("gdeh037z01", "ht0001", 240, 416, "kwr"), .refresh_ms = 20000 },
	{ COLOUR("gdew042c37", "uc8176", 400, 300, "kwy"), .refresh_ms = 12000 },
	/* At 50 Hz. Assumed: power-off loses the RAM; the datasheet says both. */
	{ MONO("gdew075t8", "uc8159", 640, 384), .refresh_ms = 4000, .power_off_loses_ram = true },

	/*
	 * From here on, every grey_ms is a guess, as is refresh_ms of mono glass
	 * that has a fast waveform. Each travel_ms is fitted to the panel's grey
	 * table.
	 */
	{ MONO("waveshare-1in54-v2", "ssd1681", 200, 200), .refresh_ms = 2510, .partial_ms = 460 },
	/* Waveshare's 2in13_V2 flow turns the picture on this glass. */
	{ MONO("waveshare-2in13-v2", "il3897", 122, 250) },
	{ MONO("waveshare-2in13-v4", "ssd1680", 122, 250), INSET, .starts_narrow = true,
	  .refresh_ms = 3000, .fast_ms = 1620, .partial_ms = 460 },
	{ MONO("waveshare-2in13-v3", "ssd1680", 122, 250), INSET, .refresh_ms = 4010 },
	{ COLOUR("waveshare-2in13b-v4", "ssd1680", 122, 250, "kwr"), INSET, .refresh_ms = 14600 },
	/* Waveshare's flow shifts the picture by two rows. */
	{ MONO("waveshare-2in66", "ssd1680", 152, 296), INSET, .refresh_ms = 3850 },
	{ MONO("waveshare-2in7-v2", "ssd1680", 176, 264), .travel_ms = 240,
	  .refresh_ms = 3000, .fast_ms = 1630, .partial_ms = 460 },
	{ MONO("waveshare-2in9", "il3820", 128, 296) },
	{ MONO("waveshare-2in9-v2", "ssd1680", 128, 296), INSET, .travel_ms = 240,
	  .refresh_ms = 4010 },
	{ MONO("waveshare-4in2-v2", "ssd1683", 400, 300), .needs_blank_second_bank = true,
	  .travel_ms = 150, .refresh_ms = 3500, .fast_ms = 1140, .partial_ms = 360 },
	/* Waveshare's flow shifts the picture by one row. */
	{ MONO("waveshare-4in26", "ssd1677", 800, 480), .gates_reversed = true,
	  .gates_interlaced = true, .travel_ms = 70,
	  .refresh_ms = 3500, .fast_ms = 1570, .partial_ms = 500 },

	/* Adafruit's driver sends no resolution and no tables; the time is a guess. */
	{ MONO("waveshare-2in13d", "uc8151", 104, 212), .resolution_stored = true,
	  .refresh_ms = 4000 },
	{ COLOUR("waveshare-2in9b-v3", "uc8151", 128, 296, "kwr"), .refresh_ms = 17800 },
	{ MONO("waveshare-4in2", "uc8176", 400, 300), .refresh_ms = 4000 },
	{ COLOUR("waveshare-4in2bc", "uc8176", 400, 300, "kwy"), .refresh_ms = 15800 },
	{ COLOUR("waveshare-4in2b", "uc8176", 400, 300, "kwr"), .refresh_ms = 15800 },
	/* Two of Waveshare's drivers send the same commands, and opposite red planes. */
	{ COLOUR("waveshare-4in2b-v2-uc", "uc8176", 400, 300, "kwr"), .refresh_ms = 15800,
	  .starts_with_one_for_colour = true },
	{ COLOUR("waveshare-4in2b-v2-uc-old", "uc8176", 400, 300, "kwr"), .refresh_ms = 15800 },
	{ MONO("waveshare-5in83-v2", "uc8179", 648, 480), .resolution_stored = true,
	  .refresh_ms = 4110, .fast_ms = 1160, .grey_ms = 2000, .partial_ms = 490 },
	/* On early glass, named -old, the chip starts at its own 800x600. */
	{ MONO("waveshare-5in83-v2-old", "uc8179", 648, 480), .refresh_ms = 4110 },
	{ MONO("waveshare-7in5-v2", "uc8179", 800, 480), .resolution_stored = true,
	  .refresh_ms = 4110, .fast_ms = 1170, .grey_ms = 2000, .partial_ms = 440 },
	{ MONO("waveshare-7in5-v2-old", "uc8179", 800, 480), .refresh_ms = 4110 },
	/* The partial time is a guess; that waveform runs only in mono mode. */
	{ COLOUR("waveshare-7in5b-v2", "uc8179", 800, 480, "kwr"), .resolution_stored = true,
	  .refresh_ms = 26300, .fast_ms = 16800, .partial_ms = 1580 },

	/* These are for 50 Hz, 30(3C); GxEPD2 measured the first as 14.6 s at 100 Hz, 30(3A). */
	{ MONO("waveshare-5in83", "uc8159", 600, 448), .refresh_ms = 29200 },
	{ COLOUR("waveshare-7in5bc", "uc8159", 640, 384, "kwy"), .refresh_ms = 31100 },
	{ COLOUR("waveshare-7in5b", "uc8159", 640, 384, "kwr"), .refresh_ms = 31100 },

	{ ACEP("waveshare-5in65f", 600, 448), .refresh_ms = 11400 },
	/* The time is a guess. */
	{ ACEP("waveshare-4in01f", 640, 400), .refresh_ms = 25000 },
	{ ACEP("waveshare-7in3f", 800, 480), .refresh_ms = 38900 },
	{ SPECTRA("waveshare-7in3e", 800, 480), .refresh_ms = 12500 },
	{ COLOUR("waveshare-2in13g", "jd79661", 122, 250, "kwyr"), .refresh_ms = 21400 },
	/* Assumed to need the deselect, which all three known drivers give it. */
	{ COLOUR("waveshare-3in0g", "bwry", 168, 400, "kwyr"), .refresh_ms = 12400,
	  .needs_deselect = true },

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
	{ }
};
