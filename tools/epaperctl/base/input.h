/* SPDX-License-Identifier: GPL-2.0-only */
/* Files and text that the user supplies. A failure prints its cause and exits. */
#ifndef BASE_INPUT_H
#define BASE_INPUT_H

#include <stdint.h>
#include <stdio.h>

/* @stream can seek. If the file is held in memory, it is also in @data. A pipe has no @path. */
struct input {
	const char *name;
	FILE *stream;
	size_t size;
	uint8_t *data;
	const char *path;
};

struct input input_open(const char *path, unsigned int limit_kib);
const char *standard_input(const char *what);
char *plain_lines(char *text);
char *input_text(const char *path, unsigned int limit_kib);
void drop_terminal_codes(char *text);

#endif
