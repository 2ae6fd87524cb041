// SPDX-License-Identifier: GPL-2.0-only
/* Finds the processes that have a device open. */

#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor/doctor.h"
#include "lib/text.h"

/* Of those that this user may inspect, and then 0. @pattern is as for fnmatch(). */
pid_t *holders_of(const char *pattern)
{
	size_t count = 0;
	glob_t links = {};
	pid_t *pids;

	glob("/proc/[0-9]*/fd/*", 0, NULL, &links);
	pids = allocate((links.gl_pathc + 1) * sizeof(*pids));
	for (size_t i = 0; i < links.gl_pathc; i++) {
		pid_t pid = atoi(links.gl_pathv[i] + strlen("/proc/"));
		char target[VALUE_SIZE] = {};

		if (readlink(links.gl_pathv[i], target, sizeof(target) - 1) > 0 &&
		    !fnmatch(pattern, target, FNM_EXTMATCH) && (!count || pids[count - 1] != pid))
			pids[count++] = pid;
	}
	globfree(&links);
	return pids;
}

const char *process_name(pid_t pid)
{
	char name[VALUE_SIZE];

	read_line(format("/proc/%d/comm", pid), name);
	return format("%s (pid %d)", name, pid);
}
