// SPDX-License-Identifier: GPL-2.0-only
/* Shares a tile's pixels out among the backgrounds that it and its neighbours offer. */

#include "convert/dither/auto/tile.h"

/* A pixel with a background's luma is not of it, if a channel is further away than this. */
#define TINT	0x20

/* Fewer pixels of a background count only if they lead to the tile that offers it. */
#define MUCH	24

#define TOP	0xffULL
#define BOTTOM	(0xffULL << 56)
#define LEFT	EPAPER_SPLAT(0x01)
#define RIGHT	EPAPER_SPLAT(0x80)

/* The tile itself and its neighbours, each with the pixels by which its background comes in */
static const struct {
	s8 x, y;
	u64 entrance;
} ways[] = {
	{ 0, 0, ~0ULL }, { 0, -1, TOP }, { 0, 1, BOTTOM }, { -1, 0, LEFT }, { 1, 0, RIGHT },
	{ -1, -1, TOP | LEFT }, { 1, -1, TOP | RIGHT }, { -1, 1, BOTTOM | LEFT },
	{ 1, 1, BOTTOM | RIGHT }, { -2, 0, LEFT }, { 2, 0, RIGHT },
};

/* Lists the different offers around @tile as its backgrounds, with their entrances as grounds. */
static int gather_offers(struct epaper_tile *tile, long pitch)
{
	int count = 0, n;

#pragma GCC unroll 11
	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		const struct epaper_tile *other = tile + ways[i].y * pitch + ways[i].x;

		if (!other->offer || (i && tile->offer && other->color == tile->color))
			continue;
		for (n = 0; n < count && !epaper_offers_match(tile + tile->source[n], other); n++)
			;
		if (n < count) {
			tile->ground[n] |= ways[i].entrance;
		} else if (count < EPAPER_BACKGROUNDS) {
			tile->source[count] = ways[i].y * pitch + ways[i].x;
			tile->ground[count++] = ways[i].entrance;
		}
	}
	return count;
}

/* The soft edge between two backgrounds is no stroke: each pixel goes to the nearer one. */
static void share_edge(const struct epaper_page *page, struct epaper_tile *tile, int a, int b)
{
	int from = tile[tile->source[a]].luma, to = tile[tile->source[b]].luma;
	u64 edge = tile->loose & epaper_dilate(epaper_dilate(tile->ground[a]) & tile->loose) &
		   epaper_dilate(epaper_dilate(tile->ground[b]) & tile->loose), darker;

	if (!edge)
		return;
	edge &= epaper_luma_mask(page, tile, min(from, to), max(from, to));
	darker = epaper_luma_mask(page, tile, 0, (from + to) / 2);
	tile->ground[from < to ? a : b] |= edge & darker;
	tile->ground[from < to ? b : a] |= edge & ~darker;
	tile->loose &= ~edge;
}

static noinline void claim(struct epaper_dither *dither, struct epaper_tile *tile)
{
	const struct epaper_page *page = dither->page;
	int count = gather_offers(tile, page->pitch), low = EPAPER_LUMA_MAX, high = 0, i;
	u64 left;

	for (i = 0; i < count; i++) {
		const struct epaper_tile *source = tile + tile->source[i];
		u64 seeds = tile->ground[i], mask = tile->loose &
			epaper_luma_mask(page, tile, source->luma - EPAPER_DRIFT,
					 source->luma + EPAPER_DRIFT);

		if (dither->look.inks & EPAPER_COLORED_INKS ||
		    (i + 1 < count && abs(tile[tile->source[i + 1]].luma - source->luma) <= 4))
			mask = epaper_color_mask(dither, tile, mask, source->color,
						 TINT << (source->offer == EPAPER_NOISY));
		/* Letters on a card may have the colour of the page, but that comes in broadly. */
		if (count > 1 && source != tile && hweight64(mask) < MUCH) {
			if (epaper_is_extreme(source->luma))
				seeds &= epaper_lines(mask, mask & (LEFT | RIGHT)) |
					 (~epaper_dilate(~mask) & (TOP | BOTTOM) & (LEFT | RIGHT));
			mask = epaper_flood(seeds, mask);
		}
		tile->source[tile->backgrounds] = tile->source[i];
		tile->ground[tile->backgrounds] = mask;
		tile->backgrounds += !!mask;
		tile->loose &= ~mask;
	}
	for (i = 1; i < tile->backgrounds; i++)
		for (int other = 0; other < i; other++)
			share_edge(page, tile, other, i);

	/* A loose pixel lies on the nearest background. */
	left = tile->loose;
	for (i = 0; left && tile->backgrounds > 1; i = (i + 1) % tile->backgrounds) {
		tile->ground[i] |= epaper_dilate(tile->ground[i]) & left;
		left &= ~tile->ground[i];
	}
	tile->ground[0] |= left;

	/* Two pixels of each row and column give the range, and miss no line. */
#pragma GCC unroll 16
	for (i = 0; i < 2 * EPAPER_TILE; i++) {
		int luma = tile->lumas[i / 2 * page->stride + i / 2 * 3 % 4 + i % 2 * 4];

		low = min(low, luma);
		high = max(high, luma);
	}
	tile->low = low;
	tile->high = high;
}

bool epaper_find_backgrounds(struct epaper_dither *dither, struct epaper_tile *tile)
{
	u64 loose = tile->loose, ground = tile->ground[0];
	u8 marked = tile->marked, offered = 0;

	tile->backgrounds = tile->flat;
	tile->source[0] = 0;
	tile->ground[0] = ~0ULL;
	tile->loose = tile->flat || tile->pure ? 0 : ~0ULL;
	if (tile->loose) {
#pragma GCC unroll 11
		for (size_t i = 0; i < ARRAY_SIZE(ways); i++)
			offered |= tile[ways[i].y * dither->page->pitch + ways[i].x].offer;
	}
	if (offered)
		claim(dither, tile);

	tile->marked = tile->loose && tile->backgrounds;
	if (!tile->marked)
		tile->wide = tile->loose;
	if (marked && !tile->marked)
		tile->strokes = (struct epaper_strokes){ };
	return tile->loose != loose || tile->ground[0] != ground || tile->marked != marked;
}
