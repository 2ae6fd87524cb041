/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_FIGURES_H
#define EPAPER_FIGURES_H

#include "panels/products.h"

#define EPAPER_SIZE(sources, gates, across_mm, down_mm) \
	.width = sources, .height = gates, .width_mm = across_mm, .height_mm = down_mm
#define EPAPER_TWO_COLOURS	.inks = EPAPER_MONO, .min_celsius = 0, .max_celsius = 50

#define EPAPER_RESET_FOR(pause_ms)	EPAPER_RESET, EPAPER_DELAY(pause_ms)

#define EPAPER_DAILY		(24 * 60 * 60)
/* Good Display's limits for the GDEW042C37, which are the best known for any slow glass. */
#define EPAPER_SLOW_GLASS \
	.min_interval_s = EPAPER_COLOR_INTERVAL_S, .max_interval_s = EPAPER_DAILY
#define EPAPER_THREE_COLOURS(colour) \
	.inks = EPAPER_MONO | BIT(colour), .min_celsius = 0, .max_celsius = 40, EPAPER_SLOW_GLASS

#endif
