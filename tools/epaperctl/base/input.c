// SPDX-License-Identifier: GPL-2.0-only
/* Reading what the user supplies. */

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/input.h"
#include "base/system.h"

#define FIRST_CAPACITY	(64 << 10)
#define UTF8_MARK	"\xef\xbb\xbf"

static void refuse_size(const struct input *input, unsigned int limit_kib)
{
	bool mib = limit_kib >= 1024;

	errx(EXIT_BAD_INPUT, "%s: the file is too large; the limit is %u %s", input->name,
	     mib ? limit_kib / 1024 : limit_kib, mib ? "MiB" : "KiB");
}

/* A @path of "-" is standard input. */
struct input input_read(const char *path, unsigned int limit_kib)
{
	bool piped = !strcmp(path, "-");
	struct input input = { .name = piped ? "standard input" : path };
	int fd = piped ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	size_t limit = (size_t)limit_kib << 10, capacity = 0;
	struct stat status;
	ssize_t len;

	if (fd < 0 || fstat(fd, &status))
		err(EXIT_BAD_INPUT, "%s", input.name);
	if (status.st_size > (off_t)limit)
		refuse_size(&input, limit_kib);

	do {
		if (input.size == capacity) {
			capacity = MIN(MAX(2 * capacity, FIRST_CAPACITY), limit + 1);
			input.data = realloc(input.data, capacity + 1);
			if (!input.data)
				errx(EXIT_FAILURE, "%s: out of memory", input.name);
		}
		len = read(fd, input.data + input.size, capacity - input.size);
		if (len < 0)
			err(EXIT_BAD_INPUT, "%s", input.name);
		input.size += len;
		if (input.size > limit)
			refuse_size(&input, limit_kib);
	} while (len);

	input.data[input.size] = '\0';
	if (!piped)
		close(fd);
	return input;
}

/* Gives a stream that can seek. Only what comes through a pipe is held in memory. */
struct input input_open(const char *path, unsigned int limit_kib)
{
	bool piped = !strcmp(path, "-");
	struct input input = { .name = piped ? "standard input" : path };
	struct stat status;

	if ((piped ? lseek(STDIN_FILENO, 0, SEEK_CUR) || fstat(STDIN_FILENO, &status) :
		     stat(path, &status)) || !S_ISREG(status.st_mode) || !status.st_size) {
		input = input_read(path, limit_kib);
		input.stream = fmemopen(input.data, input.size, "r");
	} else {
		if (status.st_size > (off_t)limit_kib << 10)
			refuse_size(&input, limit_kib);
		input.size = status.st_size;
		input.stream = piped ? stdin : fopen(path, "re");
	}
	if (!input.stream)
		err(EXIT_BAD_INPUT, "%s", input.name);
	return input;
}

/* The input as a string, without a byte-order mark, and with every line ending in \n. */
char *input_text(const struct input *input)
{
	char *text = (char *)input->data, *from = text, *to = text;

	if (strlen(text) != input->size)
		errx(EXIT_BAD_INPUT, "%s: this is UTF-16, or no text at all; save it as UTF-8",
		     input->name);
	if (!strncmp(from, UTF8_MARK, strlen(UTF8_MARK)))
		from += strlen(UTF8_MARK);

	for (; *from; from++)
		if (*from != '\r' || from[1] != '\n')
			*to++ = *from == '\r' ? '\n' : *from;
	*to = '\0';
	return text;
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
