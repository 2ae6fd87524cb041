// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text and lines without dots, and everything else with them. The picture is
 * taken a row of tiles at a time: dither_tile.c sums each up, dither_paper.c
 * finds the backgrounds around it, dither_stroke.c draws what lies on those,
 * and the pixels that are left are dithered.
 */

#include <linux/align.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither/state.h"

/* The band slides down a buffer that is taller than it, and is seldom copied back to the top. */
#define LUMA_ROWS	(8 * EPAPER_TILE)

static int columns_of(unsigned int width)
{
	return epaper_tiles(width) + 2;
}

size_t epaper_band_size(unsigned int width)
{
	size_t column = (LUMA_ROWS + EPAPER_TILE) * EPAPER_TILE +
			EPAPER_WINDOW * sizeof(struct epaper_tile) + sizeof(struct epaper_ground) +
			sizeof(struct epaper_run);

	return ALIGN(columns_of(width) * column, sizeof(u64));
}

void epaper_band_init(struct epaper_band *band, void *memory, unsigned int width)
{
	int columns = columns_of(width), stride = columns * EPAPER_TILE, row;
	struct epaper_tile *tiles = memory + (LUMA_ROWS + EPAPER_TILE) * stride;

	band->stride = stride;
	band->top = memory + EPAPER_TILE;
	band->inks = band->top + LUMA_ROWS * stride;
	band->grounds = (struct epaper_ground *)(tiles + EPAPER_WINDOW * columns);
	band->runs = (struct epaper_run *)(band->grounds + columns);
	for (row = 0; row < EPAPER_WINDOW; row++)
		band->tiles[row] = tiles + row * columns + 1;
}

static void read_lumas(const struct epaper_dither *dither, u8 *lumas, int x1, int x2, int y)
{
	const u32 *pixels = dither->pixels + epaper_mirror(y, dither->height) * dither->width;
	int start = max(x1, 0), end = min(x2, dither->width), x;

	epaper_luma_row(lumas + start, pixels + start, end - start);
	for (x = x1; x < start; x++)
		lumas[x] = lumas[epaper_mirror(x, end)];
	for (x = end; x < x2; x++)
		lumas[x] = lumas[epaper_mirror(x, end)];
}

/* Returns the lumas of the band's new lowest row of tiles, which lies at @y. */
static const u8 *advance_lumas(struct epaper_dither *dither, int x1, int x2, int y)
{
	struct epaper_band *band = &dither->band;
	long stride = band->stride, step = EPAPER_TILE * stride;
	int row;

	if (band->lumas + 2 * step == band->top + LUMA_ROWS * stride) {
		for (row = 0; row < 2 * EPAPER_TILE; row++)
			memcpy(band->top + row * stride + x1, band->lumas + row * stride + x1,
			       x2 - x1);
		band->lumas = band->top;
	}

	band->lumas += step;
	for (row = 0; row < EPAPER_TILE; row++)
		read_lumas(dither, band->lumas + step + row * stride, x1, x2, y + row);
	return band->lumas + step;
}

/* Moves the band down, so that the row of tiles at @y becomes its lowest. */
static void advance(struct epaper_dither *dither, int y)
{
	int first = dither->band.first - 1, last = dither->band.end;
	const u8 *lumas = advance_lumas(dither, first * EPAPER_TILE, (last + 1) * EPAPER_TILE, y);
	size_t size = (last + 1 - first) * sizeof(struct epaper_tile);
	int columns = epaper_tiles(dither->width);
	struct epaper_band *band = &dither->band;
	struct epaper_tile *tiles = band->tiles[0];

	band->tiles[0] = band->tiles[1];
	band->tiles[1] = band->tiles[2];
	band->tiles[2] = tiles;

	/* Beyond the picture, the tiles at its edge count again. */
	if (y >= dither->height)
		memcpy(tiles + first, band->tiles[1] + first, size);
	if (y < 0 || y >= dither->height)
		return;

	epaper_survey_tiles(dither, tiles, lumas, max(first, 0), min(last + 1, columns), y);
	if (first < 0)
		tiles[first] = tiles[0];
	if (last == columns)
		tiles[last] = tiles[last - 1];
	if (!y)
		memcpy(band->tiles[1] + first, tiles + first, size);
}

static void draw_band(struct epaper_dither *dither, int y)
{
	struct epaper_band *band = &dither->band;

	if (!dither->rows) {
		band->first = dither->area.x1 / EPAPER_TILE;
		band->end = epaper_tiles(dither->area.x2);
		band->lumas = band->top;
		advance(dither, y - EPAPER_TILE);
		advance(dither, y);
	}
	advance(dither, y + EPAPER_TILE);
	epaper_find_papers(dither);
	epaper_draw_tiles(dither, y);
}

/* Lumas alone cannot promise that inks pass as they are, or that greys stay neutral. */
static void keep_guarantees(const struct epaper_dither *dither, u8 *drawn, const u32 *pixels,
			    unsigned int count)
{
	u32 checked = ~0;

	for (; count; count--, drawn++, pixels++) {
		u32 color = *pixels & 0xffffff;

		if ((color | (u32)*drawn << 24) == checked || *drawn & EPAPER_DOTS)
			continue;
		if (epaper_exact_ink(dither, color) != EPAPER_DOTS ||
		    (EPAPER_COLORED_INKS & BIT(*drawn) && epaper_is_grey(color)))
			*drawn = epaper_nearest_ink(dither, color);
		checked = color | (u32)*drawn << 24;
	}
}

/* Puts the @drawn inks over the dots in @inks. */
static void merge(u8 *inks, const u8 *drawn, unsigned int count)
{
	for (; count >= sizeof(u64); count -= sizeof(u64)) {
		u64 dots, word, gaps;

		memcpy(&dots, inks, sizeof(dots));
		memcpy(&word, drawn, sizeof(word));
		gaps = (word & EPAPER_BYTES(EPAPER_DOTS)) / EPAPER_DOTS * 0xff;
		word ^= (word ^ dots) & gaps;
		memcpy(inks, &word, sizeof(word));
		inks += sizeof(u64);
		drawn += sizeof(u64);
	}
	while (count--)
		if (!(drawn[count] & EPAPER_DOTS))
			inks[count] = drawn[count];
}

void epaper_auto_row(struct epaper_dither *dither, u8 *inks, int y)
{
	u8 *drawn = dither->band.inks + y % EPAPER_TILE * dither->band.stride;
	const u32 *pixels = dither->pixels + y * dither->width;
	const struct epaper_run *run = dither->band.runs;
	int x = dither->area.x1;

	if (!dither->rows || !(y % EPAPER_TILE))
		draw_band(dither, y - y % EPAPER_TILE);
	if (dither->look.diffuse)
		epaper_diffusion_row(dither, inks, pixels + x, y, dither->area.x2 - x);

	for (; x < dither->area.x2; inks += run->end - x, x = run++->end) {
		unsigned int count = run->end - x;

		if (run->cover != EPAPER_ALL_PIXELS && !dither->look.diffuse)
			epaper_ordered_row(dither, inks, pixels + x, x, y, count);
		if (run->cover == EPAPER_NO_PIXELS)
			continue;

		if (dither->look.inks != EPAPER_MONO)
			keep_guarantees(dither, drawn + x, pixels + x, count);
		if (run->cover == EPAPER_ALL_PIXELS)
			memcpy(inks, drawn + x, count);
		else
			merge(inks, drawn + x, count);
	}
}
