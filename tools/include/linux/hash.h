/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_HASH_H
#define EPAPER_HOST_HASH_H

#include <linux/types.h>

/* Knuth's multiplicative hash */
static inline u32 hash_32(u32 value, unsigned int bits)
{
	return value * 2654435761U >> (32 - bits);
}

#endif
