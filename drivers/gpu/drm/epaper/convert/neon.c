// SPDX-License-Identifier: GPL-2.0-only
/* Black and white without dithering, with arm64's NEON. */

#include "compat.h"
#include "convert/neon.h"

#define EPAPER_NEON_BLOCK	16

/* The compiler keeps out of these registers, so they need no declaring. */
static void epaper_neon_blocks(u8 *inks, const u32 *pixels, unsigned int blocks,
			       unsigned int first_white)
{
	asm volatile(".arch_extension simd\n"
		     "	movi	v16.16b, %[blue]\n"
		     "	movi	v17.16b, %[green]\n"
		     "	movi	v18.16b, %[red]\n"
		     "	dup	v19.16b, %w[first_white]\n"
		     "1:	ld4	{v0.16b-v3.16b}, [%[pixels]], #64\n"
		     "	umull	v4.8h, v0.8b, v16.8b\n"
		     "	umull2	v5.8h, v0.16b, v16.16b\n"
		     "	umlal	v4.8h, v1.8b, v17.8b\n"
		     "	umlal2	v5.8h, v1.16b, v17.16b\n"
		     "	umlal	v4.8h, v2.8b, v18.8b\n"
		     "	umlal2	v5.8h, v2.16b, v18.16b\n"
		     "	shrn	v0.8b, v4.8h, %[shift]\n"
		     "	shrn2	v0.16b, v5.8h, %[shift]\n"
		     "	cmhs	v0.16b, v0.16b, v19.16b\n"
		     "	ushr	v0.16b, v0.16b, #7\n"
		     "	st1	{v0.16b}, [%[inks]], #16\n"
		     "	subs	%w[blocks], %w[blocks], #1\n"
		     "	b.ne	1b\n"
		     : [inks] "+r" (inks), [pixels] "+r" (pixels), [blocks] "+r" (blocks)
		     : [first_white] "r" (first_white), [blue] "i" (LUMA_BLUE),
		       [green] "i" (LUMA_GREEN), [red] "i" (LUMA_RED), [shift] "i" (LUMA_SHIFT)
		     : "cc", "memory");
}

/* Makes pixels white from a luma of @first_white. Returns how many it did, from the first. */
unsigned int epaper_neon_threshold(u8 *inks, const u32 *pixels, unsigned int count,
				   unsigned int first_white)
{
	if (count < EPAPER_NEON_MIN_PIXELS || IS_ENABLED(CONFIG_CPU_BIG_ENDIAN) || !may_use_simd())
		return 0;

	scoped_ksimd()
		epaper_neon_blocks(inks, pixels, count / EPAPER_NEON_BLOCK, first_white);
	return count - count % EPAPER_NEON_BLOCK;
}
