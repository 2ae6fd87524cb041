/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_GLASS_H
#define EPAPER_GLASS_H

#include <linux/mutex.h>

#include "controllers/job.h"

/**
 * struct epaper_glass - what the glass shows, and what it should show
 * @target: the newest picture, in inks
 * @shown: the picture on the glass, if @known
 * @differing: outside this area, @target and @shown are equal, but for the greys that
 *	quick refreshes have left out
 * @areas: the changes within @differing, as last counted
 * @known: false at first, after a failure, and when the user asks for a refresh
 * @border: the border on the glass
 * @inks: the inks that it was drawn with, or 0 if it never was
 * @lock: lets others than the worker read @shown and @inks
 */
struct epaper_glass {
	struct epaper_image target;
	struct epaper_image shown;
	struct drm_rect differing;
	struct epaper_areas areas;
	bool known;
	unsigned int border;
	unsigned int inks;
	struct mutex lock; /* never held while the panel is busy */
};

static inline void epaper_glass_forget(struct epaper_glass *glass)
{
	glass->known = false;
}

static inline bool epaper_glass_needs_full(const struct epaper_glass *glass, unsigned int border,
					   unsigned int inks)
{
	return !glass->known || glass->border != border || glass->inks != inks;
}

void epaper_areas_add(struct epaper_areas *areas, struct drm_rect rect, unsigned int width);

int epaper_glass_init(struct epaper_glass *glass, struct device *dev,
		      const struct epaper_panel *panel);
void epaper_glass_fill_target(struct epaper_glass *glass, enum epaper_ink ink);
unsigned int epaper_glass_count_changes(struct epaper_glass *glass, u64 *zones);
struct drm_rect epaper_glass_window(const struct epaper_glass *glass,
				    const struct epaper_panel *panel);
bool epaper_glass_suits_partial(const struct epaper_glass *glass, const struct epaper_panel *panel);
struct epaper_areas epaper_glass_deferred_areas(const struct epaper_glass *glass, u64 zones);
u64 epaper_glass_deferred_zones(const struct epaper_glass *glass, u64 zones);
void epaper_glass_drawn(struct epaper_glass *glass, const struct epaper_job *job, u64 *zones);
ssize_t epaper_glass_read(struct epaper_glass *glass, const struct epaper_orientation *orientation,
			  u8 *inks, loff_t first, size_t count);

#endif
