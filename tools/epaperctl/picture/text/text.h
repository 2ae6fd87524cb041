/* SPDX-License-Identifier: GPL-2.0-only */
/* What text.so offers. */
#ifndef PICTURE_TEXT_TEXT_H
#define PICTURE_TEXT_TEXT_H

#include "picture/picture.h"

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* With no @pixels, the text is as large as fits, in the middle of its box. */
struct text_style {
	const char *font;
	unsigned int pixels;
	enum alignment alignment;
	uint32_t color;
	/* The glass has greys enough for anti-aliasing. */
	bool smooth;
};

struct text_outcome {
	/* In Pango's units. */
	int font_size;
	bool cut;
	/* It was in columns, but too wide to stay so. */
	bool columns_lost;
	int missing_glyphs;
};

struct text_outcome text_draw(struct picture *picture, struct box box, const char *text,
			      const struct text_style *style);

#endif
