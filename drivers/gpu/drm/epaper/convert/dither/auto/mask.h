/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Work on many pixels at once. A mask has a bit for each pixel of a tile, and a
 * byte for each row from the top. A word holds the lumas of a row. They have
 * seven bits, so the top bit of each byte can take the result of a comparison.
 */
#ifndef EPAPER_DITHER_MASK_H
#define EPAPER_DITHER_MASK_H

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <asm/byteorder.h>

#include "convert/dither/state.h"

#define EPAPER_TILE		8
#define EPAPER_LUMA_MAX		127
#define EPAPER_TOPS		EPAPER_SPLAT(0x80)

static inline u64 epaper_word(const u8 *lumas)
{
	__le64 word;

	memcpy(&word, lumas, sizeof(word));
	return le64_to_cpu(word);
}

/* Makes a row of a mask from the top bits of a word. */
static inline u64 epaper_gather(u64 tops)
{
	u64 factor = 0x0002040810204081ULL;

	/* GCC would spell the multiplication out in additions. */
	OPTIMIZER_HIDE_VAR(factor);
	return (tops & EPAPER_TOPS) * factor >> 56;
}

/* Moves @mask right and down, by less than a tile. */
static __always_inline u64 epaper_shift(u64 mask, int x, int y)
{
	mask = x < 0 ? mask >> -x & EPAPER_SPLAT(0xff >> -x) :
		       (mask & EPAPER_SPLAT(0xff >> x)) << x;
	return y < 0 ? mask >> -8 * y : mask << 8 * y;
}

/* Likewise along one axis, with the mask of the tile @behind it following. */
static __always_inline u64 epaper_move(u64 mask, u64 behind, int x, int y)
{
	return epaper_shift(mask, x, y) |
	       epaper_shift(behind, x - 8 * clamp(x, -1, 1), y - 8 * clamp(y, -1, 1));
}

/* Extends each pixel to the side of the tile that a step of @x, @y leads to. */
static __always_inline u64 epaper_smear(u64 mask, int x, int y)
{
	mask |= epaper_shift(mask, x, y);
	mask |= epaper_shift(mask, 2 * x, 2 * y);
	return mask | epaper_shift(mask, 4 * x, 4 * y);
}

/* The rows that are full in one mask, and the columns that are full in another. */
static inline u64 epaper_lines(u64 rows, u64 columns)
{
	return (~epaper_smear(~rows, -1, 0) & EPAPER_SPLAT(1)) * 0xff |
	       EPAPER_SPLAT((u8)~epaper_smear(~columns, 0, -1));
}

static inline u64 epaper_dilate(u64 mask)
{
	return mask | epaper_shift(mask, 1, 0) | epaper_shift(mask, -1, 0) | mask << 8 | mask >> 8;
}

static inline u64 epaper_flood(u64 seeds, u64 within)
{
	for (u64 before = 0; (seeds &= within) != before; seeds = epaper_dilate(seeds))
		before = seeds;
	return seeds;
}

#endif
