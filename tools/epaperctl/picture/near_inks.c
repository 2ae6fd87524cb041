// SPDX-License-Identifier: GPL-2.0-only
/* Pictures that were made for a panel, in colours that are only nearly those of its inks. */

#include <limits.h>
#include <sys/param.h>

#include "picture/inks.h"
#include "picture/palettes.h"

/* Distances in sRGB. Paint's red is 49 from the ink's, and grey 218 is 64 from white. */
#define NEAR			64
/* With a colour for every ink the intent is plainer; Waveshare's dark grey, 128, is 74 away. */
#define NEAR_IN_FULL_SET	80
/* Measured inks are dull, and so near to many colours that mean something else. */
#define MEASURED_WEIGHT		3

static unsigned int squared_distance(uint32_t color, uint32_t other)
{
	unsigned int sum = 0;

	for (int shift = 0; shift < 24; shift += 8) {
		int difference = (int)(color >> shift & 0xff) - (int)(other >> shift & 0xff);

		sum += difference * difference;
	}
	return sum;
}

static unsigned int squared_distance_to_ink(uint32_t color, int ink)
{
	/* Pimoroni's tools prepare pictures in its seven colours, whatever the glass. */
	const uint32_t *impression = impression_palette.colors;
	unsigned int nominal = squared_distance(color, epaper_ink_nominal[ink]);
	unsigned int measured = squared_distance(color, impression[ink]) *
				MEASURED_WEIGHT * MEASURED_WEIGHT;

	return MIN(nominal, measured);
}

/*
 * Finds the closest pair of a colour in the set @waiting and an ink in the set @inks, and
 * returns whether it is within @limit.
 */
static bool closest_pair(const uint32_t *colors, unsigned int waiting, unsigned int inks,
			 unsigned int limit, int *best_color, int *best_ink)
{
	unsigned int least = UINT_MAX, distance;

	for (int color = 0; waiting >> color; color++) {
		for (int ink = 0; inks >> ink; ink++) {
			if (!(waiting & BIT(color)) || !(inks & BIT(ink)))
				continue;
			distance = squared_distance_to_ink(colors[color], ink);
			if (distance < least) {
				least = distance;
				*best_color = color;
				*best_ink = ink;
			}
		}
	}
	return least <= limit * limit;
}

/* Whether each colour is near one of @inks. Different colours get different inks where they can. */
static bool match_nearly(struct color_set *set, unsigned int inks)
{
	unsigned int limit = set->count == __builtin_popcount(inks) ? NEAR_IN_FULL_SET : NEAR;
	unsigned int unused = inks;
	int color, ink;

	for (unsigned int waiting = BIT(set->count) - 1; waiting; waiting &= ~BIT(color)) {
		if (!closest_pair(set->colors, waiting, unused, limit, &color, &ink) &&
		    !closest_pair(set->colors, waiting, inks, NEAR, &color, &ink))
			return false;
		set->inks[color] = ink;
		unused &= ~BIT(ink);
	}
	return true;
}

/* The nominal colours come first, since they mean their inks whatever ink_colors says. */
static bool match_inks(struct color_set *set, const struct epaper_look *look)
{
	uint32_t previewed[EPAPER_INK_COUNT];

	preview_palette(epaper_default_ink_colors(look->inks), previewed);
	return match_palette(set, look->inks, epaper_ink_nominal) ||
	       match_palette(set, look->inks, look->colors) ||
	       match_palette(set, look->inks, previewed) ||
	       match_published_palette(set, look->inks) || match_nearly(set, look->inks);
}

/* If each colour of the picture stands for an ink, this makes it exact, so it is not dithered. */
void snap_to_near_inks(struct picture *picture, const struct epaper_look *look)
{
	unsigned int ink_count = __builtin_popcount(look->inks);
	struct color_set set;

	/* Every grey is near one of sixteen, so that says nothing of what was meant. */
	if (look->inks == EPAPER_SIXTEEN_GREYS)
		return;
	set.count = picture_colors(picture, set.colors, ink_count);
	if (set.count > ink_count || !match_inks(&set, look))
		return;

	for (size_t i = 0; i < picture->width * picture->height; i++) {
		int color = 0;

		while (set.colors[color] != (picture->pixels[i] & WHITE))
			color++;
		picture->pixels[i] = epaper_ink_nominal[set.inks[color]];
	}
}
