// SPDX-License-Identifier: GPL-2.0-only
/* The commands that only hand their work to another folder. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>

#include "base/system.h"
#include "cli/commands.h"
#include "doctor/doctor.h"
#include "panel/panel.h"
#include "panel/settings.h"
#include "report/report.h"

static void set_or_exit(const struct panel *panel, const char *typed_key, const char *typed)
{
	const char *key = setting_key(panel, typed_key);
	int cause, status;

	if (panel_try_set(panel, key, setting_value(key, typed)))
		return;
	cause = errno;
	status = cause == ENOENT || cause == EINVAL ? EXIT_USAGE : errno_status();
	errx(status, "%s", setting_refusal(panel, key, typed, cause));
}

int command_set(const struct options *options, char **operands)
{
	struct panel panel = panel_find(options->panel);

	set_or_exit(&panel, operands[0], operands[1]);
	return EXIT_SUCCESS;
}

int command_refresh(const struct options *options, char **operands)
{
	struct panel panel = panel_find(options->panel);

	set_or_exit(&panel, "refresh", "1");
	if (!options->no_wait)
		wait_for_glass(&panel);
	return EXIT_SUCCESS;
}

int command_clean(const struct options *options, char **operands)
{
	struct panel panel = panel_find(options->panel);

	if (!panel_try_set(&panel, "refresh", "clean")) {
		if (errno == ENODATA)
			errx(EXIT_FAILURE, "the picture could not be put back: " NOTHING_DRAWN
			     "; show it again first, or run `epaperctl clear`");
		if (errno == EINVAL)
			errx(EXIT_FAILURE, OLD_DRIVER);
		err(errno_status(), "cannot clean the glass");
	}
	if (!options->no_wait)
		wait_for_glass(&panel);
	return EXIT_SUCCESS;
}

int command_wait(const struct options *options, char **operands)
{
	struct panel panel = panel_find(options->panel);

	wait_for_glass(&panel);
	return EXIT_SUCCESS;
}

int command_list(const struct options *options, char **operands)
{
	print_panel_list();
	return EXIT_SUCCESS;
}

int command_status(const struct options *options, char **operands)
{
	struct panel panel = panel_find(options->panel);

	if (options->json)
		print_panel_json(&panel);
	else
		print_panel_status(&panel);
	return EXIT_SUCCESS;
}

int command_doctor(const struct options *options, char **operands)
{
	return run_doctor(options->panel);
}

int command_report(const struct options *options, char **operands)
{
	return run_report(options->panel, operands[0]);
}
