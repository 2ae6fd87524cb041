/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANEL_CHECK_H
#define EPAPER_PANEL_CHECK_H

#include <linux/kernel.h>

#include "controllers/panel.h"

#define EPAPER_NAME_SIZE	64
#define EPAPER_NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789+-._"

/**
 * struct epaper_refusal - why a panel is refused
 * @at: the member of the panel, or the step, that is wrong; NULL if it is the file
 * @text: in words for the user
 */
struct epaper_refusal {
	const void *at;
	char text[200];
};

/* Fills in @refusal and returns -EINVAL. */
__printf(3, 4)
int epaper_refuse(struct epaper_refusal *refusal, const void *at, const char *format, ...);
int epaper_panel_check(const struct epaper_panel *panel, struct epaper_refusal *refusal);
int epaper_panel_check_steps(const struct epaper_panel *panel, struct epaper_refusal *refusal);

#endif
