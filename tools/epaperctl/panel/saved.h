/* SPDX-License-Identifier: GPL-2.0-only */
/* The file of saved settings, which people may have edited or written. */
#ifndef PANEL_SAVED_H
#define PANEL_SAVED_H

#include "panel/panel.h"

#define SAVED_FOLDER	"/etc/epaper"
#define SAVED_VERSION	2
#define SAVED_MAX_KIB	64

/**
 * struct saved_line - one line of the file
 * @next: the line below
 * @number: from 1
 * @text: as it stands
 * @comment: the end of @text, with the blanks before its #, or ""
 * @key: as the driver spells it, if it has such a setting; NULL unless this is KEY = VALUE
 * @typed: the value as it stands
 * @value: as the driver takes it; NULL if the line chooses no setting
 * @remark: why @value is not what the line says, or NULL
 * @is_garbled: it is neither KEY = VALUE nor blank
 */
struct saved_line {
	struct saved_line *next;
	unsigned int number;
	const char *text, *comment;
	const char *key, *typed, *value, *remark;
	bool is_garbled;
};

/**
 * struct saved_file - the file as it bears on one panel
 * @lines: the first
 * @fault: why none of it is applied, or NULL
 * @is_version1: then a setting with no line is left alone
 */
struct saved_file {
	struct saved_line *lines;
	const char *fault;
	bool is_version1;
};

/* saved_file.c */
const char *saved_path(const char *device);
struct saved_file saved_parse(const struct panel *panel, const char *path, const char *text);
struct saved_line *saved_find(const struct saved_file *file, const char *key);
const char *saved_value(const struct panel *panel, const struct saved_file *file, const char *key);

/* saved_version1.c */
void saved_migrate(const struct panel *panel, const struct saved_file *file);

#endif
