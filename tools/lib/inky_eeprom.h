/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_INKY_EEPROM_H
#define LIB_INKY_EEPROM_H

#include <stdbool.h>
#include <stdint.h>

#define INKY_BUS	"/dev/i2c-1"

/*
 * @setting is the @model and the rotation that it needs, as epaper-setup takes them. Both are NULL
 * for a variant that no panel of the driver's fits.
 */
struct inky {
	uint8_t variant;
	const char *model, *setting;
};

/* Returns whether an Inky answers on @bus, a descriptor of INKY_BUS. */
bool inky_identify(int bus, struct inky *inky);

#endif
