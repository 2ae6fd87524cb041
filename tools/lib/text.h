/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_TEXT_H
#define LIB_TEXT_H

#include <stdbool.h>

#include <linux/kernel.h>

/* Room for a value in sysfs or the device tree. */
#define VALUE_SIZE	256

extern const char epaper_version[];

__printf(1, 2) char *format(const char *template, ...);
void append(char **text, const char *more);
void add_item(const char **list, const char *item);
int index_of(const char *name, const char * const *names, int count);
bool read_line(const char *path, char *value);
bool write_line(const char *path, const char *value);
void *allocate(size_t size);
char *read_all(FILE *stream, size_t *size);
char *read_file(const char *path, size_t *size);
const char *after(const char *text, const char *start);
char **split(const char *text, const char *separators);
bool has_word(const char *words, const char *word);
char *words_without(const char *words, const char *unwanted);
const char *shell_quoted(const char *word);

/* Patterns are extended regular expressions. */
bool matches(const char *text, const char *pattern);
char *substitute(const char *text, const char *pattern, const char *replacement);

#endif
