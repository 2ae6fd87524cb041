// SPDX-License-Identifier: GPL-2.0-only
/* Reading what the user supplies. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/input.h"
#include "base/system.h"

#define FIRST_CAPACITY	(64 << 10)
#define UTF8_MARK	"\xef\xbb\xbf"

static void check_size(const struct input *input, uint64_t size, unsigned int limit_kib)
{
	bool mib = limit_kib >= 1024;

	if (size > (uint64_t)limit_kib << 10)
		errx(EXIT_BAD_INPUT, "%s: the file is too large; the limit is %u %s", input->name,
		     mib ? limit_kib / 1024 : limit_kib, mib ? "MiB" : "KiB");
}

static void load_data(struct input *input, unsigned int limit_kib)
{
	size_t capacity = 0;

	for (input->size = 0; input->size == capacity;) {
		capacity = MIN(MAX(2 * capacity, FIRST_CAPACITY), ((size_t)limit_kib << 10) + 1);
		input->data = realloc(input->data, capacity);
		if (!input->data)
			errx(EXIT_FAILURE, "%s: out of memory", input->name);
		input->size += fread(input->data + input->size, 1, capacity - input->size,
				     input->stream);
		check_size(input, input->size, limit_kib);
	}
	if (ferror(input->stream))
		err(EXIT_BAD_INPUT, "%s", input->name);
	input->data[input->size] = '\0';
}

/* A @path of "-" is standard input. Only a file that cannot seek is held in memory. */
struct input input_open(const char *path, unsigned int limit_kib)
{
	bool piped = !strcmp(path, "-");
	struct input input = { piped ? "standard input" : path, piped ? stdin : fopen(path, "re") };
	struct stat status;

	if (!input.stream || fstat(fileno(input.stream), &status))
		err(EXIT_BAD_INPUT, "%s", input.name);
	check_size(&input, status.st_size, limit_kib);
	input.size = status.st_size;
	input.path = !piped && S_ISREG(status.st_mode) ? path : NULL;
	if (S_ISREG(status.st_mode) && input.size && !ftello(input.stream))
		return input;

	load_data(&input, limit_kib);
	input.stream = fmemopen(input.data, input.size, "r");
	if (!input.stream)
		err(EXIT_FAILURE, "%s", input.name);
	return input;
}

/* Drops a byte-order mark, and ends every line in \n. */
char *plain_lines(char *text)
{
	char *from, *to;

	if (!strncmp(text, UTF8_MARK, strlen(UTF8_MARK)))
		text += strlen(UTF8_MARK);
	for (from = text, to = text; *from; from++)
		if (*from != '\r' || from[1] != '\n')
			*to++ = *from == '\r' ? '\n' : *from;
	*to = '\0';
	return text;
}

/* A file as a string of plain lines. */
char *input_text(const char *path, unsigned int limit_kib)
{
	struct input input = input_open(path, limit_kib);

	if (!input.data)
		load_data(&input, limit_kib);
	if (strlen((char *)input.data) != input.size)
		errx(EXIT_BAD_INPUT, "%s: this is UTF-16, or no text at all; save it as UTF-8",
		     input.name);
	return plain_lines((char *)input.data);
}

/* As in ECMA-48: a control sequence, a string such as a title or a link, or a short escape. */
static const char *skip_escape(const char *text)
{
	unsigned char last_inner = '/';

	if (*text && strchr("]PX^_", *text)) {
		text += strcspn(text, "\a\033\n");
		return text + (*text == '\a');
	}
	if (*text == '[') {
		last_inner = '?';
		text++;
	}
	while (*text >= ' ' && *text <= last_inner)
		text++;
	return text + (*text >= '0' && *text <= '~');
}

/* Leaves what a terminal would print: no colours, bells or overstruck characters. */
void drop_terminal_codes(char *text)
{
	const char *from = text;
	char *to = text;

	while (*from) {
		unsigned char c = *from++;

		if (c == '\033')
			from = skip_escape(from);
		else if (c == '\b')
			while (to > text && to[-1] != '\n' && (*--to & 0xc0) == 0x80)
				;
		else if (!iscntrl(c) || isspace(c))
			*to++ = c;
	}
	*to = '\0';
}

const char *standard_input(const char *what)
{
	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "give %s, or pipe it in", what);
	return "-";
}
