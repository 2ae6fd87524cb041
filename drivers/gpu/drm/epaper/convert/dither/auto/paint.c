// SPDX-License-Identifier: GPL-2.0-only
/* Draws a row of tiles: first the dots, and over those the fills and the strokes. */

#include <linux/hash.h>
#include <linux/math.h>

#include "convert/dither/auto/tile.h"

#define CHEQUER		0xaa55aa55aa55aa55ULL

/* A rule is dotted if it is within this many lumas of its paper: a third of full contrast. */
#define PALE_RULE	42

/* Paints the pixels of @mask from @rows, which lie @step apart. */
static void paint_rows(const struct epaper_page *page, const struct epaper_tile *tile, u64 mask,
		       const u8 *rows, long step)
{
	u8 *inks = page->band + tile->column * EPAPER_TILE;
	long stride = page->stride;

	if (!~mask) {
#pragma GCC unroll 8
		for (int y = 0; y < EPAPER_TILE; y++)
			memcpy(inks + y * stride, rows + y * step, EPAPER_TILE);
		return;
	}
	for (; mask; mask >>= 8, inks += stride, rows += step) {
		u64 bits = EPAPER_BYTES((u8)mask) & 0x8040201008040201ULL, word = epaper_word(inks);
		u64 bytes = ((bits + EPAPER_BYTES(0x7f)) >> 7 & EPAPER_BYTES(1)) * 0xff;

		*(__le64 *)inks = cpu_to_le64(word ^ ((word ^ epaper_word(rows)) & bytes));
	}
}

static void paint(const struct epaper_page *page, const struct epaper_tile *tile, u64 mask, u8 ink)
{
	u64 row = EPAPER_BYTES(ink);

	if (mask)
		paint_rows(page, tile, mask, (u8 *)&row, 0);
}

static u64 letters(const struct epaper_tile *tile, bool light)
{
	const struct epaper_strokes *strokes = &tile->strokes;

	if (strokes->kind < EPAPER_HATCHING)
		return 0;
	return strokes->all & ~strokes->rules & (strokes->light ^ -(u64)!light);
}

/* The pixels that touch a letter, or with @wide lie in the spaces between words */
static u64 outline(const struct epaper_tile *tile, long pitch, bool light, bool wide)
{
	u64 near[3], all = 0;

	for (int x = 0; x < 3; x++) {
		const struct epaper_tile *own = tile + x - 1;
		u64 mask = letters(own, light);

		near[x] = mask | epaper_move(mask, letters(own - pitch, light), 0, 1) |
			  epaper_move(mask, letters(own + pitch, light), 0, -1);
	}
#pragma GCC unroll 4
	for (int x = 1; x <= 4; x++)
		if (wide || x == 1)
			all |= epaper_move(near[1], near[0], x, 0) | epaper_move(near[1], near[2], -x, 0);
	return all | near[1];
}

/* Every other pixel of a faint line is left out, whichever way the line runs. */
static u64 gaps_in(const struct epaper_page *page, const struct epaper_tile *tile, int luma)
{
	u64 faint = tile->strokes.faint, straight;

	if (tile->strokes.kind >= EPAPER_HATCHING)
		faint &= tile->strokes.rules;
	else if (tile->strokes.rules && tile->strokes.class != EPAPER_COLORED)
		faint |= tile->strokes.rules & epaper_luma_mask(epaper_lumas_of(page, tile), page->stride,
								luma - PALE_RULE, luma + PALE_RULE);
	straight = faint << 8 | faint >> 8 | epaper_shift(faint, 1, 0) | epaper_shift(faint, -1, 0);
	return faint & ((straight & CHEQUER) | (~straight & EPAPER_BYTES(0x55)));
}

static void paint_strokes(struct epaper_dither *dither, const struct epaper_tile *tile, u64 mask,
			  u64 fringe, const struct epaper_tile *source, u8 paper)
{
	const struct epaper_strokes *strokes = &tile->strokes;
	const struct epaper_page *page = dither->page;
	const u8 *lumas = epaper_lumas_of(page, tile);
	u8 *inks = page->band + tile->column * EPAPER_TILE;
	/* Thin letters need contrast in lightness. For a line or large letters, hue is enough. */
	bool stands_out = strokes->kind == EPAPER_LINE || (strokes->bold && paper == EPAPER_BLACK);
	bool dark = paper == EPAPER_BLACK;
	int full = max(dark ? tile->high - source->luma : source->luma - tile->low, PALE_RULE);
	long bit;

	paint(page, tile, mask & strokes->light, EPAPER_WHITE);
	paint(page, tile, mask & ~strokes->light, EPAPER_BLACK);
	if (dither->look.inks & EPAPER_COLORED_INKS) {
		epaper_for_each_pixel(bit, mask & ~(strokes->kind == EPAPER_LINE ? strokes->faint : 0))
			inks[(bit >> 3) * page->stride + (bit & 7)] =
				epaper_stroke_ink(dither->look.inks,
						  epaper_stroke_color(dither, tile, bit, source->color),
						  strokes->light >> bit & 1, paper, stands_out);
	} else if (dither->greys.count > 2 && source->style >= EPAPER_SOLID && paper <= EPAPER_WHITE) {
		/* Grey inks keep the soft edges of strokes, at the contrast of black on white. */
		epaper_for_each_pixel(bit, (mask | fringe) & (strokes->light ^ -(u64)!dark)) {
			long at = (bit >> 3) * page->stride + (bit & 7);
			int covered = min(255 * abs(lumas[at] - source->luma) / full, 255);

			inks[at] = dither->nearest.of_luma[dark ? covered : 255 - covered];
		}
	}
}

static inline const struct epaper_pattern *pattern_of(struct epaper_dither *dither,
						      const struct epaper_tile *source)
{
	u32 key = source->style << 24 | source->fill;
	struct epaper_pattern *pattern = &dither->page->patterns[hash_32(key, EPAPER_PATTERN_BITS)];

	if (pattern->key != key)
		epaper_make_pattern(dither, source, pattern);
	pattern->key = key;
	return pattern;
}

static noinline void paint_ground(struct epaper_dither *dither, const struct epaper_tile *tile,
				  u64 ground, const struct epaper_tile *source)
{
	u64 drawn = tile->strokes.group && tile->strokes.kind == EPAPER_TEXTURE ? 0 : ground;
	u64 strokes = tile->strokes.all & drawn, fringe = tile->strokes.fringe & drawn;
	bool light = source->style == EPAPER_UNDER_LIGHT_TEXT;
	const struct epaper_page *page = dither->page;
	u64 plain = (ground & ~tile->loose) | fringe;
	const struct epaper_pattern *pattern;

	if (source->style < EPAPER_SOLID) {
		/* The line along a chart's area is drawn even if the area is in doubt. */
		if (strokes && (source->style == EPAPER_DITHERED ||
				(tile->strokes.kind == EPAPER_LINE && source->offer == EPAPER_EVEN)))
			paint_strokes(dither, tile, strokes & ~tile->strokes.faint, 0, source,
				      source->luma > EPAPER_LUMA_MAX / 2 ? EPAPER_WHITE : EPAPER_BLACK);
		return;
	}

	pattern = pattern_of(dither, source);
	paint_rows(page, tile, plain | strokes, pattern->inks, EPAPER_TILE);
	if (pattern->accents)
		paint(page, tile, plain & pattern->accents &
		      outline(tile, page->pitch, light, *pattern->inks != EPAPER_YELLOW), pattern->main);
	/* Letters of the other lightness would be lost in this pattern. */
	if (source->style != EPAPER_SOLID && letters(tile, !light))
		paint(page, tile, plain & outline(tile, page->pitch, !light, false),
		      light ? EPAPER_WHITE : EPAPER_BLACK);
	if (strokes)
		paint_strokes(dither, tile, strokes & ~gaps_in(page, tile, source->luma), fringe,
			      source, pattern->main);
}

static void paint_exact_inks(struct epaper_dither *dither, const struct epaper_tile *tile)
{
	const struct epaper_page *page = dither->page;
	const u8 *lumas = epaper_lumas_of(page, tile);
	u8 *inks = page->band + tile->column * EPAPER_TILE;
	long stride = page->stride, width;
	const bool pure = tile->pure;
	const u32 *pixels;

	/* In black and white the lumas say enough, and on one solid ink no more can go wrong. */
	if (dither->look.inks == EPAPER_MONO) {
		if (tile->papers == 1 && tile[tile->source[0]].style <= EPAPER_SOLID)
			return;
		paint(page, tile, epaper_luma_mask(lumas, stride, 0, 0), EPAPER_BLACK);
		paint(page, tile, epaper_luma_mask(lumas, stride, EPAPER_LUMA_MAX, EPAPER_LUMA_MAX),
		      EPAPER_WHITE);
		return;
	}
	pixels = epaper_pixels_of(dither, tile, &width);
	for (int y = 0; y < EPAPER_TILE; y++, lumas += stride, inks += stride, pixels += width) {
#pragma GCC unroll 8
		for (int x = 0; x < EPAPER_TILE; x++)
			if (pure || (pixels[x] & 0xffffff) == page->nominal[lumas[x]])
				inks[x] = page->ink_of[lumas[x]];
	}
}

static bool needs_dots(const struct epaper_page *page, const struct epaper_tile *tile)
{
	if (tile->pure || !tile->papers || page->photograph)
		return !tile->pure;
	for (int i = 0; i < tile->papers; i++)
		if (tile[tile->source[i]].style < EPAPER_SOLID)
			return true;
	return tile->loose & ~(tile->strokes.all | tile->strokes.fringe) ||
	       (tile->strokes.group && tile->strokes.kind == EPAPER_TEXTURE);
}

static void dither_span(struct epaper_dither *dither, int x, int end, int y)
{
	int bottom = min(y + EPAPER_TILE, dither->height);
	u8 *inks = dither->page->band + x;

	for (; y < bottom; y++, inks += dither->page->stride) {
		const u32 *pixels = dither->pixels + y * dither->width + x;

		if (dither->look.diffuse)
			epaper_diffusion_row(dither, inks, pixels, y, end - x);
		else
			epaper_ordered_row(dither, inks, pixels, x, y, end - x);
	}
}

void epaper_paint_band(struct epaper_dither *dither, int y)
{
	const struct epaper_page *page = dither->page;
	const struct epaper_tile *tiles = &page->tiles[y / EPAPER_TILE * page->pitch], *tile;
	unsigned int start = dither->area.x1, end = dither->area.x2, x;

	/* Diffusion carries its error through every pixel. */
	for (x = start; !dither->look.diffuse && x < end; x += EPAPER_TILE) {
		if (needs_dots(page, &tiles[x / EPAPER_TILE]))
			continue;
		if (start < x)
			dither_span(dither, start, x, y);
		start = x + EPAPER_TILE;
	}
	if (start < end)
		dither_span(dither, start, end, y);

	for (x = dither->area.x1; x < end; x += EPAPER_TILE) {
		tile = &tiles[x / EPAPER_TILE];
		if (page->photograph ? !tile->pure : !tile->pure && !tile->papers)
			continue;
		if (tile->flat && tile->style == EPAPER_SOLID) {
			paint_rows(page, tile, ~0ULL, pattern_of(dither, tile)->inks, EPAPER_TILE);
			continue;
		}
		for (int i = 0; i < tile->papers; i++)
			paint_ground(dither, tile, tile->ground[i], tile + tile->source[i]);
		if (!tile->flat)
			paint_exact_inks(dither, tile);
	}
}
