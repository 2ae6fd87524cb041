// SPDX-License-Identifier: GPL-2.0-only
/* HT0001 and its twin the UC8171, after the GDEH037Z01 datasheet. */
#include "ultrachip.h"

#define COLOUR_GROUPS		10
#define TABLE_BYTES		(UC_MONO_GROUPS * UC_GROUP_BYTES)
#define COLOUR_EXTRA_BYTES	((COLOUR_GROUPS - UC_MONO_GROUPS) * UC_GROUP_BYTES)

/* The first byte of UC_DATA_INTERVAL */
#define INTERVAL_FLOAT_BORDER	BIT(7)
#define INTERVAL_BORDER		0x30
#define INTERVAL_COPY		BIT(3)	/* as on the UC8179; GxEPD2 relies on it */
#define INTERVAL_DDX		0x03

#define PLL_RATE		0x0f
#define PLL_50_HZ		0x04

#define GLASS_INTACT		BIT(0)

static u64 frame_ns(const struct chip *chip)
{
	unsigned int code = chip->reg[UC_PLL][0] & PLL_RATE;

	return NSEC_PER_SEC / (code == PLL_RATE ? 200 : 10 * (code + 1));
}

static unsigned int polarity(const struct chip *chip)
{
	return chip->reg[UC_DATA_INTERVAL][0] & INTERVAL_DDX;
}

/* The code with no row selects a border table, which no known waveform drives. */
static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	u8 setting = chip->reg[UC_DATA_INTERVAL][0];
	int row = ultrachip_border_row(chip, field(setting, INTERVAL_BORDER));

	if (setting & INTERVAL_FLOAT_BORDER)
		return "floating";
	return row < 0 ? "unchanged" : refresh_border(&waveform->row[row]);
}

static enum banks banks(const struct chip *chip)
{
	if (chip->reg[UC_DATA_INTERVAL][0] & INTERVAL_COPY)
		return BANKS_COPY;
	return banks_or(chip, BANKS_KEEP);
}

static u8 read_glass_check(struct chip *chip, unsigned int index)
{
	return chip->faults & FAULT_BROKEN_GLASS ? 0 : GLASS_INTACT;
}

static const struct command commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1),
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ SETTING(UC_POWER, "power setting", 4), .optional = 1 },
	{ ACTION(UC_POWER_ON_MEASURE, "power on measure", 0) },
	{ RAM_WRITE(UC_DATA_2, "data 2"),
	  .run = ultrachip_begin_plane, .write = ultrachip_write_plane },
	{ ACTION(UC_AUTO, "auto sequence", 1), .run = ultrachip_auto },
	{ SETTING(UC_TABLE_VCOM, "VCOM table", TABLE_BYTES), .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_WW, "white-to-white table", TABLE_BYTES) },
	{ SETTING(UC_TABLE_KW, "black-to-white table", TABLE_BYTES),
	  .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_WK, "white-to-black table", TABLE_BYTES),
	  .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_KK, "black-to-black table", TABLE_BYTES),
	  .optional = COLOUR_EXTRA_BYTES },
	{ SETTING(UC_TABLE_BORDER, "border table", TABLE_BYTES) },
	{ SETTING(UC_TABLE_OPTION, "table option", 2) },
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { PLL_50_HZ } },
	{ QUERY(UC_GLASS_CHECK, "panel glass check", 1),
	  .run = ultrachip_start_measurement, .read = read_glass_check },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 2), .initial = { 0x31, 0x07 } },
	{ QUERY(UC_LOW_POWER, "low power detection", 1),
	  .run = ultrachip_start_measurement, .read = ultrachip_read_supply },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 3) },
	{ QUERY(UC_REVISION, "revision", 1), .read = ultrachip_read_erased },
	{ SETTING(UC_WINDOW, "partial window", 7),
	  .initial = { 0x00, 0xef, 0x00, 0x00, 0x01, 0xff, 0x01 }, .run = ultrachip_check_window },
	{ FORBIDDEN(UC_PROGRAM_MODE, "program mode") },
	{ FORBIDDEN(UC_PROGRAM, "program OTP") },
	{ QUERY(UC_READ_OTP, "read OTP", 0), .read = ultrachip_read_erased },
	{ SETTING(UC_CASCADE, "cascade setting", 1) },
	{ SETTING(UC_LOW_POWER_LEVEL, "low power level", 1) },
	{ SETTING(UC_FORCE_TEMPERATURE, "force temperature", 1) },
	{ }
};

static const struct ultrachip_variant variant = {
	.bits_per_pixel = 1,
	.planes = 2,
	.x_bytes = 1,
	.resolutions = { { 240, 512 }, { 240, 512 }, { 240, 512 }, { 240, 512 } },
	.has_first_channels = true,
	.has_sensor_offset = true,
	.needs_two_rows = true,
	.colour_groups = COLOUR_GROUPS,
	.frame_ns = frame_ns,
	.decode = ultrachip_decode_planes,
	.select = ultrachip_select_planes,
	.border = border,
	.polarity = polarity,
	.banks = banks,
};

const struct controller ht0001 = {
	.name = "ht0001",
	.alias = "uc8171",
	.commands = commands,
	.family_commands = ultrachip_commands,
	.variant = &variant,
	.state_size = sizeof(struct ultrachip),
	.sources = 240,
	.gates = 512,
	.max_write_hz = 10000000,
	.max_read_hz = 2857142,
	/* As GxEPD2 measured them on the GDEW0371W7. */
	.power_on_ms = 126,
	.power_off_ms = 40,
};
