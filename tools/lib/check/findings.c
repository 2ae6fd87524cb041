// SPDX-License-Identifier: GPL-2.0-only
/* Collects what the checks find. */

#include <ctype.h>

#include "lib/check/findings.h"

static struct finding *findings, **end = &findings;

struct finding *add_finding(bool is_fault, const char *text)
{
	struct finding *finding = allocate(sizeof(*finding));
	const char *remedy = strrchr(text, '\n');

	*finding = (struct finding){ NULL, strndup(text, remedy - text), remedy + 1, is_fault };
	*end = finding;
	end = &finding->next;
	return finding;
}

bool found_a_fault(void)
{
	for (const struct finding *finding = findings; finding; finding = finding->next)
		if (finding->is_fault)
			return true;
	return false;
}

struct finding *take_findings(void)
{
	struct finding *taken = findings;

	findings = NULL;
	end = &findings;
	return taken;
}

const char *finding_in_words(const struct finding *finding)
{
	return format("%s. %c%s.", finding->cause, toupper(*finding->remedy), finding->remedy + 1);
}
