// SPDX-License-Identifier: GPL-2.0-only
/* A grid over the sRGB cube, and the mix of inks for each of its nodes. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither/state.h"

/* In sRGB codes, and too short to reach a grey. Green ink is the least like its name. */
#define PULL_RADIUS		96
#define PULL_RADIUS_GREEN	200

/* Uneven, so that every nominal colour is a node. */
static const u8 node_codes[EPAPER_GRID_SIDE] = {
	0x00, 0x11, 0x22, 0x33, 0x44, 0x55, 0x63, 0x71,
	0x80, 0x95, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff,
};

void epaper_grid_init(struct epaper_grid *grid)
{
	unsigned int node, code;

	/* Places are even in light, not in codes, because light is what averages. */
	for (node = 0; node + 1 < EPAPER_GRID_SIDE; node++) {
		unsigned int low = epaper_linear_light[node_codes[node]];
		unsigned int rise = epaper_linear_light[node_codes[node + 1]] - low;

		for (code = node_codes[node]; code <= node_codes[node + 1]; code++)
			grid->place[code] = node * EPAPER_CELL +
					    (epaper_linear_light[code] - low) * EPAPER_CELL / rise;
	}
	memset(grid->known, 0, sizeof(grid->known));
}

/*
 * Nominal green must come out as the green ink, although a mix with yellow
 * would look more like it. Colours nearby follow, so that no gradient jumps.
 */
static void pull_towards_ink(const struct epaper_gamut *gamut, unsigned int ink, u32 color,
			     struct epaper_vector *rgb)
{
	s32 radius = ink == EPAPER_GREEN ? PULL_RADIUS_GREEN : PULL_RADIUS;
	s32 nearness = radius * radius, pull;
	unsigned int c;

	for (c = 0; c < 3; c++) {
		s32 away = epaper_channel(color, c) - epaper_channel(epaper_ink_nominal[ink], c);

		nearness -= away * away;
	}
	if (nearness <= 0)
		return;

	nearness = nearness * EPAPER_ONE / (radius * radius);
	pull = nearness * nearness / EPAPER_ONE;
	for (c = 0; c < 3; c++)
		rgb->v[c] += (gamut->rgb[ink].v[c] - rgb->v[c]) * pull / EPAPER_ONE;
}

/* Replaces the black and white of @mix by the two neutral inks nearest to their average. */
static void use_grey_inks(const struct epaper_greys *greys, struct epaper_mix *mix)
{
	unsigned int area = mix->share[EPAPER_BLACK] + mix->share[EPAPER_WHITE];
	unsigned int level, lighter;

	if (!area)
		return;

	level = epaper_greys_level(greys, mix->share[EPAPER_WHITE] * EPAPER_ONE / area);
	lighter = level % EPAPER_ONE * area / EPAPER_ONE;
	mix->share[EPAPER_BLACK] = 0;
	mix->share[EPAPER_WHITE] = 0;
	mix->share[greys->ink[level / EPAPER_ONE]] = area - lighter;
	if (lighter)
		mix->share[greys->ink[level / EPAPER_ONE + 1]] = lighter;
}

static struct epaper_vector adjusted_light(const struct epaper_look *look, u32 color)
{
	struct epaper_vector rgb;
	unsigned int c;
	s32 grey;

	for (c = 0; c < 3; c++) {
		s32 light = epaper_light_fraction(epaper_linear_light[epaper_channel(color, c)]);

		rgb.v[c] = epaper_apply_tone(epaper_apply_contrast(light, look->contrast),
					     look->tone);
	}

	grey = epaper_luminance(&rgb);
	for (c = 0; c < 3; c++) {
		s32 light = rgb.v[c] + (rgb.v[c] - grey) * look->saturation / EPAPER_ADJUST_MAX;

		rgb.v[c] = clamp(light, 0, EPAPER_ONE);
	}
	return rgb;
}

/* The mix has at most two neutral inks, which are neighbours, and two coloured ones. */
static void mix_color(const struct epaper_dither *dither, u32 color, struct epaper_mix *mix)
{
	struct epaper_vector rgb = adjusted_light(&dither->look, color);
	unsigned int ink;

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		if (!(dither->look.inks & BIT(ink)))
			continue;
		if (color == epaper_ink_nominal[ink]) {
			memset(mix, 0, sizeof(*mix));
			mix->share[ink] = EPAPER_ONE;
			return;
		}
		if (EPAPER_COLORED_INKS & BIT(ink))
			pull_towards_ink(&dither->gamut, ink, color, &rgb);
	}

	epaper_gamut_mix(&dither->gamut, &rgb, mix);
	if (dither->greys.count > 2)
		use_grey_inks(&dither->greys, mix);
}

void epaper_grid_mix(const struct epaper_dither *dither, unsigned int node, struct epaper_mix *mix)
{
	u32 color = node_codes[node / EPAPER_GRID_SIDE / EPAPER_GRID_SIDE] << 16 |
		    node_codes[node / EPAPER_GRID_SIDE % EPAPER_GRID_SIDE] << 8 |
		    node_codes[node % EPAPER_GRID_SIDE];

	mix_color(dither, color, mix);
}

void epaper_mix_of(struct epaper_dither *dither, u32 color, struct epaper_mix *mix)
{
	const struct epaper_shade *shade;

	if (dither->look.inks & EPAPER_COLORED_INKS) {
		mix_color(dither, color & 0xffffff, mix);
		return;
	}

	shade = epaper_shade_of(dither->levels, color);
	memset(mix, 0, sizeof(*mix));
	mix->share[shade->ink[1]] = shade->share;
	mix->share[shade->ink[0]] = EPAPER_ONE - shade->share;
}
