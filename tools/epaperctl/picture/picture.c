// SPDX-License-Identifier: GPL-2.0-only
/* Pictures in memory. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "picture/picture.h"

/* The new picture is white. */
struct picture picture_new(unsigned int width, unsigned int height)
{
	size_t size = sizeof(uint32_t) * width * height;
	struct picture picture = { width, height, malloc(size) };

	if (!picture.pixels)
		errx(EXIT_FAILURE, "out of memory for a picture of %ux%u", width, height);
	memset(picture.pixels, 0xff, size);
	return picture;
}

void picture_fill(struct picture *picture, struct box box, uint32_t color)
{
	for (int y = MAX(box.y, 0); y < MIN(box.y + box.height, (int)picture->height); y++)
		for (int x = MAX(box.x, 0); x < MIN(box.x + box.width, (int)picture->width); x++)
			picture->pixels[y * picture->width + x] = color;
}

/* From grey, grey and alpha, RGB or RGBA to pixels, laid over white. */
void pixels_from_bytes(uint32_t *pixels, const uint8_t *bytes, unsigned int channels, size_t count)
{
	for (; count--; bytes += channels) {
		unsigned int alpha = channels % 2 ? 255 : bytes[channels - 1];
		uint32_t pixel = 0;

		for (int channel = 0; channel < 3; channel++) {
			unsigned int value = bytes[channels < 3 ? 0 : channel];

			if (alpha < 255)
				value = 255 - ((255 - value) * alpha + 127) / 255;
			pixel = pixel << 8 | value;
		}
		*pixels++ = pixel;
	}
}

/* Lists the picture's colours and returns their number, or @limit + 1 if there are more. */
unsigned int picture_colors(const struct picture *picture, uint32_t *colors, unsigned int limit)
{
	unsigned int count = 0, found = 0;

	for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
		uint32_t color = picture->pixels[i] & WHITE;

		if (count && colors[found] == color)
			continue;
		for (found = 0; found < count && colors[found] != color; found++)
			;
		if (found == limit)
			return limit + 1;
		if (found == count)
			colors[count++] = color;
	}
	return count;
}

/* @orientation is as in EXIF; any other number means none. */
struct flips flips_of(int orientation)
{
	static const struct flips flips[] = {
		[2] = { .from_right = true },
		[3] = { .from_right = true, .from_bottom = true },
		[4] = { .from_bottom = true },
		[5] = { .transposed = true },
		[6] = { .transposed = true, .from_bottom = true },
		[7] = { .transposed = true, .from_right = true, .from_bottom = true },
		[8] = { .transposed = true, .from_right = true },
	};

	return flips[orientation > 0 && orientation <= 8 ? orientation : 0];
}

struct size size_oriented(struct size size, int orientation)
{
	return flips_of(orientation).transposed ? (struct size){ size.height, size.width } : size;
}

/* Turns the @picture upright, lays it at @left and @top of @onto, and replaces it with that. */
void picture_paste(struct picture *picture, struct picture onto, int orientation, int left, int top)
{
	unsigned int width = picture->width, height = picture->height, stride = onto.width;
	uint32_t *corner = onto.pixels + top * stride + left;
	struct flips flips = flips_of(orientation);

	for (unsigned int y = 0; y < height; y++) {
		const uint32_t *row = picture->pixels +
				      (flips.from_bottom ? height - 1 - y : y) * width;

		for (unsigned int x = 0; x < width; x++)
			corner[flips.transposed ? x * stride + y : y * stride + x] =
				row[flips.from_right ? width - 1 - x : x];
	}
	free(picture->pixels);
	*picture = onto;
}

void picture_orient(struct picture *picture, int orientation)
{
	struct size size = size_oriented(size_of(picture), orientation);

	if (orientation > 1)
		picture_paste(picture, picture_new(size.width, size.height), orientation, 0, 0);
}
