// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ink of one pixel of a mark, where its nearest neighbours do not settle
 * that. What is too wide to be a stroke is a shape or a photograph, and keeps
 * its dots up to its edge.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "convert/dither/state.h"

/* The widest stroke, in pixels; less than a tile */
#define STROKE_MAX	6

/* The pixels on either side whose colours are averaged, which cancels subpixel fringes */
#define BLEND_ACROSS	2
#define BLEND_DOWN	1

/* A pixel's depth is how far its luma is from the paper's, in the direction of @sign. */
struct mark {
	const struct epaper_paper *paper;
	const u8 *luma;
	long stride;
	int x, y;
	enum epaper_side side;
	int sign;
};

static inline int depth_at(const struct mark *mark, long offset)
{
	return (mark->luma[offset] - mark->paper->luma) * mark->sign;
}

/* Whether the depth falls to @limit on both sides, within the width of a stroke. */
static inline bool narrow_along(const struct mark *mark, long step, int limit)
{
	int room = STROKE_MAX;
	long at;

	for (at = step; depth_at(mark, at) > limit; at += step)
		if (!--room)
			return false;
	for (at = -step; depth_at(mark, at) > limit; at -= step)
		if (!--room)
			return false;
	return true;
}

/* Where strokes meet, both diagonals are narrow. At the corner of a shape only one is. */
static inline bool narrow(const struct mark *mark, int limit)
{
	return narrow_along(mark, 1, limit) || narrow_along(mark, mark->stride, limit) ||
	       (narrow_along(mark, mark->stride + 1, limit) &&
		narrow_along(mark, mark->stride - 1, limit));
}

/* The colour that the client drew with, before anti-aliasing thinned it from @full depth. */
static u32 stroke_color(const struct epaper_dither *dither, const struct mark *mark, int full)
{
	u32 paper = mark->paper->color, color = 0;
	u32 own = epaper_pixel_at(dither, mark->x, mark->y);
	int sum[3] = { }, mass = 0, x, y, c;

	if (epaper_is_grey(own))
		return own;

	for (y = -BLEND_DOWN; y <= BLEND_DOWN; y++) {
		for (x = -BLEND_ACROSS; x <= BLEND_ACROSS; x++) {
			int depth = depth_at(mark, y * mark->stride + x);
			u32 pixel;

			if (depth <= 0)
				continue;
			pixel = epaper_pixel_at(dither, mark->x + x, mark->y + y);
			mass += depth;
			for (c = 0; c < 3; c++)
				sum[c] += epaper_channel(pixel, c) - epaper_channel(paper, c);
		}
	}

	for (c = 0; c < 3; c++) {
		int code = epaper_channel(paper, c) + sum[c] * full / mass;

		color = color << 8 | clamp(code, 0, 255);
	}
	return color;
}

/* Grey inks can keep a stroke's soft edges, at the contrast of black on white. */
static u8 soften(const struct epaper_dither *dither, const struct mark *mark, int full, u8 ink)
{
	int covered = 255 * depth_at(mark, 0) / full;

	if (mark->paper->ink != epaper_neutral_ink(!mark->side))
		return ink;
	return dither->nearest.of_luma[mark->side == EPAPER_DARKER ? 255 - covered : covered];
}

/* A shape that needs no dots has a sharp edge. Its colour is that of the neighbour at @peak. */
static u8 shape_ink(const struct epaper_dither *dither, const struct mark *mark, int peak)
{
	static const s8 steps[][2] = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++)
		if (depth_at(mark, steps[i][1] * mark->stride + steps[i][0]) == peak)
			return epaper_solid_ink(dither,
						epaper_pixel_at(dither, mark->x + steps[i][0],
								mark->y + steps[i][1]));
	return EPAPER_DOTS;
}

/* The ink for pixel @i of the row at @place, or %EPAPER_OPEN. */
u8 epaper_mark_ink(const struct epaper_dither *dither, const struct epaper_place *place,
		   const struct epaper_marks *marks, unsigned int i)
{
	const struct mark mark = {
		.paper = place->paper,
		.luma = place->lumas + i,
		.stride = dither->band.stride,
		.x = place->x + i,
		.y = place->y,
		.side = place->side,
		.sign = place->side == EPAPER_DARKER ? -1 : 1,
	};
	int depth = depth_at(&mark, 0), peak = (u8)(marks->peak >> 8 * i), full;
	u64 top = 0x80ULL << 8 * i;
	bool inked = marks->inked & top;
	u8 ink = EPAPER_DOTS;

	if (!(marks->settled & top) && !narrow(&mark, inked ? peak * 3 / 8 : depth / 2)) {
		if (inked && (marks->edge & top || depth == peak))
			ink = shape_ink(dither, &mark, peak);
		return ink == EPAPER_DOTS ? EPAPER_OPEN : ink;
	}

	ink = inked ? epaper_neutral_ink(mark.side) : mark.paper->ink;
	if (dither->look.inks == EPAPER_MONO)
		return ink;

	full = clamp((int)mark.paper->depth[mark.side], peak, peak * 3 / 2);
	if (inked && dither->look.inks & EPAPER_COLORED_INKS)
		return epaper_stroke_ink(dither, stroke_color(dither, &mark, full), mark.paper,
					 mark.side);
	if (dither->greys.count > 2 && (inked || depth < peak))
		return soften(dither, &mark, full, ink);
	return ink;
}
