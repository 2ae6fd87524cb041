// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ordered dithering. A pixel's shares are stacked from dark to light, and the
 * blue noise at its position picks a height in that stack.
 */

#include "epaper_dither_state.h"

#define CORNERS	4

/* Blue noise is most even at its ends, so the inks of most contrast go there. */
static const u8 dark_to_light[EPAPER_INK_COUNT] = {
	EPAPER_BLACK, EPAPER_BLUE, EPAPER_GREEN, EPAPER_DARK_GREY, EPAPER_RED,
	EPAPER_ORANGE, EPAPER_LIGHT_GREY, EPAPER_YELLOW, EPAPER_WHITE,
};

/* The panel's inks; the topmost has no boundary above it. */
struct stack {
	u8 ink[EPAPER_INK_COUNT];
	unsigned int boundaries;
};

/* How far a colour lies into its cell along one axis, and the way to the next node. */
struct axis {
	unsigned int along;
	unsigned int stride;
};

static void grey_row(const struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		     const u16 *noise, unsigned int x, unsigned int count)
{
	const struct epaper_levels *levels = dither->levels;
	unsigned int i;

	for (i = 0; i < count; i++) {
		unsigned int level = epaper_pixel_level(levels, pixels[i]);

		level += noise[(x + i) % EPAPER_NOISE_SIDE];
		inks[i] = dither->greys.ink[level / EPAPER_ONE];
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

static inline struct axis axis_at(unsigned int place, unsigned int stride)
{
	unsigned int along = place % EPAPER_CELL;

	/* The last node has no next one. */
	return (struct axis){ along, along ? stride : 0 };
}

static inline void farther_first(struct axis *a, struct axis *b)
{
	struct axis was_a = *a;

	if (a->along < b->along) {
		*a = *b;
		*b = was_a;
	}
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
	struct axis a = axis_at(red, EPAPER_GRID_SIDE * EPAPER_GRID_SIDE);
	struct axis b = axis_at(green, EPAPER_GRID_SIDE);
	struct axis c = axis_at(blue, 1);

	farther_first(&a, &b);
	farther_first(&b, &c);
	farther_first(&a, &b);

	corner[0] = node_boundaries(dither, stack, index);
	corner[1] = node_boundaries(dither, stack, index + a.stride);
	corner[2] = node_boundaries(dither, stack, index + a.stride + b.stride);
	corner[3] = node_boundaries(dither, stack, index + a.stride + b.stride + c.stride);

	for (i = 0; i < stack->boundaries; i++)
		boundaries[i] = corner[0][i] * (EPAPER_CELL - a.along) +
				corner[1][i] * (a.along - b.along) +
				corner[2][i] * (b.along - c.along) +
				corner[3][i] * c.along;
}

static void color_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
		      const u16 *noise, unsigned int x, unsigned int count)
{
	u32 boundaries[EPAPER_INK_COUNT - 1];
	unsigned int i, n, height = 0;
	struct stack stack;

	for (i = 0; i < EPAPER_INK_COUNT; i++)
		if (dither->look.inks & BIT(dark_to_light[i]))
			stack.ink[height++] = dark_to_light[i];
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
