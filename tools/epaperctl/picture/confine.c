// SPDX-License-Identifier: GPL-2.0-only
/*
 * A drawing is a program, which can take any time and any memory, or crash its library. So it is
 * drawn by a child with limits. What the libraries print there is judged here, and never shown.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "picture/child.h"
#include "picture/confine.h"
#include "picture/load.h"

#define MAX_MIB		512

static rlim_t limit_of(int resource)
{
	struct rlimit limit;

	getrlimit(resource, &limit);
	return limit.rlim_cur;
}

static void enter_confinement(int output)
{
	if (dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0)
		_exit(EXIT_FAILURE);
	setrlimit(RLIMIT_CPU, &(struct rlimit){ child_cpu_seconds(), child_cpu_seconds() });
	memory_limit_to(MAX_MIB << 20);
	memory_exit_when_exhausted();
}

static _Noreturn void out_of_memory(const struct decoding *job)
{
	if (MIN(limit_of(RLIMIT_DATA), limit_of(RLIMIT_AS)) <= MAX_MIB << 20)
		decoding_out_of_memory(job);
	errx(EXIT_BAD_INPUT, "%s: this %s needs too much memory; the limit is %d MiB",
	     job->input->name, job->format, MAX_MIB);
}

/* An exit from here takes the child with it. */
static void listen_to_child(const struct decoding *job, FILE *output)
{
	const char *ours = format("%s: ", program_invocation_short_name);
	size_t capacity = 0;
	char *line = NULL;

	while (getline(&line, &capacity, output) > 0) {
		if (after(line, ours))
			fputs(line, stderr);
		else
			judge_complaint(job, line);
	}
	if (!feof(output))
		decoding_out_of_memory(job);
	fclose(output);
}

static void check_ending(const struct decoding *job, pid_t child)
{
	struct rusage used;
	int status, ending;

	if (wait4(child, &status, 0, &used) < 0)
		err(EXIT_FAILURE, "%s", job->input->name);
	if (WIFEXITED(status)) {
		if (WEXITSTATUS(status) == EXIT_EXHAUSTED)
			out_of_memory(job);
		if (WEXITSTATUS(status))
			exit(WEXITSTATUS(status));
		return;
	}

	/* The kernel kills at the limit, by a count that is a little coarser than the one here. */
	ending = WTERMSIG(status);
	if (ending == SIGALRM || ending == SIGXCPU ||
	    (ending == SIGKILL && used.ru_utime.tv_sec + used.ru_stime.tv_sec +
	     (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6 > 0.9 * child_cpu_seconds()))
		errx(EXIT_BAD_INPUT, "%s: this %s takes too long to draw; the limit is %u s",
		     job->input->name, job->format, child_cpu_seconds());
	/* That is how a container's or a service's limit on memory is enforced. */
	if (ending == SIGKILL)
		decoding_out_of_memory(job);
	errx(EXIT_BAD_INPUT, "%s: drawing this %s ended in a crash: %s", job->input->name,
	     job->format, strsignal(ending));
}

/* The picture that @draw makes of @context in a child. It must be of the @size. */
struct picture draw_confined(const struct decoding *job, struct size size,
			     struct picture (*draw)(void *context), void *context)
{
	struct child child;
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		err(EXIT_FAILURE, "%s", job->input->name);
	child = child_start(job->input->name, size);
	if (!child.pid) {
		enter_confinement(ends[1]);
		child_return(&child, draw(context));
	}

	close(ends[1]);
	listen_to_child(job, fdopen(ends[0], "r"));
	check_ending(job, child.pid);
	return child_picture(&child);
}
