/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANEL_CHECK_H
#define EPAPER_PANEL_CHECK_H

#include <linux/kernel.h>

#include "controllers/panel.h"

#define EPAPER_NAME_SIZE	64
#define EPAPER_NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789+-._"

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

int epaper_panel_check(const struct epaper_panel *panel, struct epaper_fault *fault);
int epaper_panel_check_steps(const struct epaper_panel *panel, struct epaper_fault *fault);

#endif
