// SPDX-License-Identifier: GPL-2.0-only
/* The layouts in which the host gives a waveform to the IL3897 and its successors. */
#include "ssd16xx.h"

#define PHASES			4
#define PAIRS			2
#define VCOM_ROW		SOL_ROWS

/*
 * The IL3897's line time, assumed as a share of the IL3820's; fits the 1.69 s that
 * GxEPD2 measured for 90 frames.
 */
#define LINE_TIME_PERCENT	80

/* Assumed; code 2 as 50 Hz fits the 0.74 s that GxEPD2 measured for 32 frames and a power-on. */
#define RATE_STEP_HZ		25
#define RATE_CODE		0x07

/* TABLE_OF_227 */
#define PACKED_GROUP_BYTES	7
#define PACKED_FRAMES		0x3f
#define PACKED_RATE_BYTE	224

/* Part of one row: two pairs of phases, each pair repeated, and the whole repeated. */
struct group {
	enum level source[PHASES];
	enum level common[PHASES];
	u8 frames[PHASES];
	int pair_runs[PAIRS];
	int runs;
	u64 frame_ns;
};

static int group_count(const struct chip *chip)
{
	switch (ssd16xx_variant(chip)->layout) {
	case TABLE_OF_70:
		return 7;
	case TABLE_OF_100:
	case TABLE_OF_105:
		return 10;
	case TABLE_OF_153:
		return 12;
	default:
		return 6;
	}
}

static u64 frame_at_rate(unsigned int code)
{
	code &= RATE_CODE;
	return code ? NSEC_PER_SEC / (RATE_STEP_HZ * code) : 0;
}

/*
 * Five rows with a byte of levels for each group; then each group's lengths and
 * repeats, which leave out the first run; then, from 105 bytes on, a nibble
 * of frame rate for each group.
 */
static struct group read_group(const struct chip *chip, int row, int number)
{
	enum table_layout layout = ssd16xx_variant(chip)->layout;
	int pair_bytes = layout == TABLE_OF_153 ? 3 : 2;
	int timing_bytes = PAIRS * pair_bytes + 1;
	int groups = group_count(chip);
	const u8 *levels = chip->reg[SOL_WAVEFORM];
	const u8 *timings = levels + (VCOM_ROW + 1) * groups;
	const u8 *timing = timings + number * timing_bytes;
	const u8 *rates = timings + groups * timing_bytes;
	struct group group = { .runs = timing[timing_bytes - 1] + 1 };

	for (int phase = 0; phase < PHASES; phase++) {
		const u8 *pair = timing + phase / 2 * pair_bytes;

		group.source[phase] = level_in(levels[row * groups + number], phase);
		group.common[phase] = level_in(levels[VCOM_ROW * groups + number], phase);
		group.frames[phase] = pair[phase % 2];
		group.pair_runs[phase / 2] = layout == TABLE_OF_153 ? pair[2] + 1 : 1;
	}

	if (layout < TABLE_OF_105)
		group.frame_ns = solomon_frame_ns(chip) * LINE_TIME_PERCENT / 100;
	else
		group.frame_ns = frame_at_rate(field(rates[number / 2], number % 2 ? 0x0f : 0xf0));
	return group;
}

/*
 * The SSD1683's. VCOM comes first, then the rows from white-to-white down: an order
 * that is assumed, to fit Waveshare's four greys. A group is its runs, four bytes of
 * level and length, and the runs of each pair.
 */
static struct group read_packed_group(const struct chip *chip, int row, int number)
{
	const u8 *table = chip->reg[SOL_WAVEFORM];
	const u8 *common = table + number * PACKED_GROUP_BYTES;
	const u8 *source = common + (SOL_ROWS - row) * group_count(chip) * PACKED_GROUP_BYTES;
	struct group group = {
		.runs = source[0],
		.pair_runs = { source[1 + PHASES], source[2 + PHASES] },
		.frame_ns = frame_at_rate(table[PACKED_RATE_BYTE]),
	};

	for (int phase = 0; phase < PHASES; phase++) {
		group.source[phase] = level_in(source[1 + phase], 0);
		group.common[phase] = level_in(common[1 + phase], 0);
		group.frames[phase] = source[1 + phase] & PACKED_FRAMES;
	}
	return group;
}

/* The VCOM row is subtracted, which Inky's yellow needs. Returns the time of one run. */
static u64 run_group(const struct group *group, struct pigment *pigment)
{
	u64 duration = 0;

	for (int pair = 0; pair < PAIRS; pair++) {
		for (int step = 0; step < 2 * group->pair_runs[pair]; step++) {
			int phase = 2 * pair + step % 2;
			u64 time = group->frame_ns * group->frames[phase];

			pigment_push_against(pigment, group->source[phase], group->common[phase],
					     time);
			duration += time;
		}
	}
	return duration;
}

void ssd16xx_decode_host(const struct chip *chip, struct waveform *waveform)
{
	bool packed = ssd16xx_variant(chip)->layout == TABLE_OF_227;

	for (int row = 0; row < SOL_ROWS; row++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);
		u64 duration = 0;

		for (int number = 0; number < group_count(chip); number++) {
			struct group group = packed ? read_packed_group(chip, row, number) :
						      read_group(chip, row, number);

			for (int run = 0; run < group.runs; run++)
				duration += run_group(&group, &pigment);
		}
		waveform->row[row] = pigment_effect(&pigment);
		waveform->duration = MAX(waveform->duration, duration);
	}
}
