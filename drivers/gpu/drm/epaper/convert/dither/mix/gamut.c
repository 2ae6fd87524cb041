// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which inks, in which shares, stand for a colour.
 *
 * Among roots, the gamut is the convex hull of the inks. With more than four,
 * many mixes give the same colour, and the least grainy is the one whose inks
 * differ least from it. Delaunay's tetrahedra are exactly those choices.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "convert/dither/mix/gamut.h"

/* Six times the volume of a tetrahedron, with a sign for the side of @abc that @d lies on. */
static s64 volume(const struct epaper_vector *a, const struct epaper_vector *b,
		  const struct epaper_vector *c, const struct epaper_vector *d)
{
	struct epaper_vector p = epaper_minus(b, a), q = epaper_minus(c, a), r = epaper_minus(d, a);

	return (s64)r.v[0] * (p.v[1] * q.v[2] - p.v[2] * q.v[1]) +
	       (s64)r.v[1] * (p.v[2] * q.v[0] - p.v[0] * q.v[2]) +
	       (s64)r.v[2] * (p.v[0] * q.v[1] - p.v[1] * q.v[0]);
}

/* Gives the @parts of each ink that make @point, and returns their sum, which is not negative. */
static s64 weigh(const struct epaper_vector *roots, const u8 *solid,
		 const struct epaper_vector *point, s64 *parts)
{
	s64 whole = 0;
	unsigned int i;

	for (i = 0; i < EPAPER_CORNERS; i++) {
		s64 part = volume(&roots[solid[(i + 1) % 4]], &roots[solid[(i + 2) % 4]],
				  &roots[solid[(i + 3) % 4]], point);

		parts[i] = i % 2 ? part : -part;
		whole += parts[i];
	}
	if (whole >= 0)
		return whole;

	for (i = 0; i < EPAPER_CORNERS; i++)
		parts[i] = -parts[i];
	return -whole;
}

/* Its mean over a mix is the variance of the dots, but for a term that the colour fixes. */
static s32 grain_of(const struct epaper_gamut *gamut, unsigned int ink)
{
	struct epaper_vector grain = epaper_as_grain(&gamut->model->roots[ink]);

	/* If only the noise in colour counts, black and white are preferred. */
	if (!gamut->smooth)
		grain.v[0] = 0;
	return epaper_dot(&grain, &grain) / EPAPER_ONE;
}

/* Whether no other ink would make a mix of these four smoother. */
static bool is_smoothest(const struct epaper_gamut *gamut, const u8 *solid)
{
	const struct epaper_vector *roots = gamut->model->roots;
	s64 parts[EPAPER_CORNERS];
	unsigned int ink, i;

	for (ink = 0; ink <= EPAPER_ORANGE; ink++) {
		s64 whole, grain = 0;

		if (!(gamut->inks & BIT(ink)))
			continue;
		whole = weigh(roots, solid, &roots[ink], parts);
		for (i = 0; i < EPAPER_CORNERS; i++)
			grain += parts[i] * grain_of(gamut, solid[i]);
		if (!whole || grain > whole * grain_of(gamut, ink))
			return false;
	}
	return true;
}

/* Lists the first EPAPER_CORNERS of @inks, and returns how many there are in all. */
static unsigned int list_inks(unsigned int inks, u8 *list)
{
	unsigned int ink, count = 0;

	for (ink = 0; ink <= EPAPER_ORANGE; ink++)
		if (inks & BIT(ink) && count++ < EPAPER_CORNERS)
			list[count - 1] = ink;
	return count;
}

static bool is_face(const struct epaper_gamut *gamut, unsigned int inks)
{
	unsigned int i, corner;

	for (i = 0; i < gamut->solid_count; i++) {
		unsigned int missing = inks;

		for (corner = 0; corner < EPAPER_CORNERS; corner++)
			missing &= ~BIT(gamut->solids[i][corner]);
		if (!missing)
			return true;
	}
	return !gamut->solid_count;
}

void epaper_gamut_init(struct epaper_gamut *gamut, const struct epaper_model *model,
		       unsigned int inks, bool smooth)
{
	u8 list[EPAPER_CORNERS] = { };
	unsigned int some;

	inks &= EPAPER_MONO | EPAPER_COLORED_INKS;
	gamut->model = model;
	gamut->inks = inks;
	gamut->smooth = smooth;
	gamut->solid_count = 0;
	gamut->face_count = 0;

	/* These loops visit every subset of the inks. */
	for (some = inks; some; some = (some - 1) & inks)
		if (list_inks(some, list) == 4 && is_smoothest(gamut, list))
			memcpy(gamut->solids[gamut->solid_count++], list, 4);
	for (some = inks; some; some = (some - 1) & inks)
		if (list_inks(some, list) == 3 && is_face(gamut, some))
			memcpy(gamut->faces[gamut->face_count++], list, 3);
}

static bool mix_in_solid(const struct epaper_vector *roots, const u8 *solid,
			 const struct epaper_vector *aim, struct epaper_mix *mix)
{
	s64 parts[EPAPER_CORNERS], whole = weigh(roots, solid, aim, parts), sum = 0;
	unsigned int i, given = 0;

	if ((parts[0] | parts[1] | parts[2] | parts[3]) < 0)
		return false;

	/* Rounding the running sum leaves nothing over for an ink that has no part. */
	for (i = 0; i < EPAPER_CORNERS; i++) {
		sum += parts[i];
		mix->share[solid[i]] = epaper_fraction(sum, whole) - given;
		given += mix->share[solid[i]];
	}
	return true;
}

void epaper_gamut_mix(const struct epaper_gamut *gamut, const struct epaper_vector *aim,
		      struct epaper_mix *mix)
{
	unsigned int i;

	for (i = 0; i < gamut->solid_count; i++)
		if (mix_in_solid(gamut->model->roots, gamut->solids[i], aim, mix))
			return;

	epaper_surface_mix(gamut, aim, mix);
}
