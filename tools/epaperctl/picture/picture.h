/* SPDX-License-Identifier: GPL-2.0-only */
/* What the program shares with its plugins. A failure prints its cause and exits. */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* After EXIT_SUCCESS and EXIT_FAILURE; the manual lists them. */
enum { EXIT_USAGE = 2, EXIT_NO_PANEL, EXIT_BAD_INPUT, EXIT_IN_USE, EXIT_NOT_PERMITTED };

#define LIBVIPS_PACKAGE	"libvips42 (on Debian 13, libvips42t64)"

#define BLACK	0x000000
#define WHITE	0xffffff

struct size {
	unsigned int width;
	unsigned int height;
};

struct box {
	int x, y, width, height;
};

/* Pixels are 0xXXRRGGBB, in rows without padding. */
struct picture {
	unsigned int width;
	unsigned int height;
	uint32_t *pixels;
};

/* A file: whole in @data and followed by a NUL, or open as @stream, or both. */
struct input {
	const char *name;
	uint8_t *data;
	size_t size;
	FILE *stream;
};

/* How to read stored pixels so that they are upright. */
struct flips {
	bool from_right;
	bool from_bottom;
	bool transposed;
};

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
	bool cut;
	int missing_glyphs;
};

/* picture.c */
struct picture picture_new(unsigned int width, unsigned int height);
void picture_fill(struct picture *picture, struct box box, uint32_t color);
void pixels_from_bytes(uint32_t *pixels, const uint8_t *bytes, unsigned int channels, size_t count);
unsigned int picture_colors(const struct picture *picture, uint32_t *colors, unsigned int limit);
struct flips flips_of(int orientation);
struct size size_oriented(struct size size, int orientation);
void picture_orient(struct picture *picture, int orientation);
void picture_centre(struct picture *picture, struct size size);

/* text.so */
struct text_outcome text_draw(struct picture *picture, struct box box, const char *text,
			      const struct text_style *style);

#endif
