// SPDX-License-Identifier: GPL-2.0-only
/* Strings, in the form that short-lived commands need. */

#include <err.h>
#include <fcntl.h>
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
