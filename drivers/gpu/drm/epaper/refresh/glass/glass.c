// SPDX-License-Identifier: GPL-2.0-only
/* The driver's belief about the glass, which cannot be read back. */

#include "alloc.h"
#include "refresh/glass/glass.h"
#include "refresh/policy/policy.h"

int epaper_glass_init(struct epaper_glass *glass, struct device *dev,
		      const struct epaper_panel *panel)
{
	struct epaper_image image = { .width = panel->width, .height = panel->height };
	size_t size = epaper_image_size(&image);

	image.inks = epaper_devm_vmalloc_array(dev, 2, size);
	if (!image.inks)
		return -ENOMEM;
	memset(image.inks, EPAPER_WHITE, 2 * size);

	mutex_init(&glass->lock);
	glass->target = image;
	glass->shown = image;
	glass->shown.inks += size;
	return 0;
}

void epaper_glass_fill_target(struct epaper_glass *glass, enum epaper_ink ink)
{
	const struct epaper_image *target = &glass->target;
	unsigned int y;

	for (y = 0; y < target->height; y++)
		memset(target->inks + y * epaper_image_stride(target), ink, target->width);
	glass->differing = epaper_image_bounds(&glass->target);
}

/* A zone's sides are on whole bytes of a plane, as those of a compared area must be. */
static struct drm_rect epaper_glass_zone(const struct epaper_glass *glass, int zone)
{
	int column = zone % EPAPER_ZONES_ACROSS, row = zone / EPAPER_ZONES_ACROSS;
	int bytes = epaper_image_stride(&glass->target) / 8, height = glass->target.height;

	return (struct drm_rect){
		.x1 = 8 * (bytes * column / EPAPER_ZONES_ACROSS),
		.x2 = 8 * (bytes * (column + 1) / EPAPER_ZONES_ACROSS),
		.y1 = height * row / EPAPER_ZONES_ACROSS,
		.y2 = height * (row + 1) / EPAPER_ZONES_ACROSS,
	};
}

/* Counts the pixels that differ, gives their @zones, and shrinks the differing area to them. */
unsigned int epaper_glass_count_changes(struct epaper_glass *glass, u64 *zones)
{
	struct drm_rect differing = {};
	unsigned int changed = 0;
	int zone;

	*zones = 0;
	glass->areas.count = 0;
	for (zone = 0; zone < EPAPER_ZONES; zone++) {
		struct drm_rect area = epaper_glass_zone(glass, zone);

		if (!drm_rect_intersect(&area, &glass->differing))
			continue;
		changed += epaper_image_compare(&glass->target, &glass->shown, &area);
		if (drm_rect_visible(&area))
			*zones |= BIT_ULL(zone);
		epaper_rect_include(&differing, &area);
		epaper_areas_add(&glass->areas, area, glass->target.width);
	}
	glass->differing = differing;
	return changed;
}

/* The area that a partial refresh sends. */
struct drm_rect epaper_glass_window(const struct epaper_glass *glass,
				    const struct epaper_panel *panel)
{
	struct drm_rect window = glass->differing;

	if (panel->partial.windowless)
		return epaper_image_bounds(&glass->target);

	/* UltraChip's windows must be at least two bytes wide and two rows high. */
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

/* Whether the partial waveform can make the changes that were counted. */
bool epaper_glass_suits_partial(const struct epaper_glass *glass, const struct epaper_panel *panel)
{
	struct drm_rect window = epaper_glass_window(glass, panel);

	if (drm_rect_height(&window) > (panel->controller->max_window_height ?: U16_MAX))
		return false;
	return !panel->partial.mono_only ||
	       !epaper_image_touches_colour(&glass->target, &glass->shown, &window,
					    panel->partial.repaints);
}

/* Where, in these zones, the glass lacks the picture's greys. */
struct epaper_areas epaper_glass_deferred_areas(const struct epaper_glass *glass, u64 zones)
{
	struct epaper_areas areas = {};
	int zone;

	for (zone = 0; zone < EPAPER_ZONES; zone++) {
		struct drm_rect area = epaper_glass_zone(glass, zone);

		if (zones & BIT_ULL(zone) &&
		    epaper_image_compare(&glass->target, &glass->shown, &area))
			epaper_areas_add(&areas, area, glass->target.width);
	}
	return areas;
}

/* Those of @zones in which the glass lacks the picture's greys. */
u64 epaper_glass_deferred_zones(const struct epaper_glass *glass, u64 zones)
{
	int zone;

	for (zone = 0; zone < EPAPER_ZONES; zone++)
		if (zones & BIT_ULL(zone) &&
		    !epaper_glass_deferred_areas(glass, BIT_ULL(zone)).count)
			zones &= ~BIT_ULL(zone);
	return zones;
}

/* Notes an area that was drawn in black and white. Returns the zones that it touches. */
static u64 epaper_glass_drawn_quickly(struct epaper_glass *glass, const struct drm_rect *area)
{
	unsigned int stride = epaper_image_stride(&glass->target);
	u64 zones = 0;
	int x, y, zone;

	for (y = area->y1; y < area->y2; y++) {
		const u8 *target = glass->target.inks + y * stride;
		u8 *shown = glass->shown.inks + y * stride;

		for (x = area->x1; x < area->x2; x++)
			shown[x] = epaper_is_quickly_white(target[x]) ? EPAPER_WHITE : EPAPER_BLACK;
	}

	for (zone = 0; zone < EPAPER_ZONES; zone++) {
		struct drm_rect part = epaper_glass_zone(glass, zone);

		if (drm_rect_intersect(&part, area))
			zones |= BIT_ULL(zone);
	}
	return zones;
}

/* Notes that @job is on the glass. Adds to @zones those whose greys it may have removed. */
void epaper_glass_drawn(struct epaper_glass *glass, const struct epaper_job *job, u64 *zones)
{
	bool by_areas = !drm_rect_visible(&job->window);
	unsigned int i;

	mutex_lock(&glass->lock);
	epaper_image_copy(&glass->shown, &glass->target, &job->window);
	for (i = 0; by_areas && i < job->areas.count; i++) {
		if (job->quick)
			*zones |= epaper_glass_drawn_quickly(glass, &job->areas.rects[i]);
		else
			epaper_image_copy(&glass->shown, &glass->target, &job->areas.rects[i]);
	}
	glass->inks = job->inks;
	mutex_unlock(&glass->lock);

	/* A refresh that only adds greys leaves newer changes to the next one. */
	if (!by_areas || job->quick)
		glass->differing = (struct drm_rect){};
	glass->known = true;
	glass->border = job->border;
}

/* Gives the inks last drawn, row by row as clients see them. Returns how many. */
ssize_t epaper_glass_read(struct epaper_glass *glass, const struct epaper_orientation *orientation,
			  u8 *inks, loff_t first, size_t count)
{
	const struct epaper_image *shown = &glass->shown;
	unsigned int width = epaper_orientation_swaps(orientation) ? shown->height : shown->width;
	unsigned int pixels = shown->width * shown->height, start = min_t(loff_t, first, pixels), i;
	bool drawn;

	count = min_t(size_t, count, pixels - start);
	mutex_lock(&glass->lock);
	drawn = glass->inks;
	for (i = start; i < start + count; i++) {
		struct drm_rect pixel = DRM_RECT_INIT(i % width, i / width, 1, 1);

		pixel = epaper_image_locate(shown, orientation, &pixel);
		*inks++ = shown->inks[pixel.y1 * epaper_image_stride(shown) + pixel.x1];
	}
	mutex_unlock(&glass->lock);
	return drawn ? (ssize_t)count : -ENODATA;
}
