// SPDX-License-Identifier: GPL-2.0-only
/* The doctor command: follows a panel from config.txt to the glass, and changes nothing. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"

static unsigned int problems;

static void report(const char *label, const char *template, va_list arguments)
{
	printf("%-9s", label);
	vprintf(template, arguments);
	putchar('\n');
}

void report_ok(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	report("ok:", template, arguments);
	va_end(arguments);
}

void report_note(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	report("note:", template, arguments);
	va_end(arguments);
}

void report_problem(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	report("problem:", template, arguments);
	va_end(arguments);
	problems++;
}

void report_fix(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	report("  fix:", template, arguments);
	va_end(arguments);
}

static bool is_wanted(const struct slot *slot, const char *wanted)
{
	struct panel panel;

	return !wanted || !strcmp(wanted, slot->name) || !strcasecmp(wanted, slot->model) ||
	       (panel_at(&panel, slot->name) && panel_matches(&panel, wanted));
}

static void diagnose_slot(const struct slot *slot)
{
	bool has_chip_select = diagnose_chip_selects(slot);
	struct panel panel;

	if (panel_at(&panel, slot->name))
		diagnose_running(slot, &panel);
	else if (has_chip_select)
		diagnose_unbound(slot);
}

int command_doctor(const struct options *options, char **operands)
{
	struct slot *slots;
	size_t count = tree_slots(&slots), examined = 0;

	if (!count) {
		diagnose_missing_overlay();
		diagnose_spi0_0cs();
	}
	for (size_t i = 0; i < count; i++)
		if (is_wanted(&slots[i], options->panel))
			slots[examined++] = slots[i];
	if (count && !examined)
		errx(EXIT_NO_PANEL, "the device tree has no panel '%s'", options->panel);

	diagnose_module(count);
	for (size_t i = 0; i < examined; i++)
		diagnose_slot(&slots[i]);
	if (!options->panel || !count)
		diagnose_inky(slots, count);

	if (problems)
		return EXIT_FAILURE;
	puts("No problem found. If `epaperctl test` leaves the glass blank, check the\n"
	     "panel's name against its label, the ribbon cable and the HAT's switches.");
	return EXIT_SUCCESS;
}
