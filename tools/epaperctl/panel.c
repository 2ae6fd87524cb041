// SPDX-License-Identifier: GPL-2.0-only
/* Finding a panel, and reading its sysfs attributes. */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "epaperctl.h"

/* Through sysfs, because closing a DRM device can make the console redraw it. */
void panel_find(struct panel *panel)
{
	glob_t cards;
	char *path;

	if (glob("/sys/bus/spi/drivers/epaper/*/drm/card*", 0, NULL, &cards))
		errx(EXIT_FAILURE, "no e-paper panel found; is the overlay in config.txt?");

	path = cards.gl_pathv[0];
	snprintf(panel->node, sizeof(panel->node), "/dev/dri%s", strrchr(path, '/'));
	snprintf(panel->sysfs, sizeof(panel->sysfs), "%s/device", path);
	globfree(&cards);
}

/* Returns -1 with errno set, and does not exit. */
int panel_open_attribute(const struct panel *panel, const char *folder, const char *name, int flags)
{
	char *path;
	int fd;

	if (asprintf(&path, "%s/%s/%s", panel->sysfs, folder, name) < 0)
		return -1;
	fd = open(path, flags | O_CLOEXEC);
	free(path);
	return fd;
}

void panel_read(const struct panel *panel, const char *folder, const char *name, char *value)
{
	int fd = panel_open_attribute(panel, folder, name, O_RDONLY);
	ssize_t len = fd < 0 ? -1 : read(fd, value, VALUE_SIZE - 1);

	if (len < 0)
		err(EXIT_FAILURE, "cannot read the panel's %s", name);
	value[len] = '\0';
	value[strcspn(value, "\n")] = '\0';
	close(fd);
}
