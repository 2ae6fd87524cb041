// SPDX-License-Identifier: GPL-2.0-only
/* The set, refresh and clean commands: a front for sysfs. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>

#include "panel/vocabulary.h"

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
