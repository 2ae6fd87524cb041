// SPDX-License-Identifier: GPL-2.0-only
/* Prints what the checks find, and counts the problems. */

#include <stdarg.h>
#include <stdio.h>

#include "report.h"

static void print_finding(const char *label, const char *template, va_list arguments)
{
	printf("%-9s", label);
	vprintf(template, arguments);
	putchar('\n');
}

void report_ok(struct report *report, const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	print_finding("ok:", template, arguments);
	va_end(arguments);
}

void report_note(struct report *report, const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	print_finding("note:", template, arguments);
	va_end(arguments);
}

void report_problem(struct report *report, const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	print_finding("problem:", template, arguments);
	va_end(arguments);
	report->problems++;
}

void report_fix(struct report *report, const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	print_finding("  fix:", template, arguments);
	va_end(arguments);
}
