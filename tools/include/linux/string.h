/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_STRING_H
#define EPAPER_HOST_STRING_H

#include <string.h>

#endif
