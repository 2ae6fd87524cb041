// SPDX-License-Identifier: GPL-2.0-only
/* The commands that all UltraChip controllers share, and their power sequence. */
#include "ultrachip.h"

#define SLEEP_CHECK_CODE	0xa5
#define AUTO_THEN_POWER_OFF	0xa5
#define AUTO_THEN_SLEEP		0xa7

#define PLL_MULTIPLIER		0x38
#define PLL_DIVIDER		0x07

/* The datasheets' table of rates is 200 Hz * M / (7 * N). */
u64 ultrachip_pll_frame_ns(const struct chip *chip)
{
	u8 pll = chip->reg[UC_PLL][0];
	unsigned int multiplier = field(pll, PLL_MULTIPLIER);

	if (!multiplier)
		return 0;
	return NSEC_PER_SEC * 7 * field(pll, PLL_DIVIDER) / (200 * multiplier);
}

void ultrachip_set_panel(struct chip *chip)
{
	u8 setting = chip->reg[UC_PANEL][0];

	if (!(setting & PANEL_RUN))
		chip_soft_reset(chip);
	else if (!(setting & PANEL_BOOSTER))
		chip_set_high_voltage(chip, false);
}

/* Returns the time that it takes. */
static u64 raise_voltages(struct chip *chip)
{
	ultrachip(chip)->temperature = ultrachip_sense(chip);
	chip_set_high_voltage(chip, chip->reg[UC_PANEL][0] & PANEL_BOOSTER);
	return chip->type->power_on_ms * NSEC_PER_MSEC;
}

static void drop_voltages(struct chip *chip)
{
	if (chip->high_voltage && chip->glass.power_off_loses_ram)
		ram_lose(chip);
	chip_set_high_voltage(chip, false);
	if (ultrachip(chip)->sleep_after_refresh)
		chip_sleep(chip, false);
}

static void power_on(struct chip *chip)
{
	chip_start(chip, raise_voltages(chip), NULL);
}

void ultrachip_power_off(struct chip *chip)
{
	chip_start(chip, chip->type->power_off_ms * NSEC_PER_MSEC, drop_voltages);
}

void ultrachip_display(struct chip *chip)
{
	ultrachip_refresh(chip, 0, NULL);
}

void ultrachip_auto(struct chip *chip)
{
	u8 code = chip->reg[UC_AUTO][0];
	u64 overhead;

	if (code != AUTO_THEN_POWER_OFF && code != AUTO_THEN_SLEEP) {
		chip_rule(chip, "wrong check code %02x", code);
		return;
	}

	ultrachip(chip)->sleep_after_refresh = code == AUTO_THEN_SLEEP;
	overhead = raise_voltages(chip) + chip->type->power_off_ms * NSEC_PER_MSEC;
	if (!ultrachip_refresh(chip, overhead, drop_voltages))
		chip_start(chip, overhead, drop_voltages);
}

/* Assumed: BUSY is idle in deep sleep. */
static void deep_sleep(struct chip *chip)
{
	u8 code = chip->reg[UC_DEEP_SLEEP][0];

	if (code == SLEEP_CHECK_CODE)
		chip_sleep(chip, false);
	else
		chip_rule(chip, "wrong check code %02x", code);
}

void ultrachip_set_windowed(struct chip *chip)
{
	ultrachip(chip)->windowed = chip->bus.opcode == UC_WINDOW_IN;
}

const struct command ultrachip_commands[] = {
	{ ACTION(UC_POWER_ON, "power on", 0), .run = power_on },
	{ ACTION(UC_DEEP_SLEEP, "deep sleep", 1), .run = deep_sleep },
	{ RAM_WRITE(UC_DATA_1, "data 1"),
	  .run = ultrachip_begin_plane, .write = ultrachip_write_plane },
	/* Assumed not to start a refresh. */
	{ QUERY(UC_DATA_STOP, "data stop", 1), .read = ultrachip_read_data_flag },
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { PLL_INITIAL } },
	{ QUERY(UC_MEASURE, "measure temperature", 2),
	  .run = ultrachip_measure, .read = ultrachip_read_measurement },
	{ SETTING(UC_SENSOR, "temperature sensor", 1) },
	{ ACTION(UC_SENSOR_WRITE, "write external sensor", 3) },
	{ QUERY(UC_SENSOR_READ, "read external sensor", 2), .read = ultrachip_read_lm75 },
	{ QUERY(UC_LOW_POWER, "low power detection", 1), .read = ultrachip_read_supply },
	{ SETTING(UC_RESOLUTION, "resolution", 4) },
	{ QUERY(UC_STATUS, "status", 1), .read = ultrachip_read_status,
	  .while_busy = true, .polls = true },
	{ FORBIDDEN(UC_MEASURE_VCOM, "measure VCOM") },
	{ QUERY(UC_READ_VCOM, "read VCOM", 1), .read = ultrachip_read_zero },
	{ SETTING(UC_VCOM, "VCOM", 1) },
	{ SETTING(UC_POWER_SAVING, "power saving", 1) },
	{ }
};

/* Those of the chips with a UC number, which the later colour controllers lack or alter. */
const struct command ultrachip_numbered_commands[] = {
	{ ACTION(UC_POWER_OFF, "power off", 0), .run = ultrachip_power_off },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 1) },
	{ SETTING(UC_SOFT_START, "booster soft start", 3) },
	{ ACTION(UC_REFRESH, "display refresh", 0), .run = ultrachip_display },
	{ SETTING(UC_TCON, "TCON", 1) },
	{ SETTING(UC_WINDOW, "partial window", 9), .run = ultrachip_check_window },
	{ ACTION(UC_WINDOW_IN, "partial in", 0), .run = ultrachip_set_windowed },
	{ ACTION(UC_WINDOW_OUT, "partial out", 0), .run = ultrachip_set_windowed },
	{ }
};
