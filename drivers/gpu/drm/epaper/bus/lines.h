/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LINES_H
#define EPAPER_LINES_H

#include <linux/gpio/consumer.h>

/* A panel of several chips may have a line of one kind for each. @lines may be NULL. */
static inline void epaper_lines_set(struct gpio_descs *lines, bool value)
{
	unsigned int i;

	for (i = 0; lines && i < lines->ndescs; i++)
		gpiod_set_value_cansleep(lines->desc[i], value);
}

#endif
