// SPDX-License-Identifier: GPL-2.0-only
/*
 * SVG, drawn by librsvg at the panel's size. Through libvips, a point would be a pixel and
 * not 4/3 of one. The drawing is given no address, so it can refer only to what it holds.
 */

#include <librsvg/rsvg.h>
#include <string.h>

#include "vector.h"

#define CSS_DPI	96

static _Noreturn void fail(const struct decoding *job, GError *error)
{
	char *cause = g_strchomp(error->message);

	if (strcasestr(cause, "premature end"))
		decoding_truncated(job);
	decoding_fail(job, g_strdelimit(cause, "\n", ' '));
}

static void paint(const struct decoding *job, cairo_t *cairo)
{
	RsvgRectangle viewport = { 0, 0, job->exact.width, job->exact.height };
	GError *error = NULL;

	if (!rsvg_handle_render_document(job->decoder, cairo, &viewport, &error))
		fail(job, error);
}

static struct picture draw_svg(struct decoding *job, struct size scaled, struct box window)
{
	return drawing_paint(job, scaled, window, paint);
}

/* With no size of its own, a drawing has that of its viewBox, or else of what it shows. */
static RsvgRectangle measure(const struct decoding *job, RsvgHandle *svg)
{
	GError *error = NULL;
	gboolean has_view_box;
	RsvgRectangle box;

	if (rsvg_handle_get_intrinsic_size_in_pixels(svg, &box.width, &box.height))
		return box;
	rsvg_handle_get_intrinsic_dimensions(svg, NULL, NULL, NULL, NULL, &has_view_box, &box);
	if (has_view_box)
		return box;
	if (!rsvg_handle_get_geometry_for_layer(svg, NULL, &(RsvgRectangle){ 0, 0, 1, 1 }, &box,
						NULL, &error))
		fail(job, error);
	return (RsvgRectangle){ 0, 0, box.x + box.width, box.y + box.height };
}

void open_svg(struct decoding *job)
{
	GError *error = NULL;
	GInputStream *stream;
	RsvgRectangle box;
	RsvgHandle *svg;

	stream = g_memory_input_stream_new_from_bytes(drawing_bytes(job));
	svg = rsvg_handle_new_from_stream_sync(stream, NULL, RSVG_HANDLE_FLAGS_NONE, NULL, &error);
	if (!svg)
		fail(job, error);
	rsvg_handle_set_dpi(svg, CSS_DPI);

	box = measure(job, svg);
	decoding_set_drawing(job, box.width, box.height);
	job->draw = draw_svg;
	job->decoder = svg;
}
