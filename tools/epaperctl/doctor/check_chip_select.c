// SPDX-License-Identifier: GPL-2.0-only
/* Whether an overlay has taken away the bus's chip selects. */

#include "boot.h"
#include "check_chip_select.h"
#include "tree.h"

/* Pimoroni's installer adds this, as its library works the chip select itself. */
bool diagnose_spi0_0cs(struct report *report)
{
	const struct boot_line *line = boot_find_overlay("spi0-0cs");

	if (!line || line->applies != BOOT_SURELY)
		return false;
	report_problem(report, "dtoverlay=spi0-0cs leaves SPI0 with no chip select");
	report_fix(report, "delete line %u of %s, and reboot", line->number, line->file);
	return true;
}

bool diagnose_chip_selects(struct report *report, const struct slot *slot)
{
	uint32_t cell;

	if (slot->bus.number == 0 && diagnose_spi0_0cs(report))
		return false;
	if (tree_cells(slot->bus.node, "cs-gpios", &cell, 1) != 0)
		return true;
	report_problem(report,
		       "%s: an overlay such as spi0-0cs has left the bus with no chip select",
		       slot->name);
	report_fix(report, "remove it from %s or a file included there, and reboot", boot_config());
	return false;
}
