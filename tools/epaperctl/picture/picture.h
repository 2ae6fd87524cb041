/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures in memory. A failure prints its cause and exits. */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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

/* How to read stored pixels so that they are upright. */
struct flips {
	bool from_right;
	bool from_bottom;
	bool transposed;
};

/* A side or corner: -1 is the left or the top, 0 the middle, and 1 the right or the bottom. */
struct anchor {
	int x, y;
};

static inline struct size size_of(const struct picture *picture)
{
	return (struct size){ picture->width, picture->height };
}

static inline struct box box_of(const struct picture *picture)
{
	return (struct box){ 0, 0, picture->width, picture->height };
}

static inline struct box inset(struct box box, int by)
{
	return (struct box){ box.x + by, box.y + by, box.width - 2 * by, box.height - 2 * by };
}

struct picture picture_new(unsigned int width, unsigned int height);
void picture_fill(struct picture *picture, struct box box, uint32_t color);
void pixels_from_bytes(uint32_t *pixels, const uint8_t *bytes, unsigned int channels, size_t count);
unsigned int picture_colors(const struct picture *picture, uint32_t *colors, unsigned int limit);
struct flips flips_of(int orientation);
struct size size_oriented(struct size size, int orientation);
void picture_paste(struct picture *picture, struct picture onto, int orientation, int left,
		   int top);
void picture_orient(struct picture *picture, int orientation);

/* save.c */
void png_save(const struct picture *picture, const char *path);

#endif
