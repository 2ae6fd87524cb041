/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef REPORT_SECTION_H
#define REPORT_SECTION_H

#include <stdio.h>

/* @print may write to either standard stream, exit or get stuck: the report goes on. */
struct section {
	const char *title;
	void (*print)(const char *wanted);
	unsigned int limit_seconds;
};

/* From then on, a request to stop ends only the section that is running. */
void sections_catch_signals(void);
void sections_write(FILE *file, const struct section *sections, size_t count,
		    const char *wanted);

#endif
