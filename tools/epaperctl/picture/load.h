/* SPDX-License-Identifier: GPL-2.0-only */
/* From a file to a picture of the panel's size. A failure prints its cause and exits. */
#ifndef PICTURE_LOAD_H
#define PICTURE_LOAD_H

#include "base/input.h"
#include "convert/dither/dither.h"
#include "picture/picture.h"

#define PICTURE_FORMATS	"PNG, JPEG, HEIC, AVIF, WebP, GIF, TIFF, BMP, PNM, SVG or PDF"

enum placement { PLACE_FIT, PLACE_FILL, PLACE_CENTRE };
enum turning { TURN_IF_EXACT, TURN_IF_LARGER, TURN_AS_GIVEN };

struct placing {
	enum placement placement;
	enum turning turning;
	int degrees;
	unsigned int margin;
};

struct picture picture_load(const struct input *input, struct size size,
			    const struct epaper_look *look, const struct placing *placing);

/* Its steps, in memory.c and pixel_art.c */
void memory_limit_to_available(void);
unsigned int pixel_art_cell(const struct picture *picture);
struct picture pixel_art_enlarge(const struct picture *picture, struct size scaled,
				 struct box window);

#endif
