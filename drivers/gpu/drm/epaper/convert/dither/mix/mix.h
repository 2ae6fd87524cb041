/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_DITHER_MIX_H
#define EPAPER_DITHER_MIX_H

#include <linux/types.h>

#include "convert/ink.h"

struct epaper_dither;

/* The share of an area that each ink covers. The shares add up to EPAPER_ONE. */
struct epaper_mix {
	u16 share[EPAPER_INK_COUNT];
};

/*
 * The mix for a flat fill of @color, on any glass but sixteen greys. It has neutral inks
 * and at most two coloured ones, which a grey never takes. Too slow to ask for each pixel.
 */
void epaper_mix_of(struct epaper_dither *dither, u32 color, struct epaper_mix *mix);

#endif
