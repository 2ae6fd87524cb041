// SPDX-License-Identifier: GPL-2.0-only
/* UC8159 (IL0371), after the GDEW075T8 datasheet, and its seven-colour relative. */
#include "ultrachip.h"

#define FLASH_CONNECTED		BIT(0)
#define FLASH_STANDARD_LAYOUT	0x03
#define FLASH_WAKE		0xab
#define FLASH_SLEEP		0xb9

/* The first byte of an internal measurement has no sign bit; its sign is bit 6. */
#define HALF_DEGREES_HIGH	0x7f

/* A pixel's code with DDX set, which is also its row. */
enum code {
	CODE_BLACK = 0,
	CODE_WHITE = 3,
	CODE_FIRST_COLOUR = 4,
	CODE_LAST_COLOUR = 7,
};

/*
 * No host tables are published, so only the flash has a waveform. It counts frames.
 * Assumed: the flash must be awake, and its layout set with E5(03).
 */
static void decode(const struct chip *chip, struct waveform *waveform)
{
	enum ink ink = glass_third_ink(&chip->glass);
	int temperature = ultrachip(chip)->temperature;

	if (chip->reg[UC_PANEL][0] & PANEL_HOST_TABLES || chip->flash_asleep ||
	    chip->reg[UC_FLASH_LAYOUT][0] != FLASH_STANDARD_LAYOUT || temperature == NO_TEMPERATURE)
		return;

	waveform->temperature = temperature;
	waveform->duration = glass_time_ns(&chip->glass, chip->glass.refresh_ms, temperature) /
			     NOMINAL_FRAME * ultrachip_pll_frame_ns(chip);

	/* The two greys are not specified for any glass. */
	for (int code = 0; code <= CODE_LAST_COLOUR; code++)
		waveform->row[code] = effect_paint(code < CODE_FIRST_COLOUR ? INK_UNDEFINED : ink);
	waveform->row[CODE_BLACK] = effect_paint(INK_BLACK);
	waveform->row[CODE_WHITE] = effect_paint(INK_WHITE);
}

/* With DDX clear, the greys and the colours each run the other way. */
static enum code apply_polarity(const struct chip *chip, u8 stored)
{
	stored &= CODE_LAST_COLOUR;
	return chip->reg[UC_DATA_INTERVAL][0] & PACKED_DDX ? stored : stored ^ CODE_WHITE;
}

static unsigned int select_rows(const struct chip *chip, u8 stored, u8 unused)
{
	return stored == RAM_UNDEFINED ? BIT(MAX_ROWS) - 1 : BIT(apply_polarity(chip, stored));
}

static const char *border(const struct chip *chip, const struct waveform *waveform)
{
	u8 setting = field(chip->reg[UC_DATA_INTERVAL][0], PACKED_BORDER);
	enum code code = apply_polarity(chip, setting);

	return code == CODE_LAST_COLOUR ? "floating" : refresh_border(&waveform->row[code]);
}

static void flash_command(struct chip *chip, u8 opcode)
{
	chip_rule(chip, "sent to the waveform flash");
	if (opcode == FLASH_SLEEP || opcode == FLASH_WAKE)
		chip->flash_asleep = opcode == FLASH_SLEEP;
}

static void set_flash_access(struct chip *chip)
{
	chip->bus.only_opcode = -1;
	if (!(chip->reg[UC_FLASH_ACCESS][0] & FLASH_CONNECTED))
		return;

	chip_rule(chip, "forbidden command: connects the waveform flash");
	chip->bus.only_opcode = UC_FLASH_ACCESS;
	chip->bus.diverted = flash_command;
}

static void measure(struct chip *chip)
{
	ultrachip_measure(chip);
	if (!(chip->reg[UC_SENSOR][0] & SENSOR_EXTERNAL))
		ultrachip(chip)->measurement[0] &= HALF_DEGREES_HIGH;
}

/* Assumed: the window commands are the UC8176's, and there is no glass check. */
static const struct command commands[] = {
	{ SETTING(UC_PANEL, "panel setting", 2),
	  .initial = { PANEL_INITIAL }, .run = ultrachip_set_panel },
	{ SETTING(UC_POWER, "power setting", 2), .optional = 2 },
	{ SETTING(UC_IMAGE_PROCESS, "image process", 1) },
	{ QUERY(UC_MEASURE, "measure temperature", 2),
	  .run = measure, .read = ultrachip_read_measurement },
	{ SETTING(UC_DATA_INTERVAL, "VCOM and data interval", 1), .initial = { PACKED_INITIAL } },
	{ SETTING(UC_FLASH_ACCESS, "flash access", 1), .run = set_flash_access },
	{ QUERY(UC_REVISION, "revision", 3), .read = ultrachip_read_zero },
	{ SETTING(UC_FLASH_LAYOUT, "flash layout", 1) },
	{ }
};

#define PRESETS		{ { 640, 480 }, { 600, 450 }, { 640, 448 }, { 600, 448 } }

static const struct ultrachip_variant variant = {
	.bits_per_pixel = 4,
	.planes = 1,
	.x_bytes = 2,
	.resolutions = PRESETS,
	.decode = decode,
	.select = select_rows,
	.border = border,
};

const struct controller uc8159 = {
	ULTRACHIP("uc8159", &variant, 640, 480), USUAL_CLOCKS,
	.commands = { commands, ultrachip_numbered_commands, ultrachip_commands },
	.power_on_ms = 70, .power_off_ms = 41,
};

static const struct ultrachip_variant acep_variant = {
	PALETTE(4),
	.resolutions = PRESETS,
	.palette = ACEP_INKS,
};

/* For ACeP glass of up to 640 sources; colour.c has the chip of wider glass. */
const struct controller acep_small = {
	ULTRACHIP("acep", &acep_variant, 640, 480), USUAL_CLOCKS,
	.commands = { commands, ultrachip_numbered_commands, ultrachip_commands },
	/* As GxEPD2 measured them on the GDEP0565D90. */
	.power_on_ms = 96, .power_off_ms = 60,
};
