// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the declarations that win for each element. Where librsvg would ignore one, the element
 * gets another with the same effect.
 */

#include "svg.h"

/* Without these the picture is wrong. */
#define VITAL		"fill.*|stroke|stroke-width|color|stop-.*|flood-.*|opacity|display|" \
			"visibility|font-size|transform|[cr]?[xy][12]?|r|width|height"
/* These may refer to an element, which librsvg must find in the same file. */
#define REFERRING	"fill|stroke|filter|mask|clip-path|marker.*"
#define FOREIGN_URL	"url\\(\\s*+[\"']?+(?!#|data:)"
/* librsvg would give these the wrong shape or place. */
#define LACKING		"(?<![-\\w])(" \
			"clip-path\\s*:\\s*(path|circle|ellipse|polygon|inset[^)r]*[1-9])|" \
			"(rotate|translate)\\s*:[^;}]*[1-9]|scale\\s*:\\s*+(?!none|1(?![.\\d]))|" \
			"transform\\s*:[^;}]*(3d\\([^)]*[1-9]|[1-9][\\d.]*%))"
/* librsvg lacks these, in some version. */
#define EMULATED	"(?<!-)background|-baseline(?!:auto)|transform-origin|transform-box|" \
			"(vector-effect|text-transform|dasharray)(?!:none)|path\\(|" LACKING
/* The elements within need these, as they do variables. */
#define INHERITED	"^(--|(dominant-baseline|text-transform|stroke-dash(array|offset))$)"
/* librsvg knows properties only in lower case. */
#define CAPITALS	"(^|[;{])\\s*[A-Z][-A-Za-z]*\\s*:"
#define PROPERTY	"^(" VITAL "|" REFERRING ")$|^(font|stroke)|" EMULATED

struct declaration {
	char *name, *value;
	bool important, is_attribute, had_capitals;
};

/* Whether librsvg needs help with these declarations. */
bool css_is_modern(const char *text)
{
	return css_value_is_modern(text) || has(text, "--|" EMULATED "|" FOREIGN_URL "|" CAPITALS);
}

static void read_block(const char *block, GArray *list)
{
	g_autofree char *clean = css_without_comments(block);

	for (const char *text = clean, *end; *text; text = end + !!*end) {
		const char *colon = css_until(text, ":;"), *mark;
		struct declaration declaration;

		end = css_until(colon, ";");
		if (colon == end)
			continue;
		mark = css_until(colon, "!;");
		declaration = (struct declaration){ css_part(text, colon),
						    css_part(colon + 1, mark), mark < end };
		declaration.had_capitals = g_ascii_isupper(*declaration.name);
		for (char *letter = declaration.name; declaration.had_capitals && *letter; letter++)
			*letter = g_ascii_tolower(*letter);
		g_array_append_val(list, declaration);
	}
}

static int by_importance(const void *one, const void *other)
{
	return ((const struct declaration *)one)->important -
	       ((const struct declaration *)other)->important;
}

static void free_declaration(void *declaration)
{
	g_free(((struct declaration *)declaration)->name);
	g_free(((struct declaration *)declaration)->value);
}

/* The strongest comes last. NULL if librsvg needs no help with any, as is usual. */
static GArray *declarations_of(const xmlNode *node, const struct scope *scope)
{
	/* These may have to undo what they inherit. */
	bool modern = scope && (is(node, "text") || is(node, "tspan") ||
				xml_attribute(node, "pathLength"));
	xmlAttr *attribute;
	GArray *list;

	for (attribute = node->properties; attribute && !modern; attribute = attribute->next) {
		const char *name = (char *)attribute->name;

		if (!is((xmlNode *)attribute, "d") && !is((xmlNode *)attribute, "href"))
			modern = css_is_modern(xml_get(node, name)) || has(name, EMULATED);
	}
	if (!modern)
		return NULL;

	list = g_array_new(false, false, sizeof(struct declaration));
	g_array_set_clear_func(list, free_declaration);
	for (attribute = node->properties; attribute; attribute = attribute->next) {
		const char *name = (char *)attribute->name;
		struct declaration declaration = { .is_attribute = true };

		if (attribute->ns || !has(name, PROPERTY))
			continue;
		declaration.name = g_strdup(name);
		declaration.value = g_strdup(xml_get(node, name));
		g_array_append_val(list, declaration);
	}
	read_block(xml_get(node, MATCHED), list);
	read_block(xml_get(node, "style"), list);
	g_array_sort(list, by_importance);
	return list;
}

static const struct scope *scope_of(const GArray *list, const struct scope *outer)
{
	struct scope *scope = NULL;

	for (size_t i = 0; i < list->len; i++) {
		const struct declaration *one = &g_array_index(list, struct declaration, i);

		if (!has(one->name, INHERITED))
			continue;
		if (!scope) {
			scope = g_new(struct scope, 1);
			*scope = (struct scope){ outer, g_hash_table_new(g_str_hash, g_str_equal) };
		}
		g_hash_table_insert(scope->variables, g_strdup(one->name), g_strdup(one->value));
	}
	return scope ?: outer;
}

/* Leaves in @values what each property comes to, and gives the element what librsvg would miss. */
static void compute_all(xmlNode *node, const GArray *list, const struct scope *scope,
			GHashTable *values)
{
	g_autoptr(GString) style = g_string_new(xml_get(node, "style"));

	/* A value that cannot be had gives way to an earlier one, which writers add for that. */
	for (size_t i = 0; i < list->len; i++) {
		const struct declaration *one = &g_array_index(list, struct declaration, i);
		char *value = *one->name == '-' ? NULL : css_compute(one->name, one->value, scope);

		if (value)
			g_hash_table_insert(values, one->name, value);
	}
	for (size_t i = 0; i < list->len; i++) {
		const struct declaration *one = &g_array_index(list, struct declaration, i);
		const char *value = g_hash_table_lookup(values, one->name);
		bool is_outermost = node->parent->type != XML_ELEMENT_NODE;

		/* The panel sets the size of the whole. */
		if (is_outermost && has(one->name, "^(width|height)$"))
			continue;
		if (value ? has(one->name, "^(" REFERRING ")$") && has(value, FOREIGN_URL) :
			    has(one->name, "^(" VITAL ")$"))
			element_refuse(node, g_strdup_printf("cannot work out '%s: %.200s'",
							     one->name, one->value));
		if (value && !one->is_attribute &&
		    has(g_strconcat(one->name, ":", value, NULL), "^(" LACKING ")"))
			element_refuse(node, g_strdup_printf("the CSS '%s: %.200s' is not drawn",
							     one->name, value));
		if (!value || !(one->had_capitals || css_value_is_modern(one->value)))
			continue;
		if (one->is_attribute)
			xml_set(node, one->name, value);
		else
			g_string_append_printf(style, ";%s:%s%s", one->name, value,
					       one->important ? "!important" : "");
	}
	xml_set(node, "style", style->str);
}

/* The variables of a <use> hold in what it shows, so that needs a copy of its own. */
static void copy_used(xmlNode *use, xmlNode *originals)
{
	const char *address = xml_get(use, "href");
	xmlNode *used = *address == '#' ? xml_with_id(originals, address + 1) : NULL;
	static unsigned int copies;
	char *id;

	if (!used)
		return;
	id = g_strdup_printf("#epaper-copy-%u", copies++);
	used = xmlAddChild(xml_add(use, "defs", NULL), xmlDocCopyNode(used, use->doc, true));
	xml_set(used, "id", id + 1);
	xml_set(use, "href", id);
}

static void resolve(const struct svg *svg, xmlNode *node, const struct scope *scope,
		    xmlNode *originals, int depth)
{
	GArray *list = declarations_of(node, scope);
	xmlNode *child;

	if (list) {
		GHashTable *values = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);

		scope = scope_of(list, scope);
		compute_all(node, list, scope, values);
		properties_emulate(svg, node, values);
		g_hash_table_unref(values);
		g_array_unref(list);
	}
	if (scope)
		properties_emulate_inherited(node, scope);
	xml_set(node, MATCHED, NULL);
	node->_private = (void *)scope;
	if (is(node, "use") && scope != svg->root->_private && depth++ < MAX_DEPTH)
		copy_used(node, originals);
	for_each_child(child, node)
		resolve(svg, child, scope, originals, depth);
}

static bool may_need_copies(xmlNode *root)
{
	bool has_use = false, has_variable = false;
	xmlNode *node;

	for_each_element(node, root) {
		has_use |= is(node, "use");
		has_variable |= strstr(xml_get(node, "style"), "--") ||
				strstr(xml_get(node, MATCHED), "--");
	}
	return has_use && has_variable;
}

/* @scope has the variables from outside the file. Each element is left with its own. */
void css_resolve(const struct svg *svg, const struct scope *scope)
{
	xmlNode *originals = may_need_copies(svg->root) ? xmlCopyNode(svg->root, true) : NULL;

	resolve(svg, svg->root, scope, originals, 0);
	xmlFreeNode(originals);
}
