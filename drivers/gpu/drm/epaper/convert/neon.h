/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_NEON_H
#define EPAPER_NEON_H

#include <linux/types.h>

/* ITU-R BT.601, in 128ths so that a sum leaves the top bit of 16 free */
#define LUMA_RED	38
#define LUMA_GREEN	75
#define LUMA_BLUE	15
#define LUMA_SHIFT	7

/* Of 0xXXRRGGBB, in eight bits. A grey keeps its value. */
static inline u8 epaper_luma8(u32 pixel)
{
	return ((u8)(pixel >> 16) * LUMA_RED + (u8)(pixel >> 8) * LUMA_GREEN +
		(u8)pixel * LUMA_BLUE + (1 << LUMA_SHIFT) / 2) >> LUMA_SHIFT;
}

/* Shorter rows do not repay saving the NEON registers. */
#define EPAPER_NEON_MIN_PIXELS	64

#ifdef CONFIG_ARM64
unsigned int epaper_neon_threshold(u8 *inks, const u32 *pixels, unsigned int count,
				   unsigned int first_white);
unsigned int epaper_neon_lumas(u8 *lumas, const u32 *pixels, unsigned int count);
unsigned int epaper_neon_lumas8(u8 *lumas, const u32 *pixels, unsigned int count);
unsigned int epaper_neon_rgb565_lumas8(u8 *lumas, const __le16 *pixels, unsigned int count);
#else
static inline unsigned int epaper_neon_lumas8(u8 *lumas, const u32 *pixels, unsigned int count)
{
	return 0;
}

static inline unsigned int epaper_neon_rgb565_lumas8(u8 *lumas, const __le16 *pixels,
						     unsigned int count)
{
	return 0;
}

static inline unsigned int epaper_neon_lumas(u8 *lumas, const u32 *pixels, unsigned int count)
{
	return 0;
}

static inline unsigned int epaper_neon_threshold(u8 *inks, const u32 *pixels, unsigned int count,
						 unsigned int first_white)
{
	return 0;
}
#endif

#endif
