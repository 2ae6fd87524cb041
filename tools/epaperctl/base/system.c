// SPDX-License-Identifier: GPL-2.0-only
/* Small services of the C library, in the form that the commands need. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <time.h>
#include <unistd.h>

#include "base/system.h"
#include "lib/output.h"
#include "lib/text.h"

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10

/* As a shell has them. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

int errno_status(void)
{
	return errno == EACCES || errno == EPERM ? EXIT_NOT_PERMITTED : EXIT_FAILURE;
}

void write_or_exit(const char *path, const void *bytes, size_t size)
{
	if (!write_file(path, bytes, size))
		err(errno_status(), "cannot write %s", output_name(path));
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Returns NULL and sets errno if it cannot be read. */
char *kernel_log(void)
{
	int size = klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *log = size > 0 ? calloc(size + 1, 1) : NULL;

	return log && klogctl(SYSLOG_ACTION_READ_ALL, log, size) >= 0 ? log : NULL;
}

/* The last part of the link's target, or NULL. */
const char *link_name(const char *folder, const char *link)
{
	char *target = realpath(format("%s/%s", folder, link), NULL);

	return target ? basename(target) : NULL;
}

void exec_or_exit(char **command)
{
	execvp(command[0], command);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s", command[0]);
}
