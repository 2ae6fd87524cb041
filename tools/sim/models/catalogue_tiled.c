// SPDX-License-Identifier: GPL-2.0-only
/* Glass that several chips share. Each is upright for its seller's own driver. */
#include "catalogue.h"

/* Both vendors set 1200x800 on each chip, and then send it 1600 rows of 600 pixels. */
static const struct assembly spectra_13in3 = {
	.chip = "el133uf1", .rows_per_gate = 2, .count = 2,
	.tiles = { { TILE(0, 0, 600, 1600) }, { TILE(600, 0, 600, 1600) } },
};

#define HALVES_10IN85 \
	.count = 2, .tiles = { { TILE(0, 0, 680, 480) }, { TILE(680, 0, 680, 480) } }

static const struct assembly mono_10in85 = { .chip = "jd79686", HALVES_10IN85 };
static const struct assembly four_colour_10in85 = { .chip = "bwry", HALVES_10IN85 };

/* Each chip has its first source at the outer edge, and its last four are not wired. */
static const struct assembly solomon_5in79 = {
	.chip = "ssd1683", .turned_name = "ssd1683-cascade", .addressing = BY_COMMAND_BIT,
	.count = 2,
	.tiles = {
		{ TILE(0, 0, 396, 272), .gates_reversed = true },
		{ TILE(396, 0, 396, 272), .gates_reversed = true, .sources_reversed = true },
	},
};

/* GxEPD2 powers on only the first chip. */
static const struct assembly four_colour_5in79 = {
	.chip = "hx8717", .turned_name = "hx8717-cascade", .addressing = BY_COMMAND_A2,
	.count = 2,
	.tiles = {
		{ TILE(396, 0, 396, 272), .sources_reversed = true },
		{ TILE(0, 0, 396, 272), .slave = true },
	},
};

#define TURNED	.sources_reversed = true, .gates_reversed = true

/* M1, S1, M2 and S2, after Waveshare's epd12in48.py. */
static const struct assembly quarters_12in48 = {
	.chip = "uc8179", .count = 4,
	.tiles = {
		{ TILE(0, 492, 648, 492) },
		{ TILE(648, 492, 656, 492), .slave = true },
		{ TILE(648, 0, 656, 492), TURNED },
		{ TILE(0, 0, 648, 492), TURNED, .slave = true },
	},
};

/*
 * The time is that of pimoroni/inky's issue 266. Its pull request 265 finds BUSY low after the
 * power-off; that only a reset ends this is assumed, as the worst case.
 */
#define SPECTRA_13IN3(text) \
	COLOUR(text, "el133uf1", 1200, 1600, "kwyrbg"), .assembly = &spectra_13in3, \
	.refresh_ms = 19000, .busy_when_off = true

const struct glass tiled_glass[] = {
	{ SPECTRA_13IN3("waveshare-13in3e"), .command_follows_select = true },
	{ SPECTRA_13IN3("inky-impression-13in3") },
	{ MONO("waveshare-10in85", "jd79686x2", 1360, 480), ALSO("gdem1085t51"),
	  .assembly = &mono_10in85, .refresh_ms = 3472, .partial_ms = 613, .partial_key = 0x64 },
	/* The time is a guess. */
	{ FOUR("waveshare-10in85g", "bwryx2", 1360, 480), .assembly = &four_colour_10in85,
	  .model = &bwry_wide, .refresh_ms = 21400 },
	{ MONO("waveshare-5in79", "ssd1683x2", 792, 272), ALSO("gdey0579t93"),
	  .assembly = &solomon_5in79, PADS(0x1a), .mixes_when_shaken = true,
	  .refresh_ms = 3500, .fast_ms = 2184, .fast_key = 0x64, .partial_ms = 421 },
	{ RED("waveshare-5in79b", "ssd1683x2", 792, 272), ALSO("gdey0579z93"),
	  .assembly = &solomon_5in79, PADS(0x1a), .refresh_ms = 22804 },
	{ FOUR("waveshare-5in79g", "hx8717x2", 792, 272), ALSO("gdey0579f51"),
	  .assembly = &four_colour_5in79, PADS(0x06), .gates_folded = true, .refresh_ms = 20071 },
	{ MONO("waveshare-12in48", "uc8179x4", 1304, 984), ALSO("gdew1248t3"),
	  .assembly = &quarters_12in48, .refresh_ms = 4579 },
	{ RED("waveshare-12in48b", "uc8179x4", 1304, 984), ALSO("gdey1248z51"),
	  .assembly = &quarters_12in48, .refresh_ms = 17469 },
	{ }
};
