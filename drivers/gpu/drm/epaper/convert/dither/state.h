/* SPDX-License-Identifier: GPL-2.0-only */
/* What the dither*.c files share. Everyone else uses dither.h. */
#ifndef EPAPER_DITHER_STATE_H
#define EPAPER_DITHER_STATE_H

#include <linux/types.h>

#include "convert/dither/dither.h"
#include "convert/dither/mix/gamut.h"
#include "convert/dither/tables.h"
#include "convert/neon.h"

#define EPAPER_BYTES(value)	((value) * 0x0101010101010101ULL)

#define EPAPER_GREYS_MAX	4
#define EPAPER_LANES		4

#define EPAPER_GRID_SIDE	16
#define EPAPER_GRID_NODES	(EPAPER_GRID_SIDE * EPAPER_GRID_SIDE * EPAPER_GRID_SIDE)
#define EPAPER_CELL		256

/**
 * struct epaper_greys - a panel's neutral inks, from black to white
 * @count: how many there are
 * @ink: each one's &enum epaper_ink
 * @contrast: the look's
 * @light: the light of each one's nominal colour, with @contrast applied
 * @middle: the share that the next ink has halfway to its nominal colour
 *
 * A level is an index of @ink in fixed point. Its fraction is the share of the
 * area that the next lighter ink covers.
 */
struct epaper_greys {
	unsigned int count;
	u8 ink[EPAPER_GREYS_MAX];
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
 * union epaper_node - a grid colour's mix, in the form that the mode reads fastest
 * @below: ordered: the share of the first N + 1 inks of the stack
 * @half_shares: diffusion: half the share of each lane's ink
 * @used: diffusion: the top bit of each lane that has an ink
 * @ink: diffusion: the ground's ink, then each lane's
 */
union epaper_node {
	u16 below[EPAPER_INK_COUNT - 1];
	struct {
		u64 half_shares;
		u64 used;
		u8 ink[1 + EPAPER_LANES];
	};
};

/**
 * struct epaper_grid - from pixels to mixes, for panels with colour
 * @place: where each code of a channel lies, in EPAPER_CELL steps a node
 * @known: which nodes are worked out; a picture needs few, so each waits for its first use
 * @nodes: indexed by red, green and blue, in that order
 */
struct epaper_grid {
	u16 place[256];
	bool known[EPAPER_GRID_NODES];
	union epaper_node nodes[EPAPER_GRID_NODES];
};

/**
 * struct epaper_nearest - the thresholds of %EPAPER_DITHER_NONE
 * @first_white: the least luma that is white
 * @of_luma: the neutral ink for each luma
 */
struct epaper_nearest {
	unsigned int first_white;
	u8 of_luma[256];
};

/* What one pixel owes the next row. */
union epaper_error {
	s32 level;
	u64 shares;
};

/**
 * struct epaper_dither - a look, prepared for use
 * @look: the caller's, brought within its limits
 * @greys: the neutral inks
 * @gamut: all inks, as they look on paper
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

static inline bool epaper_is_grey(u32 color)
{
	return !((color ^ color >> 8) & 0xffff);
}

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

/* The node at or below these places. */
static inline unsigned int epaper_node_index(unsigned int red, unsigned int green,
					     unsigned int blue)
{
	return (red / EPAPER_CELL * EPAPER_GRID_SIDE + green / EPAPER_CELL) * EPAPER_GRID_SIDE +
	       blue / EPAPER_CELL;
}

/* dither_grey.c */
extern const u8 epaper_dark_to_light[EPAPER_INK_COUNT];

unsigned int epaper_apply_tone(unsigned int light, int tone);
unsigned int epaper_apply_contrast(unsigned int light, int contrast);
void epaper_greys_init(struct epaper_greys *greys, const struct epaper_gamut *gamut, int tone,
		       int contrast);
unsigned int epaper_greys_level(const struct epaper_greys *greys, unsigned int light);
void epaper_levels_init(struct epaper_levels *levels, const struct epaper_greys *greys);

/* dither_grid.c */
void epaper_grid_init(struct epaper_grid *grid);
void epaper_grid_mix(const struct epaper_dither *dither, unsigned int node, struct epaper_mix *mix);

/* dither_nearest.c */
void epaper_nearest_init(struct epaper_nearest *nearest, const struct epaper_greys *greys,
			 int tone);
u8 epaper_nearest_ink(const struct epaper_dither *dither, u32 pixel);
void epaper_luma_row(u8 *lumas, const u32 *pixels, unsigned int count);
void epaper_nearest_row(const struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			unsigned int count);

/* dither_ordered.c */
void epaper_ordered_init(struct epaper_levels *levels);
void epaper_ordered_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			unsigned int x, unsigned int y, unsigned int count);

/* dither_sixteen.c */
size_t epaper_sixteen_size(unsigned int width);
void epaper_sixteen_init(struct epaper_sixteen *sixteen, const struct epaper_look *look);
void epaper_sixteen_begin(struct epaper_sixteen *sixteen, unsigned int width);
void epaper_sixteen_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels, unsigned int x,
			unsigned int y, unsigned int count);

/* dither_diffusion.c */
void epaper_diffusion_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			  unsigned int y, unsigned int count);

/* auto/auto.c */
size_t epaper_auto_size(unsigned int width, unsigned int height);
void epaper_auto_init(struct epaper_dither *dither, struct epaper_page *page);
void epaper_auto_begin(struct epaper_dither *dither);
void epaper_auto_row(struct epaper_dither *dither, u8 *inks, int y);

#endif
