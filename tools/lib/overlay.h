/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_OVERLAY_H
#define LIB_OVERLAY_H

#include "lib/config_txt.h"
#include "lib/products.h"

enum parameter_kind {
	/* A switch adds its property, or else removes it. */
	PARAMETER_ADDS, PARAMETER_REMOVES,
	PARAMETER_NUMBER, PARAMETER_PIN, PARAMETER_TEXT,
};

/**
 * struct parameter - one of our overlay's
 * @name: NULL at the end of the table
 * @kind: of its value
 * @property: what it sets in the panel's node, or NULL
 * @has_default: the panel's name sets that property too, if it has a use for it
 * @choices: the only values that it takes, with blanks between them, or NULL
 */
struct parameter {
	const char *name;
	enum parameter_kind kind;
	const char *property;
	bool has_default;
	const char *choices;
};

extern const struct parameter overlay_parameters[];

const struct parameter *parameter_named(const char *name);

/* These take a line that loads an overlay; those that are named after a panel, ours. */
#define for_each_panel(line, lines) for_each_overlay(line, lines, "epaper")
const char *overlay_value(const struct config_line *line, const char *name);
long long overlay_number(const struct config_line *line, const char *name, int otherwise);
const char *overlay_title(const struct config_line *line);
bool overlay_mentions(const struct config_line *line, const char *text);
const struct product *panel_product(const struct config_line *line);
const char *panel_address(const struct config_line *line);

#endif
