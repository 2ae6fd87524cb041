/* SPDX-License-Identifier: GPL-2.0-only */
/* From a file to a picture of the panel's size. A failure prints its cause and exits. */
#ifndef PICTURE_LOAD_H
#define PICTURE_LOAD_H

#include "base/input.h"
#include "convert/dither/dither.h"
#include "picture/decoding.h"

#define PICTURE_FORMATS	"PNG, JPEG, HEIC, AVIF, WebP, GIF, TIFF, BMP, PNM, SVG or PDF"

/* The status after memory_exit_when_exhausted(). It never reaches the user. */
#define EXIT_EXHAUSTED	100

/* Waveshare's library turns a picture a quarter anticlockwise. */
#define AUTOMATIC_TURN	TURN_270

enum placement { PLACE_FIT, PLACE_FILL, PLACE_CENTRE };
/* The first four are clockwise. */
enum turn { TURN_0, TURN_90, TURN_180, TURN_270, TURN_IF_LARGER, TURN_IF_EXACT };

struct placing {
	enum placement placement;
	enum turn turn;
	struct anchor anchor;
	unsigned int margin;
	uint32_t background;
	bool suggest_turn;
};

/* The EXIF orientations of the first four turns. */
extern const int quarter_turns[];

struct size within_margin(struct size size, unsigned int margin);
struct picture picture_load(const struct input *input, struct size size,
			    const struct epaper_look *look, const struct placing *placing);

/* formats/ */
bool input_is_html(const struct input *input);
bool starts_as_picture(const char *path);
bool is_named_as_picture(const char *name);
bool is_named_as_no_picture(const char *name);

/* The steps of picture_load(), in load.c, embedded.c, memory.c and pixel_art.c */
struct picture picture_decode(struct decoding *job, struct size scaled, struct size room);
struct size picture_embed(const struct input *input, FILE *stream);
void memory_limit_to(uint64_t bytes);
void memory_limit_to_available(void);
void memory_exit_when_exhausted(void);
unsigned int pixel_art_cell(const struct picture *picture);
struct picture pixel_art_enlarge(const struct picture *picture, struct size scaled,
				 struct box window);

#endif
