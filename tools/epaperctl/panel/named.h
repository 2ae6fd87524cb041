/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PANEL_NAMED_H
#define PANEL_NAMED_H

#include "lib/products.h"
#include "picture/picture.h"

/* The @size is as clients would see it, after the @rotation. */
struct named_panel {
	const struct product *product;
	unsigned int rotation;
	struct size size;
};

/* Prints the nearest name and exits, if there is no such panel. */
struct named_panel panel_named(const char *named);

#endif
