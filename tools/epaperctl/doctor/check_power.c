// SPDX-License-Identifier: GPL-2.0-only
/* Whether a running panel gets the supply that newer Waveshare HATs switch. */

#include <string.h>

#include "checks.h"

#define HAT_RESET_PIN	17
#define HAT_BUSY_PIN	24

/* The driver goes on without this pin, which older HATs do not need. */
static void diagnose_enable(const struct slot *slot, struct tree_gpio gpio)
{
	const char *holder = gpio_holder(gpio);

	/* Newer kernels may hold a line that two nodes name for both, and call it shared. */
	if (!holder || !strcmp(holder, ENABLE_HOLDER) || !strcmp(holder, "shared"))
		return;
	say_problem("%s: GPIO %u, which gives its board power, is taken by '%s'", slot->name,
		    gpio.pin, holder);
	say_fix("remove what has it, or add no_power_pin for a HAT before Rev 2.3");
}

/* Nothing tells a HAT's revision, so a pin that was not asked for is only a note. */
void diagnose_power_pin(const struct slot *slot)
{
	struct tree_lines enable = tree_lines(slot->node, "enable");

	if (enable.count) {
		diagnose_enable(slot, enable.gpios[0]);
		return;
	}
	if (!tree_first_pin_is(slot->node, "reset", HAT_RESET_PIN) &&
	    !tree_first_pin_is(slot->node, "busy", HAT_BUSY_PIN))
		return;
	if (tree_has(slot->node, "power-gpios") || tree_has(slot->node, "power-supply"))
		return;

	say_note("%s: GPIO 18 is not held high, as Waveshare HATs from Rev 2.3 need", slot->name);
	say_fix("if the glass stays blank, remove no_power_pin or use board=waveshare");
}
