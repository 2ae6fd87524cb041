// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells text from lines, hatching and the dots of a dithered picture. Letters
 * are many short strokes, close together, that run every way. A line has few ends
 * for its length, hatching runs aslant, and dots have no length at all.
 */

#include "convert/dither/auto/tile.h"

/* The fewest ends of strokes that make text or hatching */
#define TEXT_ENDS	6
#define HATCHING_ENDS	16

/* Counts the runs of @clear pixels, in steps of @x, @y, that lead from @starts out of @mask. */
static __always_inline u8 count_ends(u64 mask, u64 starts, u64 clear, int x, int y)
{
	clear &= mask;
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
	const struct epaper_page *page = dither->page;
	const struct epaper_tile *up = tile - page->pitch, *down = tile + page->pitch;
	struct epaper_strokes *strokes = &tile->strokes;
	u8 *counts = strokes->counts;
	u64 all = strokes->all, own, left, above, rising, falling, clutter, thick;

	/* Each of these has, for every pixel, its neighbour in that direction. */
	left = epaper_move(all, tile[-1].strokes.all, 1, 0);
	above = epaper_move(all, up->strokes.all, 0, 1);
	falling = epaper_move(left, up->strokes.all << 1, 0, 1);
	rising = epaper_move(above, tile[1].strokes.all << 8, -1, 0);

	/* Rules stay out of marks, so that a table's grid does not join its words into one. */
	strokes->rules = epaper_lines(tile[-1].strokes.all & all, 0) |
			 epaper_lines(tile[1].strokes.all & all, 0) |
			 epaper_lines(0, up->strokes.all & all & down->strokes.all);
	own = all & ~strokes->rules & (strokes->class == EPAPER_FAINT ? all : ~strokes->faint);
	strokes->group = own || strokes->class == EPAPER_COLORED ? strokes->class : EPAPER_NO_CLASS;
	strokes->kind = strokes->group ? strokes->kind : EPAPER_LINE;

	clutter = (tile->loose & ~(all | strokes->fringe)) |
		  ((tile[-1].wide | tile[1].wide | up->wide | down->wide) & EPAPER_SPLAT(0x11));
	thick = ~epaper_dilate(epaper_dilate(epaper_dilate(~own)));
	if (thick)
		thick &= epaper_luma_mask(page, tile, EPAPER_NEAR_BLACK, EPAPER_NEAR_WHITE);
	counts[EPAPER_MASS] = hweight64(own);
	counts[EPAPER_LEFT_EDGES] = hweight64(own & ~left);
	counts[EPAPER_TOP_EDGES] = hweight64(own & ~above);
	counts[EPAPER_RISING_EDGES] = hweight64(own & ~rising);
	counts[EPAPER_FALLING_EDGES] = hweight64(own & ~falling);
	counts[EPAPER_TOP_ENDS] = count_ends(own, ~left, ~(above | rising | falling), 1, 0);
	counts[EPAPER_LEFT_ENDS] = count_ends(own, ~above, ~(left | falling | left >> 8), 0, 1);
	counts[EPAPER_CLUTTER] = clutter ? hweight64(clutter) : 0;
	counts[EPAPER_THICK] = thick ? hweight64(thick) : 0;
	return true;
}

/* A mark that touches rules may be hatching with its outline, so it has to be plainer. */
static enum epaper_kind kind_of(const int *sum, int tiles, int width, int height, bool ruled,
				bool bold)
{
	s64 left = sum[EPAPER_LEFT_EDGES], top = sum[EPAPER_TOP_EDGES], mass = sum[EPAPER_MASS];
	s64 slanted = min(sum[EPAPER_RISING_EDGES], sum[EPAPER_FALLING_EDGES]);
	s64 crossed = max(sum[EPAPER_RISING_EDGES], sum[EPAPER_FALLING_EDGES]);
	int ends = sum[EPAPER_TOP_ENDS] + sum[EPAPER_LEFT_ENDS], clutter = sum[EPAPER_CLUTTER];
	bool dots = 4 * ends > mass + 8 || (!ruled && 2 * (left + top) > 3 * mass &&
					    (2 * slanted > mass || mass > 12 * tiles));
	bool upright = 16 * slanted >= 17 * max(left, top) &&
		       (!ruled || 4 * mass > 7 * (left + top) ||
			2 * (top * crossed + slanted * left) >= 3 * left * crossed);

	if (dots || 2 * clutter > mass + 16 * ruled)
		return EPAPER_TEXTURE;
	/* It is sparse, the end of a rule, flat, one graph or several. */
	if ((5 * tiles < 2 * width * height && width + height > 16) ||
	    (ruled && !bold && ends < TEXT_ENDS) || 4 * left < top ||
	    (width > 16 && sum[EPAPER_LEFT_ENDS] <= 1 && top > left && top < 9 * width) ||
	    (height > 10 && 3 * ends < tiles && mass < 14 * tiles))
		return EPAPER_LINE;
	/* Large letters of a mid-tone are dithered whole, since parts of them would be. */
	if (8 * sum[EPAPER_THICK] > mass && (4 * ends < tiles || ends < TEXT_ENDS))
		return EPAPER_TEXTURE;
	if (upright && 2 * top >= left && 3 * left >= 2 * top && ends >= TEXT_ENDS &&
	    4 * ends >= tiles && 4 * clutter <= mass)
		return EPAPER_TEXT;
	return ends < HATCHING_ENDS || upright ? EPAPER_GLYPH : EPAPER_HATCHING;
}

bool epaper_judge_mark(struct epaper_dither *dither, struct epaper_tile *tile)
{
	struct epaper_page *page = dither->page;
	struct drm_rect box = { page->columns, page->rows, 0, 0 };
	struct epaper_tile **first = page->next, **each;
	u8 group = tile->strokes.group, kind;
	int sum[EPAPER_MEASURES] = { };
	bool faint = group == EPAPER_FAINT, ruled = false, bold;

	epaper_visit(page, tile);
	for (each = first; each < page->next; each++) {
		const struct epaper_strokes *strokes = &(*each)->strokes;
		u64 own = strokes->all & ~strokes->rules & (faint ? ~0ULL : ~strokes->faint);

		epaper_include_tile(&box, *each);
#pragma GCC unroll 9
		for (int i = 0; i < EPAPER_MEASURES; i++)
			sum[i] += strokes->counts[i];
#pragma GCC unroll 9
		for (int i = 0; i < 9; i++) {
			int x = i % 3 - 1, y = i / 3 - 1;

			tile = *each + y * page->pitch + x;
			if (tile->strokes.rules && i % 2)
				ruled |= !!(own & epaper_move(0, tile->strokes.rules, -x, -y));
			if (tile->strokes.group == group && !tile->visited)
				epaper_visit(page, tile);
		}
	}

	/* From about 20 pixel type, strokes have a sixth more pixels than these edges. */
	bold = 32 * (sum[EPAPER_MASS] - 4) >= 37 * (sum[EPAPER_LEFT_EDGES] + sum[EPAPER_TOP_EDGES]);
	kind = kind_of(sum, page->next - first, box.x2 - box.x1, box.y2 - box.y1, ruled, bold);
	if (faint && ruled && kind != EPAPER_TEXTURE)
		kind = EPAPER_LINE;
	for (each = first; each < page->next; each++) {
		if ((*each)->strokes.kind != kind || (*each)->strokes.bold != bold)
			epaper_include_tile(&page->changed, *each);
		(*each)->strokes.kind = kind;
		(*each)->strokes.bold = bold;
	}
	return false;
}
