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

static int row_of_gate(const struct glass *glass, int gate)
{
	if (glass->gates_folded)
		return gate % 2 ? glass->height / 2 - 1 - gate / 2 : glass->height / 2 + gate / 2;
	return glass->gates_reversed ? glass->height - 1 - gate : gate;
}

/*
 * Drives a pixel with one of @rows. There are several when its RAM is undefined,
 * and then the ink is known only if they all lead to the same.
 */
void refresh_pixel(struct chip *chip, int source, int gate, const struct waveform *waveform,
		   unsigned int rows)
{
	const struct glass *glass = &chip->glass;
	int x = glass->sources_reversed ? glass->width - 1 - source : source;
	int y = row_of_gate(glass, gate);
	int at = y * glass->width + x;
	int ink = -1;

	if (x < 0 || x >= glass->width || y < 0 || y >= glass->height)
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

/* A full refresh flashes, and repaints every pixel whatever the glass showed. */
static bool is_full(const struct waveform *waveform)
{
	bool flashes = false;

	for (int row = 0; row < MAX_ROWS; row++) {
		if (!(waveform->reachable & BIT(row)))
			continue;
		if (!waveform->row[row].absolute)
			return false;
		flashes |= !waveform->row[row].one_way;
	}
	return flashes;
}

/*
 * For a waveform that is meant for black and white alone. Assumed: a partial one is
 * too short to pull the slow third ink back, and leaves a mixture where it drives it.
 */
void refresh_spoil_colour(const struct chip *chip, struct waveform *waveform)
{
	enum ink third = glass_third_ink(&chip->glass);

	if (!third || is_full(waveform))
		return;
	for (int row = 0; row < MAX_ROWS; row++)
		if (waveform->row[row].driven)
			waveform->row[row].ink[third] = INK_UNDEFINED;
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
		.stored = !waveform->from_host,
		.full = is_full(waveform),
		.windowed = windowed,
		.unscaled_duration = chip_chilled(chip, duration),
		.border = border,
		.temperature = waveform->temperature,
	};
	struct chip_event event = { .type = EVENT_REFRESH, .refresh = &report };

	chip->repainting = report.full;
	report.duration = chip_scaled(chip, report.unscaled_duration);
	chip_emit(chip, event);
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
