// SPDX-License-Identifier: GPL-2.0-only
/* Which software and which computer. */

#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "doctor/tree.h"
#include "facts.h"
#include "lib/text.h"
#include "panel/panel.h"

static const char *line_of(const char *path)
{
	char value[VALUE_SIZE];

	return read_line(path, value) ? format("%s", value) : "unknown";
}

/* DKMS links each kernel to VERSION/RELEASE/MACHINE. */
static const char *dkms_version(const struct utsname *system)
{
	char *build = realpath(format("/var/lib/dkms/epaper/kernel-%s-%s", system->release,
				      system->machine), NULL);

	return build ? basename(dirname(dirname(build))) : "none";
}

static const char *system_name(void)
{
	size_t size;
	const char *name = strstr(read_file("/etc/os-release", &size) ?: "", "PRETTY_NAME=\"");

	name = name ? split(name, "\"")[1] : "unknown";
	return format("%s%s", name, access("/etc/rpi-issue", F_OK) ? "" : ", Raspberry Pi OS");
}

void print_versions(const char *wanted)
{
	struct utsname system;

	uname(&system);
	printf("epaperctl: %s\n", epaper_version);
	if (access(SPI_DRIVER, F_OK))
		puts("module: not loaded");
	else
		printf("module: loaded, source checksum %s\n",
		       line_of("/sys/module/epaper/srcversion"));
	printf("module in DKMS: %s\n", dkms_version(&system));
	printf("kernel: %s %s %s\n", system.release, system.version, system.machine);
	printf("board: %s\n", line_of(TREE "/model"));
	printf("system: %s\n", system_name());
}
