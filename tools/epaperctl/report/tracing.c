// SPDX-License-Identifier: GPL-2.0-only
/* Records the driver's tracepoints in an instance of our own, which disturbs no other tracing. */

#include <err.h>
#include <errno.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/text.h"
#include "panel/panel.h"
#include "tracing.h"

#define TRACEFS		"/sys/kernel/tracing"
#define EVENT_PREFIX	": epaper_"
#define REMOVAL_TRIES	20
#define REMOVAL_WAIT_US	100000

static const char * const events[] = {
	"refresh_begin", "refresh_end", "reset", "command", "wait"
};

static const char *instance, *obstacle;

/* Where it is not mounted, it is mounted for this process alone. */
static bool reach_tracefs(void)
{
	return !access(TRACEFS "/instances", F_OK) ||
	       (!unshare(CLONE_NEWNS) && !mount(NULL, "/", NULL, MS_REC | MS_SLAVE, NULL) &&
		!mount("tracefs", TRACEFS, "tracefs", 0, NULL));
}

static bool record_event(const char *event)
{
	return write_line(format("%s/events/epaper/epaper_%s/enable", instance, event), "1");
}

void tracing_start(void)
{
	const char *folder = format(TRACEFS "/instances/epaperctl-%d", getpid());

	if (!reach_tracefs() || mkdir(folder, 0700)) {
		obstacle = geteuid() ? "tracing needs root; use sudo" :
				       format("cannot use " TRACEFS ": %s", strerror(errno));
		return;
	}
	instance = folder;
	for (size_t i = 0; i < ARRAY_SIZE(events) && !obstacle; i++)
		if (!record_event(events[i]))
			obstacle = format("cannot enable the tracepoint epaper_%s: %s", events[i],
					  strerror(errno));
}

/* A reader that has just been killed may still have it open. */
void tracing_stop(void)
{
	for (int tries = 1; instance && rmdir(instance); tries++) {
		if (tries == REMOVAL_TRIES) {
			warn("cannot remove %s", instance);
			return;
		}
		usleep(REMOVAL_WAIT_US);
	}
}

const char *tracing_obstacle(void)
{
	return obstacle;
}

/* A line is "TASK [CPU] FLAGS TIME: epaper_EVENT: DEVICE FIELDS". */
static void copy_event(char *line, const char *device, FILE *output)
{
	char *event = strstr(line, EVENT_PREFIX), *fields = strstr(line, device);

	if (!event || !fields || fields <= event)
		return;
	*event = '\0';
	*fields = '\0';
	fprintf(output, "%s %s %s", strrchr(line, ' ') ? strrchr(line, ' ') + 1 : line,
		event + strlen(EVENT_PREFIX), fields + strlen(device));
}

const char *tracing_read(const struct panel *panel)
{
	const char *device = format(": %s ", panel->device);
	FILE *trace = obstacle ? NULL : fopen(format("%s/trace", instance), "re"), *output;
	static size_t size, capacity;
	static char *text, *line;

	if (!trace)
		return "";
	free(text);
	output = open_memstream(&text, &size);
	if (!output)
		err(EXIT_FAILURE, "cannot read the trace");
	while (getline(&line, &capacity, trace) > 0)
		copy_event(line, device, output);
	fclose(trace);
	fclose(output);
	return text;
}
