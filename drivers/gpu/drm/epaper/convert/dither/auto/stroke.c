// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the strokes among a tile's loose pixels. A pixel's depth is how far its
 * luma is from its paper's. It is judged against its neighbours' and not a fixed
 * threshold, so a grey stroke is found as surely as a black one, and the gap
 * between two strokes stays open.
 */

#include <linux/math.h>

#include "convert/dither/auto/tile.h"

/* The least depth of a line */
#define LEAST_DEPTH	5

/* A stroke that differs by more than this in a channel is strong, whatever its depth. */
#define STRONG_TINT	0x60

/* The corners and tips of a shape are narrow, and reach this far from its wide part. */
#define TIP		3

/* The pixels from which nine in a row are set, in steps of @x, @y into the @next tile */
static __always_inline u64 nine(u64 own, u64 next, int x, int y)
{
	return ~(epaper_smear(~own, -x, -y) | epaper_smear(~next, x, y));
}

/* Whatever holds a square of nine loose pixels is a shape or a photograph. */
bool epaper_find_shapes(struct epaper_dither *dither, struct epaper_tile *tile)
{
	u64 before = tile->wide, covered[2] = { };
	long pitch = dither->page->pitch;

	for (int y = 0; y < 2; y++) {
		const struct epaper_tile *top = tile + (y - 1) * pitch, *low = top + pitch;
		u64 tall = nine(top->loose, low->loose, 0, 1);

		/* Find the top left corners of the squares, and then all that those cover. */
		if (tall)
			covered[y] = ~nine(~nine(nine(top[-1].loose, low[-1].loose, 0, 1), tall, 1, 0),
					   ~nine(tall, nine(top[1].loose, low[1].loose, 0, 1), 1, 0),
					   1, 0);
	}
	tile->wide = ~nine(~covered[0], ~covered[1], 0, 1);
	return tile->wide != before;
}

/* Only the top bits of the result mean anything. */
static inline u64 reaches(u64 a, u64 b)
{
	return (a | EPAPER_TOPS) - b;
}

/* Makes 127 of each byte whose top bit is set, and 0 of the others. */
static inline u64 spread(u64 tops)
{
	return (tops & EPAPER_TOPS) - ((tops & EPAPER_TOPS) >> 7);
}

static inline u64 greater(u64 a, u64 b)
{
	return b + (reaches(a, b) & spread(reaches(a, b)));
}

/* Takes two pixels of each row and column, so that no line is missed. */
void epaper_sample_range(struct epaper_tile *tile, const u8 *lumas, long stride)
{
	u64 high = 0, low = 0, half;

#pragma GCC unroll 2
	for (int y = 0; y < EPAPER_TILE; y += 4, lumas += 4 * stride) {
		half = (epaper_word(lumas) & 0x000000ff000000ffULL) |
		       (epaper_word(lumas + stride) & 0xff000000ff000000ULL) |
		       (epaper_word(lumas + 2 * stride) & 0x00ff000000ff0000ULL) |
		       (epaper_word(lumas + 3 * stride) & 0x0000ff000000ff00ULL);
		high = greater(high, half);
		low = greater(low, half ^ ~EPAPER_TOPS);
	}
	/* The least is the greatest of the inverted lumas, so one word finds both. */
	high = greater(high << 32 | (u32)low, high >> 32 << 32 | low >> 32);
	high = greater(high, high >> 16);
	high = greater(high, high >> 8);
	tile->high = high >> 32;
	tile->low = high ^ EPAPER_LUMA_MAX;
}

static inline u64 shrink(u64 word, unsigned int shift)
{
	return word >> shift & EPAPER_BYTES(EPAPER_LUMA_MAX >> shift);
}

/* Top bits: the pixels @step before and after are both no deeper than @limit. */
static inline u64 falls(const u8 *lumas, long step, u64 flip, u64 limit)
{
	return reaches(limit, epaper_word(lumas - step) ^ flip) &
	       reaches(limit, epaper_word(lumas + step) ^ flip);
}

/* Around the strong strokes of a JPEG, pixels just miss the paper, and make faint lines. */
static bool rings(const u8 *lumas, long stride, int luma)
{
	return ~epaper_luma_mask(lumas, stride, luma - EPAPER_STRONG, luma + EPAPER_STRONG) &&
	       hweight64(epaper_luma_mask(lumas, stride, luma - EPAPER_DRIFT, luma + EPAPER_DRIFT) ^
			 epaper_luma_mask(lumas, stride, luma, luma)) >= 4;
}

/* Judges the pixels of @todo, which lie on paper of @luma. Returns those of little contrast. */
static u64 trace(const struct epaper_page *page, struct epaper_tile *tile, u64 todo, int luma)
{
	const u8 *lumas = epaper_lumas_of(page, tile);
	const long stride = page->stride;
	u64 upwards = EPAPER_BYTES(max(tile->high - luma, 0)), weak = 0;
	u64 downwards = EPAPER_BYTES(max(luma - tile->low, 0)), all = 0, light = 0, kept = 0;

	for (int shift = 0; shift < 64 && todo >> shift; shift += 8, lumas += stride) {
		u64 flip, paper, range, here, left, right, above, below, across, down;
		u64 depth, peak, third, ridge, open_across, open_down, inked, strong, row;

		if (!(u8)(todo >> shift))
			continue;

		/* Darker pixels are turned over, with their neighbours, so that deeper is more. */
		flip = spread(reaches(EPAPER_BYTES(luma), epaper_word(lumas)));
		paper = EPAPER_BYTES(luma) ^ flip;
		range = upwards ^ ((upwards ^ downwards) & flip);
		here = epaper_word(lumas) ^ flip;
		left = epaper_word(lumas - 1) ^ flip;
		right = epaper_word(lumas + 1) ^ flip;
		above = epaper_word(lumas - stride) ^ flip;
		below = epaper_word(lumas + stride) ^ flip;
		across = greater(left, right);
		down = greater(above, below);
		depth = here - paper;
		peak = greater(greater(across, down), here) - paper;
		third = shrink(peak, 1) - shrink(peak, 3);
		open_across = reaches(here, left ^ right ^ across);
		open_down = reaches(here, above ^ below ^ down);

		/* Of two equal pixels, one is the ridge. The gap under the dot of an i is none. */
		ridge = (reaches(here, left) & (reaches(here, right) - EPAPER_BYTES(1))) |
			(reaches(here, above) & (reaches(here, below) - EPAPER_BYTES(1)));
		ridge &= reaches(depth, third) & (open_down | reaches(depth, peak - shrink(peak, 2)));

		/* A ridge needs 3/8 of the peak beside it, a valley 5/8, and other pixels half. */
		inked = ridge | (open_across & open_down & reaches(depth, shrink(peak, 1)) &
				 (reaches(depth, shrink(range, 1)) | reaches(depth, peak))) |
			(reaches(depth, peak - third) & reaches(depth, range - shrink(range, 2)));
		strong = peak + EPAPER_BYTES(128 - EPAPER_STRONG);
		all |= epaper_gather(inked & strong & reaches(depth, shrink(range, 3))) << shift;
		light |= epaper_gather(~flip << 1) << shift;

		row = epaper_gather(~strong & reaches(depth, EPAPER_BYTES(LEAST_DEPTH))) & todo >> shift;
		if (row) {
			u64 midway = paper + shrink(depth, 1);
			u64 ends_across = reaches(midway, left ^ right ^ across);
			u64 ends_down = reaches(midway, above ^ below ^ down);
			u64 thin = falls(lumas, 2, flip, midway) | falls(lumas, 2 * stride, flip, midway);
			u64 plain = reaches(peak, EPAPER_BYTES(EPAPER_STRONG * 5 / 8));

			/* The faintest pixels need a line through them. A pale strip keeps its dots. */
			inked &= thin & (plain | (ridge & ~(ends_across & ends_down)));
			all |= (row & epaper_gather(inked)) << shift;
			kept |= (row & epaper_gather(reaches(depth, peak) & ~(ends_across | ends_down))) << shift;
			weak |= row << shift;
		}
	}
	if ((all | kept) & weak && rings(epaper_lumas_of(page, tile), stride, luma)) {
		all &= ~weak;
		kept = 0;
	}
	tile->strokes.all |= all & todo;
	tile->strokes.light |= light & todo;
	tile->strokes.fringe |= ~(all | kept) & todo;
	return weak;
}

/* The loose pixels that go on from a paper of the neighbour at @x, @y, which this tile lacks */
static __always_inline u64 slivers(const struct epaper_page *page, const struct epaper_tile *tile,
				   const u8 *lumas, int paper, int x, int y)
{
	const struct epaper_tile *next = tile + y * page->pitch + x;
	u64 found = 0, mask;

	for (int i = 0; i < next->papers; i++) {
		int luma = next[next->source[i]].luma;

		if (epaper_is_extreme(luma) || abs(luma - paper) <= LEAST_DEPTH)
			continue;
		mask = tile->loose & epaper_luma_mask(lumas, page->stride, luma, luma);
		if (mask & epaper_move(0, next->ground[i] & ~next->loose, -x, -y))
			found |= mask;
	}
	return found;
}

/* The pixels that are left to the dithering. Flat shapes near black or white are not. */
static u64 shapes_of(const struct epaper_page *page, const struct epaper_tile *tile, const u8 *lumas)
{
	int paper = tile[tile->source[0]].luma;
	int luma = paper - tile->low > tile->high - paper ? tile->low : tile->high;
	u64 flat, shapes = tile->wide | epaper_move(0, tile[-1].wide, 1, 0) |
		epaper_move(0, tile[1].wide, -1, 0) | tile[-page->pitch].wide >> 56 |
		tile[page->pitch].wide << 56;

	for (int i = 0; shapes && i < TIP; i++)
		shapes = epaper_dilate(shapes & tile->loose) & tile->loose;
	if (shapes && epaper_is_extreme(luma) && abs(luma - paper) >= EPAPER_STRONG) {
		flat = epaper_luma_mask(lumas, page->stride, luma, luma);
		if (hweight64(flat) >= EPAPER_TILE && !(shapes & ~epaper_dilate(epaper_dilate(flat))))
			shapes = 0;
	}
	return shapes | epaper_dilate(slivers(page, tile, lumas, paper, -1, 0) | slivers(page, tile, lumas, paper, 1, 0) |
				      slivers(page, tile, lumas, paper, 0, -1) | slivers(page, tile, lumas, paper, 0, 1));
}

bool epaper_find_strokes(struct epaper_dither *dither, struct epaper_tile *tile)
{
	const u8 *lumas = epaper_lumas_of(dither->page, tile);
	u64 todo = tile->loose & ~shapes_of(dither->page, tile, lumas), strong;
	struct epaper_strokes *strokes = &tile->strokes, before = *strokes;
	bool colored = dither->look.inks & EPAPER_COLORED_INKS;

	memset(strokes, 0, offsetof(struct epaper_strokes, rules));
	for (int i = 0; todo && i < tile->papers; i++) {
		const struct epaper_tile *source = tile + tile->source[i];
		u64 weak = trace(dither->page, tile, todo & tile->ground[i], source->luma);

		strong = colored ? weak & ~epaper_color_mask(dither, tile, weak, source->color, STRONG_TINT) : 0;
		strokes->all |= strong;
		strokes->fringe &= ~strong;
		strokes->faint |= strokes->all & weak & ~strong;
	}

	/* The thin parts of pale letters belong to the rest, but a grid that a line crosses does not. */
	strong = strokes->all & ~strokes->faint;
	if (strong && strokes->faint) {
		strong = epaper_flood(strong, strong | (strokes->faint & ~epaper_lines(strokes->all, strokes->all)));
		strokes->faint &= ~strong;
	}
	strokes->class = strong ? EPAPER_NEUTRAL : EPAPER_FAINT * !!strokes->all;
	strong &= tile->ground[0];
	if (colored && strong &&
	    epaper_stroke_color(dither, tile, __ffs64(strong), tile[tile->source[0]].color))
		strokes->class = EPAPER_COLORED;
	return memcmp(strokes, &before, offsetof(struct epaper_strokes, rules)) ||
	       strokes->class != before.class;
}
