/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_ENABLE_H
#define EPAPER_ENABLE_H

struct device;

/* From switching a supply on to the first use of the panel. */
#define EPAPER_SUPPLY_SETTLE_US	10000

int epaper_enable_hold(struct device *dev);

#endif
