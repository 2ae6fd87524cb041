// SPDX-License-Identifier: GPL-2.0-only
/*
 * Error diffusion. With colour the error is a vector, so that one ink can make up
 * for another's lightness. It stays small, because only mixes that the inks can
 * reach are aimed at.
 *
 * Rows alternate in direction. The weights are those of Sierra's "Filter Lite":
 * a half ahead, a quarter below and a quarter below behind. Only half of a
 * pixel's own value counts in its choice, which offsets the sharpening that
 * diffusion causes and brings the first dots of a faint area sooner (Eschbach
 * and Knox, 1991).
 */

#include <linux/compiler.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither/state.h"

/* Keeps the products within 32 bits, whatever the inks look like. */
#define ERROR_MAX	EPAPER_ONE

/* The bits of a cost that name its ink */
#define INK_MASK	7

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

void epaper_blends_init(struct epaper_blends *blends, const struct epaper_model *model)
{
	unsigned int i;

	for (i = 0; i <= EPAPER_ORANGE; i++)
		blends->colors[i] = epaper_as_grain(&model->roots[i]);
	for (i = 0; i < 256; i++)
		blends->place[i] = epaper_grid_place(i);
	memset(blends->nodes, 0, sizeof(blends->nodes));
}

/* The ink nearest to the mean plus twice the error costs least. */
static noinline void fill_node(struct epaper_dither *dither, unsigned int index)
{
	struct epaper_blend *node = &dither->grid->blends.nodes[index];
	const struct epaper_vector *colors = dither->grid->blends.colors;
	unsigned int count = 0, i, c;
	struct epaper_vector mean;
	u8 inks[EPAPER_CORNERS];
	struct epaper_mix mix;

	epaper_grid_mix(dither, index, &mix);
	for (i = 0; i <= EPAPER_ORANGE; i++)
		if (mix.share[i])
			inks[count++] = i;

	for (c = 0; c < 3; c++) {
		s32 sum = 0;

		for (i = 0; i < count; i++)
			sum += mix.share[inks[i]] * colors[inks[i]].v[c];
		mean.v[c] = DIV_ROUND_CLOSEST(sum, EPAPER_ONE);
		node->mean[c] = mean.v[c];
	}

	/* Repeating inks spares the rows a branch that would be a coin toss. */
	for (i = 0; i < EPAPER_CORNERS; i++) {
		u8 ink = inks[i % count];
		struct epaper_vector away = epaper_minus(&colors[ink], &mean);

		/* No cost is 0, which marks an empty node. */
		node->cost[i] = (epaper_dot(&away, &away) / 4 | INK_MASK) + 1 + ink;
		for (c = 0; i && c < 3; c++)
			node->offset[i - 1][c] = (colors[ink].v[c] - colors[inks[0]].v[c]) /
						 (INK_MASK + 1) * (INK_MASK + 1);
	}
}

/*
 * Rounding all three channels by the same noise picks each corner of the
 * surrounding tetrahedron as often as interpolation would weigh it, and the
 * diffusion does the averaging.
 */
static inline unsigned int pick_node(const u16 *place, u32 pixel, unsigned int noise)
{
	unsigned int nudge = noise / (EPAPER_ONE / EPAPER_CELL);
	unsigned int red = (place[(u8)(pixel >> 16)] + nudge) / EPAPER_CELL;
	unsigned int green = (place[(u8)(pixel >> 8)] + nudge) / EPAPER_CELL;
	unsigned int blue = (place[(u8)pixel] + nudge) / EPAPER_CELL;

	return (red * EPAPER_GRID_SIDE + green) * EPAPER_GRID_SIDE + blue;
}

static inline s32 cost_of(const struct epaper_blend *node, unsigned int i, const s32 *error)
{
	const s16 *offset = node->offset[i - 1];

	return node->cost[i] - offset[0] * error[0] - offset[1] * error[1] - offset[2] * error[2];
}

static inline unsigned int cheapest_ink(const struct epaper_blend *node, const s32 *error)
{
	s32 one = min(node->cost[0], cost_of(node, 1, error));
	s32 other = min(cost_of(node, 2, error), cost_of(node, 3, error));

	return min(one, other) & INK_MASK;
}

static noinline void color_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			       const u16 *noise, long i, long end, long step)
{
	const struct epaper_blends *blends = &dither->grid->blends;
	union epaper_error *errors = dither->errors + 1;
	s32 ahead[3] = { }, below[3] = { }, owed[3];
	unsigned int c;

	for (; i != end; i += step) {
		unsigned int index = pick_node(blends->place, pixels[i],
					       noise[(u32)i % EPAPER_NOISE_SIDE]);
		const struct epaper_blend *node = &blends->nodes[index];
		unsigned int ink;

		/* Otherwise GCC works the address out three times. */
		OPTIMIZER_HIDE_VAR(node);
		if (!node->cost[0])
			fill_node(dither, index);
#pragma GCC unroll 3
		for (c = 0; c < 3; c++)
			owed[c] = clamp_t(s32, errors[i].color[c], -ERROR_MAX, ERROR_MAX) +
				  ahead[c];
		ink = cheapest_ink(node, owed);
		inks[i] = ink;
#pragma GCC unroll 3
		for (c = 0; c < 3; c++) {
			s32 error = owed[c] + node->mean[c] - blends->colors[ink].v[c];
			s32 quarter = error >> 2;

			ahead[c] = error >> 1;
			errors[i - step].color[c] = below[c] + quarter;
			below[c] = error - ahead[c] - quarter;
		}
	}
#pragma GCC unroll 3
	for (c = 0; c < 3; c++)
		errors[end - step].color[c] = below[c];
}

void epaper_diffusion_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			  unsigned int x, unsigned int y, unsigned int count)
{
	long first = 0, end = count, step = 1;
	unsigned int row = y - dither->area.y1, i;

	if (!row)
		for (i = 1; i <= count; i++)
			dither->errors[i].all = 0;

	if (row % 2) {
		first = count - 1;
		end = -1;
		step = -1;
	}

	if (dither->look.inks & EPAPER_COLORED_INKS)
		color_row(dither, inks, pixels, epaper_noise_row(y), first, end, step);
	else
		grey_row(dither, inks, pixels, first, end, step);
}
