// SPDX-License-Identifier: GPL-2.0-only
/* Waveforms of the UltraChip controllers that have two planes of one bit. */
#include "ultrachip.h"

#define PHASES			4
#define REPEAT_BYTE		5

/* UC_CASCADE */
#define CASCADE_FORCED		BIT(1)

/* Returns the table's duration. */
static u64 run_table(const struct chip *chip, u8 opcode, struct pigment *pigment)
{
	const struct ultrachip_variant *variant = ultrachip_variant(chip);
	int groups = ultrachip_mono(chip) ? UC_MONO_GROUPS : variant->colour_groups;
	u64 frame = variant->frame_ns(chip);
	u64 duration = 0;

	for (int i = 0; i < groups; i++) {
		const u8 *group = chip->reg[opcode] + i * UC_GROUP_BYTES;

		for (int step = 0; step < PHASES * group[REPEAT_BYTE]; step++) {
			u64 time = frame * group[1 + step % PHASES];

			pigment_push(pigment, level_in(group[0], step % PHASES), time);
			duration += time;
		}
	}
	return duration;
}

static void decode_host(const struct chip *chip, struct waveform *waveform)
{
	u64 longest = 0;

	for (int opcode = UC_TABLE_VCOM; opcode <= UC_TABLE_KK; opcode++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);
		u64 duration;

		if (opcode == UC_TABLE_WW && !ultrachip_mono(chip))
			continue;
		if (!chip->reg_written[opcode])
			return;

		duration = run_table(chip, opcode, &pigment);
		longest = MAX(longest, duration);
		if (opcode != UC_TABLE_VCOM)
			waveform->row[opcode - UC_TABLE_WW] = pigment_effect(&pigment);
	}
	waveform->duration = longest;
}

static void decode_otp(const struct chip *chip, struct waveform *waveform)
{
	struct effect *row = waveform->row;

	waveform->temperature = ultrachip(chip)->temperature;
	if (chip->reg[UC_CASCADE][0] & CASCADE_FORCED)
		waveform->temperature = (s8)chip->reg[UC_FORCE_TEMPERATURE][0] * DEGREE;
	if (waveform->temperature == NO_TEMPERATURE)
		return;

	waveform->duration = glass_refresh_ns(&chip->glass, waveform->temperature);
	row[UC_ROW_KK] = effect_paint(INK_BLACK);
	if (ultrachip_mono(chip)) {
		row[UC_ROW_WW] = effect_paint(INK_WHITE);
		row[UC_ROW_KW] = effect_paint(INK_WHITE);
		row[UC_ROW_WK] = effect_paint(INK_BLACK);
	} else {
		row[UC_ROW_COLOUR] = effect_paint(chip->glass.colour);
		row[UC_ROW_WHITE] = effect_paint(INK_WHITE);
	}
}

void ultrachip_decode_planes(const struct chip *chip, struct waveform *waveform)
{
	if (chip->reg[UC_PANEL][0] & PANEL_HOST_TABLES)
		decode_host(chip, waveform);
	else
		decode_otp(chip, waveform);
}

static enum ultrachip_row row_for(const struct chip *chip, bool first, bool second)
{
	unsigned int ddx = ultrachip_variant(chip)->polarity(chip);
	bool white = ddx & DDX_ONE_IS_WHITE;
	bool was_white = first == white;

	if (!ultrachip_mono(chip)) {
		if (second == !(ddx & DDX_ZERO_IS_COLOUR))
			return UC_ROW_COLOUR;
		return first == white ? UC_ROW_WHITE : UC_ROW_BLACK;
	}

	if (ddx & DDX_IGNORE_OLD)
		was_white = second != white;
	if (second == white)
		return was_white ? UC_ROW_WW : UC_ROW_KW;
	return was_white ? UC_ROW_WK : UC_ROW_KK;
}

unsigned int ultrachip_select_planes(const struct chip *chip, u8 first, u8 second)
{
	unsigned int pairs = ram_rows(first, second);
	unsigned int rows = 0;

	for (int pair = 0; pair < UC_ROWS; pair++)
		if (pairs & BIT(pair))
			rows |= BIT(row_for(chip, pair >> 1, pair & 1));
	return rows;
}

/*
 * The row that a two-bit border @setting follows, or -1 for the code that has
 * none. DDX inverts the setting as it does the data.
 */
int ultrachip_border_row(const struct chip *chip, unsigned int setting)
{
	static const int rows[] = { UC_ROW_KK, UC_ROW_WK, UC_ROW_KW, -1 };

	return rows[ultrachip_variant(chip)->polarity(chip) & DDX_ONE_IS_WHITE ?
		    setting : 3 - setting];
}
