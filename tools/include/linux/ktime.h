/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_KTIME_H
#define EPAPER_HOST_KTIME_H

#include <linux/types.h>

typedef s64 ktime_t;

#endif
