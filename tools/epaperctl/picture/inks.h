/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures in a panel's inks. */
#ifndef PICTURE_INKS_H
#define PICTURE_INKS_H

#include "convert/dither/dither.h"
#include "picture/picture.h"

int ink_named(const char *name);
int ink_of(uint32_t pixel, const struct epaper_look *look);
void picture_dither(struct picture *picture, const struct epaper_look *look);

/* near_inks.c */
void snap_to_near_inks(struct picture *picture, const struct epaper_look *look);

/* pattern.c */
void pattern_draw(struct picture *picture, const char *name, unsigned int inks);

/* preview.c */
void preview_palette(const uint32_t *colors, uint32_t *palette);
void picture_paint_inks(struct picture *picture, const struct epaper_look *look);
void picture_blend_dots(struct picture *picture, const struct epaper_look *look);

#endif
