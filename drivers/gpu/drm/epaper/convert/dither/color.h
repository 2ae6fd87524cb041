/* SPDX-License-Identifier: GPL-2.0-only */
/* Colours as a client names them, in 0xRRGGBB, and not as they look on the glass. */
#ifndef EPAPER_DITHER_COLOR_H
#define EPAPER_DITHER_COLOR_H

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

/* From the least channel to the greatest: 0x600000 and 0xff9f9f are just red. */
#define EPAPER_VIVID	0x60

/* Channel 0 is red. */
static inline u8 epaper_channel(u32 color, unsigned int channel)
{
	return color >> (16 - 8 * channel) & 0xff;
}

static inline int epaper_chroma(u32 color)
{
	int red = (u8)(color >> 16), green = (u8)(color >> 8), blue = (u8)color;

	return max3(red, green, blue) - min3(red, green, blue);
}

/* The hue of a colour that is no grey, from red, in a turn of six times @sixth. */
static inline int epaper_hue_in(u32 color, int sixth)
{
	int red = (u8)(color >> 16), green = (u8)(color >> 8), blue = (u8)color;
	int chroma = epaper_chroma(color);

	if (red >= green && red >= blue)
		return sixth * (6 * chroma + green - blue) / chroma % (6 * sixth);
	if (green >= blue)
		return sixth * (2 * chroma + blue - red) / chroma;
	return sixth * (4 * chroma + red - green) / chroma;
}

/* In degrees, or -1 if @color is not vivid. */
static inline int epaper_hue(u32 color)
{
	return epaper_chroma(color) < EPAPER_VIVID ? -1 : epaper_hue_in(color, 60);
}

/* The greatest difference in any channel. */
static inline int epaper_color_distance(u32 a, u32 b)
{
	int red = abs(epaper_channel(a, 0) - epaper_channel(b, 0));
	int green = abs(epaper_channel(a, 1) - epaper_channel(b, 1));
	int blue = abs(epaper_channel(a, 2) - epaper_channel(b, 2));

	return max3(red, green, blue);
}

#endif
