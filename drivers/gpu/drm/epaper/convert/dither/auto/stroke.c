// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the marks on a paper, eight pixels at a time. Each is judged against its
 * neighbours and not a fixed threshold, so a faint stroke is drawn as surely as
 * a black one, and the gap between two strokes stays open.
 *
 * A word holds a number for each pixel, or a verdict in the top bit of each byte.
 */

#include <linux/bitops.h>
#include <linux/compiler.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <asm/byteorder.h>

#include "convert/dither/state.h"

#define ONES		EPAPER_BYTES(1)
#define TOPS		EPAPER_BYTES(0x80)

/* Depth is how far a luma is from the paper's. This much makes a line. */
#define STROKE_DEPTH	8

/* Of what is fainter than this, such as a shadow, only the ridge is drawn. */
#define FAINT_DEPTH	16U

/**
 * struct pen - one side of a paper, spread over words
 * @flip: turns lumas so that the marks' are greater than the paper's
 * @paper: the paper's luma, so turned
 * @faint: the depth below which a lone pixel is noise
 * @half: half the depth of the strongest marks around
 * @most: two thirds of it
 */
struct pen {
	u64 flip;
	u64 paper;
	u64 faint;
	u64 half;
	u64 most;
};

static inline u64 load(const u8 *lumas)
{
	__le64 word;

	memcpy(&word, lumas, sizeof(word));
	return le64_to_cpu(word);
}

/* Only the top bits of the result mean anything. */
static inline u64 reaches(u64 a, u64 b)
{
	return (a | TOPS) - b;
}

static inline u64 shrink(u64 word, unsigned int shift)
{
	return word >> shift & EPAPER_BYTES(EPAPER_LUMA_MAX >> shift);
}

/* The bytes of @inks that have a verdict in @where change from %EPAPER_OPEN to @ink. */
static inline u64 paint(u64 inks, u64 where, u8 ink)
{
	return inks ^ (where >> 7) * (EPAPER_OPEN ^ ink);
}

/* Which pixels have the luma down to @limit within two steps, on both sides. */
static inline u64 plainly_narrow(const struct pen *pen, const u8 *lumas, long step, u64 limit)
{
	return (reaches(limit, load(lumas - step) ^ pen->flip) |
		reaches(limit, load(lumas - 2 * step) ^ pen->flip)) &
	       (reaches(limit, load(lumas + step) ^ pen->flip) |
		reaches(limit, load(lumas + 2 * step) ^ pen->flip));
}

static inline void judge_marks(const struct pen *pen, u64 here, const u8 *lumas, long stride,
			       struct epaper_marks *marks)
{
	u64 left = load(lumas - 1) ^ pen->flip, right = load(lumas + 1) ^ pen->flip;
	u64 above = load(lumas - stride) ^ pen->flip, below = load(lumas + stride) ^ pen->flip;
	u64 across = epaper_greater(left, right), down = epaper_greater(above, below);
	u64 least_across = left ^ right ^ across, least_down = above ^ below ^ down;
	u64 depth = epaper_excess(here, pen->paper);
	u64 peak = epaper_excess(epaper_greater(epaper_greater(across, down), here), pen->paper);
	u64 half = shrink(peak, 1), third = half - shrink(peak, 3), midway;
	u64 ridge, valley, inked, plain, ends_across, ends_down;

	/* Of two equal pixels that share a thin stroke, one is its ridge. */
	ridge = (reaches(here, left) & (reaches(here, right) - ONES)) |
		(reaches(here, above) & (reaches(here, below) - ONES));
	valley = ~(reaches(here, least_across) & reaches(here, least_down));

	/* A ridge needs 3/8 of the peak beside it, a valley 5/8 and any other pixel half. */
	inked = (ridge & reaches(depth, third)) |
		(~valley & reaches(depth, half) &
		 (reaches(depth, pen->half) | reaches(depth, peak))) |
		(reaches(depth, peak - third) & reaches(depth, pen->most));

	/* A faint pixel is noise, unless a line goes on through it. */
	midway = pen->paper + shrink(depth, 1);
	ends_across = reaches(midway, least_across);
	ends_down = reaches(midway, least_down);
	inked &= reaches(depth, pen->faint) |
		 (reaches(depth, EPAPER_BYTES(STROKE_DEPTH)) & ~(ends_across & ends_down));

	marks->edge = ends_across | ends_down;
	plain = plainly_narrow(pen, lumas, 1, pen->paper + third);
	if (inked & ~plain & TOPS)
		plain |= plainly_narrow(pen, lumas, stride, pen->paper + third);

	marks->inked = inked;
	marks->settled = (inked & plain) | (~inked & (marks->edge | valley));
	marks->peak = peak;
}

/* Draws the pixels of a row that are @open, one by one, and returns the row's new @inks. */
static noinline u64 draw_singly(const struct epaper_dither *dither,
				const struct epaper_place *place, const struct epaper_marks *marks,
				u64 open, u64 inks)
{
	for (; open; open &= open - 1)
		inks = paint(inks, open & -open,
			     epaper_mark_ink(dither, place, marks, __ffs64(open) / 8));
	return inks;
}

/*
 * Draws @paper and the marks on one @side of it, on the open pixels of those
 * @rows of the tile that have their bit. Returns the rows with marks on the other.
 */
static unsigned int draw_side(const struct epaper_dither *dither, const struct epaper_paper *paper,
			      enum epaper_side side, int x, int y, unsigned int rows)
{
	unsigned int flip = side == EPAPER_DARKER ? EPAPER_LUMA_MAX : 0, depth = paper->depth[side];
	int luma = paper->luma ^ flip;
	u64 to_marks = EPAPER_BYTES(max(EPAPER_LUMA_MAX - luma - paper->noise, 0));
	u64 to_paper = EPAPER_BYTES(128 - max(luma - paper->noise, 0));
	/* With more inks to choose from, every pixel is looked at singly. */
	bool singly = dither->look.inks != EPAPER_MONO;
	const struct pen pen = {
		.flip = EPAPER_BYTES(flip),
		.paper = EPAPER_BYTES(luma),
		.faint = EPAPER_BYTES(max(depth / 4, FAINT_DEPTH)),
		.half = EPAPER_BYTES(max(depth / 2, FAINT_DEPTH)),
		.most = EPAPER_BYTES(max(depth * 2 / 3, FAINT_DEPTH)),
	};
	u8 stroke = epaper_neutral_ink(side), blank = paper->ink;
	const u8 *lumas = dither->band.lumas + x;
	u8 *inks = dither->band.inks + x;
	long stride = dither->band.stride;
	unsigned int others = 0;

	for (; rows; rows &= rows - 1) {
		long row = __ffs64(rows), at = row * stride;
		u64 here = load(lumas + at) ^ pen.flip, drawn = load(inks + at);
		u64 open = drawn & TOPS, clear = open & (here + to_paper);
		struct epaper_marks marks;

		if (clear != open)
			others |= BIT(row);
		open &= here + to_marks;
		clear ^= open;

		if (open && !paper->bare) {
			u64 settled;

			judge_marks(&pen, here, lumas + at, stride, &marks);
			settled = singly ? 0 : open & marks.settled;
			clear |= settled & ~marks.inked;
			drawn = paint(drawn, settled & marks.inked, stroke);
			if (open != settled) {
				struct epaper_place place = { paper, lumas + at, side, x, y + row };
				/* A copy, so that @marks can stay in registers */
				struct epaper_marks copy = marks;

				drawn = draw_singly(dither, &place, &copy, open ^ settled, drawn);
			}
		}
		*(__le64 *)(inks + at) = cpu_to_le64(paint(drawn, clear, blank));
	}
	return others;
}

static inline void draw_paper(const struct epaper_dither *dither, const struct epaper_paper *paper,
			      int x, int y, unsigned int rows)
{
	enum epaper_side side = paper->depth[EPAPER_LIGHTER] > paper->depth[EPAPER_DARKER];

	if (rows)
		rows = draw_side(dither, paper, side, x, y, rows);
	if (rows)
		draw_side(dither, paper, !side, x, y, rows);
}

static unsigned int count_marks(const struct epaper_paper *paper, u64 lumas)
{
	return (epaper_away_from(lumas, paper->luma, paper->noise) >> 7) * ONES >> 56;
}

/* In each of the @rows, the paper that has more of it comes first. */
static noinline void draw_two_papers(const struct epaper_dither *dither,
				     const struct epaper_paper *papers, int x, int y,
				     unsigned int rows)
{
	unsigned int swapped = 0, left;

	for (left = rows; left; left &= left - 1) {
		u64 lumas = *(u64 *)(dither->band.lumas + __ffs64(left) * dither->band.stride + x);

		if (count_marks(&papers[1], lumas) < count_marks(&papers[0], lumas))
			swapped |= left & -left;
	}

	draw_paper(dither, &papers[0], x, y, rows & ~swapped);
	draw_paper(dither, &papers[1], x, y, rows);
	draw_paper(dither, &papers[0], x, y, swapped);
}

static inline enum epaper_cover draw_tile(const struct epaper_dither *dither, int x, int y,
					  const struct epaper_paper *papers, unsigned int count)
{
	u64 even = EPAPER_BYTES(papers->luma), blank = EPAPER_BYTES(papers->ink), any = 0;
	const u8 *lumas = dither->band.lumas + x;
	u8 *inks = dither->band.inks + x;
	long stride = dither->band.stride, at;
	unsigned int rows = 0, row;

#pragma GCC unroll 8
	for (row = 0, at = 0; row < EPAPER_TILE; row++, at += stride) {
		bool marked = *(const u64 *)(lumas + at) != even;

		*(u64 *)(inks + at) = marked ? EPAPER_BYTES(EPAPER_OPEN) : blank;
		rows |= marked << row;
	}
	if (!rows)
		return papers->ink == EPAPER_DOTS ? EPAPER_NO_PIXELS : EPAPER_ALL_PIXELS;

	if (count > 1)
		draw_two_papers(dither, papers, x, y, rows);
	else
		draw_paper(dither, papers, x, y, rows);

#pragma GCC unroll 8
	for (row = 0; row < EPAPER_TILE; row++, inks += stride)
		any |= *(u64 *)inks;
	return any & EPAPER_BYTES(EPAPER_DOTS) ? EPAPER_SOME_PIXELS : EPAPER_ALL_PIXELS;
}

/* Draws the band's tiles, which lie at @y of the picture, and lists their runs. */
void epaper_draw_tiles(struct epaper_dither *dither, int y)
{
	const struct epaper_ground *ground = &dither->band.grounds[dither->band.first];
	int start = dither->band.first * EPAPER_TILE, end = dither->area.x2, x;
	struct epaper_run *run = dither->band.runs;

	for (x = start; x < end; x += EPAPER_TILE, ground++) {
		enum epaper_cover cover = EPAPER_NO_PIXELS;

		if (ground->count)
			cover = draw_tile(dither, x, y, ground->papers, ground->count);
		if (x != start && cover != run->cover)
			run++->end = x;
		run->cover = cover;
	}
	run->end = end;
}
