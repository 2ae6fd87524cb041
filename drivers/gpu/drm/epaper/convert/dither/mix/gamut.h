/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_GAMUT_H
#define EPAPER_DITHER_GAMUT_H

#include <linux/types.h>

#include "convert/dither/mix/mix.h"

#define EPAPER_HUES_MAX		(EPAPER_ORANGE - EPAPER_RED + 1)

/* What each sRGB primary adds to the luminance of white, out of EPAPER_ONE. */
#define EPAPER_LUMINANCE_RED	871
#define EPAPER_LUMINANCE_GREEN	2929
#define EPAPER_LUMINANCE_BLUE	296

/* A colour as RGB, XYZ or L*a*b*. */
struct epaper_vector {
	s32 v[3];
};

/**
 * struct epaper_gamut - the colours that dots of a panel's inks can average to
 * @inks: as in &struct epaper_look
 * @flare: how much light black reflects
 * @rgb: each ink in linear light, with black at 0 and white at EPAPER_ONE
 * @xyz: each ink as CIE XYZ over that of white, flare included
 * @wedges: coloured inks that are neighbours in hue; with black and white,
 *	each pair spans a tetrahedron, and together those are the gamut
 * @faces: the triangles that make up the gamut's surface
 * @wedge_count: entries in @wedges
 * @face_count: entries in @faces
 */
struct epaper_gamut {
	unsigned int inks;
	s32 flare;
	struct epaper_vector rgb[EPAPER_INK_COUNT];
	struct epaper_vector xyz[EPAPER_INK_COUNT];
	u8 wedges[EPAPER_HUES_MAX][2];
	u8 faces[3 * EPAPER_HUES_MAX][3];
	unsigned int wedge_count;
	unsigned int face_count;
};

/* Channel 0 of 0xRRGGBB is red. */
static inline u8 epaper_channel(u32 color, unsigned int channel)
{
	return color >> (16 - 8 * channel);
}

s32 epaper_luminance(const struct epaper_vector *rgb);
void epaper_gamut_init(struct epaper_gamut *gamut, unsigned int inks, const u32 *colors);

/* Finds the mix of black, white and at most two coloured inks that looks most like @rgb. */
void epaper_gamut_mix(const struct epaper_gamut *gamut, const struct epaper_vector *rgb,
		      struct epaper_mix *mix);

#endif
