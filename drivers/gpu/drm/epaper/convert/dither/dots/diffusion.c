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

#include <linux/string.h>

#include "convert/dither/state.h"

/*
 * With colour, the darkest ink of a mix is its ground: it fills what the others
 * leave, and needs no account. Their errors lie in the four lanes of a word,
 * offset so that a lane's top bit is set when it passes the threshold.
 */
#define LANE_BITS	16
#define LANES(value)	((value) * 0x0001000100010001ULL)
#define LANE_DUE	0x8000
#define NO_ERROR	(LANE_DUE - EPAPER_DOT_THRESHOLD)

/*
 * The lowest lane that is due gets the dot, so the inks that show most come
 * first. Coloured inks that share a lane are far apart in hue, and seldom
 * inherit each other's error.
 */
static const u8 lane_of[EPAPER_INK_COUNT] = {
	[EPAPER_WHITE]		= 0,
	[EPAPER_LIGHT_GREY]	= 0,
	[EPAPER_DARK_GREY]	= 0,
	[EPAPER_YELLOW]		= 1,
	[EPAPER_ORANGE]		= 2,
	[EPAPER_BLUE]		= 2,
	[EPAPER_RED]		= 3,
	[EPAPER_GREEN]		= 3,
};

static void grey_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		     long i, long end, long step)
{
	struct epaper_levels *levels = dither->levels;
	union epaper_error *errors = dither->errors + 1;
	s32 ahead = 0, below = 0;

	for (; i != end; i += step) {
		const struct epaper_shade *shade = epaper_shade_of(levels, pixels[i]);
		s32 error = errors[i].level + shade->share + ahead, quarter;
		/* All ones or zero: a branch here would be a coin toss. */
		long lighter = (long)(shade->limit - error) >> 31;

		inks[i] = shade->ink[-lighter];
		error -= lighter & EPAPER_ONE;
		ahead = error >> 1;
		quarter = error >> 2;
		errors[i - step].level = below + quarter;
		below = error - ahead - quarter;
	}
	errors[end - step].level = below;
}

static void put_in_lane(union epaper_node *node, unsigned int ink, unsigned int share)
{
	unsigned int lane = lane_of[ink];

	/* Only unusual inks meet in a lane, and a mix never fills all four. */
	while (node->used >> lane * LANE_BITS & LANE_DUE)
		lane = (lane + 1) % EPAPER_LANES;

	node->half_shares |= (u64)(share / 2) << lane * LANE_BITS;
	node->used |= (u64)LANE_DUE << lane * LANE_BITS;
	node->ink[1 + lane] = ink;
}

static void fill_node(struct epaper_dither *dither, unsigned int index)
{
	union epaper_node *node = &dither->grid->nodes[index];
	struct epaper_mix mix;
	unsigned int i = 0;

	epaper_grid_mix(dither, index, &mix);
	memset(node, 0, sizeof(*node));

	while (!mix.share[epaper_dark_to_light[i]])
		i++;
	node->ink[0] = epaper_dark_to_light[i];

	while (++i < EPAPER_INK_COUNT) {
		u8 ink = epaper_dark_to_light[i];

		if (mix.share[ink] > 1)
			put_in_lane(node, ink, mix.share[ink]);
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

/* 0 if no lane holds a 1, or else one more than the lane that does. */
static inline unsigned int lane_number(u64 one_lane)
{
	return one_lane * 0x0001000200030004ULL >> 3 * LANE_BITS;
}

static void color_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		      const u16 *noise, long i, long end, long step)
{
	u64 ahead = LANES(NO_ERROR / 2), below = LANES(NO_ERROR / 4);
	union epaper_error *errors = dither->errors + 1;
	struct epaper_grid *grid = dither->grid;

	for (; i != end; i += step) {
		const union epaper_node *node =
			pick_node(dither, grid, pixels[i], noise[(u32)i % EPAPER_NOISE_SIDE]);
		u64 claims = errors[i].shares + node->half_shares + ahead;
		u64 error = claims + node->half_shares, quarter = error >> 2 & LANES(0x3fff);
		u64 due = claims & node->used, dot = (due & -due) >> (LANE_BITS - 1);

		inks[i] = node->ink[lane_number(dot)];
		/* The dot comes off last, so that the rest need not wait for the choice. */
		ahead = error - 2 * quarter - dot * (EPAPER_ONE / 2);
		quarter -= dot * (EPAPER_ONE / 4);
		errors[i - step].shares = below + quarter;
		below = quarter;
	}
	errors[end - step].shares = below + LANES(NO_ERROR / 4);
}

void epaper_diffusion_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			  unsigned int y, unsigned int count)
{
	bool colored = dither->look.inks & EPAPER_COLORED_INKS;
	long first = 0, end = count, step = 1;
	unsigned int row = y - dither->area.y1, i;

	if (!row)
		for (i = 1; i <= count; i++)
			dither->errors[i].shares = colored ? LANES(NO_ERROR / 2) : 0;

	if (row % 2) {
		first = count - 1;
		end = -1;
		step = -1;
	}

	if (colored)
		color_row(dither, inks, pixels, epaper_noise_row(y), first, end, step);
	else
		grey_row(dither, inks, pixels, first, end, step);
}
