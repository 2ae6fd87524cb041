/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_ALIGN_H
#define EPAPER_HOST_ALIGN_H

#include <linux/const.h>

#define ALIGN __ALIGN_KERNEL

#endif
