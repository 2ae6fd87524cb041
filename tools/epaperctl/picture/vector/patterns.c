// SPDX-License-Identifier: GPL-2.0-only
/* Regular expressions as in Perl, on bytes. Each is compiled once, and only if it is needed. */

#include "svg.h"

GRegex *regex_of(const char *pattern)
{
	static GHashTable *compiled;
	GRegex *regex;

	compiled = compiled ?: g_hash_table_new(g_str_hash, g_str_equal);
	regex = g_hash_table_lookup(compiled, pattern);
	if (!regex) {
		regex = g_regex_new(pattern, G_REGEX_RAW | G_REGEX_DOTALL | G_REGEX_OPTIMIZE,
				    0, NULL);
		g_hash_table_insert(compiled, (void *)pattern, regex);
	}
	return regex;
}

bool has(const char *text, const char *pattern)
{
	return g_regex_match(regex_of(pattern), text, 0, NULL);
}

/* The first group of the first match, or "". */
char *captured(const char *text, const char *pattern)
{
	g_autoptr(GMatchInfo) match = NULL;

	g_regex_match(regex_of(pattern), text, 0, &match);
	return g_match_info_fetch(match, 1) ?: "";
}
