// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waveshare's IT8951 boards. The LUT strings are from its IT8951-ePaper; the versions and
 * addresses are from users' logs, and guesses for the 6, 7.8 and 9.7 inch. GxEPD2 has no times
 * for the 9.7 and 13.3 inch or the glass 10.3 inch, so those are borrowed.
 */
#include "catalogue.h"

#define GREY16(text, sources, gates, gc16, du) \
	PANEL(text, "it8951", sources, gates, "grey16"), .coldest = 0, .warmest = 50, \
	.refresh_ms = (gc16), .partial_ms = (du)
#define USUAL_FIRMWARE(name) \
	.firmware = { .lut = name, .version = "SWv_0.1.", .image_buffer = 0x119f00, \
		      .run_ms = 3, .standby_ms = 214, .vcom_ms = 455 }

const struct glass it8951_glass[] = {
	{ GREY16("waveshare-6in", 800, 600, 574, 247),
	  .firmware = { .lut = "M641", .version = "SWv_0.1.", .image_buffer = 0x1236e0,
			.run_ms = 4, .standby_ms = 110, .vcom_ms = 38 } },
	{ GREY16("waveshare-6in-hd", 1448, 1072, 608, 331),
	  .firmware = { .lut = "M841_TFAB512", .version = "SWv_0.6.", .image_buffer = 0x122480,
			.run_ms = 3, .standby_ms = 214, .vcom_ms = 408 } },
	{ GREY16("waveshare-7in8", 1872, 1404, 629, 287), USUAL_FIRMWARE("M841_TFA2812") },
	{ GREY16("waveshare-9in7", 1200, 825, 629, 287), USUAL_FIRMWARE("M841") },
	{ GREY16("waveshare-10in3", 1872, 1404, 827, 284), USUAL_FIRMWARE("M841_TFA5210"),
	  .flip.x = true },
	{ GREY16("waveshare-10in3d", 1872, 1404, 827, 284), USUAL_FIRMWARE("M841_TFA5210") },
	{ GREY16("waveshare-13in3", 1600, 1200, 629, 287), USUAL_FIRMWARE("M641") },
	{ }
};
