/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_BITS_H
#define EPAPER_HOST_BITS_H

#ifndef BIT
#define BIT(n) (1UL << (n))
#endif

#define BIT_ULL(n) (1ULL << (n))
#define GENMASK(high, low) ((2UL << (high)) - (1UL << (low)))

#endif
