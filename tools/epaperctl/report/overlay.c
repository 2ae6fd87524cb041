// SPDX-License-Identifier: GPL-2.0-only
/* What config.txt asks for, and the wiring that the kernel was given. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor/boot.h"
#include "doctor/slot.h"
#include "doctor/tree.h"
#include "facts.h"
#include "lib/text.h"

static bool starts(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* A filter can be a serial number, or a monitor's name. */
static const char *without_identity(const char *filters)
{
	const char *identity = strcasestr(filters, "[0x") ?: strcasestr(filters, "[EDID");

	if (identity)
		return format("%.*s[...]", (int)(identity - filters), filters);
	return filters[0] ? filters : "[all]";
}

static void print_config(void)
{
	bool in_our_overlay = false;

	if (access(boot_config(), R_OK))
		printf("missing: %s: %s\n", boot_config(), strerror(errno));
	for (const struct boot_line *line = boot_lines(); line; line = line->next) {
		if (line->overlay)
			in_our_overlay = boot_loads(line, "epaper");
		if (in_our_overlay || starts(line->overlay ?: line->parameters, "spi"))
			printf("%s:%u: %s %s\n", line->file, line->number,
			       without_identity(line->filters), line->text);
	}
}

static void print_wiring(const struct slot *slot)
{
	static const char * const roles[] = { TREE_ROLES, "enable" };
	static const char * const numbers[] = { "spi-max-frequency", "reset-assert-us", "rotation",
						"vcom-level" };
	uint32_t value;

	printf("%s: panel=%s", slot->name, slot->model);
	for (size_t i = 0; i < ARRAY_SIZE(roles); i++) {
		struct tree_lines lines = tree_lines(slot->node, roles[i]);

		if (lines.count)
			printf(" %s=%s", roles[i], tree_list_pins(&lines, ","));
	}
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (tree_cells(slot->node, numbers[i], &value, 1) == 1)
			printf(" %s=%d", numbers[i], (int32_t)value);
	putchar('\n');
}

void print_overlay(const char *wanted)
{
	struct slot_list list = slots_find();

	print_config();
	for (size_t i = 0; i < list.count; i++)
		print_wiring(&list.slots[i]);
}
