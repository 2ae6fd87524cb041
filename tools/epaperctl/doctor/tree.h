/* SPDX-License-Identifier: GPL-2.0-only */
/* The live device tree: its panels, and their GPIOs. */
#ifndef DOCTOR_TREE_H
#define DOCTOR_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "lib/pi_models.h"

struct tree_gpio {
	uint32_t phandle;
	uint32_t pin;
	bool active_low;
};

/* The roles of the pins that a panel must have to itself. Each has a property ROLE-gpios. */
#define TREE_ROLES	"reset", "dc", "busy", "select", "power"

/* A panel of several chips may have a line of one role for each. */
struct tree_lines {
	size_t count;
	struct tree_gpio gpios[4];
};

/**
 * struct slot - a panel that the device tree describes, working or not
 * @node: its folder in the device tree
 * @bus: as in spiN, or -1 if its SPI controller is not running
 * @name: of its SPI device, or else of its node
 * @model: the panel's name
 */
struct slot {
	const char *node;
	int bus;
	const char *name;
	const char *model;
};

struct slot_list {
	struct slot *slots;
	size_t count;
};

/* The overlay's nodes, and any others that the driver runs, sorted by name. */
struct slot_list slots_find(void);
struct slot_list slots_named(struct slot_list list, const char *wanted);

/* A node is named by its folder in sysfs. */
bool tree_has(const char *node, const char *property);
int tree_cells(const char *node, const char *property, uint32_t *cells, size_t count);
struct tree_lines tree_lines(const char *node, const char *role);
bool tree_first_pin_is(const char *node, const char *role, uint32_t pin);
char *tree_list_pins(const struct tree_lines *lines, const char *separator);
bool tree_node_of(const char *device_folder, const char *node);

/* What the driver calls a line of enable-gpios. */
#define ENABLE_HOLDER	"epaper-enable"

int gpio_open_chip(uint32_t phandle);
const char *gpio_holder(struct tree_gpio gpio);

#endif
