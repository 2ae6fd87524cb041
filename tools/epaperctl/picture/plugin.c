// SPDX-License-Identifier: GPL-2.0-only
/* Loading a plugin, and naming the package that it lacks. */

#include <dlfcn.h>
#include <err.h>
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/text.h"
#include "picture/plugin.h"

static _Noreturn void plugin_fail(const char *cause)
{
	static const char * const packages[][2] = {
		{ "libvips", "libvips42 (on Debian 13, libvips42t64)" },
		{ "libheif", "libheif1" },
		{ "libpoppler", "libpoppler-glib8 (on Debian 13, libpoppler-glib8t64)" },
		{ "librsvg", "librsvg2-2" },
		{ "libpango", "libpangoft2-1.0-0" },
	};

	if (strstr(cause, "failed to map segment") || strstr(cause, "cannot map zero-fill") ||
	    strstr(cause, strerror(ENOMEM)))
		errx(EXIT_FAILURE, "out of memory for loading %s", cause);
	for (size_t i = 0; i < ARRAY_SIZE(packages); i++)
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
