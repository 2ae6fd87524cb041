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
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/text.h"
#include "picture/confine.h"
#include "picture/load.h"

/* A page with a phone's photograph takes half a second on a PC, and 50 times that on a Pi Zero. */
#if defined(__arm__)
#define MAX_CPU_SECONDS	180
#elif defined(__aarch64__)
#define MAX_CPU_SECONDS	60
#else
#define MAX_CPU_SECONDS	10
#endif
/* A child that hangs uses no CPU time. One on a busy computer gets only a share of it. */
#define PATIENCE	6
#define MAX_MIB		512

static rlim_t limit_of(int resource)
{
	struct rlimit limit;

	getrlimit(resource, &limit);
	return limit.rlim_cur;
}

static unsigned int cpu_seconds(void)
{
	return MIN(MAX_CPU_SECONDS, limit_of(RLIMIT_CPU));
}

static void enter_confinement(pid_t parent, int output)
{
	if (prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent ||
	    dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0)
		_exit(EXIT_FAILURE);
	setrlimit(RLIMIT_CORE, &(struct rlimit){});
	setrlimit(RLIMIT_CPU, &(struct rlimit){ cpu_seconds(), cpu_seconds() });
	signal(SIGALRM, SIG_DFL);
	sigprocmask(SIG_SETMASK, &(sigset_t){}, NULL);
	alarm(PATIENCE * cpu_seconds());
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
	     (used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6 > 0.9 * cpu_seconds()))
		errx(EXIT_BAD_INPUT, "%s: this %s takes too long to draw; the limit is %u s",
		     job->input->name, job->format, cpu_seconds());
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
	size_t length = sizeof(uint32_t) * size.width * size.height;
	pid_t parent = getpid(), child;
	struct picture picture;
	void *shared;
	int ends[2];

	shared = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (shared == MAP_FAILED)
		decoding_out_of_memory(job);
	/* If our parent left it ignored, the child's status would be lost. */
	signal(SIGCHLD, SIG_DFL);
	child = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (child < 0)
		err(EXIT_FAILURE, "%s: cannot start a process to draw it", job->input->name);
	if (!child) {
		enter_confinement(parent, ends[1]);
		memcpy(shared, draw(context).pixels, length);
		_exit(EXIT_SUCCESS);
	}

	close(ends[1]);
	listen_to_child(job, fdopen(ends[0], "r"));
	check_ending(job, child);
	picture = picture_new(size.width, size.height);
	memcpy(picture.pixels, shared, length);
	munmap(shared, length);
	return picture;
}
