// SPDX-License-Identifier: GPL-2.0-only
/* Ends the processes that a program has left on the bus or the pins. Its others may run on. */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "direct/direct.h"
#include "doctor/doctor.h"
#include "lib/text.h"

#define HARDWARE	"@(/dev/spidev*|/dev/gpio*|/dev/mem|anon_inode:gpio-*)"
#define GRACE_MS	5000
#define RECHECK_US	50000

/* We are a subreaper, so this holds for a daemon too. */
static bool is_descendant(pid_t pid)
{
	char stat[VALUE_SIZE];

	while (pid > 1 && read_line(format("/proc/%d/stat", pid), stat) &&
	       sscanf(strrchr(stat, ')') ?: "", ") %*c %d", &pid) == 1)
		if (pid == getpid())
			return true;
	return false;
}

/* Returns whether there is any. */
static bool signal_leftovers(pid_t program, int signal)
{
	bool found = program && !waitpid(program, NULL, WNOHANG) && !kill(program, signal);
	pid_t *holders = holders_of(HARDWARE);

	for (const pid_t *pid = holders; *pid; pid++) {
		if (*pid == program || !is_descendant(*pid))
			continue;
		if (signal == SIGTERM)
			warnx("ending %s, which was left with the bus or pins", process_name(*pid));
		kill(*pid, signal);
		found = true;
	}
	free(holders);
	return found;
}

/* Also ends the @program itself, unless that is 0. */
void end_leftovers(pid_t program)
{
	int64_t deadline = now_ms() + GRACE_MS;

	if (!signal_leftovers(program, SIGTERM))
		return;
	do
		usleep(RECHECK_US);
	while (signal_leftovers(program, now_ms() < deadline ? 0 : SIGKILL) &&
	       now_ms() < deadline + GRACE_MS);
	/* A killed process is listed no more a moment before the kernel has freed its lines. */
	usleep(RECHECK_US);
}
