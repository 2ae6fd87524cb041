// SPDX-License-Identifier: GPL-2.0-only
/* Reads the live device tree. */

#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "epaperctl.h"
#include "tree.h"

/* Returns how many cells were read, or -1 if the property is absent. */
int tree_cells(const char *node, const char *property, uint32_t *cells, size_t count)
{
	int fd = open(format("%s/%s", node, property), O_RDONLY | O_CLOEXEC);
	ssize_t len = fd < 0 ? -1 : read(fd, cells, count * sizeof(*cells));

	if (fd >= 0)
		close(fd);
	if (len < 0)
		return -1;
	for (size_t i = 0; i < len / sizeof(*cells); i++)
		cells[i] = be32toh(cells[i]);
	return len / sizeof(*cells);
}

/* Only for controllers that take a pin and flags, as nearly all do. */
bool tree_gpio(const char *node, const char *property, struct tree_gpio *gpio)
{
	uint32_t cells[4];

	if (tree_cells(node, property, cells, countof(cells)) != 3)
		return false;
	*gpio = (struct tree_gpio){ cells[0], cells[1], cells[2] & 1 };
	return true;
}

/* Whether the device in this sysfs folder was made from @node. */
bool tree_node_of(const char *device_folder, const char *node)
{
	return !strcmp(realpath(format("%s/of_node", device_folder), NULL) ?: "", node);
}

bool tree_has_power_hog(void)
{
	char status[VALUE_SIZE];
	glob_t hogs;

	if (glob("/sys/bus/gpio/devices/*/of_node/" POWER_HOG, 0, NULL, &hogs))
		return false;
	read_line(format("%s/status", hogs.gl_pathv[0]), status);
	return strcmp(status, "disabled");
}
