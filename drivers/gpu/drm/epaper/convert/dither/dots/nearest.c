// SPDX-License-Identifier: GPL-2.0-only
/*
 * No dithering. This mode serves text and diagrams, so it goes by the colour
 * that the client named and not by the look on the glass: a vivid pixel takes the
 * ink of its hue if there is one, and any other the neutral ink of its luma.
 */

#include <linux/minmax.h>

#include "convert/dither/state.h"

/* In degrees */
#define HUE_REACH	45

#define MONO_BLOCK	8

void epaper_nearest_init(struct epaper_nearest *nearest, const struct epaper_greys *greys,
			 int tone)
{
	unsigned int i;
	int luma = 0;

	for (i = 0; i + 1 < greys->count; i++) {
		int dark = epaper_channel(epaper_ink_nominal[greys->ink[i]], 0);
		int rise = epaper_channel(epaper_ink_nominal[greys->ink[i + 1]], 0) - dark;
		int cut = dark + (rise + 1) / 2 - tone * rise / (4 * EPAPER_ADJUST_MAX);

		while (luma < cut)
			nearest->of_luma[luma++] = greys->ink[i];
	}

	for (i = EPAPER_RED; i <= EPAPER_ORANGE; i++)
		nearest->hue[i] = epaper_hue(epaper_ink_nominal[i]);

	nearest->first_white = luma;
	while (luma < 256)
		nearest->of_luma[luma++] = EPAPER_WHITE;
}

/*
 * Gives the luma, times 1 << LUMA_SHIFT, of each pixel of a word in the upper
 * half of that pixel. Green weighs a whole number of times as much as blue, so
 * it joins blue, and one multiplication does for all three.
 */
static unsigned long lumas(unsigned long pixels)
{
	const unsigned long each = ~0UL / 0xffffffff;
	unsigned long red_blue = pixels & each * 0xff00ff, green = pixels >> 8 & each * 0xff;

	return (red_blue + green * (LUMA_GREEN / LUMA_BLUE)) * (LUMA_BLUE << 16 | LUMA_RED);
}

/* Gives the pixels' lumas, in seven bits. */
void epaper_luma_row(u8 *out, const u32 *pixels, unsigned int count)
{
	unsigned long i = epaper_neon_row(EPAPER_NEON_LUMAS7, out, pixels, count, 0);

#pragma GCC unroll 4
	for (; sizeof(long) == sizeof(u64) && i + 1 < count; i += 2) {
		u64 pair = lumas((u64)pixels[i + 1] << 32 | pixels[i]);

		out[i] = pair >> 24;
		out[i + 1] = pair >> 56;
	}
	for (; i < count; i++)
		out[i] = (u32)lumas(pixels[i]) >> 24;
}

static u8 neutral_ink(const struct epaper_nearest *nearest, u32 pixel)
{
	return nearest->of_luma[(u32)lumas(pixel) >> (16 + LUMA_SHIFT)];
}

/* @bias carries a pixel's luma into its top bit if it is white, which is ink 1. */
static inline void mono_pair(u8 *inks, const u32 *pixels, u32 bias)
{
	if (sizeof(long) == sizeof(u64)) {
		u64 pair = lumas((u64)pixels[1] << 32 | pixels[0]) + ((u64)bias << 32 | bias);

		inks[0] = (u32)pair >> 31;
		inks[1] = pair >> 63;
	} else {
		inks[0] = (u32)(lumas(pixels[0]) + bias) >> 31;
		inks[1] = (u32)(lumas(pixels[1]) + bias) >> 31;
	}
}

static void mono_blocks(const struct epaper_nearest *nearest, u8 *inks, const u32 *pixels,
			unsigned int blocks)
{
	u32 bias = (256 - nearest->first_white) << (16 + LUMA_SHIFT);

	for (; blocks; blocks--, inks += MONO_BLOCK, pixels += MONO_BLOCK) {
		mono_pair(inks, pixels, bias);
		mono_pair(inks + 2, pixels + 2, bias);
		mono_pair(inks + 4, pixels + 4, bias);
		mono_pair(inks + 6, pixels + 6, bias);
	}
}

static u8 nearest_ink(const struct epaper_dither *dither, u32 pixel)
{
	u8 best = neutral_ink(&dither->nearest, pixel);
	int hue = epaper_hue(pixel), reach = HUE_REACH;
	unsigned int ink;

	for (ink = EPAPER_RED; hue >= 0 && ink <= EPAPER_ORANGE; ink++) {
		int away = abs((hue - dither->nearest.hue[ink] + 540) % 360 - 180);

		if (dither->look.inks & BIT(ink) && away < reach) {
			reach = away;
			best = ink;
		}
	}
	return best;
}

void epaper_nearest_row(const struct epaper_dither *dither, u8 *inks, const u32 *pixels,
			unsigned int count)
{
	unsigned int i = 0;

	if (dither->look.inks & EPAPER_COLORED_INKS) {
		for (; i < count; i++)
			inks[i] = i && pixels[i] == pixels[i - 1] ?
				  inks[i - 1] : nearest_ink(dither, pixels[i]);
		return;
	}

	if (dither->greys.count == 2) {
		i = epaper_neon_row(EPAPER_NEON_THRESHOLD, inks, pixels, count,
				    dither->nearest.first_white);
		mono_blocks(&dither->nearest, inks + i, pixels + i, (count - i) / MONO_BLOCK);
		i = count - count % MONO_BLOCK;
	}
	for (; i < count; i++)
		inks[i] = neutral_ink(&dither->nearest, pixels[i]);
}
