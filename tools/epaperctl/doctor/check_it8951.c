// SPDX-License-Identifier: GPL-2.0-only
/* A running IT8951 board: it has HRDY for BUSY and a supply of its own, and names its glass. */

#include <string.h>

#include "boot.h"
#include "check_it8951.h"
#include "lib/text.h"
#include "panel/panel.h"
#include "tree.h"

/* In the driver's error, what comes before the panels that fit the board. */
#define RIGHT_NAME	", which is "

bool is_it8951(const struct panel *panel)
{
	char controller[VALUE_SIZE];

	return panel_try_read(panel, "status", "controller", controller) &&
	       !strcmp(controller, "it8951");
}

static void diagnose_vcom(struct report *report, const struct slot *slot)
{
	uint32_t millivolts;

	if (tree_cells(slot->node, "vcom-level", &millivolts, 1) == 1)
		return;
	report_note(report, "%s: no VCOM was given, so the board keeps its own, which may not suit",
		    slot->name);
	report_fix(report,
		   "add the voltage on the panel's cable to the overlay's line: vcom=1530 for -1.53 V");
}

static void fix_name(struct report *report, const char *names)
{
	if (strcmp(names, "no known panel"))
		report_fix(report, "change panel= in %s to %s, and reboot", boot_config(), names);
	else
		report_fix(report,
			   "try a lower speed=; if that changes nothing, epaper lacks this panel");
}

static void diagnose_failure(struct report *report, const struct slot *slot,
			     const struct panel *panel)
{
	struct tree_lines ready = tree_lines(slot->node, "busy");
	char error[VALUE_SIZE], state[VALUE_SIZE], busy[VALUE_SIZE];
	const char *names;

	panel_read(panel, "status", "state", state);
	panel_read(panel, "status", "error", error);
	names = strstr(error, RIGHT_NAME);
	if (ready.count && !ready.gpios[0].active_low) {
		report_problem(report, "%s: busy-gpios has the wrong polarity for HRDY",
			       slot->name);
		report_fix(report, "make it active low in the device tree");
	} else if (names) {
		report_problem(report, "%s: %s", slot->name, error);
		fix_name(report, names + strlen(RIGHT_NAME));
	} else if (error[0]) {
		report_problem(report, "%s: the last refresh failed: %s", slot->name, error);
		report_fix(report,
			   "check the 5 V supply, the switch at SPI, MISO, and HRDY on GPIO %s",
			   tree_list_pins(&ready, ", "));
	} else if (!strcmp(state, "idle") &&
		   panel_try_read(panel, "status", "busy", busy) && !strcmp(busy, "1")) {
		report_note(report,
			    "%s: HRDY is low, as on a board that is starting or has no 5 V; `epaperctl test` tells",
			    slot->name);
	}
}

void diagnose_it8951(struct report *report, const struct slot *slot, const struct panel *panel)
{
	diagnose_failure(report, slot, panel);
	diagnose_vcom(report, slot);
}
