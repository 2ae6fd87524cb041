/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_HOST_STRING_H
#define EPAPER_HOST_STRING_H

#include <string.h>
#include <sys/types.h>

#include <linux/types.h>

/* These are in tools/lib/kernel_string.c. */
ssize_t strscpy(char *to, const char *from, size_t size);
bool strstarts(const char *text, const char *prefix);
char *skip_spaces(const char *text);
int kstrtoint(const char *text, unsigned int base, int *number);
int hex2bin(u8 *bytes, const char *text, size_t count);
bool sysfs_streq(const char *a, const char *b);
int __sysfs_match_string(const char * const *names, size_t count, const char *text);
#define sysfs_match_string(names, text) __sysfs_match_string(names, ARRAY_SIZE(names), text)

#endif
