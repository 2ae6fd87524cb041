/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_LOAD_H
#define EPAPER_LOAD_H

struct device;
struct epaper_product;

const struct epaper_panel *epaper_panel_load(struct device *dev,
					     const struct epaper_product *product);

#endif
