// SPDX-License-Identifier: GPL-2.0-only
/* Lumas, and black and white without dithering, with arm64's NEON. */

#include <linux/stringify.h>

#include "compat.h"
#include "convert/neon.h"

#define EPAPER_NEON_BLOCK	16

/* These load the blue, green and red of 16 pixels into v0, v1 and v2. */
#define EPAPER_NEON_XRGB8888	"	ld4	{v0.16b-v3.16b}, [%[pixels]], #64\n"
#define EPAPER_NEON_RGB565					\
	"	ld2	{v2.16b, v3.16b}, [%[pixels]], #32\n"	\
	"	shl	v0.16b, v2.16b, #3\n"			\
	"	sri	v0.16b, v0.16b, #5\n"			\
	"	shl	v1.16b, v3.16b, #5\n"			\
	"	sri	v1.16b, v2.16b, #3\n"			\
	"	sri	v1.16b, v1.16b, #6\n"			\
	"	mov	v2.16b, v3.16b\n"			\
	"	sri	v2.16b, v3.16b, #5\n"

#define EPAPER_NEON_ROUND					\
	"	rshrn	v0.8b, v4.8h, %[shift]\n"		\
	"	rshrn2	v0.16b, v5.8h, %[shift]\n"

/*
 * A loop that has the weighted sums of 16 pixels in v4 and v5, and stores what
 * @finish makes of them in v0. The compiler keeps out of these registers, so
 * they need no declaring.
 */
#define EPAPER_NEON_LOOP(load, finish)				\
	"	movi	v16.16b, " __stringify(LUMA_BLUE) "\n"	\
	"	movi	v17.16b, " __stringify(LUMA_GREEN) "\n"	\
	"	movi	v18.16b, " __stringify(LUMA_RED) "\n"	\
	"1:" load						\
	"	umull	v4.8h, v0.8b, v16.8b\n"			\
	"	umull2	v5.8h, v0.16b, v16.16b\n"		\
	"	umlal	v4.8h, v1.8b, v17.8b\n"			\
	"	umlal2	v5.8h, v1.16b, v17.16b\n"		\
	"	umlal	v4.8h, v2.8b, v18.8b\n"			\
	"	umlal2	v5.8h, v2.16b, v18.16b\n"		\
	finish							\
	"	st1	{v0.16b}, [%[out]], #16\n"		\
	"	subs	%w[blocks], %w[blocks], #1\n"		\
	"	b.ne	1b\n"

static void epaper_neon_ink_blocks(u8 *out, const u32 *pixels, unsigned int blocks,
				   unsigned int first_white)
{
	asm volatile(".arch_extension simd\n"
		     "	dup	v19.16b, %w[first_white]\n"
		     EPAPER_NEON_LOOP(EPAPER_NEON_XRGB8888,
				      "	shrn	v0.8b, v4.8h, %[shift]\n"
				      "	shrn2	v0.16b, v5.8h, %[shift]\n"
				      "	cmhs	v0.16b, v0.16b, v19.16b\n"
				      "	ushr	v0.16b, v0.16b, #7\n")
		     : [out] "+r" (out), [pixels] "+r" (pixels), [blocks] "+r" (blocks)
		     : [first_white] "r" (first_white), [shift] "i" (LUMA_SHIFT)
		     : "cc", "memory");
}

static void epaper_neon_luma_blocks(u8 *out, const u32 *pixels, unsigned int blocks)
{
	asm volatile(".arch_extension simd\n"
		     EPAPER_NEON_LOOP(EPAPER_NEON_XRGB8888, "	uzp2	v0.16b, v4.16b, v5.16b\n")
		     : [out] "+r" (out), [pixels] "+r" (pixels), [blocks] "+r" (blocks)
		     : : "cc", "memory");
}

static void epaper_neon_luma8_blocks(u8 *out, const u32 *pixels, unsigned int blocks)
{
	asm volatile(".arch_extension simd\n"
		     EPAPER_NEON_LOOP(EPAPER_NEON_XRGB8888, EPAPER_NEON_ROUND)
		     : [out] "+r" (out), [pixels] "+r" (pixels), [blocks] "+r" (blocks)
		     : [shift] "i" (LUMA_SHIFT) : "cc", "memory");
}

static void epaper_neon_rgb565_blocks(u8 *out, const __le16 *pixels, unsigned int blocks)
{
	asm volatile(".arch_extension simd\n"
		     EPAPER_NEON_LOOP(EPAPER_NEON_RGB565, EPAPER_NEON_ROUND)
		     : [out] "+r" (out), [pixels] "+r" (pixels), [blocks] "+r" (blocks)
		     : [shift] "i" (LUMA_SHIFT) : "cc", "memory");
}

static bool epaper_neon_usable(unsigned int count)
{
	return count >= EPAPER_NEON_MIN_PIXELS && !IS_ENABLED(CONFIG_CPU_BIG_ENDIAN) &&
	       may_use_simd();
}

/* Makes pixels white from a luma of @first_white. Returns how many it did, from the first. */
unsigned int epaper_neon_threshold(u8 *inks, const u32 *pixels, unsigned int count,
				   unsigned int first_white)
{
	if (!epaper_neon_usable(count))
		return 0;

	scoped_ksimd()
		epaper_neon_ink_blocks(inks, pixels, count / EPAPER_NEON_BLOCK, first_white);
	return count - count % EPAPER_NEON_BLOCK;
}

/* Gives the pixels' lumas, in seven bits. Returns how many it did, from the first. */
unsigned int epaper_neon_lumas(u8 *lumas, const u32 *pixels, unsigned int count)
{
	if (!epaper_neon_usable(count))
		return 0;

	scoped_ksimd()
		epaper_neon_luma_blocks(lumas, pixels, count / EPAPER_NEON_BLOCK);
	return count - count % EPAPER_NEON_BLOCK;
}

/* Likewise in eight bits, as epaper_luma8() does. */
unsigned int epaper_neon_lumas8(u8 *lumas, const u32 *pixels, unsigned int count)
{
	if (!epaper_neon_usable(count))
		return 0;

	scoped_ksimd()
		epaper_neon_luma8_blocks(lumas, pixels, count / EPAPER_NEON_BLOCK);
	return count - count % EPAPER_NEON_BLOCK;
}

unsigned int epaper_neon_rgb565_lumas8(u8 *lumas, const __le16 *pixels, unsigned int count)
{
	if (!epaper_neon_usable(count))
		return 0;

	scoped_ksimd()
		epaper_neon_rgb565_blocks(lumas, pixels, count / EPAPER_NEON_BLOCK);
	return count - count % EPAPER_NEON_BLOCK;
}
