// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with two planes and one byte of UC_DATA_INTERVAL: the UC8176 (IL0398),
 * after the GDEW042C37 datasheet, and the narrower UC8151 (IL0373) and UC8253.
 */
#include "ultrachip.h"

/* UC_DATA_INTERVAL */
#define INTERVAL_BORDER		0xc0
#define INTERVAL_DDX		0x30
#define INTERVAL_INITIAL	0xd7
/* Vendors' drivers that never write it work as if DDX were 11, not the datasheet's 01. */
#define UC8176_INTERVAL_INITIAL	0xf7

static unsigned int polarity(const struct chip *chip)
{
	if (chip->glass.starts_with_one_for_colour && !chip->reg_written[UC_DATA_INTERVAL])
		return field(INTERVAL_INITIAL, INTERVAL_DDX);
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

/* Assumed: GxEPD2 never writes the old plane between partial refreshes, so the chip must. */
static enum banks banks(const struct chip *chip)
{
	return banks_or(chip, BANKS_COPY);
}

/* Here GxEPD2 does write it, after every refresh. */
static enum banks uc8253_banks(const struct chip *chip)
{
	return banks_or(chip, BANKS_KEEP);
}

/* Assumed: the chip has no revision to read, and no glass check. */
static const struct command uc8176_commands[] = {
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1),
	  .initial = { UC8176_INTERVAL_INITIAL } },
	{ }
};

static const struct command narrow_commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 1), .optional = 1,
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ ACTION(UC_AUTO, "auto sequence", 1), .run = ultrachip_auto },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { INTERVAL_INITIAL } },
	{ SETTING(UC_RESOLUTION, "resolution", 3) },
	{ SETTING(UC_FIRST_CHANNELS, "gate and source start", 3) },
	{ SETTING(UC_WINDOW, "partial window", 7), .run = ultrachip_check_window },
	{ }
};

#define ONE_BYTE_INTERVAL \
	TWO_PLANES, .colour_groups = UC_MONO_GROUPS, .border = border, .polarity = polarity

static const struct ultrachip_variant uc8176_variant = {
	ONE_BYTE_INTERVAL,
	.x_bytes = 2,
	.resolutions = { { 400, 300 }, { 320, 300 }, { 320, 240 }, { 200, 300 } },
	.frame_ns = ultrachip_pll_frame_ns,
	.banks = banks,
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
	.banks = banks,
};

const struct controller uc8151 = {
	ULTRACHIP("uc8151", &uc8151_variant, 160, 296), USUAL_CLOCKS,
	PLANE_COMMANDS(narrow_commands),
	/* As GxEPD2 measured them on the GDEH029Z13. */
	.power_on_ms = 80, .power_off_ms = 39,
};

/* Its host tables are not modelled. */
static const struct ultrachip_variant uc8253_variant = {
	ONE_BYTE_INTERVAL,
	.x_bytes = 1,
	.has_stored_resolution = true,
	.banks = uc8253_banks,
};

const struct controller uc8253 = {
	ULTRACHIP("uc8253", &uc8253_variant, 240, 480), USUAL_CLOCKS,
	PLANE_COMMANDS(narrow_commands),
	/* As GxEPD2 measured them on the GDEY037T03. */
	.power_on_ms = 46, .power_off_ms = 40,
};
