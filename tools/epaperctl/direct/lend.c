// SPDX-License-Identifier: GPL-2.0-only
/* Passes panels from the driver to spidev, which frees their pins. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <linux/spi/spi.h>

#include "base/system.h"
#include "direct/direct.h"
#include "doctor/tree.h"
#include "lib/text.h"
#include "panel/display.h"

#define RECHECK_US	100000

/* A program cannot have the bus or the supply pin to itself while another panel uses it. */
static bool goes_with(const struct slot *slot, const struct slot *chosen)
{
	struct tree_lines enable = tree_lines(chosen->node, "enable");

	return slot->bus == chosen->bus ||
	       (enable.count && tree_first_pin_is(slot->node, "enable", enable.gpios[0].pin));
}

/* A panel that the driver has refused counts too: its overlay keeps spidev away all the same. */
static struct slot_list choose(const char *wanted)
{
	struct slot_list all = slots_find(), named = slots_named(all, wanted);
	size_t count = 0;

	/* This refuses a name that two panels have. */
	if (wanted && named.count > 1)
		panel_find(wanted);
	for (const struct slot *slot = all.slots; slot < all.slots + all.count; slot++)
		if (goes_with(slot, named.slots) &&
		    tree_node_of(device_folder(slot->name), slot->node) &&
		    matches(device_driver(slot->name), "(epaper)?"))
			all.slots[count++] = *slot;
	all.count = count;
	return all;
}

static char **live_settings(const char *device)
{
	char value[VALUE_SIZE], *text = format("%s", "");
	struct panel panel;

	if (panel_at(&panel, device)) {
		for (char **key = panel_attributes(&panel, "settings"); *key; key++) {
			panel_read(&panel, "settings", *key, value);
			append(&text, format("%s=%s\n", *key, value));
		}
	}
	return split(text, "\n");
}

static void record(const struct slot *slot)
{
	const char *host = format("%s/../../..", device_folder(slot->name));

	loan_write(&(struct loan){
		.device = slot->name,
		.model = slot->model,
		.node = slot->node,
		.host = realpath(host, NULL),
		.host_driver = realpath(format("%s/driver", host), NULL),
		.settings = live_settings(slot->name),
	});
}

static bool is_drawing(const struct panel *panel, unsigned long frame)
{
	char state[VALUE_SIZE];

	panel_read(panel, "status", "state", state);
	return !matches(state, "idle|failed") && panel_drawn_frame(panel) < frame;
}

/* The driver would draw the frame as it lets go, but whoever waits for that would see no end. */
static void finish_drawing(const struct panel *panel)
{
	unsigned long frame = panel_newest_frame(panel);

	if (!is_drawing(panel, frame))
		return;
	if (isatty(STDERR_FILENO))
		warnx("%s is finishing its picture first", panel->device);
	panel_try_set(panel, "min_interval", "0");
	panel_try_set(panel, "refresh", "finish");
	while (is_drawing(panel, frame) && !is_called_off())
		usleep(RECHECK_US);
	usleep(RECHECK_US);
}

static void pass_to_spidev(const char *device)
{
	struct loan *loan = loan_of(device);

	if (!write_line(format("%s/driver_override", device_folder(device)), "spidev") ||
	    (*device_driver(device) && !write_line(SPI_DRIVER "/unbind", device)) ||
	    !write_line(SPIDEV_DRIVER "/bind", device))
		err(errno_status(), "cannot give %s to spidev", device);
	device_set_mode(device, SPI_MODE_0);
	/* The driver's last picture must not pass for the program's. */
	loan->bytes_sent = device_bytes_sent(device);
	loan_write(loan);
}

/* After a failure this exits, and take_back() undoes what was done. */
void lend(const char *wanted)
{
	struct slot_list list = choose(wanted);
	int *masters = allocate((list.count + 1) * sizeof(*masters)), *master = masters;
	const struct slot *slot, *end = list.slots + list.count;
	struct panel panel;

	if (list.count && !load_spidev())
		errx(EXIT_FAILURE, "cannot load the kernel's module spidev");
	/* A client would lose its display for good. As the master, we also keep new ones out. */
	for (slot = list.slots; slot < end; slot++) {
		if (!panel_at(&panel, slot->name))
			continue;
		*master = display_open(&panel);
		if (*master++ < 0)
			display_fail(&panel);
	}
	for (slot = list.slots; slot < end; slot++) {
		/* Of the large panels' demos, only this one's leaves GPIO 7 to the bus. */
		if (panel_name_is(slot->model, "waveshare-10in85"))
			warnx("the overlay for %s leaves no /dev/spidev0.1; %s", slot->model,
			      "a program that needs it runs only without that line in config.txt");
		if (!loan_of(slot->name))
			record(slot);
		if (panel_at(&panel, slot->name))
			finish_drawing(&panel);
	}
	for (slot = list.slots; slot < end && !is_called_off(); slot++)
		pass_to_spidev(slot->name);
	while (master > masters)
		close(*--master);
	await_udev();
}
