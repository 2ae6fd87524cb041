// SPDX-License-Identifier: GPL-2.0-only
/* What the Raspberry Pi's config.txt asks for. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boot.h"
#include "epaperctl.h"

/* Where both exist, the one in /boot only says that it has moved. */
const char *boot_config(void)
{
	static const char current[] = "/boot/firmware/config.txt", old[] = "/boot/config.txt";

	return access(current, F_OK) && !access(old, F_OK) ? old : current;
}

struct overlay_line boot_find_overlay(const char *name)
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
