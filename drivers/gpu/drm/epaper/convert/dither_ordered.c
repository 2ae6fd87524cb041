// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ordered dithering. A pixel's shares are stacked from dark to light, and the
 * blue noise at its position picks a height in that stack. Blue noise is most
 * even at its two ends, and this order puts the inks of most contrast there.
 */

#include <linux/minmax.h>

#include "convert/dither_state.h"

#define CORNERS		4
#define STRIDE_BITS	16

/* The panel's inks; the topmost has no boundary above it. */
struct stack {
	u8 ink[EPAPER_INK_COUNT];
	unsigned int boundaries;
};

static void grey_row(const struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		     const u16 *noise, unsigned int x, unsigned int count)
{
	struct epaper_levels *levels = dither->levels;
	unsigned int i;

	for (i = 0; i < count; i++) {
		const struct epaper_shade *shade = epaper_shade_of(levels, pixels[i]);
		unsigned int threshold = noise[(x + i) % EPAPER_NOISE_SIDE];

		inks[i] = shade->ink[shade->share + threshold >= EPAPER_ONE];
	}
}

static void fill_node(struct epaper_dither *dither, const struct stack *stack, unsigned int index)
{
	struct epaper_mix mix;
	unsigned int i, below = 0;

	epaper_grid_mix(dither, index, &mix);
	for (i = 0; i < stack->boundaries; i++) {
		below += mix.share[stack->ink[i]];
		dither->grid->nodes[index].below[i] = below;
	}
	dither->grid->known[index] = true;
}

static inline const u16 *node_boundaries(struct epaper_dither *dither, const struct stack *stack,
					 unsigned int index)
{
	if (!dither->grid->known[index])
		fill_node(dither, stack, index);
	return dither->grid->nodes[index].below;
}

/* Packs how far a colour lies into its cell above the stride to the next node, for sorting. */
static inline u32 axis_at(unsigned int place, unsigned int stride)
{
	unsigned int along = place % EPAPER_CELL;

	/* The last node has no next one. */
	return along << STRIDE_BITS | (along ? stride : 0);
}

/*
 * Tetrahedral interpolation, in which a grey draws on grey nodes only. The
 * boundaries come out multiplied by EPAPER_CELL.
 */
static void interpolate(struct epaper_dither *dither, const struct stack *stack, u32 pixel,
			u32 *boundaries)
{
	const u16 *place = dither->grid->place, *corner[CORNERS];
	unsigned int red = place[(u8)(pixel >> 16)], green = place[(u8)(pixel >> 8)];
	unsigned int blue = place[(u8)pixel], index = epaper_node_index(red, green, blue), i;
	u32 r = axis_at(red, EPAPER_GRID_SIDE * EPAPER_GRID_SIDE);
	u32 g = axis_at(green, EPAPER_GRID_SIDE), b = axis_at(blue, 1);
	u32 most = max(r, g), least = min(r, g), middle = clamp(b, least, most);

	most = max(most, b);
	least = min(least, b);

	corner[0] = node_boundaries(dither, stack, index);
	corner[1] = node_boundaries(dither, stack, index + (u16)most);
	corner[2] = node_boundaries(dither, stack, index + (u16)(most + middle));
	corner[3] = node_boundaries(dither, stack, index + (u16)(most + middle + least));

	most >>= STRIDE_BITS;
	middle >>= STRIDE_BITS;
	least >>= STRIDE_BITS;
	for (i = 0; i < stack->boundaries; i++)
		boundaries[i] = corner[0][i] * (EPAPER_CELL - most) +
				corner[1][i] * (most - middle) +
				corner[2][i] * (middle - least) +
				corner[3][i] * least;
}

static void color_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		      const u16 *noise, unsigned int x, unsigned int count)
{
	u32 boundaries[EPAPER_INK_COUNT - 1];
	unsigned int i, n, height = 0;
	struct stack stack;

	for (i = 0; i < EPAPER_INK_COUNT; i++)
		if (dither->look.inks & BIT(epaper_dark_to_light[i]))
			stack.ink[height++] = epaper_dark_to_light[i];
	stack.boundaries = height - 1;

	for (i = 0; i < count; i++) {
		u32 threshold = noise[(x + i) % EPAPER_NOISE_SIDE] * EPAPER_CELL + EPAPER_CELL / 2;

		if (!i || pixels[i] != pixels[i - 1])
			interpolate(dither, &stack, pixels[i], boundaries);
		for (height = 0, n = 0; n < stack.boundaries; n++)
			height += threshold >= boundaries[n];
		inks[i] = stack.ink[height];
	}
}

void epaper_ordered_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			unsigned int x, unsigned int y, unsigned int count)
{
	if (dither->look.inks & EPAPER_COLORED_INKS)
		color_row(dither, inks, pixels, epaper_noise_row(y), x, count);
	else
		grey_row(dither, inks, pixels, epaper_noise_row(y), x, count);
}
