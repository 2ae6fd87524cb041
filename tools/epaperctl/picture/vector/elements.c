// SPDX-License-Identifier: GPL-2.0-only
/* Elements that librsvg would leave out: each is replaced, or else becomes a refusal. */

#include <stdlib.h>

#include "picture/confine.h"
#include "svg.h"

#define REFUSAL		"epaper-refusal"
/* Each further one adds less than a level of grey. */
#define MAX_OCTAVES	9

/* The drawing is refused for this @cause, but only if the element would be seen. */
void element_refuse(xmlNode *node, const char *cause)
{
	for (xmlNode *outer = node; outer->type == XML_ELEMENT_NODE; outer = outer->parent)
		if (is(outer, "text"))
			node = outer;
	xml_set(node, REFUSAL, cause);
}

/* librsvg loads the pictures in these too. */
static bool is_invisible(const xmlNode *node)
{
	for (; node->type == XML_ELEMENT_NODE; node = node->parent)
		if (!strcmp(xml_get(node, "visibility"), "hidden") ||
		    !strcmp(xml_get(node, "opacity"), "0") ||
		    has(xml_get(node, "style"), "(^|;) *(visibility: *hidden|opacity: *0) *(;|$)"))
			return true;
	return false;
}

static void set_trap(const struct svg *svg, xmlNode *node, char *cause)
{
	xml_set(node, "href", NULL);
	if (is_invisible(node))
		return;
	if (has((char *)node->name, "^(stop|fe[A-Z].*|filter|.*Gradient|clipPath)$"))
		decoding_fail(svg->job, cause);
	if (has((char *)node->name, "^(svg|symbol|pattern|marker|mask|defs)$"))
		node = xml_add(node, "image", NULL);
	xmlNodeSetName(node, BAD_CAST "image");
	xml_set(node, "href", g_strconcat(UNDRAWABLE, g_strdelimit(cause, "\"\n", '\''), NULL));
}

/*
 * Only librsvg knows what is hidden, unused or not chosen by a <switch>. It names a picture that
 * it cannot load when it comes to draw it, so each refused element turns into one.
 */
void elements_set_traps(const struct svg *svg)
{
	xmlNode *node;

	for_each_element(node, svg->root)
		if (*xml_get(node, REFUSAL))
			set_trap(svg, node, g_strdup(xml_get(node, REFUSAL)));
}

static const char *attribute_or(const xmlNode *node, const char *name, const char *otherwise)
{
	return *xml_get(node, name) ? xml_get(node, name) : otherwise;
}

/* librsvg 2.54 lacks it, and then hides what should cast the shadow. */
static void mend_drop_shadow(xmlNode *node)
{
	const char *source = xml_get(node, "in");
	xmlNode *steps = xmlNewNode(NULL, BAD_CAST "steps"), *step;

	steps->ns = node->ns;
	xml_add(steps, "feOffset", "in", source, "result", "epaper-source", NULL);
	xml_add(steps, "feGaussianBlur", "stdDeviation", attribute_or(node, "stdDeviation", "2"),
		NULL);
	xml_add(steps, "feOffset", "dx", attribute_or(node, "dx", "2"),
		"dy", attribute_or(node, "dy", "2"), "result", "epaper-shape", NULL);
	xml_add(steps, "feFlood", "flood-color", xml_get(node, "flood-color"),
		"flood-opacity", xml_get(node, "flood-opacity"), "style", xml_get(node, "style"),
		NULL);
	xml_add(steps, "feComposite", "in2", "epaper-shape", "operator", "in", NULL);
	while ((step = steps->children))
		xmlAddPrevSibling(node, step);

	xmlNodeSetName(node, BAD_CAST "feMerge");
	xml_set(node, "in", NULL);
	xml_add(node, "feMergeNode", NULL);
	xml_add(node, "feMergeNode", "in", "epaper-source", NULL);
}

/* Converters from PDF and TeX give each character a place, and librsvg takes only the first. */
static void place_characters(xmlNode *node)
{
	g_auto(GStrv) xs = g_regex_split(regex_of("[\\s,]+"), xml_get(node, "x"), 0);
	g_auto(GStrv) ys = g_regex_split(regex_of("[\\s,]+"), xml_get(node, "y"), 0);
	g_autofree char *text = (char *)xmlNodeGetContent(node);
	char **x = xs, **y = ys;

	xmlNodeSetContent(node, NULL);
	for (char *from = text, *to; *from; from = to, x += !!*x, y += !!*y) {
		to = *x && x[1] ? g_utf8_next_char(from) : strchr(from, '\0');
		xmlNodeAddContentLen(xml_add(node, "tspan", "x", *x ?: "", "y", *y ?: "", NULL),
				     BAD_CAST from, to - from);
	}
}

/* Charts have these where data is missing. Browsers skip them; librsvg 2.54 skips the element. */
static void drop_void_attributes(xmlNode *node)
{
	xmlAttr *attribute, *next;

	for (attribute = node->properties; attribute; attribute = next) {
		const char *name = (char *)attribute->name, *value = xml_get(node, name);

		next = attribute->next;
		if ((!*value || strstr(value, "undefined") || strstr(value, "NaN") ||
		     !strcmp(value, "null")) && !has(name, "^(d|points|style|class|href|id)$"))
			xmlRemoveProp(attribute);
	}
}

/* A bar that grows, or a part that fades in, is meant to be seen as it stays. */
static void finish_animation(const xmlNode *node)
{
	const char *last = attribute_or(node, "to", captured(xml_get(node, "values"),
							     "([^;\\s][^;]*)[;\\s]*$"));

	if (*last && !xml_attribute(node, "href") && !xml_attribute(node, "additive") &&
	    (!xml_attribute(node, "dur") || !strcmp(xml_get(node, "fill"), "freeze")) &&
	    has(xml_get(node, "begin"), "^[\\d.]*m?s?$") &&
	    strcmp(xml_get(node, "repeatCount"), "indefinite"))
		xml_set(node->parent, xml_get(node, "attributeName"), last);
}

void elements_mend(struct svg *svg)
{
	xmlNode *node;

	for_each_element(node, svg->root) {
		drop_void_attributes(node);
		svg->moves |= is(node, "script") || xml_attribute(node, "onload") ||
			      is(node, "animate") || is(node, "set");
		if (is(node, "foreignObject"))
			foreign_mend(node);
		else if ((is(node, "animate") || is(node, "set")) &&
			 has(xml_get(node, "attributeName"), "^[-a-zA-Z12]+$"))
			finish_animation(node);
		else if (is(node, "feDropShadow"))
			mend_drop_shadow(node);
		else if (atof(xml_get(node, "numOctaves")) > MAX_OCTAVES)
			xml_set(node, "numOctaves", G_STRINGIFY(MAX_OCTAVES));
		else if ((is(node, "text") || is(node, "tspan")) && !xmlFirstElementChild(node) &&
			 strpbrk(xml_get(node, "x"), " ,"))
			place_characters(node);
		else if ((is(node, "textPath") || is(node, "flowRoot")) && *xml_text(node))
			element_refuse(node, g_strdup_printf("it has a <%s>; convert that to paths",
							     node->name));
		/* draw.io's notice that the fallbacks are in use would lie over the drawing. */
		else if (is(node, "a") && strstr(xml_get(node, "href"), "svg-export-text-problems"))
			xmlNodeSetContent(node, NULL);
	}
}
