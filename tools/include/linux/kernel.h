/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_KERNEL_H
#define EPAPER_HOST_KERNEL_H

#include <linux/compiler.h>
#include_next <linux/kernel.h>

#include <stdio.h>

#include <linux/types.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif

#define sizeof_field(type, member)	sizeof(((type *)0)->member)
#define container_of(pointer, type, member) ((type *)((void *)(pointer) - offsetof(type, member)))

#define __packed __attribute((__packed__))

#endif
