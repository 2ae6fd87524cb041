/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_OUTPUT_H
#define LIB_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>

unsigned int random_number(void);
bool write_file(const char *path, const void *bytes, size_t size);
const char *output_name(const char *path);
void check_standard_output(void);

#endif
