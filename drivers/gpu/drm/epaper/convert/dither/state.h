/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of this folder share. Everyone else uses dither.h. */
#ifndef EPAPER_DITHER_STATE_H
#define EPAPER_DITHER_STATE_H

#include <linux/types.h>

#include "convert/dither/dither.h"
#include "convert/dither/mix/gamut.h"
#include "convert/dither/tables.h"
#include "convert/neon.h"

#define EPAPER_SPLAT(value)	((value) * 0x0101010101010101ULL)

#define EPAPER_GREYS_MAX	4

#define EPAPER_GRID_SIDE	16
#define EPAPER_GRID_NODES	(EPAPER_GRID_SIDE * EPAPER_GRID_SIDE * EPAPER_GRID_SIDE)
#define EPAPER_CELL		32

/**
 * struct epaper_greys - a panel's neutral inks, from black to white
 * @count: how many there are
 * @ink: each one's &enum epaper_ink
 * @luminance: each one's on the glass, as in &struct epaper_model
 * @root: of that
 * @contrast: the look's
 * @light: the light of each one's nominal colour, with @contrast applied
 * @middle: how far the light has risen towards the next ink's, halfway to its nominal colour
 *
 * A level is an index of @ink in fixed point. Its fraction is the share of the
 * area that the next lighter ink covers.
 */
struct epaper_greys {
	unsigned int count;
	u8 ink[EPAPER_GREYS_MAX];
	u16 luminance[EPAPER_GREYS_MAX];
	u16 root[EPAPER_GREYS_MAX];
	int contrast;
	u16 light[EPAPER_GREYS_MAX];
	u16 middle[EPAPER_GREYS_MAX - 1];
};

/* What the error plus half the pixel's own share must exceed to earn a dot */
#define EPAPER_DOT_THRESHOLD	(EPAPER_ONE / 4)

/**
 * struct epaper_shade - a level, in the form that the rows read fastest
 * @ink: the darker and the lighter ink
 * @share: the share of the lighter one
 * @limit: diffusion: the error, @share included, above which that one is due
 */
struct epaper_shade {
	u8 ink[2];
	s16 share;
	s16 limit;
};

/**
 * struct epaper_levels - from pixels to levels, for panels without colour
 * @luminance: what each code of each channel adds to a pixel's light
 * @of_light: the level for each amount of light
 * @boost: ordered, in black and white: for each place of the blue noise, what
 *	takes a pixel's light past %EPAPER_LINEAR_MAX if it is to be white
 * @scratch: for working that out
 */
struct epaper_levels {
	u32 luminance[3][256];
	struct epaper_shade of_light[EPAPER_ONE + 1];
	u16 boost[EPAPER_NOISE_SIDE * EPAPER_NOISE_SIDE];
	u16 scratch[EPAPER_ONE];
};

/**
 * struct epaper_stacks - the grid's mixes, as ordered dithering reads them
 * @ink: the panel's inks, from dark to light
 * @height: how many there are
 * @axes: for each code of each channel, where it lies in the grid
 * @nodes: in lanes of 16 bits, the share above each boundary between inks. A
 *	picture needs few nodes, so each is empty until its first use.
 */
struct epaper_stacks {
	u8 ink[EPAPER_INK_COUNT];
	unsigned int height;
	u32 axes[3][256];
	struct epaper_stack {
		u64 low, high;
	} nodes[EPAPER_GRID_NODES];
};

/**
 * struct epaper_blend - a node's mix, as diffusion reads it
 * @cost: of choosing each of its inks when nothing is owed; the low bits name the ink
 * @offset: each of the three later inks' colour less the first's: how an error changes @cost
 * @mean: the colour of the mix
 */
struct epaper_blend {
	s32 cost[EPAPER_CORNERS];
	s16 offset[3][3];
	s16 mean[3];
};

/**
 * struct epaper_blends - the grid's mixes, as diffusion reads them
 * @colors: of the inks; all colours here are as epaper_as_grain() has them
 * @place: where each code of a channel lies in the grid
 * @nodes: each is empty until its first use
 */
struct epaper_blends {
	struct epaper_vector colors[EPAPER_ORANGE + 1];
	u16 place[256];
	struct epaper_blend nodes[EPAPER_GRID_NODES];
};

/* From pixels to mixes, for panels with colour. Nodes go by red, green and blue, in that order. */
struct epaper_grid {
	struct epaper_stacks stacks;
	struct epaper_blends blends;
};

/**
 * struct epaper_nearest - the thresholds of %EPAPER_DITHER_NONE
 * @first_white: the least luma that is white
 * @of_luma: the neutral ink for each luma
 * @hue: of each coloured ink
 */
struct epaper_nearest {
	unsigned int first_white;
	u8 of_luma[256];
	s16 hue[EPAPER_ORANGE + 1];
};

/* What one pixel owes the next row. */
union epaper_error {
	s32 level;
	s16 color[3];
	u64 all;
};

/**
 * struct epaper_dither - a look, prepared for use
 * @look: the caller's, brought within its limits
 * @greys: the neutral inks
 * @model: all inks, as they look on the glass
 * @gamut: what they can mix
 * @nearest: for %EPAPER_DITHER_NONE
 * @levels: for the other modes without coloured inks; lies after @errors
 * @grid: for the other modes with coloured inks; lies after @errors
 * @sixteen: for sixteen greys, instead of all those and @page; lies at @errors
 * @page: for %EPAPER_DITHER_AUTO; lies after @errors
 * @pixels: the picture
 * @width: of the picture
 * @height: of the picture
 * @area: the part of it that is being converted
 * @rows: how many rows of @area are done
 * @errors: one for each pixel of a row, and a spare at each end
 */
struct epaper_dither {
	struct epaper_look look;
	struct epaper_greys greys;
	struct epaper_model model;
	struct epaper_gamut gamut;
	struct epaper_nearest nearest;
	union {
		struct epaper_levels *levels;
		struct epaper_grid *grid;
		struct epaper_sixteen *sixteen;
	};
	struct epaper_page *page;
	const u32 *pixels;
	int width;
	int height;
	struct drm_rect area;
	unsigned int rows;
	union epaper_error errors[];
};

/* The luma of an sRGB colour, times 1 << LUMA_SHIFT. */
static inline int epaper_fine_luma(u32 color)
{
	return LUMA_RED * (u8)(color >> 16) + LUMA_GREEN * (u8)(color >> 8) + LUMA_BLUE * (u8)color;
}

/* Brings light from the scale of epaper_linear_light[] to that of EPAPER_ONE. */
static inline unsigned int epaper_light_fraction(unsigned int light)
{
	return (light + 8) >> 4;
}

static inline struct epaper_shade *epaper_shade_of(struct epaper_levels *levels, u32 pixel)
{
	unsigned int light = levels->luminance[0][(u8)(pixel >> 16)] +
			     levels->luminance[1][(u8)(pixel >> 8)] +
			     levels->luminance[2][(u8)pixel];

	return &levels->of_light[epaper_light_fraction(light)];
}

static inline const u16 *epaper_noise_row(unsigned int y)
{
	return &epaper_blue_noise[y % EPAPER_NOISE_SIDE * EPAPER_NOISE_SIDE];
}

/* mix/grey.c */
extern const u8 epaper_dark_to_light[EPAPER_INK_COUNT];

unsigned int epaper_apply_tone(unsigned int light, int tone);
unsigned int epaper_apply_contrast(unsigned int light, int contrast);
void epaper_greys_init(struct epaper_greys *greys, const struct epaper_model *model,
		       unsigned int inks, int tone, int contrast);
void epaper_levels_init(struct epaper_levels *levels, const struct epaper_greys *greys);

/* mix/mix.c */
void epaper_mix_within(const struct epaper_dither *dither, const struct epaper_gamut *gamut,
		       u32 color, struct epaper_mix *mix);

/* mix/grid.c */
unsigned int epaper_grid_place(unsigned int code);
void epaper_grid_mix(const struct epaper_dither *dither, unsigned int node, struct epaper_mix *mix);

/* dots/nearest.c */
void epaper_nearest_init(struct epaper_nearest *nearest, const struct epaper_greys *greys,
			 int tone);
void epaper_luma_row(u8 *lumas, const u32 *pixels, unsigned int count);
void epaper_nearest_row(const struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			unsigned int count);

/* dots/ordered.c */
void epaper_stacks_init(struct epaper_stacks *stacks, unsigned int inks);
void epaper_ordered_init(struct epaper_levels *levels);
void epaper_ordered_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			unsigned int x, unsigned int y, unsigned int count);

/* sixteen.c */
size_t epaper_sixteen_size(unsigned int width);
void epaper_sixteen_init(struct epaper_sixteen *sixteen, const struct epaper_look *look);
void epaper_sixteen_begin(struct epaper_sixteen *sixteen, unsigned int width);
void epaper_sixteen_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels, unsigned int x,
			unsigned int y, unsigned int count);

/* dots/diffusion.c */
void epaper_blends_init(struct epaper_blends *blends, const struct epaper_model *model);
void epaper_diffusion_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			  unsigned int x, unsigned int y, unsigned int count);

/* auto/auto.c */
size_t epaper_auto_size(unsigned int width, unsigned int height);
void epaper_auto_init(struct epaper_dither *dither, struct epaper_page *page);
void epaper_auto_begin(struct epaper_dither *dither);

/* auto/paint.c */
void epaper_auto_row(struct epaper_dither *dither, u8 *inks, int y);

#endif
