// SPDX-License-Identifier: GPL-2.0-only
/* Finds the panels in the live device tree. */

#include <dirent.h>
#include <err.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "lib/products.h"
#include "lib/text.h"
#include "panel/panel.h"
#include "tree.h"

#define OVERLAY_NODE	"epaper@"
#define SPI_BUSES	"/sys/class/spi_master/spi"

static int bus_of(const char *controller)
{
	glob_t buses;

	if (!glob(SPI_BUSES "*", 0, NULL, &buses))
		for (size_t i = 0; i < buses.gl_pathc; i++)
			if (tree_node_of(buses.gl_pathv[i], controller))
				return atoi(buses.gl_pathv[i] + strlen(SPI_BUSES));
	return -1;
}

/* A newer overlay may have a panel that we do not know. */
static const char *model_of(const char *node)
{
	char compatible[VALUE_SIZE];

	read_line(format("%s/compatible", node), compatible);
	for_each_product(product)
		if (!strcmp(product->compatible, compatible))
			return product->name;
	return substitute(compatible, "[^,]*,?(.*)", "%s");
}

static void add_slot(struct slot_list *list, const char *node)
{
	struct slot slot = { .node = format("%s", node) };
	uint32_t chip_select = 0;

	for (size_t i = 0; i < list->count; i++)
		if (!strcmp(list->slots[i].node, node))
			return;

	tree_cells(node, "reg", &chip_select, 1);
	slot.bus = bus_of(dirname(format("%s", node)));
	slot.name = slot.bus < 0 ? slot.node + strlen(TREE) :
				   format("spi%d.%u", slot.bus, chip_select);
	slot.model = model_of(node);

	list->slots = reallocarray(list->slots, list->count + 1, sizeof(*list->slots));
	if (!list->slots)
		err(EXIT_FAILURE, "cannot read the device tree");
	list->slots[list->count++] = slot;
}

static void add_overlay_nodes(struct slot_list *list, const char *parent)
{
	DIR *folder = opendir(parent);
	const struct dirent *entry;

	if (!folder)
		return;
	while ((entry = readdir(folder))) {
		char *node;

		if (entry->d_type != DT_DIR || entry->d_name[0] == '.')
			continue;
		node = format("%s/%s", parent, entry->d_name);
		if (!strncmp(entry->d_name, OVERLAY_NODE, strlen(OVERLAY_NODE)))
			add_slot(list, node);
		add_overlay_nodes(list, node);
		free(node);
	}
	closedir(folder);
}

static int by_name(const void *a, const void *b)
{
	return strverscmp(((const struct slot *)a)->name, ((const struct slot *)b)->name);
}

struct slot_list slots_find(void)
{
	struct slot_list list = {};
	struct panel *panels;
	size_t count = panel_list(&panels);

	for (size_t i = 0; i < count; i++) {
		char *node = realpath(format(SPI_DEVICES "/%s/of_node", panels[i].device), NULL);

		if (node)
			add_slot(&list, node);
	}
	add_overlay_nodes(&list, TREE);

	if (list.count)
		qsort(list.slots, list.count, sizeof(*list.slots), by_name);
	return list;
}

static bool is_wanted(const struct slot *slot, const char *wanted)
{
	struct panel panel;

	return !wanted || !strcmp(wanted, slot->name) || !strcasecmp(wanted, slot->model) ||
	       (panel_at(&panel, slot->name) && panel_matches(&panel, wanted));
}

/* A copy of those that are @wanted, or of all if that is NULL. */
struct slot_list slots_named(struct slot_list list, const char *wanted)
{
	struct slot_list named = { allocate((list.count + 1) * sizeof(*list.slots)) };

	for (size_t i = 0; i < list.count; i++)
		if (is_wanted(&list.slots[i], wanted))
			named.slots[named.count++] = list.slots[i];
	if (wanted && !named.count)
		errx(EXIT_NO_PANEL, "the device tree has no panel '%s'", wanted);
	return named;
}
