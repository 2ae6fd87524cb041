/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LINES_H
#define EPAPER_LINES_H

#include <linux/err.h>
#include <linux/gpio/consumer.h>

/* From switching a supply on to the first use of the panel. */
#define EPAPER_SUPPLY_SETTLE_US	10000

int epaper_enable_hold(struct device *dev);

/* gpiolib counts no lines in a malformed property, which must not pass for an absent one. */
static inline struct gpio_descs *epaper_lines_get_optional(struct device *dev, const char *name,
							   enum gpiod_flags flags)
{
	struct gpio_descs *lines = devm_gpiod_get_array_optional(dev, name, flags);

	if (!lines && devm_gpiod_get_optional(dev, name, GPIOD_ASIS))
		return ERR_PTR(-EINVAL);
	return lines;
}

/* A panel of several chips may have a line of one kind for each. @lines may be NULL. */
static inline void epaper_lines_set(struct gpio_descs *lines, bool value)
{
	unsigned int i;

	for (i = 0; lines && i < lines->ndescs; i++)
		gpiod_set_value_cansleep(lines->desc[i], value);
}

#endif
