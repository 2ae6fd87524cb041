// SPDX-License-Identifier: GPL-2.0-only
/* Good Display's and DKE's glass, but for the models that are other names of Waveshare's. */
#include "catalogue.h"

const struct glass good_display_glass[] = {
	/* The figures of these five are from their datasheets. */
	{ MONO("gdeh0154d27", "il3820", 200, 200), ALSO("waveshare-1in54") },
	/*
	 * The cold time follows from the panel's charge, and the room time is a
	 * guess. Assumed: mode 2 exists, and is eight times faster.
	 */
	{ PANEL("gdeh0213d30lt", "il3897", 104, 212, "kw"), .coldest = -25, .warmest = 25,
	  .refresh_ms = 5000, .cold_refresh_ms = 49000, .partial_ms = 625,
	  .needs_blank_second_bank = true },
	/* The time follows from the panel's charge. */
	{ COLOUR("gdeh037z01", "ht0001", 240, 416, "kwr"), .refresh_ms = 20000 },
	{ COLOUR("gdew042c37", "uc8176", 400, 300, "kwy"), .refresh_ms = 12000 },
	/* At 50 Hz. Assumed: power-off loses the RAM; the datasheet says both. */
	{ MONO("gdew075t8", "uc8159", 640, 384), .refresh_ms = 4000, .power_off_loses_ram = true,
	  ALSO("waveshare-7in5") },

	{ MONO("gdep015oc1", "il3820", 200, 200) },
	{ MONO("gdeh0213b73", "ssd1675b", 122, 250) },
	/* GxEPD2 sends a partial table, but then loads the stored one over it. */
	{ MONO("depg0150bn", "ssd1681", 200, 200), .refresh_ms = 3825, .partial_ms = 736 },
	{ MONO("gdey0154d67", "ssd1681", 200, 200),
	  .refresh_ms = 3000, .fast_ms = 1907, .partial_ms = 459 },
	{ MONO("gdem0213b74", "ssd1680", 122, 250), INSET, .refresh_ms = 3501, .partial_ms = 455 },
	{ MONO("gdey0266t90", "ssd1680", 152, 296), INSET,
	  .refresh_ms = 3000, .fast_ms = 1618, .partial_ms = 457 },
	{ MONO("depg0290bs", "ssd1680", 128, 296), INSET, .refresh_ms = 3839 },
	{ MONO("gdem029t94", "ssd1680", 128, 296), INSET, .refresh_ms = 3154, .partial_ms = 458 },
	{ MONO("gdey029t94", "ssd1680", 128, 296), INSET,
	  .refresh_ms = 3000, .fast_ms = 1715, .partial_ms = 362 },
	{ MONO("gdey029t71h", "ssd1685", 168, 384), .first_source = 8,
	  .refresh_ms = 3000, .fast_ms = 1698, .partial_ms = 353 },
	/* Here the normal time is measured too. */
	{ MONO("gdem0397t81", "ssd1677", 800, 480), BOTTOM_UP,
	  .refresh_ms = 4278, .fast_ms = 1837, .fast_key = 0x6a, .partial_ms = 408 },
	{ MONO("gdem102t91", "ssd1677", 960, 640), .refresh_ms = 5324, .partial_ms = 763 },
	{ MONO("gdeh116t91", "ssd1677", 960, 640), .refresh_ms = 6180 },
	{ MONO("gdem133t91", "ssd1677", 960, 680), .refresh_ms = 4069, .partial_ms = 531 },
	{ MONO("gdeh0576t81", "ssd2677", 920, 680), .refresh_ms = 1048 },

	{ MONO("gdew0154m09", "jd79653", 200, 200) },
	{ MONO("gdew0154m10", "uc8151", 152, 152), .refresh_ms = 3665 },
	{ MONO("gdew0154t8", "uc8151", 152, 152) },
	{ MONO("gdew0213m21", "uc8151", 104, 212), .refresh_ms = 3286 },
	{ MONO("gdew0213t5d", "uc8151", 104, 212), .refresh_ms = 4615 },
	{ MONO("gdew026t0", "uc8151", 152, 296) },
	{ MONO("gdew026m01", "uc8151", 152, 296), .refresh_ms = 3308 },
	{ MONO("gdew027w3", "il91874", 176, 264), IL91874_BUS },
	{ MONO("gdew029i6fd", "uc8151", 128, 296), .refresh_ms = 3547 },
	{ MONO("gdew029m06", "uc8151", 128, 296), .refresh_ms = 3527 },
	{ MONO("gdew029t5", "uc8151", 128, 296) },
	{ MONO("gdew029t5d", "uc8151", 128, 296), .refresh_ms = 3251 },
	{ MONO("gdeq031t10", "uc8253", 240, 320), .resolution_stored = true,
	  .refresh_ms = 3000, .fast_ms = 1015, .partial_ms = 650, .partial_key = 0x79 },
	/* Here the normal time is measured too. */
	{ MONO("gdey037t03", "uc8253", 240, 416), .resolution_stored = true,
	  .refresh_ms = 1486, .fast_ms = 1005, .partial_ms = 343 },
	{ MONO("gdew0371w7", "uc8171", 240, 416), .refresh_ms = 2953 },
	{ MONO("gdew042m01", "uc8176", 400, 300), PADS(0x00), .refresh_ms = 4653 },

	{ RED("gdeh0154z90", "ssd1681", 200, 200), .refresh_ms = 13608 },
	{ RED("gdey0266z90", "ssd1680", 152, 296), INSET, .refresh_ms = 16882 },
	{ RED("gdem029c90", "ssd1680", 128, 296), INSET, .refresh_ms = 26130 },
	/* The fast time is a guess. */
	{ RED("gdey042z98", "ssd1683", 400, 300), PADS(0x1a),
	  .refresh_ms = 22780, .fast_ms = 16000, .partial_ms = 1462 },
	{ RED("gdeh075z90", "ssd1677", 880, 528), .refresh_ms = 22780 },
	{ RED("gdey116z91", "ssd1677", 960, 640), .refresh_ms = 22780 },
	{ RED("gdem133z91", "ssd1677", 960, 680), .refresh_ms = 20476 },
	{ RED("gdew0213z16", "uc8151", 104, 212), .refresh_ms = 14896 },
	{ RED("gdeh0213z19", "uc8151", 104, 212), .refresh_ms = 16788 },
	{ RED("gdew029z10", "uc8151", 128, 296), .refresh_ms = 14845 },
	{ RED("gdeq042z21", "uc8276", 400, 300), .refresh_ms = 15171 },
	{ RED("gdew0583z21", "uc8159", 600, 448), .refresh_ms = 29165 },
	{ RED("gdew0583z83", "uc8179", 648, 480), .refresh_ms = 22103 },
	{ RED("gdeq0583z31", "uc8179", 648, 480), .resolution_stored = true, .refresh_ms = 28681 },

	{ FOUR("gdem0154f51h", "jd79660", 200, 200),
	  .refresh_ms = 21428, .fast_ms = 12000, .fast_key = 0x5d },
	{ FOUR("gdey0266f51h", "jd79667", 184, 360), .refresh_ms = 26028 },
	{ FOUR("gdey029f51h", "jd79667", 168, 384), .refresh_ms = 21428 },
	{ FOUR("gdem035f51", "jd79667", 184, 384),
	  .refresh_ms = 21428, .fast_ms = 12000, .fast_key = 0x5c },
	{ FOUR("gdem0397f81", "ssd2677", 800, 480), .sources_reversed = true,
	  .refresh_ms = 21860, .fast_ms = 12000, .fast_key = 0x5c },
	{ FOUR("gdey0420f51", "hx8717", 400, 300), .refresh_ms = 27676 },
	{ FOUR("gdem075f52", "jd79665", 800, 480),
	  .refresh_ms = 20918, .fast_ms = 12000, .fast_key = 0x5a },
	{ FOUR("gdey116f51", "ssd2677", 960, 640), .refresh_ms = 19255 },
	{ }
};
