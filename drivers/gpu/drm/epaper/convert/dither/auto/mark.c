// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells text from lines, hatching and the dots of a dithered picture. Letters
 * are many short strokes, close together, that run every way. A line has few ends
 * for its length, hatching runs one way, and dots have no length at all.
 */

#include "convert/dither/auto/tile.h"

/* The most tiles that one or two letters take */
#define GLYPH_TILES	30

/* Type from about 20 pixels has this many pixels for every 32 left and top edges. */
#define BOLD		37

/* A faint grid does not count among strong strokes. */
static u64 counted(const struct epaper_tile *tile, u8 class)
{
	return class == EPAPER_FAINT ? tile->strokes.all : tile->strokes.all & ~tile->strokes.faint;
}

/* The lines in steps of @x, @y that cross @tile and the tiles @step before and after it */
static __always_inline u64 rules_of(const struct epaper_tile *tile, long step, int x, int y)
{
	u64 gaps = ~(tile[-step].strokes.all & tile->strokes.all & tile[step].strokes.all);

	return ~epaper_smear(epaper_smear(gaps, -x, -y), x, y);
}

/* Counts the runs of @clear pixels, in steps of @x, @y, that lead from @starts out of @mask. */
static __always_inline u8 count_ends(u64 mask, u64 starts, u64 clear, int x, int y)
{
	starts &= clear;
#pragma GCC unroll 3
	for (int step = 1; step < EPAPER_TILE; step *= 2) {
		starts |= epaper_shift(starts, step * x, step * y) & clear;
		clear &= epaper_shift(clear, step * x, step * y);
	}
	return hweight64(epaper_shift(starts, x, y) & ~mask);
}

bool epaper_measure(struct epaper_dither *dither, struct epaper_tile *tile)
{
	struct epaper_strokes *strokes = &tile->strokes, before = *strokes;
	const long pitch = dither->page->pitch;
	u8 *counts = strokes->counts, class = strokes->class;
	u64 own = counted(tile, class), left, above, rising, falling;

	/* Each of these has, for every pixel, its neighbour in that direction. */
	left = epaper_move(own, counted(tile - 1, class), 1, 0);
	above = epaper_move(own, counted(tile - pitch, class), 0, 1);
	falling = epaper_move(left, counted(tile - pitch, class) << 1, 0, 1);
	rising = epaper_move(above, counted(tile + 1, class) << 8, -1, 0);

	/* Rules stay out of marks, so that a table's grid does not join its words into one. */
	strokes->rules = rules_of(tile, 1, 1, 0) | rules_of(tile, pitch, 0, 1);
	own &= ~strokes->rules;
	strokes->group = own || class == EPAPER_COLORED ? class : EPAPER_NO_CLASS;
	if (!strokes->group)
		strokes->kind = EPAPER_LINE;

	counts[EPAPER_MASS] = hweight64(own);
	counts[EPAPER_LEFT_EDGES] = hweight64(own & ~left);
	counts[EPAPER_TOP_EDGES] = hweight64(own & ~above);
	counts[EPAPER_RISING_EDGES] = hweight64(own & ~rising);
	counts[EPAPER_FALLING_EDGES] = hweight64(own & ~falling);
	counts[EPAPER_TOP_ENDS] = count_ends(own, ~left, own & ~(above | rising | falling), 1, 0);
	counts[EPAPER_LEFT_ENDS] = count_ends(own, ~above, own & ~(left | falling | left >> 8), 0, 1);
	counts[EPAPER_CLUTTER] = hweight64((tile->loose & ~(strokes->all | strokes->fringe)) |
					   ((tile[-1].wide | tile[1].wide | tile[-pitch].wide |
					     tile[pitch].wide) & EPAPER_BYTES(0x11)));
	return memcmp(strokes, &before, sizeof(before));
}

/* A mark that is @ruled may be hatching with its outline, so it has to be plainer. */
static enum epaper_kind kind_of(const unsigned int *sum, unsigned int tiles, unsigned int box,
				bool ruled)
{
	unsigned int left = sum[EPAPER_LEFT_EDGES], top = sum[EPAPER_TOP_EDGES];
	unsigned int slanted = min(sum[EPAPER_RISING_EDGES], sum[EPAPER_FALLING_EDGES]);
	unsigned int crossed = max(sum[EPAPER_RISING_EDGES], sum[EPAPER_FALLING_EDGES]);
	unsigned int ends = sum[EPAPER_TOP_ENDS] + sum[EPAPER_LEFT_ENDS], mass = sum[EPAPER_MASS];
	bool lone_pixels = 2 * (left + top) > 3 * mass && (2 * slanted > mass || mass > 12 * tiles);
	bool every_way = 2 * top >= left && 3 * left >= 2 * top && 16 * slanted >= 15 * max(left, top);

	if (2 * sum[EPAPER_CLUTTER] > mass + 16 * ruled || 4 * ends > mass + 8 ||
	    (lone_pixels && !ruled))
		return EPAPER_TEXTURE;
	if (5 * tiles < 2 * box)
		return EPAPER_LINE;
	if (ends >= 6 && 4 * ends >= tiles && sum[EPAPER_TOP_ENDS] > 1 && sum[EPAPER_LEFT_ENDS] > 1 &&
	    every_way && (!ruled || 16 * top / max(left, 1U) + 16 * slanted / max(crossed, 1U) >= 24))
		return EPAPER_TEXT;
	if (tiles <= GLYPH_TILES && !ruled && 4 * left > top && left >= 6)
		return EPAPER_GLYPH;
	return sum[EPAPER_LEFT_ENDS] <= 1 + tiles / 32 ? EPAPER_LINE : EPAPER_FIGURE;
}

void epaper_judge_mark(struct epaper_page *page, struct epaper_tile *tile)
{
	struct drm_rect box = { page->columns, page->rows, 0, 0 };
	struct epaper_tile **first = page->next, **each;
	unsigned int sum[EPAPER_MEASURES] = { };
	u8 group = tile->strokes.group, kind;
	u64 rules = 0;
	bool bold;

	epaper_visit(page, tile);
	for (each = first; each < page->next; each++) {
		epaper_include_tile(&box, *each);
#pragma GCC unroll 8
		for (int i = 0; i < EPAPER_MEASURES; i++)
			sum[i] += (*each)->strokes.counts[i];
#pragma GCC unroll 9
		for (int i = 0; i < 9; i++) {
			tile = *each + (i / 3 - 1) * page->pitch + i % 3 - 1;
			rules |= tile->strokes.rules;
			if (tile->strokes.group == group && !tile->visited)
				epaper_visit(page, tile);
		}
	}

	kind = kind_of(sum, page->next - first, (box.x2 - box.x1) * (box.y2 - box.y1), rules);
	bold = 32 * sum[EPAPER_MASS] >= BOLD * (sum[EPAPER_LEFT_EDGES] + sum[EPAPER_TOP_EDGES]);
	for (each = first; each < page->next; each++) {
		if ((*each)->strokes.kind != kind || (*each)->strokes.bold != bold)
			epaper_include_tile(&page->changed, *each);
		(*each)->strokes.kind = kind;
		(*each)->strokes.bold = bold;
	}
}
