// SPDX-License-Identifier: GPL-2.0-only
/* A refresh is worked out when it starts and reaches the glass when it ends. */
#include <string.h>

#include "model.h"

static size_t pixel_count(const struct chip *chip)
{
	return (size_t)chip->glass.width * chip->glass.height;
}

void refresh_prepare(struct chip *chip)
{
	memcpy(chip->next_picture, chip->picture, pixel_count(chip));
	memset(chip->driven, 0, pixel_count(chip) * sizeof(*chip->driven));
}

/*
 * Drives a pixel with one of @rows. There are several when its RAM is undefined,
 * and then the ink is known only if they all lead to the same.
 */
void refresh_pixel(struct chip *chip, int source, int gate, const struct waveform *waveform,
		   unsigned int rows)
{
	int at = gate * chip->glass.width + source;
	int ink = -1;

	if (source < 0 || source >= chip->glass.width || gate < 0 || gate >= chip->glass.height)
		return;

	for (; rows; rows &= rows - 1) {
		const struct effect *effect = &waveform->row[__builtin_ctz(rows)];
		int outcome = effect->ink[chip->picture[at]];

		ink = ink < 0 || ink == outcome ? outcome : INK_UNDEFINED;
		chip->driven[at] |= effect->driven;
	}
	chip->next_picture[at] = ink;
}

const char *refresh_border(const struct effect *effect)
{
	return effect->absolute ? ink_looks[effect->ink[INK_UNDEFINED]].name : "unchanged";
}

/* A full refresh is one that repaints every pixel, whatever the glass showed. */
static bool is_full(const struct waveform *waveform)
{
	for (int row = 0; row < MAX_ROWS; row++)
		if (waveform->reachable & BIT(row) && !waveform->row[row].absolute)
			return false;
	return true;
}

static enum waveform_kind kind_of(const struct waveform *waveform)
{
	const unsigned int greys = BIT(INK_DARK_GREY) | BIT(INK_LIGHT_GREY);
	unsigned int inks = 0;

	if (waveform->kind != WAVEFORM_FULL)
		return waveform->kind;
	if (!is_full(waveform))
		return WAVEFORM_PARTIAL;

	for (int row = 0; row < MAX_ROWS; row++)
		if (waveform->reachable & BIT(row))
			inks |= BIT(waveform->row[row].ink[INK_UNDEFINED]);
	return (inks & greys) == greys ? WAVEFORM_GREY : WAVEFORM_FULL;
}

/* @overhead is the time for what else the command does, such as powering up. */
void refresh_start(struct chip *chip, const struct waveform *waveform, bool windowed,
		   const char *border, u64 overhead, void (*done)(struct chip *chip))
{
	u64 duration = waveform->duration + overhead;
	struct refresh_report report = {
		.waveform = kind_of(waveform),
		.full = is_full(waveform),
		.windowed = windowed,
		.unscaled_duration = chip_chilled(chip, duration),
		.border = border,
		.temperature = waveform->temperature,
	};
	struct chip_event event = { .type = EVENT_REFRESH, .refresh = &report };

	chip->repainting = report.full;
	report.duration = chip_scaled(chip, report.unscaled_duration);
	chip->observer(chip->context, &event);
	chip->refreshing = true;
	chip_start(chip, duration, done);
}

void refresh_complete(struct chip *chip)
{
	memcpy(chip->picture, chip->next_picture, pixel_count(chip));
	chip->refreshing = false;
	chip->repainting = false;
}

/* Nothing says whether the banks have changed roles by then, so they are lost too. */
void refresh_abort(struct chip *chip)
{
	for (size_t at = 0; at < pixel_count(chip); at++)
		if (chip->driven[at])
			chip->picture[at] = INK_UNDEFINED;
	ram_lose(chip);
	chip->refreshing = false;
	chip->repainting = false;
}
