/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_BOOT_FILTERS_H
#define DOCTOR_BOOT_FILTERS_H

#include "boot.h"

/* The filters in force. Of those that cannot be judged, only the last is kept. */
struct boot_filters {
	const char *model;
	const char *other;
	bool none;
};

void boot_filters_take(struct boot_filters *filters, const char *line);
const char *boot_filters_text(const struct boot_filters *filters);
enum boot_applies boot_filters_apply(const struct boot_filters *filters);

#endif
