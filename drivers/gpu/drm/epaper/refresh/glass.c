// SPDX-License-Identifier: GPL-2.0-only
/* The driver's belief about the glass, which cannot be read back. */

#include "alloc.h"
#include "refresh/glass.h"

int epaper_glass_init(struct epaper_glass *glass, struct device *dev,
		      const struct epaper_panel *panel)
{
	struct epaper_image image = { .width = panel->width, .height = panel->height };
	size_t size = epaper_image_size(&image);

	image.inks = epaper_devm_kvmalloc_array(dev, 2, size);
	if (!image.inks)
		return -ENOMEM;
	memset(image.inks, EPAPER_WHITE, 2 * size);

	glass->target = image;
	glass->shown = image;
	glass->shown.inks += size;
	return 0;
}

void epaper_glass_aim_at_white(struct epaper_glass *glass)
{
	memset(glass->target.inks, EPAPER_WHITE, epaper_image_size(&glass->target));
	glass->differing = epaper_image_bounds(&glass->target);
}

/* Also shrinks the differing area to the pixels that it counts. */
unsigned int epaper_glass_count_changes(struct epaper_glass *glass)
{
	return epaper_image_compare(&glass->target, &glass->shown, &glass->differing);
}

bool epaper_glass_change_is_wide(const struct epaper_glass *glass)
{
	return drm_rect_height(&glass->differing) > glass->target.height / 2 ||
	       drm_rect_width(&glass->differing) > glass->target.width / 2;
}

/* The area that a partial refresh sends. */
struct drm_rect epaper_glass_window(const struct epaper_glass *glass)
{
	struct drm_rect window = glass->differing;

	/* UltraChip wants the last column of bytes beyond the first, and the last row. */
	if (drm_rect_width(&window) == 8 && glass->target.width > 8) {
		window.x1 = max(window.x1 - 8, 0);
		window.x2 = window.x1 + 16;
	}
	if (drm_rect_height(&window) == 1) {
		window.y1 = max(window.y1 - 1, 0);
		window.y2 = window.y1 + 2;
	}
	return window;
}

void epaper_glass_drawn(struct epaper_glass *glass, const struct epaper_job *job)
{
	epaper_image_copy(&glass->shown, &glass->target, &job->window);
	glass->differing = (struct drm_rect){};
	glass->known = true;
	glass->border = job->border;
	glass->inks = job->inks;
}
