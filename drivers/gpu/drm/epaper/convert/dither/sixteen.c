// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lumas to sixteen greys. Each luma has a height: a level, and a fraction of
 * the step to the next. A mode adds less than a step and rounds down, so a luma
 * without a fraction stays exact, and no pixel is further out than one level.
 * That is too little to fray a letter, so nothing here looks for text.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "convert/dither/state.h"

#define LUMAS		256
#define STEP		256
#define TOP		(EPAPER_GREY_LEVELS - 1)
#define THRESHOLDS	(EPAPER_ONE / LUMAS)
/* A scanned page and a JPEG's noise lie within this much of white or black. */
#define BARE		(5 * STEP / EPAPER_GREY_STEP + 1)

/**
 * struct epaper_sixteen - the converter
 * @diffuse: it uses @height, @ink and @errors, and otherwise @ordered
 * @height: of each luma
 * @ink: of each level
 * @ordered: the ink for each threshold and luma
 * @errors: what rounding left of each pixel in the row above, and one more
 */
struct epaper_sixteen {
	bool diffuse;
	u16 height[LUMAS];
	u8 ink[EPAPER_GREY_LEVELS];
	u8 ordered[THRESHOLDS * LUMAS];
	u8 errors[];
};

size_t epaper_sixteen_size(unsigned int width)
{
	return sizeof(struct epaper_sixteen) + width + 1;
}

static unsigned int light_of(unsigned int luma)
{
	return epaper_light_fraction(epaper_linear_light[luma]);
}

/* The curves move the nominal greys too, which would otherwise stand out as contours. */
static unsigned int adjust(unsigned int luma, const struct epaper_look *look)
{
	unsigned int light = epaper_apply_contrast(light_of(luma), look->contrast);

	light = epaper_apply_tone(light, look->tone);
	while (light_of(luma) > light)
		luma--;
	while (luma < LUMAS - 1 && light_of(luma + 1) <= light)
		luma++;
	return luma;
}

/* The first and last step are flat at their outer end, and steeper after it, so none jumps. */
static unsigned int clean_background(unsigned int height)
{
	unsigned int from_end = min(height, TOP * STEP - height);

	if (from_end >= STEP)
		return height;
	from_end = from_end > BARE ? (from_end - BARE) * STEP / (STEP - BARE) : 0;
	return height < STEP ? from_end : TOP * STEP - from_end;
}

static unsigned int height_of(unsigned int luma, const struct epaper_look *look)
{
	unsigned int height = adjust(luma, look) * STEP / EPAPER_GREY_STEP;

	if (look->mode == EPAPER_DITHER_NONE)
		return (height + STEP / 2) / STEP * STEP;
	return look->mode == EPAPER_DITHER_AUTO ? clean_background(height) : height;
}

void epaper_sixteen_init(struct epaper_sixteen *sixteen, const struct epaper_look *look)
{
	unsigned int i;

	sixteen->diffuse = look->mode == EPAPER_DITHER_DIFFUSION ||
			   (look->mode == EPAPER_DITHER_AUTO && look->diffuse);
	for (i = 0; i <= TOP; i++)
		sixteen->ink[i] = epaper_ink_of_level(i);
	for (i = 0; i < LUMAS; i++)
		sixteen->height[i] = height_of(i, look);
	for (i = 0; i < THRESHOLDS * LUMAS; i++) {
		unsigned int threshold = (2 * (i / LUMAS) + 1) * STEP / (2 * THRESHOLDS);

		sixteen->ordered[i] = sixteen->ink[(sixteen->height[i % LUMAS] + threshold) / STEP];
	}
}

void epaper_sixteen_begin(struct epaper_sixteen *sixteen, unsigned int width)
{
	memset(sixteen->errors, STEP / 2, width + 1);
}

/* Sierra's "Filter Lite", as each pixel receives it. A mean of errors is less than a step. */
static void diffuse(const struct epaper_sixteen *sixteen, u8 *inks, const u8 *lumas, u8 *errors,
		    size_t count)
{
	unsigned int error = STEP / 2, above = errors[0];
	const u16 *heights = sixteen->height;
	const u8 *ink = sixteen->ink;
	size_t i;

	for (i = 0; i < count; i++) {
		unsigned int ahead = errors[i + 1];
		unsigned int height = heights[lumas[i]] + (2 * error + above + ahead) / 4;

		error = height % STEP;
		errors[i] = error;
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

/* No setting moves pure black or white, whose lowest bit is its ink. Returns how many it did. */
static size_t copy_pure(u8 *inks, const u8 *lumas, size_t count)
{
	size_t i, end = count - count % sizeof(u64);

#pragma GCC unroll 4
	for (i = 0; i < end; i += sizeof(u64)) {
		u64 word, whites;

		memcpy(&word, lumas + i, sizeof(word));
		whites = word & EPAPER_SPLAT(1);
		if (whites * 0xff != word)
			break;
		memcpy(inks + i, &whites, sizeof(whites));
	}
	return i;
}

void epaper_dither_lumas(struct epaper_dither *dither, u8 *inks, const u8 *lumas, unsigned int x,
			 unsigned int y, unsigned int count)
{
	struct epaper_sixteen *sixteen = dither->sixteen;
	unsigned int done, run;

	if (sixteen->diffuse) {
		diffuse(sixteen, inks, lumas, sixteen->errors + x, count);
		return;
	}
	for (done = 0; done < count; done += run) {
		unsigned int column;

		done += copy_pure(inks + done, lumas + done, count - done);
		column = (x + done) % EPAPER_NOISE_SIDE;
		run = min(count - done, EPAPER_NOISE_SIDE - column);
		order(sixteen->ordered, inks + done, lumas + done, epaper_noise_row(y) + column,
		      run);
	}
}

void epaper_sixteen_row(struct epaper_dither *dither, u8 *inks, const u32 *pixels, unsigned int x,
			unsigned int y, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		inks[i] = epaper_luma8(pixels[i]);
	epaper_dither_lumas(dither, inks, inks, x, y, count);
}
