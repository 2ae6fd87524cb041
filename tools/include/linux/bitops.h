/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_BITOPS_H
#define EPAPER_HOST_BITOPS_H

#define hweight32 __builtin_popcount
#define __ffs64 __builtin_ctzll

#endif
