// SPDX-License-Identifier: GPL-2.0-only
/* ITE's IT8951, which controllers/it8951/ runs without tables. */

#include "controllers/controller.h"

/* Pixels may go at the chip's limit. All else goes slowly, which costs little. */
const struct epaper_controller epaper_it8951 = {
	.name = "it8951",
	.family = EPAPER_ITE,
	.bus = { .write_hz = 24000000, .read_hz = 2000000 },
};
