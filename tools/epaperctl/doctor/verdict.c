// SPDX-License-Identifier: GPL-2.0-only
/* Prints what the checks find, and remembers whether any is a problem. */

#include "verdict.h"

static bool problem;

void say(enum verdict verdict, const char *text)
{
	static const char * const labels[] = { "ok:", "note:", "problem:", "  fix:" };

	printf("%-9s%s\n", labels[verdict], text);
	problem |= verdict == VERDICT_PROBLEM;
}

bool said_a_problem(void)
{
	return problem;
}
