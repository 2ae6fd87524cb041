/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_SLOT_H
#define DOCTOR_SLOT_H

#include <stddef.h>

/**
 * struct spi_bus - an SPI controller that the device tree describes
 * @node: its folder in the device tree
 * @number: as in spiN, or -1 if it is not running
 */
struct spi_bus {
	const char *node;
	int number;
};

/**
 * struct slot - a panel that the device tree describes, working or not
 * @node: its folder in the device tree
 * @bus: what it is wired to
 * @name: of its SPI device, or else of its node
 * @model: the panel's name
 */
struct slot {
	const char *node;
	struct spi_bus bus;
	const char *name;
	const char *model;
};

struct slot_list {
	struct slot *slots;
	size_t count;
};

/* The overlay's nodes, and any others that the driver runs, sorted by name. */
struct slot_list slots_find(void);

#endif
