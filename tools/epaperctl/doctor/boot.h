/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_BOOT_H
#define DOCTOR_BOOT_H

/* The number is 0 if no line loads the overlay, and the section NULL if it has no condition. */
struct overlay_line {
	unsigned int number;
	const char *section;
};

const char *boot_config(void);
struct overlay_line boot_find_overlay(const char *name);

#endif
