// SPDX-License-Identifier: GPL-2.0-only
/* CSS selectors, put into XPath so that libxml2 can match them. */

#include "svg.h"

#define NAME		"([-\\w\\x80-\\xff]+)"
#define VALUE		"\\s*[\"']?([^\"'\\]]*?)[\"']?\\s*\\]"
#define POSITION	"count(preceding-sibling::*)+1"

enum { NOTHING, TYPE, CLASS = 1 << 10, ID = 1 << 20 };

/* The first match decides. */
static const struct {
	const char *pattern, *xpath;
	int specificity;
} parts[] = {
	{ "\\*", "" },
	{ NAME, "[local-name()='\\1']", TYPE },
	{ "#" NAME, "[@id='\\1']", ID },
	{ "\\." NAME, "[@class][contains(concat(' ',@class,' '),' \\1 ')]", CLASS },
	{ "\\[" NAME "\\]", "[@*[name()='\\1']]", CLASS },
	{ "\\[" NAME "=" VALUE, "[@*[name()='\\1']='\\2']", CLASS },
	{ "\\[" NAME "\\^=" VALUE, "[starts-with(@*[name()='\\1'],'\\2')]", CLASS },
	{ "\\[" NAME "[*~|$]=" VALUE, "[contains(@*[name()='\\1'],'\\2')]", CLASS },
	{ ":root", "[not(parent::*)]", CLASS },
	{ ":first-child", "[not(preceding-sibling::*)]", CLASS },
	{ ":last-child", "[not(following-sibling::*)]", CLASS },
	{ ":nth-child\\((\\d+)\\)", "[" POSITION "=\\1]", CLASS },
	{ ":nth-child\\((odd|2n\\+1)\\)", "[(" POSITION ") mod 2=1]", CLASS },
	{ ":nth-child\\((even|2n)\\)", "[(" POSITION ") mod 2=0]", CLASS },
	/* A picture has no pointer, no focus and nothing around it. */
	{ ":(hover|active|focus[-\\w]*|visited|target|checked|disabled|host|before|after|:[-\\w]+)",
	  "[false()]", CLASS },
	{ ":not\\(\\s*", "[not(self::*" },
	{ ":(is|where)\\(\\s*", "[(self::*" },
	{ "\\s*,\\s*", " or self::*" },
	{ "\\s*\\)", ")]" },
	{ "\\s*>\\s*", "/*" },
	{ "\\s*\\+\\s*", "/following-sibling::*[1]" },
	{ "\\s*~\\s*", "/following-sibling::*" },
	{ "\\s+", "/descendant::*" },
};

/* Returns the length of the part that @selector starts with, or 0 if it is unknown. */
static int translate_part(const char *selector, GString *xpath, int *specificity)
{
	int length;

	for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
		g_autoptr(GMatchInfo) match = NULL;

		g_regex_match(regex_of(parts[i].pattern), selector, G_REGEX_MATCH_ANCHORED, &match);
		if (!g_match_info_matches(match))
			continue;
		g_string_append(xpath, g_match_info_expand_references(match, parts[i].xpath, NULL));
		*specificity += parts[i].specificity;
		g_match_info_fetch_pos(match, 0, NULL, &length);
		return length;
	}
	return 0;
}

/* If a part of @selector is unknown, @xpath is for what comes before it, and this returns false. */
bool selector_to_xpath(const char *selector, GString *xpath, int *specificity)
{
	int length = 1;

	g_string_assign(xpath, "/descendant::*");
	for (*specificity = 0; *selector && length; selector += length)
		length = translate_part(selector, xpath, specificity);
	return !*selector;
}
