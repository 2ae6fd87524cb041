// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "epaperctl.h"

#define MAX_PIXELS	(64 << 20)

static struct picture white_picture(unsigned int width, unsigned int height)
{
	size_t size = sizeof(uint32_t) * width * height;
	struct picture picture = { width, height, malloc(size) };

	if (!picture.pixels)
		err(EXIT_FAILURE, "cannot hold a picture of %ux%u", width, height);
	memset(picture.pixels, 0xff, size);
	return picture;
}

struct picture picture_load(const char *path)
{
	png_image png = { .version = PNG_IMAGE_VERSION };
	struct picture picture;

	if (!png_image_begin_read_from_file(&png, path))
		errx(EXIT_FAILURE, "%s: %s", path, png.message);
	if ((uint64_t)png.width * png.height > MAX_PIXELS)
		errx(EXIT_FAILURE, "%s: more than %d million pixels", path, MAX_PIXELS >> 20);

	picture = white_picture(png.width, png.height);
	png.format = PNG_FORMAT_BGRA;
	png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
	if (!png_image_finish_read(&png, NULL, picture.pixels, 0, NULL))
		errx(EXIT_FAILURE, "%s: %s", path, png.message);

	for (size_t i = 0; i < (size_t)png.width * png.height; i++) {
		const uint8_t *bgra = (uint8_t *)&picture.pixels[i];
		uint32_t over_white = 0;

		for (int channel = 0; channel < 3; channel++)
			over_white |= (255 - (255 - bgra[channel]) * bgra[3] / 255) << 8 * channel;
		picture.pixels[i] = over_white;
	}
	return picture;
}

struct picture picture_centre(const struct picture *picture, unsigned int width, unsigned int height)
{
	struct picture centred = white_picture(width, height);
	int left = ((int)picture->width - (int)width) / 2;
	int top = ((int)picture->height - (int)height) / 2;

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			if (x + left < picture->width && y + top < picture->height)
				centred.pixels[y * width + x] =
					picture->pixels[(y + top) * picture->width + x + left];
	return centred;
}
