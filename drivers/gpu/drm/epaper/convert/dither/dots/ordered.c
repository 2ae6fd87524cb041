// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ordered dithering. A pixel's shares are stacked from dark to light, and the
 * blue noise at its position picks a height in that stack. Blue noise is most
 * even at its two ends, and this order puts the inks of most contrast there.
 */

#include <linux/compiler.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <asm/byteorder.h>

#include "convert/dither/state.h"

#define MONO_BLOCK	8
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

/* In black and white, a pixel's light need only be compared with what its place asks for. */
void epaper_ordered_init(struct epaper_levels *levels)
{
	unsigned int place, light = 0, noise = EPAPER_ONE;
	u16 *of_noise = levels->scratch;

	while (noise--) {
		while (levels->of_light[light].ink[0] == EPAPER_BLACK &&
		       levels->of_light[light].share + noise < EPAPER_ONE)
			light++;
		/* This undoes epaper_light_fraction(). */
		of_noise[noise] = EPAPER_LINEAR_MAX + 1 - (16 * light - 8);
	}
	for (place = 0; place < EPAPER_NOISE_SIDE * EPAPER_NOISE_SIDE; place++)
		levels->boost[place] = of_noise[epaper_blue_noise[place]];
}

static inline unsigned int mono_light(const u32 *red, const u32 *green, const u32 *blue,
				      const u32 *pixel)
{
	/* Each byte holds where in memory that byte of a pixel lies. */
	const u32 at = le32_to_cpu((__force __le32)0x03020100);
	const u8 *bytes = (const u8 *)pixel;

	return red[bytes[at >> 16 & 3]] + green[bytes[at >> 8 & 3]] + blue[bytes[at & 3]];
}

static inline u8 mono_ink(const u32 *red, const u32 *green, const u32 *blue, const u32 *pixel,
			  unsigned int boost)
{
	return (mono_light(red, green, blue, pixel) + boost) >> 16;
}

static inline bool is_even(const u32 *pixels)
{
	u64 pairs[MONO_BLOCK / 2];

	if (pixels[0] != pixels[1])
		return false;
	memcpy(pairs, pixels, sizeof(pairs));
	return pairs[0] == pairs[1] && pairs[0] == pairs[2] && pairs[0] == pairs[3];
}

static void mono_row(const struct epaper_levels *levels, u8 *inks, const u32 *pixels,
		     unsigned int x, unsigned int y, unsigned int count)
{
	const u16 *row = &levels->boost[y % EPAPER_NOISE_SIDE * EPAPER_NOISE_SIDE];
	const u32 *red = levels->luminance[0], *green = levels->luminance[1];
	const u32 *blue = levels->luminance[2];
	unsigned int i;

	/* Otherwise GCC adds their offsets anew for each pixel. */
	OPTIMIZER_HIDE_VAR(red);
	OPTIMIZER_HIDE_VAR(green);
	OPTIMIZER_HIDE_VAR(blue);

	for (; count && x % MONO_BLOCK; count--)
		*inks++ = mono_ink(red, green, blue, pixels++, row[x++ % EPAPER_NOISE_SIDE]);

	for (; count >= MONO_BLOCK; count -= MONO_BLOCK, x += MONO_BLOCK) {
		const u16 *boost = &row[x % EPAPER_NOISE_SIDE];

		if (is_even(pixels)) {
			unsigned int light = mono_light(red, green, blue, pixels);

#pragma GCC unroll 8
			for (i = 0; i < MONO_BLOCK; i++)
				*inks++ = (light + boost[i]) >> 16;
			pixels += MONO_BLOCK;
			continue;
		}
#pragma GCC unroll 8
		for (i = 0; i < MONO_BLOCK; i++)
			*inks++ = mono_ink(red, green, blue, pixels++, boost[i]);
	}

	while (count--)
		*inks++ = mono_ink(red, green, blue, pixels++, row[x++ % EPAPER_NOISE_SIDE]);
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
	else if (dither->greys.count == 2)
		mono_row(dither->levels, inks, pixels, x, y, count);
	else
		grey_row(dither, inks, pixels, epaper_noise_row(y), x, count);
}
