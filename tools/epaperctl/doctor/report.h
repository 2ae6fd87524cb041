/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_REPORT_H
#define DOCTOR_REPORT_H

#include "lib/text.h"

/* Any problem makes the command fail. */
struct report {
	unsigned int problems;
};

/* Each prints a line at once. The fixes for a problem follow it. */
__printf(2, 3) void report_ok(struct report *report, const char *template, ...);
__printf(2, 3) void report_note(struct report *report, const char *template, ...);
__printf(2, 3) void report_problem(struct report *report, const char *template, ...);
__printf(2, 3) void report_fix(struct report *report, const char *template, ...);

#endif
