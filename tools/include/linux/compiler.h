/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_COMPILER_H
#define EPAPER_HOST_COMPILER_H

#define __force
#define __printf(string, first) __attribute((__format__(printf, string, first)))
#define noinline __attribute((__noinline__))
#define OPTIMIZER_HIDE_VAR(var) __asm__("" : "+r" (var))

#endif
