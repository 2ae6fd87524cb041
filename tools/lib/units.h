/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_UNITS_H
#define LIB_UNITS_H

#include <stdbool.h>

/* A unit multiplies the number before it by @value. Any other term stands for @value. */
struct term {
	const char *name;
	double value;
	bool unit;
};

#define UNIT(name, factor)	{ name, factor, true }

/* In seconds. Like every list of terms, it ends with an empty one. */
extern const struct term time_terms[];

bool quantity_in(const char *typed, const struct term *terms, double *quantity);

#endif
