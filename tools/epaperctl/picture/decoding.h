/* SPDX-License-Identifier: GPL-2.0-only */
/* From a picture file to pixels. A failure prints its cause and exits. */
#ifndef DECODING_H
#define DECODING_H

#include "base/input.h"
#include "picture/formats/code_points.h"
#include "picture/picture.h"

/* The EXIF orientation of rows that are stored from the bottom up. */
#define BOTTOM_UP	4
/* What libvips asks for; the default is four times that. */
#define THREAD_STACK_SIZE	(2 << 20)

#define RAW_FILE	"a camera's raw file, which a photo editor can export as JPEG"

/**
 * struct decoding - a picture file whose header has been read
 * @input: the file
 * @kind: its row in the table of formats
 * @format: that format's name, for messages
 * @size: of the picture as it is stored
 * @exact: the same, but with the fractions that an SVG or PDF can have
 * @scalable: it is one of those, and can be drawn at any size
 * @orientation: as in EXIF, or 0
 * @anchor: the part of the upright picture that is kept if it is cropped
 * @profile: the ICC profile of the pixels, or NULL
 * @profile_size: its length
 * @code_points: the colour space by its numbers, or zeros
 * @channels: the bytes of a pixel: grey, grey and alpha, RGB, or RGBA
 * @only_alpha: the picture wanted is the alpha channel, as greys
 * @embed: picture_embed(), for the plugin that draws an SVG
 * @prepare: if set, runs before @read_row, and may lower @size to no less than @scaled
 * @read_row: decodes the next row; NULL if there is @draw
 * @draw: returns the part @window of the picture as it is at the size @scaled
 * @decoder: the format's own state
 *
 * The pixels can be read only once.
 */
struct decoding {
	const struct input *input;
	const struct picture_format *kind;
	const char *format;
	struct size size;
	struct { double width, height; } exact;
	bool scalable;
	int orientation;
	struct anchor anchor;
	const void *profile;
	size_t profile_size;
	struct code_points code_points;
	unsigned int channels;
	bool only_alpha;
	struct size (*embed)(const struct input *input, FILE *stream);
	void (*prepare)(struct decoding *job, struct size scaled);
	void (*read_row)(struct decoding *job, uint8_t *row);
	struct picture (*draw)(struct decoding *job, struct size scaled, struct box window);
	void *decoder;
};

static inline uint32_t little_endian(const uint8_t *bytes, int count)
{
	uint32_t value = 0;

	while (count--)
		value = value << 8 | bytes[count];
	return value;
}

static inline uint32_t big_endian(const uint8_t *bytes, int count)
{
	uint32_t value = 0;

	while (count--)
		value = value << 8 | *bytes++;
	return value;
}

/* decoding.c */
void decoding_set_size(struct decoding *job, unsigned int width, unsigned int height);
void decoding_set_drawing(struct decoding *job, double width, double height);
void *decoding_allocate(const struct decoding *job, size_t size);
void decoding_need_memory(const struct decoding *job, uint64_t size);
void decoding_read(const struct decoding *job, void *data, size_t size);
void decoding_read_at(const struct decoding *job, uint64_t offset, void *data, size_t size);
void *decoding_load(const struct decoding *job, uint64_t offset, size_t size);
_Noreturn void decoding_fail(const struct decoding *job, const char *cause);
_Noreturn void decoding_truncated(const struct decoding *job);
_Noreturn void decoding_out_of_memory(const struct decoding *job);

/* formats/ */
void decoding_identify(struct decoding *job);
void decoding_open(struct decoding *job);
bool is_html(const uint8_t *head, size_t size);
void open_bmp(struct decoding *job);
void open_png(struct decoding *job);
void open_pnm(struct decoding *job);
void open_tiff(struct decoding *job);
void check_boxes_are_whole(const struct decoding *job);
void check_gif_is_whole(const struct decoding *job);
void check_pdf_is_whole(const struct decoding *job);
void check_riff_is_whole(const struct decoding *job);
int exif_orientation(uint8_t *data, size_t size);
void apply_profile(const struct decoding *job, struct picture *picture);

/* heif.so */
void open_heif(struct decoding *job);
bool take_avif_properties(struct decoding *job, uint8_t *file, size_t size);

/* imaging.so */
void open_gif(struct decoding *job);
void open_jpeg(struct decoding *job);
void open_tiff_image(struct decoding *job, int page, int sub);
void open_webp(struct decoding *job);
struct picture shrink_rows(struct decoding *job, struct size scaled, struct box window);
struct picture enlarge_smoothly(struct decoding *job, const struct picture *picture,
				struct size scaled, struct box window);

/* vector.so */
void open_pdf(struct decoding *job);
void open_svg(struct decoding *job);

#endif
