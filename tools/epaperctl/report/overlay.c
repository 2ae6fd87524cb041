// SPDX-License-Identifier: GPL-2.0-only
/* What config.txt asks for, and the wiring that the kernel was given. */

#include "doctor/tree.h"
#include "facts.h"
#include "lib/config_txt.h"
#include "lib/text.h"

static void print_config(void)
{
	const struct config_file *config = config_of_this_pi();
	bool in_our_overlay = false;

	if (config->error)
		printf("missing: %s: %s\n", config->path, strerror(config->error));
	for_each_line(line, config_lines(config)) {
		/* A filter can be a serial number, or a monitor's name. */
		const char *filters = substitute(line->filters, "\\[(0x|edid)[^]]*]", "[...]");
		const char *subject = line->overlay ?: line->parameters;

		if (line->overlay)
			in_our_overlay = !strcmp(line->overlay, "epaper");
		if (line->parameters && (in_our_overlay || after(subject, "spi")))
			printf("%s:%d: %s %s\n", line->file->path, line->number,
			       *filters ? filters : "[all]", line->text);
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
