// SPDX-License-Identifier: GPL-2.0-only
/* What config.txt asks for, and the wiring that the kernel was given. */

#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor/boot.h"
#include "doctor/slot.h"
#include "doctor/tree.h"
#include "facts.h"

#define MAX_INCLUDE_DEPTH	3

static bool starts(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* A filter can be a serial number, or a monitor's name. */
static const char *without_identity(const char *filter)
{
	return starts(filter, "[0x") || starts(filter, "[EDID") ? "[...]" : filter;
}

static void print_config(const char *path, int depth)
{
	FILE *config = fopen(path, "re");
	const char *filter = "[all]";
	bool in_our_overlay = false;
	char *line = NULL;
	size_t capacity;

	if (!config) {
		printf("missing: %s: %s\n", path, strerror(errno));
		return;
	}
	for (unsigned int number = 1; getline(&line, &capacity, config) > 0; number++) {
		char *text = line + strspn(line, " \t");

		text[strcspn(text, "\r\n")] = '\0';
		if (text[0] == '[')
			filter = format("%s", without_identity(text));
		if (starts(text, "dtoverlay="))
			in_our_overlay = starts(text, "dtoverlay=epaper");
		if (starts(text, "dtoverlay=epaper") || starts(text, "dtoverlay=spi") ||
		    starts(text, "dtparam=spi") || (in_our_overlay && starts(text, "dtparam=")))
			printf("%s:%u: %s %s\n", path, number, filter, text);
		if (starts(text, "include ") && depth < MAX_INCLUDE_DEPTH)
			print_config(format("%s/%s", dirname(format("%s", boot_config())),
					    text + strlen("include ")), depth + 1);
	}
	free(line);
	fclose(config);
}

static void print_wiring(const struct slot *slot)
{
	static const char * const roles[] = { TREE_ROLES };
	static const char * const numbers[] = { "spi-max-frequency", "reset-assert-us", "rotation",
						"vcom-level" };
	uint32_t value;

	printf("%s: panel=%s", slot->name, slot->model);
	for (size_t i = 0; i < countof(roles); i++) {
		struct tree_lines lines = tree_lines(slot->node, roles[i]);

		if (lines.count)
			printf(" %s=%s", roles[i], tree_list_pins(&lines, ","));
	}
	for (size_t i = 0; i < countof(numbers); i++)
		if (tree_cells(slot->node, numbers[i], &value, 1) == 1)
			printf(" %s=%d", numbers[i], (int32_t)value);
	putchar('\n');
}

void print_overlay(const struct options *options)
{
	struct slot_list list = slots_find();

	print_config(boot_config(), 0);
	for (size_t i = 0; i < list.count; i++)
		print_wiring(&list.slots[i]);
	printf("GPIO 18: %s\n", tree_has_power_hog() ? "held high" : "not held");
}
