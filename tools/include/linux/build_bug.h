/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_BUILD_BUG_H
#define EPAPER_HOST_BUILD_BUG_H

#include <assert.h>

#endif
