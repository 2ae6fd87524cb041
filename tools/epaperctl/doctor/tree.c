// SPDX-License-Identifier: GPL-2.0-only
/* What the live device tree says about panels. */

#include <endian.h>
#include <err.h>
#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

#define TREE		"/sys/firmware/devicetree/base"
#define OVERLAY_NODE	"epaper@"
#define SPI_BUSES	"/sys/class/spi_master/spi"
#define OPEN_FOLDERS	16

/* nftw() takes no context. */
static struct slot *found;
static size_t found_count;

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

static int bus_of(const char *controller)
{
	glob_t buses;

	if (!glob(SPI_BUSES "*", 0, NULL, &buses))
		for (size_t i = 0; i < buses.gl_pathc; i++)
			if (tree_node_of(buses.gl_pathv[i], controller))
				return atoi(buses.gl_pathv[i] + strlen(SPI_BUSES));
	return -1;
}

/* Only Waveshare's panels have their vendor in their name. */
static const char *model_of(const char *node)
{
	char vendor[VALUE_SIZE], *model = vendor;

	read_line(format("%s/compatible", node), vendor);
	strsep(&model, ",");
	return format("%s%s", strcmp(vendor, "waveshare") ? "" : "waveshare-", model ?: "");
}

static void add_slot(const char *node)
{
	struct slot slot = { .node = format("%s", node) };

	for (size_t i = 0; i < found_count; i++)
		if (!strcmp(found[i].node, node))
			return;

	tree_cells(node, "reg", &slot.chip_select, 1);
	slot.controller = dirname(format("%s", node));
	slot.bus = bus_of(slot.controller);
	slot.name = slot.bus < 0 ? slot.node + strlen(TREE) :
				   format("spi%d.%u", slot.bus, slot.chip_select);
	slot.model = model_of(node);

	found = reallocarray(found, found_count + 1, sizeof(*found));
	if (!found)
		err(EXIT_FAILURE, "cannot read the device tree");
	found[found_count++] = slot;
}

static int visit(const char *path, const struct stat *status, int kind, struct FTW *place)
{
	if (kind == FTW_D && !strncmp(path + place->base, OVERLAY_NODE, strlen(OVERLAY_NODE)))
		add_slot(path);
	return 0;
}

static int by_name(const void *a, const void *b)
{
	return strverscmp(((const struct slot *)a)->name, ((const struct slot *)b)->name);
}

/* The overlay's nodes, and any others that the driver runs. */
size_t tree_slots(struct slot **slots)
{
	struct panel *panels;
	size_t count = panel_list(&panels);

	for (size_t i = 0; i < count; i++) {
		char *node = realpath(format(SPI_DEVICES "/%s/of_node", panels[i].device), NULL);

		if (node)
			add_slot(node);
	}
	nftw(TREE, visit, OPEN_FOLDERS, FTW_PHYS);

	if (found_count)
		qsort(found, found_count, sizeof(*found), by_name);
	*slots = found;
	return found_count;
}
