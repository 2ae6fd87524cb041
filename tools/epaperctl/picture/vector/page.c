// SPDX-License-Identifier: GPL-2.0-only
/* What SVG and PDF share: the file's bytes, and the white page that Cairo paints on. */

#include "vector.h"

GBytes *drawing_bytes(const struct decoding *job)
{
	const struct input *input = job->input;
	GMappedFile *file;

	if (input->data)
		return g_bytes_new_static(input->data, input->size);
	file = g_mapped_file_new_from_fd(fileno(input->stream), false, NULL);
	if (!file)
		return g_bytes_new_take(decoding_load(job, 0, input->size), input->size);
	return g_mapped_file_get_bytes(file);
}

struct picture drawing_paint(struct decoding *job, struct size scaled, struct box window,
			     void (*paint)(const struct decoding *job, cairo_t *cairo))
{
	struct picture picture = picture_new(window.width, window.height);
	cairo_t *cairo;

	cairo = cairo_create(cairo_image_surface_create_for_data((uint8_t *)picture.pixels,
								 CAIRO_FORMAT_ARGB32, picture.width,
								 picture.height,
								 sizeof(uint32_t) * picture.width));
	cairo_translate(cairo, -window.x, -window.y);
	cairo_scale(cairo, scaled.width / job->exact.width, scaled.height / job->exact.height);
	paint(job, cairo);
	/* After an error, Cairo ignores whatever else it is told to paint. */
	if (cairo_status(cairo))
		decoding_fail(job, cairo_status_to_string(cairo_status(cairo)));
	cairo_surface_flush(cairo_get_target(cairo));
	cairo_destroy(cairo);

	for (size_t i = 0; i < picture.width * picture.height; i++)
		picture.pixels[i] &= WHITE;
	return picture;
}
