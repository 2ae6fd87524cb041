/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_REFUSAL_H
#define EPAPER_REFUSAL_H

#include <linux/kernel.h>

/**
 * struct epaper_refusal - why a panel is refused
 * @at: the member of the panel, or the step, that is at refusal; NULL if it is the file
 * @text: in words for the user
 */
struct epaper_refusal {
	const void *at;
	char text[160];
};

/* Fills in @refusal and returns -EINVAL. */
__printf(3, 4)
int epaper_refuse(struct epaper_refusal *refusal, const void *at, const char *format, ...);

#endif
