// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which inks, in which shares, stand for a colour.
 *
 * Dots side by side average in linear light. The gamut is cut into wedges
 * around the axis from black to white, so a grey needs no coloured ink and any
 * other colour at most two. A colour outside the gamut moves to the point on
 * its surface that is nearest in CIE L*a*b*.
 */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither/mix/gamut.h"
#include "convert/dither/tables.h"

/* White must reflect this much more than black for the two to serve as a scale. */
#define CONTRAST_MIN		(EPAPER_LINEAR_MAX / 256)

/* Keeps the cube root away from zero, where its slope has no bound. */
#define FLARE_MIN		(EPAPER_ONE / 64)
#define FLARE_MAX		(EPAPER_ONE / 2)

/* L*a*b* is in eighths, and limited so that a dot product of edges fits 32 bits. */
#define LAB_UNIT		8
#define LAB_MAX			(1024 * LAB_UNIT)

/* Lightness carries a picture's detail, so it counts twice as much as in CIE76. */
#define LIGHTNESS_SCALE		(2 * 116)
#define RED_GREEN_SCALE		500
#define YELLOW_BLUE_SCALE	200

/* Further steps make no difference that shows. */
#define REFINEMENTS		2

/* The sRGB matrix of IEC 61966-2-1, each row scaled to add up to EPAPER_ONE. */
static const struct epaper_vector xyz_of_rgb[3] = {
	{ { 1777, 1541, 778 } },
	{ { EPAPER_LUMINANCE_RED, EPAPER_LUMINANCE_GREEN, EPAPER_LUMINANCE_BLUE } },
	{ { 73, 448, 3575 } },
};

/* A place on a face: the shares of its three inks, and its squared distance. */
struct spot {
	s32 share[3];
	s32 distance;
};

static s32 dot(const struct epaper_vector *a, const struct epaper_vector *b)
{
	return a->v[0] * b->v[0] + a->v[1] * b->v[1] + a->v[2] * b->v[2];
}

s32 epaper_luminance(const struct epaper_vector *rgb)
{
	return dot(&xyz_of_rgb[1], rgb) / EPAPER_ONE;
}

static struct epaper_vector minus(const struct epaper_vector *a, const struct epaper_vector *b)
{
	return (struct epaper_vector){
		{ a->v[0] - b->v[0], a->v[1] - b->v[1], a->v[2] - b->v[2] }
	};
}

/* Positive if the hue of @b is less than half a turn after that of @a. */
static s32 hue_turn(const struct epaper_vector *a, const struct epaper_vector *b)
{
	return (a->v[0] - a->v[2]) * (b->v[1] - b->v[2]) -
	       (a->v[1] - a->v[2]) * (b->v[0] - b->v[2]);
}

/* @part / @whole in fixed point, for 0 <= @part <= @whole and 0 < @whole. */
static s32 fraction(s64 part, s64 whole)
{
	/* Make room for the multiplication. Rounding down keeps shares from adding up to more. */
	if (whole >> 48) {
		part >>= 16;
		whole = (whole >> 16) + 1;
	}
	return div64_s64(part * EPAPER_ONE, whole);
}

static struct epaper_vector to_xyz(const struct epaper_gamut *gamut,
				   const struct epaper_vector *rgb)
{
	struct epaper_vector xyz;
	unsigned int c;

	for (c = 0; c < 3; c++)
		xyz.v[c] = gamut->flare + dot(&xyz_of_rgb[c], rgb) / EPAPER_ONE *
					  (EPAPER_ONE - gamut->flare) / EPAPER_ONE;
	return xyz;
}

static s32 cube_root(s32 light)
{
	const s32 step = EPAPER_ONE / EPAPER_ROOT_STEPS;
	s32 index = min(light / step, EPAPER_ROOT_STEPS - 1);
	const u16 *root = &epaper_cube_root[index];

	return root[0] + (root[1] - root[0]) * (light - index * step) / step;
}

static s32 lab_axis(s32 roots, s32 scale)
{
	return clamp(roots * scale / (EPAPER_ONE / LAB_UNIT), -LAB_MAX, LAB_MAX);
}

/*
 * Gives each ink's offset from @wanted in L*a*b*, with the cube root replaced
 * by its tangent at @around. That keeps the faces flat, and is exact there.
 */
static void flatten(const struct epaper_gamut *gamut, const struct epaper_vector *wanted,
		    const struct epaper_vector *around, struct epaper_vector *lab)
{
	s32 light[3], slope[3], offset[3], roots[3];
	unsigned int ink, c;

	for (c = 0; c < 3; c++) {
		s32 root;

		light[c] = clamp(around->v[c], FLARE_MIN, EPAPER_ONE);
		root = cube_root(light[c]);
		slope[c] = root * EPAPER_ONE / (3 * light[c]);
		offset[c] = root - cube_root(clamp(wanted->v[c], FLARE_MIN, EPAPER_ONE));
	}

	for (ink = 0; ink <= EPAPER_ORANGE; ink++) {
		if (!(gamut->inks & BIT(ink)))
			continue;
		for (c = 0; c < 3; c++)
			roots[c] = offset[c] +
				   slope[c] * (gamut->xyz[ink].v[c] - light[c]) / EPAPER_ONE;
		lab[ink].v[0] = lab_axis(roots[1], LIGHTNESS_SCALE);
		lab[ink].v[1] = lab_axis(roots[0] - roots[1], RED_GREEN_SCALE);
		lab[ink].v[2] = lab_axis(roots[1] - roots[2], YELLOW_BLUE_SCALE);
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

static void measure(const struct epaper_vector *lab, const u8 *face, struct spot *spot)
{
	struct epaper_vector offset = blend(lab, face, spot->share);

	spot->distance = dot(&offset, &offset);
}

/* The place nearest to the origin on the edge that faces corner @opposite. */
static struct spot nearest_on_edge(const struct epaper_vector *lab, const u8 *face,
				   unsigned int opposite)
{
	unsigned int from = (opposite + 1) % 3, to = (opposite + 2) % 3;
	struct epaper_vector edge = minus(&lab[face[to]], &lab[face[from]]);
	s32 along = -dot(&lab[face[from]], &edge), length = dot(&edge, &edge);
	struct spot spot = { };

	if (along > 0)
		spot.share[to] = along < length ? fraction(along, length) : EPAPER_ONE;
	spot.share[from] = EPAPER_ONE - spot.share[to];
	measure(lab, face, &spot);
	return spot;
}

static struct spot nearest_on_face(const struct epaper_vector *lab, const u8 *face)
{
	const struct epaper_vector *corner = &lab[face[0]];
	struct epaper_vector u = minus(&lab[face[1]], corner), v = minus(&lab[face[2]], corner);
	s64 uu = dot(&u, &u), uv = dot(&u, &v), vv = dot(&v, &v);
	s64 cu = dot(corner, &u), cv = dot(corner, &v);
	s64 area = uu * vv - uv * uv, part[3];
	struct spot best = { .distance = 3 * LAB_MAX * LAB_MAX + 1 };
	unsigned int i;

	/* Barycentric coordinates, times the area, of the origin's foot on the plane */
	part[1] = cv * uv - cu * vv;
	part[2] = cu * uv - cv * uu;
	part[0] = area - part[1] - part[2];

	if (part[0] > 0 && part[1] > 0 && part[2] > 0) {
		best.share[1] = fraction(part[1], area);
		best.share[2] = fraction(part[2], area);
		best.share[0] = EPAPER_ONE - best.share[1] - best.share[2];
		measure(lab, face, &best);
		return best;
	}

	for (i = 0; i < 3; i++) {
		struct spot spot;

		if (part[i] > 0)
			continue;
		spot = nearest_on_edge(lab, face, i);
		if (spot.distance < best.distance)
			best = spot;
	}
	return best;
}

/* Gauss-Newton steps: each flattens L*a*b* around the result of the one before. */
static void mix_on_surface(const struct epaper_gamut *gamut, const struct epaper_vector *rgb,
			   struct epaper_mix *mix)
{
	struct epaper_vector wanted = to_xyz(gamut, rgb), around, lab[EPAPER_ORANGE + 1];
	const u8 *face = gamut->faces[0];
	struct spot best;
	unsigned int step, i;

	/* The result is duller than what is wanted, so start halfway to grey. */
	for (i = 0; i < 3; i++)
		around.v[i] = (wanted.v[i] + wanted.v[1]) / 2;

	for (step = 0; step < REFINEMENTS; step++) {
		flatten(gamut, &wanted, &around, lab);
		for (i = 0; i < gamut->face_count; i++) {
			struct spot spot = nearest_on_face(lab, gamut->faces[i]);

			if (!i || spot.distance < best.distance) {
				best = spot;
				face = gamut->faces[i];
			}
		}
		around = blend(gamut->xyz, face, best.share);
	}

	for (i = 0; i < 3; i++)
		mix->share[face[i]] = best.share[i];
}

static bool mix_in_wedge(const struct epaper_gamut *gamut, const u8 *wedge,
			 const struct epaper_vector *rgb, struct epaper_mix *mix)
{
	const struct epaper_vector *a = &gamut->rgb[wedge[0]], *b = &gamut->rgb[wedge[1]];
	s32 span = hue_turn(a, b), of_a = hue_turn(rgb, b), of_b = hue_turn(a, rgb), white;

	if (of_a < 0 || of_b < 0 || of_a + of_b > span)
		return false;

	/* The two coloured inks settle the hue and chroma, and white adds the light. */
	of_a = fraction(of_a, span);
	of_b = fraction(of_b, span);
	white = rgb->v[1] - (of_a * a->v[1] + of_b * b->v[1]) / EPAPER_ONE;
	if (white < 0 || white + of_a + of_b > EPAPER_ONE)
		return false;

	mix->share[wedge[0]] = of_a;
	mix->share[wedge[1]] = of_b;
	mix->share[EPAPER_WHITE] = white;
	mix->share[EPAPER_BLACK] = EPAPER_ONE - white - of_a - of_b;
	return true;
}

void epaper_gamut_mix(const struct epaper_gamut *gamut, const struct epaper_vector *rgb,
		      struct epaper_mix *mix)
{
	unsigned int i;

	memset(mix, 0, sizeof(*mix));

	if (rgb->v[0] == rgb->v[1] && rgb->v[1] == rgb->v[2]) {
		mix->share[EPAPER_WHITE] = rgb->v[1];
		mix->share[EPAPER_BLACK] = EPAPER_ONE - rgb->v[1];
		return;
	}

	for (i = 0; i < gamut->wedge_count; i++)
		if (mix_in_wedge(gamut, gamut->wedges[i], rgb, mix))
			return;

	mix_on_surface(gamut, rgb, mix);
}

static s32 channel_light(u32 color, unsigned int channel)
{
	return epaper_linear_light[epaper_channel(color, channel)];
}

static bool has_contrast(const u32 *colors)
{
	unsigned int c;

	for (c = 0; c < 3; c++)
		if (channel_light(colors[EPAPER_WHITE], c) <
		    channel_light(colors[EPAPER_BLACK], c) + CONTRAST_MIN)
			return false;
	return true;
}

static void place_inks(struct epaper_gamut *gamut, const u32 *colors)
{
	s32 black[3], white[3], flare = 0;
	unsigned int ink, c;

	for (c = 0; c < 3; c++) {
		black[c] = channel_light(colors[EPAPER_BLACK], c);
		white[c] = channel_light(colors[EPAPER_WHITE], c);
		flare += xyz_of_rgb[1].v[c] * black[c] / white[c];
	}
	gamut->flare = clamp(flare, FLARE_MIN, FLARE_MAX);

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		for (c = 0; c < 3; c++) {
			s32 light = (channel_light(colors[ink], c) - black[c]) * EPAPER_ONE /
				    (white[c] - black[c]);

			gamut->rgb[ink].v[c] = clamp(light, -EPAPER_ONE / 2, 2 * EPAPER_ONE);
		}
		gamut->xyz[ink] = to_xyz(gamut, &gamut->rgb[ink]);
	}
}

/* The ink that comes next in hue, or black if none does within half a turn. */
static unsigned int next_hue(const struct epaper_gamut *gamut, unsigned int from)
{
	const struct epaper_vector *rgb = gamut->rgb;
	unsigned int ink, next = EPAPER_BLACK;

	for (ink = EPAPER_RED; ink <= EPAPER_ORANGE; ink++)
		if ((gamut->inks & BIT(ink)) && hue_turn(&rgb[from], &rgb[ink]) > 0 &&
		    (next == EPAPER_BLACK || hue_turn(&rgb[ink], &rgb[next]) > 0))
			next = ink;
	return next;
}

static void add_face(struct epaper_gamut *gamut, u8 a, u8 b, u8 c)
{
	u8 *face = gamut->faces[gamut->face_count++];

	face[0] = a;
	face[1] = b;
	face[2] = c;
}

void epaper_gamut_init(struct epaper_gamut *gamut, unsigned int inks, const u32 *colors)
{
	unsigned int ink, starts = 0, ends = 0;

	memset(gamut, 0, sizeof(*gamut));
	gamut->inks = inks;
	place_inks(gamut, has_contrast(colors) ? colors : epaper_inks_on_paper(inks));

	for (ink = EPAPER_RED; ink <= EPAPER_ORANGE; ink++) {
		unsigned int next = next_hue(gamut, ink);

		if (!(inks & BIT(ink)) || next == EPAPER_BLACK)
			continue;
		gamut->wedges[gamut->wedge_count][0] = ink;
		gamut->wedges[gamut->wedge_count++][1] = next;
		add_face(gamut, EPAPER_BLACK, ink, next);
		add_face(gamut, EPAPER_WHITE, ink, next);
		starts |= BIT(ink);
		ends |= BIT(next);
	}

	/* Where the wedges do not close the circle, their sides are exposed. */
	for (ink = EPAPER_RED; ink <= EPAPER_ORANGE; ink++)
		if (inks & ~(starts & ends) & BIT(ink))
			add_face(gamut, EPAPER_BLACK, EPAPER_WHITE, ink);
}
