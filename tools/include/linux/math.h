/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_MATH_H
#define EPAPER_HOST_MATH_H

#include <stdlib.h>

#include <linux/types.h>

/* For a positive divisor. */
#define DIV_ROUND_CLOSEST(x, divisor) ({ __auto_type div_x = (x); __auto_type div_d = (divisor); \
					 (div_x + (div_x > 0 ? div_d : -div_d) / 2) / div_d; })

static inline s32 sign_extend32(u32 value, int sign_bit)
{
	return (s32)(value << (31 - sign_bit)) >> (31 - sign_bit);
}

static inline unsigned int __fls(unsigned int word)
{
	return 31 - __builtin_clz(word);
}

#endif
