// SPDX-License-Identifier: GPL-2.0-only
/* Reads the live device tree. */

#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "lib/text.h"
#include "tree.h"

bool tree_has(const char *node, const char *property)
{
	return !access(format("%s/%s", node, property), F_OK);
}

/* Returns how many cells were read, or -1 if the property is absent. */
int tree_cells(const char *node, const char *property, uint32_t *cells, size_t count)
{
	size_t size;
	const uint32_t *all = (void *)read_file(format("%s/%s", node, property), &size);

	if (!all)
		return -1;
	for (size_t i = 0; i < count && i < size / sizeof(*all); i++)
		cells[i] = be32toh(all[i]);
	return MIN(count, size / sizeof(*all));
}

/* Only for controllers that take a pin and flags, as nearly all do. */
struct tree_lines tree_lines(const char *node, const char *role)
{
	struct tree_lines lines = {};
	uint32_t cells[3 * ARRAY_SIZE(lines.gpios) + 1];
	int count = tree_cells(node, format("%s-gpios", role), cells, ARRAY_SIZE(cells));

	for (uint32_t *cell = cells; count % 3 == 0 && cell < cells + count; cell += 3)
		lines.gpios[lines.count++] = (struct tree_gpio){ cell[0], cell[1], cell[2] & 1 };
	return lines;
}

bool tree_first_pin_is(const char *node, const char *role, uint32_t pin)
{
	struct tree_lines lines = tree_lines(node, role);

	return lines.count && lines.gpios[0].pin == pin;
}

char *tree_list_pins(const struct tree_lines *lines, const char *separator)
{
	char *list = "";

	for (size_t i = 0; i < lines->count; i++)
		list = format("%s%s%u", list, i ? separator : "", lines->gpios[i].pin);
	return list;
}

/* Whether the device in this sysfs folder was made from @node. */
bool tree_node_of(const char *device_folder, const char *node)
{
	return !strcmp(realpath(format("%s/of_node", device_folder), NULL) ?: "", node);
}
