/* SPDX-License-Identifier: GPL-2.0-only */
/* Between sRGB's values and linear light, both from 0 to 1. */
#ifndef SRGB_H
#define SRGB_H

#include <math.h>

static inline double light_to_srgb(double light)
{
	return light > 0.0031308 ? 1.055 * pow(light, 1 / 2.4) - 0.055 : 12.92 * light;
}

static inline double srgb_to_light(double value)
{
	return value > 0.04045 ? pow((value + 0.055) / 1.055, 2.4) : value / 12.92;
}

#endif
