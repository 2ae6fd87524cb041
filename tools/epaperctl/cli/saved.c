// SPDX-License-Identifier: GPL-2.0-only
/* The save and restore commands: settings that last over a reboot. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/input.h"
#include "base/system.h"
#include "cli/commands.h"
#include "lib/output.h"
#include "lib/text.h"
#include "panel/saved.h"

#define HEADING	"# For `epaperctl restore`. A setting with no line keeps its default."

/*
 * What is to be saved of a setting, or "". A default is saved only if @old, from the file, has
 * it too. Values are lists of words, so that ink_colors goes ink by ink.
 */
static const char *choice_of(const struct panel *panel, const char *key, const char *old)
{
	const char *usual = setting_default(panel, key);
	char value[VALUE_SIZE];

	if (!usual)
		errx(EXIT_FAILURE, "the running driver is older than epaperctl; reboot, then save");
	panel_read(panel, "settings", key, value);
	/* The driver shows the inks of the present waveform only. */
	return words_without(setting_changed(key, old, value), words_without(usual, old));
}

/* What takes the place of @line, with its line end. */
static const char *updated(const struct panel *panel, const struct saved_file *file,
			   const struct saved_line *line)
{
	const char *comment = line->comment + strspn(line->comment, " \t"), *value = "";

	/* Lines that were never applied were not set back either. */
	if (file->fault && (line->key || line->is_garbled))
		return format("# %s\n", line->text);
	if (line->key && !strcmp(line->key, "version"))
		return format("version = %d%s\n", SAVED_VERSION, line->comment);
	if (!line->key || !setting_default(panel, line->key))
		return format("%s\n", line->text);

	if (line == saved_find(file, line->key))
		value = choice_of(panel, line->key, line->value ?: "");
	if (!*value)
		return *comment ? format("%s\n", comment) : "";
	if (!strcmp(value, setting_meant(panel, line->key, line->typed)))
		return format("%s\n", line->text);
	return format("%s = %s%s\n", line->key, value, line->comment);
}

static bool lacks(const struct saved_file *file, const char *key)
{
	return file->fault || !saved_find(file, key);
}

/* Edits @file, so that its comments, its order and its spelling stay. */
static char *describe(const struct panel *panel, const struct saved_file *file)
{
	char name[VALUE_SIZE], *text = format("%s", file->lines ? "" : HEADING "\n");

	panel_read(panel, "status", "panel", name);
	if (lacks(file, "version"))
		append(&text, format("version = %d\n", SAVED_VERSION));
	if (lacks(file, "panel"))
		append(&text, format("panel = %s\n\n", name));
	for (const struct saved_line *line = file->lines; line; line = line->next)
		append(&text, updated(panel, file, line));
	for (char **key = panel_attributes(panel, "settings"); *key; key++) {
		const char *value = choice_of(panel, *key, "");

		if (*value && lacks(file, *key))
			append(&text, format("%s = %s\n", *key, value));
	}
	return text;
}

void command_save(const struct panel *panel, const struct options *options)
{
	const char *path = options->file ?: saved_path(panel->device), *text;
	struct saved_file file = {};
	struct stat old;

	if (panel->pretended && !options->file)
		return;
	if (!matches(path, "-|/dev/(stdout|fd/.*)") && !stat(path, &old) && S_ISREG(old.st_mode))
		file = saved_parse(panel, path, input_text(path, SAVED_MAX_KIB));
	text = describe(panel, &file);
	if (!options->file && mkdir(SAVED_FOLDER, 0755) && errno != EEXIST)
		err(errno_status(), "cannot create " SAVED_FOLDER);
	write_or_exit(path, text, strlen(text));
	if (file.fault)
		warnx("%s; its lines are now comments", file.fault);
}

/* Writing a setting can cost a refresh, so one that is right is left alone. */
static bool apply(const struct panel *panel, const struct saved_file *file, const char *key)
{
	const char *wanted = saved_value(panel, file, key);
	char value[VALUE_SIZE];

	if (!panel_try_read(panel, "settings", key, value))
		return false;
	if (!wanted || !strcmp(value, wanted) || panel_try_set(panel, key, wanted))
		return true;
	if (errno_status() == EXIT_NOT_PERMITTED)
		err(EXIT_NOT_PERMITTED, "cannot set %s", key);
	return false;
}

void command_restore(const struct panel *panel, const struct options *options)
{
	const char *path = options->file ?: saved_path(panel->device);
	int status = EXIT_SUCCESS;
	struct saved_file file;

	if (!options->file && access(path, F_OK) && errno == ENOENT)
		return;
	file = saved_parse(panel, path, input_text(path, SAVED_MAX_KIB));
	if (file.fault)
		errx(EXIT_BAD_INPUT, "%s", file.fault);

	for (char **key = panel_attributes(panel, "settings"); *key; key++) {
		const struct saved_line *line = saved_find(&file, *key);
		bool resets = line ? !line->value : !file.is_version1;

		if (resets && !apply(panel, &file, *key))
			err(errno_status(), "cannot set %s to its default", *key);
	}
	for (const struct saved_line *line = file.lines; line; line = line->next) {
		if (line->remark)
			warnx("%s:%u: %s", path, line->number, line->remark);
		if (!line->value || apply(panel, &file, line->key))
			continue;
		warnx("%s:%u: %s", path, line->number,
		      setting_refusal(panel, line->key, line->typed, errno));
		status = EXIT_BAD_INPUT;
	}
	if (status)
		exit(status);
}
