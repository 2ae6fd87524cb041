/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_MODEL_H
#define EPAPER_DITHER_MODEL_H

#include <linux/types.h>

#include "convert/dither/color.h"
#include "convert/ink.h"

/* What each sRGB primary adds to the luminance of white, out of EPAPER_ONE. */
#define EPAPER_LUMINANCE_RED	871
#define EPAPER_LUMINANCE_GREEN	2929
#define EPAPER_LUMINANCE_BLUE	296

enum { EPAPER_X, EPAPER_Y, EPAPER_Z };

/* A colour as RGB, as roots of XYZ, or as L*a*b*. */
struct epaper_vector {
	s32 v[3];
};

/**
 * struct epaper_model - how a panel's inks look, beside its white
 * @inks: as in &struct epaper_look
 * @luminance: of each ink, up to %EPAPER_LINEAR_MAX
 * @roots: of each ink's XYZ; dots side by side look like the mean of these
 */
struct epaper_model {
	unsigned int inks;
	u16 luminance[EPAPER_INK_COUNT];
	struct epaper_vector roots[EPAPER_INK_COUNT];
};

static inline s32 epaper_dot(const struct epaper_vector *a, const struct epaper_vector *b)
{
	return a->v[0] * b->v[0] + a->v[1] * b->v[1] + a->v[2] * b->v[2];
}

static inline struct epaper_vector epaper_minus(const struct epaper_vector *a,
						const struct epaper_vector *b)
{
	return (struct epaper_vector){
		{ a->v[0] - b->v[0], a->v[1] - b->v[1], a->v[2] - b->v[2] }
	};
}

void epaper_model_init(struct epaper_model *model, unsigned int inks, const u32 *colors);

/* From light, up to EPAPER_LINEAR_MAX, to its root, up to EPAPER_ONE. */
s32 epaper_root(unsigned int light);

/* From that root to the cube root of the light, which L*a*b* is made of. */
s32 epaper_cube_root(s32 root);

/* Both in linear light, up to EPAPER_ONE. */
s32 epaper_luminance(const struct epaper_vector *rgb);

/* The roots that stand for @rgb. The source's black is neutral, and as light as the glass's. */
struct epaper_vector epaper_model_aim(const struct epaper_model *model,
				      const struct epaper_vector *rgb);

/* @roots as lightness and two axes of colour, each scaled by how much its noise shows. */
struct epaper_vector epaper_as_grain(const struct epaper_vector *roots);

#endif
