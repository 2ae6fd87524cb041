/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_CTYPE_H
#define EPAPER_HOST_CTYPE_H

#include <ctype.h>

#endif
