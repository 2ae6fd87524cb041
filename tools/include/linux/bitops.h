/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_BITOPS_H
#define EPAPER_HOST_BITOPS_H

#include <linux/types.h>

#define hweight64 __builtin_popcountll
#define fls64(word) (64 - __builtin_clzll(word))
#define __ffs64 __builtin_ctzll

#define for_each_set_bit(bit, map, size)						\
	for ((bit) = 0; (bit) < (size); (bit)++)					\
		if ((map)[(bit) / __BITS_PER_LONG] >> (bit) % __BITS_PER_LONG & 1)

static inline u64 ror64(u64 word, unsigned int bits)
{
	return word >> bits | word << (64 - bits);
}

#endif
