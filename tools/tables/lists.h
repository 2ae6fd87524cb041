/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LISTS_H
#define LISTS_H

#include "lib/products.h"

/* Each prints its list. @products are in the order of their compatibles, and end with NULL. */
void print_lookups(const struct product * const *products);
void print_manual(const char *evidence_path);

#endif
