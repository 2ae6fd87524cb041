// SPDX-License-Identifier: GPL-2.0-only
/* Whether the kernel module is built and loaded. */

#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "checks.h"

/* modprobe finds only what this index lists. */
static bool is_installed(const char *release)
{
	size_t size;
	const char *index = read_file(format("/lib/modules/%s/modules.dep", release), &size);

	/* Each module has a line that starts with its path, which may be a bare name. */
	index = format("\n%s", index ?: "");
	return strstr(index, "/epaper.ko") || strstr(index, "\nepaper.ko");
}

void diagnose_module(bool should_be_loaded)
{
	struct utsname system;

	uname(&system);
	if (!access(SPI_DRIVER, F_OK)) {
		say_ok("the module is loaded");
	} else if (!is_installed(system.release)) {
		say_problem("the module is not built for this kernel, %s", system.release);
		if (access(format("/lib/modules/%s/build", system.release), F_OK))
			say_fix("sudo apt install linux-headers-%s", system.release);
		say_fix("sudo dkms autoinstall && sudo modprobe epaper");
	} else if (should_be_loaded) {
		say_problem("the module is built, but not loaded");
		say_fix("sudo modprobe epaper; see that /etc/modprobe.d does not blacklist it");
	} else {
		say_ok("the module is built for this kernel");
	}
}
