// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the background that a tile offers to its neighbours: a luma that spans it,
 * and runs on for two tiles nearby, as it does between lines of text and does not
 * within a letter. Programs fill with exactly one colour, and cameras do not.
 */

#include "convert/dither/auto/tile.h"

/* How far the channels of one even or noisy background lie apart */
#define TINT		12
#define NOISY_TINT	40

#define RGB(pixel)	((pixel) & 0xffffff)

inline const u32 *epaper_pixels_of(struct epaper_dither *dither, const struct epaper_tile *tile)
{
	int x = tile->column * EPAPER_TILE, y = tile->row * EPAPER_TILE, width = dither->width;
	struct epaper_page *page = dither->page;

	page->width = width;
	if (x + EPAPER_TILE <= width && y + EPAPER_TILE <= dither->height)
		return dither->pixels + y * width + x;
	page->width = EPAPER_TILE;
	for (int i = 0; i < EPAPER_TILE * EPAPER_TILE; i++)
		page->spare[i] = dither->pixels[epaper_inside(y + i / 8, dither->height) * width +
						epaper_inside(x + i % 8, width)];
	return page->spare;
}

u64 epaper_luma_mask(const struct epaper_page *page, const struct epaper_tile *tile, int low,
		     int high)
{
	u64 from = EPAPER_SPLAT(128 - max(low, 0)), mask = 0;
	u64 to = EPAPER_SPLAT(128 + min(high, EPAPER_LUMA_MAX));

#pragma GCC unroll 8
	for (int y = 0; y < EPAPER_TILE; y++) {
		u64 word = epaper_word(tile->lumas + y * page->stride);

		mask |= epaper_gather((word + from) & (to - word)) << 8 * y;
	}
	return mask;
}

/* The pixels of @mask that have each channel within @tint of @color. */
u64 epaper_color_mask(struct epaper_dither *dither, const struct epaper_tile *tile, u64 mask,
		      u32 color, int tint)
{
	const u32 *pixels = epaper_pixels_of(dither, tile);

	for (u64 left = mask; left; left &= left - 1) {
		u32 pixel = pixels[__ffs64(left) / 8 * dither->page->width + __ffs64(left) % 8];

		if (RGB(pixel) != color && epaper_color_distance(pixel, color) > tint)
			mask ^= left & -left;
	}
	return mask;
}

bool epaper_offers_match(const struct epaper_tile *a, const struct epaper_tile *b)
{
	bool noisy = a->offer == EPAPER_NOISY || b->offer == EPAPER_NOISY;

	return abs(a->luma - b->luma) <= EPAPER_DRIFT << noisy && (a->color == b->color ||
	       epaper_color_distance(a->color, b->color) <= (noisy ? NOISY_TINT : TINT));
}

/* Whether each pixel has the colour that @colors gives for its luma, or else the first one's. */
static __always_inline bool all_match(const struct epaper_page *page, const u8 *lumas,
				      const u32 *pixels, const u32 *colors, bool by_luma)
{
	u64 first = *pixels * 0x100000001ULL, differ = 0;

#pragma GCC unroll 8
	for (int y = 0; y < EPAPER_TILE; y++, pixels += page->width, lumas += page->stride) {
#pragma GCC unroll 8
		for (int x = 0; x < EPAPER_TILE; x += by_luma ? 1 : 2)
			differ |= by_luma ? pixels[x] ^ colors[lumas[x]] :
					    ((u64)pixels[x + 1] << 32 | pixels[x]) ^ first;
		if (y % 3 == 1 && differ & 0xffffff00ffffffULL)
			return false;
	}
	return true;
}

/* Whether eight lumas lie from @bound below @luma to just under @bound above: a power of two. */
static inline bool is_near(const u8 *lumas, int luma, int bound)
{
	return ((epaper_word(lumas) + EPAPER_SPLAT(128 + bound - luma)) &
		EPAPER_SPLAT(256 - 2 * bound)) == EPAPER_TOPS;
}

static inline bool is_even(const u8 *lumas)
{
	return epaper_word(lumas) == ror64(epaper_word(lumas), 8);
}

/* Lines that cross are no background. Nor are letters in the colour of a page nearby. */
static noinline u64 spanning(const struct epaper_page *page, struct epaper_tile *tile, int luma,
			     int noise)
{
	u64 mask = epaper_luma_mask(page, tile, luma - noise, luma + noise);

	tile->luma = luma;
	if (hweight64(mask) < 4 * EPAPER_TILE &&
	    (hweight64(mask & ~epaper_lines(mask, mask)) < EPAPER_TILE ||
	     (epaper_is_extreme(luma) && !epaper_lines(mask, 0))))
		return 0;
	/* It spans seven rows or fills five lines; four will do for the gutter between cards. */
	return hweight64(epaper_smear(mask, -1, 0) & EPAPER_SPLAT(1)) >= EPAPER_TILE - 1 ||
	       hweight64(epaper_lines(mask, mask)) / 8 + epaper_is_extreme(luma) > 4 ? mask : 0;
}

/* Returns the pixels of the background, if there is one. Only @contrast vouches for noise. */
static noinline u64 find_offer(const struct epaper_page *page, struct epaper_tile *tile,
			       bool contrast)
{
	const long stride = page->stride;
	const u8 *lumas = tile->lumas, *row = lumas - EPAPER_TILE * stride;
	u64 mask, word, tried = ~0ULL, run;

#pragma GCC unroll 8
	for (int y = 0; y < 3 * EPAPER_TILE; y++, row += stride) {
		word = epaper_word(row);
		if (!is_even(row) || word == tried)
			continue;
		run = (word == epaper_word(row - 8)) + (word == epaper_word(row + 8));
		mask = run ? spanning(page, tile, *row, 0) : 0;
		if (mask && (run > 1 || hweight64(mask) >= 24 || epaper_is_extreme(*row)))
			return mask;
		tried = run && !mask ? word : tried;
	}

	/* An upright gutter has no such row. */
	for (row = lumas; row <= lumas + 4; row += 4)
		if (epaper_is_extreme(*row) && *row == row[7 * stride + 3] && *row == row[3])
			return spanning(page, tile, *row, 0);

	tile->offer = EPAPER_NOISY;
	for (row = lumas - 4 * stride; contrast && row < lumas + 12 * stride; row += stride)
		if (is_near(row, *row, 8) && is_near(row - 8, *row, 8) && !is_even(row) &&
		    is_near(row + 8, *row, 8) && !(is_even(row - 8) && is_even(row + 8)))
			return spanning(page, tile, (row[0] + row[2] + row[5] + row[7] + 2) / 4, 4);
	return 0;
}

bool epaper_survey(struct epaper_dither *dither, struct epaper_tile *tile)
{
	const u32 was = tile->offer << 24 | tile->color, *pixels = epaper_pixels_of(dither, tile);
	const struct epaper_page *page = dither->page;
	const long stride = page->stride, width = page->width;
	const u8 *lumas = tile->lumas, corner = *lumas;
	bool contrast = !is_near(lumas + stride, corner, 32) ||
			!is_near(lumas + 4 * stride, corner, 32) ||
			!is_near(lumas + 7 * stride, corner, 32);
	u64 mask = 0;

	tile->offer = EPAPER_EVEN;
	tile->color = RGB(*pixels);
	tile->luma = corner;
	tile->flat = !contrast && corner == lumas[7 * stride + 7] &&
		     all_match(page, lumas, pixels, NULL, false);
	tile->pure = tile->color == page->nominal[corner];
	/* In black and white, the lumas say enough. */
	if (tile->pure && !tile->flat)
		tile->pure = dither->look.inks == EPAPER_MONO ?
			     !epaper_luma_mask(page, tile, 1, EPAPER_LUMA_MAX - 1) :
			     all_match(page, lumas, pixels, page->nominal, true);

	if (!tile->flat && !tile->pure && (contrast || !RGB(pixels[1] ^ pixels[3]) ||
					   !RGB(pixels[7 * width + 4] ^ pixels[7 * width + 6])))
		mask = find_offer(page, tile, contrast);
	if (mask) {
		u32 last = pixels[(fls64(mask) - 1) / 8 * width + (fls64(mask) - 1) % 8];

		tile->color = RGB(pixels[__ffs64(mask) / 8 * width + __ffs64(mask) % 8]);
		if (tile->offer == EPAPER_EVEN && epaper_color_distance(tile->color, last) > TINT)
			mask = 0;
	}
	if (!tile->flat && !mask) {
		tile->offer = EPAPER_NO_OFFER;
		tile->color = 0;
		return was;
	}

	/* A background that is all but black or white is taken for it. */
	if ((tile->luma <= EPAPER_DRIFT || tile->luma >= EPAPER_LUMA_MAX - EPAPER_DRIFT) &&
	    epaper_chroma(tile->color) <= (tile->offer == EPAPER_NOISY ? NOISY_TINT : TINT)) {
		tile->luma = tile->luma > EPAPER_DRIFT ? EPAPER_LUMA_MAX : 0;
		tile->color = page->nominal[tile->luma];
	}
	if (tile->color == page->nominal[tile->luma]) {
		tile->offer = EPAPER_INKED;
		tile->style = EPAPER_SOLID;
		tile->fill = tile->color;
	}
	return was != (tile->offer << 24 | tile->color) || tile->offer == EPAPER_NOISY;
}
