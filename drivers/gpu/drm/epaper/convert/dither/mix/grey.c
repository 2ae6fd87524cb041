// SPDX-License-Identifier: GPL-2.0-only
/* The curves for tone and contrast, and which neutral inks stand for an amount of light. */

#include <linux/minmax.h>

#include "convert/dither/state.h"

/* Keeps a step between two inks from collapsing, whatever their colours. */
#define MIDDLE_MIN	(EPAPER_ONE / 16)

/* The light of grey 128, which contrast leaves where it is */
#define PIVOT		884

#define NEVER_DUE	0x7fff

const u8 epaper_dark_to_light[EPAPER_INK_COUNT] = {
	EPAPER_BLACK, EPAPER_BLUE, EPAPER_GREEN, EPAPER_DARK_GREY, EPAPER_RED,
	EPAPER_ORANGE, EPAPER_LIGHT_GREY, EPAPER_YELLOW, EPAPER_WHITE,
};

/* Schlick's bias curve: it keeps 0 and 1, and takes one half to @middle. */
static unsigned int bend(unsigned int x, unsigned int middle)
{
	u32 up = x * middle, down = (EPAPER_ONE - x) * (EPAPER_ONE - middle);

	/* The low bits go, to keep the division to 32. */
	return (up >> 5) * EPAPER_ONE / ((up + down) >> 5);
}

unsigned int epaper_apply_tone(unsigned int light, int tone)
{
	return bend(light, EPAPER_ONE / 2 + tone * (EPAPER_ONE / 4) / EPAPER_ADJUST_MAX);
}

/* Opposite bends on either side of the pivot make a smooth S. */
unsigned int epaper_apply_contrast(unsigned int light, int contrast)
{
	unsigned int start = light < PIVOT ? 0 : PIVOT;
	unsigned int span = light < PIVOT ? PIVOT : EPAPER_ONE - PIVOT;
	unsigned int along = (light - start) * EPAPER_ONE / span;

	if (!contrast)
		return light;
	along = epaper_apply_tone(along, light < PIVOT ? -contrast : contrast);
	return start + along * span / EPAPER_ONE;
}

/*
 * Each ink is tied to its nominal colour, so the adjustments and the look on the glass
 * can only bend the steps in between. Each step is made right at its middle.
 */
void epaper_greys_init(struct epaper_greys *greys, const struct epaper_model *model,
		       unsigned int inks, int tone, int contrast)
{
	s32 black = model->luminance[EPAPER_BLACK], range = EPAPER_LINEAR_MAX - black;
	unsigned int i;

	greys->contrast = contrast;
	greys->count = 0;
	for (i = 0; i < EPAPER_INK_COUNT; i++) {
		u8 ink = epaper_dark_to_light[i], code = epaper_channel(epaper_ink_nominal[ink], 0);
		unsigned int light = epaper_light_fraction(epaper_linear_light[code]);

		if (!(inks & ~EPAPER_COLORED_INKS & BIT(ink)))
			continue;
		greys->ink[greys->count] = ink;
		greys->luminance[greys->count] = model->luminance[ink];
		greys->root[greys->count] = model->roots[ink].v[EPAPER_Y];
		greys->light[greys->count++] = epaper_apply_contrast(light, contrast);
	}

	for (i = 0; i + 1 < greys->count; i++) {
		s32 wanted = epaper_apply_tone((greys->light[i] + greys->light[i + 1]) / 2, tone);
		s32 dark = greys->luminance[i], rise = greys->luminance[i + 1] - dark;
		s32 above = black + wanted * range / EPAPER_ONE - dark;
		s32 share = rise > 0 ? above * EPAPER_ONE / rise : EPAPER_ONE / 2;

		greys->middle[i] = clamp(share, MIDDLE_MIN, EPAPER_ONE - MIDDLE_MIN);
	}
}

/* The share of the lighter ink of @step that makes its light rise by @along. */
static unsigned int share_for(const struct epaper_greys *greys, unsigned int step,
			      unsigned int along)
{
	const u16 *luminance = &greys->luminance[step], *root = &greys->root[step];
	unsigned int light = luminance[0] + along * (luminance[1] - luminance[0]) / EPAPER_ONE;

	if (root[1] <= root[0])
		return along;
	return (epaper_root(light) - root[0]) * EPAPER_ONE / (root[1] - root[0]);
}

static unsigned int level_of(const struct epaper_greys *greys, unsigned int light)
{
	unsigned int step = 0, along;

	light = epaper_apply_contrast(light, greys->contrast);
	while (light > greys->light[step + 1])
		step++;
	along = (light - greys->light[step]) * EPAPER_ONE /
		(greys->light[step + 1] - greys->light[step]);
	return step * EPAPER_ONE + share_for(greys, step, bend(along, greys->middle[step]));
}

static struct epaper_shade shade_at(const struct epaper_greys *greys, unsigned int level)
{
	const u8 *ink = &greys->ink[level / EPAPER_ONE];
	s16 share = level % EPAPER_ONE;

	if (!share)
		return (struct epaper_shade){ { ink[0], ink[0] }, 0, NEVER_DUE };
	return (struct epaper_shade){ { ink[0], ink[1] }, share, EPAPER_DOT_THRESHOLD + share / 2 };
}

void epaper_levels_init(struct epaper_levels *levels, const struct epaper_greys *greys)
{
	unsigned int code, light;

	for (code = 0; code < 256; code++) {
		unsigned int all = epaper_linear_light[code];
		unsigned int red = all * EPAPER_LUMINANCE_RED / EPAPER_ONE;
		unsigned int blue = all * EPAPER_LUMINANCE_BLUE / EPAPER_ONE;

		/* Green takes what rounding leaves, so that a grey adds up exactly. */
		levels->luminance[0][code] = red;
		levels->luminance[1][code] = all - red - blue;
		levels->luminance[2][code] = blue;
	}

	for (light = 0; light <= EPAPER_ONE; light++)
		levels->of_light[light] = shade_at(greys, level_of(greys, light));
}
