// SPDX-License-Identifier: GPL-2.0-only
/* Waveshare's panels with three inks or more. Every partial_ms is a guess. */
#include "catalogue.h"

const struct glass waveshare_colour_glass[] = {
	{ RED("waveshare-1in54b-v2", "ssd1681", 200, 200), .refresh_ms = 13608 },
	{ RED("waveshare-2in13b-v4", "ssd1680", 122, 250), ALSO("gdey0213z98"), INSET,
	  .refresh_ms = 14600 },
	{ RED("waveshare-2in66b", "ssd1680", 152, 296), INSET, .refresh_ms = 16882 },
	/* The times of these three are guesses. */
	{ RED("waveshare-2in15b", "ssd1680", 160, 296), STARTS_NARROW, .refresh_ms = 16000 },
	{ RED("waveshare-2in7b-v2", "ssd1680", 176, 264), .refresh_ms = 16000 },
	{ RED("waveshare-2in9b-v4", "ssd1680", 128, 296), STARTS_NARROW,
	  .refresh_ms = 16000, .fast_ms = 12000, .fast_key = 0x5a, .partial_ms = 1500 },
	{ RED("waveshare-4in2b-v2", "ssd1683", 400, 300), .refresh_ms = 22780 },
	{ RED("waveshare-4in2b-v2-old", "ssd1683", 400, 300), .refresh_ms = 22780 },
	/* Waveshare sets the counters once for both banks, in a window taller than the picture. */
	{ RED("waveshare-7in5b-hd", "ssd1677", 880, 528), .ram_rows = 688,
	  .banks_count_apart = true, .refresh_ms = 22780 },
	{ RED("waveshare-13in3b", "ssd1677", 960, 680), .refresh_ms = 20476, .partial_ms = 1500 },

	{ RED("waveshare-1in54b", "il0376f", 200, 200), ALSO("gdew0154z04") },
	/* The time is a guess. */
	{ COLOUR("waveshare-1in54c", "uc8151", 152, 152, "kwy"), .refresh_ms = 27000 },
	{ RED("waveshare-2in13bc", "uc8151", 104, 212), .refresh_ms = 14896 },
	{ RED("waveshare-2in13b-v3", "uc8151", 104, 212), .refresh_ms = 16788 },
	{ RED("waveshare-2in7b", "il91874", 176, 264), ALSO("gdew027c44"), IL91874_BUS,
	  .resolution_stored = true },
	{ RED("waveshare-2in9bc", "uc8151", 128, 296), .refresh_ms = 14845 },
	{ RED("waveshare-2in9b-v3", "uc8151", 128, 296), ALSO("gdeh029z13"), .refresh_ms = 17800 },
	/* Waveshare scans backwards, and sends 1 for black and for red. The time is a guess. */
	{ RED("waveshare-3in52b", "uc8253", 240, 360), .sources_reversed = true,
	  .gates_reversed = true, .stored_interval = 0xc7, .refresh_ms = 16000 },
	{ COLOUR("waveshare-4in2bc", "uc8176", 400, 300, "kwy"), .refresh_ms = 15800 },
	{ RED("waveshare-4in2b", "uc8176", 400, 300), ALSO("gdew042z15"), .refresh_ms = 15800 },
	/* Two of Waveshare's drivers send the same commands, and opposite red planes. */
	{ RED("waveshare-4in2b-v2-uc", "uc8176", 400, 300), .stored_interval = 0xd7,
	  .refresh_ms = 15800 },
	{ RED("waveshare-4in2b-v2-uc-old", "uc8176", 400, 300), .refresh_ms = 15800 },
	{ RED("waveshare-5in83b-v2", "uc8179", 648, 480), .refresh_ms = 22103 },
	/* The partial waveform runs only in mono mode. */
	{ RED("waveshare-7in5b-v2", "uc8179", 800, 480),
	  ALSO("waveshare-7in5b-v3", "gdew075z08", "gdey075z08"),
	  .resolution_stored = true, .refresh_ms = 26300, .fast_ms = 16800, .partial_ms = 1580 },
	{ RED("waveshare-7in5b-v2-old", "uc8179", 800, 480), .refresh_ms = 17133 },

	/* These are for 50 Hz, 30(3C). */
	{ RED("waveshare-5in83bc", "uc8159", 600, 448), PADS(0xe5), .refresh_ms = 29165 },
	{ COLOUR("waveshare-7in5bc", "uc8159", 640, 384, "kwy"), .refresh_ms = 31100 },
	{ RED("waveshare-7in5b", "uc8159", 640, 384), ALSO("gdew075z09"), .refresh_ms = 31100 },

	{ ACEP("waveshare-5in65f", 600, 448), ALSO("gdep0565d90"), .refresh_ms = 11400 },
	{ ACEP("waveshare-7in3f", 800, 480), ALSO("gdey073d46"), .refresh_ms = 38900 },
	{ SPECTRA("waveshare-7in3e", 800, 480), ALSO("gdep073e01", "waveshare-photopainter"),
	  .refresh_ms = 12500 },
	/* The times of these three are guesses. */
	{ ACEP("waveshare-4in01f", 640, 400), .refresh_ms = 25000 },
	{ SPECTRA("waveshare-3in6e", 400, 600), .refresh_ms = 20000 },
	{ SPECTRA("waveshare-4in0e", 400, 600), .refresh_ms = 20000 },

	{ FOUR("waveshare-1in54g", "jd79660", 200, 200),
	  .refresh_ms = 21428, .fast_ms = 12000, .fast_key = 0x5d },
	{ FOUR("waveshare-2in13g", "jd79661", 122, 250), ALSO("gdey0213f51"), .refresh_ms = 21400 },
	{ FOUR("waveshare-2in66g", "jd79667", 184, 360), .refresh_ms = 26028 },
	{ FOUR("waveshare-3in5g", "jd79667", 184, 384),
	  .refresh_ms = 21428, .fast_ms = 12000, .fast_key = 0x5c },
	{ FOUR("waveshare-3in97g", "ssd2677", 800, 480), .sources_reversed = true,
	  .refresh_ms = 21860, .fast_ms = 12000, .fast_key = 0x5c },
	{ FOUR("waveshare-4in2g", "jd79668", 400, 300), .refresh_ms = 21400 },
	{ FOUR("waveshare-7in5h", "jd79665", 800, 480), .refresh_ms = 20918 },
	{ FOUR("waveshare-10in2g", "ssd2677", 960, 640), .refresh_ms = 19255 },
	/* Assumed to need the deselect, which all three known drivers give it. */
	{ FOUR("waveshare-3in0g", "bwry", 168, 400), .refresh_ms = 12400, .needs_deselect = true },
	{ BWRY("waveshare-4in37g", bwry_large, 512, 368), .refresh_ms = 12709 },
	/* The times of the rest are guesses. */
	{ BWRY("waveshare-7in3g", bwry_large, 800, 480), .refresh_ms = 16000 },
	{ BWRY("waveshare-1in64g", bwry_small, 168, 168), .refresh_ms = 12400 },
	{ BWRY("waveshare-2in36g", bwry_small, 168, 296), .refresh_ms = 12400 },
	{ BWRY("waveshare-2in13g-v2", bwry_like_jd, 122, 250),
	  .refresh_ms = 21400, .fast_ms = 12000, .fast_key = 0x5a },
	{ BWRY("waveshare-2in15g", bwry_like_jd, 160, 296), .refresh_ms = 21400 },
	/* The key is as Waveshare sends it, though it may have meant 90 degrees. */
	{ BWRY("waveshare-2in9g", bwry_like_jd, 128, 296),
	  .refresh_ms = 21400, .fast_ms = 12000, .fast_key = 0x90 },
	/* The key is that of Waveshare's C driver; its Python one has none. */
	{ BWRY("waveshare-5in83g", bwry_like_jd, 648, 480),
	  .refresh_ms = 21400, .fast_ms = 12000, .fast_key = 0x68 },
	{ BWRY("waveshare-3in7g", bwry_like_hx, 240, 416),
	  .refresh_ms = 21400, .fast_ms = 12000, .fast_key = 0x5b },
	{ }
};
