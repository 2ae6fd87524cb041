/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_JOB_H
#define EPAPER_JOB_H

#include "controllers/panel.h"
#include "convert/image.h"

#define EPAPER_AREAS_MAX	8
/* An area's sides lie on multiples of this, or on the edge of the glass. */
#define EPAPER_AREA_ALIGN	32

/* Rectangles that do not overlap. */
struct epaper_areas {
	unsigned int count;
	struct drm_rect rects[EPAPER_AREAS_MAX];
};

/**
 * struct epaper_job - one refresh
 * @waveform: one of the panel's waveforms
 * @inks: the inks that @waveform draws
 * @image: the whole picture
 * @before: the picture on the glass, for a restorable waveform
 * @window: the part to refresh; empty if only @areas are refreshed
 * @areas: the changes, on glass that defers its greys
 * @quick: draw @areas in black and white
 * @border: an ink or EPAPER_BORDER_FLOATING
 * @temperature: what picks a stored waveform
 * @keep_ram: partial refreshes may follow
 */
struct epaper_job {
	const struct epaper_waveform *waveform;
	unsigned int inks;
	const struct epaper_image *image;
	const struct epaper_image *before;
	struct drm_rect window;
	struct epaper_areas areas;
	bool quick;
	unsigned int border;
	struct epaper_temperature temperature;
	bool keep_ram;
};

/* What a quick job draws for one of sixteen greys. */
static inline bool epaper_is_quickly_white(u8 ink)
{
	return ink == EPAPER_WHITE || ink >= EPAPER_GREY_INK(9);
}

#endif
