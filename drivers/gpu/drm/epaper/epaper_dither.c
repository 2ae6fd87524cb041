// SPDX-License-Identifier: GPL-2.0-only

#include <linux/bits.h>

#include "epaper_dither.h"

struct epaper_dither {
	unsigned int inks;
};

const char * const epaper_dither_names[EPAPER_DITHER_COUNT] = {
	[EPAPER_DITHER_NONE]		= "none",
	[EPAPER_DITHER_ORDERED]		= "ordered",
	[EPAPER_DITHER_DIFFUSION]	= "diffusion",
};

size_t epaper_dither_size(unsigned int inks, unsigned int width)
{
	return sizeof(struct epaper_dither);
}

void epaper_dither_init(struct epaper_dither *dither, const struct epaper_look *look,
			unsigned int width)
{
	dither->inks = look->inks;
}

void epaper_dither_begin(struct epaper_dither *dither)
{
}

static u8 nearest_ink(unsigned int inks, u32 pixel)
{
	unsigned int ink, shift, best = 0, least = ~0U;

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		unsigned int distance = 0;

		if (!(inks & BIT(ink)))
			continue;
		for (shift = 0; shift < 24; shift += 8) {
			int d = (u8)(pixel >> shift) - (u8)(epaper_ink_nominal[ink] >> shift);

			distance += d * d;
		}
		if (distance < least) {
			least = distance;
			best = ink;
		}
	}
	return best;
}

void epaper_dither_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		       unsigned int x, unsigned int y, unsigned int count)
{
	while (count--)
		*inks++ = nearest_ink(dither->inks, *pixels++);
}
