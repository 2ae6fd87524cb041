// SPDX-License-Identifier: GPL-2.0-only
/* A running IT8951 board: it has HRDY for BUSY and a supply of its own, and names its glass. */

#include <string.h>

#include "checks.h"

/* In the driver's error, what comes before the panels that fit the board. */
#define RIGHT_NAME	", which is "

bool is_it8951(const struct panel *panel)
{
	char controller[VALUE_SIZE];

	return panel_try_read(panel, "status", "controller", controller) &&
	       !strcmp(controller, "it8951");
}

static void diagnose_vcom(const struct slot *slot)
{
	/* The check of config.txt has said it of a panel that is named there without keep_vcom. */
	if (tree_has(slot->node, "vcom-level") ||
	    (is_configured(slot->name) && !tree_has(slot->node, "waveshare,keep-vcom")))
		return;
	say_note("%s: no VCOM was given, so the board keeps its own, which may spoil the glass",
		 slot->name);
	say_fix("add the voltage on the panel's cable to its line: vcom=1530 for -1.53 V");
}

static void fix_name(const char *names)
{
	if (strcmp(names, "no known panel"))
		say_fix("change panel= in %s to %s, and reboot", config_path(), names);
	else
		say_fix("try a lower speed=; if that changes nothing, epaper lacks this panel");
}

static void diagnose_failure(const struct slot *slot, const struct panel *panel)
{
	struct tree_lines ready = tree_lines(slot->node, "busy");
	char error[VALUE_SIZE], state[VALUE_SIZE], busy[VALUE_SIZE];
	const char *names;

	panel_read(panel, "status", "state", state);
	panel_read(panel, "status", "error", error);
	names = strstr(error, RIGHT_NAME);
	if (ready.count && !ready.gpios[0].active_low) {
		say_problem("%s: busy-gpios has the wrong polarity for HRDY", slot->name);
		say_fix("make it active low in the device tree");
	} else if (names) {
		say_problem("%s: %s", slot->name, error);
		fix_name(names + strlen(RIGHT_NAME));
	} else if (error[0]) {
		say_problem("%s: the last refresh failed: %s", slot->name, error);
		say_fix("check the 5 V supply, the switch at SPI, MISO, and HRDY on GPIO %s",
			tree_list_pins(&ready, ", "));
	} else if (!strcmp(state, "idle") &&
		   panel_try_read(panel, "status", "busy", busy) && !strcmp(busy, "1")) {
		say_note("%s: HRDY is low, as on a board that is starting or has no 5 V",
			 slot->name);
		say_fix("`epaperctl test` tells which");
	}
}

void diagnose_it8951(const struct slot *slot, const struct panel *panel)
{
	diagnose_failure(slot, panel);
	diagnose_vcom(slot);
}
