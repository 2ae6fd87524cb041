// SPDX-License-Identifier: GPL-2.0-only
/*
 * How dots of ink look together.
 *
 * Light spreads inside the glass, so a dark dot shades more than its own area
 * and dots do not average in linear light. In Yule and Nielsen's model, what
 * averages is XYZ to the power 1/n. "Root" means that power throughout.
 */

#include <linux/minmax.h>

#include "convert/dither/mix/model.h"
#include "convert/dither/tables.h"

/* White must reflect this much more than black for the two to serve as a scale. */
#define CONTRAST_MIN	(EPAPER_LINEAR_MAX / 256)

/* The sRGB matrix of IEC 61966-2-1, each row scaled to add up to EPAPER_ONE. */
static const struct epaper_vector xyz_of_rgb[3] = {
	{ { 1777, 1541, 778 } },
	{ { EPAPER_LUMINANCE_RED, EPAPER_LUMINANCE_GREEN, EPAPER_LUMINANCE_BLUE } },
	{ { 73, 448, 3575 } },
};

/* For @x below EPAPER_CURVE_STEPS * @step. */
static s32 on_curve(const u16 *curve, unsigned int x, unsigned int step)
{
	const u16 *at = &curve[x / step];

	return at[0] + ((at[1] - at[0]) * (x % step) + step / 2) / step;
}

s32 epaper_root(unsigned int light)
{
	return on_curve(epaper_root_curve, light, (EPAPER_LINEAR_MAX + 1) / EPAPER_CURVE_STEPS);
}

s32 epaper_cube_root(s32 root)
{
	return on_curve(epaper_cube_root_curve, min(root, EPAPER_ONE - 1),
			EPAPER_ONE / EPAPER_CURVE_STEPS);
}

s32 epaper_luminance(const struct epaper_vector *rgb)
{
	return epaper_dot(&xyz_of_rgb[EPAPER_Y], rgb) / EPAPER_ONE;
}

struct epaper_vector epaper_model_aim(const struct epaper_model *model,
				      const struct epaper_vector *rgb)
{
	u32 black = model->luminance[EPAPER_BLACK];
	struct epaper_vector roots;
	unsigned int c;

	for (c = 0; c < 3; c++) {
		u32 light = epaper_dot(&xyz_of_rgb[c], rgb) >> 8;

		roots.v[c] = epaper_root(black + (light * (EPAPER_LINEAR_MAX - black) >> 16));
	}
	return roots;
}

struct epaper_vector epaper_as_grain(const struct epaper_vector *roots)
{
	const s32 *v = roots->v;

	return (struct epaper_vector){ {
		v[EPAPER_Y],
		(v[EPAPER_X] - v[EPAPER_Y]) * 2,
		(v[EPAPER_Y] - v[EPAPER_Z]) * 11 / 16,
	} };
}

static struct epaper_vector light_of(u32 color)
{
	struct epaper_vector rgb;
	unsigned int c;

	for (c = 0; c < 3; c++)
		rgb.v[c] = epaper_linear_light[epaper_channel(color, c)];
	return rgb;
}

static bool has_contrast(const u32 *colors)
{
	struct epaper_vector black = light_of(colors[EPAPER_BLACK]);
	struct epaper_vector white = light_of(colors[EPAPER_WHITE]);
	struct epaper_vector rise = epaper_minus(&white, &black);

	return min3(rise.v[0], rise.v[1], rise.v[2]) >= CONTRAST_MIN;
}

void epaper_model_init(struct epaper_model *model, unsigned int inks, const u32 *colors)
{
	struct epaper_vector white;
	unsigned int ink, c;

	if (!has_contrast(colors))
		colors = epaper_default_ink_colors(inks);
	white = light_of(colors[EPAPER_WHITE]);
	model->inks = inks;

	/* The eye adapts to the glass, so its white counts as neutral and as the lightest. */
	for (ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		struct epaper_vector rgb = light_of(colors[ink]);

		for (c = 0; c < 3; c++) {
			u32 whole = epaper_dot(&xyz_of_rgb[c], &white) / EPAPER_ONE;
			u32 part = epaper_dot(&xyz_of_rgb[c], &rgb) / EPAPER_ONE;
			u32 light = min(part, whole) * EPAPER_LINEAR_MAX / whole;

			model->roots[ink].v[c] = epaper_root(light);
			if (c == EPAPER_Y)
				model->luminance[ink] = light;
		}
	}
}
