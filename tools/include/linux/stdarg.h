/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_STDARG_H
#define EPAPER_HOST_STDARG_H

#include <stdarg.h>

#endif
