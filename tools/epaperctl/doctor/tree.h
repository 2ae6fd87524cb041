/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_TREE_H
#define DOCTOR_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TREE		"/sys/firmware/devicetree/base"
/* The overlay's node that holds GPIO 18 high. */
#define POWER_HOG	"epaper-power-hog"

struct tree_gpio {
	uint32_t phandle;
	uint32_t pin;
	bool active_low;
};

/* A node is named by its folder in sysfs. */
int tree_cells(const char *node, const char *property, uint32_t *cells, size_t count);
bool tree_gpio(const char *node, const char *property, struct tree_gpio *gpio);
bool tree_node_of(const char *device_folder, const char *node);
bool tree_has_power_hog(void);

#endif
