// SPDX-License-Identifier: GPL-2.0-only
/* Waveforms and commands of the UltraChip controllers that have two planes of one bit. */
#include "ultrachip.h"

#define PHASES			4
#define REPEAT_BYTE		5

/* No room is this hot, so newer glass usually keeps other waveforms here. */
#define FAST_KEY		90
#define GREY_KEY		95
#define PARTIAL_KEY		110

/* Returns the table's duration. */
u64 ultrachip_run_groups(const struct chip *chip, const u8 *table, struct pigment *pigment)
{
	const struct ultrachip_variant *variant = ultrachip_variant(chip);
	int groups = ultrachip_mono(chip) ? UC_MONO_GROUPS : variant->colour_groups;
	u64 frame = variant->frame_ns(chip);
	u64 duration = 0;

	for (int i = 0; i < groups; i++) {
		const u8 *group = table + i * UC_GROUP_BYTES;

		for (int step = 0; step < PHASES * group[REPEAT_BYTE]; step++) {
			u64 time = frame * group[1 + step % PHASES];

			pigment_push(pigment, level_in(group[0], step % PHASES), time);
			duration += time;
		}
	}
	return duration;
}

u64 ultrachip_run_table(const struct chip *chip, u8 opcode, struct pigment *pigment)
{
	return ultrachip_run_groups(chip, chip->reg[opcode], pigment);
}

static void decode_host(const struct chip *chip, struct waveform *waveform)
{
	u64 longest = 0;

	waveform->from_host = true;
	for (int opcode = UC_TABLE_VCOM; opcode <= UC_TABLE_KK; opcode++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);
		u64 duration;

		if (opcode == UC_TABLE_WW && !ultrachip_mono(chip))
			continue;
		if (!chip->reg_written[opcode])
			return;

		duration = ultrachip_variant(chip)->run_table(chip, opcode, &pigment);
		longest = MAX(longest, duration);
		if (opcode != UC_TABLE_VCOM)
			waveform->row[opcode - UC_TABLE_WW] = pigment_effect(&pigment);
	}
	waveform->duration = longest;
}

/*
 * Sets the kind of the stored waveform: the full one at any other temperature, even
 * outside the rated range. Returns its time in a room.
 */
static unsigned int choose_otp(const struct chip *chip, struct waveform *waveform)
{
	const struct glass *glass = &chip->glass;
	int temperature = waveform->temperature;

	if (temperature == (glass->fast_key ?: FAST_KEY) * DEGREE && glass->fast_ms) {
		waveform->kind = WAVEFORM_FAST;
		return glass->fast_ms;
	}
	if (temperature == GREY_KEY * DEGREE && glass->grey_ms && ultrachip_mono(chip)) {
		waveform->kind = WAVEFORM_GREY;
		return glass->grey_ms;
	}
	if (glass_is_key(glass, glass->partial_key ?: PARTIAL_KEY, temperature) &&
	    glass->partial_ms && ultrachip_mono(chip)) {
		waveform->kind = WAVEFORM_PARTIAL;
		return glass->partial_ms;
	}
	return glass->refresh_ms;
}

static void decode_otp(const struct chip *chip, struct waveform *waveform)
{
	struct effect *row = waveform->row;

	waveform->temperature = ultrachip_temperature(chip, UC_FORCE_TEMPERATURE);
	if (waveform->temperature == NO_TEMPERATURE)
		return;
	waveform->duration = glass_time_ns(&chip->glass, choose_otp(chip, waveform),
					   waveform->temperature);

	row[UC_ROW_WW] = effect_paint(INK_WHITE);
	row[UC_ROW_KW] = effect_paint(INK_WHITE);
	row[UC_ROW_WK] = effect_paint(INK_BLACK);
	row[UC_ROW_KK] = effect_paint(INK_BLACK);
	if (!ultrachip_mono(chip)) {
		row[UC_ROW_COLOUR] = effect_paint(glass_third_ink(&chip->glass));
		row[UC_ROW_WHITE] = effect_paint(INK_WHITE);
	} else if (waveform->kind == WAVEFORM_GREY) {
		row[UC_ROW_KW] = effect_paint(INK_LIGHT_GREY);
		row[UC_ROW_WK] = effect_paint(INK_DARK_GREY);
	} else if (waveform->kind == WAVEFORM_PARTIAL) {
		row[UC_ROW_WW] = effect_none();
		row[UC_ROW_KK] = effect_none();
		/* Glass with no name may as well have run its full waveform, and painted these. */
		if (!chip->glass.name) {
			row[UC_ROW_WW].ink[INK_UNDEFINED] = INK_WHITE;
			row[UC_ROW_KK].ink[INK_UNDEFINED] = INK_BLACK;
		}
	}
}

void ultrachip_decode_planes(const struct chip *chip, struct waveform *waveform)
{
	if (!(chip->reg[UC_PANEL][0] & PANEL_HOST_TABLES))
		decode_otp(chip, waveform);
	else if (ultrachip_variant(chip)->frame_ns)
		decode_host(chip, waveform);
	if (ultrachip_mono(chip))
		refresh_spoil_colour(chip, waveform);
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

const struct command ultrachip_plane_commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1),
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ SETTING(UC_POWER, "power setting", 4), .optional = 1 },
	{ ACTION(UC_POWER_ON_MEASURE, "power on measure", 0) },
	{ RAM_WRITE(UC_DATA_2, "data 2"),
	  .run = ultrachip_begin_plane, .write = ultrachip_write_plane },
	/* Waveshare's four-grey flow leaves out the last two bytes. */
	{ SETTING(UC_TABLE_VCOM, "VCOM table", UC_TABLE_BYTES), .optional = 2 },
	{ SETTING(UC_TABLE_WW, "white-to-white table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_KW, "black-to-white table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_WK, "white-to-black table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_KK, "black-to-black table", UC_TABLE_BYTES) },
	/* Not in the UC8176's datasheet, but Waveshare's four-grey flow writes it. */
	{ SETTING(UC_TABLE_BORDER, "border table", UC_TABLE_BYTES) },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 4) },
	{ FORBIDDEN(UC_PROGRAM_MODE, "program mode") },
	{ FORBIDDEN(UC_PROGRAM, "program OTP") },
	{ QUERY(UC_READ_OTP, "read OTP", 0), .read = ultrachip_read_erased },
	{ SETTING(UC_CASCADE, "cascade setting", 1) },
	{ SETTING(UC_FORCE_TEMPERATURE, "force temperature", 1) },
	{ }
};
