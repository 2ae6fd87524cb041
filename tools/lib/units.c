// SPDX-License-Identifier: GPL-2.0-only
/* Numbers as people write them: with a unit, or as a word. */

#include <stdlib.h>
#include <string.h>

#include "lib/units.h"

/* A hint uses the first unit that fits. "M" is not among them, as it may be a month. */
const struct term time_terms[] = {
	UNIT("d", 86400), UNIT("day", 86400), UNIT("week", 604800), UNIT("h", 3600),
	UNIT("hr", 3600), UNIT("hrs", 3600), UNIT("hour", 3600), UNIT("min", 60),
	UNIT("minute", 60), UNIT("s", 1), UNIT("sec", 1), UNIT("second", 1), UNIT("ms", 0.001),
	{ "off", 0 }, { "no", 0 }, { "none", 0 }, { "never", 0 }, {}
};

static bool is_term(const char *text, const struct term *term)
{
	size_t len = strlen(term->name);

	/* A unit that is spelt out may be in the plural. */
	return !strncasecmp(text, term->name, len) &&
	       (!text[len] || (term->unit && len > 2 && !strcasecmp(text + len, "s")));
}

/* Returns false if @typed has none of the @terms. */
bool quantity_in(const char *typed, const struct term *terms, double *quantity)
{
	char *end;
	double number = strtod(typed, &end);
	bool counted = end != typed;

	/* No exponents, infinities or hexadecimal. */
	if (strspn(typed, "+-.0123456789") < end - typed)
		return false;
	end += strspn(end, " ");
	for (; terms->name; terms++) {
		if (terms->unit != counted || !is_term(end, terms))
			continue;
		*quantity = counted ? number * terms->value : terms->value;
		return true;
	}
	return false;
}
