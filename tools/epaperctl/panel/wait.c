// SPDX-License-Identifier: GPL-2.0-only
/* Waiting until the glass shows a frame, and telling whether it does. */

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
/* sysfs does not wake poll() when the file goes with its device. */
#define RECHECK_MS	5000
#define BAR_CELLS	30
#define LABEL_COLUMNS	((int)sizeof("refreshing [] 99%"))
#define ERASE_LINE	"\r\033[K"

static void explain_hold(const struct panel *panel, bool leaving)
{
	char seconds[VALUE_SIZE], interval[VALUE_SIZE];

	panel_read(panel, "status", "held_for", seconds);
	panel_read(panel, "settings", "min_interval", interval);
	warnx("%s %s s: this panel wears if refreshed more often than every %s s on average",
	      leaving ? "the picture follows in" : "waiting", seconds, interval);
	warnx("to override: epaperctl set min_interval 0");
}

/* refresh_ms is only an estimate, so the bar stops at 99 %. Returns whether it drew a bar. */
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

/* Gives the likely @cause too, in VALUE_SIZE bytes. */
bool panel_is_unconfirmed(const struct panel *panel, char *cause)
{
	return panel_try_read(panel, "status", "unconfirmed_cause", cause) && cause[0];
}

static struct pollfd open_state(const struct panel *panel)
{
	return (struct pollfd){ panel_open_attribute(panel, "status", "state", O_RDONLY), POLLPRI };
}

/* Reading also arms poll(). The @state is empty if the panel has gone. */
static const char *read_state(const struct pollfd *file, char state[VALUE_SIZE])
{
	ssize_t len = pread(file->fd, state, VALUE_SIZE - 1, 0);

	state[MAX(len - 1, 0)] = '\0';
	return state;
}

static unsigned long read_count(const struct panel *panel, const char *name)
{
	char value[VALUE_SIZE];

	return panel_try_read(panel, "status", name, value) ? strtoul(value, NULL, 10) : 0;
}

unsigned long panel_drawn_frame(const struct panel *panel)
{
	return read_count(panel, "frame_drawn");
}

unsigned long panel_newest_frame(const struct panel *panel)
{
	return read_count(panel, "frame");
}

/* Waits until the driver is drawing the newest frame, or holds it back against wear. */
void wait_for_start(const struct panel *panel)
{
	struct pollfd file = open_state(panel);
	unsigned long frame = panel_newest_frame(panel);
	char state[VALUE_SIZE];

	while (!strcmp(read_state(&file, state), "pending") &&
	       read_count(panel, "frame_begun") < frame && panel_newest_frame(panel) == frame)
		poll(&file, 1, RECHECK_MS);
	close(file.fd);
}

/* Whether a later frame has reached the glass, which another client may never leave idle. */
static bool is_overtaken(const struct panel *panel, unsigned long frame)
{
	return panel_drawn_frame(panel) > frame;
}

/* Whether this frame has had its turn, or lost it. A later region leaves it still to be drawn. */
static bool is_passed(const struct panel *panel, unsigned long frame)
{
	if (panel_drawn_frame(panel) >= frame)
		return panel_newest_frame(panel) > frame;
	return read_count(panel, "frame_whole") > frame &&
	       read_count(panel, "frame_begun") != frame;
}

/*
 * Requests for a refresh may never leave the glass idle either. Of two refreshes that have ended
 * since the count was @before, the second began after it.
 */
static bool is_redrawn(const struct panel *panel, unsigned long before)
{
	return read_count(panel, "redraws") >= before + 2;
}

static void exit_unless_drawn(const struct panel *panel)
{
	const char *outcome = "the panel failed";
	int status = EXIT_FAILURE;
	char cause[VALUE_SIZE];

	panel_read(panel, "status", "error", cause);
	if (!cause[0]) {
		if (!panel_is_unconfirmed(panel, cause))
			return;
		outcome = "the panel did not confirm the picture";
		status = EXIT_UNCONFIRMED;
	}
	errx(status, "%s: %s; `epaperctl doctor` says how%s", outcome, cause,
	     strstr(cause, "power pin") ? ", and when to give power_pin=" : "");
}

static void wait_until(const struct panel *panel, unsigned long frame, bool unless_held,
		       bool (*is_over)(const struct panel *panel, unsigned long frame))
{
	bool terminal = can_show_progress(panel), explained = false, bar = false;
	unsigned long redraws = read_count(panel, "redraws");
	struct pollfd file = open_state(panel);
	int64_t start_ms = now_ms();
	char state[VALUE_SIZE];

	/* Where this is not permitted, the greys of sixteen-grey glass only come later. */
	panel_try_set(panel, "refresh", "finish");
	for (;; poll(&file, 1, bar ? REDRAW_MS : RECHECK_MS)) {
		bool was_drawn = bar, over;

		read_state(&file, state);
		over = !strcmp(state, "idle") || !strcmp(state, "failed") ||
		       is_over(panel, frame) || is_redrawn(panel, redraws);
		bar = terminal && !over && !strcmp(state, "refreshing");
		if (bar && !was_drawn)
			start_ms = now_ms();
		bar = bar && draw_progress(panel, now_ms() - start_ms);
		if (was_drawn && !bar)
			fputs(ERASE_LINE, stderr);

		if (!state[0])
			errx(EXIT_FAILURE, "the panel went away");
		if (over)
			break;
		if (!strcmp(state, "held") && !explained) {
			explain_hold(panel, unless_held);
			if (unless_held)
				break;
			explained = true;
		}
	}
	close(file.fd);
	exit_unless_drawn(panel);
}

/* Waits until the glass shows the newest frame, or a later one. */
void wait_for_glass(const struct panel *panel, bool unless_held)
{
	wait_until(panel, panel_newest_frame(panel), unless_held, is_overtaken);
}

/* Waits until the glass shows this @frame, or another has taken its place. */
void wait_for_frame(const struct panel *panel, unsigned long frame, bool unless_held)
{
	wait_until(panel, frame, unless_held, is_passed);
	if (panel_drawn_frame(panel) < frame && read_count(panel, "frame_whole") > frame)
		warnx("a newer picture has replaced this one before it was drawn");
}
