// SPDX-License-Identifier: GPL-2.0-only
/* The report command: one text file that tells a maintainer how this panel behaves. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "facts.h"
#include "section.h"
#include "test_refresh.h"
#include "tracing.h"

#define DEFAULT_FILE	"epaper-report.txt"
#define QUICK_SECONDS	20
/* Above the driver's own limit for the slowest glass. */
#define REFRESH_SECONDS	300

static void print_doctor(const struct options *options)
{
	command_doctor(options, NULL);
}

static void print_status(const struct options *options)
{
	command_list(options, NULL);
	command_status(options, NULL);
}

static void print_questions(const struct options *options)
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

static const struct section before[] = {
	{ "Versions", print_versions, QUICK_SECONDS },
	{ "Overlay", print_overlay, QUICK_SECONDS },
};

static const struct section traced[] = {
	{ "Test refresh", run_test_refresh, REFRESH_SECONDS },
	{ "Commands and BUSY times", print_trace, QUICK_SECONDS },
};

/* Some faults show only once a refresh has been tried. */
static const struct section after[] = {
	{ "Status and settings", print_status, QUICK_SECONDS },
	{ "Doctor", print_doctor, QUICK_SECONDS },
	{ "Kernel log", print_log, QUICK_SECONDS },
	{ "What the glass shows", print_questions, QUICK_SECONDS },
};

int command_report(const struct options *options, char **operands)
{
	const char *path = operands[0] ?: DEFAULT_FILE;
	bool to_file = strcmp(path, "-");
	FILE *file = to_file ? fopen(path, "we") : stdout;

	if (!file)
		err(errno_status(), "cannot write %s", path);
	warnx("trying one refresh; Ctrl-C skips it");

	sections_catch_signals();
	fputs("epaperctl report\n", file);
	sections_write(file, before, countof(before), options);
	tracing_start();
	sections_write(file, traced, countof(traced), options);
	tracing_stop();
	sections_write(file, after, countof(after), options);

	if (!to_file)
		return EXIT_SUCCESS;
	if (ferror(file) || fclose(file))
		errx(EXIT_FAILURE, "cannot write all of %s", path);
	warnx("wrote %s; look at the glass, and answer the questions at its end", path);
	return EXIT_SUCCESS;
}
