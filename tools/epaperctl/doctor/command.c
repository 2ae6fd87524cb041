// SPDX-License-Identifier: GPL-2.0-only
/*
 * The doctor command: follows a panel from config.txt to the glass, and changes nothing.
 *
 * It runs the check_*.c, none of which calls another. They read the system through
 * boot.c, slot.c, tree.c, gpio.c and inky_eeprom.c, and print through report.c.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/system.h"
#include "check_access.h"
#include "check_chip_select.h"
#include "check_inky.h"
#include "check_it8951.h"
#include "check_line.h"
#include "check_module.h"
#include "check_overlay.h"
#include "check_power.h"
#include "check_refresh.h"
#include "check_unbound.h"
#include "doctor/doctor.h"
#include "panel/panel.h"
#include "report.h"
#include "slot.h"

static bool is_wanted(const struct slot *slot, const char *wanted)
{
	struct panel panel;

	return !wanted || !strcmp(wanted, slot->name) || !strcasecmp(wanted, slot->model) ||
	       (panel_at(&panel, slot->name) && panel_matches(&panel, wanted));
}

static void keep_wanted(struct slot_list *list, const char *wanted)
{
	size_t kept = 0;

	for (size_t i = 0; i < list->count; i++)
		if (is_wanted(&list->slots[i], wanted))
			list->slots[kept++] = list->slots[i];
	if (!kept)
		errx(EXIT_NO_PANEL, "the device tree has no panel '%s'", wanted);
	list->count = kept;
}

static void diagnose_running(struct report *report, const struct slot *slot,
			     const struct panel *panel)
{
	report_ok(report, "%s: the driver runs a %s as %s", panel->device, slot->model,
		  panel->node);
	diagnose_permission(report, panel);
	diagnose_holder(report, panel);
	if (is_it8951(panel)) {
		diagnose_it8951(report, slot, panel);
	} else {
		diagnose_refresh(report, slot, panel);
		diagnose_power_pin(report, slot);
	}
	diagnose_hold(report, panel);
}

static void diagnose_slot(struct report *report, const struct slot *slot)
{
	bool has_chip_select = diagnose_chip_selects(report, slot);
	struct panel panel;

	diagnose_line(report, slot);
	if (panel_at(&panel, slot->name))
		diagnose_running(report, slot, &panel);
	else if (has_chip_select)
		diagnose_unbound(report, slot);
}

int run_doctor(const char *wanted)
{
	struct slot_list list = slots_find();
	struct report report = {};

	if (list.count) {
		if (!wanted)
			diagnose_lost_lines(&report, &list);
		keep_wanted(&list, wanted);
	} else {
		diagnose_missing_overlay(&report);
		diagnose_spi0_0cs(&report);
	}

	diagnose_module(&report, list.count);
	for (size_t i = 0; i < list.count; i++)
		diagnose_slot(&report, &list.slots[i]);
	if (!wanted || !list.count)
		diagnose_inky(&report, &list);

	if (report.problems)
		return EXIT_FAILURE;
	puts("No problem found. If `epaperctl test` leaves the glass blank, check the\n"
	     "panel's name against its label, the ribbon cable and the HAT's switches.");
	return EXIT_SUCCESS;
}
