// SPDX-License-Identifier: GPL-2.0-only
/* Small services of the C library, in the form that the commands need. */

#include <dlfcn.h>
#include <err.h>
#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <time.h>
#include <unistd.h>

#include "epaperctl.h"

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10

int errno_status(void)
{
	return errno == EACCES || errno == EPERM ? EXIT_NOT_PERMITTED : EXIT_FAILURE;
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

static _Noreturn void plugin_fail(const char *cause)
{
	static const char * const packages[][2] = {
		{ "libvips", LIBVIPS_PACKAGE },
		{ "librsvg", "librsvg2-2" },
		{ "libpango", "libpangoft2-1.0-0" },
	};

	if (strstr(cause, "failed to map segment") || strstr(cause, "cannot map zero-fill") ||
	    strstr(cause, strerror(ENOMEM)))
		errx(EXIT_FAILURE, "out of memory for loading %s", cause);
	for (size_t i = 0; i < countof(packages); i++)
		if (strstr(cause, packages[i][0]))
			errx(EXIT_FAILURE, "this needs the package %s: %s", packages[i][1], cause);
	errx(EXIT_FAILURE, "the installation is incomplete: %s", cause);
}

/* Plugins lie beside the program where it is built, and in ../lib once it is installed. */
void *plugin_symbol(const char *plugin, const char *name)
{
	char *program = realpath("/proc/self/exe", NULL), *folder, *path;
	void *library, *symbol;

	if (!program)
		err(EXIT_FAILURE, "cannot find the program's own folder");
	folder = dirname(program);
	path = format("%s/%s.so", folder, plugin);
	if (access(path, F_OK))
		path = format("%s/../lib/epaperctl/%s.so", folder, plugin);

	library = dlopen(path, RTLD_LAZY);
	symbol = library ? dlsym(library, name) : NULL;
	if (!symbol)
		plugin_fail(dlerror());
	return symbol;
}
