// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's string functions, as strict as its own. */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

#include <linux/minmax.h>
#include <linux/string.h>

ssize_t strscpy(char *to, const char *from, size_t size)
{
	size_t length = strnlen(from, size);

	if (!size)
		return -E2BIG;
	memcpy(to, from, min(length, size - 1));
	to[min(length, size - 1)] = '\0';
	return length < size ? length : -E2BIG;
}

bool strstarts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

char *skip_spaces(const char *text)
{
	while (isspace(*text))
		text++;
	return (char *)text;
}

int kstrtoint(const char *text, unsigned int base, int *number)
{
	char *end;
	long long value = strtoll(text, &end, base);

	if (isspace(*text) || end == text || !sysfs_streq(end, ""))
		return -EINVAL;
	if (value != (int)value)
		return -ERANGE;
	*number = value;
	return 0;
}

int hex2bin(u8 *bytes, const char *text, size_t count)
{
	for (; count; count--, text += 2) {
		if (!isxdigit(text[0]) || !isxdigit(text[1]))
			return -EINVAL;
		*bytes++ = strtol((char[]){ text[0], text[1], '\0' }, NULL, 16);
	}
	return 0;
}

bool sysfs_streq(const char *a, const char *b)
{
	while (*a && *a == *b) {
		a++;
		b++;
	}
	return *a == *b || (!*a && !strcmp(b, "\n")) || (!*b && !strcmp(a, "\n"));
}

int __sysfs_match_string(const char * const *names, size_t count, const char *text)
{
	for (size_t i = 0; i < count && names[i]; i++)
		if (sysfs_streq(names[i], text))
			return i;
	return -EINVAL;
}
