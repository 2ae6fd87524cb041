// SPDX-License-Identifier: GPL-2.0-only
/* CSS properties that librsvg lacks, said with those that it has. */

#include <librsvg/rsvg.h>
#include <math.h>
#include <stdlib.h>

#include "svg.h"

static void add_style(xmlNode *node, const char *name, const char *value)
{
	g_autofree char *style = g_strdup_printf("%s;%s:%s", xml_get(node, "style"), name, value);

	xml_set(node, "style", style);
}

/* Left, top, width and height. Without a viewBox, a unit is a pixel. */
static void read_view_box(const xmlNode *root, double box[4])
{
	g_autofree char *text = g_strdelimit(g_strdup(xml_get(root, "viewBox")), ",", ' ');

	if (sscanf(text, "%lf %lf %lf %lf", &box[0], &box[1], &box[2], &box[3]) == 4)
		return;
	box[0] = 0;
	box[1] = 0;
	box[2] = atof(xml_get(root, "width"));
	box[3] = atof(xml_get(root, "height"));
}

/* Light text on a dark page would vanish without it. What is no colour paints nothing. */
static void paint_background(xmlNode *root, const char *color)
{
	xmlNode *rectangle;
	double box[4];

	read_view_box(root, box);
	rectangle = xml_add(root, "rect", "x", g_strdup_printf("%f", box[0]),
			    "y", g_strdup_printf("%f", box[1]), "width", "100%", "height", "100%",
			    "style", g_strconcat("stroke:none;fill:none;fill:", color, NULL), NULL);
	xmlAddPrevSibling(root->children, rectangle);
}

/* Charts centre their labels so. The shares of the font's size are those of common fonts. */
static void shift_baseline(xmlNode *text, const char *baseline)
{
	static const char * const shifts[][2] = {
		{ "middle", "-0.27em" }, { "central", "-0.35em" }, { "mathematical", "-0.46em" },
		{ "hanging", "-0.74em" }, { "text-before-edge", "-0.92em" },
		{ "text-after-edge", "0.23em" }, { "ideographic", "0.23em" },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(shifts); i++) {
		if (strcmp(baseline, shifts[i][0]))
			continue;
		add_style(text, "baseline-shift", shifts[i][1]);
		add_style(text, "dominant-baseline", "auto");
	}
}

/* The place that @word names on an axis of the @length. */
static double place(const char *word, double length)
{
	if (!strcmp(word, "center"))
		return length / 2;
	if (!strcmp(word, "right") || !strcmp(word, "bottom"))
		return length;
	return strchr(word, '%') ? atof(word) * length / 100 : atof(word);
}

/* A gauge's needle turns about this point, and without it about the corner of the page. */
static void move_origin(const struct svg *svg, xmlNode *node, GHashTable *values,
			const char *origin, const char *transform)
{
	const char *reference = g_hash_table_lookup(values, "transform-box") ?: "view-box";
	char x_word[32] = "center", y_word[32] = "center";
	bool swapped, is_attribute = !strcmp(transform, xml_get(node, "transform"));
	const char *unit = is_attribute ? "" : "px";
	double box[4], x, y;

	read_view_box(svg->root, box);
	if (sscanf(origin, "%31s %31s", x_word, y_word) < 1)
		return;
	swapped = strchr("tb", *x_word) || strchr("lr", *y_word);
	x = place(swapped ? y_word : x_word, box[2]);
	y = place(swapped ? x_word : y_word, box[3]);
	if (strcmp(reference, "view-box")) {
		if (has(transform, "rotate|scale|skew|matrix"))
			element_refuse(node, "the CSS property transform-box is not supported");
		return;
	}
	transform = g_strdup_printf("translate(%f%s,%f%s) %s translate(%f%s,%f%s)", x, unit, y,
				    unit, transform, -x, unit, -y, unit);
	if (is_attribute)
		xml_set(node, "transform", transform);
	else
		add_style(node, "transform", transform);
}

/* Roughly, by the attributes that commonly set it. */
static double magnification(const struct svg *svg, const xmlNode *node)
{
	const char *width = xml_get(svg->root, "width");
	double box[4], product = 1, a, b, c, d;

	read_view_box(svg->root, box);
	if (atof(width) && !strchr(width, '%'))
		product = atof(width) / box[2];
	for (; node != svg->root; node = node->parent) {
		const char *transform = xml_get(node, "transform");

		if (sscanf(strstr(transform, "scale(") ?: "", "scale(%lf", &a) == 1)
			product *= fabs(a);
		if (sscanf(transform, "matrix(%lf%*[ ,]%lf%*[ ,]%lf%*[ ,]%lf", &a, &b, &c, &d) == 4)
			product *= sqrt(fabs(a * d - b * c));
	}
	return product;
}

static void change_case(xmlNode *node, const char *how)
{
	const char *letters = !strcmp(how, "capitalize") ? "(?<![\\w'])\\w" : "\\w+";
	const char *change = !strcmp(how, "lowercase") ? "\\L\\0" : "\\U\\0";
	GRegex *regex = g_regex_new(letters, 0, 0, NULL);

	for (xmlNode *text = node->children; text; text = text->next)
		if (text->type == XML_TEXT_NODE)
			xmlNodeSetContent(text, BAD_CAST
					  g_regex_replace(regex, (char *)text->content, -1, 0,
							  change, 0, NULL));
	g_regex_unref(regex);
}

static const char *inherited(const struct scope *scope, const char *name)
{
	const struct scope *owner = scope_with(scope, name);
	const char *value = owner ? g_hash_table_lookup(owner->variables, name) : "";

	return css_compute(name, value, owner) ?: "";
}

/* A gauge's dashes are in units of its pathLength, such as per cent. */
static void scale_dashes(xmlNode *node, const struct scope *scope, const char *name)
{
	double unit = 2 * M_PI * atof(xml_get(node, "r")) / atof(xml_get(node, "pathLength"));
	char **lengths = g_regex_split(regex_of("[\\s,]+"), inherited(scope, name), 0);

	if (!is(node, "circle") || strchr(xml_get(node, "r"), '%'))
		element_refuse(node, "dashes by a pathLength are drawn only on a circle");
	for (char **length = lengths; *length; length++)
		*length = g_strdup_printf("%f", atof(*length) * unit);
	add_style(node, name, g_strjoinv(" ", lengths));
}

void properties_emulate_inherited(xmlNode *node, const struct scope *scope)
{
	if (is(node, "text"))
		shift_baseline(node, inherited(scope, "dominant-baseline"));
	if ((is(node, "text") || is(node, "tspan") || is(node, "a")) &&
	    has(inherited(scope, "text-transform"), "^(uppercase|lowercase|capitalize)$"))
		change_case(node, inherited(scope, "text-transform"));
	if (atof(xml_get(node, "pathLength")) > 0 &&
	    has(inherited(scope, "stroke-dasharray"), "[1-9]")) {
		scale_dashes(node, scope, "stroke-dasharray");
		scale_dashes(node, scope, "stroke-dashoffset");
	}
}

/* @values has the properties of the element itself, by name. */
void properties_emulate(const struct svg *svg, xmlNode *node, GHashTable *values)
{
	const char *background = g_hash_table_lookup(values, "background-color") ?:
				 g_hash_table_lookup(values, "background");
	const char *baseline = g_hash_table_lookup(values, "alignment-baseline");
	const char *origin = g_hash_table_lookup(values, "transform-origin");
	const char *transform = g_hash_table_lookup(values, "transform");
	const char *effect = g_hash_table_lookup(values, "vector-effect");
	const char *path = g_hash_table_lookup(values, "d");

	if (path && g_str_has_prefix(path, "path("))
		xml_set(node, "d", captured(path, "[\"']([^\"']*)"));
	if (background && node == svg->root)
		paint_background(node, background);
	if (baseline && is(node, "text") && !g_hash_table_contains(values, "dominant-baseline"))
		shift_baseline(node, baseline);
	if (origin && transform && strcmp(transform, "none")) {
		move_origin(svg, node, values, origin, transform);
		xml_set(node, "transform-origin", NULL);
		add_style(node, "transform-origin", "0 0");
	}
	if (!LIBRSVG_CHECK_VERSION(2, 56, 0) && effect && !strcmp(effect, "non-scaling-stroke") &&
	    fabs(log2(magnification(svg, node))) > 1)
		element_refuse(node, "a non-scaling-stroke needs librsvg 2.56");
}
