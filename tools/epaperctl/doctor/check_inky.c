// SPDX-License-Identifier: GPL-2.0-only
/* Whether the overlay is the one for the Inky that is fitted. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "boot.h"
#include "check_inky.h"
#include "lib/inky_eeprom.h"
#include "lib/text.h"
#include "tree.h"

#define INKY_RESET_PIN	27

static bool is_set_up(const struct slot *slot, const char *model)
{
	return !strcmp(slot->model, model) &&
	       tree_first_pin_is(slot->node, "reset", INKY_RESET_PIN);
}

static void diagnose_board(struct report *report, const struct inky *inky,
			   const struct slot_list *list)
{
	bool on_other_pins = false;
	const char *line;

	if (!inky->model) {
		report_problem(report,
			       "an Inky of variant %u is fitted, which epaper does not support",
			       inky->variant);
		report_fix(report, "use Pimoroni's library, or see whether a newer epaper has it");
		return;
	}

	line = format("dtoverlay=epaper,panel=%s", inky->setting);
	for (size_t i = 0; i < list->count; i++) {
		if (is_set_up(&list->slots[i], inky->model)) {
			report_ok(report, "the Inky's EEPROM agrees: %s", line);
			return;
		}
		on_other_pins |= !strcmp(list->slots[i].model, inky->model);
	}
	report_problem(report, "an Inky is fitted, and %s", on_other_pins ?
		       "the overlay gives it another board's pins" : "no overlay for it is loaded");
	report_fix(report, "put this in %s, and reboot: %s", boot_config(), line);
}

void diagnose_inky(struct report *report, const struct slot_list *list)
{
	int bus = open(INKY_BUS, O_RDWR | O_CLOEXEC);
	struct inky inky;

	if (bus < 0) {
		if (!list->count)
			report_note(report, "if this is an Inky, %s lets doctor read its name",
				    errno == ENOENT ? "turning I2C on in raspi-config" : "sudo");
		return;
	}
	if (inky_identify(bus, &inky))
		diagnose_board(report, &inky, list);
	close(bus);
}
