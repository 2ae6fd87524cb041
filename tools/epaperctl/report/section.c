// SPDX-License-Identifier: GPL-2.0-only
/* Runs each part of the report in a process of its own, for a limited time. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "section.h"

#define SLICE_MS	200

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };
static sig_atomic_t interrupted;

static void note_interruption(int signal)
{
	__atomic_store_n(&interrupted, 1, __ATOMIC_RELAXED);
}

void sections_catch_signals(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(stop_signals); i++)
		signal(stop_signals[i], note_interruption);
	signal(SIGPIPE, SIG_IGN);
}

static _Noreturn void run_child(const struct section *section, const char *wanted,
				int output)
{
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	dup2(output, STDOUT_FILENO);
	dup2(output, STDERR_FILENO);
	setlinebuf(stdout);
	section->print(wanted);
	exit(EXIT_SUCCESS);
}

/* Returns why it gave up, or NULL once the child has said everything. */
static const char *copy_output(int input, FILE *file, unsigned int limit_seconds)
{
	int64_t deadline_ms = now_ms() + 1000LL * limit_seconds;
	struct pollfd ready = { .fd = input, .events = POLLIN };
	char text[BUFSIZ];
	ssize_t len;

	while (now_ms() < deadline_ms) {
		if (__atomic_exchange_n(&interrupted, 0, __ATOMIC_RELAXED))
			return "interrupted";
		if (poll(&ready, 1, SLICE_MS) <= 0)
			continue;
		len = read(input, text, sizeof(text));
		if (len <= 0)
			return NULL;
		fwrite(text, 1, len, file);
	}
	return format("not finished after %u s", limit_seconds);
}

static void write_section(FILE *file, const struct section *section, const char *wanted)
{
	const char *trouble;
	int ends[2], status;
	pid_t child;

	fprintf(file, "\n== %s ==\n", section->title);
	fflush(file);
	child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (child < 0) {
		fprintf(file, "missing: %s\n", strerror(errno));
		return;
	}
	if (!child)
		run_child(section, wanted, ends[1]);

	close(ends[1]);
	trouble = copy_output(ends[0], file, section->limit_seconds);
	close(ends[0]);
	if (trouble)
		/* One that is stuck in the kernel may not die, so it is not waited for. */
		kill(child, SIGKILL);
	else if (waitpid(child, &status, 0) == child && WIFSIGNALED(status))
		trouble = strsignal(WTERMSIG(status));
	if (trouble)
		fprintf(file, "cut short: %s\n", trouble);
}

void sections_write(FILE *file, const struct section *sections, size_t count,
		    const char *wanted)
{
	for (size_t i = 0; i < count; i++)
		write_section(file, &sections[i], wanted);
}
