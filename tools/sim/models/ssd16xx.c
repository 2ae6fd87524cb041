// SPDX-License-Identifier: GPL-2.0-only
/* What the Solomon controllers with two display modes share, from the IL3897 on. */
#include "ssd16xx.h"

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

static bool is_fast(const struct chip *chip, int temperature)
{
	const int *usual = ssd16xx_variant(chip)->fast_degrees;
	const struct glass *glass = &chip->glass;

	if (!glass->fast_ms || temperature == RESET_TEMPERATURE)
		return false;
	for (int i = 0; i < FAST_RANGES; i++)
		if (usual[i] && glass_is_key(glass, glass->fast_key ?: usual[i], temperature))
			return true;
	return false;
}

static bool is_grey(const struct chip *chip, int temperature)
{
	return chip->glass.grey_key && temperature == chip->glass.grey_key * DEGREE;
}

/*
 * Outside the rated range there is no waveform, but for a fast or a grey one. Assumed:
 * with no temperature at all, the IL3897 has none and its successors run at room speed.
 */
static bool otp_covers(const struct chip *chip, int temperature)
{
	if (temperature == RESET_TEMPERATURE)
		return ssd16xx_variant(chip)->works_unmeasured || chip->glass.works_unmeasured;
	return is_fast(chip, temperature) || is_grey(chip, temperature) ||
	       (temperature >= chip->glass.coldest * DEGREE &&
		temperature <= chip->glass.warmest * DEGREE);
}

/*
 * Glass with no partial waveform has the full one in both modes: vendors refresh
 * it with the reset value of SOL_UPDATE_STEPS, which asks for mode 2. So glass with
 * no name is taken to have a partial one only if the host chose that mode.
 */
static bool has_partial(const struct chip *chip)
{
	return chip->glass.partial_ms && (chip->glass.name || chip->reg_written[SOL_UPDATE_STEPS]);
}

void ssd16xx_load_otp(struct chip *chip)
{
	struct solomon *state = solomon(chip);

	state->table_temperature = state->temperature;
	if (!otp_covers(chip, state->temperature))
		state->table = TABLE_NONE;
	else if (state->steps & STEP_MODE_2 && has_partial(chip))
		state->table = TABLE_OTP_MODE_2;
	else
		state->table = TABLE_OTP_MODE_1;
}

/* The rows are as Waveshare's 3in97 flow fills the banks. */
static unsigned int decode_greys(const struct chip *chip, struct waveform *waveform)
{
	static const enum ink inks[] = { INK_WHITE, INK_LIGHT_GREY, INK_DARK_GREY, INK_BLACK };

	for (int row = 0; row < SOL_ROWS; row++)
		waveform->row[row] = effect_paint(inks[row]);
	waveform->kind = WAVEFORM_GREY;
	return chip->glass.grey_ms;
}

/*
 * Assumed: a set bit in the second bank asks for the third ink. Mono glass ignores
 * that bank, or with needs_blank_second_bank leaves the pixel undefined.
 * Returns the waveform's time in a room.
 */
static unsigned int decode_mode_1(const struct chip *chip, struct waveform *waveform)
{
	enum ink third = glass_third_ink(&chip->glass);
	bool ignores_second = !third && !chip->glass.needs_blank_second_bank;
	struct effect *row = waveform->row;

	if (is_grey(chip, solomon(chip)->table_temperature))
		return decode_greys(chip, waveform);

	row[SOL_BLACK_TO_BLACK] = effect_paint(INK_BLACK);
	row[SOL_BLACK_TO_WHITE] = effect_paint(INK_WHITE);
	row[SOL_WHITE_TO_BLACK] = effect_paint(ignores_second ? INK_BLACK : third);
	row[SOL_WHITE_TO_WHITE] = effect_paint(ignores_second ? INK_WHITE : third);

	if (!is_fast(chip, solomon(chip)->table_temperature))
		return chip->glass.refresh_ms;
	waveform->kind = WAVEFORM_FAST;
	return chip->glass.fast_ms;
}

static unsigned int decode_mode_2(const struct chip *chip, struct waveform *waveform)
{
	struct effect *row = waveform->row;

	row[SOL_BLACK_TO_BLACK] = effect_none();
	row[SOL_BLACK_TO_WHITE] = effect_paint(INK_WHITE);
	row[SOL_WHITE_TO_BLACK] = effect_paint(INK_BLACK);
	row[SOL_WHITE_TO_WHITE] = effect_none();
	waveform->kind = WAVEFORM_PARTIAL;
	refresh_spoil_colour(chip, waveform);
	return chip->glass.partial_ms;
}

void ssd16xx_decode(const struct chip *chip, struct waveform *waveform)
{
	const struct solomon *state = solomon(chip);
	unsigned int room_ms;

	if (state->table == TABLE_HOST) {
		ssd16xx_decode_host(chip, waveform);
		if (state->steps & STEP_MODE_2)
			refresh_spoil_colour(chip, waveform);
		return;
	}

	room_ms = state->table == TABLE_OTP_MODE_2 ? decode_mode_2(chip, waveform) :
						     decode_mode_1(chip, waveform);
	waveform->duration = glass_time_ns(&chip->glass, room_ms, state->table_temperature);
	if (state->table_temperature != RESET_TEMPERATURE)
		waveform->temperature = state->table_temperature;
}

static u8 apply_option(u8 stored, unsigned int option)
{
	if (option & OPTION_BYPASS)
		stored = 0;
	return option & OPTION_INVERT && stored != RAM_UNDEFINED ? !stored : stored;
}

unsigned int ssd16xx_select(const struct chip *chip, u8 second, u8 new)
{
	u8 options = chip->reg[SOL_RAM_OPTIONS][0];

	return ram_rows(apply_option(second, field(options, OPTIONS_SECOND)),
			apply_option(new, field(options, OPTIONS_NEW)));
}

const char *ssd16xx_border(const struct chip *chip, const struct waveform *waveform)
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

/*
 * GxEPD2 relies on mode 1 leaving both banks alone; only mode 2 is in doubt. It is
 * assumed to swap them with PING_PONG, after the SSD1675B datasheet and GxEPD2. The
 * IL3897's successors also swap with the stored partial waveform, for which
 * Waveshare writes only the new bank. On three-colour glass they must copy instead:
 * Waveshare again writes only the new bank, and GxEPD2 catches up only the second.
 */
enum banks ssd16xx_banks(const struct chip *chip)
{
	const struct ssd16xx_variant *variant = ssd16xx_variant(chip);
	bool ping_pong = chip->reg[SOL_OTP_SELECTION][variant->ping_pong_byte] & PING_PONG;

	if (!(solomon(chip)->steps & STEP_MODE_2) || solomon(chip)->table == TABLE_OTP_MODE_1)
		return BANKS_KEEP;
	if (variant->otp_ping_pong && solomon(chip)->table == TABLE_OTP_MODE_2)
		return banks_or(chip, glass_third_ink(&chip->glass) ? BANKS_COPY : BANKS_SWAP);
	return banks_or(chip, ping_pong ? BANKS_SWAP : BANKS_KEEP);
}

void ssd16xx_check_selection(struct chip *chip, u8 byte, unsigned int index)
{
	if (index && chip->glass.takes_display_option)
		return;
	if (byte & ~(index == ssd16xx_variant(chip)->ping_pong_byte ? PING_PONG : 0))
		chip_rule(chip, "forbidden command, except to set the bank swap");
}

/* Only 10(01) keeps the RAM, and not on the SSD1677. */
static void deep_sleep(struct chip *chip)
{
	u8 mode = chip->reg[SOL_DEEP_SLEEP][0] & SLEEP_MODE;

	if (mode)
		chip_sleep(chip, mode == SLEEP_KEEPING_RAM &&
			   !ssd16xx_variant(chip)->sleep_loses_ram);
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

const struct command ssd16xx_commands[] = {
	{ SETTING(SOL_GATE_VOLTAGE, "gate voltage", 1), .initial = { 0x15 } },
	{ SETTING(SOL_SOURCE_VOLTAGE, "source voltage", 3), .initial = { 0x41, 0xa8, 0x32 } },
	{ SETTING(SOL_SOFT_START, "booster soft start", 4) },
	{ ACTION(SOL_DEEP_SLEEP, "deep sleep", 1), .run = deep_sleep },
	{ ACTION(SOL_DETECT_HV, "high voltage detection", 0), .run = detect },
	{ ACTION(SOL_DETECT_VCI, "supply detection", 1), .run = detect },
	{ SETTING(SOL_SENSOR, "temperature sensor", 1), .initial = { SENSOR_EXTERNAL } },
	{ QUERY(SOL_READ_TEMPERATURE, "read temperature", 2), .read = read_temperature },
	{ RAM_WRITE(SOL_WRITE_SECOND_RAM, "write second RAM"), .write = solomon_write_ram },
	{ QUERY(SOL_READ_RAM, "read RAM", 0), .read = solomon_read_ram },
	{ QUERY(SOL_READ_OTP_REGISTERS, "read OTP registers", 8), .read = read_blank_otp },
	{ QUERY(SOL_READ_USER_ID, "read user ID", 10), .read = read_blank_otp },
	{ QUERY(SOL_STATUS, "status", 1), .read = read_status },
	{ FORBIDDEN(SOL_WRITE_USER_ID, "write user ID") },
	{ FORBIDDEN(SOL_PROGRAM_MODE, "OTP program mode") },
	{ SETTING(SOL_BORDER, "border", 1), .initial = { 0xc0 } },
	{ SETTING(SOL_READ_BANK, "read RAM option", 1) },
	{ }
};
