// SPDX-License-Identifier: GPL-2.0-only
/* Text, laid out by Pango. */

#include <err.h>
#include <stdlib.h>

#include <pango/pangocairo.h>

#include "base/system.h"
#include "font.h"
#include "picture/text/text.h"
#include "table.h"

#define MONOSPACE		"DejaVu Sans Mono,monospace"
#define TERMINAL_COLUMNS	80
#define SMALLEST_PIXELS		8
/* Rather than go below this to keep a long word whole, break the word. */
#define WHOLE_WORD_PIXELS	12

enum text_fit { FITS, TOO_LONG, TOO_WIDE };

/* Without greys, soft edges would dither into fringes; glyphs hinted for two levels are crisp. */
static PangoContext *shared_context(const struct text_style *style)
{
	static PangoContext *context;
	cairo_font_options_t *edges;

	if (context)
		return context;

	edges = cairo_font_options_create();
	cairo_font_options_set_antialias(edges, style->smooth ? CAIRO_ANTIALIAS_GRAY :
								CAIRO_ANTIALIAS_NONE);
	cairo_font_options_set_hint_style(edges, style->smooth ? CAIRO_HINT_STYLE_SLIGHT :
								 CAIRO_HINT_STYLE_FULL);
	cairo_font_options_set_hint_metrics(edges, CAIRO_HINT_METRICS_ON);
	context = pango_font_map_create_context(font_map_with(style->font));
	pango_cairo_context_set_font_options(context, edges);
	cairo_font_options_destroy(edges);
	return context;
}

static bool fits_at(PangoLayout *layout, PangoFontDescription *font, int pixels, struct box box)
{
	int width, height;

	pango_font_description_set_absolute_size(font, pixels * PANGO_SCALE);
	pango_layout_set_font_description(layout, font);
	pango_layout_get_pixel_size(layout, &width, &height);
	return width <= box.width && height <= box.height;
}

/* Leaves the layout at the largest size that fits and returns it, or else at @low and returns 0. */
static int enlarge(PangoLayout *layout, PangoFontDescription *font, int low, int high,
		   struct box box)
{
	if (!fits_at(layout, font, low, box))
		return 0;
	while (low < high) {
		int middle = (low + high + 1) / 2;

		if (fits_at(layout, font, middle, box))
			low = middle;
		else
			high = middle - 1;
	}
	return fits_at(layout, font, low, box) ? low : 0;
}

/* Takes over the @attributes. */
static void set_text(PangoLayout *layout, const char *text, PangoAttrList *attributes)
{
	pango_layout_set_text(layout, text, -1);
	/* A hyphen added to a broken word would falsify an address or a password. */
	pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
	pango_layout_set_attributes(layout, attributes);
	pango_attr_list_unref(attributes);
}

static void set_table(PangoLayout *layout, const struct table *table, struct table_shape shape)
{
	PangoAttrList *attributes = pango_attr_list_new();

	set_text(layout, table_text(table, shape, attributes), attributes);
}

/*
 * Gaps narrow, and lines beside the table wrap, before the letters get tiny. The rows are measured
 * alone, so that the prose can wrap at a size at which they do not.
 */
static enum text_fit fit_table(PangoLayout *layout, PangoFontDescription *font,
			       const struct table *table, int pixels, struct box box)
{
	static const struct { struct table_shape shape; int pixels; } tries[] = {
		{ { INT_MAX, TERMINAL_COLUMNS }, WHOLE_WORD_PIXELS },
		{ { 2, TERMINAL_COLUMNS }, SMALLEST_PIXELS + 1 },
		{ { 2 }, SMALLEST_PIXELS + 1 },
		{ { 1 }, SMALLEST_PIXELS },
		{ { 1 }, SMALLEST_PIXELS - 1 },
		{ { 1, .ragged = true }, SMALLEST_PIXELS - 1 },
	};

	pango_layout_set_width(layout, -1);
	for (size_t i = 0; i < G_N_ELEMENTS(tries); i++) {
		int size = pixels ?: tries[i].pixels, high;
		int low = pixels ?: MIN(size, SMALLEST_PIXELS);
		struct table_shape shape = tries[i].shape;

		set_table(layout, table, shape);
		if (!fits_at(layout, font, size, (struct box){ 0, 0, box.width, INT_MAX }))
			continue;
		high = enlarge(layout, font, low, pixels ?: box.height, box);

		if (shape.ragged)
			pango_layout_set_alignment(layout, PANGO_ALIGN_LEFT);
		shape.with_prose = true;
		set_table(layout, table, shape);
		pango_layout_set_width(layout, box.width * PANGO_SCALE);
		pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
		return enlarge(layout, font, low, high, box) ? FITS : TOO_LONG;
	}
	return TOO_WIDE;
}

static enum text_fit fit_prose(PangoLayout *layout, PangoFontDescription *font, const char *text,
			       int pixels, struct box box)
{
	int low = pixels ?: SMALLEST_PIXELS, high = pixels ?: box.height;

	set_text(layout, text, pango_attr_list_new());
	pango_layout_set_width(layout, box.width * PANGO_SCALE);
	pango_layout_set_wrap(layout, PANGO_WRAP_WORD);
	if (!pixels && enlarge(layout, font, WHOLE_WORD_PIXELS, high, box))
		return FITS;
	pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
	return enlarge(layout, font, low, high, box) ? FITS : TOO_LONG;
}

/* A line is higher than its letters. If those fit, this raises the top of @box to show them. */
static bool squeeze(PangoLayout *layout, struct box *box)
{
	PangoRectangle ink;
	int excess;

	pango_layout_get_pixel_extents(layout, &ink, NULL);
	if (ink.height > box->height || ink.width > box->width)
		return false;
	excess = MAX(ink.y + ink.height - box->height, 0);
	box->y -= excess;
	box->height += excess;
	return true;
}

static void paint(struct picture *picture, struct box box, PangoLayout *layout, bool centred,
		  uint32_t color)
{
	cairo_surface_t *surface =
		cairo_image_surface_create_for_data((void *)picture->pixels, CAIRO_FORMAT_RGB24,
						    picture->width, picture->height,
						    picture->width * sizeof(*picture->pixels));
	cairo_t *cairo = cairo_create(surface);
	PangoRectangle used;

	if (centred) {
		pango_layout_get_pixel_extents(layout, NULL, &used);
		box.x += (box.width - used.width) / 2 - used.x;
		box.y += (box.height - used.height) / 2;
	} else {
		/* A text that is too long must not run into the margin. */
		cairo_rectangle(cairo, 0, 0, picture->width, box.y + box.height);
		cairo_clip(cairo);
	}
	cairo_set_source_rgb(cairo, (color >> 16 & 0xff) / 255.0, (color >> 8 & 0xff) / 255.0,
			     (color & 0xff) / 255.0);
	cairo_move_to(cairo, box.x, box.y);
	pango_cairo_show_layout(cairo, layout);
	if (cairo_status(cairo))
		errx(EXIT_FAILURE, "cannot draw the text: %s",
		     cairo_status_to_string(cairo_status(cairo)));
	cairo_destroy(cairo);
	cairo_surface_destroy(surface);
}

struct text_outcome text_draw(struct picture *picture, struct box box, const char *text,
			      const struct text_style *style)
{
	static const PangoAlignment alignments[] = {
		[ALIGN_LEFT] = PANGO_ALIGN_LEFT,
		[ALIGN_CENTRE] = PANGO_ALIGN_CENTER,
		[ALIGN_RIGHT] = PANGO_ALIGN_RIGHT,
	};
	struct text_outcome outcome = {};
	PangoFontDescription *font = font_describe(style->font);
	const struct table *table;
	enum text_fit fit = TOO_WIDE;
	PangoLayout *layout;
	const char *end;

	if (!g_utf8_validate(text, -1, &end))
		errx(EXIT_BAD_INPUT, "the text is not UTF-8 at byte %td; convert it with iconv",
		     end - text + 1);

	layout = pango_layout_new(shared_context(style));
	pango_layout_set_alignment(layout, alignments[style->alignment]);

	table = table_find(text);
	if (table)
		fit = fit_table(layout, style->font ? font : font_describe(MONOSPACE), table,
				style->pixels, box);
	outcome.columns_lost = table && fit == TOO_WIDE;
	if (fit == TOO_WIDE)
		fit = fit_prose(layout, font, text, style->pixels, box);

	outcome.font_size =
		pango_font_description_get_size(pango_layout_get_font_description(layout));
	outcome.cut = fit == TOO_LONG && !squeeze(layout, &box);
	outcome.missing_glyphs = pango_layout_get_unknown_glyphs_count(layout);
	paint(picture, box, layout, !style->pixels && fit == FITS, style->color);
	pango_font_description_free(font);
	g_object_unref(layout);
	return outcome;
}
