// SPDX-License-Identifier: GPL-2.0-only
/* Only a browser can draw the HTML in a <foreignObject>. Its fallback is drawn, if it has one. */

#include <pango/pangocairo.h>
#include <stdlib.h>

#include "svg.h"

/* That of draw.io's labels. */
#define LINE_HEIGHT	1.2

static bool has_element(xmlNode *top, const char *names)
{
	xmlNode *node;

	for_each_element(node, top)
		if (has((char *)node->name, names))
			return true;
	return false;
}

/* Mermaid and Figma write many that are empty. */
static bool shows_something(xmlNode *top)
{
	xmlNode *node;

	for_each_element(node, top)
		if (has(xml_get(node, "style"), "background:|background-image"))
			return true;
	return *xml_text(top) || has_element(top, "^(img|svg|canvas|iframe|video|input|hr)$");
}

static void gather_lines(const xmlNode *html, GString *text)
{
	for (const xmlNode *node = html->children; node; node = node->next) {
		bool is_block = is(node, "div") || is(node, "p");

		if (is(node, "br") || (is_block && text->len && text->str[text->len - 1] != '\n'))
			g_string_append_c(text, '\n');
		if (node->type == XML_TEXT_NODE)
			g_string_append(text, g_strdelimit((char *)node->content, "\n", ' '));
		else
			gather_lines(node, text);
	}
}

/* Gives draw.io's @label all the words of @html, in lines around the one that it had. */
static void complete_label(xmlNode *label, const xmlNode *html, const char *box)
{
	PangoFontMap *fonts = pango_cairo_font_map_get_default();
	PangoLayout *layout = pango_layout_new(pango_font_map_create_context(fonts));
	PangoFontDescription *font = pango_font_description_new();
	double size = atof(xml_get(label, "font-size")), y = atof(xml_get(label, "y"));
	double width = atof(captured(box, "width: *([\\d.]+)")), above = 0;
	GString *text = g_string_new("");
	GSList *item;

	gather_lines(html, text);
	pango_font_description_set_family(font, xml_get(label, "font-family"));
	pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
	pango_layout_set_font_description(layout, font);
	pango_layout_set_text(layout, g_strchomp(text->str), -1);
	/* A label that does not wrap is one pixel wide. */
	pango_layout_set_width(layout, width > 1 ? width * PANGO_SCALE : -1);

	if (!has(box, "align-items:[^;]*start"))
		above = has(box, "align-items:[^;]*end") ? 1 : 0.5;
	y -= above * (pango_layout_get_line_count(layout) - 1) * LINE_HEIGHT * size;
	xmlNodeSetContent(label, NULL);
	for (item = pango_layout_get_lines_readonly(layout); item; item = item->next) {
		const PangoLayoutLine *line = item->data;

		xmlNodeAddContentLen(xml_add(label, "tspan", "x", xml_get(label, "x"),
					     "y", g_strdup_printf("%f", y), NULL),
				     BAD_CAST text->str + line->start_index, line->length);
		y += LINE_HEIGHT * size;
	}
}

/* draw.io cuts the fallback of a long label short, and once wrote an excuse instead. */
static bool make_fallback_whole(xmlNode *fallback, xmlNode *html)
{
	const char *text = xml_text(fallback), *box;

	if (strstr(text, "Not supported by viewer"))
		return false;
	if (!g_str_has_suffix(text, "...") || !strcmp(text, xml_text(html)))
		return true;
	box = xml_get(xmlFirstElementChild(html) ?: html, "style");
	if (!is(fallback, "text") || !strstr(box, "align-items") ||
	    has_element(html, "^(?!(foreignObject|div|p|br|span|font|a|b|i|u|strong|em)$)"))
		return false;
	complete_label(fallback, html, box);
	return true;
}

void foreign_mend(xmlNode *node)
{
	xmlNode *fallback = is(node->parent, "switch") ? xmlNextElementSibling(node) : NULL;

	if (!shows_something(node) || (fallback && make_fallback_whole(fallback, node))) {
		/* No <switch> chooses it now. */
		xml_set(node, "requiredExtensions", "html");
	} else {
		element_refuse(node,
			       "it has HTML in a <foreignObject>; export it with plain text labels, or as PNG or PDF");
		xml_set(node, "requiredFeatures", NULL);
		xml_set(node, "requiredExtensions", NULL);
	}
	xmlNodeSetContent(node, NULL);
}
