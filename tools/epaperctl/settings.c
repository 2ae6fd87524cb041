// SPDX-License-Identifier: GPL-2.0-only
/* The set and status commands: a front for sysfs. */

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "epaperctl.h"

void set_setting(const struct panel *panel, const char *key, const char *value)
{
	const char *folder = strcmp(key, "refresh") ? "settings" : ".";
	int fd = -1;

	errno = ENOENT;
	if (!strpbrk(key, "./"))
		fd = panel_open_attribute(panel, folder, key, O_WRONLY);
	if (fd < 0 && errno == ENOENT)
		errx(EXIT_USAGE, "there is no setting '%s'; `epaperctl status` lists them", key);
	if (fd < 0)
		err(EXIT_FAILURE, "cannot set %s", key);

	/* With the newline, an empty value reaches the driver too. */
	if (dprintf(fd, "%s\n", value) < 0)
		err(errno == EINVAL ? EXIT_USAGE : EXIT_FAILURE, "cannot set %s to '%s'", key, value);
	close(fd);
}

static int is_attribute(const struct dirent *entry)
{
	return entry->d_type == DT_REG;
}

static void print_folder(const struct panel *panel, const char *folder)
{
	int fd = panel_open_attribute(panel, folder, ".", O_DIRECTORY);
	struct dirent **entries;
	int count = scandirat(fd, ".", &entries, is_attribute, alphasort);

	if (count < 0)
		err(EXIT_FAILURE, "cannot list the panel's %s", folder);
	for (int i = 0; i < count; i++) {
		char value[VALUE_SIZE];

		panel_read(panel, folder, entries[i]->d_name, value);
		printf("%s: %s\n", entries[i]->d_name, value);
		free(entries[i]);
	}
	free(entries);
	close(fd);
}

void print_status(const struct panel *panel)
{
	print_folder(panel, "status");
	print_folder(panel, "settings");
}
