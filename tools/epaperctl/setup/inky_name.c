// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints the fitted Inky as epaper-setup takes it. This is a program of its own, with no
 * library but C's, so that the installer can ask before it fetches anything.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/inky_eeprom.h"

int main(void)
{
	int bus = open(INKY_BUS, O_RDWR | O_CLOEXEC);
	struct inky inky;

	if (bus < 0)
		err(EXIT_FAILURE, "cannot open %s", INKY_BUS);
	if (!inky_identify(bus, &inky))
		errx(EXIT_FAILURE, "no Inky answers on %s", INKY_BUS);
	if (!inky.model)
		errx(EXIT_FAILURE, "an Inky of variant %u is fitted, which epaper does not support",
		     inky.variant);
	printf("%s%s\n", inky.model, inky.rotated ? ",rotate=90" : "");
	return EXIT_SUCCESS;
}
