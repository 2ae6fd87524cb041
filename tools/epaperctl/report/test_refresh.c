// SPDX-License-Identifier: GPL-2.0-only
/* Brings about one full refresh, within the limit on wear, and says how it went. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/system.h"
#include "facts.h"
#include "lib/text.h"
#include "panel/display.h"
#include "picture/inks.h"
#include "tracing.h"

#define LOOK_US		250000
/* For a held frame, or for the driver's next try after a failure. */
#define PATIENCE_S	10
/* The panel is put to sleep after the refresh has ended. */
#define AFTERMATH_S	1

/* Returns why it cannot, or NULL. The console would replace the pattern at once. */
static const char *draw_pattern(const struct panel *panel)
{
	char name[VALUE_SIZE];
	struct picture picture;
	struct size size;
	int fd;

	if (panel_has_console(panel))
		return "the console is on the panel";
	fd = display_size(panel, &size) ? display_open(panel) : -1;
	if (fd < 0)
		return errno == EBUSY ? "another program holds the panel" :
					format("cannot open %s: %s", panel->node, strerror(errno));
	close(fd);

	panel_read(panel, "status", "panel", name);
	picture = picture_new(size.width, size.height);
	pattern_draw(&picture, name, panel_inks(panel));
	display_show(panel, &picture, &(struct showing){ .full = true });
	return NULL;
}

static bool full_refresh_is_done(const struct panel *panel)
{
	return strstr(strstr(tracing_read(panel), "refresh_begin full") ?: "",
		      "refresh_end err=0");
}

static int read_number(const struct panel *panel, const char *folder, const char *name)
{
	char value[VALUE_SIZE];

	panel_read(panel, folder, name, value);
	return atoi(value);
}

/* Returns whether all went well. A program that keeps drawing never lets the panel be idle. */
static bool await_outcome(const struct panel *panel)
{
	int64_t patience_ms = now_ms() + 1000 * PATIENCE_S;
	char state[VALUE_SIZE], error[VALUE_SIZE];

	for (;; usleep(LOOK_US)) {
		bool tried = strstr(tracing_read(panel), "refresh_end");
		int held_for = read_number(panel, "status", "held_for");

		panel_read(panel, "status", "state", state);
		if (!strcmp(state, "failed") && (tried || now_ms() > patience_ms)) {
			panel_read(panel, "status", "error", error);
			printf("result: failed: %s\n", error);
			return false;
		}
		if (!strcmp(state, "idle") || full_refresh_is_done(panel))
			return true;
		if (held_for > PATIENCE_S) {
			printf("result: held for %d s by the limit on wear; try again in %d s\n",
			       held_for, held_for + read_number(panel, "settings", "min_interval"));
			return false;
		}
	}
}

static bool redraw(const struct panel *panel)
{
	if (panel_try_set(panel, "refresh", "1"))
		return await_outcome(panel);
	printf("result: cannot ask for a refresh: %s\n", strerror(errno));
	return false;
}

void run_test_refresh(const char *wanted)
{
	struct panel panel = panel_find(wanted);
	const char *obstacle = draw_pattern(&panel);
	char cause[VALUE_SIZE];

	if (obstacle && tracing_obstacle()) {
		printf("result: not tried, as %s, and %s\n", obstacle, tracing_obstacle());
		return;
	}
	if (obstacle)
		printf("%s: the present picture again, as %s\n", panel.device, obstacle);
	else
		printf("%s: the pattern of `epaperctl test`\n", panel.device);

	if (obstacle) {
		if (!redraw(&panel))
			return;
		if (!full_refresh_is_done(&panel)) {
			puts("result: no refresh, as nothing has been drawn");
			return;
		}
	} else if (!await_outcome(&panel)) {
		return;
	}
	sleep(AFTERMATH_S);
	if (panel_is_unconfirmed(&panel, cause))
		printf("result: not confirmed by BUSY: %s\n", cause);
	else
		puts("result: done");
}

void print_trace(const char *wanted)
{
	struct panel panel = panel_find(wanted);
	const char *trace = tracing_read(&panel);

	if (tracing_obstacle())
		printf("missing: %s\n", tracing_obstacle());
	else
		fputs(*trace ? trace : "nothing was sent\n", stdout);
}
