// SPDX-License-Identifier: GPL-2.0-only
/* Words as people type them. */

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/spelling.h"
#include "lib/text.h"

#define LONGEST_NAME	64

static const char * const spellings[][2] = {
	{ "gray", "grey" }, { "color", "colour" }, { "center", "centre" },
};

/* The same for every way to write a word: in lower case, with hyphens, and British. */
char *plain_word(const char *word)
{
	char *plain = format("%s", word), *at;

	for (at = plain; *at; at++)
		*at = strchr("_ ", *at) ? '-' : tolower((unsigned char)*at);
	for (size_t i = 0; i < ARRAY_SIZE(spellings); i++)
		while ((at = strstr(plain, spellings[i][0])))
			plain = format("%.*s%s%s", (int)(at - plain), plain, spellings[i][1],
				       at + strlen(spellings[i][0]));
	return plain;
}

/* Returns -1 if @word is none of @names, however it is written. */
int word_index(const char *word, const char * const *names, int count)
{
	word = plain_word(word);
	while (--count >= 0 && strcmp(word, plain_word(names[count])))
		;
	return count;
}

/* How many characters have to be added, dropped, changed, or swapped with a neighbour. */
static size_t edit_distance(const char *a, const char *b)
{
	size_t rows = strnlen(a, LONGEST_NAME), columns = strnlen(b, LONGEST_NAME);
	unsigned char cost[LONGEST_NAME + 1][LONGEST_NAME + 1];

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			int least = MAX(i, j);

			if (i && j)
				least = MIN(cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]),
					    MIN(cost[i - 1][j], cost[i][j - 1]) + 1);
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				least = MIN(least, cost[i - 2][j - 2] + 1);
			cost[i][j] = least;
		}
	}
	return cost[rows][columns];
}

/*
 * @names ends with NULL. Returns the nearest, with " or " between those that are equally near, or
 * NULL if none is nearer than half its length.
 */
const char *nearest_word(const char *word, const char * const *names)
{
	const char *nearest = NULL;
	size_t least = SIZE_MAX;

	for (word = plain_word(word); *names; names++) {
		size_t distance = edit_distance(word, plain_word(*names));

		if (distance > least || 2 * distance > strlen(*names))
			continue;
		nearest = distance < least ? *names : format("%s or %s", nearest, *names);
		least = distance;
	}
	return nearest;
}

/* "a, b or c", of the names whose bits are set in @among. */
char *list_words(const char * const *names, int count, unsigned int among)
{
	char *list = "";

	among &= (1U << count) - 1;
	for (int i = 0; i < count; i++) {
		const char *joint = among >> i > 1 ? ", " : " or ";

		if (among & 1U << i)
			list = format("%s%s%s", list, *list ? joint : "", names[i]);
	}
	return list;
}
