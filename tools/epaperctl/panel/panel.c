// SPDX-License-Identifier: GPL-2.0-only
/* Finding panels, and their sysfs attributes. None of this opens the DRM device. */

#include <dirent.h>
#include <endian.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/products.h"
#include "lib/text.h"
#include "panel/loan.h"
#include "panel/panel.h"
#include "panel/pretend/pretend.h"

/* The folder that has a folder by the name of the panel's device. */
const char *panel_parent(const struct panel *panel)
{
	return panel->pretended ? PRETEND_PARENT : SPI_DRIVER;
}

/* Returns whether the driver runs the SPI device of this name. */
bool panel_at(struct panel *panel, const char *device)
{
	glob_t cards;

	if (glob(format(SPI_DRIVER "/%s/drm/card*", device), 0, NULL, &cards))
		return false;
	panel->pretended = false;
	snprintf(panel->device, sizeof(panel->device), "%.31s", device);
	snprintf(panel->card, sizeof(panel->card), "%s", basename(cards.gl_pathv[0]));
	snprintf(panel->node, sizeof(panel->node), "/dev/dri/%s", basename(cards.gl_pathv[0]));
	globfree(&cards);
	return true;
}

static int is_device(const struct dirent *entry)
{
	return !strncmp(entry->d_name, "spi", strlen("spi"));
}

/* In the order of bus and chip select. */
size_t panel_list(struct panel **panels)
{
	struct dirent **entries;
	size_t found = 0;
	int count;

	*panels = pretend_find();
	if (*panels)
		return 1;
	count = scandir(SPI_DRIVER, &entries, is_device, versionsort);
	if (count <= 0)
		return 0;
	*panels = calloc(count, sizeof(**panels));
	if (!*panels)
		err(EXIT_FAILURE, "cannot list the panels");
	for (int i = 0; i < count; i++)
		found += panel_at(*panels + found, entries[i]->d_name);
	return found;
}

/* A panel file may give a panel a name that is not in the catalogue. */
bool panel_name_is(const char *name, const char *typed)
{
	const struct product *wanted = product_named(typed), *found = product_named(name);

	return !strcasecmp(name, typed) || (wanted && found && wanted->table == found->table);
}

/* @wanted is an SPI device, a panel's name, or a device node or a link to one. */
bool panel_matches(const struct panel *panel, const char *wanted)
{
	char value[VALUE_SIZE];
	struct stat node;

	if (!strcmp(wanted, panel->device) || !strcmp(wanted, panel->card))
		return true;
	if (panel_try_read(panel, "status", "panel", value) && panel_name_is(value, wanted))
		return true;
	/* A program may say where its panel is attached. */
	if (panel->pretended)
		return matches(wanted, "spi[0-9]+\\.[0-9]+|card[0-9]+|/dev/.+");
	return !stat(wanted, &node) && S_ISCHR(node.st_mode) &&
	       panel_try_read(panel, format("drm/%s", panel->card), "dev", value) &&
	       !strcmp(value, format("%u:%u", major(node.st_rdev), minor(node.st_rdev)));
}

/* Returns the first panel if @wanted is NULL. */
struct panel panel_find(const char *wanted)
{
	struct panel *panels, *found = NULL;
	size_t count = panel_list(&panels);

	if (!count || !panels[0].pretended)
		exit_if_lent(wanted, count ? panels[0].device : NULL);
	if (!count)
		errx(EXIT_NO_PANEL, NO_PANEL_FOUND);
	if (!wanted)
		return panels[0];

	for (size_t i = 0; i < count; i++) {
		if (!panel_matches(&panels[i], wanted))
			continue;
		if (found)
			errx(EXIT_USAGE, "both %s and %s are a %s; choose one by its SPI device",
			     found->device, panels[i].device, wanted);
		found = &panels[i];
	}
	if (!found)
		errx(EXIT_NO_PANEL, "there is no panel '%s'; `epaperctl list` names them", wanted);
	return *found;
}

/* The result is valid until the next call. */
static char *attribute_path(const struct panel *panel, const char *folder, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s/%s/%s", panel_parent(panel), panel->device, folder,
		 name);
	return path;
}

int panel_open_attribute(const struct panel *panel, const char *folder, const char *name, int flags)
{
	return open(attribute_path(panel, folder, name), flags | O_CLOEXEC);
}

bool panel_try_read(const struct panel *panel, const char *folder, const char *name, char *value)
{
	return read_line(attribute_path(panel, folder, name), value);
}

void panel_read(const struct panel *panel, const char *folder, const char *name, char *value)
{
	if (!panel_try_read(panel, folder, name, value))
		err(errno_status(), "cannot read the panel's %s", name);
}

/* Fails with ENOENT for an unknown @name and EINVAL for a bad @value. */
bool panel_try_write(const struct panel *panel, const char *folder, const char *name,
		     const char *value)
{
	const char *path = attribute_path(panel, folder, name);

	if (!*name || strpbrk(name, "./")) {
		errno = ENOENT;
		return false;
	}
	if (panel->pretended)
		return !access(path, W_OK) && pretend_write(folder, name, value);
	return write_line(path, value);
}

bool panel_try_set(const struct panel *panel, const char *key, const char *value)
{
	return panel_try_write(panel, strcmp(key, "refresh") ? "settings" : ".", key, value);
}

/* The names in a folder, sorted, and then NULL. */
char **panel_attributes(const struct panel *panel, const char *folder)
{
	static char *none[1];
	glob_t files;

	if (glob(attribute_path(panel, folder, "*"), 0, NULL, &files))
		return none;
	for (char **path = files.gl_pathv; *path; path++)
		*path = basename(*path);
	return files.gl_pathv;
}

/* Degrees by which the panel is mounted counter-clockwise. */
unsigned int panel_rotation(const struct panel *panel)
{
	int fd = panel_open_attribute(panel, "of_node", "rotation", O_RDONLY);
	uint32_t cell;

	if (fd < 0)
		return 0;
	if (read(fd, &cell, sizeof(cell)) != sizeof(cell))
		err(EXIT_FAILURE, "cannot read the panel's rotation");
	close(fd);
	return be32toh(cell);
}

bool panel_has_console(const struct panel *panel)
{
	return !access(attribute_path(panel, ".", "graphics"), F_OK) &&
	       !access(attribute_path(panel, "of_node", "linux,fbdev"), F_OK);
}
