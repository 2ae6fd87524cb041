// SPDX-License-Identifier: GPL-2.0-only
/* Gathers changes into a few rectangles: near ones are joined, and distant ones are not. */

#include "refresh/glass/glass.h"

/* Less than the gap between two words of large text. */
#define EPAPER_NEAR_PIXELS	64

static bool epaper_rects_are_near(const struct drm_rect *a, const struct drm_rect *b)
{
	return a->x1 < b->x2 + EPAPER_NEAR_PIXELS && b->x1 < a->x2 + EPAPER_NEAR_PIXELS &&
	       a->y1 < b->y2 + EPAPER_NEAR_PIXELS && b->y1 < a->y2 + EPAPER_NEAR_PIXELS;
}

static int epaper_rect_size(const struct drm_rect *rect)
{
	return drm_rect_width(rect) * drm_rect_height(rect);
}

/* Which area @rect must join: a near one, or the cheapest if there is no room. Else NULL. */
static struct drm_rect *epaper_areas_partner(struct epaper_areas *areas,
					     const struct drm_rect *rect)
{
	struct drm_rect *area, *cheapest = NULL;
	int least = INT_MAX;

	for (area = areas->rects; area < areas->rects + areas->count; area++) {
		struct drm_rect both = *area;
		int cost;

		if (epaper_rects_are_near(area, rect))
			return area;

		epaper_rect_include(&both, rect);
		cost = epaper_rect_size(&both) - epaper_rect_size(area);
		if (cost < least) {
			least = cost;
			cheapest = area;
		}
	}
	return areas->count == EPAPER_AREAS_MAX ? cheapest : NULL;
}

/* @rect may be empty, and lies on glass of this @width. */
void epaper_areas_add(struct epaper_areas *areas, struct drm_rect rect, unsigned int width)
{
	struct drm_rect *partner;

	if (!drm_rect_visible(&rect))
		return;

	rect.x1 = ALIGN_DOWN(rect.x1, EPAPER_AREA_ALIGN);
	rect.x2 = min_t(int, ALIGN(rect.x2, EPAPER_AREA_ALIGN), width);
	while ((partner = epaper_areas_partner(areas, &rect))) {
		epaper_rect_include(&rect, partner);
		*partner = areas->rects[--areas->count];
	}
	areas->rects[areas->count++] = rect;
}
