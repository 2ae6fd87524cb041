// SPDX-License-Identifier: GPL-2.0-only
/* SVG, drawn by librsvg at the panel's size, once what librsvg would get wrong is rewritten. */

#include <librsvg/rsvg.h>
#include <stdlib.h>

#include "svg.h"

#define CSS_DPI	96
/* libxml2 has no name for this way of copying. */
#define WITHOUT_CHILDREN	2

static struct svg outermost;

static _Noreturn void fail(const struct decoding *job, GError *error)
{
	decoding_fail(job, g_strdelimit(g_strchomp(error->message), "\n", ' '));
}

/* @scope has the variables of a file that uses this one. */
void svg_rewrite(struct svg *svg, const struct scope *scope)
{
	css_match_sheets(svg);
	elements_mend(svg);
	css_resolve(svg, scope);
	links_embed(svg);
	elements_set_traps(svg);
}

static RsvgHandle *load(const struct decoding *job, GBytes *text)
{
	g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(text);
	GError *error = NULL;
	RsvgHandle *handle;

	handle = rsvg_handle_new_from_stream_sync(stream, NULL, RSVG_HANDLE_FLAG_UNLIMITED, NULL,
						  &error);
	if (!handle)
		fail(job, error);
	rsvg_handle_set_dpi(handle, CSS_DPI);
	return handle;
}

/* With no size of its own, a drawing has that of its viewBox, or else of what it shows. */
static RsvgRectangle measure(const struct decoding *job, RsvgHandle *handle)
{
	GError *error = NULL;
	gboolean has_view_box;
	RsvgRectangle box;

	if (rsvg_handle_get_intrinsic_size_in_pixels(handle, &box.width, &box.height))
		return box;
	rsvg_handle_get_intrinsic_dimensions(handle, NULL, NULL, NULL, NULL, &has_view_box, &box);
	if (has_view_box)
		return box;
	if (!rsvg_handle_get_geometry_for_layer(handle, NULL, &(RsvgRectangle){ 0, 0, 1, 1 }, &box,
						NULL, &error))
		fail(job, error);
	return (RsvgRectangle){ 0, 0, box.x + box.width, box.y + box.height };
}

/* The size that the outermost element alone gives it, if any. */
bool svg_stated_size(const struct svg *svg, double *width, double *height)
{
	xmlDoc *document = xmlNewDoc(NULL);
	xmlNode *bare = xmlDocCopyNode(svg->root, document, WITHOUT_CHILDREN);
	RsvgRectangle box;

	xmlDocSetRootElement(document, bare);
	box = measure(svg->job, load(svg->job, xml_write(bare)));
	*width = box.width;
	*height = box.height;
	return box.width > 0 && box.height > 0;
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
	struct picture picture = drawing_paint(job, scaled, window, paint);
	uint32_t color;

	if (outermost.moves && picture_colors(&picture, &color, 1) == 1)
		decoding_fail(job, "a script or an animation does its drawing, and neither is run");
	return picture;
}

void open_svg(struct decoding *job)
{
	const char *path = job->input->path ? realpath(job->input->path, NULL) : NULL;
	GBytes *text = drawing_bytes(job);
	RsvgRectangle box;

	/* Only then does librsvg say what it leaves out. complaints.c reads that. */
	setenv("RSVG_LOG", "1", true);
	outermost = (struct svg){ job, path ? g_strndup(path, strrchr(path, '/') + 1 - path) : NULL,
				  path, .root = xml_read(job, text) };
	g_bytes_unref(text);
	svg_rewrite(&outermost, NULL);
	text = xml_write(outermost.root);
	job->decoder = load(job, text);
	g_bytes_unref(text);

	box = measure(job, job->decoder);
	decoding_set_drawing(job, box.width, box.height);
	job->draw = draw_svg;
}
