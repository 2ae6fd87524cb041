/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_BITOPS_H
#define EPAPER_HOST_BITOPS_H

#include <linux/types.h>

#define hweight64 __builtin_popcountll
#define fls64(word) (64 - __builtin_clzll(word))
#define __ffs64 __builtin_ctzll

#define for_each_set_bit(bit, map, size) \
	for ((bit) = 0; ((bit) = find_next_bit(map, size, bit)) < (size); (bit)++)

static inline int find_next_bit(const unsigned long *map, int size, int from)
{
	while (from < size && !(map[from / __BITS_PER_LONG] >> from % __BITS_PER_LONG & 1))
		from++;
	return from;
}

static inline u64 ror64(u64 word, unsigned int bits)
{
	return word >> bits | word << (64 - bits);
}

#endif
