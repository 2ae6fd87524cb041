// SPDX-License-Identifier: GPL-2.0-only
/* Returns the lent panels to the driver, from any step of the way there or back. */

#include <err.h>
#include <errno.h>
#include <string.h>

#include <linux/spi/spi.h>

#include "direct/direct.h"
#include "doctor/tree.h"
#include "lib/text.h"
#include "panel/panel.h"

static void take_from_spidev(const struct loan *loan)
{
	unexport_pins(loan);
	device_set_mode(loan->device, tree_has(loan->node, "spi-3wire") ? SPI_3WIRE : SPI_MODE_0);
	write_line(SPIDEV_DRIVER "/unbind", loan->device);
	quieten(loan);
}

/* Writing a setting can cost a refresh, so one that is right is left alone. */
static void restore_settings(const struct panel *panel, char **settings)
{
	char present[VALUE_SIZE];

	for (; *settings; settings++) {
		char *value = *settings, *key = strsep(&value, "=");

		panel_try_read(panel, "settings", key, present);
		if (value && strcmp(value, present) && !panel_try_set(panel, key, value))
			warnx("%s", setting_refusal(panel, key, value, errno));
	}
}

/* The loan of a panel that does not come back stays on record. */
void take_back(struct loan *loans)
{
	struct loan *loan;
	struct panel panel;

	if (!loans)
		return;
	note_traffic(loans);
	for (loan = loans; loan; loan = loan->next) {
		if (!strcmp(device_driver(loan->device), "spidev"))
			take_from_spidev(loan);
		write_line(format("%s/driver_override", device_folder(loan->device)), "");
	}
	for (loan = loans; loan; loan = loan->next) {
		restart_bus(loan);
		if (!panel_at(&panel, loan->device))
			write_line(SPI_DRIVER "/bind", loan->device);
	}

	/* The settings of before go over the saved ones, which udev is restoring. */
	await_udev();
	for (loan = loans; loan; loan = loan->next) {
		if (panel_at(&panel, loan->device))
			restore_settings(&panel, loan->settings);
		else if (*loan->settings)
			continue;
		loan_forget(loan);
	}
}
