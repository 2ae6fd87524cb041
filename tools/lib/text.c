// SPDX-License-Identifier: GPL-2.0-only
/* Strings, in the form that short-lived commands need. */

#include <err.h>
#include <fcntl.h>
#include <regex.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/text.h"

/* A command is short-lived, so callers free the result only in loops without a bound. */
char *format(const char *template, ...)
{
	va_list arguments;
	char *text;
	int len;

	va_start(arguments, template);
	len = vasprintf(&text, template, arguments);
	va_end(arguments);
	if (len < 0)
		errx(EXIT_FAILURE, "out of memory");
	return text;
}

/* For a text that grows in a loop. *@text is from format(), and is freed. */
void append(char **text, const char *more)
{
	char *old = *text;

	*text = format("%s%s", old, more);
	free(old);
}

/* Adds @item to a list with commas, which starts as "". */
void add_item(const char **list, const char *item)
{
	*list = format("%s%s%s", *list, **list ? ", " : "", item);
}

/* Returns -1 if @name is none of @names. */
int index_of(const char *name, const char * const *names, int count)
{
	while (--count >= 0 && strcmp(name, names[count]))
		;
	return count;
}

/* @value holds VALUE_SIZE bytes, and is empty after a failure. */
bool read_line(const char *path, char *value)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t len = fd < 0 ? -1 : read(fd, value, VALUE_SIZE - 1);

	value[len < 0 ? 0 : len] = '\0';
	value[strcspn(value, "\n")] = '\0';
	if (fd >= 0)
		close(fd);
	return len >= 0;
}

/* For sysfs. With the newline, an empty value reaches the driver too. */
bool write_line(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	bool done;

	if (fd < 0)
		return false;
	done = dprintf(fd, "%s\n", value) >= 0;
	close(fd);
	return done;
}

/* Zeroed. */
void *allocate(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

/* The rest of @stream, and a NUL after it, or NULL if it cannot be read. */
char *read_all(FILE *stream, size_t *size)
{
	char *bytes, block[BUFSIZ];
	FILE *copy = open_memstream(&bytes, size);

	for (size_t len; copy && (len = fread(block, 1, sizeof(block), stream)); )
		fwrite(block, 1, len, copy);
	if (!copy || ferror(copy) || fclose(copy))
		errx(EXIT_FAILURE, "out of memory");
	return ferror(stream) ? NULL : bytes;
}

/* Returns NULL, with errno set, if it cannot be read. */
char *read_file(const char *path, size_t *size)
{
	FILE *file = fopen(path, "re");
	char *bytes;

	if (!file)
		return NULL;
	bytes = read_all(file, size);
	fclose(file);
	return bytes;
}

/* What follows @start in @text, or NULL if @text starts otherwise. */
const char *after(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? NULL : text + strlen(start);
}

/* The words that are not empty, and then NULL. */
char **split(const char *text, const char *separators)
{
	char **words = allocate((strlen(text) / 2 + 2) * sizeof(*words));
	char *rest = format("%s", text);

	for (char **word = words; (*word = strtok_r(rest, separators, &rest)); word++)
		;
	return words;
}

/* Here and in the next, words have one space between them. */
bool has_word(const char *words, const char *word)
{
	return strstr(format(" %s ", words), format(" %s ", word));
}

char *words_without(const char *words, const char *unwanted)
{
	char *rest = format("%s", "");

	for (char **word = split(words, " "); *word; word++)
		if (!has_word(unwanted, *word))
			append(&rest, format("%s%s", *rest ? " " : "", *word));
	return rest;
}

/* Compiling takes far longer than matching, so each pattern is kept. */
static const regex_t *compiled(const char *pattern, bool whole)
{
	static struct known {
		struct known *next;
		const char *pattern;
		bool whole;
		regex_t regex;
	} *all;
	struct known *known;

	for (known = all; known; known = known->next)
		if (known->whole == whole && !strcmp(known->pattern, pattern))
			return &known->regex;
	known = allocate(sizeof(*known));
	*known = (struct known){ all, format("%s", pattern), whole };
	if (regcomp(&known->regex, whole ? format("^(%s)$", pattern) : pattern,
		    REG_EXTENDED | (whole ? REG_NOSUB : 0)))
		errx(EXIT_FAILURE, "cannot compile the pattern %s", pattern);
	all = known;
	return &known->regex;
}

/* Whether all of @text fits @pattern. */
bool matches(const char *text, const char *pattern)
{
	return !regexec(compiled(pattern, true), text, 0, NULL, 0);
}

static const char *group(const char *text, regmatch_t at)
{
	return at.rm_so < 0 ? "" : format("%.*s", at.rm_eo - at.rm_so, text + at.rm_so);
}

/* Replaces each match, which must not be empty. In @replacement, "%s" is the next of two groups. */
char *substitute(const char *text, const char *pattern, const char *replacement)
{
	const regex_t *regex = compiled(pattern, false);
	regmatch_t at[3];
	char *done = "";

	for (; *text && !regexec(regex, text, ARRAY_SIZE(at), at, 0); text += at[0].rm_eo)
		done = format("%s%.*s%s", done, at[0].rm_so, text,
			      format(replacement, group(text, at[1]), group(text, at[2])));
	return format("%s%s", done, text);
}

/* What a shell reads back as the one @word. */
const char *shell_quoted(const char *word)
{
	if (matches(word, "[-+=,./:@%_[:alnum:]]+"))
		return word;
	return format("'%s'", substitute(word, "'", "'\\''"));
}
