/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_SEARCH_H
#define SETUP_SEARCH_H

#include <stdbool.h>

const char *describe_fitting(const char *words);
bool search(const char *words);

#endif
