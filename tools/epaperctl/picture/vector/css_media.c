// SPDX-License-Identifier: GPL-2.0-only
/* Media queries, all of which librsvg skips. The glass is a light, still screen. */

#include <stdlib.h>

#include "svg.h"

#define ALWAYS	"^(screen|all|\\(color\\)|\\(prefers-color-scheme:light\\)|" \
		"\\(prefers-reduced-motion(:reduce)?\\))?$"
#define SIZE	"^\\((min-|max-)?(width|height)(:|[<>]=?)[\\d.]+(px|r?em)?\\)$"

/* The window is as large as the drawing says that it is. */
static bool term_holds(const struct svg *svg, const char *term)
{
	double width, height, excess;

	if (!has(term, SIZE "|orientation"))
		return has(term, ALWAYS);
	svg_stated_size(svg, &width, &height);
	if (strstr(term, "orientation"))
		return has(term, width > height ? "landscape" : "portrait");
	excess = (strstr(term, "width") ? width : height) -
		 atof(captured(term, "([\\d.]+)")) * (strstr(term, "em") ? ROOT_FONT_SIZE : 1);
	if (!excess)
		return has(term, "[:=]");
	return has(term, excess > 0 ? "min|>" : "max|<");
}

static bool query_holds(const struct svg *svg, const char *query)
{
	char **terms = g_regex_split(regex_of("\\b(?:and|only|not)\\b"), query, 0);
	bool all = true;

	for (; *terms; terms++)
		all &= term_holds(svg, g_strjoinv("", g_strsplit_set(*terms, " \t\r\n", 0)));
	return all != has(query, "^\\s*not\\b");
}

bool media_holds(const struct svg *svg, const char *queries)
{
	for (char **query = g_strsplit(g_ascii_strdown(queries, -1), ",", 0); *query; query++)
		if (query_holds(svg, *query))
			return true;
	return !*queries;
}
