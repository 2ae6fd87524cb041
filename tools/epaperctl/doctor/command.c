// SPDX-License-Identifier: GPL-2.0-only
/* The doctor command: follows a panel from config.txt to the glass, and changes nothing. */

#include <stdio.h>
#include <stdlib.h>

#include "checks.h"
#include "doctor/doctor.h"

static void diagnose_running(const struct slot *slot, const struct panel *panel)
{
	say_ok("%s: the driver runs a %s as %s", panel->device, slot->model, panel->node);
	diagnose_permission(panel);
	diagnose_holder(panel);
	if (is_it8951(panel)) {
		diagnose_it8951(slot, panel);
	} else {
		diagnose_refresh(slot, panel);
		diagnose_power_pin(slot);
	}
	diagnose_hold(panel);
	diagnose_console(panel);
	diagnose_saved(panel);
}

static void diagnose_slot(const struct slot *slot)
{
	bool has_chip_select = diagnose_chip_selects(slot);
	struct panel panel;

	diagnose_line(slot);
	if (panel_at(&panel, slot->name))
		diagnose_running(slot, &panel);
	else if (has_chip_select && !diagnose_loan(slot))
		diagnose_unbound(slot);
}

int run_doctor(const char *wanted)
{
	struct slot_list list = slots_find();

	diagnose_config();
	if (list.count) {
		if (!wanted) {
			diagnose_lost_lines(&list);
			diagnose_stray_saved(&list);
		}
		list = slots_named(list, wanted);
	} else {
		diagnose_missing_overlay();
	}

	diagnose_module(list.count);
	for (size_t i = 0; i < list.count; i++)
		diagnose_slot(&list.slots[i]);
	if (!wanted || !list.count)
		diagnose_inky(&list);

	if (said_a_problem())
		return EXIT_FAILURE;
	puts("No problem found. If `epaperctl test` leaves the glass blank, check the name,\n"
	     "cable and switches, and try the vendor's demo with `epaper-run --direct`.");
	return EXIT_SUCCESS;
}
