// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's lines about the driver, its bus and the supply. */

#include <errno.h>
#include <regex.h>
#include <stdio.h>
#include <string.h>

#include "base/system.h"
#include "facts.h"

#define SUBJECTS	"(epaper[ :]|spi|\\[drm] .*epaper|hwmon .*oltage)"
/* Of each end of a long log: the probe is at one, and the test refresh at the other. */
#define KEPT_LINES	100

void print_log(const char *wanted)
{
	const char *last[KEPT_LINES], *line;
	char *log = kernel_log();
	size_t count = 0, first;
	regex_t subjects;

	if (!log) {
		printf("missing: %s\n", errno == EPERM ? "the log needs root; use sudo" :
							 strerror(errno));
		return;
	}
	if (regcomp(&subjects, "^<[0-9]+>(\\[[^]]*] )?" SUBJECTS, REG_EXTENDED | REG_NOSUB))
		return;
	while ((line = strsep(&log, "\n"))) {
		if (regexec(&subjects, line, 0, NULL, 0))
			continue;
		if (count < KEPT_LINES)
			puts(line);
		last[count++ % KEPT_LINES] = line;
	}

	first = count > 2 * KEPT_LINES ? count - KEPT_LINES : KEPT_LINES;
	if (first > KEPT_LINES)
		printf("(%zu lines left out)\n", first - KEPT_LINES);
	for (size_t i = first; i < count; i++)
		puts(last[i % KEPT_LINES]);
}
