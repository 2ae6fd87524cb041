/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_BOOT_H
#define DOCTOR_BOOT_H

#include <stdbool.h>

/* A filter such as a serial number or a GPIO's level cannot be judged here. */
enum boot_applies { BOOT_NEVER, BOOT_PERHAPS, BOOT_SURELY };

/**
 * struct boot_line - a dtoverlay or dtparam line of config.txt, or of a file that it includes
 * @next: in the order in which the firmware reads them
 * @file: its path
 * @number: from 1
 * @text: the line
 * @filters: those that it stands under, as in "[pi4][tryboot]"; empty under [all]
 * @applies: whether they hold for this machine
 * @overlay: the one that it loads, or NULL for dtparam
 * @parameters: with commas between them
 */
struct boot_line {
	struct boot_line *next;
	const char *file;
	unsigned int number;
	const char *text;
	const char *filters;
	enum boot_applies applies;
	const char *overlay;
	const char *parameters;
};

/**
 * struct boot_parameter - what an overlay is told
 * @value: NULL if it is not given
 * @place: among the overlay's parameters, from 1; 0 if it is not given
 * @unsure: it stands under a filter that cannot be judged
 */
struct boot_parameter {
	const char *value;
	unsigned int place;
	bool unsure;
};

const char *boot_config(void);
const struct boot_line *boot_lines(void);
bool boot_loads(const struct boot_line *line, const char *overlay);
const struct boot_line *boot_find_overlay(const char *name);
struct boot_parameter boot_parameter(const struct boot_line *line, const char *name);

#endif
