// SPDX-License-Identifier: GPL-2.0-only
/* Shares a tile's pixels out among the backgrounds that it and its neighbours offer. */

#include <linux/kernel.h>
#include <linux/math.h>

#include "convert/dither/auto/tile.h"

/* A pixel with a background's luma is not of it, if a channel is further away than this. */
#define TINT		0x20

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

/* The corners of the tile, and the lines across it, that @mask has. */
static u64 broad_parts(u64 mask, const u8 *lumas, long stride, int luma)
{
	u64 beyond = epaper_gather(epaper_between(lumas - 5 * stride, luma, luma) |
				   epaper_between(lumas + 12 * stride, luma, luma));

	return (~epaper_dilate(~mask) & (TOP | BOTTOM) & (LEFT | RIGHT)) |
	       epaper_lines(mask, mask & EPAPER_BYTES(beyond));
}

/* The soft edge between two backgrounds is no stroke: each pixel goes to the one it is nearer. */
static void share_edges(const u8 *lumas, long stride, struct epaper_paper *papers, int count, u64 loose)
{
	struct epaper_paper *a, *b, *end = papers + count;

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

static int gather_offers(const struct epaper_tile *tile, long pitch, struct epaper_paper *papers)
{
	int count = 0, n;

#pragma GCC unroll 11
	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		const struct epaper_tile *source = tile + ways[i].y * pitch + ways[i].x;

		if (!source->offer || (i && tile->offer && source->color == tile->color))
			continue;
		for (n = 0; n < count && papers[n].source->color != source->color &&
			    !epaper_offers_match(papers[n].source, source); n++)
			;
		if (n > EPAPER_PAPERS)
			continue;
		if (n == count)
			papers[count++] = (struct epaper_paper){ .source = source };
		papers[n].plain |= ways[i].entrance;
	}
	return count;
}

static noinline void claim(struct epaper_dither *dither, struct epaper_tile *tile)
{
	struct epaper_paper *papers = dither->page->papers;
	int count = gather_offers(tile, dither->page->pitch, papers);
	const u8 *lumas = epaper_lumas_of(dither->page, tile);
	long stride = dither->page->stride;
	u64 left = ~0ULL, mask;
	int luma, i;

	for (i = 0; i < count; i++) {
		luma = papers[i].source->luma;
		mask = left & epaper_luma_mask(lumas, stride, luma - EPAPER_DRIFT,
					       luma + EPAPER_DRIFT);
		if (dither->look.inks & EPAPER_COLORED_INKS ||
		    (i + 1 < count && abs(papers[i + 1].source->luma - luma) <= 2 * EPAPER_DRIFT))
			mask = epaper_color_mask(dither, tile, mask, papers[i].source->color, TINT << (papers[i].source->offer == EPAPER_NOISY));
		/* Letters on a card may have the colour of the page, which comes in more broadly. */
		if (count > 1 && papers[i].source != tile && hweight64(mask) < MUCH)
			mask = epaper_flood(papers[i].plain & (epaper_is_extreme(luma) ?
				     broad_parts(mask, lumas, stride, luma) : ~0ULL), mask);
		papers[i].plain = mask;
		left &= ~papers[i].plain;
	}

	epaper_sample_range(tile, lumas, stride);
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

bool epaper_find_papers(struct epaper_dither *dither, struct epaper_tile *tile)
{
	u64 loose = tile->loose, ground = tile->ground[0];
	long pitch = dither->page->pitch;
	u8 marked = tile->marked, offered = 0;

	tile->papers = tile->flat;
	tile->source[0] = 0;
	tile->ground[0] = ~0ULL;
	tile->loose = tile->flat || tile->pure ? 0 : ~0ULL;
	if (tile->loose) {
#pragma GCC unroll 11
		for (size_t i = 0; i < ARRAY_SIZE(ways); i++)
			offered |= tile[ways[i].y * pitch + ways[i].x].offer;
	}
	if (offered)
		claim(dither, tile);

	tile->marked = tile->loose && tile->papers;
	if (!tile->marked)
		tile->wide = tile->loose;
	if (marked && !tile->marked)
		tile->strokes = (struct epaper_strokes){ };
	return tile->loose != loose || tile->ground[0] != ground || tile->marked != marked;
}
