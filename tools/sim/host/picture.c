// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <png.h>
#include <string.h>

#include "picture.h"

#define RGB_BYTES	3

static bool match_inks(const char *path, const struct glass *glass, const u8 *rgb, u8 *inks)
{
	int ink = 0;

	for (int at = 0; at < glass->width * glass->height; at++, rgb += RGB_BYTES) {
		/* Most pixels are like the one before. */
		if (memcmp(ink_looks[ink].rgb, rgb, RGB_BYTES))
			ink = 0;
		while (ink < INK_COUNT && memcmp(ink_looks[ink].rgb, rgb, RGB_BYTES))
			ink++;
		if (ink == INK_COUNT) {
			warnx("%s: pixel %d,%d is %d,%d,%d, which is no ink", path,
			      at % glass->width, at / glass->width, rgb[0], rgb[1], rgb[2]);
			return false;
		}
		inks[at] = ink;
	}
	return true;
}

bool picture_load(const char *path, const struct glass *glass, u8 *inks)
{
	png_image image = { .version = PNG_IMAGE_VERSION };
	bool ok;
	u8 *rgb;

	if (!png_image_begin_read_from_file(&image, path)) {
		warnx("%s: %s", path, image.message);
		return false;
	}
	if ((int)image.width != glass->width || (int)image.height != glass->height) {
		warnx("%s: is %ux%u, but the glass is %dx%d", path, image.width, image.height,
		      glass->width, glass->height);
		png_image_free(&image);
		return false;
	}

	image.format = PNG_FORMAT_RGB;
	rgb = zalloc(PNG_IMAGE_SIZE(image));
	ok = png_image_finish_read(&image, NULL, rgb, 0, NULL);
	if (ok)
		ok = match_inks(path, glass, rgb, inks);
	else
		warnx("%s: %s", path, image.message);
	free(rgb);
	return ok;
}

bool picture_save(const char *path, const struct glass *glass, const u8 *inks)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = glass->width,
		.height = glass->height,
		.format = PNG_FORMAT_RGB,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	u8 *rgb = zalloc(PNG_IMAGE_SIZE(image));
	bool ok;

	for (int at = 0; at < glass->width * glass->height; at++)
		memcpy(rgb + at * RGB_BYTES, ink_looks[inks[at]].rgb, RGB_BYTES);

	ok = png_image_write_to_file(&image, path, 0, rgb, 0, NULL);
	if (!ok)
		warnx("%s: %s", path, image.message);
	free(rgb);
	return ok;
}
