// SPDX-License-Identifier: GPL-2.0-only
/* Whether the overlay is the one for the Inky that is fitted. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "checks.h"
#include "lib/inky_eeprom.h"

#define INKY_RESET_PIN	27

static bool is_set_up(const struct slot *slot, const char *model)
{
	return !strcmp(slot->model, model) &&
	       tree_first_pin_is(slot->node, "reset", INKY_RESET_PIN);
}

static void diagnose_board(const struct inky *inky, const struct slot_list *list)
{
	bool on_other_pins = false;
	const char *line = format("dtoverlay=epaper,panel=%s", inky->setting ?: "");

	if (!inky->model) {
		say_problem("an Inky of variant %u is fitted, which epaper does not support",
			    inky->variant);
		say_fix("use Pimoroni's library, or see whether a newer epaper has it");
		return;
	}

	for (size_t i = 0; i < list->count; i++) {
		if (is_set_up(&list->slots[i], inky->model)) {
			say_ok("the Inky's EEPROM agrees: %s", line);
			return;
		}
		on_other_pins |= !strcmp(list->slots[i].model, inky->model);
	}
	say_problem("an Inky is fitted, and %s", on_other_pins ?
		    "the overlay gives it another board's pins" : "no overlay for it is loaded");
	say_fix("put this in %s, and reboot: %s", config_path(), line);
}

void diagnose_inky(const struct slot_list *list)
{
	int bus = open(INKY_BUS, O_RDWR | O_CLOEXEC);
	struct inky inky;

	if (bus < 0) {
		if (!list->count)
			say_note("if this is an Inky, %s lets doctor read its name",
				 errno == ENOENT ? "turning I2C on in raspi-config" : "sudo");
		return;
	}
	if (inky_identify(bus, &inky))
		diagnose_board(&inky, list);
	close(bus);
}
