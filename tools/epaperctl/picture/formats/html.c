// SPDX-License-Identifier: GPL-2.0-only
/* Tells HTML from an SVG, of which it can hold many, by its first tag. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/text.h"
#include "picture/decoding.h"

/* A page may leave out every tag around its content. */
#define FIRST_TAGS									\
	"!doctype[" BLANKS "]+html|html|head|body|meta|title|link|base|style|script|"	\
	"div|span|p|h[1-6]|a|b|br|img|pre|ul|ol|table|center|font|main|header|nav|"	\
	"section|article|aside|footer|figure|iframe|canvas|form|hr|i|strong|noscript"
#define BLANKS	" \t\r\n\f"

/* Dropping all else leaves the same of UTF-8 and UTF-16, with or without a byte-order mark. */
static char *lowercase_ascii(const uint8_t *bytes, size_t size)
{
	char *text = allocate(size + 1), *to = text;

	for (; size--; bytes++)
		if (*bytes && isascii(*bytes))
			*to++ = tolower(*bytes);
	return text;
}

/* Skips comments and XML's declarations. Returns NULL unless a tag comes next. */
static const char *first_tag(const char *text)
{
	for (;;) {
		const char *end;

		text += strspn(text, BLANKS);
		if (!after(text, "<!--") && !after(text, "<?"))
			return after(text, "<");
		end = strstr(text, text[1] == '!' ? "-->" : ">");
		if (!end)
			return NULL;
		text = strchr(end, '>') + 1;
	}
}

bool is_html(const uint8_t *head, size_t size)
{
	char *text = lowercase_ascii(head, size);
	const char *tag = first_tag(text);
	bool found = tag && matches(format("%.32s", tag), "(" FIRST_TAGS ")[/>" BLANKS "].*");

	free(text);
	return found;
}
