/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_GLASS_H
#define EPAPER_GLASS_H

#include "controllers/chip.h"

/**
 * struct epaper_glass - what the glass shows, and what it should show
 * @target: the newest picture, in inks
 * @shown: the picture on the glass, if @known
 * @differing: outside this area, @target and @shown are equal
 * @known: false at first, after a failure, and when the user asks for a refresh
 * @border: the border on the glass
 * @inks: those that it was drawn with
 */
struct epaper_glass {
	struct epaper_image target;
	struct epaper_image shown;
	struct drm_rect differing;
	bool known;
	unsigned int border;
	unsigned int inks;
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

int epaper_glass_init(struct epaper_glass *glass, struct device *dev,
		      const struct epaper_panel *panel);
void epaper_glass_aim_at_white(struct epaper_glass *glass);
unsigned int epaper_glass_count_changes(struct epaper_glass *glass);
bool epaper_glass_change_is_wide(const struct epaper_glass *glass);
struct drm_rect epaper_glass_window(const struct epaper_glass *glass);
void epaper_glass_drawn(struct epaper_glass *glass, const struct epaper_job *job);

#endif
