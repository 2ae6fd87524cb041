// SPDX-License-Identifier: GPL-2.0-only
/* Sums up a tile from 16 of its pixels: two in each row and column, so that no line is missed. */

#include <linux/bitops.h>
#include <linux/compiler.h>
#include <linux/minmax.h>
#include <asm/byteorder.h>

#include "convert/dither/state.h"

#define HALF		(EPAPER_TILE / 2)

/* A row is sampled here, and half a tile further on. */
#define COLUMN(row)	((row) * 3 % HALF)

/* Samples that must agree for a tile to offer a paper, and without which it is texture */
#define AGREEING	6

/* With less contrast than this, too little rings to hide the paper's luma. */
#define RINGING_RANGE	48

/* A tile whose lumas lie within this has no marks. */
#define SOFT_RANGE	3

static inline u64 sample_row(const u8 *lumas, long stride, unsigned int row)
{
	return le64_to_cpu(*(const __le64 *)(lumas + row * stride)) &
	       0x000000ff000000ffULL << 8 * COLUMN(row);
}

static inline u64 sample_half(const u8 *lumas, long stride)
{
	return sample_row(lumas, stride, 0) | sample_row(lumas, stride, 1) |
	       sample_row(lumas, stride, 2) | sample_row(lumas, stride, 3);
}

static void find_range(struct epaper_tile *tile, u64 upper, u64 lower)
{
	u64 high = epaper_greater(upper, lower), low = upper ^ lower ^ high ^ EPAPER_BYTES(0x7f);
	u64 both = epaper_greater(high << 32 | (u32)low, (high >> 32 << 32) | low >> 32);

	/* The least is the greatest of the inverted lumas, so one word finds both. */
	both = epaper_greater(both, both >> 16);
	both = epaper_greater(both, both >> 8);
	tile->high = both >> 32;
	tile->low = both ^ 0x7f;
}

static inline unsigned int count_tops(u64 upper, u64 lower)
{
	return ((upper >> 7) + (lower >> 7)) * EPAPER_BYTES(1) >> 56;
}

static inline u64 equal_to(u64 lumas, unsigned int luma)
{
	return (EPAPER_BYTES(0x80) - (lumas ^ EPAPER_BYTES(luma))) & EPAPER_BYTES(0x80);
}

static unsigned int commonest(u64 upper, u64 lower)
{
	union { __le64 words[2]; u8 lumas[EPAPER_SAMPLES]; } samples = {
		{ cpu_to_le64(upper), cpu_to_le64(lower) }
	};
	u8 seen[EPAPER_LUMA_MAX + 1] = { };
	unsigned int best = 0, i;

#pragma GCC unroll 16
	for (i = 0; i < EPAPER_SAMPLES; i++)
		best = max(best, ++seen[samples.lumas[i]] * 256U + samples.lumas[i]);
	return (u8)best;
}

/* Paper is most often the tile's lightest or darkest, unless strong marks make it ring. */
static unsigned int find_luma(const struct epaper_tile *tile, u64 upper, u64 lower)
{
	unsigned int highs = count_tops(equal_to(upper, tile->high), equal_to(lower, tile->high));
	unsigned int lows;

	if (highs >= EPAPER_SAMPLES / 2)
		return tile->high;
	lows = count_tops(equal_to(upper, tile->low), equal_to(lower, tile->low));
	if (lows >= EPAPER_SAMPLES / 2 || tile->high - tile->low < RINGING_RANGE)
		return lows > highs ? tile->low : tile->high;
	return commonest(upper, lower);
}

/* As thick strokes on paper are, whichever of the two covers more. */
static bool is_two_toned(const struct epaper_tile *tile, u64 upper, u64 lower)
{
	unsigned int noise = (tile->high - tile->low) / EPAPER_NOISE_DIVISOR;
	unsigned int from = tile->low + noise + 1, to = tile->high - noise;

	upper = epaper_at_least(upper, from) & ~epaper_at_least(upper, to);
	lower = epaper_at_least(lower, from) & ~epaper_at_least(lower, to);
	return count_tops(upper, lower) <= EPAPER_SAMPLES / 4;
}

/* Takes the tile's colour from @row and @column. Half of the samples stand for all. */
static inline void compare_colors(struct epaper_tile *tile, const u32 *pixels, long width,
				  unsigned int row, unsigned int column)
{
	static const u8 rows[HALF] = { 0, 3, 5, 6 };
	u32 color = pixels[row * width + column] << 8;
	unsigned int exact = 0, level = 0, i;

#pragma GCC unroll 4
	for (i = 0; i < HALF; i++) {
		const u32 *pair = pixels + rows[i] * width + COLUMN(rows[i]);

		exact += (color == pair[0] << 8) + (color == pair[HALF] << 8);
		level += pair[0] << 8 == pair[HALF] << 8;
	}
	tile->color = color >> 8;
	tile->counts.exact = 2 * exact;
	tile->counts.level = 4 * level;
}

/* Where the picture's edge cuts a tile, the band's spare one is filled in as its lumas were. */
static noinline const u32 *complete_tile(struct epaper_dither *dither, int x, int y)
{
	u32 *spare = dither->band.spare;
	int row, column;

	for (row = y; row < y + EPAPER_TILE; row++)
		for (column = x; column < x + EPAPER_TILE; column++)
			*spare++ = epaper_pixel_at(dither, column, row);
	return dither->band.spare;
}

static inline void survey(struct epaper_dither *dither, struct epaper_tile *tile, const u8 *lumas,
			  int x, int y)
{
	long stride = dither->band.stride, width = dither->width;
	u64 upper = sample_half(lumas, stride), lower = sample_half(lumas + HALF * stride, stride);
	const u32 *pixels = dither->pixels + y * width + x;
	union epaper_counts *counts = &tile->counts;
	unsigned int luma = (u8)upper, row = 0, column = 0, range;

	if (upper == lower && upper == EPAPER_BYTES(luma)) {
		tile->low = luma;
		tile->high = luma;
		*counts = (union epaper_counts){ .equal = EPAPER_SAMPLES, .near = EPAPER_SAMPLES };
	} else {
		u64 above, below;

		find_range(tile, upper, lower);
		luma = find_luma(tile, upper, lower);
		above = equal_to(upper, luma);
		below = equal_to(lower, luma);
		column = __ffs64(above ?: below) / 8;
		/* COLUMN() is its own inverse. */
		row = COLUMN(column) + (above ? 0 : HALF);
		counts->all = 0;
		counts->equal = count_tops(above, below);
		counts->near = EPAPER_SAMPLES -
			       count_tops(epaper_away_from(upper, luma, EPAPER_DRIFT),
					  epaper_away_from(lower, luma, EPAPER_DRIFT));
	}
	tile->luma = luma;

	if (x + EPAPER_TILE > width || y + EPAPER_TILE > dither->height) {
		pixels = complete_tile(dither, x, y);
		width = EPAPER_TILE;
	}
	compare_colors(tile, pixels, width, row, column);

	range = tile->high - tile->low;
	if (range <= SOFT_RANGE) {
		counts->soft = EPAPER_SAMPLES;
		counts->soft_exact = counts->exact;
	} else if (counts->level < EPAPER_SAMPLES) {
		counts->marked = range >= EPAPER_TEXT_DEPTH;
		counts->textured = counts->near <= AGREEING && counts->level < AGREEING &&
				   !is_two_toned(tile, upper, lower);
	}
	tile->offers_paper = (counts->exact >= AGREEING / 2 && counts->equal >= AGREEING - 1) ||
			     counts->level >= AGREEING ||
			     (counts->near >= AGREEING && range >= EPAPER_NOISY_DEPTH);
}

/* Surveys the picture's @tiles from column @first up to @end, in the row at @y with @lumas. */
void epaper_survey_tiles(struct epaper_dither *dither, struct epaper_tile *tiles, const u8 *lumas,
			 int first, int end, int y)
{
	long column;

	for (column = first; column < end; column++)
		survey(dither, &tiles[column], lumas + column * EPAPER_TILE, column * EPAPER_TILE,
		       y);
}
