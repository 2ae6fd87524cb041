// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with two planes and one byte of UC_DATA_INTERVAL: the UC8176 (IL0398),
 * after the GDEW042C37 datasheet, and the narrower UC8151 (IL0373).
 */
#include "uc8176.h"

/* UC_DATA_INTERVAL */
#define INTERVAL_BORDER		0xc0
#define INTERVAL_DDX		0x30
/* Vendors' drivers that never write it work as if DDX were 11, not the datasheet's 01. */
#define UC8176_INTERVAL_INITIAL	0xf7

unsigned int uc8176_polarity(const struct chip *chip)
{
	if (chip->glass.stored_interval && !chip->reg_written[UC_DATA_INTERVAL])
		return field(chip->glass.stored_interval, INTERVAL_DDX);
	return field(chip->reg[UC_DATA_INTERVAL][0], INTERVAL_DDX);
}

const char *uc8176_border(const struct chip *chip, const struct waveform *waveform)
{
	unsigned int setting = field(chip->reg[UC_DATA_INTERVAL][0], INTERVAL_BORDER);
	int row = ultrachip_border_row(chip, setting);

	if (row < 0 || (row == UC_ROW_KK && ultrachip_mono(chip)))
		return "floating";
	return refresh_border(&waveform->row[row]);
}

/* Assumed: GxEPD2 never writes the old plane between partial refreshes, so the chip must. */
enum banks uc8176_copies(const struct chip *chip)
{
	return banks_or(chip, BANKS_COPY);
}

/* For the chips on which GxEPD2 does write it, after every refresh. */
enum banks uc8176_keeps(const struct chip *chip)
{
	return banks_or(chip, BANKS_KEEP);
}

/* Assumed: the chip has no revision to read, and no glass check. */
static const struct command uc8176_commands[] = {
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1),
	  .initial = { UC8176_INTERVAL_INITIAL } },
	{ }
};

const struct command uc8151_commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1), .optional = 1,
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ ACTION(UC_AUTO, "auto sequence", 1), .run = ultrachip_auto },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { INTERVAL_INITIAL } },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 3) },
	{ SETTING(UC_WINDOW, "partial window", 7), .run = ultrachip_check_window },
	{ }
};

static const struct ultrachip_variant uc8176_variant = {
	ONE_BYTE_INTERVAL,
	.x_bytes = 2,
	.resolutions = { { 400, 300 }, { 320, 300 }, { 320, 240 }, { 200, 300 } },
	.frame_ns = ultrachip_pll_frame_ns,
	.run_table = ultrachip_run_table,
	.banks = uc8176_copies,
};

const struct controller uc8176 = {
	ULTRACHIP("uc8176", &uc8176_variant, 400, 300), USUAL_CLOCKS,
	PLANE_COMMANDS(uc8176_commands),
	/* Guessed, or borrowed from a related panel. */
	.power_on_ms = 38, .power_off_ms = 20,
};

static const struct ultrachip_variant uc8151_variant = {
	ONE_BYTE_INTERVAL,
	.x_bytes = 1,
	.resolutions = { { 96, 230 }, { 96, 252 }, { 128, 296 }, { 160, 296 } },
	.has_stored_resolution = true,
	.frame_ns = ultrachip_pll_frame_ns,
	.run_table = ultrachip_run_table,
	.banks = uc8176_copies,
};

const struct controller uc8151 = {
	ULTRACHIP("uc8151", &uc8151_variant, 160, 296), USUAL_CLOCKS,
	PLANE_COMMANDS(uc8151_commands),
	/* As GxEPD2 measured them on the GDEH029Z13. */
	.power_on_ms = 80, .power_off_ms = 39,
};

/* What every chip with two planes and no datasheet is known to take. */
const struct command uc8176_least_commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1),
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ ACTION(UC_POWER_OFF, "power off", 0), .run = ultrachip_power_off },
	{ ACTION(UC_REFRESH, "display refresh", 0), .run = ultrachip_display },
	{ RAM_WRITE(UC_DATA_2, "data 2"),
	  .run = ultrachip_begin_plane, .write = ultrachip_write_plane },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { INTERVAL_INITIAL } },
	/* Assumed to be where the UC8176 has them. */
	{ FORBIDDEN(UC_PROGRAM_MODE, "program mode") },
	{ FORBIDDEN(UC_PROGRAM, "program OTP") },
	{ }
};

const struct command uc8176_window_commands[] = {
	{ ACTION(UC_WINDOW_IN, "partial in", 0), .run = ultrachip_set_windowed },
	{ ACTION(UC_WINDOW_OUT, "partial out", 0), .run = ultrachip_set_windowed },
	{ SETTING(UC_TCON, "TCON", 1) },
	{ }
};
