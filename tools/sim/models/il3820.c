// SPDX-License-Identifier: GPL-2.0-only
/* IL3820 (SSD1608), after the GDEH0154D27 datasheet. */
#include "solomon.h"

#define PHASES			20
#define TABLE_BYTES		(PHASES + PHASES / 2)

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

static const struct solomon_variant variant = {
	.x_mask = 0x1f,
	.y_mask = 0x1ff,
	.display_steps = STEP_INITIAL_DISPLAY | STEP_DISPLAY,
	.load_otp = load_otp,
	.decode = decode,
	.select = select_rows,
	.border = border,
	.banks = banks,
};

const struct controller il3820 = {
	.name = "il3820",
	.commands = { commands, solomon_commands },
	.variant = &variant,
	.state_size = sizeof(struct solomon),
	.reset = solomon_reset,
	.sources = 240,
	.gates = 320,
	.max_write_hz = 4000000,
	.power_on_ms = 70,
	.power_off_ms = 70,
	.busy_level = true,
	.busy_in_sleep = true,
};
