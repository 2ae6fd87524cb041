// SPDX-License-Identifier: GPL-2.0-only
/* The save and restore commands: settings that last over a reboot. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/system.h"
#include "cli/commands.h"
#include "cli/saved_file.h"
#include "lib/text.h"

#define FOLDER	"/etc/epaper"

static const char *path_of(const struct options *options, const struct panel *panel)
{
	return options->file ?: format(FOLDER "/%s.conf", panel->device);
}

static char *describe(const struct panel *panel)
{
	char value[VALUE_SIZE], *text;

	panel_read(panel, "status", "panel", value);
	text = format("# For `epaperctl restore`. Delete a setting's line to keep its default.\n"
		      "version = " SAVED_VERSION "\npanel = %s\n\n", value);
	for (char **name = panel_attributes(panel, "settings"); *name; name++) {
		panel_read(panel, "settings", *name, value);
		text = format("%s%s = %s\n", text, *name, value);
	}
	return text;
}

void command_save(const struct panel *panel, const struct options *options)
{
	const char *path = path_of(options, panel), *text = describe(panel);

	if (!options->file && mkdir(FOLDER, 0755) && errno != EEXIST)
		err(errno_status(), "cannot create " FOLDER);
	write_or_exit(path, text, strlen(text));
}

/* Writing a setting can cost a refresh, so one that is right is left alone. */
static bool apply(const struct panel *panel, const struct saved_setting *setting)
{
	const char *wanted = setting_value(setting->key, setting->value);
	char value[VALUE_SIZE];

	if (!panel_try_read(panel, "settings", setting->key, value))
		return false;
	return !strcmp(value, wanted) || panel_try_set(panel, setting->key, wanted);
}

/* Files of version 1 can hold two values that the driver does not take. */
static void migrate(const struct panel *panel, const char *path, struct saved_setting *setting)
{
	char choices[VALUE_SIZE], *end;
	long value = strtol(setting_value(setting->key, setting->value), &end, 10), least;

	if (*end || value <= 0 || !panel_try_read(panel, "choices", setting->key, choices))
		return;
	if (!strcmp(setting->key, "max_interval") && sscanf(choices, "0 %ld..", &least) == 1 &&
	    value < least) {
		setting->value = format("%ld", least);
		warnx("%s:%u: max_interval is raised from %ld s to its least, %ld s", path,
		      setting->line, value, least);
	} else if (!strcmp(setting->key, "partial") && !strcmp(choices, "0")) {
		setting->value = "0";
		warnx("%s:%u: partial stays off, as this panel has no partial refresh", path,
		      setting->line);
	}
}

void command_restore(const struct panel *panel, const struct options *options)
{
	const char *path = path_of(options, panel);
	int status = EXIT_SUCCESS;
	struct saved_file file;
	char name[VALUE_SIZE];

	if (!options->file && access(path, F_OK) && errno == ENOENT)
		return;

	file = saved_parse(path);
	panel_read(panel, "status", "panel", name);
	if (!panel_name_is(name, file.panel))
		errx(EXIT_BAD_INPUT, "%s: not applied: it is for a %s, and %s is a %s", path,
		     file.panel, panel->device, name);

	/* The first pass is silent, because one setting can decide which values another takes. */
	for (size_t i = 0; i < file.count; i++) {
		file.settings[i].key = setting_key(panel, file.settings[i].key);
		migrate(panel, path, &file.settings[i]);
		apply(panel, &file.settings[i]);
	}
	for (struct saved_setting *setting = file.settings; file.count--; setting++) {
		if (apply(panel, setting))
			continue;
		if (errno_status() == EXIT_NOT_PERMITTED)
			err(EXIT_NOT_PERMITTED, "cannot set %s", setting->key);
		warnx("%s:%u: %s", path, setting->line,
		      setting_refusal(panel, setting->key, setting->value, errno));
		status = EXIT_BAD_INPUT;
	}
	if (status)
		exit(status);
}
