/* SPDX-License-Identifier: GPL-2.0-only */
/* An SVG as a tree of libxml2, which is rewritten until librsvg draws it as a browser would. */
#ifndef VECTOR_SVG_H
#define VECTOR_SVG_H

#include <libxml/tree.h>
#include <string.h>

#include "vector.h"

/* For files, styles and elements that refer to each other, perhaps in a ring. */
#define MAX_DEPTH	16
#define ROOT_FONT_SIZE	16
/* The values that these inherited properties have where nothing sets them. */
#define INITIAL_STYLE	"fill:black;fill-opacity:1;fill-rule:nonzero;stroke:none;stroke-width:1;" \
			"stroke-opacity:1;stroke-dasharray:none;color:black;text-anchor:start;" \
			"font-size:medium"

/* The variables and inherited properties that an element sets, by name, and those around it. */
struct scope {
	const struct scope *outer;
	GHashTable *variables;
};

/**
 * struct svg - the SVG that the user named, or one that it refers to
 * @job: of the former
 * @top: the folder of the former, outside which nothing is read; NULL if it has none
 * @path: the file, or NULL
 * @depth: how many files lie between the two
 * @root: its outermost element
 * @moves: it has a script or an animation, and neither is played
 */
struct svg {
	const struct decoding *job;
	const char *top, *path;
	int depth;
	xmlNode *root;
	bool moves;
};

static inline bool is(const xmlNode *node, const char *name)
{
	return !strcmp((const char *)node->name, name);
}

#define for_each_child(child, parent) \
	for (child = xmlFirstElementChild(parent); child; child = xmlNextElementSibling(child))
#define for_each_element(node, top) \
	for (node = top; node; node = xml_following(node, top))

/* svg.c */
void svg_rewrite(struct svg *svg, const struct scope *scope);
bool svg_stated_size(const struct svg *svg, double *width, double *height);

/* patterns.c */
GRegex *regex_of(const char *pattern);
bool has(const char *text, const char *pattern);
char *captured(const char *text, const char *pattern);

/* xml.c */
xmlNode *xml_read(const struct decoding *job, GBytes *file);
GBytes *xml_write(xmlNode *root);
xmlNode *xml_following(xmlNode *node, const xmlNode *top);
xmlNode *xml_with_id(xmlNode *root, const char *id);
xmlAttr *xml_attribute(const xmlNode *node, const char *name);
const char *xml_get(const xmlNode *node, const char *name);
char *xml_text(const xmlNode *node);
void xml_set(xmlNode *node, const char *name, const char *value);
xmlNode *xml_add(xmlNode *parent, const char *name, ...) G_GNUC_NULL_TERMINATED;

/* links.c */
GBytes *link_read(const struct svg *svg, const char *address, char **path, char **cause);
void links_embed(const struct svg *svg);

/* elements.c */
void element_refuse(xmlNode *node, const char *cause);
void elements_mend(struct svg *svg);
void elements_set_traps(const struct svg *svg);

/* foreign.c */
void foreign_mend(xmlNode *node);

/* css_sheets.c */
const char *css_until(const char *text, const char *stops);
char *css_part(const char *start, const char *end);
char *css_without_comments(const char *text);
void css_match_sheets(const struct svg *svg);
/* In this attribute, it leaves the declarations that apply, with the strongest last. */
#define MATCHED		"epaper-matched"

/* css_media.c */
bool media_holds(const struct svg *svg, const char *queries);

/* css_selectors.c */
bool selector_to_xpath(const char *selector, GString *xpath, int *specificity);

/* css_cascade.c */
bool css_is_modern(const char *text);
void css_resolve(const struct svg *svg, const struct scope *scope);

/* css_values.c */
bool css_value_is_modern(const char *value);
const struct scope *scope_with(const struct scope *scope, const char *name);
char *css_compute(const char *name, const char *value, const struct scope *scope);

/* properties.c */
void properties_emulate(const struct svg *svg, xmlNode *node, GHashTable *values);
void properties_emulate_inherited(xmlNode *node, const struct scope *scope);

#endif
