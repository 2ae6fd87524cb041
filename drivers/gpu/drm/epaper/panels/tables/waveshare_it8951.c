// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's boards with an IT8951, whose firmware has the waveforms. Their
 * names are from its IT8951-ePaper (commit 8640693); "M" stands where boards
 * differ, or the name is not known. Times are GxEPD2's, or those of like glass.
 */

#include "panels/steps/figures.h"

static const struct epaper_product siblings[] = { EPAPER_IT8951_PRODUCTS(EPAPER_PRODUCT) {} };

#define IT8951(ms, lut)									\
	.controller = &epaper_it8951, .inks = EPAPER_SIXTEEN_GREYS, .plane_bits = 4,	\
	.min_celsius = 0, .max_celsius = 50, .borders = BIT(EPAPER_WHITE),		\
	.full[EPAPER_NORMAL].duration_ms = ms, .partial.duration_ms = 350,		\
	.siblings = siblings, .lut_version = lut

const struct epaper_panel epaper_waveshare_6in = {
	EPAPER_SIZE(800, 600, 122, 91), IT8951(600, "M641"),
};

const struct epaper_panel epaper_waveshare_6in_hd = {
	EPAPER_SIZE(1448, 1072, 122, 91), IT8951(650, "M"),
};

const struct epaper_panel epaper_waveshare_7in8 = {
	EPAPER_SIZE(1872, 1404, 158, 119), IT8951(650, "M841_TFA2812"),
};

const struct epaper_panel epaper_waveshare_9in7 = {
	EPAPER_SIZE(1200, 825, 203, 139), IT8951(650, "M841"),
};

const struct epaper_panel epaper_waveshare_10in3 = {
	EPAPER_SIZE(1872, 1404, 209, 157), IT8951(850, "M841_TFA5210"), .sources_reversed = true,
};

const struct epaper_panel epaper_waveshare_10in3d = {
	EPAPER_SIZE(1872, 1404, 209, 157), IT8951(850, "M841_TFA5210"),
};

const struct epaper_panel epaper_waveshare_13in3 = {
	EPAPER_SIZE(1600, 1200, 270, 203), IT8951(850, "M"),
};
