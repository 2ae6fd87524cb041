/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_H
#define EPAPER_DITHER_H

#include <linux/types.h>

#include <drm/drm_rect.h>

#include "convert/ink.h"

enum epaper_dither_mode {
	EPAPER_DITHER_NONE,
	EPAPER_DITHER_ORDERED,
	EPAPER_DITHER_DIFFUSION,
	EPAPER_DITHER_AUTO,
	EPAPER_DITHER_COUNT
};

#define EPAPER_ADJUST_MAX	100

/**
 * struct epaper_look - how colours become inks
 * @mode: an &enum epaper_dither_mode
 * @diffuse: %EPAPER_DITHER_AUTO diffuses what is not text, for a picture that is
 *	converted whole and once. Otherwise that is ordered.
 * @inks: bit N is set if the panel has &enum epaper_ink N; always black and white
 * @colors: how each ink looks on the glass, 0xRRGGBB
 * @tone: darker or lighter midtones
 * @contrast: shades nearer to grey 128, or further from it
 * @saturation: colours nearer to grey, or further from it
 *
 * The three adjustments lie within +-EPAPER_ADJUST_MAX, and 0 is faithful.
 */
struct epaper_look {
	unsigned int mode;
	unsigned int diffuse;
	unsigned int inks;
	u32 colors[EPAPER_INK_COUNT];
	int tone;
	int contrast;
	int saturation;
};

struct epaper_dither;

extern const char * const epaper_dither_names[EPAPER_DITHER_COUNT];

/* The caller allocates this many bytes for pictures of @width by @height pixels. */
size_t epaper_dither_size(unsigned int inks, unsigned int width, unsigned int height);

/*
 * Prepares for @look; call it only when the look changes. Pictures go on filling
 * the tables, so @dither serves one caller at a time, and it must not move.
 */
void epaper_dither_init(struct epaper_dither *dither, const struct epaper_look *look,
			unsigned int width, unsigned int height);

/*
 * Starts on a picture. @area is not empty, and holds all that differs from the
 * last one. It grows to hold every ink that may differ. Pixels are 0xXXRRGGBB, in
 * rows without padding; the top byte is ignored.
 */
void epaper_dither_begin(struct epaper_dither *dither, const u32 *pixels, struct drm_rect *area);

/* Gives one &enum epaper_ink for each pixel of the area's next row, from top to bottom. */
void epaper_dither_row(struct epaper_dither *dither, u8 *inks);

/*
 * Sixteen greys need only the pixels' lumas. Begin with no pixels, and then give
 * any @count lumas from @x, @y on, from top to bottom. @inks may be @lumas.
 */
void epaper_dither_lumas(struct epaper_dither *dither, u8 *inks, const u8 *lumas, unsigned int x,
			 unsigned int y, unsigned int count);

#endif
