// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the background that a tile offers to its neighbours: its commonest luma,
 * if that runs on for two tiles nearby, as it does between lines of text and does
 * not within a letter. Programs fill with exactly one colour, and cameras do not.
 */

#include <linux/math.h>

#include "convert/dither/auto/tile.h"

/* Only marks of this much contrast vouch for a noisy background. */
#define NOISY_CONTRAST	44

/* A JPEG's ringing is up to this part of the contrast that causes it. */
#define RINGING		9

/* How far the channels of one even or noisy background lie apart */
#define EVEN_TINT	3
#define NOISY_TINT	40

#define RGB(pixel)	((pixel) & 0xffffff)

static inline const u32 *pixels_of(struct epaper_dither *dither, const struct epaper_tile *tile,
				   long *width)
{
	int x = tile->column * EPAPER_TILE, y = tile->row * EPAPER_TILE, i;

	*width = dither->width;
	if (x + EPAPER_TILE <= dither->width && y + EPAPER_TILE <= dither->height)
		return dither->pixels + y * *width + x;
	*width = EPAPER_TILE;
	for (i = 0; i < EPAPER_TILE * EPAPER_TILE; i++)
		dither->page->spare[i] = epaper_pixel_at(dither, x + i % 8, y + i / 8);
	return dither->page->spare;
}

u64 epaper_luma_mask(const u8 *lumas, long stride, int low, int high)
{
	u64 mask = 0;

	low = max(low, 0);
	high = min(high, EPAPER_LUMA_MAX);
#pragma GCC unroll 8
	for (int y = 0; y < EPAPER_TILE; y++)
		mask |= epaper_gather(epaper_between(lumas + y * stride, low, high)) << 8 * y;
	return mask;
}

/* The pixels of @mask that have each channel within @tint of @color. */
u64 epaper_color_mask(struct epaper_dither *dither, const struct epaper_tile *tile, u64 mask,
		      u32 color, int tint)
{
	long width, bit;
	const u32 *pixels = pixels_of(dither, tile, &width);

	epaper_for_each_pixel(bit, mask) {
		u32 pixel = RGB(pixels[(bit >> 3) * width + (bit & 7)]);

		if (pixel != color && epaper_color_distance(pixel, color) > tint)
			mask ^= BIT_ULL(bit);
	}
	return mask;
}

/* The pixels that must pass untouched. In black and white, their lumas say enough. */
u64 epaper_exact_inks(struct epaper_dither *dither, const struct epaper_tile *tile)
{
	const struct epaper_page *page = dither->page;
	const u8 *lumas = epaper_lumas_of(page, tile);
	const u32 *pixels;
	u64 mask = 0;
	long width;

	if (dither->look.inks == EPAPER_MONO)
		return ~epaper_luma_mask(lumas, page->stride, 1, EPAPER_LUMA_MAX - 1);

	pixels = pixels_of(dither, tile, &width);
	for (int y = EPAPER_TILE - 1; y >= 0; y--) {
#pragma GCC unroll 8
		for (int x = EPAPER_TILE - 1; x >= 0; x--)
			mask += mask + (RGB(pixels[y * width + x]) ==
					page->nominal[lumas[y * page->stride + x]]);
	}
	return mask;
}

bool epaper_offers_match(const struct epaper_tile *a, const struct epaper_tile *b)
{
	bool noisy = a->offer == EPAPER_NOISY || b->offer == EPAPER_NOISY;

	return abs(a->luma - b->luma) <= EPAPER_DRIFT << noisy &&
	       epaper_color_distance(a->color, b->color) <= (noisy ? NOISY_TINT : EVEN_TINT);
}

static bool is_flat(const u32 *pixels, long width)
{
	u64 pairs[EPAPER_TILE / 2], first = *pixels * 0x100000001ULL;

	for (int y = 0; y < EPAPER_TILE; y++) {
		memcpy(pairs, pixels + y * width, sizeof(pairs));
		if (((pairs[0] ^ first) | (pairs[1] ^ first) | (pairs[2] ^ first) |
		     (pairs[3] ^ first)) & 0xffffff00ffffffULL)
			return false;
	}
	return true;
}

/* Takes two pixels of each row and column, so no line is missed. Returns how many agree. */
static unsigned int sample(struct epaper_tile *tile, const u8 *lumas, long stride)
{
	unsigned int low = EPAPER_LUMA_MAX, high = 0, best = 0;
	u8 seen[EPAPER_LUMA_MAX + 1] = { };

#pragma GCC unroll 16
	for (int i = 0; i < 2 * EPAPER_TILE; i++) {
		unsigned int luma = lumas[i / 2 * stride + i / 2 * 3 % 4 + i % 2 * 4];

		best = max(best, ++seen[luma] * 256U + luma);
		low = min(low, luma);
		high = max(high, luma);
	}
	tile->luma = best;
	tile->low = low;
	tile->high = high;
	return best / 256;
}

/* Whether a row nearby keeps to @luma for two tiles, or within @noise of it for three. */
static __always_inline bool runs_across(const u8 *lumas, long stride, int luma, int noise)
{
	unsigned int low = max(luma - noise, 0), high = min(luma + noise, EPAPER_LUMA_MAX);

	lumas -= EPAPER_TILE * stride;
#pragma GCC unroll 8
	for (int y = 0; y < 3 * EPAPER_TILE; y++, lumas += stride)
		if ((noise ? epaper_between(lumas, low, high) == EPAPER_TOPS :
			     epaper_word(lumas) == EPAPER_BYTES(luma)) &&
		    (epaper_between(lumas - EPAPER_TILE, low, high) == EPAPER_TOPS) +
		    (epaper_between(lumas + EPAPER_TILE, low, high) == EPAPER_TOPS) > !!noise)
			return true;
	return false;
}

static bool spans(u64 mask)
{
	return hweight64(epaper_smear(mask, -1, 0) & EPAPER_BYTES(1)) >= EPAPER_TILE - 1;
}

static enum epaper_offer find_offer(struct epaper_tile *tile, const u8 *lumas, long stride,
				    const u32 *pixels, long width)
{
	int agreeing = sample(tile, lumas, stride), luma = tile->luma, first, last;
	int noise = tile->high - tile->low < NOISY_CONTRAST ? 0 : (tile->high - tile->low) / RINGING;
	bool even = agreeing >= 3 && runs_across(lumas, stride, luma, 0);
	bool solid = epaper_is_extreme(luma);
	u64 mask, rows, columns;

	if (!even && !(solid && agreeing >= 6) &&
	    !(noise && agreeing >= 2 && runs_across(lumas, stride, luma, noise)))
		return EPAPER_NO_OFFER;

	mask = epaper_luma_mask(lumas, stride, luma, luma);
	first = __ffs64(mask);
	last = fls64(mask) - 1;
	tile->color = RGB(pixels[first / 8 * width + first % 8]);
	rows = epaper_lines(mask, 0);
	columns = (u8)epaper_lines(0, mask);
	if (tile->color == RGB(pixels[last / 8 * width + last % 8])) {
		/* A thick line is no background, but the gutter between cards is. */
		if (solid && (rows & rows >> 24 || columns & columns >> 3))
			return EPAPER_EVEN;
		/* Bold letters may have the colour of a page that runs past their card. */
		if (even && (!solid || rows || agreeing > 8))
			return spans(mask) ? EPAPER_EVEN : EPAPER_NO_OFFER;
	}
	if (!noise || even || !runs_across(lumas, stride, luma, noise))
		return EPAPER_NO_OFFER;
	return spans(epaper_luma_mask(lumas, stride, luma - noise, luma + noise)) ? EPAPER_NOISY : EPAPER_NO_OFFER;
}

bool epaper_survey(struct epaper_dither *dither, struct epaper_tile *tile)
{
	const struct epaper_page *page = dither->page;
	const u8 *lumas = epaper_lumas_of(page, tile);
	u32 before = tile->offer << 24 | tile->color;
	long width;
	const u32 *pixels = pixels_of(dither, tile, &width);

	tile->color = RGB(*pixels);
	tile->luma = *lumas;
	tile->flat = *lumas == lumas[7 * page->stride + 7] && is_flat(pixels, width);
	tile->pure = tile->color == page->nominal[*lumas] &&
		     (tile->flat || !~epaper_exact_inks(dither, tile));
	if (tile->flat || tile->pure)
		tile->offer = tile->flat ? EPAPER_EVEN : EPAPER_NO_OFFER;
	else
		tile->offer = find_offer(tile, lumas, page->stride, pixels, width);

	/* Paper that is all but black or white is taken for it. */
	if (tile->offer && (tile->luma + EPAPER_DRIFT + 1) % 128 <= 2 * EPAPER_DRIFT + 1) {
		tile->luma = tile->luma > EPAPER_DRIFT ? EPAPER_LUMA_MAX : 0;
		tile->color = page->nominal[tile->luma];
	}
	if (tile->offer && tile->color == page->nominal[tile->luma]) {
		tile->offer = EPAPER_INKED;
		tile->style = EPAPER_SOLID;
		tile->fill = tile->color;
	}
	return before != (tile->offer << 24 | tile->color);
}
