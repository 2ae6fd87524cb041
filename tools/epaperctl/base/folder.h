/* SPDX-License-Identifier: GPL-2.0-only */
/* The files under a folder, and their order. */
#ifndef BASE_FOLDER_H
#define BASE_FOLDER_H

#include <stddef.h>

/* Each name is a path from the folder. */
struct names {
	char **all;
	size_t count;
};

struct names folder_list(const char *folder);
size_t names_sort(struct names *names, const char *last);

#endif
