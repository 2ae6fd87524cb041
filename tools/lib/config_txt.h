/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CONFIG_TXT_H
#define LIB_CONFIG_TXT_H

#include <string.h>

#include "lib/pi_models.h"

/* The firmware ignores the rest of a line. */
#define CONFIG_COLUMNS	98

#define BLOCK_BEGIN	"# BEGIN epaper-setup"
#define BLOCK_END	"# END epaper-setup"

/**
 * struct config_file - config.txt, or a file that it includes
 * @folder: the top of its boot partition
 * @path: of the file
 * @mark: its byte order mark, or ""
 * @lines: each with its end, and then NULL, with room for one more. An edit may put any number of
 *         lines in the place of one, so that the others keep their numbers on the disk.
 * @error: the errno if it could not be read, or 0
 * @damage: why it is not plain text and, on a second line, how to mend that; or NULL
 */
struct config_file {
	const char *folder, *path, *mark;
	const char **lines;
	int error;
	const char *damage;
};

/**
 * struct config_line - a line as the firmware understands it
 * @next: in the order in which the firmware reads them
 * @file: where it stands
 * @number: from 1
 * @place: both of those in words
 * @text: without the blanks around it
 * @filters: those that it stands under, as in "[pi4][tryboot]"; empty under [all]
 * @applies: whether they hold
 * @is_ours: it is the first in epaper-setup's block to load our overlay
 * @overlay: the name that a dtoverlay line gives, or NULL
 * @parameters: those of a dtoverlay or dtparam line, with commas between them, or NULL
 * @all_parameters: for a dtoverlay line, with those of the dtparam lines in its scope
 * @scope: how many dtoverlay lines have applied, up to and with this one
 */
struct config_line {
	struct config_line *next;
	const struct config_file *file;
	int number;
	const char *place, *text, *filters;
	bool applies, is_ours;
	const char *overlay, *parameters;
	char *all_parameters;
	int scope;
};

/* One way in which a Pi may start: its model, and the other filters that hold, such as a serial. */
struct boot {
	struct boot *next;
	const struct pi_model *model;
	const char *filters;
	const struct config_line *lines;
};

const char *boot_folder(const char *only);
struct config_file *config_load(const char *folder, const char *name);
const struct config_file *config_of_this_pi(void);
const struct config_line *config_lines(const struct config_file *config);
const struct boot *config_boots(const struct config_file *config, const struct pi_model *model);

#define for_each_line(pos, lines) \
	for (const struct config_line *pos = (lines); pos; pos = pos->next)

/* Those that apply and load an overlay whose name fits @pattern. */
#define for_each_overlay(pos, lines, pattern) \
	for (const struct config_line *pos = next_overlay(lines, pattern); pos; \
	     pos = next_overlay(pos->next, pattern))

const struct config_line *next_overlay(const struct config_line *line, const char *pattern);
const struct config_line *last_to_set(const struct config_line *lines, const char *name);
const char *parameter_name(const char *item);
const char *value_in(const char *parameters, const char *name);

#define NOT_A_NUMBER	(-1LL)
long long config_number(const char *value);
bool is_on(const char *value);

#endif
