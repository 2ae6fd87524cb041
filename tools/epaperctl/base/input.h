/* SPDX-License-Identifier: GPL-2.0-only */
/* Files and text that the user supplies. A failure prints its cause and exits. */
#ifndef BASE_INPUT_H
#define BASE_INPUT_H

#include <stdint.h>
#include <stdio.h>

/* A file: whole in @data and followed by a NUL, or open as @stream, or both. */
struct input {
	const char *name;
	uint8_t *data;
	size_t size;
	FILE *stream;
};

struct input input_read(const char *path, unsigned int limit_kib);
struct input input_open(const char *path, unsigned int limit_kib);
char *input_text(const struct input *input);
void drop_terminal_codes(char *text);

#endif
