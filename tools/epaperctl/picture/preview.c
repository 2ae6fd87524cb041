// SPDX-License-Identifier: GPL-2.0-only
/* How inks look on the glass, for a preview. The eye adapts to the paper, so that is pure white. */

#include <stdlib.h>

#include <linux/minmax.h>

#include "picture/inks.h"
#include "picture/srgb.h"

/*
 * Dots mix as the mean of their XYZ to the power 1/n (Yule and Nielsen). This n is the mean of
 * two Spectra 6 panels that defl/hokku_epaper measured, and is assumed for other glass.
 */
#define MIXING_EXPONENT	1.445

/* IEC 61966-2-1 */
static const double xyz_of_rgb[3][3] = {
	{ 0.4124, 0.3576, 0.1805 }, { 0.2126, 0.7152, 0.0722 }, { 0.0193, 0.1192, 0.9505 },
};

static const double rgb_of_xyz[3][3] = {
	{ 3.240625, -1.537208, -0.498629 },
	{ -0.968931, 1.875756, 0.041518 },
	{ 0.055710, -0.204021, 1.056996 },
};

static double tristimulus(uint32_t color, int axis)
{
	double sum = 0;

	for (int i = 0; i < 3; i++)
		sum += xyz_of_rgb[axis][i] * srgb_to_light((color >> (16 - 8 * i) & 0xff) / 255.0);
	return sum;
}

/* Gives each ink's XYZ with the paper as sRGB's white, to the power in which dots average. */
static void find_roots(const uint32_t *colors, double roots[EPAPER_INK_COUNT][3])
{
	for (int axis = 0; axis < 3; axis++) {
		/* ink_colors accepts a white that is black. */
		double gain = tristimulus(WHITE, axis) /
			      tristimulus(colors[EPAPER_WHITE] ?: WHITE, axis);

		for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
			roots[ink][axis] = pow(gain * tristimulus(colors[ink], axis),
					       1 / MIXING_EXPONENT);
	}
}

static uint32_t color_of_roots(const double *roots)
{
	uint32_t color = 0;
	double xyz[3];

	for (int axis = 0; axis < 3; axis++)
		xyz[axis] = pow(roots[axis], MIXING_EXPONENT);
	for (int i = 0; i < 3; i++) {
		double light = 0;

		for (int axis = 0; axis < 3; axis++)
			light += rgb_of_xyz[i][axis] * xyz[axis];
		color = color << 8 | lround(255 * light_to_srgb(clamp(light, 0, 1)));
	}
	return color;
}

/* The colour in a preview of each ink, from the @colors of a look. */
void preview_palette(const uint32_t *colors, uint32_t *palette)
{
	double roots[EPAPER_INK_COUNT][3];

	find_roots(colors, roots);
	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
		palette[ink] = color_of_roots(roots[ink]);
}

void picture_paint_inks(struct picture *picture, const struct epaper_look *look)
{
	uint32_t palette[EPAPER_INK_COUNT];

	preview_palette(look->colors, palette);
	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
		int ink = ink_of(picture->pixels[i], look);

		if (ink >= 0)
			picture->pixels[i] = palette[ink];
	}
}

/* Averages the nine pixels around (@x, @y), weighted 1, 2, 1: the least blur that hides dots. */
static uint32_t blend_at(const struct picture *picture, const struct epaper_look *look,
			 double roots[EPAPER_INK_COUNT][3], int x, int y)
{
	double mean[3] = {};

	for (int down = -1; down <= 1; down++) {
		for (int across = -1; across <= 1; across++) {
			int row = clamp(y + down, 0, (int)picture->height - 1);
			int column = clamp(x + across, 0, (int)picture->width - 1);
			int ink = ink_of(picture->pixels[row * picture->width + column], look);
			double weight = (2 - abs(down)) * (2 - abs(across)) / 16.0;

			for (int axis = 0; axis < 3; axis++)
				mean[axis] += weight * roots[ink][axis];
		}
	}
	return color_of_roots(mean);
}

/* A viewer would mix the dots by another rule than the glass. Every pixel must be an ink. */
void picture_blend_dots(struct picture *picture, const struct epaper_look *look)
{
	double roots[EPAPER_INK_COUNT][3];
	struct picture blended;
	uint32_t *pixel;

	/* Full colour and sixteen greys have no visible dots. */
	if (!look->inks || look->inks == EPAPER_SIXTEEN_GREYS)
		return;

	blended = picture_new(picture->width, picture->height);
	pixel = blended.pixels;
	find_roots(look->colors, roots);
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			*pixel++ = blend_at(picture, look, roots, x, y);
	free(picture->pixels);
	*picture = blended;
}
