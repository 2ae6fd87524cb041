// SPDX-License-Identifier: GPL-2.0-only
/* The CSS that librsvg ignores: variables, newer colours and units. */

#include <math.h>
#include <stdlib.h>

#include "svg.h"

#define UNKNOWN_FUNCTIONS	"calc|clamp|min|max|env|color|color-mix|lab|lch|hwb"
#define KEYWORD		"(initial|unset|revert(-layer)?)(?![-\\w])"
#define MODERN_VALUE	"(?i)(?<![-\\w])(?:(var|light-dark|oklab|oklch|" UNKNOWN_FUNCTIONS ")\\(|" \
			"(-?[\\d.]+)(rem|vw|vh|vmin|vmax)\\b|" KEYWORD "|hsla?\\([^%v]*\\))"
#define NOT_INHERITED	"display:inline;opacity:1;stop-color:black;stop-opacity:1;" \
			"flood-color:black;flood-opacity:1;transform:none;filter:none;mask:none;" \
			"clip-path:none"

bool css_value_is_modern(const char *value)
{
	return strpbrk(value, "(rviu") && has(value, MODERN_VALUE);
}

/* A number, or a percentage of @whole. */
static bool read_number(const char **text, double whole, double *number)
{
	const char *start = *text + strspn(*text, " /");
	char *end;

	*number = g_ascii_strtod(start, &end);
	if (*end == '%')
		*number *= whole / 100;
	*text = end + strspn(end, "%degno");
	return *text > start;
}

/* The matrices are those of Björn Ottosson, who defined the space. */
static char *from_oklab(const char *text, bool polar)
{
	static const double to_cones[3][2] = {
		{ 0.3963377774, 0.2158037573 },
		{ -0.1055613458, -0.0638541728 },
		{ -0.0894841775, -1.2914855480 },
	};
	static const double to_rgb[3][3] = {
		{ 4.0767416621, -3.3077115913, 0.2309699292 },
		{ -1.2684380046, 2.6097574011, -0.3413193965 },
		{ -0.0041960863, -0.7034186147, 1.7076147010 },
	};
	double lightness, a, b, alpha = 1, rgb[3] = {};

	if (!read_number(&text, 1, &lightness) || !read_number(&text, 0.4, &a) ||
	    !read_number(&text, 0.4, &b) || (*text && !read_number(&text, 1, &alpha)) || *text)
		return NULL;
	if (polar) {
		double hue = b * M_PI / 180;

		b = a * sin(hue);
		a = a * cos(hue);
	}
	for (int i = 0; i < 3; i++) {
		for (int cone = 0; cone < 3; cone++)
			rgb[i] += to_rgb[i][cone] *
				  pow(lightness + to_cones[cone][0] * a + to_cones[cone][1] * b, 3);
		rgb[i] = rgb[i] > 0.0031308 ? 1.055 * pow(rgb[i], 1 / 2.4) - 0.055 : 12.92 * rgb[i];
	}
	return g_strdup_printf("rgba(%.0f,%.0f,%.0f,%f)", 255 * rgb[0], 255 * rgb[1], 255 * rgb[2],
			       alpha);
}

/* The innermost that sets @name, or NULL. */
const struct scope *scope_with(const struct scope *scope, const char *name)
{
	while (scope && !g_hash_table_contains(scope->variables, name))
		scope = scope->outer;
	return scope;
}

static char *compute(const char *value, const struct scope *scope, int depth);

static char *call(const char *function, const char *arguments, const struct scope *scope, int depth)
{
	const char *comma = css_until(arguments, ","), *value;
	char *first = css_part(arguments, comma), *result = NULL;
	const struct scope *owner;

	if (!strcmp(function, "light-dark"))
		return compute(first, scope, depth);
	if (g_str_has_prefix(function, "ok")) {
		value = compute(arguments, scope, depth);
		return value ? from_oklab(value, !strcmp(function, "oklch")) : NULL;
	}
	if (strcmp(function, "var"))
		return NULL;

	owner = scope_with(scope, first);
	if (owner)
		result = compute(g_hash_table_lookup(owner->variables, first), owner, depth + 1);
	return result || !*comma ? result : compute(comma + 1, scope, depth);
}

static char *compute(const char *value, const struct scope *scope, int depth)
{
	g_autoptr(GMatchInfo) match = NULL;
	g_autofree char *result = NULL, *rest = NULL;
	const char *after;
	int start, end;

	if (depth > MAX_DEPTH)
		return NULL;
	if (!g_regex_match(regex_of(MODERN_VALUE), value, 0, &match))
		return g_strdup(value);
	g_match_info_fetch_pos(match, 0, &start, &end);
	after = value + end;
	if (after[-1] == '(') {
		g_autofree char *function = g_ascii_strdown(value + start, end - start - 1);
		g_autofree char *arguments = NULL;

		after = css_until(after, ")");
		arguments = css_part(value + end, after);
		result = call(function, arguments, scope, depth);
		after += !!*after;
	} else if (g_ascii_tolower(after[-1]) == 'm') {
		result = g_strdup_printf("%fpx", ROOT_FONT_SIZE * atof(value + start));
	}
	rest = result ? compute(after, scope, depth) : NULL;
	return rest ? g_strdup_printf("%.*s%s%s", start, value, result, rest) : NULL;
}

/* The @value of the property @name in terms that librsvg knows, or NULL if there are none. */
char *css_compute(const char *name, const char *value, const struct scope *scope)
{
	const char *initials = ";" NOT_INHERITED, *found;

	if (!has(value, "^" KEYWORD))
		return compute(value, scope, 0);
	if (!strcmp(value, "initial"))
		initials = ";" NOT_INHERITED ";visibility:visible;" INITIAL_STYLE;
	found = strstr(initials, g_strconcat(";", name, ":", NULL));
	return found ? captured(found, ":([^;]*)") : g_strdup("inherit");
}
