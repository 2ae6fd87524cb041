/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_TREE_H
#define DOCTOR_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TREE		"/sys/firmware/devicetree/base"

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

/* A node is named by its folder in sysfs. */
bool tree_has(const char *node, const char *property);
int tree_cells(const char *node, const char *property, uint32_t *cells, size_t count);
struct tree_lines tree_lines(const char *node, const char *role);
bool tree_first_pin_is(const char *node, const char *role, uint32_t pin);
char *tree_list_pins(const struct tree_lines *lines, const char *separator);
bool tree_node_of(const char *device_folder, const char *node);

#endif
