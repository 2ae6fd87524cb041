// SPDX-License-Identifier: GPL-2.0-only
/* SSD2677: Solomon's name, but the four-colour chips' commands. It also drives mono glass. */
#include <string.h>

#include "colour.h"

/* On mono glass GxEPD2 turns the real temperature into a false one in this range. */
#define FIRST_FULL_KEY		(232 * DEGREE)
#define LAST_FULL_KEY		(244 * DEGREE)

/* Of mono glass: the old pixel in the high bit and the new in the low, with 1 for white. */
enum code {
	CODE_BLACK,
	CODE_TO_WHITE,
	CODE_TO_BLACK,
	CODE_WHITE,
};

/* Under its real temperature, mono glass has the partial waveform or none. */
static void decode_mono(const struct chip *chip, struct waveform *waveform)
{
	int key = ultrachip(chip)->loaded_key;
	struct effect *row = waveform->row;

	for (int code = 0; code < MAX_ROWS; code++)
		row[code] = effect_paint(INK_UNDEFINED);
	waveform->temperature = ultrachip_temperature(chip, UC_COLOUR_TEMPERATURE);

	if (key >= FIRST_FULL_KEY && key <= LAST_FULL_KEY) {
		waveform->duration = chip->glass.refresh_ms * NSEC_PER_MSEC;
		row[CODE_BLACK] = effect_paint(INK_BLACK);
		row[CODE_WHITE] = effect_paint(INK_WHITE);
	} else if (!key) {
		waveform->kind = WAVEFORM_PARTIAL;
		waveform->duration = chip->glass.partial_ms * NSEC_PER_MSEC;
		row[CODE_BLACK] = effect_none();
		row[CODE_TO_WHITE] = effect_paint(INK_WHITE);
		row[CODE_TO_BLACK] = effect_paint(INK_BLACK);
		row[CODE_WHITE] = effect_none();
	}
}

static void decode(const struct chip *chip, struct waveform *waveform)
{
	if (strcmp(chip->glass.inks, "kw"))
		ultrachip_decode_palette(chip, waveform);
	else
		decode_mono(chip, waveform);
}

static const struct command commands[] = {
	{ SETTING(UC_POWER, "power setting", 6) },
	{ SETTING(UC_POWER_OFF_SEQUENCE, "power off sequence", 3) },
	{ UNDOCUMENTED(0xef, 1) }, { UNDOCUMENTED(0xf6, 1) },
	{ }
};

static const struct ultrachip_variant variant = {
	.bits_per_pixel = 2, .planes = 1, .x_bytes = 2,
	.has_colour_window = true,
	.plane_ends_with_glass = true,
	.palette = FOUR_INKS,
	.decode = decode,
	.select = ultrachip_select_palette,
	.border = ultrachip_palette_border,
};

const struct controller ssd2677 = {
	TWO_BIT_CHIP("ssd2677", &variant, 960, 680), .power_on_ms = 83, .power_off_ms = 142,
	COLOUR_COMMANDS(commands, jd79665_commands, four_colour_later_commands),
};
