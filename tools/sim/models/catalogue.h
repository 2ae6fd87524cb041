/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The panels that the board can carry, in a file for each seller.
 *
 * Glass has only the stored waveforms that have a time here; with no time, it needs
 * the host's table. The times are GxEPD2's measurements of that glass or of one like it,
 * unless a comment says otherwise. Every grey_ms is a guess, as is refresh_ms of mono
 * glass that has a fast waveform, and fast_ms of four-colour glass. Where no cold time
 * is given, it is assumed to be double at 0 C. Each travel_ms is fitted to a grey table.
 */
#ifndef SIM_CATALOGUE_H
#define SIM_CATALOGUE_H

#include "model.h"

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
#define RED(text, controller, sources, gates) \
	COLOUR(text, controller, sources, gates, "kwr")
#define FOUR(text, controller, sources, gates) \
	COLOUR(text, controller, sources, gates, "kwyr")
#define BWRY(text, kind, sources, gates) \
	FOUR(text, "bwry", sources, gates), .model = &(kind)

#define TILE(left, top, columns, rows) \
	.x = (left), .y = (top), .width = (columns), .height = (rows)

#define PADS(opcode)	.pads = true, .padded_opcode = (opcode)
#define ALSO(...)	.also = (const char *const []) { __VA_ARGS__, NULL }

/*
 * Glass narrower than the SSD1680 leaves its first eight sources free: it shows
 * the RAM from column 0 with 21(xx 80), else from column 8.
 */
#define INSET		.first_source = 8
/* Such glass whose drivers start at column 0 and do not write 21. */
#define STARTS_NARROW	INSET, .starts_narrow = true

/* SSD1677 glass whose drivers choose the interlaced scan and fill the RAM from its last row. */
#define BOTTOM_UP	.gates_reversed = true, .gates_interlaced = true

/* Adafruit's and GxEPD2's drivers deselect the IL91874 after each byte, unlike other chips. */
#define IL91874_BUS	.needs_deselect = true

/* Each ends with an entry that has no name. */
extern const struct glass adafruit_glass[], good_display_glass[], pimoroni_glass[];
extern const struct glass waveshare_glass[], waveshare_colour_glass[];
extern const struct glass tiled_glass[], it8951_glass[];

#endif
