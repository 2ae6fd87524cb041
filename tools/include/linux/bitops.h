/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_BITOPS_H
#define EPAPER_HOST_BITOPS_H

#define hweight64 __builtin_popcountll
#define fls64(word) (64 - __builtin_clzll(word))
#define ror64(word, bits) ((word) >> (bits) | (word) << (64 - (bits)))
#define __ffs64 __builtin_ctzll

#endif
