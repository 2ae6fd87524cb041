/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANEL_H
#define EPAPER_PANEL_H

#include <drm/drm_rect.h>

#include "controllers/controller.h"
#include "controllers/sequence.h"

/* A border is an ink, or this: not driven at all. */
#define EPAPER_BORDER_FLOATING	EPAPER_INK_COUNT
#define EPAPER_BORDER_COUNT	(EPAPER_INK_COUNT + 1)
#define EPAPER_BORDER_LEN_MAX	2

#define EPAPER_GREYS		(EPAPER_MONO | BIT(EPAPER_DARK_GREY) | BIT(EPAPER_LIGHT_GREY))

/* The bounds of max_interval. The upper one also limits every other time in a table or setting. */
#define EPAPER_UPKEEP_MIN_S	60
#define EPAPER_INTERVAL_MAX_S	(365 * 24 * 60 * 60)

/* Good Display's least time between refreshes of the GDEW042C37: the best known for colour. */
#define EPAPER_COLOR_INTERVAL_S	180

/* The user's choice of waveform for full refreshes. */
enum epaper_waveform_id {
	EPAPER_NORMAL,
	EPAPER_FAST,
	EPAPER_GREY,
	EPAPER_WAVEFORM_COUNT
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
 * @windowless: a partial waveform that is sent every pixel all the same
 * @mono_only: a partial waveform of colour glass that must not change a coloured pixel
 * @repaints: it also drives the pixels of its window that do not change
 * @restarts: a restorable waveform that needs a reset between refreshes
 * @unproven: not known to work on all such glass, so off unless the user asks
 */
struct epaper_waveform {
	const struct epaper_step *setup;
	const struct epaper_step *draw;
	const struct epaper_step *sync;
	u32 duration_ms;
	bool stays_powered;
	bool restorable;
	bool windowless;
	bool mono_only;
	bool repaints;
	bool restarts;
	bool unproven;
};

static inline bool epaper_waveform_exists(const struct epaper_waveform *waveform)
{
	return waveform->duration_ms;
}

/* Whether it has any of the flags that few partial waveforms need. */
static inline bool epaper_waveform_is_unusual(const struct epaper_waveform *waveform)
{
	return waveform->windowless || waveform->mono_only || waveform->repaints ||
	       waveform->restarts;
}

/**
 * struct epaper_tiling - how several chips share one glass
 * @count: how many there are
 * @slaves: a bit for each that takes its high voltages from another, and is never powered on
 * @from_both_ends: a plane's rows are the first, the last, the second, and so on inwards
 * @tiles: the part of the picture that each is sent
 */
struct epaper_tiling {
	u8 count;
	u8 slaves;
	bool from_both_ends;
	struct drm_rect tiles[4];
};

/* A name that the overlay takes, and the constant table that it stands for. */
struct epaper_product {
	const char *name;
	const struct epaper_panel *table;
};

/**
 * struct epaper_panel - all that the driver knows of one kind of panel
 * @name: its product's or its file's; NULL in the constant tables, which products share
 * @controller: its controller chip
 * @tiling: NULL for a panel of one chip
 * @lut_version: how the name of the waveforms in its board's firmware begins, if it has one
 * @siblings: the products that such a board may turn out to be, ended by an empty one
 * @quirks: what its bus needs; EPAPER_BYTE_BY_BYTE and so on
 * @width: visible sources
 * @height: visible gates
 * @first_source: where the visible ones start in the RAM; a multiple of 8
 * @sources_reversed: the left column is the last in the RAM
 * @gates_reversed: the top row is the last in the RAM
 * @tight_rows: a plane's rows are padded to a whole byte, and not to 8 pixels
 * @width_mm: of the active area
 * @height_mm: of the active area
 * @inks: bit N is set if it has &enum epaper_ink N
 * @plane_bits: bits a pixel in each plane: 1, 2 or 4
 * @min_celsius: rated operating range
 * @max_celsius: rated operating range
 * @min_interval_s: the datasheet's least time between refreshes, or 0
 * @max_interval_s: the datasheet's longest time between refreshes, or 0
 * @borders: bit N is set if it offers border N; always white
 * @border: what EPAPER_BORDER() adds for each of @borders
 * @init: from any state to awake, with the high voltages off
 * @power_off: turns the high voltages off
 * @sleep: enters deep sleep, if the controller has one
 * @full: each redraws every pixel, after @init; all but the normal one are optional
 * @partial: redraws a window; optional
 */
struct epaper_panel {
	const char *name;
	const struct epaper_controller *controller;
	const struct epaper_tiling *tiling;
	const char *lut_version;
	const struct epaper_product *siblings;
	u8 quirks;
	u16 width;
	u16 height;
	u16 first_source;
	bool sources_reversed;
	bool gates_reversed;
	bool tight_rows;
	u16 width_mm;
	u16 height_mm;
	u32 inks;
	u8 plane_bits;
	s8 min_celsius;
	s8 max_celsius;
	u32 min_interval_s;
	u32 max_interval_s;
	u16 borders;
	u8 border[EPAPER_BORDER_COUNT];

	const struct epaper_step *init;
	const struct epaper_step *power_off;
	const struct epaper_step *sleep;
	struct epaper_waveform full[EPAPER_WAVEFORM_COUNT];
	struct epaper_waveform partial;
};

/* The chips that may be told to power on, as EPAPER_SELECT() takes them. */
static inline unsigned int epaper_panel_masters(const struct epaper_panel *panel)
{
	return EPAPER_ALL_CHIPS & ~(panel->tiling ? panel->tiling->slaves : 0);
}

static inline unsigned int epaper_plane_bits(const struct epaper_panel *panel, u8 command)
{
	return command == panel->controller->narrow_plane ? 1 : panel->plane_bits;
}

/* Glass of sixteen greys draws changes quickly in black and white, and their greys later. */
static inline bool epaper_panel_defers_greys(const struct epaper_panel *panel)
{
	return panel->inks == EPAPER_SIXTEEN_GREYS;
}

static inline unsigned int epaper_panel_inks(const struct epaper_panel *panel,
					     enum epaper_waveform_id waveform)
{
	return waveform == EPAPER_GREY ? EPAPER_GREYS : panel->inks;
}

static inline unsigned int epaper_panel_all_inks(const struct epaper_panel *panel)
{
	return panel->inks | (panel->full[EPAPER_GREY].draw ? EPAPER_GREYS : 0);
}

#endif
