// SPDX-License-Identifier: GPL-2.0-only
/* Writing a preview or a screenshot. */

#include <endian.h>
#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "base/system.h"
#include "lib/text.h"
#include "picture/picture.h"

void png_save(const struct picture *picture, const char *path)
{
	struct picture opaque = picture_new(picture->width, picture->height);
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_BGRA,
		/* Or saving a photograph would take longer than all the rest. */
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
	void *bytes = allocate(size);

	for (size_t i = 0; i < picture->width * picture->height; i++)
		opaque.pixels[i] = htole32(picture->pixels[i] | 0xff000000);
	if (!png_image_write_to_memory(&png, bytes, &size, 0, opaque.pixels, 0, NULL))
		errx(EXIT_FAILURE, "cannot make a PNG: %s", png.message);
	write_or_exit(path, bytes, size);
	free(bytes);
	free(opaque.pixels);
}
