// SPDX-License-Identifier: GPL-2.0-only
/* The report command: one text file that tells a maintainer how this panel behaves. */

#include <err.h>
#include <errno.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/system.h"
#include "doctor/doctor.h"
#include "facts.h"
#include "lib/text.h"
#include "panel/panel.h"
#include "report/report.h"
#include "section.h"
#include "tracing.h"

#define DEFAULT_FILE	"epaper-report.txt"
#define QUICK_SECONDS	20
/* Above the driver's own limit for the slowest glass. */
#define REFRESH_SECONDS	300

static void print_doctor(const char *wanted)
{
	run_doctor(wanted);
}

static void print_status(const char *wanted)
{
	struct panel panel;

	print_panel_list();
	panel = panel_find(wanted);
	print_panel_status(&panel);
}

static void print_questions(const char *wanted)
{
	puts("Fill this in while the glass shows the pattern of `epaperctl test`.\n"
	     "The panel's label and its board:\n"
	     "The mark is at the top left:\n"
	     "The text is not mirrored:\n"
	     "Each ink is beside its name:\n"
	     "The frame is whole, and the border around it even:\n"
	     "No ghost of the picture before:\n"
	     "No fading after some minutes:");
}

static const struct section before_refresh[] = {
	{ "Versions", print_versions, QUICK_SECONDS },
	{ "Overlay", print_overlay, QUICK_SECONDS },
};

static const struct section traced[] = {
	{ "Test refresh", run_test_refresh, REFRESH_SECONDS },
	{ "Commands and BUSY times", print_trace, QUICK_SECONDS },
};

/* Some faults show only once a refresh has been tried. */
static const struct section after_refresh[] = {
	{ "Status and settings", print_status, QUICK_SECONDS },
	{ "Doctor", print_doctor, QUICK_SECONDS },
	{ "Kernel log", print_log, QUICK_SECONDS },
	{ "What the glass shows", print_questions, QUICK_SECONDS },
};

/* A refresh can take a minute, so a wrong name is better found before it. */
static bool looks_writable(const char *path)
{
	struct stat status;

	if (!strcmp(path, "-"))
		return true;
	if (stat(path, &status))
		return errno == ENOENT && !access(dirname(format("%s", path)), W_OK);
	errno = EISDIR;
	return !S_ISDIR(status.st_mode) && !access(path, W_OK);
}

void run_report(const char *wanted, const char *named)
{
	const char *path = named ?: DEFAULT_FILE;
	size_t size;
	char *text;
	FILE *file = open_memstream(&text, &size);

	if (!file || !looks_writable(path))
		err(errno_status(), "cannot write %s", path);
	warnx("trying one refresh; Ctrl-C skips it");

	sections_catch_signals();
	fputs("epaperctl report\n", file);
	sections_write(file, before_refresh, ARRAY_SIZE(before_refresh), wanted);
	tracing_start();
	sections_write(file, traced, ARRAY_SIZE(traced), wanted);
	tracing_stop();
	sections_write(file, after_refresh, ARRAY_SIZE(after_refresh), wanted);

	if (ferror(file) || fclose(file))
		errx(EXIT_FAILURE, "out of memory");
	write_or_exit(path, text, size);
	if (strcmp(path, "-"))
		warnx("wrote %s; look at the glass, and answer the questions at its end", path);
}
