// SPDX-License-Identifier: GPL-2.0-only
/* The stored waveform of glass with four inks or more, where each code is an ink. */
#include "ultrachip.h"

/* Assumed; GxEPD2 allows it 2 ms. */
#define LOAD_TIME	NSEC_PER_MSEC

void ultrachip_load_waveform(struct chip *chip)
{
	bool forced = chip->reg[UC_CASCADE][0] & CASCADE_FORCED;

	ultrachip(chip)->loaded_key = forced ? chip->reg[UC_COLOUR_TEMPERATURE][0] * DEGREE : 0;
	chip_start(chip, LOAD_TIME, NULL);
}

/* Assumed: forcing its temperature is not enough, as every driver then has it loaded. */
static bool is_fast(const struct chip *chip)
{
	return chip->glass.fast_ms &&
	       glass_is_key(&chip->glass, chip->glass.fast_key, ultrachip(chip)->loaded_key);
}

/* Assumed: a code that is no ink, or any code with DDX clear, leaves the pixel undefined. */
void ultrachip_decode_palette(const struct chip *chip, struct waveform *waveform)
{
	/* No vendor clears DDX, so nothing says what the codes would mean. */
	bool known = chip->reg[UC_DATA_INTERVAL][0] & PACKED_DDX;
	const enum ink *palette = ultrachip_variant(chip)->palette;

	waveform->temperature = ultrachip_temperature(chip, UC_COLOUR_TEMPERATURE);
	if (waveform->temperature == NO_TEMPERATURE || chip->flash_asleep)
		return;

	waveform->duration = glass_time_ns(&chip->glass, chip->glass.refresh_ms,
					   waveform->temperature);
	if (is_fast(chip)) {
		waveform->kind = WAVEFORM_FAST;
		waveform->duration = chip->glass.fast_ms * NSEC_PER_MSEC;
	}
	for (int code = 0; code < MAX_ROWS; code++)
		waveform->row[code] = effect_paint(known ? palette[code] : INK_UNDEFINED);
}

/* A nibble with its top bit set is as unknown as one that was never written. */
unsigned int ultrachip_select_palette(const struct chip *chip, u8 stored, u8 unused)
{
	return stored < MAX_ROWS ? BIT(stored) : BIT(MAX_ROWS) - 1;
}

const char *ultrachip_palette_border(const struct chip *chip, const struct waveform *waveform)
{
	unsigned int code = field(chip->reg[UC_DATA_INTERVAL][0], PACKED_BORDER);

	if (code == MAX_ROWS - 1 || code >= BIT(ultrachip_variant(chip)->bits_per_pixel))
		return "floating";
	return refresh_border(&waveform->row[code]);
}
