/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_KERNEL_H
#define EPAPER_HOST_KERNEL_H

#include_next <linux/kernel.h>

#include <stdio.h>

#include <linux/types.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

#define __packed __attribute((__packed__))
#define __printf(string, first) __attribute((__format__(printf, string, first)))

#endif
