// SPDX-License-Identifier: GPL-2.0-only
/*
 * IL0376F, after Waveshare's and GxEPD2's drivers. Its first plane has two bits a pixel.
 * It has no stored waveform, and runs the host's in two stages: greys, then the third ink.
 */
#include "uc8176.h"

enum table {
	TABLE_VCOM = UC_TABLE_VCOM,
	TABLE_WHITE,
	TABLE_BLACK,
	TABLE_GREY_1,
	TABLE_GREY_2,
	TABLE_COLOUR_VCOM,
	TABLE_COLOUR,
	TABLE_NO_COLOUR,
};

/* A group is two phases, each a level and a length, and then its runs. */
#define GROUP_BYTES		3
#define TABLE_BYTES		(5 * GROUP_BYTES)
#define PHASE_FRAMES		0x3f

/* A row is the first plane's code, plus this for the second plane's bit. */
#define CODES			4
#define CODE_WHITE		3

/* UC_DATA_INTERVAL; assumed, as one driver sets it and the other does not. */
#define BORDER_FLOATS		BIT(5)

static u64 run_table(const struct chip *chip, enum table table, struct pigment *pigment)
{
	u64 duration = 0;

	for (int at = 0; at < TABLE_BYTES; at += GROUP_BYTES) {
		const u8 *group = chip->reg[table] + at;

		for (int step = 0; step < 2 * group[2]; step++) {
			u64 time = ultrachip_pll_frame_ns(chip) * (group[step % 2] & PHASE_FRAMES);
			enum level level = level_in(group[step % 2], 0);

			/* The second stage has the third ink's voltage in place of black's. */
			if (table > TABLE_COLOUR_VCOM && level == LEVEL_TO_BLACK)
				level = LEVEL_TO_COLOUR;
			pigment_push(pigment, level, time);
			duration += time;
		}
	}
	return duration;
}

static void decode(const struct chip *chip, struct waveform *waveform)
{
	static const enum table greys[] = { TABLE_BLACK, TABLE_GREY_1, TABLE_GREY_2, TABLE_WHITE };
	/* No driver clears DDX, so nothing says what the codes would mean. */
	bool known = chip->reg[UC_DATA_INTERVAL][0] & PACKED_DDX;

	for (int table = TABLE_VCOM; table <= TABLE_NO_COLOUR; table++)
		if (!chip->reg_written[table])
			return;

	waveform->from_host = true;
	for (int row = 0; row < 2 * CODES; row++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);
		u64 duration = run_table(chip, greys[row % CODES], &pigment);

		duration += run_table(chip, row < CODES ? TABLE_COLOUR : TABLE_NO_COLOUR, &pigment);
		waveform->duration = MAX(waveform->duration, duration);
		waveform->row[row] = known ? pigment_effect(&pigment) : effect_paint(INK_UNDEFINED);
	}
}

static unsigned int select_rows(const struct chip *chip, u8 code, u8 plain)
{
	unsigned int rows = code < CODES ? BIT(code) : BIT(CODES) - 1;

	if (plain == RAM_UNDEFINED)
		return rows | rows << CODES;
	return plain ? rows << CODES : rows;
}

static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	if (chip->reg[UC_DATA_INTERVAL][0] & BORDER_FLOATS)
		return "floating";
	return refresh_border(&waveform->row[CODES + CODE_WHITE]);
}

static const struct command commands[] = {
	{ SETTING(UC_POWER, "power setting", 4) },
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ SETTING(TABLE_VCOM, "VCOM table", TABLE_BYTES) },
	{ SETTING(TABLE_WHITE, "white table", TABLE_BYTES) },
	{ SETTING(TABLE_BLACK, "black table", TABLE_BYTES) },
	{ SETTING(TABLE_GREY_1, "grey table 1", TABLE_BYTES) },
	{ SETTING(TABLE_GREY_2, "grey table 2", TABLE_BYTES) },
	{ SETTING(TABLE_COLOUR_VCOM, "colour VCOM table", TABLE_BYTES) },
	{ SETTING(TABLE_COLOUR, "colour table", TABLE_BYTES) },
	{ SETTING(TABLE_NO_COLOUR, "no-colour table", TABLE_BYTES) },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ }
};

static const struct ultrachip_variant variant = {
	.bits_per_pixel = 2, .planes = 2, .x_bytes = 1,
	.decode = decode, .select = select_rows, .border = border,
};

/* Its size is a guess. */
const struct controller il0376 = {
	ULTRACHIP("il0376", &variant, 200, 300),
	.alias = "il0376f",
	KNOWN_FROM_DRIVERS(commands),
	/* As GxEPD2 measured them on the GDEW0154Z04. */
	.power_on_ms = 10, .power_off_ms = 10,
};
