// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "epaperctl.h"

static void explain_hold(const struct panel *panel)
{
	char seconds[VALUE_SIZE], interval[VALUE_SIZE];

	panel_read(panel, "status", "held_for", seconds);
	panel_read(panel, "settings", "min_interval", interval);
	warnx("waiting %s s: this panel wears if refreshed more often than every %s s on average",
	      seconds, interval);
	warnx("to override: epaperctl set min_interval 0");
}

void wait_for_glass(const struct panel *panel)
{
	struct pollfd state = {
		.fd = panel_open_attribute(panel, "status", "state", O_RDONLY),
		.events = POLLPRI,
	};
	bool explained = false;

	for (;;) {
		char value[VALUE_SIZE] = "";

		if (state.fd < 0 || pread(state.fd, value, sizeof(value) - 1, 0) < 0)
			err(EXIT_FAILURE, "the panel went away");
		if (!strcmp(value, "idle\n"))
			break;
		if (!strcmp(value, "failed\n")) {
			panel_read(panel, "status", "error", value);
			errx(EXIT_FAILURE, "the panel failed: %s", value);
		}
		if (!strcmp(value, "held\n") && !explained) {
			explain_hold(panel);
			explained = true;
		}
		poll(&state, 1, -1);
	}
	close(state.fd);
}
