// SPDX-License-Identifier: GPL-2.0-only
/* What keeps a running panel from refreshing well: BUSY, a failure, wear or a setting. */

#include <string.h>
#include <unistd.h>

#include "checks.h"
#include "lib/check/findings.h"

static bool is_solomon(const char *controller)
{
	return !strncasecmp(controller, "ssd", strlen("ssd")) ||
	       !strncasecmp(controller, "il38", strlen("il38"));
}

/* What leaves a panel without power, with the likeliest first. */
static void fix_power(void)
{
	say_fix("reseat the ribbon cable at both ends");
	say_fix("if a GPIO other than 18 switches the board's power, name it with power_pin=N");
	say_fix("check the 3.3 V supply");
}

static void fix_busy_level(const char *pins)
{
	fix_power();
	say_fix("check panel= against the label: a V2 or V3 often has another controller");
	say_fix("check the BUSY wire, on GPIO %s", pins);
	say_fix("try the vendor's own demo: sudo epaper-run --direct ./DEMO");
}

static void diagnose_unconfirmed(const struct panel *panel, const char *cause, const char *pins)
{
	if (strstr(cause, "BUSY wire")) {
		say_problem("%s: BUSY did not answer in the last refresh", panel->device);
		fix_power();
		say_fix("check the chip select's wire, cs=, and a HAT's switch for 4-line SPI");
		say_fix("if the picture is right, only BUSY is at fault: check GPIO %s", pins);
		return;
	}
	say_problem("%s: %s", panel->device, cause);
	if (strstr(cause, "temperature"))
		say_fix("give the nearest rated temperature, as in `epaperctl set temperature 25`");
	fix_power();
}

/* Returns whether it is wrong on any line. */
static bool diagnose_polarity(const struct panel *panel, const struct tree_lines *busy)
{
	char controller[VALUE_SIZE];

	if (!panel_try_read(panel, "status", "controller", controller))
		return false;
	for (size_t i = 0; i < busy->count; i++) {
		if (is_solomon(controller) != busy->gpios[i].active_low)
			continue;
		say_problem("%s: busy-gpios has the wrong polarity for the %s", panel->device,
			    controller);
		say_fix("make GPIO %u active %s in the device tree", busy->gpios[i].pin,
			busy->gpios[i].active_low ? "high" : "low");
		return true;
	}
	return false;
}

/* Returns whether BUSY explains a blank glass. */
static bool diagnose_busy(const struct slot *slot, const struct panel *panel,
			  const char *state, const char *error)
{
	struct tree_lines busy = tree_lines(slot->node, "busy");
	const char *level, *other_family, *pins = tree_list_pins(&busy, ", ");
	bool active_low = busy.gpios[0].active_low, switched_off;
	char cause[VALUE_SIZE], active[VALUE_SIZE];

	if (!busy.count)
		return false;
	if (diagnose_polarity(panel, &busy))
		return true;
	level = active_low ? "low" : "high";
	other_family = active_low ? "Solomon" : "UltraChip";

	if (strstr(error, "BUSY still set") && strstr(error, "after reset")) {
		say_problem("%s: BUSY stays %s after a reset: no power, or an idle %s controller",
			    panel->device, level, other_family);
		fix_busy_level(pins);
		return true;
	}
	if (strstr(error, "BUSY still set")) {
		say_problem("%s: BUSY got stuck %s while the panel worked", panel->device, level);
		say_fix("reseat the ribbon cable, and check the 3.3 V supply and GPIO %s", pins);
		return true;
	}

	if (panel_is_unconfirmed(panel, cause)) {
		diagnose_unconfirmed(panel, cause, pins);
		return true;
	}

	/* Without a supply, the line's level means nothing. */
	switched_off = !access(format("%s/power-gpios", slot->node), F_OK) ||
		       !access(format("%s/power-supply", slot->node), F_OK);
	panel_try_read(panel, "status", "busy", active);
	if (switched_off || strcmp(state, "idle") || strcmp(active, "1"))
		return false;

	if (!active_low) {
		say_note("%s: BUSY is high, as in deep sleep; `epaperctl test` proves it",
			 panel->device);
		return false;
	}
	say_problem("%s: BUSY is low at rest: no power, or an idle %s controller",
		    panel->device, other_family);
	fix_busy_level(pins);
	return true;
}

void diagnose_refresh(const struct slot *slot, const struct panel *panel)
{
	char state[VALUE_SIZE], error[VALUE_SIZE];

	panel_read(panel, "status", "state", state);
	panel_read(panel, "status", "error", error);
	if (!diagnose_busy(slot, panel, state, error) && error[0]) {
		say_problem("%s: the last refresh failed: %s", panel->device, error);
		say_fix("check the wiring and the supply, and try `epaperctl test` again");
	}
}

void diagnose_hold(const struct panel *panel)
{
	char state[VALUE_SIZE], seconds[VALUE_SIZE];

	panel_read(panel, "status", "state", state);
	if (!strcmp(state, "held")) {
		panel_read(panel, "status", "held_for", seconds);
		say_note("%s: a frame waits %s s more, as min_interval limits wear", panel->device,
			 seconds);
	}
}

void diagnose_console(const struct panel *panel)
{
	char partial[VALUE_SIZE];

	panel_read(panel, "settings", "partial", partial);
	if (panel_has_console(panel) && !strcmp(partial, "0") &&
	    setting_takes(panel, "partial", "1")) {
		say_note(CONSOLE_FLASHES, panel->device);
		say_fix(TRY_PARTIAL);
	}
}
