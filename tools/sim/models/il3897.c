// SPDX-License-Identifier: GPL-2.0-only
/* IL3897 (SSD1675A), after the GDEH0213D30LT datasheet. */
#include "solomon.h"

/* Five rows of levels, the last for VCOM; then each group's four lengths and its repeats. */
#define GROUPS			7
#define PHASES			4
#define TIMING_START		(5 * GROUPS)
#define TIMING_BYTES		(PHASES + 1)
#define TABLE_BYTES		(TIMING_START + GROUPS * TIMING_BYTES)

/* Against the IL3820's; fits the 1.69 s that GxEPD2 measured for 90 frames. */
#define LINE_TIME_PERCENT	80
#define MODE_2_SPEED_UP		8
#define DETECT_TIME		(5 * NSEC_PER_MSEC)

/* SOL_DEEP_SLEEP */
#define SLEEP_MODE		0x03
#define SLEEP_KEEPING_RAM	0x01

/* SOL_RAM_OPTIONS, a nibble for each bank */
#define OPTIONS_SECOND		0xf0
#define OPTIONS_NEW		0x0f
#define OPTION_INVERT		BIT(3)
#define OPTION_BYPASS		BIT(2)

/* SOL_STATUS */
#define STATUS_HV_NOT_READY	BIT(5)
#define STATUS_SUPPLY_LOW	BIT(4)
#define STATUS_BUSY		BIT(2)
#define STATUS_CHIP_ID		0x01

/* SOL_OTP_SELECTION */
#define SELECTION_BYTES		7
#define PING_PONG_BYTE		4
#define PING_PONG		BIT(6)

/* SOL_BORDER */
#define BORDER_SOURCE		0xc0
#define BORDER_LEVEL		0x30
#define BORDER_ROW		0x03

enum border_source {
	BORDER_FROM_ROW,
	BORDER_FIXED,
	BORDER_VCOM,
	BORDER_FLOATING,
};

static void load_otp(struct chip *chip)
{
	struct solomon *state = solomon(chip);

	state->table_temperature = state->temperature;
	if (state->temperature < chip->glass.coldest * DEGREE ||
	    state->temperature > chip->glass.warmest * DEGREE)
		state->table = TABLE_NONE;
	else
		state->table = state->steps & STEP_MODE_2 ? TABLE_OTP_MODE_2 : TABLE_OTP_MODE_1;
}

static void decode_host_row(const struct chip *chip, struct waveform *waveform, int row)
{
	const u8 *table = chip->reg[SOL_WAVEFORM];
	u64 frame = solomon_frame_ns(chip) * LINE_TIME_PERCENT / 100;
	struct pigment pigment = pigment_at_rest(&chip->glass);

	waveform->duration = 0;
	for (int group = 0; group < GROUPS; group++) {
		const u8 *timing = table + TIMING_START + group * TIMING_BYTES;
		u8 levels = table[row * GROUPS + group];

		for (int step = 0; step < PHASES * (timing[PHASES] + 1); step++) {
			u64 time = frame * timing[step % PHASES];

			pigment_push(&pigment, level_in(levels, step % PHASES), time);
			waveform->duration += time;
		}
	}
	waveform->row[row] = pigment_effect(&pigment);
}

static void decode(const struct chip *chip, struct waveform *waveform)
{
	const struct solomon *state = solomon(chip);
	struct effect *row = waveform->row;

	if (state->table == TABLE_HOST) {
		for (int i = 0; i < SOL_ROWS; i++)
			decode_host_row(chip, waveform, i);
		return;
	}

	waveform->temperature = state->table_temperature;
	waveform->duration = glass_refresh_ns(&chip->glass, state->table_temperature);
	row[SOL_BLACK_TO_WHITE] = effect_paint(INK_WHITE);

	if (state->table == TABLE_OTP_MODE_2) {
		waveform->duration /= MODE_2_SPEED_UP;
		row[SOL_BLACK_TO_BLACK] = effect_none();
		row[SOL_WHITE_TO_BLACK] = effect_paint(INK_BLACK);
		row[SOL_WHITE_TO_WHITE] = effect_none();
	} else {
		/* The second bank asks for the third ink, even on glass that has none. */
		row[SOL_BLACK_TO_BLACK] = effect_paint(INK_BLACK);
		row[SOL_WHITE_TO_BLACK] = effect_paint(chip->glass.colour);
		row[SOL_WHITE_TO_WHITE] = effect_paint(chip->glass.colour);
	}
}

static u8 apply_option(u8 stored, unsigned int option)
{
	if (option & OPTION_BYPASS)
		stored = 0;
	return option & OPTION_INVERT && stored != RAM_UNDEFINED ? !stored : stored;
}

static unsigned int select_rows(const struct chip *chip, u8 second, u8 new)
{
	u8 options = chip->reg[SOL_RAM_OPTIONS][0];

	return ram_rows(apply_option(second, field(options, OPTIONS_SECOND)),
			apply_option(new, field(options, OPTIONS_NEW)));
}

static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	struct pigment pigment = pigment_at_rest(&chip->glass);
	u8 setting = chip->reg[SOL_BORDER][0];
	struct effect effect;

	switch (field(setting, BORDER_SOURCE)) {
	case BORDER_FROM_ROW:
		return refresh_border(&waveform->row[setting & BORDER_ROW]);
	case BORDER_FIXED:
		pigment_push(&pigment, field(setting, BORDER_LEVEL), waveform->duration);
		effect = pigment_effect(&pigment);
		return refresh_border(&effect);
	case BORDER_VCOM:
		return "unchanged";
	default:
		return "floating";
	}
}

/* GxEPD2 relies on mode 1 leaving both banks alone; only mode 2 is in doubt. */
static enum banks banks(const struct chip *chip)
{
	bool ping_pong = chip->reg[SOL_OTP_SELECTION][PING_PONG_BYTE] & PING_PONG;

	if (!(solomon(chip)->steps & STEP_MODE_2))
		return BANKS_KEEP;
	return banks_or(chip, ping_pong ? BANKS_SWAP : BANKS_KEEP);
}

static void check_selection(struct chip *chip)
{
	for (int i = 0; i < SELECTION_BYTES; i++)
		if (chip->reg[SOL_OTP_SELECTION][i] & ~(i == PING_PONG_BYTE ? PING_PONG : 0))
			chip_rule(chip, "forbidden command, except to set the bank swap");
}

static void deep_sleep(struct chip *chip)
{
	u8 mode = chip->reg[SOL_DEEP_SLEEP][0] & SLEEP_MODE;

	if (mode)
		chip_sleep(chip, mode == SLEEP_KEEPING_RAM);
}

static void detect(struct chip *chip)
{
	struct solomon *state = solomon(chip);

	if (!state->clock_on || !chip->high_voltage) {
		chip_rule(chip, "detection without power");
		return;
	}
	if (chip->bus.opcode == SOL_DETECT_HV)
		state->high_voltage_ready = true;
	else
		state->supply_low = chip->faults & FAULT_LOW_SUPPLY;
	chip_start(chip, DETECT_TIME, NULL);
}

static u8 read_status(struct chip *chip, unsigned int index)
{
	return (solomon(chip)->high_voltage_ready ? 0 : STATUS_HV_NOT_READY) |
	       (solomon(chip)->supply_low ? STATUS_SUPPLY_LOW : 0) |
	       (chip->busy.running ? STATUS_BUSY : 0) | STATUS_CHIP_ID;
}

static u8 read_temperature(struct chip *chip, unsigned int index)
{
	unsigned int value = solomon(chip)->temperature;

	return index ? value << 4 : value >> 4;
}

/* The datasheet gives the layout of these OTP bytes but no values. */
static u8 read_blank_otp(struct chip *chip, unsigned int index)
{
	return 0;
}

static const struct command commands[] = {
	{ SETTING(SOL_GATE_VOLTAGE, "gate voltage", 1), .initial = { 0x15 } },
	{ SETTING(SOL_SOURCE_VOLTAGE, "source voltage", 3), .initial = { 0x41, 0xa8, 0x32 } },
	{ SETTING(SOL_SOFT_START, "booster soft start", 4) },
	{ ACTION(SOL_DEEP_SLEEP, "deep sleep", 1), .run = deep_sleep },
	{ ACTION(SOL_DETECT_HV, "high voltage detection", 0), .run = detect },
	{ ACTION(SOL_DETECT_VCI, "supply detection", 1), .run = detect },
	{ SETTING(SOL_SENSOR, "temperature sensor", 1), .initial = { SENSOR_EXTERNAL } },
	{ QUERY(SOL_READ_TEMPERATURE, "read temperature", 2), .read = read_temperature },
	{ SETTING(SOL_RAM_OPTIONS, "update control 1", 1) },
	{ RAM_WRITE(SOL_WRITE_SECOND_RAM, "write second RAM"), .write = solomon_write_ram },
	{ QUERY(SOL_READ_RAM, "read RAM", 0), .read = solomon_read_ram },
	{ SETTING(SOL_AC_VCOM, "AC VCOM", 2) },
	{ QUERY(SOL_READ_OTP_REGISTERS, "read OTP registers", 8), .read = read_blank_otp },
	{ QUERY(SOL_READ_USER_ID, "read user ID", 10), .read = read_blank_otp },
	{ QUERY(SOL_STATUS, "status", 1), .read = read_status },
	{ SETTING(SOL_WAVEFORM, "waveform", TABLE_BYTES), .run = solomon_take_table },
	{ SETTING(SOL_OTP_SELECTION, "OTP selection", SELECTION_BYTES), .run = check_selection },
	{ FORBIDDEN(SOL_WRITE_USER_ID, "write user ID") },
	{ FORBIDDEN(SOL_PROGRAM_MODE, "OTP program mode") },
	{ SETTING(SOL_DUMMY_LINES, "dummy lines", 1), .initial = { 0x30 } },
	{ SETTING(SOL_LINE_WIDTH, "gate line width", 1), .initial = { 0x0a } },
	{ SETTING(SOL_BORDER, "border", 1), .initial = { 0xc0 } },
	{ SETTING(SOL_READ_BANK, "read RAM option", 1) },
	{ SETTING(SOL_ANALOG_BLOCK, "analog block", 1) },
	{ SETTING(SOL_DIGITAL_BLOCK, "digital block", 1) },
	{ }
};

static const struct solomon_variant variant = {
	.x_mask = 0x3f,
	.display_steps = STEP_DISPLAY,
	.load_otp = load_otp,
	.decode = decode,
	.select = select_rows,
	.border = border,
	.banks = banks,
};

const struct controller il3897 = {
	.name = "il3897",
	.commands = commands,
	.family_commands = solomon_commands,
	.variant = &variant,
	.state_size = sizeof(struct solomon),
	.reset = solomon_reset,
	.sources = 160,
	.gates = 296,
	.max_write_hz = 20000000,
	.max_read_hz = 2500000,
	/* As GxEPD2 measured them on the GDEH0213B72. */
	.power_on_ms = 91,
	.power_off_ms = 173,
	.busy_level = true,
	.busy_in_sleep = true,
};
