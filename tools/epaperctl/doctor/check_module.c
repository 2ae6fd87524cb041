// SPDX-License-Identifier: GPL-2.0-only
/* Whether the kernel module is built and loaded. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "check_module.h"
#include "lib/text.h"
#include "panel/panel.h"

/* modprobe finds only what this index lists. */
static bool is_installed(const char *release)
{
	FILE *index = fopen(format("/lib/modules/%s/modules.dep", release), "re");
	bool listed = false;
	char *line = NULL;
	size_t capacity;

	if (!index)
		return false;
	while (!listed && getline(&line, &capacity, index) > 0) {
		line[strcspn(line, ":")] = '\0';
		listed = !strncmp(basename(line), "epaper.ko", strlen("epaper.ko"));
	}
	free(line);
	fclose(index);
	return listed;
}

void diagnose_module(struct report *report, bool should_be_loaded)
{
	struct utsname system;

	uname(&system);
	if (!access(SPI_DRIVER, F_OK)) {
		report_ok(report, "the module is loaded");
	} else if (!is_installed(system.release)) {
		report_problem(report, "the module is not built for this kernel, %s",
			       system.release);
		if (access(format("/lib/modules/%s/build", system.release), F_OK))
			report_fix(report, "sudo apt install linux-headers-%s", system.release);
		report_fix(report, "sudo dkms autoinstall && sudo modprobe epaper");
	} else if (should_be_loaded) {
		report_problem(report, "the module is built, but not loaded");
		report_fix(report,
			   "sudo modprobe epaper; see that /etc/modprobe.d does not blacklist it");
	} else {
		report_ok(report, "the module is built for this kernel");
	}
}
