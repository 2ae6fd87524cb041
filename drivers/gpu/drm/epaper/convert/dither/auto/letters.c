// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells letters from lines and shapes, by the outline of the marks in a window.
 * Letters have thin strokes side by side, which start and end. A line passes
 * through, and the skyline of a chart only ever faces one way.
 *
 * A row of the window is a word with a bit for each pixel.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/compiler.h>
#include <linux/minmax.h>
#include <asm/byteorder.h>

#include "convert/dither/auto/auto.h"

#define SIDE		(EPAPER_WINDOW * EPAPER_TILE)
#define INSIDE		((u32)GENMASK(SIDE - 1, 0))
#define BORDER		((u32)(BIT(SIDE - 1) | BIT(0)))

/* The peak of a line has two: one outside and one inside. */
#define TURNS_MIN	3

/* Rows that cross two strokes or more. A dashed line has fewer. */
#define BUSY_MIN	3
#define DOUBTED_BUSY_MIN 5

/* Rows of noisy paper alone, as lie between lines of text */
#define BLANK_MIN	3

/**
 * struct window - lumas, and how they are told apart
 * @lumas: the top left corner
 * @stride: of @lumas
 * @paper: the paper's luma
 * @noise: how far that may stray
 * @cut: the least luma that is a lighter mark, or is no darker one
 * @beyond: likewise for what lies on the paper's other side, or 0 if nothing does
 * @darker: all ones if the marks are darker than the paper
 */
struct window {
	const u8 *lumas;
	long stride;
	int paper;
	int noise;
	int cut;
	int beyond;
	u32 darker;
};

static inline u32 row_at_least(const u8 *lumas, int least)
{
	const __le64 *words = (const __le64 *)lumas;
	u64 gather = 0x0002040810204081ULL;

	/* This gathers the top bits of the bytes. GCC would spell it out in additions. */
	OPTIMIZER_HIDE_VAR(gather);
	return epaper_at_least(le64_to_cpu(words[0]), least) * gather >> 56 |
	       epaper_at_least(le64_to_cpu(words[1]), least) * gather >> 56 << 8 |
	       epaper_at_least(le64_to_cpu(words[2]), least) * gather >> 56 << 16;
}

static u32 off_paper(const struct window *window, const u8 *row)
{
	return row_at_least(row, min(window->paper + window->noise, EPAPER_LUMA_MAX) + 1) |
	       (row_at_least(row, max(window->paper - window->noise, 0)) ^ INSIDE);
}

static u32 widen(u32 row)
{
	return row << 1 | row | row >> 1;
}

/* One bit for each run in @row that misses @others and the border: a carry gets through it. */
static u32 runs_clear_of(u32 row, u32 others)
{
	return ((row & ~others & ~BORDER) + (row & ~(row << 1))) & ~row;
}

static unsigned int up_to_two(u32 bits)
{
	return !!bits + !!(bits & (bits - 1));
}

/* Counts where marks begin, and where paper ends, on going from row @from to row @to. */
static inline unsigned int turns(u32 from, u32 to)
{
	u32 begun = runs_clear_of(to, widen(from)), ended = runs_clear_of(~from & INSIDE, ~to);

	return begun | ended ? up_to_two(begun) + up_to_two(ended) : 0;
}

/* A notch in the peak of a line adds two turns, both on the outside. */
static bool turn_enough(unsigned int tops, unsigned int bottoms)
{
	return tops && bottoms && tops + bottoms >= TURNS_MIN &&
	       (min(tops, bottoms) > 1 || max(tops, bottoms) != 3);
}

/* Whether two or more runs of @marks are narrower than a tile and miss @others. */
static inline bool has_strokes(u32 marks, u32 others)
{
	u32 wide = marks & (marks >> 1), strokes;

	wide &= wide >> 2;
	wide &= wide >> 4;
	strokes = runs_clear_of(marks, wide | others);
	return strokes & (strokes - 1);
}

/*
 * Whether the strokes in a @row have paper on both sides, which an outline has
 * not. In @doubt, the row must also be free of haze: what is neither paper nor
 * mark, and too broad to be a mark's soft edge.
 */
static noinline bool lies_on_paper(const struct window *window, const u8 *row, u32 marks, u32 above,
				   enum epaper_doubt doubt)
{
	u32 beyond = 0, haze;

	if (window->beyond)
		beyond = row_at_least(row, window->beyond) ^ window->darker ^ INSIDE;
	if (doubt == EPAPER_DRAWN)
		return has_strokes(marks, widen(widen(beyond)));
	if (beyond)
		return false;

	haze = off_paper(window, row) & ~marks & off_paper(window, row - window->stride) & ~above;
	return !(haze & (haze >> 1) & (haze >> 2));
}

static bool has_lettering(const struct window *window, enum epaper_doubt doubt)
{
	int busy = doubt == EPAPER_DRAWN ? BUSY_MIN : DOUBTED_BUSY_MIN, cut = window->cut, left;
	bool plain = doubt == EPAPER_DRAWN && !window->beyond;
	const u8 *row = window->lumas + EPAPER_TILE * window->stride;
	u32 darker = window->darker, marks = row_at_least(row, cut) ^ darker;
	unsigned int tops = 0, bottoms = 0;
	long stride = window->stride;
	bool turned = false;

	/* Letters that matter are most often in the middle, so the top comes last. */
	for (left = SIDE - 1; left >= max(busy, 1); left--) {
		u32 above = marks;

		if (left == EPAPER_TILE) {
			row = window->lumas;
			above = row_at_least(row, cut) ^ darker;
		}
		row += stride;
		marks = row_at_least(row, cut) ^ darker;
		if (!(marks | above))
			continue;

		/* Where the marks fill the row, they are the paper of other letters. */
		if (busy && has_strokes(marks, 0) && hweight32(marks) <= SIDE * 2 / 3)
			busy -= plain || lies_on_paper(window, row, marks, above, doubt);
		if (!turned && marks != above) {
			tops += turns(above, marks);
			bottoms += turns(marks, above);
			turned = turn_enough(tops, bottoms);
		}
		if (turned && !busy)
			return true;
	}
	return false;
}

static bool has_blank_rows(const struct window *window)
{
	unsigned int blank = 0, y;

	for (y = 0; y < SIDE && blank < BLANK_MIN; y++)
		blank += !off_paper(window, window->lumas + y * window->stride);
	return blank == BLANK_MIN;
}

/**
 * epaper_finds_letters() - look for letters around a tile
 * @band: the lumas
 * @column: the tile
 * @paper: what they would lie on
 * @side: whether they would be darker than that or lighter
 * @doubt: the more, the plainer they must be
 *
 * Return: whether there are any.
 */
bool epaper_finds_letters(const struct epaper_band *band, int column,
			  const struct epaper_paper *paper, enum epaper_side side,
			  enum epaper_doubt doubt)
{
	int margin = paper->depth[side] * 9 / 16, luma = paper->luma;
	int reverse = min(margin, EPAPER_TEXT_DEPTH) * (doubt == EPAPER_NOISY ? 2 : 1);
	struct window window = {
		.lumas = band->lumas + (column - 1 - band->stride) * EPAPER_TILE,
		.stride = band->stride,
		.paper = luma,
		.noise = paper->depth[side] / EPAPER_NOISE_DIVISOR,
		.cut = side == EPAPER_DARKER ? luma - margin : luma + margin + 1,
		.darker = side == EPAPER_DARKER ? INSIDE : 0,
	};

	if (paper->depth[!side] > reverse)
		window.beyond = side == EPAPER_DARKER ? luma + reverse + 1 : luma - reverse;
	return has_lettering(&window, doubt) && (doubt != EPAPER_NOISY || has_blank_rows(&window));
}
