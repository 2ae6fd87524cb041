/* SPDX-License-Identifier: GPL-2.0-only */
/* Colours as a client names them, in 0xRRGGBB, and not as they look on paper. */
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

/* In degrees from red, or -1 if @color is not vivid. */
static inline int epaper_hue(u32 color)
{
	int red = (u8)(color >> 16), green = (u8)(color >> 8), blue = (u8)color;
	int chroma = epaper_chroma(color);

	if (chroma < EPAPER_VIVID)
		return -1;
	if (red >= green && red >= blue)
		return (360 * chroma + 60 * (green - blue)) / chroma % 360;
	if (green >= blue)
		return (120 * chroma + 60 * (blue - red)) / chroma;
	return (240 * chroma + 60 * (red - green)) / chroma;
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
