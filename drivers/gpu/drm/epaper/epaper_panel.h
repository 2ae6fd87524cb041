/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANEL_H
#define EPAPER_PANEL_H

#include "epaper_controller.h"
#include "epaper_sequence.h"

/* A border is an ink, or this: not driven at all. */
#define EPAPER_BORDER_FLOATING	EPAPER_INK_COUNT
#define EPAPER_BORDER_COUNT	(EPAPER_INK_COUNT + 1)
#define EPAPER_BORDER_LEN_MAX	2

#define EPAPER_MONO		(BIT(EPAPER_BLACK) | BIT(EPAPER_WHITE))

/**
 * struct epaper_waveform - one way of refreshing the glass
 * @setup: run when the controller was last set up for something else
 * @draw: sends the window and drives the glass
 * @sync: for a waveform that compares with the picture before: makes every
 *        RAM bank equal to the glass within the window. Run after each
 *        refresh, so that nothing depends on what the banks did in it.
 * @duration_ms: the longest time known for the refresh at room temperature
 * @stays_powered: @draw leaves the high voltages on, for the next one of a burst
 * @unproven: not known to work on this glass, so off unless the user asks
 */
struct epaper_waveform {
	const struct epaper_step *setup;
	const struct epaper_step *draw;
	const struct epaper_step *sync;
	u32 duration_ms;
	bool stays_powered;
	bool unproven;
};

/**
 * struct epaper_panel - all that the driver knows of one kind of panel
 * @name: the compatible string without its vendor
 * @controller: its controller chip
 * @width: visible sources
 * @height: visible gates
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @inks: bit N is set if it has &enum epaper_ink N
 * @plane_bits: bits a pixel in each plane: 1, 2 or 4
 * @min_celsius: rated operating range
 * @max_celsius: rated operating range
 * @min_interval_s: the datasheet's least time between refreshes, or 0
 * @max_interval_s: the datasheet's longest time between refreshes, or 0
 * @border: what EPAPER_BORDER() adds for each of its inks, and for floating
 * @init: from any state to awake, with the high voltages off
 * @power_off: turns the high voltages off
 * @sleep: enters deep sleep
 * @full: redraws every pixel; always starts with @init
 * @partial: redraws a window; its draw is NULL if there is none
 */
struct epaper_panel {
	const char *name;
	const struct epaper_controller *controller;
	u16 width;
	u16 height;
	u16 width_mm;
	u16 height_mm;
	u16 inks;
	u8 plane_bits;
	s8 min_celsius;
	s8 max_celsius;
	u32 min_interval_s;
	u32 max_interval_s;
	u8 border[EPAPER_BORDER_COUNT];

	const struct epaper_step *init;
	const struct epaper_step *power_off;
	const struct epaper_step *sleep;
	struct epaper_waveform full;
	struct epaper_waveform partial;
};

/* X(vendor, name, table) for every built-in panel. */
#define EPAPER_PANELS(X)						\
	X("gooddisplay", "gdeh0154d27", epaper_gdeh0154d27)		\
	X("gooddisplay", "gdeh0213d30lt", epaper_gdeh0213d30lt)		\
	X("gooddisplay", "gdeh037z01", epaper_gdeh037z01)		\
	X("gooddisplay", "gdew042c37", epaper_gdew042c37)		\
	X("gooddisplay", "gdew075t8", epaper_gdew075t8)

#define EPAPER_DECLARE_PANEL(vendor, name, table) extern const struct epaper_panel table;
EPAPER_PANELS(EPAPER_DECLARE_PANEL)

#endif
