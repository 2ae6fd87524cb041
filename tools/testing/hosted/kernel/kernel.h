/* SPDX-License-Identifier: GPL-2.0-only */
/* Every source gets this first, since the kernel's headers that it names are empty files. */
#ifndef HOSTED_KERNEL_H
#define HOSTED_KERNEL_H

#include "kernel/basics.h"
#include "kernel/text.h"
#include "kernel/tasks.h"
#include "kernel/device.h"
#include "kernel/sysfs.h"
#include "kernel/gpio.h"
#include "kernel/spi.h"
#include "kernel/drm.h"

#endif
