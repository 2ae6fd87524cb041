// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips whose host writes only one bank: the IL3820 (SSD1608), after the GDEH0154D27
 * datasheet, and the IL3895 (SSD1673), after Waveshare's and GxEPD2's drivers.
 */
#include "solomon.h"

#define PHASES			20
#define TABLE_BYTES		(PHASES + PHASES / 2)

/* The IL3895's table; the bytes after its lengths are taken to have no effect. */
#define IL3895_PHASES		10
#define IL3895_LENGTHS		16
#define IL3895_TABLE_BYTES	29
#define IL3895_REPEATS		0xe0
#define IL3895_FRAMES		0x1f

/* SOL_DEEP_SLEEP */
#define SLEEP_ENTER		BIT(0)

/* SOL_RAM_OPTIONS */
#define BYPASS_OLD		BIT(7)
#define BYPASS_VALUE		BIT(4)
#define INITIAL_ROW		0x03

/* SOL_BORDER */
#define BORDER_FIXED		BIT(6)
#define BORDER_LEVEL		0x30
#define BORDER_ROW		0x03

/*
 * No vendor's code uses this chip's OTP, so it is assumed to be blank: loading from
 * it discards the host's table.
 */
static void load_otp(struct chip *chip)
{
	solomon(chip)->table = TABLE_NONE;
}

/* A byte for each phase, white-to-white in its top bits; then a nibble of frames for each. */
static void decode(const struct chip *chip, struct waveform *waveform)
{
	const u8 both = STEP_INITIAL_DISPLAY | STEP_DISPLAY;
	const u8 *table = chip->reg[SOL_WAVEFORM];
	u64 frame = solomon_frame_ns(chip);

	for (int row = 0; row < SOL_ROWS; row++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);

		waveform->duration = 0;
		for (int phase = 0; phase < PHASES; phase++) {
			u8 lengths = table[PHASES + phase / 2];
			u64 time = frame * field(lengths, phase % 2 ? 0xf0 : 0x0f);

			pigment_push(&pigment, level_in(table[phase], SOL_ROWS - 1 - row), time);
			waveform->duration += time;
		}
		waveform->row[row] = pigment_effect(&pigment);
	}

	if ((solomon(chip)->steps & both) == both)
		waveform->duration *= 2;
}

/*
 * Levels as above, then a byte of frames for each phase. Assumed: the top bits of a
 * pair of those count its repeats, which no known table has.
 */
static void il3895_decode(const struct chip *chip, struct waveform *waveform)
{
	for (int row = 0; row < SOL_ROWS; row++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);

		waveform->duration = 0;
		for (int pair = 0; pair < IL3895_PHASES; pair += 2) {
			const u8 *levels = chip->reg[SOL_WAVEFORM] + pair;
			const u8 *lengths = levels + IL3895_LENGTHS;
			int runs = 1 + field(lengths[0], IL3895_REPEATS) +
				   8 * field(lengths[1], IL3895_REPEATS);

			for (int step = 0; step < 2 * runs; step++) {
				u64 time = solomon_frame_ns(chip) *
					   (lengths[step % 2] & IL3895_FRAMES);

				pigment_push(&pigment,
					     level_in(levels[step % 2], SOL_ROWS - 1 - row), time);
				waveform->duration += time;
			}
		}
		waveform->row[row] = pigment_effect(&pigment);
	}
}

static unsigned int select_rows(const struct chip *chip, u8 old, u8 new)
{
	u8 options = chip->reg[SOL_RAM_OPTIONS][0];

	if (!(solomon(chip)->steps & STEP_DISPLAY))
		return BIT(options & INITIAL_ROW);
	return ram_rows(options & BYPASS_OLD ? field(options, BYPASS_VALUE) : old, new);
}

static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	static const char *const fixed[] = { "unchanged", "black", "white", "floating" };
	u8 setting = chip->reg[SOL_BORDER][0];

	if (setting & BORDER_FIXED)
		return fixed[field(setting, BORDER_LEVEL)];
	return refresh_border(&waveform->row[setting & BORDER_ROW]);
}

/*
 * Assumed to swap after every refresh, as vendors write everything twice. No command
 * writes the old bank, so the chip cannot keep the new one without copying it.
 */
static enum banks banks(const struct chip *chip)
{
	if (!(solomon(chip)->steps & STEP_DISPLAY))
		return BANKS_KEEP;
	return banks_or(chip, BANKS_SWAP) == BANKS_SWAP ? BANKS_SWAP : BANKS_COPY;
}

static void deep_sleep(struct chip *chip)
{
	if (chip->reg[SOL_DEEP_SLEEP][0] & SLEEP_ENTER)
		chip_sleep(chip, false);
}

static const struct command commands[] = {
	{ SETTING(SOL_SOFT_START, "booster soft start", 3), .initial = { 0xcf, 0xce, 0x8d } },
	{ ACTION(SOL_DEEP_SLEEP, "deep sleep", 1), .run = deep_sleep },
	{ SETTING(SOL_RAM_OPTIONS, "update control 1", 1), .initial = { SOL_BLACK_TO_WHITE } },
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_BYTES), .run = solomon_take_table },
	{ FORBIDDEN(SOL_OTP_SELECTION, "OTP selection") },
	{ SETTING(SOL_DUMMY_LINES, "dummy lines", 1), .initial = { 0x16 } },
	{ SETTING(SOL_LINE_WIDTH, "gate line width", 1), .initial = { 0x08 } },
	{ SETTING(SOL_BORDER, "border", 1), .initial = { 0x71 } },
	{ }
};

#define ONE_BANK_DISPLAY \
	.x_mask = 0x1f, .display_steps = STEP_INITIAL_DISPLAY | STEP_DISPLAY, \
	.load_otp = load_otp, .select = select_rows, .border = border, .banks = banks

#define ONE_BANK_CHIP(text, facts, width, height) \
	.name = (text), .variant = (facts), .sources = (width), .gates = (height), \
	.state_size = sizeof(struct solomon), .reset = solomon_reset, .max_write_hz = 4000000, \
	.busy_level = true, .busy_in_sleep = true

static const struct solomon_variant variant = {
	ONE_BANK_DISPLAY, .y_mask = 0x1ff, .decode = decode,
};

const struct controller il3820 = {
	ONE_BANK_CHIP("il3820", &variant, 240, 320),
	.commands = { commands, solomon_commands },
	.power_on_ms = 70, .power_off_ms = 70,
};

/*
 * A row's number is one byte, as in Zephyr's driver of the SSD1673. Assumed: of the four
 * that Waveshare and GxEPD2 send for the window, the second is its end. That is why
 * Waveshare sets the counter for each row and GxEPD2 counts down, which they do for none
 * of its relatives.
 */
static const struct command il3895_commands[] = {
	{ SETTING(SOL_WAVEFORM, "waveform", IL3895_TABLE_BYTES), .surplus = 1,
	  .run = solomon_take_table },
	{ SETTING(SOL_Y_WINDOW, "Y window", 2), .surplus = 2 },
	{ SETTING(SOL_Y_COUNTER, "Y counter", 1), .surplus = 1, .run = solomon_set_y },
	{ }
};

static const struct solomon_variant il3895_variant = {
	ONE_BANK_DISPLAY, .y_mask = 0xff, .y_in_one_byte = true, .decode = il3895_decode,
};

const struct controller il3895 = {
	ONE_BANK_CHIP("il3895", &il3895_variant, 152, 250),
	.commands = { il3895_commands, commands, solomon_commands },
	/* As GxEPD2 measured them on the GDE0213B1. */
	.power_on_ms = 72, .power_off_ms = 135,
};
