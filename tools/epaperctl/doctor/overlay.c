// SPDX-License-Identifier: GPL-2.0-only
/* What the Raspberry Pi's config.txt asks for. */

#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

struct overlay_line {
	unsigned int number;
	const char *section;
};

/* Where both exist, the one in /boot only says that it has moved. */
const char *boot_config(void)
{
	static const char current[] = "/boot/firmware/config.txt", old[] = "/boot/config.txt";

	return access(current, F_OK) && !access(old, F_OK) ? old : current;
}

/* The number is 0 if no line loads the overlay, and the section NULL if it has no condition. */
static struct overlay_line find_overlay(const char *name)
{
	const char *wanted = format("dtoverlay=%s", name);
	FILE *config = fopen(boot_config(), "re");
	struct overlay_line found = {};
	char *line = NULL;
	size_t capacity;

	if (!config)
		return found;
	for (unsigned int number = 1; !found.number && getline(&line, &capacity, config) > 0;
	     number++) {
		char *word = line + strspn(line, " \t");

		word[strcspn(word, ",: \t\r\n")] = '\0';
		if (word[0] == '[')
			found.section = strcasecmp(word, "[all]") ? format("%s", word) : NULL;
		else if (!strcmp(word, wanted))
			found.number = number;
	}
	free(line);
	fclose(config);
	return found;
}

void diagnose_missing_overlay(void)
{
	const char *config = boot_config();
	char *file = format("%s/overlays/epaper.dtbo", dirname(format("%s", config)));
	struct overlay_line line = find_overlay("epaper");

	if (access(config, R_OK)) {
		report_problem("the overlay is not loaded, and %s cannot be read", config);
		report_fix("put it in the device tree; on a Pi: dtoverlay=epaper,panel=NAME");
	} else if (!line.number) {
		report_problem("the overlay is not loaded: %s does not ask for it", config);
		report_fix("add dtoverlay=epaper,panel=NAME under [all], and reboot");
	} else if (access(file, F_OK)) {
		report_problem("the overlay is not loaded: %s is missing", file);
		report_fix("install epaper again, and reboot");
	} else if (line.section) {
		report_problem("the overlay is not loaded: line %u of %s applies only to %s",
			       line.number, config, line.section);
		report_fix("move it under [all], and reboot");
	} else {
		report_problem("the overlay is not loaded, though line %u of %s asks for it",
			       line.number, config);
		report_fix("reboot; if you have, `sudo vclog --msg` says why it was refused");
	}
}

/* Pimoroni's installer adds this, as its library works the chip select itself. */
bool diagnose_spi0_0cs(void)
{
	struct overlay_line line = find_overlay("spi0-0cs");

	if (!line.number)
		return false;
	report_problem("dtoverlay=spi0-0cs leaves SPI0 with no chip select");
	report_fix("delete line %u of %s, and reboot", line.number, boot_config());
	return true;
}
