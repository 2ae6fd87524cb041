// SPDX-License-Identifier: GPL-2.0-only
/* Waiting until the glass shows the newest frame. */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include <linux/kd.h>

#include "base/system.h"
#include "lib/text.h"
#include "panel/panel.h"

#define LONG_REFRESH_MS	1000
#define REDRAW_MS	200
#define BAR_CELLS	30
#define LABEL_COLUMNS	((int)sizeof("refreshing [] 99%"))
#define ERASE_LINE	"\r\033[K"

static void explain_hold(const struct panel *panel)
{
	char seconds[VALUE_SIZE], interval[VALUE_SIZE];

	panel_read(panel, "status", "held_for", seconds);
	panel_read(panel, "settings", "min_interval", interval);
	warnx("waiting %s s: this panel wears if refreshed more often than every %s s on average",
	      seconds, interval);
	warnx("to override: epaperctl set min_interval 0");
}

/* The length is only expected, so the bar stops short of its end. Returns whether it drew. */
static bool draw_progress(const struct panel *panel, int64_t elapsed_ms)
{
	char value[VALUE_SIZE], bar[BAR_CELLS + 1] = "";
	int expected_ms, percent, cells = BAR_CELLS;
	struct winsize window;

	panel_try_read(panel, "status", "refresh_ms", value);
	expected_ms = atoi(value);
	if (expected_ms < LONG_REFRESH_MS)
		return false;

	/* A line that wraps cannot be redrawn. */
	if (!ioctl(STDERR_FILENO, TIOCGWINSZ, &window) && window.ws_col)
		cells = MAX(MIN(cells, window.ws_col - LABEL_COLUMNS), 0);
	percent = MIN(100 * elapsed_ms / expected_ms, 99);
	memset(bar, '#', percent * cells / 100);
	fprintf(stderr, ERASE_LINE "refreshing [%-*s] %2d%%", cells, bar, percent);
	return true;
}

/* On the panel's own console, each step of the bar would be a new frame to wait for. */
static bool can_show_progress(const struct panel *panel)
{
	int console_mode;

	return isatty(STDERR_FILENO) && strcmp(getenv("TERM") ?: "", "dumb") &&
	       (ioctl(STDERR_FILENO, KDGETMODE, &console_mode) || !panel_has_console(panel));
}

/* Gives the likely cause too. A driver that was loaded before an upgrade may not name one. */
bool panel_is_unconfirmed(const struct panel *panel, char *cause)
{
	if (!panel_try_read(panel, "status", "unconfirmed", cause) || strcmp(cause, "1"))
		return false;
	if (!panel_try_read(panel, "status", "unconfirmed_cause", cause))
		snprintf(cause, VALUE_SIZE, "check the BUSY wire and the panel's supply");
	return true;
}

/* Until the newest frame is no longer in the way of another: it is being drawn, or is held. */
void wait_for_start(const struct panel *panel)
{
	struct pollfd state = {
		.fd = panel_open_attribute(panel, "status", "state", O_RDONLY),
		.events = POLLPRI,
	};
	char value[sizeof("pending")] = "";

	while (pread(state.fd, value, sizeof(value) - 1, 0) > 0 && !strcmp(value, "pending"))
		poll(&state, 1, -1);
	close(state.fd);
}

void wait_for_glass(const struct panel *panel)
{
	char cause[VALUE_SIZE];
	struct pollfd state = {
		.fd = panel_open_attribute(panel, "status", "state", O_RDONLY),
		.events = POLLPRI,
	};
	bool terminal = can_show_progress(panel), explained = false, bar_shown = false;
	int64_t start_ms = -1;

	for (;;) {
		char value[VALUE_SIZE] = "";
		bool present = state.fd >= 0 && pread(state.fd, value, sizeof(value) - 1, 0) >= 0;

		if (terminal && !strcmp(value, "refreshing\n")) {
			if (start_ms < 0)
				start_ms = now_ms();
			bar_shown |= draw_progress(panel, now_ms() - start_ms);
			poll(&state, 1, REDRAW_MS);
			continue;
		}
		if (bar_shown)
			fputs(ERASE_LINE, stderr);
		bar_shown = false;
		start_ms = -1;

		if (!present)
			errx(EXIT_FAILURE, "the panel went away");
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

	if (panel_is_unconfirmed(panel, cause))
		warnx("the panel did not confirm the picture: %s", cause);
}
