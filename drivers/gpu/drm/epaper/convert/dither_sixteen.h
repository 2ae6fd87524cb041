/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_SIXTEEN_H
#define EPAPER_DITHER_SIXTEEN_H

#include "convert/dither.h"
#include "convert/neon.h"

/* The converter for %EPAPER_SIXTEEN_GREYS, which needs only the pixels' lumas. */
struct epaper_sixteen;

/* Of 0xXXRRGGBB. A grey keeps its value. */
static inline u8 epaper_luma8(u32 pixel)
{
	return ((u8)(pixel >> 16) * LUMA_RED + (u8)(pixel >> 8) * LUMA_GREEN +
		(u8)pixel * LUMA_BLUE + (1 << LUMA_SHIFT) / 2) >> LUMA_SHIFT;
}

/* The caller allocates this many bytes for pictures that are @width pixels wide. */
size_t epaper_sixteen_size(unsigned int width);

/* Of @look, the colours and the saturation do not count. */
void epaper_sixteen_init(struct epaper_sixteen *sixteen, const struct epaper_look *look,
			 bool invert, unsigned int width);

/* Call it before each picture, whose rows then come from top to bottom. */
void epaper_sixteen_begin(struct epaper_sixteen *sixteen);

/* Converts the @count pixels that start at @x, @y. @inks may be @lumas. */
void epaper_sixteen_row(struct epaper_sixteen *sixteen, u8 *inks, const u8 *lumas, unsigned int x,
			unsigned int y, unsigned int count);

#endif
