/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "epaperctl.h"

/**
 * struct slot - a panel that the device tree describes, working or not
 * @node: its folder in the device tree
 * @controller: the SPI controller's folder there
 * @chip_select: its number on that controller
 * @bus: the controller's number, or -1 if it is not running
 * @name: of its SPI device, or else of its node
 * @model: the panel's name
 */
struct slot {
	const char *node;
	const char *controller;
	unsigned int chip_select;
	int bus;
	const char *name;
	const char *model;
};

struct tree_gpio {
	uint32_t phandle;
	uint32_t pin;
	bool active_low;
};

/* doctor.c: a problem, and the fix that follows it, make the command fail. */
__printf(1, 2) void report_ok(const char *template, ...);
__printf(1, 2) void report_note(const char *template, ...);
__printf(1, 2) void report_problem(const char *template, ...);
__printf(1, 2) void report_fix(const char *template, ...);

/* doctor_tree.c */
int tree_cells(const char *node, const char *property, uint32_t *cells, size_t count);
bool tree_gpio(const char *node, const char *property, struct tree_gpio *gpio);
bool tree_node_of(const char *device_folder, const char *node);
size_t tree_slots(struct slot **slots);

/* doctor_boot.c */
const char *boot_config(void);
void diagnose_missing_overlay(void);
bool diagnose_spi0_0cs(void);

/* doctor_module.c */
void diagnose_module(bool should_be_loaded);

/* doctor_wiring.c */
bool diagnose_chip_selects(const struct slot *slot);
void diagnose_unbound(const struct slot *slot);

/* doctor_running.c */
void diagnose_running(const struct slot *slot, const struct panel *panel);

/* doctor_inky.c */
void diagnose_inky(const struct slot *slots, size_t count);

#endif
