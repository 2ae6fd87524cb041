// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds paper: a background on which something may be drawn. Programs fill
 * areas with exactly one colour, and cameras do not. A noisy background, as in
 * a JPEG, counts only where it carries strong, plain text.
 */

#include <linux/bits.h>
#include <linux/compiler.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "convert/dither/state.h"

/* Of the 144 samples of a window, how many it takes for each kind of paper */
#define FILL_EXACT	22
#define TEXT_EXACT	16
#define TEXTURED_EXACT	34
#define GRADIENT_LEVEL	40
#define NOISY_NEAR	32

/* The exact samples that one textured tile outweighs */
#define TEXTURE		12
#define CLIPPED_TEXTURE	40

/* Whether @part is at least so many sixteenths of @whole. */
static bool is_share(unsigned int part, unsigned int sixteenths, unsigned int whole)
{
	return 16 * part >= sixteenths * whole;
}

static unsigned int apart(int a, int b)
{
	return max(a - b, b - a);
}

static bool within(const struct epaper_tile *tile, int luma)
{
	return luma + EPAPER_DRIFT >= tile->low && luma - EPAPER_DRIFT <= tile->high;
}

/* Which of a tile's counts speak of @paper, when its colour is another. */
static u64 relevant_counts(const struct epaper_tile *tile, const struct epaper_paper *paper)
{
	static const union epaper_counts far = { .marked = 0xff, .textured = 0xff };
	static const union epaper_counts near = { .near = 0xff, .level = 0xff };
	static const union epaper_counts next = { .soft = 0xff }, equal = { .equal = 0xff };
	unsigned int drift = apart(tile->luma, paper->luma);

	if (drift > 1)
		return far.all | (drift <= EPAPER_DRIFT ? near.all : 0);
	/* A JPEG's tint strays further from an edge than its luma does. */
	if (apart(epaper_fine_luma(tile->color), epaper_fine_luma(paper->color)) <
	    BIT(LUMA_SHIFT - 1))
		return ~0ULL;
	return far.all | near.all | next.all | (drift ? 0 : equal.all);
}

/* Sums up the window around @column, and notes how deep the marks on @paper are. */
static union epaper_counts gather(const struct epaper_band *band, int column,
				  struct epaper_paper *paper)
{
	unsigned int low = paper->luma, high = paper->luma;
	union epaper_counts sum = { .all = 0 };
	int row, i;

#pragma GCC unroll 3
	for (row = 0; row < EPAPER_WINDOW; row++) {
		const struct epaper_tile *tile = &band->tiles[row][column - 1];

#pragma GCC unroll 3
		for (i = 0; i < EPAPER_WINDOW; i++, tile++) {
			if (tile->color == paper->color) {
				sum.all += tile->counts.all;
			} else {
				sum.all += tile->counts.all & relevant_counts(tile, paper);
				if (!within(tile, paper->luma))
					continue;
			}
			low = min_t(unsigned int, low, tile->low);
			high = max_t(unsigned int, high, tile->high);
		}
	}
	paper->depth[EPAPER_DARKER] = paper->luma - low;
	paper->depth[EPAPER_LIGHTER] = high - paper->luma;
	return sum;
}

/* Soft tiles that just miss the colour are steps of a gradient, or a camera's noise. */
static bool is_fill(union epaper_counts sum, bool has_edges)
{
	return sum.exact >= FILL_EXACT &&
	       !is_share(sum.soft - sum.soft_exact, has_edges ? 7 : 4, sum.exact);
}

/* A button is often shaded from top to bottom, with one colour in each row. */
static bool is_gradient(union epaper_counts sum, unsigned int sixteenths)
{
	return sum.level >= GRADIENT_LEVEL && is_share(sum.level, sixteenths, sum.near);
}

/* Whether the paper's own pixels differ, as they do around the letters of a JPEG. */
static bool rings(union epaper_counts sum)
{
	return !is_share(sum.equal, 14, sum.near);
}

/* Clipped highlights and shadows are as even as a fill, so there texture counts for more. */
static bool seems_photograph(union epaper_counts sum, const struct epaper_paper *paper)
{
	bool clipped = !paper->luma || paper->luma == EPAPER_LUMA_MAX;

	return sum.textured * (clipped ? CLIPPED_TEXTURE : TEXTURE) > sum.exact;
}

static enum epaper_doubt doubt_of(union epaper_counts sum, const struct epaper_paper *paper)
{
	bool solid = paper->ink != EPAPER_DOTS;

	if (!is_share(sum.equal, 10, sum.near))
		return solid && is_gradient(sum, 10) ? EPAPER_TEXTURED : EPAPER_NOISY;
	if (solid && seems_photograph(sum, paper))
		return sum.exact >= TEXTURED_EXACT ? EPAPER_TEXTURED : EPAPER_NOISY;
	return sum.exact >= TEXT_EXACT ? EPAPER_DRAWN : EPAPER_NOISY;
}

static bool carries_text(const struct epaper_band *band, int column,
			 const struct epaper_paper *paper, union epaper_counts sum,
			 enum epaper_side side)
{
	enum epaper_doubt doubt = doubt_of(sum, paper);

	if (doubt == EPAPER_NOISY ?
	    paper->depth[side] < EPAPER_NOISY_DEPTH || sum.near < NOISY_NEAR :
	    paper->depth[side] < EPAPER_TEXT_DEPTH)
		return false;
	return epaper_finds_letters(band, column, paper, side, doubt);
}

/* Whether the window around @column bears out the paper that a tile offers. */
static noinline bool judge(const struct epaper_dither *dither, int column,
			   const struct epaper_tile *offer, struct epaper_paper *paper)
{
	union epaper_counts sum;
	bool has_edges, fill;
	unsigned int side, i;

	*paper = (struct epaper_paper){
		.color = offer->color,
		.luma = offer->luma,
		.ink = epaper_solid_ink(dither, offer->color),
	};
	sum = gather(&dither->band, column, paper);
	side = paper->depth[EPAPER_LIGHTER] > paper->depth[EPAPER_DARKER];
	has_edges = paper->depth[side] >= EPAPER_TEXT_DEPTH;
	fill = is_fill(sum, has_edges);

	/* Paper that is clean anyway need not know whether its marks are letters. */
	if (paper->ink != EPAPER_DOTS && !seems_photograph(sum, paper) &&
	    (fill || (has_edges && is_gradient(sum, 13)))) {
		if (has_edges && (!fill || rings(sum)))
			paper->noise = max(paper->depth[side] / EPAPER_NOISE_DIVISOR, EPAPER_DRIFT);
		return true;
	}

	for (i = 0; sum.marked && i < EPAPER_SIDES; i++, side = !side) {
		if (!carries_text(&dither->band, column, paper, sum, side))
			continue;
		if (rings(sum))
			paper->noise = paper->depth[side] / EPAPER_NOISE_DIVISOR;
		if (paper->ink == EPAPER_DOTS)
			paper->ink = epaper_ink_behind_text(dither, paper->color, side);
		return true;
	}
	paper->bare = seems_photograph(sum, paper);
	return fill;
}

/* The commonest case on a page needs no judging: a fill with nothing on it or near it. */
static bool is_blank(const struct epaper_band *band, int column)
{
	const struct epaper_tile *own = &band->tiles[1][column];
	u64 differ = 0;
	int row;

	if (own->low != own->high)
		return false;
	/* Whatever lies around black and white, they stay so. */
	if (!own->color || own->color == 0xffffff)
		return true;

#pragma GCC unroll 3
	for (row = 0; row < EPAPER_WINDOW; row++) {
		const struct epaper_tile *tile = &band->tiles[row][column];

		differ |= (tile[-1].shade ^ own->shade) | (tile[0].shade ^ own->shade) |
			  (tile[1].shade ^ own->shade);
	}
	return !differ && own->counts.exact == EPAPER_SAMPLES;
}

/* Returns how many of @papers reach into the tile in @column. */
static inline unsigned int find(const struct epaper_dither *dither, long column,
				struct epaper_paper *papers)
{
	const struct epaper_band *band = &dither->band;
	const struct epaper_tile *own = &band->tiles[1][column];
	const struct epaper_tile *offers[] = {
		own, &band->tiles[0][column], &band->tiles[2][column], own - 1, own + 1
	};
	unsigned int count = 0, i;
	u32 judged = ~0;

	if (is_blank(band, column)) {
		*papers = (struct epaper_paper){
			.color = own->color,
			.luma = own->luma,
			.ink = epaper_solid_ink(dither, own->color),
		};
		return 1;
	}

#pragma GCC unroll 5
	for (i = 0; i < ARRAY_SIZE(offers); i++) {
		const struct epaper_tile *offer = offers[i];

		if (offer->color == judged || !offer->offers_paper || !within(own, offer->luma) ||
		    (count && apart(offer->luma, papers->luma) <= papers->noise))
			continue;
		judged = offer->color;
		count += judge(dither, column, offer, &papers[count]);
		if (count == EPAPER_PAPERS_MAX)
			break;
	}
	return count;
}

/* Finds the papers that reach into each tile of the band. */
void epaper_find_papers(struct epaper_dither *dither)
{
	struct epaper_ground *grounds = dither->band.grounds;
	long column, end = dither->band.end;

	for (column = dither->band.first; column < end; column++)
		grounds[column].count = find(dither, column, grounds[column].papers);
}
