// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the background that a tile offers to its neighbours: a luma that spans it,
 * and runs on for two tiles nearby, as it does between lines of text and does not
 * within a letter. Programs fill with exactly one colour, and cameras do not.
 */

#include <linux/math.h>

#include "convert/dither/auto/tile.h"

/* Only pixels this far apart in luma vouch for a noisy background. */
#define NOISY_CONTRAST	32

/* The fewest pixels that a background has in a tile */
#define LEAST_PIXELS	12

/* How far the channels of one even or noisy background lie apart */
#define EVEN_TINT	3
#define NOISY_TINT	40

#define RGB(pixel)	((pixel) & 0xffffff)

inline const u32 *epaper_pixels_of(struct epaper_dither *dither, const struct epaper_tile *tile,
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
	const u32 *pixels = epaper_pixels_of(dither, tile, &width);

	epaper_for_each_pixel(bit, mask) {
		u32 pixel = RGB(pixels[(bit >> 3) * width + (bit & 7)]);

		if (pixel != color && epaper_color_distance(pixel, color) > tint)
			mask ^= BIT_ULL(bit);
	}
	return mask;
}

bool epaper_offers_match(const struct epaper_tile *a, const struct epaper_tile *b)
{
	bool noisy = a->offer == EPAPER_NOISY || b->offer == EPAPER_NOISY;

	return abs(a->luma - b->luma) <= EPAPER_DRIFT << noisy &&
	       epaper_color_distance(a->color, b->color) <= (noisy ? NOISY_TINT : EVEN_TINT);
}

static inline bool is_flat(const u32 *pixels, long width)
{
	u64 pairs[EPAPER_TILE / 2], first = *pixels * 0x100000001ULL, differ = 0;

#pragma GCC unroll 8
	for (int y = 0; y < EPAPER_TILE; y++) {
		memcpy(pairs, pixels + y * width, sizeof(pairs));
		differ |= (pairs[0] ^ first) | (pairs[1] ^ first) | (pairs[2] ^ first) | (pairs[3] ^ first);
		if (y % 4 == 0 && differ & 0xffffff00ffffffULL)
			return false;
	}
	return !(differ & 0xffffff00ffffffULL);
}

static bool is_pure(const u32 *pixels, long width, const u8 *lumas, long stride, const u32 *nominal)
{
	u32 differ = 0;

	for (int y = 0; y < EPAPER_TILE && !RGB(differ); y++, pixels += width, lumas += stride) {
#pragma GCC unroll 8
		for (int x = 0; x < EPAPER_TILE; x++)
			differ |= pixels[x] ^ nominal[lumas[x]];
	}
	return !RGB(differ);
}

/* Whether eight lumas lie within the ringing of a JPEG around @luma. */
static inline bool is_calm(const u8 *lumas, int luma)
{
	return ((epaper_word(lumas) + EPAPER_BYTES(0x88 - luma)) & EPAPER_BYTES(0xf0)) == EPAPER_TOPS;
}

static noinline enum epaper_offer try_row(struct epaper_tile *tile, const u8 *lumas, long stride,
					  const u8 *row, bool contrast, u64 *mask)
{
	u64 word = epaper_word(row);
	bool even = word == EPAPER_BYTES(*row) &&
		    (word == epaper_word(row - EPAPER_TILE) || word == epaper_word(row + EPAPER_TILE));
	int luma = even ? *row : (row[0] + row[2] + row[5] + row[7] + 2) / 4, noise = even ? 0 : 4;

	if ((!even && !(contrast && is_calm(row - EPAPER_TILE, luma) && is_calm(row + EPAPER_TILE, luma))) ||
	    (*mask && abs(luma - tile->luma) <= 2 * noise))
		return EPAPER_NO_OFFER;
	tile->luma = luma;
	*mask = epaper_luma_mask(lumas, stride, luma - noise, luma + noise);

	/* A thick line is no background. Nor are letters in the colour of a page nearby. */
	if (hweight64(epaper_smear(*mask, -1, 0) & EPAPER_BYTES(1)) < EPAPER_TILE - 1 ||
	    (!epaper_lines(*mask, 0) && hweight64(*mask) < (epaper_is_extreme(luma) ? 32 : LEAST_PIXELS)))
		return EPAPER_NO_OFFER;
	return even ? EPAPER_EVEN : EPAPER_NOISY;
}

static noinline enum epaper_offer find_offer(struct epaper_tile *tile, const u8 *lumas, long stride,
				    const u32 *pixels, long width, u64 *mask)
{
	const u8 *last = lumas + 7 * stride, *row = lumas;
	int low = max(last[3] - NOISY_CONTRAST, 0), high = min(last[3] + NOISY_CONTRAST, EPAPER_LUMA_MAX);
	u64 near = EPAPER_TOPS, lines;
	enum epaper_offer offer;

#pragma GCC unroll 3
	for (int y = 0; y < EPAPER_TILE; y += 3)
		near &= epaper_between(lumas + y * stride, low, high);
	if (near == EPAPER_TOPS && RGB(pixels[1] ^ pixels[3]) &&
	    RGB(pixels[7 * width + 4] ^ pixels[7 * width + 6]))
		return EPAPER_NO_OFFER;

	/* The tile's own rows come first, then those below and above. */
#pragma GCC unroll 24
	for (int y = 0; y < 3 * EPAPER_TILE; y++) {
		row = y == 2 * EPAPER_TILE ? lumas - EPAPER_TILE * stride : row;
		offer = is_calm(row, *row) ? try_row(tile, lumas, stride, row, near != EPAPER_TOPS, mask) : 0;
		if (offer)
			return offer;
		row += stride;
	}

	/* The gutter between cards may be only half a tile wide. */
	for (int i = 0; i < 2; i++) {
		tile->luma = i ? last[7] : lumas[0];
		if (tile->luma != lumas[(3 + i) * (stride + 1)] || !epaper_is_extreme(tile->luma))
			continue;
		*mask = epaper_luma_mask(lumas, stride, tile->luma, tile->luma);
		lines = epaper_lines(*mask, *mask);
		if (hweight64(lines) >= 32)
			return EPAPER_EVEN;
	}
	return EPAPER_NO_OFFER;
}

bool epaper_survey(struct epaper_dither *dither, struct epaper_tile *tile)
{
	const struct epaper_page *page = dither->page;
	const u8 *lumas = epaper_lumas_of(page, tile);
	u32 before = tile->offer << 24 | tile->color;
	long width, stride = page->stride;
	const u32 *pixels = epaper_pixels_of(dither, tile, &width);
	u64 mask = 0;

	tile->color = RGB(*pixels);
	tile->luma = *lumas;
	tile->flat = *lumas == lumas[7 * stride + 7] &&
		     epaper_word(lumas + 3 * stride) == epaper_word(lumas) && is_flat(pixels, width);
	tile->pure = tile->color == page->nominal[*lumas] &&
		     (tile->flat || (dither->look.inks == EPAPER_MONO ?
				     !epaper_luma_mask(lumas, stride, 1, EPAPER_LUMA_MAX - 1) :
				     is_pure(pixels, width, lumas, stride, page->nominal)));
	tile->offer = tile->flat ? EPAPER_EVEN : EPAPER_NO_OFFER;
	if (!tile->flat && !tile->pure)
		tile->offer = find_offer(tile, lumas, stride, pixels, width, &mask);
	if (!tile->offer) {
		tile->color = 0;
		return before;
	}

	if (mask) {
		unsigned int first = __ffs64(mask), last = fls64(mask) - 1;

		tile->color = RGB(pixels[first / 8 * width + first % 8]);
		if (tile->color != RGB(pixels[last / 8 * width + last % 8]))
			tile->offer = EPAPER_NOISY;
	}
	/* Paper that is all but black or white is taken for it. */
	if (tile->luma <= EPAPER_DRIFT || tile->luma >= EPAPER_LUMA_MAX - EPAPER_DRIFT) {
		tile->luma = tile->luma > EPAPER_DRIFT ? EPAPER_LUMA_MAX : 0;
		tile->color = page->nominal[tile->luma];
	}
	if (tile->color == page->nominal[tile->luma]) {
		tile->offer = EPAPER_INKED;
		tile->style = EPAPER_SOLID;
		tile->fill = tile->color;
	}
	return before != (tile->offer << 24 | tile->color) || tile->offer == EPAPER_NOISY;
}
