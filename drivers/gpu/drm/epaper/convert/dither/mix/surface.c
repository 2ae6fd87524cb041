// SPDX-License-Identifier: GPL-2.0-only
/*
 * A colour outside the gamut moves to the mix of three inks that is nearest in
 * CIE L*a*b*. That may lie a little below the surface, if it is smoother.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "convert/dither/mix/gamut.h"

/* Keeps the cube root away from zero, where its slope has no bound. */
#define ROOT_MIN		(EPAPER_ONE / 32)

/* L*a*b* is in eighths, and limited so that a dot product of edges fits 32 bits. */
#define LAB_UNIT		8
#define LAB_MAX			(1024 * LAB_UNIT)

/* Lightness carries a picture's detail, so it counts for more than in CIE76. */
#define LIGHTNESS_SCALE		(7 * 116 / 4)
#define RED_GREEN_SCALE		500
#define YELLOW_BLUE_SCALE	200

/* A paler sky is still sky, but a lavender one is not. Near grey, hue means little. */
#define HUE_WEIGHT		4
#define FAINT_CHROMA		(10 * LAB_UNIT)

/* The variance of the dots' lightness counts this much less than an error of their mean. */
#define GLARE_DIVISOR		24

/* Further steps make no difference that shows. */
#define REFINEMENTS		2

/**
 * struct view - the inks, as seen from the aim
 * @lab: each one's offset in L*a*b*
 * @glare: what its dots add to the squared distance by standing out. Without
 *	that, shadows get a few yellow dots for a gain in colour that nobody sees.
 */
struct view {
	struct epaper_vector lab[EPAPER_ORANGE + 1];
	s32 glare[EPAPER_ORANGE + 1];
};

/* A place on a face: the shares of its three inks, and its squared distance. */
struct spot {
	s32 share[3];
	s32 distance;
};

static struct epaper_vector cube_roots_of(const struct epaper_vector *roots)
{
	struct epaper_vector cube_roots;
	unsigned int c;

	for (c = 0; c < 3; c++)
		cube_roots.v[c] = epaper_cube_root(max(roots->v[c], ROOT_MIN));
	return cube_roots;
}

static struct epaper_vector lab_of(const struct epaper_vector *cube_roots)
{
	const s32 unit = EPAPER_ONE / LAB_UNIT, *v = cube_roots->v;

	return (struct epaper_vector){ {
		v[EPAPER_Y] * LIGHTNESS_SCALE / unit,
		(v[EPAPER_X] - v[EPAPER_Y]) * RED_GREEN_SCALE / unit,
		(v[EPAPER_Y] - v[EPAPER_Z]) * YELLOW_BLUE_SCALE / unit,
	} };
}

/*
 * Stretches @offset across the hue of @wanted, on the green side only. On the
 * other, L*a*b* misjudges hue, and would turn deep blue into purple.
 */
static void stress_hue(struct epaper_vector *offset, const struct epaper_vector *wanted)
{
	s32 a = wanted->v[1], b = wanted->v[2];
	s32 chroma = (a * a + b * b + FAINT_CHROMA * FAINT_CHROMA) / 256;
	s32 stress = (HUE_WEIGHT - 1) * clamp(-a, 0, FAINT_CHROMA);
	s32 across = (offset->v[2] * a - offset->v[1] * b) / chroma * stress / FAINT_CHROMA;

	offset->v[1] -= across * b / 256;
	offset->v[2] += across * a / 256;
}

/*
 * Gives each ink's offset from @aim in L*a*b*, with the cube root replaced
 * by its tangent at @around. That keeps the faces flat, and is exact there.
 */
static void flatten(const struct epaper_gamut *gamut, const struct epaper_vector *aim,
		    struct epaper_vector around, struct view *view)
{
	/* Glass that lacks whole hues shows more with the next ink than with grey. */
	bool every_hue = (gamut->model->inks & EPAPER_SPECTRA6) == EPAPER_SPECTRA6;
	struct epaper_vector wanted = cube_roots_of(aim), wanted_lab = lab_of(&wanted);
	struct epaper_vector base = cube_roots_of(&around), slope, offset;
	unsigned int ink, c;

	for (c = 0; c < 3; c++) {
		around.v[c] = max(around.v[c], ROOT_MIN);
		slope.v[c] = base.v[c] * EPAPER_CUBE_ROOT_POWER / around.v[c];
	}

	for (ink = 0; ink <= EPAPER_ORANGE; ink++) {
		const struct epaper_vector *roots = &gamut->model->roots[ink];
		struct epaper_vector *lab = &view->lab[ink];

		if (!(gamut->inks & BIT(ink)))
			continue;
		for (c = 0; c < 3; c++)
			offset.v[c] = base.v[c] - wanted.v[c] +
				      slope.v[c] * (roots->v[c] - around.v[c]) / EPAPER_ONE;
		*lab = lab_of(&offset);
		if (every_hue)
			stress_hue(lab, &wanted_lab);
		for (c = 0; c < 3; c++)
			lab->v[c] = clamp(lab->v[c], -LAB_MAX, LAB_MAX);
		view->glare[ink] = gamut->smooth ? lab->v[0] * lab->v[0] / GLARE_DIVISOR : 0;
	}
}

static struct epaper_vector blend(const struct epaper_vector *inks, const u8 *face,
				  const s32 *share)
{
	struct epaper_vector sum;
	unsigned int c;

	for (c = 0; c < 3; c++)
		sum.v[c] = (inks[face[0]].v[c] * share[0] + inks[face[1]].v[c] * share[1] +
			    inks[face[2]].v[c] * share[2]) / EPAPER_ONE;
	return sum;
}

static void measure(const struct view *view, const u8 *face, struct spot *spot)
{
	struct epaper_vector offset = blend(view->lab, face, spot->share);
	u64 glare = 0;
	unsigned int i;

	for (i = 0; i < 3; i++)
		glare += (u64)view->glare[face[i]] * spot->share[i];
	spot->distance = epaper_dot(&offset, &offset) + glare / EPAPER_ONE;
}

/* Half the rate at which the distance grows on leaving ink @from along @edge, for ink @to. */
static s32 rate(const struct view *view, u8 from, u8 to, const struct epaper_vector *edge)
{
	return epaper_dot(&view->lab[from], edge) + (view->glare[to] - view->glare[from]) / 2;
}

/* The place nearest to the aim on the edge that faces corner @opposite. */
static struct spot nearest_on_edge(const struct view *view, const u8 *face, unsigned int opposite)
{
	unsigned int from = (opposite + 1) % 3, to = (opposite + 2) % 3;
	struct epaper_vector edge = epaper_minus(&view->lab[face[to]], &view->lab[face[from]]);
	s32 along = -rate(view, face[from], face[to], &edge), length = epaper_dot(&edge, &edge);
	struct spot spot = { };

	if (along > 0)
		spot.share[to] = along < length ? epaper_fraction(along, length) : EPAPER_ONE;
	spot.share[from] = EPAPER_ONE - spot.share[to];
	measure(view, face, &spot);
	return spot;
}

static struct spot nearest_on_face(const struct view *view, const u8 *face)
{
	const struct epaper_vector *corner = &view->lab[face[0]];
	struct epaper_vector u = epaper_minus(&view->lab[face[1]], corner);
	struct epaper_vector v = epaper_minus(&view->lab[face[2]], corner);
	s64 uu = epaper_dot(&u, &u), uv = epaper_dot(&u, &v), vv = epaper_dot(&v, &v);
	s64 cu = rate(view, face[0], face[1], &u), cv = rate(view, face[0], face[2], &v);
	s64 area = uu * vv - uv * uv, part[3];
	struct spot best = { .distance = 4 * LAB_MAX * LAB_MAX };
	unsigned int i;

	/* Barycentric coordinates, times the area, of the aim's foot on the plane */
	part[1] = cv * uv - cu * vv;
	part[2] = cu * uv - cv * uu;
	part[0] = area - part[1] - part[2];

	if (part[0] > 0 && part[1] > 0 && part[2] > 0) {
		best.share[1] = epaper_fraction(part[1], area);
		best.share[2] = epaper_fraction(part[2], area);
		best.share[0] = EPAPER_ONE - best.share[1] - best.share[2];
		measure(view, face, &best);
		return best;
	}

	for (i = 0; i < 3; i++) {
		struct spot spot;

		if (part[i] > 0)
			continue;
		spot = nearest_on_edge(view, face, i);
		if (spot.distance < best.distance)
			best = spot;
	}
	return best;
}

static unsigned int inks_of(const u8 *face)
{
	return BIT(face[0]) | BIT(face[1]) | BIT(face[2]);
}

/* The inks of which a little would bring @spot nearer. Only their faces can be better. */
static unsigned int helpful_inks(const struct view *view, unsigned int inks, const u8 *face,
				 const struct spot *spot)
{
	struct epaper_vector offset = blend(view->lab, face, spot->share);
	s32 level = spot->distance + epaper_dot(&offset, &offset);
	unsigned int ink, helpful = 0;

	for (ink = 0; ink <= EPAPER_ORANGE; ink++)
		if (inks & BIT(ink) &&
		    2 * epaper_dot(&view->lab[ink], &offset) + view->glare[ink] < level)
			helpful |= BIT(ink);
	return helpful & ~inks_of(face);
}

/* Moves @face to the best of all, and returns the place on it. */
static struct spot nearest_spot(const struct epaper_gamut *gamut, const struct view *view,
				const u8 **face)
{
	struct spot best = nearest_on_face(view, *face);
	unsigned int i, helpful = helpful_inks(view, gamut->inks, *face, &best);

	for (i = 0; helpful && i < gamut->face_count; i++) {
		struct spot spot;

		if (!(helpful & inks_of(gamut->faces[i])))
			continue;
		spot = nearest_on_face(view, gamut->faces[i]);
		if (spot.distance < best.distance) {
			best = spot;
			*face = gamut->faces[i];
			helpful = helpful_inks(view, gamut->inks, *face, &best);
		}
	}
	return best;
}

/* Gauss-Newton steps: each flattens L*a*b* around the result of the one before. */
void epaper_surface_mix(const struct epaper_gamut *gamut, const struct epaper_vector *aim,
			struct epaper_mix *mix)
{
	const u8 *face = gamut->faces[0];
	struct epaper_vector around;
	unsigned int step, i;
	struct view view;
	struct spot best;

	/* The result is duller than the aim, so start halfway to grey. */
	for (i = 0; i < 3; i++)
		around.v[i] = (aim->v[i] + aim->v[EPAPER_Y]) / 2;

	for (step = 0; step < REFINEMENTS; step++) {
		flatten(gamut, aim, around, &view);
		best = nearest_spot(gamut, &view, &face);
		around = blend(gamut->model->roots, face, best.share);
	}

	for (i = 0; i < 3; i++)
		mix->share[face[i]] = best.share[i];
}
