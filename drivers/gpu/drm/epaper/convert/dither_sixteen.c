// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lumas to sixteen greys. Each luma has a height: a level, and a fraction of
 * the step to the next. A mode adds less than a step and rounds down, so a luma
 * without a fraction stays exact, and no pixel is further out than one level.
 * That is too little to fray a letter, so nothing here looks for text.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither_sixteen.h"
#include "convert/dither_state.h"

#define LUMAS		256
#define STEP		256
#define TOP		(EPAPER_GREY_LEVELS - 1)
#define THRESHOLDS	(EPAPER_ONE / LUMAS)
/* Pages and dark themes have their backgrounds within this many steps of white or black. */
#define BACKGROUND_STEPS 3

/**
 * struct epaper_sixteen - the converter
 * @diffuse: it uses @height, @ink and @rests, and otherwise @ordered
 * @width: of the picture
 * @height: of each luma
 * @ink: of each level
 * @ordered: the ink for each threshold and luma
 * @rests: what rounding left of each pixel in the row above, and one more
 */
struct epaper_sixteen {
	bool diffuse;
	unsigned int width;
	u16 height[LUMAS];
	u8 ink[EPAPER_GREY_LEVELS];
	u8 ordered[THRESHOLDS * LUMAS];
	u8 rests[];
};

size_t epaper_sixteen_size(unsigned int width)
{
	return sizeof(struct epaper_sixteen) + width + 1;
}

static unsigned int light_of(unsigned int luma)
{
	return epaper_light_fraction(epaper_linear_light[luma]);
}

/* The curves move the nominal greys too: between such close ones they could do nothing. */
static unsigned int adjust(unsigned int luma, const struct epaper_look *look)
{
	int contrast = clamp(look->contrast, -EPAPER_ADJUST_MAX, EPAPER_ADJUST_MAX);
	int tone = clamp(look->tone, -EPAPER_ADJUST_MAX, EPAPER_ADJUST_MAX);
	unsigned int light = epaper_apply_tone(epaper_apply_contrast(light_of(luma), contrast),
					       tone);

	while (light_of(luma) > light)
		luma--;
	while (luma < LUMAS - 1 && light_of(luma + 1) <= light)
		luma++;
	return luma;
}

/*
 * What is lighter than the lightest grey is bare paper, and likewise for black.
 * In the next steps, the quarter at either end is flat and the middle steeper.
 */
static unsigned int clean_background(unsigned int height)
{
	unsigned int step = height / STEP, from_end = min(step, TOP - 1 - step);
	int fraction = height % STEP;

	if (!fraction || from_end >= BACKGROUND_STEPS)
		return height;
	if (!from_end)
		return step ? TOP * STEP : 0;
	return step * STEP + clamp(2 * fraction - STEP / 2, 0, STEP);
}

static unsigned int height_of(unsigned int luma, const struct epaper_look *look)
{
	unsigned int height = adjust(luma, look) * STEP / EPAPER_GREY_STEP;

	if (look->mode == EPAPER_DITHER_NONE)
		return (height + STEP / 2) / STEP * STEP;
	return look->mode == EPAPER_DITHER_AUTO ? clean_background(height) : height;
}

void epaper_sixteen_init(struct epaper_sixteen *sixteen, const struct epaper_look *look,
			 bool invert, unsigned int width)
{
	unsigned int i;

	sixteen->diffuse = look->mode == EPAPER_DITHER_DIFFUSION ||
			   (look->mode == EPAPER_DITHER_AUTO && look->diffuse);
	sixteen->width = width;
	for (i = 0; i <= TOP; i++)
		sixteen->ink[i] = epaper_ink_of_level(invert ? TOP - i : i);
	for (i = 0; i < LUMAS; i++)
		sixteen->height[i] = height_of(i, look);
	for (i = 0; i < THRESHOLDS * LUMAS; i++) {
		unsigned int threshold = (2 * (i / LUMAS) + 1) * STEP / (2 * THRESHOLDS);

		sixteen->ordered[i] = sixteen->ink[(sixteen->height[i % LUMAS] + threshold) / STEP];
	}
}

void epaper_sixteen_begin(struct epaper_sixteen *sixteen)
{
	memset(sixteen->rests, STEP / 2, sixteen->width + 1);
}

/* Sierra's "Filter Lite", as each pixel receives it. A mean of rests is less than a step. */
static void diffuse(const struct epaper_sixteen *sixteen, u8 *inks, const u8 *lumas, u8 *rests,
		    size_t count)
{
	unsigned int rest = STEP / 2, above = rests[0];
	const u16 *heights = sixteen->height;
	const u8 *ink = sixteen->ink;
	size_t i;

	for (i = 0; i < count; i++) {
		unsigned int ahead = rests[i + 1];
		unsigned int height = heights[lumas[i]] + (2 * rest + above + ahead) / 4;

		rest = height % STEP;
		rests[i] = rest;
		inks[i] = ink[height / STEP];
		above = ahead;
	}
}

static void order(const u8 *ordered, u8 *inks, const u8 *lumas, const u16 *noise, size_t count)
{
	size_t i;

	for (i = 0; i < count; i++)
		inks[i] = ordered[noise[i] / LUMAS * LUMAS | lumas[i]];
}

void epaper_sixteen_row(struct epaper_sixteen *sixteen, u8 *inks, const u8 *lumas, unsigned int x,
			unsigned int y, unsigned int count)
{
	unsigned int done, run;

	if (sixteen->diffuse) {
		diffuse(sixteen, inks, lumas, sixteen->rests + x, count);
		return;
	}
	for (done = 0; done < count; done += run) {
		unsigned int column = (x + done) % EPAPER_NOISE_SIDE;

		run = min(count - done, EPAPER_NOISE_SIDE - column);
		order(sixteen->ordered, inks + done, lumas + done, epaper_noise_row(y) + column,
		      run);
	}
}
