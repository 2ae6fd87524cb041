// SPDX-License-Identifier: GPL-2.0-only
/* Names in a file manager's order. It is the same in every locale, and so in cron as in a shell. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/folder.h"
#include "lib/text.h"

struct keyed {
	char *key, *name;
};

/* In a key, a number is a '0', its length and its digits, so that strcmp() puts 2 before 10. */
static struct keyed with_key(const char *name)
{
	char *key = allocate(3 * strlen(name) + 1), *to = key;

	for (const char *from = name; *from;) {
		unsigned char c = *from;

		if (isdigit(c)) {
			size_t digits;

			from += strspn(from, "0");
			digits = strspn(from, "0123456789");
			*to++ = '0';
			*to++ = MIN(digits + 1, UCHAR_MAX);
			to = mempcpy(to, from, digits);
			from += digits;
			continue;
		}
		/* "Rome/" and "Rome.jpg" come before "Rome 2". */
		if (c == '/' || c == '.')
			c = c == '/' ? '\1' : '\2';
		*to++ = tolower(c);
		from++;
	}
	return (struct keyed){ key, (char *)name };
}

static int compare(const void *one, const void *other)
{
	const struct keyed *a = one, *b = other;

	return strcmp(a->key, b->key) ?: strcmp(a->name, b->name);
}

/* Returns how many of the @names come no later than @last, which need not be one of them. */
size_t names_sort(struct names *names, const char *last)
{
	struct keyed *sorted = allocate(names->count * sizeof(*sorted)), mark = with_key(last);
	size_t passed = 0;

	for (size_t i = 0; i < names->count; i++)
		sorted[i] = with_key(names->all[i]);
	qsort(sorted, names->count, sizeof(*sorted), compare);
	for (size_t i = 0; i < names->count; i++) {
		names->all[i] = sorted[i].name;
		passed += compare(&sorted[i], &mark) <= 0;
		free(sorted[i].key);
	}
	free(sorted);
	return passed;
}
