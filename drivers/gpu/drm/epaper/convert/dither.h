/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_H
#define EPAPER_DITHER_H

#include <linux/types.h>

#include "convert/ink.h"

enum epaper_dither_mode {
	EPAPER_DITHER_NONE,
	EPAPER_DITHER_ORDERED,
	EPAPER_DITHER_DIFFUSION,
	EPAPER_DITHER_COUNT
};

#define EPAPER_TONE_MAX 100

/**
 * struct epaper_look - how colours become inks
 * @mode: an &enum epaper_dither_mode
 * @inks: bit N is set if the panel has &enum epaper_ink N; always black and white
 * @colors: how each ink looks on paper, 0xRRGGBB
 * @tone: darker or lighter midtones, within +-EPAPER_TONE_MAX; 0 is faithful
 */
struct epaper_look {
	unsigned int mode;
	unsigned int inks;
	u32 colors[EPAPER_INK_COUNT];
	int tone;
};

struct epaper_dither;

extern const char * const epaper_dither_names[EPAPER_DITHER_COUNT];

/* The caller allocates this many bytes for rows of up to @width pixels. */
size_t epaper_dither_size(unsigned int inks, unsigned int width);

/*
 * Prepares for @look; call it only when the look changes. Rows go on filling
 * the tables, so @dither serves one caller at a time, and it must not move.
 */
void epaper_dither_init(struct epaper_dither *dither, const struct epaper_look *look,
			unsigned int width);

/* Starts a rectangle, whose rows of equal length then follow from top to bottom. */
void epaper_dither_begin(struct epaper_dither *dither);

/*
 * Turns @count pixels, the first of them at @x, @y of the picture, into one
 * &enum epaper_ink each. Pixels are 0xXXRRGGBB; the top byte is ignored.
 */
void epaper_dither_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		       unsigned int x, unsigned int y, unsigned int count);

#endif
