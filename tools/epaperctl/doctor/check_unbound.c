// SPDX-License-Identifier: GPL-2.0-only
/* Why the driver does not run a panel that the device tree describes. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/system.h"
#include "checks.h"
#include "panel/loan.h"

/* Returns whether the bus has any. */
bool diagnose_chip_selects(const struct slot *slot)
{
	uint32_t cell;

	if (tree_cells(slot->node, "../cs-gpios", &cell, 1) != 0)
		return true;
	say_problem("%s: an overlay such as spi0-0cs has left the bus with no chip select",
		    slot->name);
	say_fix("remove it from %s or a file included there, and reboot", config_path());
	return false;
}

/* Returns whether the panel has an SPI device that no driver has taken. */
static bool diagnose_spi(const struct slot *slot)
{
	char *device = format(SPI_DEVICES "/%s", slot->name);

	if (slot->bus < 0) {
		say_problem("%s: its SPI controller is not running", slot->name);
		say_fix("remove dtparam=spi=off from %s, and overlays that use the SPI pins",
			config_path());
	} else if (access(device, F_OK)) {
		say_problem("%s: the kernel made no such SPI device", slot->name);
		say_fix("give cs= a chip select that the bus has, and reboot");
		if (tree_has(slot->node, "spi-3wire"))
			say_fix("remove reads, which hosts such as a Pi 5 refuse");
	} else if (!tree_node_of(device, slot->node)) {
		say_problem("%s: the chip select is taken by %s", slot->name,
			    link_name(device, "of_node") ?: "another device");
		say_fix("remove its overlay from %s, or move the panel with cs= or bus=",
			config_path());
	} else if (link_name(device, "driver")) {
		say_problem("%s: the device is taken by the driver %s", slot->name,
			    link_name(device, "driver"));
		say_fix("remove what writes %s/driver_override, and reboot", device);
	} else {
		return true;
	}
	return false;
}

/* Returns whether the pin is taken. */
static bool diagnose_pin(const struct slot *slot, const char *role,
			 struct tree_gpio gpio, bool movable)
{
	const char *holder = gpio_holder(gpio);

	if (!holder)
		return false;

	say_problem("%s: GPIO %u, its %s pin, is taken by '%s'", slot->name, gpio.pin, role,
		    holder);
	if (!strcmp(holder, ENABLE_HOLDER))
		say_fix("add no_power_pin to each panel's line%s; reboot",
			movable ? format(", or change %s_pin", role) : "");
	else
		say_fix("remove that overlay or program%s; reboot",
			movable ? format(", or rewire with %s_pin=N", role) : "");
	return true;
}

/* Returns whether any is taken. The overlay can move one pin of each role. */
static bool diagnose_pins(const struct slot *slot)
{
	static const char * const roles[] = { TREE_ROLES };
	bool taken = false;

	for (size_t i = 0; i < ARRAY_SIZE(roles); i++) {
		struct tree_lines lines = tree_lines(slot->node, roles[i]);
		size_t movable = !strcmp(roles[i], "select") && lines.count == 2;

		for (size_t n = 0; n < lines.count; n++)
			taken |= diagnose_pin(slot, roles[i], lines.gpios[n], n == movable);
	}
	return taken;
}

/* Returns whether `epaper-run --direct` has the panel, or had it last. */
bool diagnose_loan(const struct slot *slot)
{
	const char *borrower = loans_borrower();
	const struct loan *loan = loans_read();

	while (loan && strcmp(loan->node, slot->node))
		loan = loan->next;
	if (!loan)
		return false;
	if (borrower) {
		say_problem("%s: %s has the panel", loan->device, borrower);
		say_fix("wait for it, or stop it");
		return true;
	}

	say_problem("%s: `epaper-run --direct` was killed, or could not take the panel back",
		    loan->device);
	say_fix(LOAN_MENDED_BY);
	diagnose_pins(slot);
	return true;
}

/* The driver's last complaint about the device, or NULL. */
static const char *probe_error(const struct slot *slot)
{
	const char *prefix = format("epaper %s: error ", slot->name);
	char *log = kernel_log(), *last = NULL;

	while (log && (log = strstr(log, prefix))) {
		log += strlen(prefix);
		last = log;
	}
	return strsep(&last, "\n");
}

void diagnose_unbound(const struct slot *slot)
{
	const char *error;

	if (!slot->model[0]) {
		say_problem("%s: the overlay's panel= is missing or misspelt", slot->name);
		say_fix("correct it in %s, and reboot", config_path());
		return;
	}
	if (!diagnose_spi(slot) || diagnose_pins(slot) || access(SPI_DRIVER, F_OK))
		return;

	error = probe_error(slot);
	if (error) {
		say_problem("%s: the driver refused the panel: %s", slot->name, error);
		say_fix("correct the overlay's parameters in %s, and reboot", config_path());
	} else {
		say_problem("%s: the driver has not taken the %s", slot->name, slot->model);
		if (geteuid())
			say_fix("sudo epaperctl doctor, which sees the pins and the log");
		else
			say_fix("reboot; install again if the module is older than the overlay");
	}
}
