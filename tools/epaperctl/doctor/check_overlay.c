// SPDX-License-Identifier: GPL-2.0-only
/* Why the device tree describes no panel. */

#include <libgen.h>
#include <unistd.h>

#include "boot.h"
#include "check_overlay.h"
#include "lib/text.h"

void diagnose_missing_overlay(struct report *report)
{
	const char *config = boot_config();
	char *file = format("%s/overlays/epaper.dtbo", dirname(format("%s", config)));
	const struct boot_line *line = boot_find_overlay("epaper");

	if (access(config, R_OK)) {
		report_problem(report, "the overlay is not loaded, and %s cannot be read", config);
		report_fix(report,
			   "put it in the device tree; on a Pi: dtoverlay=epaper,panel=NAME");
	} else if (!line) {
		report_problem(report, "the overlay is not loaded: %s does not ask for it", config);
		report_fix(report, "add dtoverlay=epaper,panel=NAME under [all], and reboot");
	} else if (access(file, F_OK)) {
		report_problem(report, "the overlay is not loaded: %s is missing", file);
		report_fix(report, "install epaper again, and reboot");
	} else if (line->applies != BOOT_SURELY) {
		report_problem(report,
			       "the overlay is not loaded: line %u of %s applies only to %s",
			       line->number, line->file, line->filters);
		report_fix(report, "move it under [all], and reboot");
	} else {
		report_problem(report,
			       "the overlay is not loaded, though line %u of %s asks for it",
			       line->number, line->file);
		report_fix(report,
			   "reboot; if you have, `sudo vclog --msg` says why it was refused");
	}
}
