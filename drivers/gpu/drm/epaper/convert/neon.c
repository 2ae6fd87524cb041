// SPDX-License-Identifier: GPL-2.0-only
/* Lumas, and black and white without dithering, with arm64's NEON. */

#include <linux/stringify.h>

#include "compat.h"
#include "convert/neon.h"

#define EPAPER_NEON_BLOCK	16

/*
 * A loop that has the weighted sums of 16 pixels in v4 and v5, and stores what
 * @finish makes of them in v0. The compiler keeps out of these registers, so
 * they need no declaring.
 */
#define EPAPER_NEON_LOOP(finish)				\
	"	movi	v16.16b, " __stringify(LUMA_BLUE) "\n"	\
	"	movi	v17.16b, " __stringify(LUMA_GREEN) "\n"	\
	"	movi	v18.16b, " __stringify(LUMA_RED) "\n"	\
	"1:	ld4	{v0.16b-v3.16b}, [%[pixels]], #64\n"	\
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
		     EPAPER_NEON_LOOP("	shrn	v0.8b, v4.8h, %[shift]\n"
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
		     EPAPER_NEON_LOOP("	uzp2	v0.16b, v4.16b, v5.16b\n")
		     : [out] "+r" (out), [pixels] "+r" (pixels), [blocks] "+r" (blocks)
		     : : "cc", "memory");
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
