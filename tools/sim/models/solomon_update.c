// SPDX-License-Identifier: GPL-2.0-only
/* Master activation: the steps that a Solomon controller runs for command 20. */
#include "solomon.h"

/* The third byte of SOL_DRIVER_OUTPUT */
#define SCAN_REVERSE		BIT(0)
#define SCAN_INTERLACED		BIT(1)
#define SCAN_ODD_FIRST		BIT(2)

#define DUMMY_LINES_MASK	0x7f
#define LINE_WIDTH_MASK		0x0f

/* No datasheet times these. */
#define ACTIVATION_TIME		NSEC_PER_MSEC
#define MEASURE_TIME		(5 * NSEC_PER_MSEC)
#define LOAD_TIME		(5 * NSEC_PER_MSEC)

static int scanned_gates(const struct chip *chip)
{
	return solomon_gate(chip, chip->reg[SOL_DRIVER_OUTPUT]) + 1;
}

/* The IL3820's line times. Only codes 8 and 11 are confirmed by measured refreshes. */
u64 solomon_frame_ns(const struct chip *chip)
{
	static const u8 line_us[] = {
		30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208,
	};
	int lines = scanned_gates(chip) + (chip->reg[SOL_DUMMY_LINES][0] & DUMMY_LINES_MASK);

	return NSEC_PER_USEC * lines * line_us[chip->reg[SOL_LINE_WIDTH][0] & LINE_WIDTH_MASK];
}

static int gate_of_row(const struct chip *chip, int row)
{
	u8 scan = chip->reg[SOL_DRIVER_OUTPUT][2];
	int gates = scanned_gates(chip);
	int half = (gates + 1) / 2;
	int gate = scan & SCAN_REVERSE ? gates - 1 - row : row;

	if (scan & SCAN_INTERLACED)
		gate = gate < half ? 2 * gate : 2 * (gate - half) + 1;
	return scan & SCAN_ODD_FIRST ? gate ^ 1 : gate;
}

/* The place of a gate among those of the glass; past the last if it is not wired. */
static int line_of_gate(const struct glass *glass, int gate)
{
	if (gate >= glass->height || !glass->gates_interlaced)
		return gate;
	return gate / 2 + gate % 2 * ((glass->height + 1) / 2);
}

static bool column_written(const struct chip *chip, int x)
{
	return ram_get(chip, SOL_BANK_NEW, x, 0) != RAM_UNDEFINED ||
	       ram_get(chip, SOL_BANK_SECOND, x, 0) != RAM_UNDEFINED;
}

/* Where the RAM's top row holds as many pixels as the glass is wide; else 0. */
static int first_written_column(const struct chip *chip)
{
	for (int x = 0; x < chip->ram_width; x += 8)
		if (column_written(chip, x))
			return column_written(chip, x + chip->glass.width - 1) ? x : 0;
	return 0;
}

/* The RAM columns that the glass shows. The first is negative if its source is off. */
static struct area shown_columns(const struct chip *chip)
{
	bool narrow = chip->reg[SOL_RAM_OPTIONS][1] & SOURCES_NARROW;
	int margin = narrow ? solomon_variant(chip)->narrow_margin : 0;
	int first = chip->glass.first_source - margin;

	if (chip->glass.first_source == SOURCE_UNKNOWN) {
		first = first_written_column(chip);
		margin = 0;
	}
	return (struct area) {
		.x0 = first, .x1 = MIN(first + chip->glass.width, chip->ram_width - 2 * margin) - 1,
	};
}

/* Assumed: with no sensor to answer, the register keeps what it had, even if forced. */
static void measure(struct chip *chip)
{
	if (chip->reg[SOL_SENSOR][0] == SENSOR_INTERNAL)
		solomon(chip)->temperature = chip->conditions.temperature;
	else if (chip->conditions.lm75 != NO_TEMPERATURE)
		solomon(chip)->temperature = chip->conditions.lm75 & ~1;
}

static void closing_steps(struct chip *chip)
{
	struct solomon *state = solomon(chip);

	if (state->steps & STEP_ANALOG_OFF)
		chip_set_high_voltage(chip, false);
	if (state->steps & STEP_CLOCK_OFF)
		state->clock_on = false;
}

/* The RAM window plays no part: the whole panel is scanned. Returns the rows in use. */
static unsigned int scan(struct chip *chip, const struct waveform *waveform)
{
	struct area columns = shown_columns(chip);
	struct row_choice choice;
	unsigned int used = 0;

	ram_choose_rows(chip, solomon_variant(chip)->select, &choice);
	refresh_prepare(chip);
	for (int y = 0; y < scanned_gates(chip); y++) {
		int line = line_of_gate(&chip->glass, gate_of_row(chip, y));

		if (line >= chip->glass.height)
			continue;
		for (int x = MAX(columns.x0, 0); x <= columns.x1; x++) {
			u8 second = ram_get(chip, SOL_BANK_SECOND, x, y);
			u8 rows = choice.rows[second][ram_get(chip, SOL_BANK_NEW, x, y)];

			refresh_pixel(chip, x - columns.x0, line, waveform, rows);
			used |= rows;
		}
	}
	return used;
}

static bool display(struct chip *chip, u64 overhead)
{
	const struct solomon_variant *variant = solomon_variant(chip);
	struct area all = { 0, 0, chip->ram_width - 1, chip->ram_height - 1 };
	struct waveform waveform = { .temperature = NO_TEMPERATURE };

	if (!chip->high_voltage || !solomon(chip)->clock_on) {
		chip_rule(chip, "refresh without power");
		return false;
	}
	waveform.from_host = solomon(chip)->table == TABLE_HOST;
	waveform.reachable = variant->select(chip, RAM_UNDEFINED, RAM_UNDEFINED);
	if (waveform.from_host)
		command_check_whole(chip, SOL_WAVEFORM);
	if (solomon(chip)->table != TABLE_NONE)
		variant->decode(chip, &waveform);
	if (!waveform.duration) {
		chip_rule(chip, "refresh without a waveform");
		return false;
	}

	/* Pimoroni's full tables leave out this row, which their pictures never select. */
	if (!(scan(chip, &waveform) & BIT(SOL_WHITE_TO_BLACK)))
		waveform.reachable &= ~BIT(SOL_WHITE_TO_BLACK);
	ram_exchange(chip, variant->banks(chip), SOL_BANK_NEW, &all);
	refresh_start(chip, &waveform, false, variant->border(chip, &waveform), overhead,
		      closing_steps);
	return true;
}

void solomon_activate(struct chip *chip)
{
	const u8 clocked_steps = STEP_ANALOG_ON | STEP_MEASURE | STEP_LOAD_OTP;
	struct solomon *state = solomon(chip);
	u8 steps = chip->reg[SOL_UPDATE_STEPS][0];
	u64 time = 0;

	if (steps & STEP_CLOCK_ON)
		state->clock_on = true;
	if (!state->clock_on && steps & clocked_steps) {
		chip_rule(chip, "steps %02x need the clock, which is off", steps);
		steps &= ~clocked_steps;
	}
	state->steps = steps;

	if (steps & STEP_ANALOG_ON && !chip->high_voltage) {
		chip_set_high_voltage(chip, true);
		time += chip->type->power_on_ms * NSEC_PER_MSEC;
	}
	if (steps & STEP_MEASURE) {
		measure(chip);
		time += MEASURE_TIME;
	}
	if (steps & STEP_LOAD_OTP) {
		solomon_variant(chip)->load_otp(chip);
		time += LOAD_TIME;
	}
	if (steps & STEP_ANALOG_OFF && chip->high_voltage)
		time += chip->type->power_off_ms * NSEC_PER_MSEC;

	if (!(steps & solomon_variant(chip)->display_steps) || !display(chip, time))
		chip_start(chip, MAX(time, ACTIVATION_TIME), closing_steps);
}
