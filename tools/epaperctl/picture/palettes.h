/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PALETTES_H
#define PALETTES_H

#include <stdint.h>

#include "convert/ink.h"

/* Bit N of @inks is set if there is a colour for ink N. */
struct palette {
	unsigned int inks;
	uint32_t colors[EPAPER_INK_COUNT];
};

/* All the colours of a picture. A match that succeeds leaves the ink of each in @inks. */
struct color_set {
	unsigned int count;
	uint32_t colors[EPAPER_INK_COUNT];
	int inks[EPAPER_INK_COUNT];
};

extern const struct palette impression_palette;

bool match_palette(struct color_set *set, unsigned int inks, const uint32_t *palette);
bool match_published_palette(struct color_set *set, unsigned int inks);

#endif
