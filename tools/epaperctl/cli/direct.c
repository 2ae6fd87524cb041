// SPDX-License-Identifier: GPL-2.0-only
/* The command behind `epaper-run --direct`. */

#include <err.h>

#include "base/system.h"
#include "cli/commands.h"
#include "direct/direct.h"
#include "panel/pretend/pretend.h"

void command_direct(const struct options *options)
{
	if (pretend_find())
		errx(EXIT_USAGE, "--direct needs the real panel, so it has no preview");
	run_direct(options->panel, options->operands);
}
