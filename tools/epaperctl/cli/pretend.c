// SPDX-License-Identifier: GPL-2.0-only
/* The pretend command, behind `epaper-run --preview`: becomes a program whose panel is a PNG. */

#include <err.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/system.h"
#include "cli/commands.h"
#include "panel/pretend/pretend.h"

/* Returns a path that holds in any folder. A forgotten name must not cost the program's file. */
static const char *preview_path(const char *typed)
{
	const char *folder = *typed == '/' ? "" : getcwd(NULL, 0);
	struct stat old;

	if (!matches(typed, ".*\\.[pP][nN][gG]") || (!stat(typed, &old) && !S_ISREG(old.st_mode)))
		errx(EXIT_USAGE, "--preview takes a file whose name ends in .png, not '%s'", typed);
	if (!folder)
		err(errno_status(), "cannot write %s", typed);
	return *folder ? format("%s/%s", folder, typed) : typed;
}

/* An older epaperctl would draw on the real panel. The link's folder hides no other program. */
static void put_self_first_on_path(void)
{
	const char *self = realpath("/proc/self/exe", NULL), *folder = pretend_path("bin");

	if (!self || mkdir(folder, 0700) || symlink(self, format("%s/epaperctl", folder)))
		err(EXIT_FAILURE, "cannot put epaperctl on the PATH");
	setenv("PATH", format("%s:%s", folder, getenv("PATH") ?: "/bin:/usr/bin"), true);
}

void command_pretend(const struct options *options)
{
	sighandler_t on_size_limit = signal(SIGXFSZ, SIG_IGN);
	struct named_panel named;
	const char *preview;

	if (!options->sized_as)
		errx(EXIT_USAGE,
		     "a program needs inks too, so --size takes a name from `epaper-panel list`");
	named = panel_named(options->sized_as);
	preview = preview_path(options->preview);
	pretend_make_folder(options->operands);
	pretend_create(&named, preview, options->blend);
	put_self_first_on_path();
	unsetenv("EPAPER_PANEL");
	/* Writing a file leaves this signal ignored. */
	signal(SIGXFSZ, on_size_limit);
	exec_or_exit(options->operands);
}
