// SPDX-License-Identifier: GPL-2.0-only
/* Making a picture in a child, which may crash or hang at no cost to its parent. */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include "picture/child.h"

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

unsigned int child_cpu_seconds(void)
{
	struct rlimit limit;

	getrlimit(RLIMIT_CPU, &limit);
	return MIN(MAX_CPU_SECONDS, limit.rlim_cur);
}

static size_t length_of(struct size size)
{
	return sizeof(uint32_t) * size.width * size.height;
}

/* Returns twice, as fork() does. The child ends with its parent, or by SIGALRM if it hangs. */
struct child child_start(const char *name, struct size size)
{
	struct child child = { .size = size };
	pid_t parent = getpid();

	child.shared = mmap(NULL, length_of(size), PROT_READ | PROT_WRITE,
			    MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	if (child.shared == MAP_FAILED)
		errx(EXIT_FAILURE, "%s: out of memory", name);
	/* If our parent left it ignored, the child's status would be lost. */
	signal(SIGCHLD, SIG_DFL);
	child.pid = fork();
	if (child.pid < 0)
		err(EXIT_FAILURE, "%s: cannot start a process to draw it", name);
	if (child.pid)
		return child;

	if (prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent)
		_exit(EXIT_FAILURE);
	setrlimit(RLIMIT_CORE, &(struct rlimit){});
	signal(SIGALRM, SIG_DFL);
	sigprocmask(SIG_SETMASK, &(sigset_t){}, NULL);
	alarm(PATIENCE * child_cpu_seconds());
	return child;
}

void child_return(const struct child *child, struct picture picture)
{
	memcpy(child->shared, picture.pixels, length_of(child->size));
	_exit(EXIT_SUCCESS);
}

/* For a child that has ended with success. This frees it. */
struct picture child_picture(const struct child *child)
{
	struct picture picture = picture_new(child->size.width, child->size.height);

	memcpy(picture.pixels, child->shared, length_of(child->size));
	child_free(child);
	return picture;
}

void child_free(const struct child *child)
{
	munmap(child->shared, length_of(child->size));
}
