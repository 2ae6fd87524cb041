// SPDX-License-Identifier: GPL-2.0-only
/* PNG, which is common enough to need no plugin. */

#include <endian.h>
#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "epaperctl.h"

static void on_error(png_struct *png, const char *message)
{
	decoding_fail(png_get_error_ptr(png), message);
}

/* Warnings are about colour profiles and text, which leave the picture whole. */
static void on_warning(png_struct *png, const char *message)
{
}

static void on_read(png_struct *png, uint8_t *data, size_t size)
{
	struct input *rest = png_get_io_ptr(png);

	if (size > rest->size)
		decoding_truncated(png_get_error_ptr(png));
	memcpy(data, rest->data, size);
	rest->data += size;
	rest->size -= size;
}

void decode_png(struct decoding *job)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, job, on_error, on_warning);
	png_info *info = png_create_info_struct(png);
	struct input rest = *job->input;
	uint8_t *rgba, *exif;
	uint32_t exif_size;
	int passes;

	if (!info)
		errx(EXIT_FAILURE, "cannot start libpng");
	png_set_read_fn(png, &rest, on_read);
	/* Our limit is lower, and has the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);
	rgba = decoding_allocate(job, png_get_image_width(png, info),
				 png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	passes = png_set_interlace_handling(png);
	png_read_update_info(png, info);

	while (passes--)
		for (size_t y = 0; y < job->picture.height; y++)
			png_read_row(png, rgba + 4 * y * job->picture.width, NULL);
	png_read_end(png, info);

	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		job->orientation = PLUGIN("imaging", read_exif_orientation)(exif, exif_size);
	png_destroy_read_struct(&png, &info, NULL);
}

void png_save(const struct picture *picture, const char *path)
{
	struct picture opaque = picture_new(picture->width, picture->height);
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_BGRA,
	};

	for (size_t i = 0; i < picture->width * picture->height; i++)
		opaque.pixels[i] = htole32(picture->pixels[i] | 0xff000000);
	if (!png_image_write_to_file(&png, path, 0, opaque.pixels, 0, NULL))
		errx(EXIT_FAILURE, "cannot write %s: %s", path, png.message);
	free(opaque.pixels);
}
