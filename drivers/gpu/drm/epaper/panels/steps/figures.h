/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_PANELS_H
#define EPAPER_PANELS_H

#include "controllers/panel.h"
#include "panels/products.h"

#define EPAPER_NAMES(...)	((const char * const[]){ __VA_ARGS__, NULL })
#define EPAPER_SIZE(sources, gates, across_mm, down_mm) \
	.width = sources, .height = gates, .width_mm = across_mm, .height_mm = down_mm
#define EPAPER_TWO_COLOURS	.inks = EPAPER_MONO, .min_celsius = 0, .max_celsius = 50

#define EPAPER_RESET_FOR(pause_ms)	EPAPER_RESET, EPAPER_DELAY(pause_ms)

#define EPAPER_DAILY		(24 * 60 * 60)
/* Good Display's limits for the GDEW042C37, which are the best known for any slow glass. */
#define EPAPER_SLOW_GLASS	.min_interval_s = 180, .max_interval_s = EPAPER_DAILY
#define EPAPER_THREE_COLOURS(colour) \
	.inks = EPAPER_MONO | BIT(colour), .min_celsius = 0, .max_celsius = 40, EPAPER_SLOW_GLASS

#define EPAPER_OF_ID(vendor, model, table) { .compatible = vendor "," model, .data = &(table) },
#define EPAPER_SPI_ID(vendor, model, table) { .name = model },

#define EPAPER_DECLARE_PANEL(vendor, model, table) extern const struct epaper_panel table;
EPAPER_PANELS(EPAPER_DECLARE_PANEL)

#endif
