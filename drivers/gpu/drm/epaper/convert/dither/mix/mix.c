// SPDX-License-Identifier: GPL-2.0-only
/* From a colour, through the look's adjustments, to a mix of inks. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither/state.h"

/* In sRGB codes, and too short to reach a grey. */
#define PULL_RADIUS	112

/* Steps from red to yellow: enough to tell any colour from the ink beside it. */
#define HUE_SIXTH	256

static const u8 by_hue[] = { EPAPER_RED, EPAPER_ORANGE, EPAPER_YELLOW, EPAPER_GREEN, EPAPER_BLUE };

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

/* The mix of black and white that is as light as @aim. */
static s32 white_share(const struct epaper_model *model, const struct epaper_vector *aim)
{
	s32 black = model->roots[EPAPER_BLACK].v[EPAPER_Y];

	return (aim->v[EPAPER_Y] - black) * EPAPER_ONE / (EPAPER_ONE - black);
}

/* Accepts the tint of the black ink, so that greys need no coloured ink to cancel it. */
static void tint_like_black(const struct epaper_model *model, struct epaper_vector *aim)
{
	const s32 *black = model->roots[EPAPER_BLACK].v;
	s32 share = EPAPER_ONE - white_share(model, aim);
	unsigned int c;

	for (c = 0; c < 3; c++)
		aim->v[c] += (black[c] - black[EPAPER_Y]) * share / EPAPER_ONE;
}

/*
 * Nominal green must come out as the green ink, although a mix with yellow
 * would look more like it. Colours nearby follow, so that no gradient jumps.
 */
static bool pull_towards_ink(const struct epaper_model *model, unsigned int ink, u32 color,
			     struct epaper_vector *aim)
{
	s32 nearness = PULL_RADIUS * PULL_RADIUS, pull;
	unsigned int c;

	for (c = 0; c < 3; c++) {
		s32 away = epaper_channel(color, c) - epaper_channel(epaper_ink_nominal[ink], c);

		nearness -= away * away;
	}
	if (nearness <= 0)
		return false;

	nearness = nearness * EPAPER_ONE / (PULL_RADIUS * PULL_RADIUS);
	pull = nearness * nearness / EPAPER_ONE;
	for (c = 0; c < 3; c++)
		aim->v[c] += (model->roots[ink].v[c] - aim->v[c]) * pull / EPAPER_ONE;
	return true;
}

void epaper_mix_within(const struct epaper_dither *dither, const struct epaper_gamut *gamut,
		       u32 color, struct epaper_mix *mix)
{
	struct epaper_vector rgb = adjusted_light(&dither->look, color);
	struct epaper_vector aim = epaper_model_aim(&dither->model, &rgb);
	bool neutral = !gamut->smooth && rgb.v[0] == rgb.v[1] && rgb.v[1] == rgb.v[2];
	unsigned int ink;

	memset(mix, 0, sizeof(*mix));
	if (!gamut->smooth)
		tint_like_black(&dither->model, &aim);

	for (ink = 0; ink <= EPAPER_ORANGE; ink++) {
		if (!(gamut->inks & BIT(ink)))
			continue;
		if (color == epaper_ink_nominal[ink]) {
			mix->share[ink] = EPAPER_ONE;
			return;
		}
		if (ink > EPAPER_WHITE && pull_towards_ink(&dither->model, ink, color, &aim))
			neutral = false;
	}

	if (neutral) {
		mix->share[EPAPER_WHITE] = white_share(&dither->model, &aim);
		mix->share[EPAPER_BLACK] = EPAPER_ONE - mix->share[EPAPER_WHITE];
	} else {
		epaper_gamut_mix(gamut, &aim, mix);
	}
}

/* Those of @inks whose nominal hues lie on either side of that of @color. */
static unsigned int inks_beside(unsigned int inks, u32 color)
{
	unsigned int first = 0, last = 0, before = 0, after = 0, i;
	int hue = epaper_hue_in(color, HUE_SIXTH);

	for (i = 0; i < sizeof(by_hue); i++) {
		if (!(inks & BIT(by_hue[i])))
			continue;
		last = BIT(by_hue[i]);
		first = first ?: last;
		if (epaper_hue_in(epaper_ink_nominal[by_hue[i]], HUE_SIXTH) <= hue)
			before = last;
		else
			after = after ?: last;
	}
	return (before ?: last) | (after ?: first);
}

void epaper_mix_of(struct epaper_dither *dither, u32 color, struct epaper_mix *mix)
{
	unsigned int inks = EPAPER_MONO;
	struct epaper_gamut gamut;

	if (!(dither->look.inks & EPAPER_COLORED_INKS)) {
		const struct epaper_shade *shade = epaper_shade_of(dither->levels, color);

		memset(mix, 0, sizeof(*mix));
		mix->share[shade->ink[1]] = shade->share;
		mix->share[shade->ink[0]] = EPAPER_ONE - shade->share;
		return;
	}

	if (epaper_chroma(color))
		inks |= inks_beside(dither->look.inks, color);
	epaper_gamut_init(&gamut, &dither->model, inks, false);
	epaper_mix_within(dither, &gamut, color & 0xffffff, mix);
}
