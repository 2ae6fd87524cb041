// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ordered dithering. A pixel's shares are stacked from dark to light, and the
 * blue noise at its position picks a height in that stack. Blue noise is most
 * even at its two ends, and this order puts the inks of most contrast there.
 */

#include <linux/compiler.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <asm/byteorder.h>

#include "convert/dither/state.h"

#define MONO_BLOCK	8

/* A node's boundaries lie in the lanes of two words, so that they are interpolated at once. */
#define LANE_BITS	16
#define WORD_LANES	4
#define LANES(value)	((value) * 0x0001000100010001ULL)
/* The whole area, once interpolated. Adding the noise sets this bit if a boundary is passed. */
#define LANE_FULL	0x8000

/* The last lane is no boundary. It is full in every node that has been worked out. */
#define LAST_LANE	((WORD_LANES - 1) * LANE_BITS)
#define KNOWN		((u64)LANE_FULL << LAST_LANE)

/*
 * An entry of the axes has the way into its cell on top, so that entries sort by that.
 * Below are the stride to the next node on that axis, and the cell's first node.
 */
#define ALONG_SHIFT	24
#define STRIDE_SHIFT	12
#define DIAGONAL	((EPAPER_GRID_SIDE + 1) * EPAPER_GRID_SIDE + 1)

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

static inline u64 pair_at(const u32 *pixels)
{
	u64 pair;

	memcpy(&pair, pixels, sizeof(pair));
	return pair;
}

static inline bool is_even(const u32 *pixels)
{
	return pixels[0] == pixels[1] && pair_at(pixels) == pair_at(pixels + 2) &&
	       pair_at(pixels) == pair_at(pixels + 4) && pair_at(pixels) == pair_at(pixels + 6);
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

void epaper_stacks_init(struct epaper_stacks *stacks, unsigned int inks)
{
	unsigned int i, c;

	stacks->height = 0;
	for (i = 0; i < EPAPER_INK_COUNT; i++)
		if (inks & BIT(epaper_dark_to_light[i]))
			stacks->ink[stacks->height++] = epaper_dark_to_light[i];

	for (i = 0; i < 256; i++) {
		unsigned int place = epaper_grid_place(i);
		/* The last node starts no cell. */
		unsigned int cell = min_t(unsigned int, place / EPAPER_CELL, EPAPER_GRID_SIDE - 2);
		unsigned int along = place - cell * EPAPER_CELL, stride = EPAPER_GRID_NODES;

		for (c = 0; c < 3; c++) {
			stride /= EPAPER_GRID_SIDE;
			stacks->axes[c][i] = along << ALONG_SHIFT | stride << STRIDE_SHIFT |
					     cell * stride;
		}
	}
	memset(stacks->nodes, 0, sizeof(stacks->nodes));
}

static void fill_node(struct epaper_dither *dither, unsigned int index)
{
	struct epaper_stacks *stacks = &dither->grid->stacks;
	u64 words[2] = { 0, KNOWN / EPAPER_CELL };
	int above = EPAPER_ONE;
	struct epaper_mix mix;
	unsigned int i;

	epaper_grid_mix(dither, index, &mix);
	for (i = 0; i + 1 < stacks->height; i++) {
		u64 lane;

		above -= mix.share[stacks->ink[i]];
		lane = DIV_ROUND_CLOSEST(above * (LANE_FULL / EPAPER_CELL), EPAPER_ONE);
		words[i / WORD_LANES] |= lane << i % WORD_LANES * LANE_BITS;
	}
	stacks->nodes[index] = (struct epaper_stack){ words[0], words[1] };
}

/* The nodes around a colour and their weights. A grey draws on grey nodes only. */
struct tetrahedron {
	const struct epaper_stack *corner[EPAPER_CORNERS];
	unsigned long weight[EPAPER_CORNERS];
};

static inline struct tetrahedron locate(const struct epaper_stack *nodes, const u32 *reds,
					const u32 *greens, const u32 *blues, u32 pixel)
{
	u32 red = reds[(u8)(pixel >> 16)], green = greens[(u8)(pixel >> 8)];
	u32 blue = blues[(u8)pixel], sum = red + green + blue;
	u32 more = max(red, green), most = max(more, blue), least = min(red + green - more, blue);
	unsigned long far = most >> ALONG_SHIFT, near = least >> ALONG_SHIFT;
	unsigned long middle = (sum - most - least) >> ALONG_SHIFT;
	const struct epaper_stack *first = nodes + sum % EPAPER_GRID_NODES;
	const struct epaper_stack *last = first + DIAGONAL;

	return (struct tetrahedron){
		{ first, first + (most >> STRIDE_SHIFT) % EPAPER_GRID_NODES,
		  last - (least >> STRIDE_SHIFT) % EPAPER_GRID_NODES, last },
		{ EPAPER_CELL - far, far - middle, middle - near, near },
	};
}

static noinline void fill_around(struct epaper_dither *dither, u32 pixel)
{
	const struct epaper_stacks *stacks = &dither->grid->stacks;
	struct tetrahedron around = locate(stacks->nodes, stacks->axes[0], stacks->axes[1],
					   stacks->axes[2], pixel);
	unsigned int i;

	for (i = 0; i < EPAPER_CORNERS; i++)
		if (around.weight[i] && !around.corner[i]->high)
			fill_node(dither, around.corner[i] - stacks->nodes);
}

/* Stops at a pixel whose nodes are not all known, and returns how many it did. */
static noinline unsigned int color_span(const struct epaper_stacks *stacks, u8 *inks,
					const u32 *pixels, const u16 *noise, unsigned long count)
{
	const u32 *reds = stacks->axes[0], *greens = stacks->axes[1], *blues = stacks->axes[2];
	const struct epaper_stack *nodes = stacks->nodes;
	u64 each = LANES(1), lifts = LANES(LANE_FULL / EPAPER_ONE);
	unsigned long i;

	/* Otherwise GCC works these out anew for each pixel, and multiplies by shifting. */
	OPTIMIZER_HIDE_VAR(reds);
	OPTIMIZER_HIDE_VAR(greens);
	OPTIMIZER_HIDE_VAR(blues);
	OPTIMIZER_HIDE_VAR(nodes);
	OPTIMIZER_HIDE_VAR(each);
	OPTIMIZER_HIDE_VAR(lifts);

	for (i = 0; i < count; i++) {
		struct tetrahedron around = locate(nodes, reds, greens, blues, pixels[i]);
		u64 low = noise[i] * lifts, high = low >> LANE_BITS, passed;
		unsigned int n;

#pragma GCC unroll 4
		for (n = 0; n < EPAPER_CORNERS; n++) {
			/* Otherwise GCC loads the two words apart. */
			OPTIMIZER_HIDE_VAR(around.corner[n]);
			low += around.corner[n]->low * around.weight[n];
			high += around.corner[n]->high * around.weight[n];
		}
		if (!(high & KNOWN))
			break;

		/* The multiplication adds up the lanes, of which the last has passed too. */
		passed = (low / LANE_FULL & each) + (high / LANE_FULL & each);
		inks[i] = stacks->ink[(passed * each >> LAST_LANE) - 1];
	}
	return i;
}

static noinline void color_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			       const u16 *noise, unsigned int x, unsigned int count)
{
	unsigned int i = 0;

	while (i < count) {
		unsigned int column = (x + i) % EPAPER_NOISE_SIDE;
		unsigned int end = min(i + EPAPER_NOISE_SIDE - column, count);

		i += color_span(&dither->grid->stacks, inks + i, pixels + i, noise + column,
				end - i);
		if (i < end)
			fill_around(dither, pixels[i]);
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
