/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_GAMUT_H
#define EPAPER_DITHER_GAMUT_H

#include <linux/math64.h>
#include <linux/types.h>

#include "convert/dither/mix/mix.h"
#include "convert/dither/mix/model.h"
#include "convert/dither/tables.h"

/* The most inks that a mix has */
#define EPAPER_CORNERS		4

/* The ways to choose three, or four, of black, white and five colours */
#define EPAPER_CHOICES_MAX	35

/**
 * struct epaper_gamut - the colours that dots of some inks can average to
 * @model: how the inks look
 * @inks: black, white and any coloured ones, as in &struct epaper_look
 * @smooth: dark coloured inks stand in for black and white, even in greys. That halves
 *	the grain, but tints the picture unless their looks are well known.
 * @solids: the inks of the tetrahedra that fill the gamut; a flat one has none
 * @faces: the triangles that bound those, or all triangles of a flat gamut
 * @solid_count: entries in @solids
 * @face_count: entries in @faces
 */
struct epaper_gamut {
	const struct epaper_model *model;
	unsigned int inks;
	bool smooth;
	u8 solids[EPAPER_CHOICES_MAX][EPAPER_CORNERS];
	u8 faces[EPAPER_CHOICES_MAX][3];
	unsigned int solid_count;
	unsigned int face_count;
};

/* @part / @whole in fixed point, for 0 <= @part <= @whole and 0 < @whole. */
static inline s32 epaper_fraction(s64 part, s64 whole)
{
	/* Make room for the multiplication. Rounding down keeps shares from adding up to more. */
	if (whole >> 48) {
		part >>= 16;
		whole = (whole >> 16) + 1;
	}
	return div64_s64(part * EPAPER_ONE, whole);
}

/* No glass has both greys and colours, so greys among @inks are left out. */
void epaper_gamut_init(struct epaper_gamut *gamut, const struct epaper_model *model,
		       unsigned int inks, bool smooth);

/* Makes the empty @mix look most like the roots @aim. The gamut must have a coloured ink. */
void epaper_gamut_mix(const struct epaper_gamut *gamut, const struct epaper_vector *aim,
		      struct epaper_mix *mix);

/* The same for an @aim that lies in no solid. */
void epaper_surface_mix(const struct epaper_gamut *gamut, const struct epaper_vector *aim,
			struct epaper_mix *mix);

#endif
