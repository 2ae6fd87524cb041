/* SPDX-License-Identifier: GPL-2.0-only */
/* What the program shares with its plugins. A failure prints its cause and exits. */
#ifndef PICTURE_H
#define PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* After EXIT_SUCCESS and EXIT_FAILURE; the manual lists them. */
enum { EXIT_USAGE = 2, EXIT_NO_PANEL, EXIT_BAD_INPUT, EXIT_IN_USE, EXIT_NOT_PERMITTED };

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

/* A whole file, followed by a NUL. */
struct input {
	const char *name;
	uint8_t *data;
	size_t size;
};

/**
 * struct decoding - a picture file on its way to pixels
 * @input: the file
 * @format: its format's name, for messages
 * @enough: a decoder may shrink the picture while both sides stay this long; 0 forbids it
 * @picture: the result, with the bytes R, G, B, A in each pixel
 * @orientation: as in EXIF, or 0
 */
struct decoding {
	const struct input *input;
	const char *format;
	unsigned int enough;
	struct picture picture;
	int orientation;
};

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* With no @pixels, the text is as large as fits, in the middle of its box. */
struct text_style {
	const char *font;
	unsigned int pixels;
	enum alignment alignment;
	uint32_t color;
};

struct text_outcome {
	bool cut;
	int missing_glyphs;
};

/* picture.c */
struct picture picture_new(unsigned int width, unsigned int height);
void picture_fill(struct picture *picture, struct box box, uint32_t color);
void picture_flatten(struct picture *picture);
void picture_orient(struct picture *picture, int orientation);
void picture_centre(struct picture *picture, struct size size);
void decoding_check_size(const struct decoding *job, unsigned int width, unsigned int height);
uint8_t *decoding_allocate(struct decoding *job, unsigned int width, unsigned int height);
_Noreturn void decoding_fail(const struct decoding *job, const char *cause);
_Noreturn void decoding_truncated(const struct decoding *job);

/* png.c */
void decode_png(struct decoding *job);

/* imaging.so */
void decode_bmp(struct decoding *job);
void decode_gif(struct decoding *job);
void decode_jpeg(struct decoding *job);
void decode_pnm(struct decoding *job);
void decode_webp(struct decoding *job);
int read_exif_orientation(const uint8_t *data, size_t size);
void picture_scale(struct picture *picture, struct size scaled, struct size kept);

/* text.so */
struct text_outcome text_draw(struct picture *picture, struct box box, const char *text,
			      const struct text_style *style);

#endif
