// SPDX-License-Identifier: GPL-2.0-only
/* UC8175, after Waveshare's and GxEPD2's drivers: one table to white and one to black. */
#include "uc8176.h"

/* Assumed: both drivers set this bit of DDX for partial refreshes, and only for those. */
#define DDX_ONLY_CHANGES	BIT(1)
/* The row of the pixels that are then left alone. */
#define ROW_IDLE		UC_ROW_WW

#define PLL_RATE		0x3f
#define PLL_50_HZ		0x13

/* Steps of 2.5 Hz, fitted to the times that GxEPD2 measured with codes 13 and 05. */
static u64 frame_ns(const struct chip *chip)
{
	return 2 * NSEC_PER_SEC / (5 * ((chip->reg[UC_PLL][0] & PLL_RATE) + 1));
}

static void decode_host(const struct chip *chip, struct waveform *waveform)
{
	if (!chip->reg_written[UC_TABLE_WK] || !chip->reg_written[UC_TABLE_KK])
		return;

	waveform->from_host = true;
	for (int row = UC_ROW_WHITE; row <= UC_ROW_BLACK; row++) {
		struct pigment pigment = pigment_at_rest(&chip->glass);
		u64 duration = ultrachip_run_table(chip, UC_TABLE_WW + row, &pigment);

		waveform->duration = MAX(waveform->duration, duration);
		waveform->row[row] = pigment_effect(&pigment);
	}
}

static void decode(const struct chip *chip, struct waveform *waveform)
{
	waveform->row[ROW_IDLE] = effect_none();
	if (chip->reg[UC_PANEL][0] & PANEL_HOST_TABLES) {
		decode_host(chip, waveform);
		return;
	}

	waveform->temperature = ultrachip(chip)->temperature;
	if (waveform->temperature == NO_TEMPERATURE)
		return;
	waveform->duration = glass_time_ns(&chip->glass, chip->glass.refresh_ms,
					   waveform->temperature);
	waveform->row[UC_ROW_WHITE] = effect_paint(INK_WHITE);
	waveform->row[UC_ROW_BLACK] = effect_paint(INK_BLACK);
}

static unsigned int select_rows(const struct chip *chip, u8 old, u8 new)
{
	unsigned int ddx = uc8176_polarity(chip);
	unsigned int pairs = ram_rows(old, new);
	unsigned int rows = 0;

	for (unsigned int pair = 0; pair < UC_ROWS; pair++) {
		bool white = (pair & 1) == (ddx & DDX_ONE_IS_WHITE);

		if (!(pairs & BIT(pair)))
			continue;
		if (ddx & DDX_ONLY_CHANGES && pair >> 1 == (pair & 1))
			rows |= BIT(ROW_IDLE);
		else
			rows |= BIT(white ? UC_ROW_WHITE : UC_ROW_BLACK);
	}
	return rows;
}

static const struct command commands[] = {
	{ SETTING(UC_POWER, "power setting", 4) },
	{ SETTING(UC_SOFT_START, "charge pump", 1) },
	{ SETTING(UC_TABLE_WK, "white table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_KK, "black table", UC_TABLE_BYTES) },
	{ SETTING(UC_TABLE_OPTION, "table option", 2) },
	{ SETTING(UC_PLL, "frame rate", 1), .initial = { PLL_50_HZ } },
	{ SETTING(UC_RESOLUTION, "resolution", 2) },
	{ SETTING(UC_WINDOW, "partial window", 5), .run = ultrachip_check_window },
	{ UNDOCUMENTED(0xd2, 1) },
	{ }
};

static const struct ultrachip_variant variant = {
	.bits_per_pixel = 1, .planes = 2, .only_mono = true,
	.x_bytes = 1, .y_in_one_byte = true,
	/* Waveshare's partial flow relies on this one; the others are unknown. */
	.resolutions = { [1] = { 80, 128 } },
	.has_sensor_offset = true,
	.frame_ns = frame_ns,
	.decode = decode,
	.select = select_rows,
	.border = uc8176_border,
	.polarity = uc8176_polarity,
	.banks = uc8176_copies,
};

const struct controller uc8175 = {
	ULTRACHIP("uc8175", &variant, 80, 160),
	KNOWN_FROM_DRIVERS(commands, uc8176_window_commands),
	/* As GxEPD2 measured them on the GDEW0102T4. */
	.power_on_ms = 210, .power_off_ms = 202,
};
