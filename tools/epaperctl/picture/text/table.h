/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TABLE_H
#define TABLE_H

#include <stdbool.h>

#include <pango/pango.h>

struct table;

/**
 * struct table_shape - how to lay a table out
 * @widest_gap: wider gaps between its columns are narrowed to this many spaces
 * @whole: lines of up to this many columns count as rows, even if they line up with nothing
 * @ragged: the rows that are longer than most may wrap, and so count as other lines
 * @with_prose: the other lines are included
 */
struct table_shape {
	int widest_gap;
	int whole;
	bool ragged;
	bool with_prose;
};

struct table *table_find(const char *text);
char *table_text(const struct table *table, struct table_shape shape, PangoAttrList *attributes);

#endif
