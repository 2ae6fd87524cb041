// SPDX-License-Identifier: GPL-2.0-only
/* The commands that only hand their work to another folder. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>

#include "base/system.h"
#include "cli/commands.h"
#include "doctor/doctor.h"
#include "panel/pretend/pretend.h"
#include "report/report.h"

static void set_or_exit(const struct panel *panel, const char *typed_key, const char *typed)
{
	const char *key = setting_key(panel, typed_key);
	int cause, status;

	if (panel_try_set(panel, key, setting_meant(panel, key, typed)))
		return;
	cause = errno;
	status = cause == ENOENT || cause == EINVAL ? EXIT_USAGE : errno_status();
	errx(status, "%s", setting_refusal(panel, key, typed, cause));
}

void command_set(const struct panel *panel, const struct options *options)
{
	set_or_exit(panel, options->operands[0], options->operands[1]);
}

void command_refresh(const struct panel *panel, const struct options *options)
{
	set_or_exit(panel, "refresh", "1");
	if (!options->no_wait)
		wait_for_glass(panel, options->unless_held);
}

void command_clean(const struct panel *panel, const struct options *options)
{
	if (!panel_try_set(panel, "refresh", "clean")) {
		if (errno == ENODATA)
			errx(EXIT_FAILURE, "the picture could not be put back: " NOTHING_DRAWN
			     "; show it again first, or run `epaperctl clear`");
		err(errno_status(), "cannot clean the glass");
	}
	if (!options->no_wait)
		wait_for_glass(panel, options->unless_held);
}

void command_wait(const struct panel *panel, const struct options *options)
{
	wait_for_glass(panel, options->unless_held);
}

void command_list(const struct options *options)
{
	print_panel_list();
}

void command_status(const struct panel *panel, const struct options *options)
{
	if (options->json)
		print_panel_json(panel);
	else
		print_panel_status(panel);
}

static void refuse_in_preview(const char *command)
{
	if (pretend_find())
		errx(EXIT_USAGE, "%s is for a real panel, and this is a preview", command);
}

void command_doctor(const struct options *options)
{
	refuse_in_preview("doctor");
	exit(run_doctor(options->panel));
}

void command_report(const struct options *options)
{
	refuse_in_preview("report");
	run_report(options->panel, options->operands[0]);
}
