/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_MATH64_H
#define EPAPER_HOST_MATH64_H

#include <linux/types.h>

static inline s64 div64_s64(s64 dividend, s64 divisor)
{
	return dividend / divisor;
}

#endif
