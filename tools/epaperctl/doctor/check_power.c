// SPDX-License-Identifier: GPL-2.0-only
/* Whether a panel that is wired as a Waveshare HAT gets the supply that newer HATs switch. */

#include <unistd.h>

#include "check_power.h"
#include "tree.h"

#define HAT_RESET_PIN	17
#define HAT_BUSY_PIN	24

/* Older HATs need nothing, and nothing tells the revision, so this is only a note. */
void diagnose_power_pin(struct report *report, const struct slot *slot)
{
	if (!tree_first_pin_is(slot->node, "reset", HAT_RESET_PIN) &&
	    !tree_first_pin_is(slot->node, "busy", HAT_BUSY_PIN))
		return;
	if (!access(format("%s/power-gpios", slot->node), F_OK) ||
	    !access(format("%s/power-supply", slot->node), F_OK) || tree_has_power_hog())
		return;

	report_note(report, "%s: GPIO 18 is not held high, as Waveshare HATs from Rev 2.3 need",
		    slot->name);
	report_fix(report, "if the glass stays blank, remove no_power_pin or use board=waveshare");
}
