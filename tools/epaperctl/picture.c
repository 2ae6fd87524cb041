// SPDX-License-Identifier: GPL-2.0-only
/* Pictures in memory, and the limits and messages that all decoders share. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "picture.h"

/* Enough for a phone's photograph. pixman's coordinates end at 32767. */
#define MAX_MEGAPIXELS	80
#define MAX_SIDE	30000

/* White, both as pixels and as RGBA. */
struct picture picture_new(unsigned int width, unsigned int height)
{
	size_t size = sizeof(uint32_t) * width * height;
	struct picture picture = { width, height, malloc(size) };

	if (!picture.pixels)
		err(EXIT_FAILURE, "cannot hold a picture of %ux%u", width, height);
	memset(picture.pixels, 0xff, size);
	return picture;
}

void picture_fill(struct picture *picture, struct box box, uint32_t color)
{
	for (int y = MAX(box.y, 0); y < MIN(box.y + box.height, (int)picture->height); y++)
		for (int x = MAX(box.x, 0); x < MIN(box.x + box.width, (int)picture->width); x++)
			picture->pixels[y * picture->width + x] = color;
}

/* From a decoder's RGBA to pixels, over white paper. */
void picture_flatten(struct picture *picture)
{
	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
		const uint8_t *rgba = (uint8_t *)&picture->pixels[i];
		uint32_t pixel = 0;

		for (int channel = 0; channel < 3; channel++)
			pixel = pixel << 8 | (255 - ((255 - rgba[channel]) * rgba[3] + 127) / 255);
		picture->pixels[i] = pixel;
	}
}

void picture_orient(struct picture *picture, int orientation)
{
	bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
	bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 ||
			   orientation == 7;
	unsigned int width = picture->width, height = picture->height;
	bool transposed = orientation >= 5;
	struct picture upright;

	if (orientation < 2 || orientation > 8)
		return;

	upright = transposed ? picture_new(height, width) : picture_new(width, height);
	for (unsigned int y = 0; y < height; y++) {
		const uint32_t *row = picture->pixels + (from_bottom ? height - 1 - y : y) * width;

		for (unsigned int x = 0; x < width; x++)
			upright.pixels[transposed ? x * height + y : y * width + x] =
				row[from_right ? width - 1 - x : x];
	}
	free(picture->pixels);
	*picture = upright;
}

/* Crops, or pads with white. */
void picture_centre(struct picture *picture, struct size size)
{
	struct picture centred = picture_new(size.width, size.height);
	int left = ((int)picture->width - (int)size.width) / 2;
	int top = ((int)picture->height - (int)size.height) / 2;

	for (unsigned int y = 0; y < size.height; y++)
		for (unsigned int x = 0; x < size.width; x++)
			if (x + left < picture->width && y + top < picture->height)
				centred.pixels[y * size.width + x] =
					picture->pixels[(y + top) * picture->width + (x + left)];
	free(picture->pixels);
	*picture = centred;
}

void decoding_check_size(const struct decoding *job, unsigned int width, unsigned int height)
{
	if (!width || !height)
		decoding_fail(job, "it has no pixels");
	if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_MEGAPIXELS * 1000000)
		errx(EXIT_BAD_INPUT,
		     "%s: %ux%u is too large; the limit is %d million pixels, and %d a side",
		     job->input->name, width, height, MAX_MEGAPIXELS, MAX_SIDE);
}

/* Zeroed pages cost nothing until used, so a header that lies fails quickly. */
uint8_t *decoding_allocate(struct decoding *job, unsigned int width, unsigned int height)
{
	decoding_check_size(job, width, height);
	job->picture = (struct picture){ width, height, calloc(width * height, sizeof(uint32_t)) };
	if (!job->picture.pixels)
		err(EXIT_FAILURE, "cannot hold a picture of %ux%u", width, height);
	return (uint8_t *)job->picture.pixels;
}

void decoding_fail(const struct decoding *job, const char *cause)
{
	errx(EXIT_BAD_INPUT, "%s: damaged or unsupported %s: %s", job->input->name, job->format,
	     cause);
}

void decoding_truncated(const struct decoding *job)
{
	errx(EXIT_BAD_INPUT, "%s: truncated %s: the data ends too soon", job->input->name,
	     job->format);
}
