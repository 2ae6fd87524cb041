/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SAVED_H
#define SAVED_H

#include <stddef.h>

#define SAVED_VERSION	"1"

struct saved_setting {
	const char *key;
	const char *value;
	unsigned int line;
};

struct saved_file {
	const char *panel;
	struct saved_setting *settings;
	size_t count;
};

/* Exits unless the whole file is well formed. */
struct saved_file saved_parse(const char *path);

#endif
