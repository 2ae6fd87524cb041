// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pictures of an SVG. librsvg reads few formats, knows no limits and overlooks damage, so
 * they are read like any other picture file, and handed to it as PNG or JPEG.
 */

#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "picture/decoding.h"
#include "picture/load.h"

/* A picture of over twice as many pixels is shrunk to these, which still fill the largest panel. */
#define ENOUGH_PIXELS	3e6

static struct picture decode_upright(struct decoding *job, struct size size)
{
	struct picture picture = picture_decode(job, size, size);

	picture_orient(&picture, job->orientation);
	return picture;
}

/* Decoders lay a picture over white. With its alpha, that can be undone. */
static void lift_off_white(struct picture *picture, const struct picture *alphas)
{
	for (size_t i = 0; i < picture->width * picture->height; i++) {
		uint32_t alpha = alphas->pixels[i] & 0xff, pixel = alpha << 24;

		for (int shift = 0; alpha && shift < 24; shift += 8) {
			uint32_t ink = ~picture->pixels[i] >> shift & 0xff;

			pixel |= (255 - MIN(ink * 255 / alpha, 255)) << shift;
		}
		picture->pixels[i] = pixel;
	}
}

/* Not compressed, as it is read again at once. Every Pi is little-endian. */
static void write_png(const struct picture *picture, bool has_alpha, FILE *stream)
{
	png_struct *png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
	png_info *info = png_create_info_struct(png);

	png_init_io(png, stream);
	png_set_compression_level(png, 0);
	png_set_filter(png, 0, PNG_FILTER_NONE);
	png_set_IHDR(png, info, picture->width, picture->height, 8,
		     has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, 0, 0, 0);
	png_write_info(png, info);
	png_set_bgr(png);
	if (!has_alpha)
		png_set_filler(png, 0, PNG_FILLER_AFTER);
	for (size_t y = 0; y < picture->height; y++)
		png_write_row(png, (uint8_t *)(picture->pixels + y * picture->width));
	png_write_end(png, NULL);
	png_destroy_write_struct(&png, &info);
}

/* Writes @input to @stream, and returns the size that it has by itself. An SVG has none. */
struct size picture_embed(const struct input *input, FILE *stream)
{
	struct decoding job = { .input = input }, alpha_job;
	struct picture picture, alphas;
	struct size whole, size;
	double share;
	bool is_jpeg;

	decoding_identify(&job);
	if (job.scalable)
		return (struct size){};
	alpha_job = job;
	decoding_open(&job);
	whole = job.size;
	share = ENOUGH_PIXELS / whole.width / whole.height;
	is_jpeg = !strcmp(job.format, "JPEG");
	if (share >= 0.5 && job.orientation <= 1 && (is_jpeg || !strcmp(job.format, "PNG"))) {
		/* librsvg does report a damaged PNG. */
		if (is_jpeg)
			free(decode_upright(&job, (struct size){ 1, 1 }).pixels);
		fwrite(input->data, 1, input->size, stream);
		return whole;
	}

	size = whole;
	if (share < 0.5)
		size = (struct size){ ceil(whole.width * sqrt(share)),
				      ceil(whole.height * sqrt(share)) };
	picture = decode_upright(&job, size);
	alpha_job.only_alpha = job.channels % 2 == 0;
	if (alpha_job.only_alpha) {
		decoding_open(&alpha_job);
		alphas = decode_upright(&alpha_job, size);
		lift_off_white(&picture, &alphas);
		free(alphas.pixels);
	}
	write_png(&picture, alpha_job.only_alpha, stream);
	free(picture.pixels);
	return size_oriented(whole, job.orientation);
}
