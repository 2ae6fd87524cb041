// SPDX-License-Identifier: GPL-2.0-only
/* Draws a row of tiles: first the dots, and over those the fills and the strokes. */

#include "convert/dither/auto/tile.h"

#define CHEQUER		0xaa55aa55aa55aa55ULL

/* A rule is dotted if it is within this many lumas of its background: a third of full contrast. */
#define PALE		42

/* Paints the pixels of @mask from @rows, or all in @ink if there are none. */
static void paint(const struct epaper_page *page, const struct epaper_tile *tile, u64 mask,
		  const u8 *rows, u8 ink)
{
	u8 *inks = page->band + tile->column * EPAPER_TILE;
	const long stride = page->stride;

	if (rows && !~mask) {
#pragma GCC unroll 8
		for (int y = 0; y < EPAPER_TILE; y++)
			memcpy(inks + y * stride, rows + y * EPAPER_TILE, EPAPER_TILE);
		return;
	}
	for (int at = 0; mask; mask >>= 8, inks += stride, at += EPAPER_TILE) {
		u64 bits = EPAPER_SPLAT((u8)mask) & 0x8040201008040201ULL, word = epaper_word(inks);
		u64 bytes = ((bits + ~EPAPER_TOPS) >> 7 & EPAPER_SPLAT(1)) * 0xff;

		word ^= (word ^ (rows ? epaper_word(rows + at) : EPAPER_SPLAT(ink))) & bytes;
		*(__le64 *)inks = cpu_to_le64(word);
	}
}

static u64 letters(const struct epaper_tile *tile, bool light)
{
	if (tile->strokes.kind == EPAPER_TEXTURE)
		return 0;
	return tile->strokes.all & ~tile->strokes.rules &
	       (light ? tile->strokes.light : ~tile->strokes.light);
}

/* The pixels that touch a letter, or with @wide lie in the spaces between words */
static u64 outline(const struct epaper_tile *tile, long pitch, bool light, bool wide)
{
	u64 near[3], all = 0;

	for (int x = 0; x < 3; x++, tile++) {
		u64 own = letters(tile - 1, light), above = letters(tile - 1 - pitch, light);
		u64 below = letters(tile - 1 + pitch, light);

		near[x] = own | epaper_move(own, above, 0, 1) | epaper_move(own, below, 0, -1);
		if (wide)
			near[x] |= epaper_move(own, above, 0, 2) | epaper_move(own, below, 0, -2);
	}
	for (int x = 1; x <= (wide ? 4 : 1); x++)
		all |= epaper_move(near[1], near[0], x, 0) | epaper_move(near[1], near[2], -x, 0);
	return all | near[1];
}

/* Every other pixel of a faint line is left out, whichever way the line runs. */
static u64 gaps_in(const struct epaper_page *page, const struct epaper_tile *tile, int luma)
{
	const struct epaper_strokes *strokes = &tile->strokes;
	u64 faint = strokes->faint, straight;

	if (strokes->kind >= EPAPER_HATCHING)
		faint &= strokes->kind == EPAPER_TEXT ? strokes->rules : epaper_lines(faint, faint);
	else if (strokes->rules && strokes->class == EPAPER_NEUTRAL)
		faint |= strokes->rules & epaper_luma_mask(page, tile, luma - PALE, luma + PALE);
	straight = faint << 8 | faint >> 8 | epaper_shift(faint, 1, 0) | epaper_shift(faint, -1, 0);
	return faint & ((straight & CHEQUER) | (~straight & EPAPER_SPLAT(0x55)));
}

static void paint_strokes(struct epaper_dither *dither, const struct epaper_tile *tile, u64 mask,
			  u64 fringe, const struct epaper_tile *source, u8 bg)
{
	const struct epaper_strokes *strokes = &tile->strokes;
	const struct epaper_page *page = dither->page;
	const bool dark = bg == EPAPER_BLACK, line = strokes->kind == EPAPER_LINE;
	u64 hued = dither->look.inks & EPAPER_COLORED_INKS ? mask : 0;
	int full = max(dark ? tile->high - source->luma : source->luma - tile->low, PALE);
	u8 *inks = page->band + tile->column * EPAPER_TILE;

	paint(page, tile, mask & strokes->light, NULL, EPAPER_WHITE);
	paint(page, tile, mask & ~strokes->light, NULL, EPAPER_BLACK);

	/* For a line or large letters, hue is contrast enough. */
	for (hued &= ~(line ? strokes->faint : 0); hued; hued &= hued - 1) {
		unsigned int bit = __ffs64(hued);
		u32 color = epaper_stroke_color(dither, tile, bit, source->color);

		inks[bit / 8 * page->stride + bit % 8] =
			epaper_stroke_ink(dither->look.inks, color, strokes->light >> bit & 1,
					  bg, line || (strokes->bold && dark));
	}
	if (dither->greys.count == 2 || source->style < EPAPER_SOLID || bg > EPAPER_WHITE)
		return;

	/* Grey inks keep the soft edges of strokes, at the contrast of black on white. */
	mask = (mask | fringe) & (dark ? strokes->light : ~strokes->light);
	for (; mask; mask &= mask - 1) {
		long at = __ffs64(mask) / 8 * page->stride + __ffs64(mask) % 8;
		int covered = min(255 * abs(tile->lumas[at] - source->luma) / full, 255);

		inks[at] = dither->nearest.of_luma[dark ? covered : 255 - covered];
	}
}

static noinline void paint_ground(struct epaper_dither *dither, const struct epaper_tile *tile,
				  u64 ground, const struct epaper_tile *source)
{
	const long pitch = dither->page->pitch, kind = tile->strokes.kind;
	u64 drawn = kind == EPAPER_TEXTURE ? 0 : ground;
	u64 strokes = tile->strokes.all & drawn, fringe = tile->strokes.fringe & drawn;
	u64 plain = (ground & ~tile->loose) | fringe, others;
	bool light = source->style >= EPAPER_DEEP;
	const struct epaper_page *page = dither->page;
	const struct epaper_pattern *pattern;

	if (source->style < EPAPER_SOLID) {
		/* Text and lines are drawn even where the fill is uncertain, as on a gradient. */
		for (int ink = 0; kind == EPAPER_TEXT && ink <= EPAPER_WHITE; ink++)
			paint(page, tile, plain & outline(tile, pitch, !ink, false), NULL, ink);
		if (source->style == EPAPER_DITHERED || kind == EPAPER_LINE || kind == EPAPER_TEXT)
			paint_strokes(dither, tile, strokes & ~tile->strokes.faint, 0, source,
				      source->luma < 64 ? EPAPER_BLACK : EPAPER_WHITE);
		return;
	}

	pattern = epaper_pattern_of(dither, source);
	paint(page, tile, plain | strokes, pattern->inks, 0);
	/* A wide gap in yellow accents would show as a patch. */
	if (pattern->accents)
		paint(page, tile, outline(tile, pitch, light, *pattern->inks != EPAPER_YELLOW) &
		      plain & pattern->accents, NULL, pattern->main);
	/* Letters of the other lightness would be lost in this pattern. */
	others = source->style > EPAPER_SOLID && kind == EPAPER_TEXT ? letters(tile, !light) : 0;
	if (others & ground & ~epaper_lines(others, 0))
		paint(page, tile, plain & outline(tile, pitch, !light, false), NULL, light);
	if (strokes)
		paint_strokes(dither, tile, strokes & ~gaps_in(page, tile, source->luma), fringe,
			      source, pattern->main);
}

static void paint_exact_inks(struct epaper_dither *dither, const struct epaper_tile *tile)
{
	const u32 *pixels = epaper_pixels_of(dither, tile);
	const struct epaper_page *page = dither->page;
	const long stride = page->stride, width = page->width;
	u8 *inks = page->band + tile->column * EPAPER_TILE;
	const u8 *lumas = tile->lumas, pure = tile->pure;

	for (int y = 0; y < EPAPER_TILE; y++, lumas += stride, inks += stride, pixels += width) {
#pragma GCC unroll 8
		for (int x = 0; x < EPAPER_TILE; x++)
			if (pure || (pixels[x] & 0xffffff) == page->nominal[lumas[x]])
				inks[x] = page->ink_of[lumas[x]];
	}
}

static bool needs_dots(const struct epaper_page *page, const struct epaper_tile *tile)
{
	if (tile->pure || !tile->backgrounds || page->photograph)
		return !tile->pure;
	for (int i = 0; i < tile->backgrounds; i++)
		if (tile[tile->source[i]].style < EPAPER_SOLID)
			return true;
	return tile->marked && (tile->strokes.kind == EPAPER_TEXTURE ||
				tile->loose & ~(tile->strokes.all | tile->strokes.fringe));
}

static void paint_band(struct epaper_dither *dither, int top)
{
	const struct epaper_page *page = dither->page;
	const struct epaper_tile *tiles = &page->tiles[top / EPAPER_TILE * page->pitch], *tile;
	const unsigned int end = dither->area.x2, bottom = min(top + EPAPER_TILE, dither->height);
	typeof(epaper_ordered_row) *dots = dither->look.diffuse ? epaper_diffusion_row :
								  epaper_ordered_row;
	unsigned int x, next;

	/* Diffusion carries its error through every pixel. */
	for (x = dither->area.x1; x < end; x = next + EPAPER_TILE) {
		next = dither->look.diffuse ? end : x;
		while (next < end && needs_dots(page, &tiles[next / EPAPER_TILE]))
			next += EPAPER_TILE;
		for (unsigned int y = top; next > x && y < bottom; y++)
			dots(dither, page->band + (y - top) * page->stride + x,
			     dither->pixels + y * dither->width + x, x, y, min(next, end) - x);
	}

	for (x = dither->area.x1; x < end; x += EPAPER_TILE) {
		tile = &tiles[x / EPAPER_TILE];
		if (!tile->pure && (page->photograph || !tile->backgrounds))
			continue;
		if (tile->flat && tile->style == EPAPER_SOLID)
			paint(page, tile, ~0ULL, epaper_pattern_of(dither, tile)->inks, 0);
		else
			for (int i = 0; i < tile->backgrounds; i++)
				paint_ground(dither, tile, tile->ground[i], tile + tile->source[i]);
		/* In black and white, an exact pixel is safe on a single solid background. */
		if (!tile->flat && (dither->look.inks != EPAPER_MONO || tile->backgrounds != 1 ||
				    tile[tile->source[0]].style != EPAPER_SOLID))
			paint_exact_inks(dither, tile);
	}
}

void epaper_auto_row(struct epaper_dither *dither, u8 *inks, int y)
{
	if (!(y % EPAPER_TILE))
		paint_band(dither, y);
	memcpy(inks, dither->page->band + y % EPAPER_TILE * dither->page->stride + dither->area.x1,
	       dither->area.x2 - dither->area.x1);
}
