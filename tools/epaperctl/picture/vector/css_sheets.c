// SPDX-License-Identifier: GPL-2.0-only
/* Style sheets: gathering the rules that hold for a picture, and finding their elements. */

#include <libxml/xpath.h>

#include "svg.h"

/* A local font stands in for one from the web. */
#define FOR_FONTS	"(?i)font|typekit|/inter\\.css"
#define IMPORT		"^@import\\s*(?:url\\()?\\s*[\"']?([^\"')]*)"
#define QUOTED		"\"[^\"\\n]*+\"|'[^'\\n]*+'|url\\([^\"')]*+\\)"

struct rule {
	char *selector, *declarations;
	GString *xpath;
	int specificity;
	bool understood;
};

/* The first of @stops that is outside strings, brackets and comments, or else the end. */
const char *css_until(const char *text, const char *stops)
{
	char quote = 0;

	for (int depth = 0; *text; text++) {
		if (*text == '\\' && text[1])
			text++;
		else if (quote)
			quote = *text == quote ? 0 : quote;
		else if (!depth && strchr(stops, *text))
			break;
		else if (strchr("\"'", *text))
			quote = *text;
		else if (strchr("([{", *text))
			depth++;
		else if (strchr(")]}", *text) && depth)
			depth--;
	}
	return text;
}

/* A copy of the text from @start to @end, without the spaces around it. */
char *css_part(const char *start, const char *end)
{
	return g_strstrip(g_strndup(start, end - start));
}

char *css_without_comments(const char *text)
{
	return g_regex_replace(regex_of("(" QUOTED ")|/\\*.*?\\*/"), text, -1, 0, "\\1", 0, NULL) ?:
	       g_strdup(text);
}

/* What fades in and stays is meant to be seen, so its rule gets the animation's last frame. */
static void finish_animations(GArray *rules, const char *sheet)
{
	for (size_t i = 0; i < rules->len; i++) {
		char **declarations = &g_array_index(rules, struct rule, i).declarations;
		const char *name, *frames;

		if (!strstr(*declarations, "forwards") && !strstr(*declarations, "both"))
			continue;
		name = captured(*declarations, "animation(?:-name)?\\s*:\\s*([-\\w]+)");
		frames = captured(sheet, g_strdup_printf("@keyframes\\s+%s\\s*{(.*?})\\s*}", name));
		*declarations = g_strconcat(*declarations, ";",
					    captured(frames, "(?:to|100%)\\s*{([^}]*)"), NULL);
	}
}

static void read_sheet(const struct svg *svg, const char *sheet, GArray *rules, char *parent);

/* @parent is the selector of the rule around this one, or NULL. */
static void add_rules(const struct svg *svg, const char *selectors, char *block, char *parent,
		      GArray *rules)
{
	for (const char *end; *selectors; selectors = end + !!*end) {
		struct rule rule = { .declarations = block };

		end = css_until(selectors, ",");
		rule.selector = css_part(selectors, end);
		if (parent && strchr(rule.selector, '&'))
			rule.selector = g_strjoinv(parent, g_strsplit(rule.selector, "&", 0));
		else if (parent)
			rule.selector = g_strconcat(parent, " ", rule.selector, NULL);
		if (*css_until(block, "{"))
			read_sheet(svg, block, rules, rule.selector);
		else
			g_array_append_val(rules, rule);
	}
}

static void import(const struct svg *svg, const char *address, GArray *rules)
{
	struct svg inner = *svg;
	char *path, *cause;
	GBytes *file = link_read(svg, address, &path, &cause);
	char *text;

	if (!file && !has(address, FOR_FONTS))
		decoding_fail(svg->job, cause);
	if (!file || !g_bytes_get_size(file))
		return;
	inner.path = path;
	inner.depth++;
	text = g_utf8_make_valid(g_bytes_get_data(file, NULL), g_bytes_get_size(file));
	text += g_str_has_prefix(text, "\ufeff") ? strlen("\ufeff") : 0;
	read_sheet(&inner, text, rules, NULL);
}

static void read_sheet(const struct svg *svg, const char *sheet, GArray *rules, char *parent)
{
	const char *text = css_without_comments(sheet), *end;

	for (; *text; text = end + !!*end) {
		const char *open = css_until(text, "{;");
		char *prelude = css_part(text, open), *block;

		end = *open == '{' ? css_until(open + 1, "}") : open;
		block = css_part(MIN(open + 1, end), end);
		if (has(prelude, IMPORT) && media_holds(svg, captured(prelude, "[\"')](\\s.*)")))
			import(svg, captured(prelude, IMPORT), rules);
		else if (parent && *open != '{')
			add_rules(svg, "&", prelude, parent, rules);
		else if (*prelude != '@')
			add_rules(svg, prelude, block, parent, rules);
		else if (has(prelude, "^@(layer\\b|supports\\s*\\()") ||
			 (has(prelude, "^@media") && media_holds(svg, prelude + strlen("@media"))))
			read_sheet(svg, block, rules, parent);
	}
	if (strstr(sheet, "@keyframes"))
		finish_animations(rules, sheet);
}

/* Empties the sheets of the file, for one with all their rules to replace them. */
static GArray *take_rules(const struct svg *svg)
{
	GArray *rules = g_array_new(false, false, sizeof(struct rule));
	xmlNode *node;

	for (node = svg->root->doc->children; node; node = node->next) {
		const char *text = (char *)node->content;

		if (node->type == XML_PI_NODE && is(node, "xml-stylesheet") && text &&
		    !has(text, "xsl|alternate=.yes|media=.print|href=.#"))
			import(svg, captured(text, "href\\s*=\\s*[\"']([^\"']*)"), rules);
	}
	for_each_element(node, svg->root) {
		if (is(node, "link") && !strcmp(xml_get(node, "rel"), "stylesheet"))
			import(svg, xml_get(node, "href"), rules);
		if (!is(node, "style"))
			continue;
		if (media_holds(svg, xml_get(node, "media")))
			read_sheet(svg, xml_text(node), rules, NULL);
		xmlNodeSetContent(node, NULL);
	}
	return rules;
}

static void match(const struct rule *rule, xmlXPathContext *context)
{
	xmlXPathObject *found = xmlXPathEval(BAD_CAST rule->xpath->str, context);

	for (int i = 0; found && i < xmlXPathNodeSetGetLength(found->nodesetval); i++) {
		xmlNode *node = found->nodesetval->nodeTab[i];
		char *all = g_strconcat(xml_get(node, MATCHED), ";", rule->declarations, NULL);

		if (rule->understood)
			xml_set(node, MATCHED, all);
		else if (css_is_modern(rule->declarations))
			element_refuse(node, g_strdup_printf("the CSS selector %s is too intricate",
							     rule->selector));
		g_free(all);
	}
	xmlXPathFreeObject(found);
}

static int by_specificity(const void *one, const void *other)
{
	return ((const struct rule *)one)->specificity - ((const struct rule *)other)->specificity;
}

void css_match_sheets(const struct svg *svg)
{
	xmlXPathContext *context = xmlXPathNewContext(svg->root->doc);
	GArray *rules = take_rules(svg);
	struct rule *first = (struct rule *)rules->data, *end = first + rules->len, *rule;
	GString *sheet = g_string_new("");

	if (!rules->len)
		return;
	for (rule = first; rule < end; rule++)
		g_string_append_printf(sheet, "%s{%s}\n", rule->selector, rule->declarations);
	/* Matching is slow, and librsvg does it too. */
	if (css_is_modern(sheet->str)) {
		for (rule = first; rule < end; rule++) {
			rule->xpath = g_string_new("");
			rule->understood = selector_to_xpath(rule->selector, rule->xpath,
							     &rule->specificity);
		}
		g_array_sort(rules, by_specificity);
		xmlXPathOrderDocElems(svg->root->doc);
		for (rule = first; rule < end; rule++)
			match(rule, context);
	}
	xmlNodeAddContent(xml_add(svg->root, "style", NULL), BAD_CAST sheet->str);
}
