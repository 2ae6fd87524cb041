// SPDX-License-Identifier: GPL-2.0-only
/*
 * The UC8176's successors, whose tables have the level beside each length: the UC8253
 * and UC8276, and Fitipower's JD79653 and JD79686. After Waveshare's, Adafruit's and
 * GxEPD2's drivers; the power times are as GxEPD2 measured them.
 */
#include "uc8176.h"

/* A group is its runs, two pairs of phases, and the runs of each pair. */
#define GROUP_BYTES		7
#define GROUPS			8
#define PAIRS			2
#define PAIR_RUNS		5
#define PHASE_FRAMES		0x3f
#define SHORT_TABLE		(6 * GROUP_BYTES)

#define PLL_RATE		0x1f
#define PLL_50_HZ		0x09

#define TABLE(op, text) \
	SETTING(op, text, SHORT_TABLE), .optional = GROUPS * GROUP_BYTES - SHORT_TABLE

/* Assumed steps of 5 Hz; code 9 fits the 3.1 s that GxEPD2 measured for 152 frames. */
static u64 frame_ns(const struct chip *chip)
{
	return NSEC_PER_SEC / (5 * ((chip->reg[UC_PLL][0] & PLL_RATE) + 1));
}

static u64 run_pair(const u8 *phases, int runs, u64 frame, struct pigment *pigment)
{
	u64 duration = 0;

	for (int step = 0; step < 2 * runs; step++) {
		u64 time = frame * (phases[step % 2] & PHASE_FRAMES);

		pigment_push(pigment, level_in(phases[step % 2], 0), time);
		duration += time;
	}
	return duration;
}

/* A count of 0 leaves its part out, on which GxEPD2's SE0420NQ04 tables depend. */
static u64 run_table(const struct chip *chip, u8 opcode, struct pigment *pigment)
{
	u64 frame = ultrachip_variant(chip)->frame_ns(chip);
	u64 duration = 0;

	for (int i = 0; i < GROUPS; i++) {
		const u8 *group = chip->reg[opcode] + i * GROUP_BYTES;

		for (int step = 0; step < PAIRS * group[0]; step++)
			duration += run_pair(group + 1 + step % PAIRS * 2,
					     group[PAIR_RUNS + step % PAIRS], frame, pigment);
	}
	return duration;
}

#define SUCCESSOR	ONE_BYTE_INTERVAL, .run_table = run_table, .banks = uc8176_keeps

static const struct command shared_commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1), .optional = 1,
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ TABLE(UC_TABLE_VCOM, "VCOM table") },
	{ SETTING(UC_TABLE_WW, "white-to-white table", SHORT_TABLE) },
	{ TABLE(UC_TABLE_KW, "black-to-white table") },
	{ TABLE(UC_TABLE_WK, "white-to-black table") },
	{ TABLE(UC_TABLE_KK, "black-to-black table") },
	{ }
};

static const struct command uc8253_commands[] = {
	/* Waveshare's 3in52b flow adds a byte to these three, as for its colour glass. */
	{ ACTION(UC_POWER_OFF, "power off", 0), .surplus = 1, .run = ultrachip_power_off },
	{ SETTING(UC_SOFT_START, "booster soft start", 3), .surplus = 1 },
	{ ACTION(UC_REFRESH, "display refresh", 0), .surplus = 1, .run = ultrachip_display },
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { PLL_50_HZ } },
	{ }
};

static const struct ultrachip_variant uc8253_variant = {
	SUCCESSOR, .x_bytes = 1, .has_stored_resolution = true, .frame_ns = frame_ns,
};

const struct controller uc8253 = {
	ULTRACHIP("uc8253", &uc8253_variant, 240, 480), USUAL_CLOCKS,
	PLANE_COMMANDS(uc8253_commands, shared_commands, uc8151_commands),
	.power_on_ms = 46, .power_off_ms = 40,
};

static const struct command uc8276_commands[] = {
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { PLL_50_HZ } },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { INTERVAL_INITIAL } },
	{ }
};

static const struct ultrachip_variant uc8276_variant = {
	SUCCESSOR, .x_bytes = 2, .frame_ns = frame_ns,
};

/* Its clocks, and the commands that no driver sends, are borrowed from the UC8176. */
const struct controller uc8276 = {
	ULTRACHIP("uc8276", &uc8276_variant, 400, 300), USUAL_CLOCKS,
	PLANE_COMMANDS(uc8276_commands, shared_commands),
	.power_on_ms = 42, .power_off_ms = 39,
};

static const struct command jd79653_commands[] = {
	{ SETTING(UC_POWER, "power setting", 4) },
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ SETTING(UC_WINDOW, "partial window", 7), .run = ultrachip_check_window },
	{ UNDOCUMENTED(0x4d, 1) }, { UNDOCUMENTED(0xaa, 1) }, { UNDOCUMENTED(0xb6, 1) },
	{ UNDOCUMENTED(0xe9, 1) }, { UNDOCUMENTED(0xf3, 1) },
	{ }
};

static const struct ultrachip_variant jd79653_variant = {
	SUCCESSOR, .x_bytes = 1, .frame_ns = ultrachip_pll_frame_ns,
};

const struct controller jd79653 = {
	ULTRACHIP("jd79653", &jd79653_variant, 200, 200),
	KNOWN_FROM_DRIVERS(jd79653_commands, shared_commands, uc8176_window_commands),
	.power_on_ms = 206, .power_off_ms = 62,
};

static const struct command jd79686_commands[] = {
	{ SETTING(UC_SOFT_START, "booster soft start", 6) },
	{ SETTING(UC_WINDOW, "partial window", 9), .run = ultrachip_check_window },
	{ SETTING(UC_CASCADE, "cascade setting", 1) },
	{ SETTING(UC_FORCE_TEMPERATURE, "force temperature", 1) },
	{ UNDOCUMENTED(0x4d, 1) }, { UNDOCUMENTED(0x62, 4) }, { UNDOCUMENTED(0xa6, 1) },
	{ UNDOCUMENTED(0xb4, 1) }, { UNDOCUMENTED(0xb6, 1) }, { UNDOCUMENTED(0xb7, 1) },
	{ UNDOCUMENTED(0xae, 1) }, { UNDOCUMENTED(0xe8, 1) }, { UNDOCUMENTED(0xf7, 1) },
	{ }
};

/* No recording gives it tables, so those are not modelled. */
static const struct ultrachip_variant jd79686_variant = { SUCCESSOR, .x_bytes = 2 };

const struct controller jd79686 = {
	ULTRACHIP("jd79686", &jd79686_variant, 680, 480),
	KNOWN_FROM_DRIVERS(jd79686_commands, shared_commands, uc8176_window_commands),
	.power_on_ms = 112, .power_off_ms = 63,
};
