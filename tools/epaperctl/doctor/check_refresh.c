// SPDX-License-Identifier: GPL-2.0-only
/* What keeps a running panel from refreshing: BUSY, a failure or the limit on wear. */

#include <string.h>
#include <unistd.h>

#include "check_refresh.h"
#include "lib/text.h"
#include "panel/panel.h"
#include "tree.h"

static bool is_solomon(const char *controller)
{
	return !strncasecmp(controller, "ssd", strlen("ssd")) ||
	       !strncasecmp(controller, "il38", strlen("il38"));
}

static void fix_busy_level(struct report *report, const char *pins)
{
	report_fix(report,
		   "check panel= against the label: a V2 or V3 often has another controller");
	report_fix(report, "if it is right, BUSY is stuck: check the cable, the supply and GPIO %s",
		   pins);
}

/* Returns whether it is wrong on any line. */
static bool diagnose_polarity(struct report *report, const struct panel *panel,
			      const struct tree_lines *busy)
{
	char controller[VALUE_SIZE];

	if (!panel_try_read(panel, "status", "controller", controller))
		return false;
	for (size_t i = 0; i < busy->count; i++) {
		if (is_solomon(controller) != busy->gpios[i].active_low)
			continue;
		report_problem(report, "%s: busy-gpios has the wrong polarity for the %s",
			       panel->device, controller);
		report_fix(report, "make GPIO %u active %s in the device tree", busy->gpios[i].pin,
			   busy->gpios[i].active_low ? "high" : "low");
		return true;
	}
	return false;
}

/* Returns whether BUSY explains a blank glass. */
static bool diagnose_busy(struct report *report, const struct slot *slot, const struct panel *panel,
			  const char *state, const char *error)
{
	struct tree_lines busy = tree_lines(slot->node, "busy");
	const char *level, *other_family, *pins = tree_list_pins(&busy, ", ");
	bool active_low = busy.gpios[0].active_low, switched_off;
	char cause[VALUE_SIZE], active[VALUE_SIZE];

	if (!busy.count)
		return false;
	if (diagnose_polarity(report, panel, &busy))
		return true;
	level = active_low ? "low" : "high";
	other_family = active_low ? "Solomon" : "UltraChip";

	if (strstr(error, "BUSY still set") && strstr(error, "after reset")) {
		report_problem(report,
			       "%s: BUSY stays %s after a reset, as on an idle %s controller",
			       panel->device, level, other_family);
		fix_busy_level(report, pins);
		return true;
	}
	if (strstr(error, "BUSY still set")) {
		report_problem(report, "%s: BUSY got stuck %s while the panel worked",
			       panel->device, level);
		report_fix(report,
			   "reseat the ribbon cable, and check the 3.3 V supply and GPIO %s",
			   pins);
		return true;
	}

	if (panel_is_unconfirmed(panel, cause)) {
		if (!strstr(cause, "BUSY wire")) {
			report_problem(report, "%s: %s", panel->device, cause);
			report_fix(report, "look at the glass, and try epaperctl refresh");
			return true;
		}
		report_problem(report, "%s: BUSY did not answer in the last refresh",
			       panel->device);
		report_fix(report, "check the ribbon cable, the 3.3 V supply and GPIO %s", pins);
		report_fix(report, "if BUSY is not wired, add no_busy to the overlay's line");
		return true;
	}

	/* Without a supply, the line's level means nothing. */
	switched_off = !access(format("%s/power-gpios", slot->node), F_OK) ||
		       !access(format("%s/power-supply", slot->node), F_OK);
	panel_try_read(panel, "status", "busy", active);
	if (switched_off || strcmp(state, "idle") || strcmp(active, "1"))
		return false;

	if (!active_low) {
		report_note(report,
			    "%s: BUSY is high, as in deep sleep; `epaperctl test` proves it",
			    panel->device);
		return false;
	}
	report_problem(report, "%s: BUSY is low at rest, as on an idle %s controller",
		       panel->device, other_family);
	fix_busy_level(report, pins);
	return true;
}

void diagnose_refresh(struct report *report, const struct slot *slot, const struct panel *panel)
{
	char state[VALUE_SIZE], error[VALUE_SIZE];

	panel_read(panel, "status", "state", state);
	panel_read(panel, "status", "error", error);
	if (!diagnose_busy(report, slot, panel, state, error) && error[0]) {
		report_problem(report, "%s: the last refresh failed: %s", panel->device, error);
		report_fix(report, "check the wiring and the supply; the driver keeps trying");
	}
}

void diagnose_hold(struct report *report, const struct panel *panel)
{
	char state[VALUE_SIZE], seconds[VALUE_SIZE];

	panel_read(panel, "status", "state", state);
	if (!strcmp(state, "held")) {
		panel_read(panel, "status", "held_for", seconds);
		report_note(report, "%s: a frame waits %s s more, as min_interval limits wear",
			    panel->device, seconds);
	}
}
