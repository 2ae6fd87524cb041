// SPDX-License-Identifier: GPL-2.0-only
/* UC8176 (IL0398), after the GDEW042C37 datasheet. */
#include "ultrachip.h"

#define TABLE_BYTES		(UC_MONO_GROUPS * UC_GROUP_BYTES)

/* UC_DATA_INTERVAL */
#define INTERVAL_BORDER		0xc0
#define INTERVAL_DDX		0x30
/* The datasheet says D7, but vendors' drivers that never write it work as if DDX were 11. */
#define INTERVAL_INITIAL	0xf7

static unsigned int polarity(const struct chip *chip)
{
	return field(chip->reg[UC_DATA_INTERVAL][0], INTERVAL_DDX);
}

static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	unsigned int setting = field(chip->reg[UC_DATA_INTERVAL][0], INTERVAL_BORDER);
	int row = ultrachip_border_row(chip, setting);

	if (row < 0 || (row == UC_ROW_KK && ultrachip_mono(chip)))
		return "floating";
	return refresh_border(&waveform->row[row]);
}

/* GxEPD2 never writes the old plane between partial refreshes, so the chip must. */
static enum banks banks(const struct chip *chip)
{
	return banks_or(chip, BANKS_COPY);
}

static const struct command commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1),
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ SETTING(UC_POWER, "power setting", 4), .optional = 1 },
	{ ACTION(UC_POWER_ON_MEASURE, "power on measure", 0) },
	{ RAM_WRITE(UC_DATA_2, "data 2"),
	  .run = ultrachip_begin_plane, .write = ultrachip_write_plane },
	{ SETTING(UC_TABLE_VCOM, "VCOM table", TABLE_BYTES + 2) },
	{ SETTING(UC_TABLE_WW, "white-to-white table", TABLE_BYTES) },
	{ SETTING(UC_TABLE_KW, "black-to-white table", TABLE_BYTES) },
	{ SETTING(UC_TABLE_WK, "white-to-black table", TABLE_BYTES) },
	{ SETTING(UC_TABLE_KK, "black-to-black table", TABLE_BYTES) },
	/* Not in the datasheet; Waveshare's four-grey flow writes it. */
	{ SETTING(UC_TABLE_BORDER, "border table", TABLE_BYTES) },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { INTERVAL_INITIAL } },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 4) },
	{ FORBIDDEN(UC_PROGRAM_MODE, "program mode") },
	{ FORBIDDEN(UC_PROGRAM, "program OTP") },
	{ QUERY(UC_READ_OTP, "read OTP", 0), .read = ultrachip_read_erased },
	{ SETTING(UC_CASCADE, "cascade setting", 1) },
	{ SETTING(UC_FORCE_TEMPERATURE, "force temperature", 1) },
	{ }
};

static const struct ultrachip_variant variant = {
	.bits_per_pixel = 1,
	.planes = 2,
	.x_bytes = 2,
	.resolutions = { { 400, 300 }, { 320, 300 }, { 320, 240 }, { 200, 300 } },
	.has_first_channels = true,
	.has_sensor_offset = true,
	.needs_two_rows = true,
	.colour_groups = UC_MONO_GROUPS,
	.frame_ns = ultrachip_pll_frame_ns,
	.decode = ultrachip_decode_planes,
	.select = ultrachip_select_planes,
	.border = border,
	.polarity = polarity,
	.banks = banks,
};

const struct controller uc8176 = {
	.name = "uc8176",
	.commands = commands,
	.family_commands = ultrachip_commands,
	.variant = &variant,
	.state_size = sizeof(struct ultrachip),
	.sources = 400,
	.gates = 300,
	.max_write_hz = 10000000,
	.max_read_hz = 6666666,
	.power_on_ms = 38,
	.power_off_ms = 20,
};
