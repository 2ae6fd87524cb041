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

/* And these make their results, in v0, of the weighted sums in v4 and v5. */
#define EPAPER_NEON_COMPARE					\
	"	shrn	v0.8b, v4.8h, %[shift]\n"		\
	"	shrn2	v0.16b, v5.8h, %[shift]\n"		\
	"	cmhs	v0.16b, v0.16b, v19.16b\n"		\
	"	ushr	v0.16b, v0.16b, #7\n"
#define EPAPER_NEON_TOP_BYTES	"	uzp2	v0.16b, v4.16b, v5.16b\n"
#define EPAPER_NEON_ROUND					\
	"	rshrn	v0.8b, v4.8h, %[shift]\n"		\
	"	rshrn2	v0.16b, v5.8h, %[shift]\n"

/* The compiler keeps out of these registers, so they need no declaring. */
#define EPAPER_NEON_LOOP(load, finish) ({			\
	asm volatile(".arch_extension simd\n"			\
	"	dup	v19.16b, %w[first_white]\n"		\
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
	"	b.ne	1b\n"					\
	: [out] "+r" (out), [pixels] "+r" (pixels), [blocks] "+r" (blocks)	\
	: [first_white] "r" (first_white), [shift] "i" (LUMA_SHIFT) : "cc", "memory"); })

unsigned int epaper_neon_row(enum epaper_neon_op op, u8 *out, const void *pixels,
			     unsigned int count, unsigned int first_white)
{
	unsigned int blocks = count / EPAPER_NEON_BLOCK;

	if (count < EPAPER_NEON_MIN_PIXELS || IS_ENABLED(CONFIG_CPU_BIG_ENDIAN) || !may_use_simd())
		return 0;

	scoped_ksimd() {
		if (op == EPAPER_NEON_THRESHOLD)
			EPAPER_NEON_LOOP(EPAPER_NEON_XRGB8888, EPAPER_NEON_COMPARE);
		else if (op == EPAPER_NEON_LUMAS7)
			EPAPER_NEON_LOOP(EPAPER_NEON_XRGB8888, EPAPER_NEON_TOP_BYTES);
		else if (op == EPAPER_NEON_LUMAS8)
			EPAPER_NEON_LOOP(EPAPER_NEON_XRGB8888, EPAPER_NEON_ROUND);
		else
			EPAPER_NEON_LOOP(EPAPER_NEON_RGB565, EPAPER_NEON_ROUND);
	}
	return count - count % EPAPER_NEON_BLOCK;
}
