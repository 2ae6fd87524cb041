// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the strokes among a tile's loose pixels. A pixel's depth is how far its
 * luma is from its background's. It is judged against its neighbours' and not a fixed
 * threshold, so a grey stroke is found as surely as a black one, and the gap
 * between two strokes stays open.
 */

#include "convert/dither/auto/tile.h"

/* The least depth of a line, and of a stroke that need not be straight */
#define LEAST_DEPTH	5
#define PLAIN_DEPTH	16

/* The pixels from which nine in a row are set, in steps of @x, @y into the @next tile */
static __always_inline u64 nine(u64 own, u64 next, int x, int y)
{
	return ~(epaper_smear(~own, -x, -y) | epaper_smear(~next, x, y));
}

/* Whatever holds a square of nine loose pixels is a shape or a photograph. */
bool epaper_find_shapes(struct epaper_dither *dither, struct epaper_tile *tile)
{
	u64 before = tile->wide, covered[2] = { };

	/* Find the top left corners of the squares, and then all that those cover. */
	for (int y = 0; y < 2; y++) {
		const struct epaper_tile *low = tile + y * dither->page->pitch;
		const struct epaper_tile *top = low - dither->page->pitch;
		u64 tall = nine(top->loose, low->loose, 0, 1), left, right;

		if (!tall)
			continue;
		left = nine(nine(top[-1].loose, low[-1].loose, 0, 1), tall, 1, 0);
		right = nine(tall, nine(top[1].loose, low[1].loose, 0, 1), 1, 0);
		covered[y] = ~nine(~left, ~right, 1, 0);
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

static inline u64 shrink(u64 word, int shift)
{
	return word >> shift & EPAPER_SPLAT(EPAPER_LUMA_MAX >> shift);
}

static inline u64 greater(u64 a, u64 b)
{
	return b + (reaches(a, b) & spread(reaches(a, b)));
}

/* Judges the pixels of @todo, on a background of @luma. Returns those of little contrast. */
static u64 trace(struct epaper_tile *tile, long stride, u64 todo, int luma)
{
	u64 upwards = EPAPER_SPLAT(max(tile->high - luma, 0)), weak = 0;
	u64 downwards = EPAPER_SPLAT(max(luma - tile->low, 0)), all = 0, light = 0, kept = 0;
	const u8 *lumas = tile->lumas;

	for (int shift = 0; shift < 64 && todo >> shift; shift += 8, lumas += stride) {
		u64 flip, bg, range, here, left, right, above, below, across, down;
		u64 depth, peak, half, third, ridge, inked, strong, row, midway, ends[2], thin;

		if (!(u8)(todo >> shift))
			continue;

		/* Darker pixels are turned over, with their neighbours, so that deeper is more. */
		flip = spread(reaches(EPAPER_SPLAT(luma), epaper_word(lumas)));
		bg = EPAPER_SPLAT(luma) ^ flip;
		range = upwards ^ ((upwards ^ downwards) & flip);
		here = epaper_word(lumas) ^ flip;
		left = epaper_word(lumas - 1) ^ flip;
		right = epaper_word(lumas + 1) ^ flip;
		above = epaper_word(lumas - stride) ^ flip;
		below = epaper_word(lumas + stride) ^ flip;
		across = greater(left, right);
		down = greater(above, below);
		depth = here - bg;
		peak = greater(greater(across, down), here) - bg;
		half = shrink(peak, 1);
		third = half - shrink(peak, 3);
		/* From here on, these are the shallower neighbour each way. */
		across ^= left ^ right;
		down ^= above ^ below;

		/* Of two equal pixels, one is the ridge. The gap under the dot of an i is none. */
		ridge = (reaches(here, left) & (reaches(here, right) - EPAPER_SPLAT(1))) |
			(reaches(here, above) & (reaches(here, below) - EPAPER_SPLAT(1)));
		ridge &= reaches(here, down) | reaches(depth, peak - shrink(peak, 2));

		/* A ridge needs 3/8 of the peak beside it, a valley 5/8, and other pixels half. */
		inked = (ridge & reaches(depth, third)) |
			(reaches(here, across) & reaches(here, down) & reaches(depth, half) &
			 (reaches(depth, shrink(range, 1)) | reaches(depth, peak))) |
			(reaches(depth, peak - third) & reaches(depth, range - shrink(range, 2)));
		strong = peak + EPAPER_SPLAT(128 - EPAPER_STRONG);
		all |= epaper_gather(inked & strong & reaches(depth, shrink(range, 3))) << shift;
		light |= epaper_gather(~flip << 1) << shift;

		row = ~strong & (depth + EPAPER_SPLAT(128 - LEAST_DEPTH)) & EPAPER_TOPS;
		if (!row)
			continue;

		/* The faintest pixels need a line through them. A pale strip keeps its dots. */
		midway = bg + shrink(depth, 1);
		ends[0] = reaches(midway, across);
		ends[1] = reaches(midway, down);
		thin = reaches(midway, greater(epaper_word(lumas - 2) ^ flip,
					       epaper_word(lumas + 2) ^ flip)) |
		       reaches(midway, greater(epaper_word(lumas - 2 * stride) ^ flip,
					       epaper_word(lumas + 2 * stride) ^ flip));
		inked &= reaches(peak, EPAPER_SPLAT(PLAIN_DEPTH)) | (ridge & ~(ends[0] & ends[1]));
		all |= epaper_gather(row & inked & thin) << shift;
		kept |= epaper_gather(row & reaches(depth, peak) & ~(ends[0] | ends[1])) << shift;
		weak |= epaper_gather(row) << shift;
	}
	tile->strokes.all |= all & todo;
	tile->strokes.light |= light & todo;
	tile->strokes.fringe |= ~(all | kept) & todo;
	return weak & todo;
}

/* What comes in from the neighbour at @x, @y: shapes, and mid-tone backgrounds that @tile lacks */
static __always_inline u64 intrusion(const struct epaper_page *page, const struct epaper_tile *tile,
				     int x, int y)
{
	const struct epaper_tile *next = tile + y * page->pitch + x;
	u64 found = epaper_move(0, next->wide, -x, -y);

	for (int i = 0; i < next->backgrounds; i++) {
		int luma = next[next->source[i]].luma;
		u64 seeds = epaper_move(0, next->ground[i] & ~next->loose, -x, -y);

		if (!epaper_is_extreme(luma) && abs(luma - tile[tile->source[0]].luma) > 16)
			found |= epaper_flood(seeds, tile->loose &
					      epaper_luma_mask(page, tile, luma - 8, luma + 8));
	}
	return found;
}

bool epaper_find_strokes(struct epaper_dither *dither, struct epaper_tile *tile)
{
	struct epaper_strokes *strokes = &tile->strokes;
	const struct epaper_page *page = dither->page;
	const u64 all = strokes->all, light = strokes->light, faint = strokes->faint;
	const bool colored = dither->look.inks & EPAPER_COLORED_INKS;
	const struct epaper_tile *source = tile + tile->source[0];
	int class = strokes->class, vivid = 0;
	u64 shapes = tile->wide | intrusion(page, tile, -1, 0) | intrusion(page, tile, 1, 0) |
		     intrusion(page, tile, 0, -1) | intrusion(page, tile, 0, 1), strong;

	/* The corners and tips of a shape are narrow, and reach a little way from its wide part. */
	for (int i = 0; shapes && i < 3; i++)
		shapes = epaper_dilate(shapes & tile->loose) & tile->loose;

	memset(strokes, 0, offsetof(struct epaper_strokes, rules));
	for (int i = 0; i < tile->backgrounds; i++) {
		const struct epaper_tile *bg = tile + tile->source[i];
		u64 weak = trace(tile, page->stride, tile->loose & ~shapes & tile->ground[i],
				 bg->luma);

		/* A vivid stroke is strong, even if it is as light as its background. */
		strong = !colored || !weak ? 0 :
			 weak & ~epaper_color_mask(dither, tile, weak, bg->color, EPAPER_VIVID);
		strokes->all |= strong;
		strokes->faint |= strokes->all & weak & ~strong;
	}

	/* Beside strong strokes, faint ones are a grid, parts of pale letters, or ringing. */
	strong = strokes->all & ~strokes->faint;
	if (strong && strokes->faint) {
		u64 grid = strokes->faint & epaper_lines(strokes->all, strokes->all);

		strokes->fringe |= strokes->faint;
		if (tile->high - tile->low >= 2 * EPAPER_STRONG)
			strokes->all = epaper_flood(strong, strokes->all & ~grid) | grid;
		strokes->faint = grid;
	}
	strokes->fringe &= ~strokes->all;

	/* A third of the pixels makes a tile coloured, so that a line goes on across a grid. */
	for (u64 left = colored ? strong : 0; left; left &= left - 1)
		vivid += epaper_stroke_color(dither, tile, __ffs64(left), source->color) ? 2 : -1;
	strokes->class = strong ? EPAPER_NEUTRAL + (vivid > 0) : EPAPER_FAINT * !!strokes->all;
	return strokes->all != all || strokes->light != light || strokes->faint != faint ||
	       strokes->class != class;
}
