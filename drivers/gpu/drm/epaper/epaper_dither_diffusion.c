// SPDX-License-Identifier: GPL-2.0-only
/*
 * Error diffusion, of ink shares rather than of colours: the error is how much
 * of each ink is still owed, and stays small whatever the inks look like.
 *
 * Rows alternate in direction. The weights are those of Sierra's "Filter Lite":
 * a half ahead, a quarter below and a quarter below behind. Only half of a
 * pixel's own share counts in its choice, which offsets the sharpening that
 * diffusion causes and brings the first dots of a faint area sooner (Eschbach
 * and Knox, 1991).
 */

#include <linux/minmax.h>

#include "epaper_dither_state.h"

/*
 * A mix has at most four inks, so they take turns in the four 16-bit lanes of
 * a word: two lanes for neutral inks and two for coloured ones.
 */
#define LANE_BITS	16
#define LANES(value)	((value) * 0x0001000100010001ULL)
#define COLORED_LANE	2

/* Errors are offset so that no lane borrows from the next. */
#define NO_ERROR	LANES(0x8000)

/* A used lane's tag is TAG_USED, the lane's shift and its ink. An unused one's is 0. */
#define TAG_USED	0xffc0
#define TAG_SHIFT	0x0030
#define TAG_INK		0x000f

static void grey_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		     long i, long end, long step)
{
	const struct epaper_levels *levels = dither->levels;
	union epaper_error *errors = dither->errors + 1;
	s32 ahead = 0, below = 0;

	for (; i != end; i += step) {
		unsigned int level = epaper_pixel_level(levels, pixels[i]);
		s32 share = level % EPAPER_ONE, error = errors[i].level + ahead, quarter;
		bool lighter = (error + share / 2 > EPAPER_ONE / 4) & (share != 0);

		inks[i] = dither->greys.ink[level / EPAPER_ONE + lighter];
		error += share - lighter * EPAPER_ONE;
		quarter = error >> 2;
		ahead = error - 2 * quarter;
		errors[i - step].level = below + quarter;
		below = quarter;
	}
	errors[end - step].level = below;
}

static void put_in_lane(union epaper_node *node, unsigned int lane, unsigned int ink, u16 share)
{
	unsigned int shift = lane * LANE_BITS;

	node->shares |= (u64)share << shift;
	node->tags |= (u64)(TAG_USED | shift | ink) << shift;
}

/*
 * An ink should keep its lane from node to node, or its debt is paid in
 * another. So neighbours in lightness or hue prefer different lanes.
 */
static void fill_node(struct epaper_dither *dither, unsigned int index)
{
	static const u8 by_hue[EPAPER_HUES_MAX] = {
		EPAPER_RED, EPAPER_ORANGE, EPAPER_YELLOW, EPAPER_GREEN, EPAPER_BLUE
	};
	union epaper_node *node = &dither->grid->nodes[index];
	unsigned int i, lane = COLORED_LANE;
	struct epaper_mix mix;

	epaper_grid_mix(dither, index, &mix);
	node->shares = 0;
	node->tags = 0;

	for (i = 0; i < dither->greys.count; i++) {
		u8 ink = dither->greys.ink[i];

		if (mix.share[ink])
			put_in_lane(node, i % 2, ink, mix.share[ink]);
	}

	for (i = 0; i < EPAPER_HUES_MAX; i++) {
		u8 ink = by_hue[i];
		bool taken = (u16)(node->tags >> lane * LANE_BITS);

		if (!(dither->look.inks & BIT(ink)))
			continue;
		if (mix.share[ink])
			put_in_lane(node, lane ^ taken, ink, mix.share[ink]);
		lane ^= 1;
	}
	dither->grid->known[index] = true;
}

/*
 * Rounding all three channels by the same noise picks each corner of the
 * surrounding tetrahedron as often as interpolation would weigh it, and the
 * diffusion does the averaging.
 */
static inline const union epaper_node *pick_node(struct epaper_dither *dither,
						 struct epaper_grid *grid, u32 pixel,
						 unsigned int noise)
{
	unsigned int nudge = noise / (EPAPER_ONE / EPAPER_CELL);
	unsigned int index = epaper_node_index(grid->place[(u8)(pixel >> 16)] + nudge,
					       grid->place[(u8)(pixel >> 8)] + nudge,
					       grid->place[(u8)pixel] + nudge);

	if (!grid->known[index])
		fill_node(dither, index);
	return &grid->nodes[index];
}

/* The tag of the used lane with the greatest claim. */
static inline u32 strongest_tag(u64 claims, u64 tags)
{
	u64 keys = (claims | LANES(TAG_SHIFT | TAG_INK)) & tags;
	u32 neutral = keys, colored = keys >> 32;

	neutral = max(neutral & 0xffff, neutral >> LANE_BITS);
	colored = max(colored & 0xffff, colored >> LANE_BITS);
	return max(neutral, colored);
}

static void color_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		      const u16 *noise, unsigned int x, long i, long end, long step)
{
	union epaper_error *errors = dither->errors + 1;
	u64 ahead = NO_ERROR / 2, below = NO_ERROR / 4;
	struct epaper_grid *grid = dither->grid;

	for (; i != end; i += step) {
		const union epaper_node *node =
			pick_node(dither, grid, pixels[i], noise[(u32)(x + i) % EPAPER_NOISE_SIDE]);
		u64 error = errors[i].shares + ahead, quarter, quarter_dot;
		u32 tag = strongest_tag(error + (node->shares >> 1 & LANES(0x7fff)), node->tags);

		/* The dot comes off last, so that the rest need not wait for the choice. */
		error += node->shares;
		quarter = error >> 2 & LANES(0x3fff);
		quarter_dot = (u64)(EPAPER_ONE / 4) << (tag & TAG_SHIFT);
		ahead = error - 2 * quarter - 2 * quarter_dot;
		quarter -= quarter_dot;
		errors[i - step].shares = below + quarter;
		below = quarter;
		inks[i] = tag & TAG_INK;
	}
	errors[end - step].shares = below + NO_ERROR / 4;
}

void epaper_diffusion_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			  unsigned int x, unsigned int y, unsigned int count)
{
	bool colored = dither->look.inks & EPAPER_COLORED_INKS;
	long first = 0, end = count, step = 1;
	unsigned int i;

	if (!dither->rows)
		for (i = 1; i <= count; i++)
			dither->errors[i].shares = colored ? NO_ERROR / 2 : 0;

	if (dither->rows % 2) {
		first = count - 1;
		end = -1;
		step = -1;
	}

	if (colored)
		color_row(dither, inks, pixels, epaper_noise_row(y), x, first, end, step);
	else
		grey_row(dither, inks, pixels, first, end, step);
}
