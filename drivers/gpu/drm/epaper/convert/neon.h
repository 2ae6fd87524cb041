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

enum epaper_neon_op {
	EPAPER_NEON_THRESHOLD,	/* XRGB8888 to black, or white from a luma of @first_white */
	EPAPER_NEON_LUMAS7,	/* XRGB8888 to lumas of seven bits */
	EPAPER_NEON_LUMAS8,	/* XRGB8888 to lumas as epaper_luma8() gives them */
	EPAPER_NEON_RGB565_LUMAS8,
};

/* Returns how many pixels it did, from the first. The caller does the others. */
#ifdef CONFIG_ARM64
unsigned int epaper_neon_row(enum epaper_neon_op op, u8 *out, const void *pixels,
			     unsigned int count, unsigned int first_white);
#else
static inline unsigned int epaper_neon_row(enum epaper_neon_op op, u8 *out, const void *pixels,
					   unsigned int count, unsigned int first_white)
{
	return 0;
}
#endif

#endif
