/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANEL_H
#define EPAPER_PANEL_H

#include "controllers/controller.h"
#include "controllers/sequence.h"

/* A border is an ink, or this: not driven at all. */
#define EPAPER_BORDER_FLOATING	EPAPER_INK_COUNT
#define EPAPER_BORDER_COUNT	(EPAPER_INK_COUNT + 1)
#define EPAPER_BORDER_LEN_MAX	2

#define EPAPER_MONO		(BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE))
#define EPAPER_GREYS		(EPAPER_MONO | BIT(EPAPER_DARK_GREY) | BIT(EPAPER_LIGHT_GREY))

/* The user's choice of waveform for full refreshes. */
enum epaper_quality {
	EPAPER_NORMAL,
	EPAPER_FAST,
	EPAPER_GREY,
	EPAPER_QUALITY_COUNT
};

/**
 * struct epaper_waveform - one way of refreshing the glass
 * @setup: run after the panel's init, and again once the high voltages were off
 * @draw: sends the window and drives the glass; NULL if the panel lacks this waveform
 * @sync: for a waveform that compares with the picture before: makes every
 *        RAM bank equal to the glass within the window. Run after each
 *        refresh, so that nothing depends on what the banks did in it.
 * @duration_ms: the longest time known for the refresh at room temperature
 * @stays_powered: @draw leaves the high voltages on, for the next one of a burst
 * @restorable: @sync alone can rebuild the RAM, so deep sleep loses nothing
 * @unproven: not known to work on all such glass, so off unless the user asks
 */
struct epaper_waveform {
	const struct epaper_step *setup;
	const struct epaper_step *draw;
	const struct epaper_step *sync;
	u32 duration_ms;
	bool stays_powered;
	bool restorable;
	bool unproven;
};

/**
 * struct epaper_panel - all that the driver knows of one kind of panel
 * @name: as the overlay takes it
 * @controller: its controller chip
 * @byte_by_byte: it is deselected after each byte
 * @width: visible sources
 * @height: visible gates
 * @first_source: where the visible ones start in the RAM; a multiple of 8
 * @gates_reversed: the top row is the last in the RAM
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @inks: bit N is set if it has &enum epaper_ink N
 * @plane_bits: bits a pixel in each plane: 1, 2 or 4
 * @min_celsius: rated operating range
 * @max_celsius: rated operating range
 * @min_interval_s: the datasheet's least time between refreshes, or 0
 * @max_interval_s: the datasheet's longest time between refreshes, or 0
 * @borders: bit N is set if it offers border N; always white
 * @border: what EPAPER_BORDER() adds for each of those
 * @ignores_partial: it has no @partial, but users' settings may ask for one
 * @init: from any state to awake, with the high voltages off
 * @power_off: turns the high voltages off
 * @sleep: enters deep sleep
 * @full: each redraws every pixel, after @init; all but the normal one are optional
 * @partial: redraws a window; optional
 */
struct epaper_panel {
	const char *name;
	const struct epaper_controller *controller;
	bool byte_by_byte;
	u16 width;
	u16 height;
	u16 first_source;
	bool gates_reversed;
	u16 width_mm;
	u16 height_mm;
	u16 inks;
	u8 plane_bits;
	s8 min_celsius;
	s8 max_celsius;
	u32 min_interval_s;
	u32 max_interval_s;
	u16 borders;
	u8 border[EPAPER_BORDER_COUNT];
	bool ignores_partial;

	const struct epaper_step *init;
	const struct epaper_step *power_off;
	const struct epaper_step *sleep;
	struct epaper_waveform full[EPAPER_QUALITY_COUNT];
	struct epaper_waveform partial;
};

static inline unsigned int epaper_panel_inks(const struct epaper_panel *panel,
					     enum epaper_quality quality)
{
	return quality == EPAPER_GREY ? EPAPER_GREYS : panel->inks;
}

static inline unsigned int epaper_panel_all_inks(const struct epaper_panel *panel)
{
	return panel->inks | (panel->full[EPAPER_GREY].draw ? EPAPER_GREYS : 0);
}

#endif
