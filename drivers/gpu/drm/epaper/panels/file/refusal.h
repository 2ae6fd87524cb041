/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FAULT_H
#define EPAPER_FAULT_H

#include <linux/kernel.h>

/**
 * struct epaper_fault - why a panel is refused
 * @at: the member of the panel, or the step, that is at fault; NULL if it is the file
 * @text: in words for the user
 */
struct epaper_fault {
	const void *at;
	char text[160];
};

/* Fills in @fault and returns -EINVAL. */
__printf(3, 4)
int epaper_refuse(struct epaper_fault *fault, const void *at, const char *format, ...);

#endif
