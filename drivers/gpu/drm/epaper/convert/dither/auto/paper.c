// SPDX-License-Identifier: GPL-2.0-only
/* Shares a tile's pixels out among the backgrounds that it and its neighbours offer. */

#include <linux/kernel.h>

#include "convert/dither/auto/tile.h"

/* A pixel with a background's luma is not of it, if a channel is further away than this. */
#define TINT		0x20

/* So many pixels that just miss a background's luma show that it rings. */
#define RINGING_PIXELS	4

/* Fewer pixels of a background count only if they lead to the tile that offers it. */
#define MUCH		24

#define TOP		0xffULL
#define BOTTOM		(0xffULL << 56)
#define LEFT		EPAPER_BYTES(0x01)
#define RIGHT		EPAPER_BYTES(0x80)

/* The tile itself and its neighbours, each with the pixels by which its background comes in */
static const struct {
	s8 x, y;
	u64 entrance;
} ways[] = {
	{ 0, 0, ~0ULL }, { 0, -1, TOP }, { 0, 1, BOTTOM }, { -1, 0, LEFT }, { 1, 0, RIGHT },
	{ -1, -1, TOP | LEFT }, { 1, -1, TOP | RIGHT }, { -1, 1, BOTTOM | LEFT },
	{ 1, 1, BOTTOM | RIGHT }, { -2, 0, LEFT }, { 2, 0, RIGHT },
};

struct paper {
	const struct epaper_tile *source;
	u64 plain, beside;
};

/* The corners of the tile, and the lines across it, that @mask has. */
static u64 broad_parts(u64 mask, const u8 *lumas, long stride, int luma)
{
	u64 beyond = epaper_gather(epaper_between(lumas - 5 * stride, luma, luma) |
				   epaper_between(lumas + 12 * stride, luma, luma));

	return (~epaper_dilate(~mask) & (TOP | BOTTOM) & (LEFT | RIGHT)) |
	       epaper_lines(mask, mask & EPAPER_BYTES(beyond));
}

/* The soft edge between two backgrounds is no stroke: each pixel goes to the one it is nearer. */
static void share_edges(const u8 *lumas, long stride, struct paper *papers, int count, u64 loose)
{
	struct paper *a, *b, *end = papers + count;

	for (a = papers; a < end; a++) {
		int luma = a->source->luma;

		a->beside = loose & (epaper_dilate(a->plain) |
			(epaper_luma_mask(lumas - 1, stride, luma, luma) & LEFT) |
			(epaper_luma_mask(lumas + 1, stride, luma, luma) & RIGHT) |
			epaper_gather(epaper_between(lumas - stride, luma, luma)) |
			epaper_gather(epaper_between(lumas + 8 * stride, luma, luma)) << 56);
		a->beside = a->plain ? epaper_dilate(a->beside) : 0;
	}
	for (a = papers; a < end; a++) {
		for (b = papers; b < end; b++) {
			int own = a->source->luma, middle = (own + b->source->luma) / 2;

			if (a != b && loose & a->beside & b->beside)
				a->plain |= loose & a->beside & b->beside &
					    epaper_luma_mask(lumas, stride, min(own, middle + 1),
							     max(own, middle));
			loose &= ~a->plain;
		}
	}
}

static void claim(struct epaper_dither *dither, struct epaper_tile *tile, struct paper *papers,
		  int count)
{
	const u8 *lumas = epaper_lumas_of(dither->page, tile);
	long stride = dither->page->stride;
	u64 left = ~0ULL, mask;
	int luma, i;

	for (i = 0; i < count; i++) {
		luma = papers[i].source->luma;
		mask = left & epaper_luma_mask(lumas, stride, luma - EPAPER_DRIFT,
					       luma + EPAPER_DRIFT);
		if (count > 1 || dither->look.inks & EPAPER_COLORED_INKS)
			mask = epaper_color_mask(dither, tile, mask, papers[i].source->color, TINT << (papers[i].source->offer == EPAPER_NOISY));
		/* Letters on a card may have the colour of the page, which comes in more broadly. */
		if (count > 1 && papers[i].source != tile && hweight64(mask) < MUCH)
			mask = epaper_flood(papers[i].plain & (epaper_is_extreme(luma) ?
				     broad_parts(mask, lumas, stride, luma) : ~0ULL), mask);
		papers[i].plain = mask;
		left &= ~papers[i].plain;
	}

	luma = papers->source->luma;
	mask = papers->plain & ~epaper_luma_mask(lumas, stride, luma, luma);
	tile->rings = papers->source->offer == EPAPER_NOISY || (hweight64(mask) >= RINGING_PIXELS && ~epaper_luma_mask(lumas, stride, luma - EPAPER_STRONG, luma + EPAPER_STRONG));
	if (left && count > 1)
		share_edges(lumas, stride, papers, count, left);

	for (i = 0; i < count && tile->papers < EPAPER_PAPERS; i++) {
		tile->source[tile->papers] = papers[i].source - tile;
		tile->ground[tile->papers] = papers[i].plain;
		tile->papers += !!papers[i].plain;
		tile->loose &= ~papers[i].plain;
	}

	/* A loose pixel lies on the nearest background. */
	for (left = tile->loose, i = 0; left && tile->papers > 1; i = (i + 1) % tile->papers) {
		tile->ground[i] |= epaper_dilate(tile->ground[i]) & left;
		left &= ~tile->ground[i];
	}
	tile->ground[0] |= left;
}

static void find_papers(struct epaper_dither *dither, struct epaper_tile *tile)
{
	struct paper papers[ARRAY_SIZE(ways)];
	unsigned int count = 0, n;

#pragma GCC unroll 11
	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		const struct epaper_tile *source = tile + ways[i].y * dither->page->pitch + ways[i].x;

		if (!source->offer)
			continue;
		for (n = 0; n < count && papers[n].source->color != source->color &&
			    !epaper_offers_match(papers[n].source, source); n++)
			;
		if (n == count)
			papers[count++] = (struct paper){ .source = source };
		papers[n].plain |= ways[i].entrance;
	}
	if (count)
		claim(dither, tile, papers, count);
}

bool epaper_find_papers(struct epaper_dither *dither, struct epaper_tile *tile)
{
	u64 loose = tile->loose, ground = tile->ground[0];
	bool marked = tile->marked;

	tile->papers = tile->flat;
	tile->source[0] = 0;
	tile->ground[0] = ~0ULL;
	tile->loose = tile->flat || tile->pure ? 0 : ~0ULL;
	if (tile->loose)
		find_papers(dither, tile);

	tile->marked = tile->loose && tile->papers;
	if (!tile->marked)
		tile->wide = tile->loose;
	if (marked && !tile->marked)
		tile->strokes = (struct epaper_strokes){ };
	return tile->loose != loose || tile->ground[0] != ground || tile->marked != marked;
}
