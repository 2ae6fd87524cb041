// SPDX-License-Identifier: GPL-2.0-only
/* Pictures that were made for a panel, in colours that are only nearly those of its inks. */

#include <limits.h>

#include "convert/ink.h"
#include "epaperctl.h"

/* Distances in sRGB. Paint's red is 49 from the ink's, and grey 218 is 64 from white. */
#define NEAR			64
/* With a colour for every ink the intent is plainer; Waveshare's dark grey, 128, is 74 away. */
#define NEAR_IN_FULL_SET	80
/* Inks look dull on paper, so that is near to many colours that mean something else. */
#define PAPER_STRICTNESS	3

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
	const uint32_t *paper = epaper_inks_on_paper(EPAPER_MONO | EPAPER_COLORED_INKS);
	unsigned int nominal = squared_distance(color, epaper_ink_nominal[ink]);
	unsigned int on_paper = squared_distance(color, paper[ink]) *
				PAPER_STRICTNESS * PAPER_STRICTNESS;

	return nominal < on_paper ? nominal : on_paper;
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

/*
 * If the picture has no more colours than there are @inks, each near one, this makes them exact,
 * and dithering then leaves them alone. Different colours get different inks where they can.
 */
void snap_to_near_inks(struct picture *picture, unsigned int inks)
{
	uint32_t colors[EPAPER_INK_COUNT], exact[EPAPER_INK_COUNT];
	unsigned int ink_count = __builtin_popcount(inks), unused = inks;
	unsigned int count = picture_colors(picture, colors, ink_count);
	unsigned int limit = count == ink_count ? NEAR_IN_FULL_SET : NEAR;
	int color, ink;

	if (count > ink_count)
		return;
	for (unsigned int waiting = BIT(count) - 1; waiting; waiting &= ~BIT(color)) {
		if (!closest_pair(colors, waiting, unused, limit, &color, &ink) &&
		    !closest_pair(colors, waiting, inks, NEAR, &color, &ink))
			return;
		exact[color] = epaper_ink_nominal[ink];
		unused &= ~BIT(ink);
	}

	for (size_t i = 0; i < picture->width * picture->height; i++) {
		for (color = 0; colors[color] != (picture->pixels[i] & WHITE); color++)
			;
		picture->pixels[i] = exact[color];
	}
}
