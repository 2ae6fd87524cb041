// SPDX-License-Identifier: GPL-2.0-only
/* Builds the chips of a glass, and gives them their time, supply, reset and faults. */
#include "display.h"

/* What one of the chips takes for the whole glass. */
static struct glass share_of(const struct glass *whole, int index)
{
	const struct assembly *assembly = whole->assembly;
	struct tile tile = display_tile(whole, index);
	struct glass glass = *whole;

	if (!assembly)
		return glass;
	glass.chip = assembly->chip;
	glass.width = tile.width * (assembly->rows_per_gate ?: 1);
	glass.height = tile.height / (assembly->rows_per_gate ?: 1);
	glass.sources_reversed = tile.sources_reversed;
	glass.gates_reversed = tile.gates_reversed;
	return glass;
}

bool display_has_model(const struct glass *glass)
{
	struct glass share = share_of(glass, 0);

	return controller_for(&share);
}

struct display *display_create(const struct glass *glass)
{
	struct display *display = zalloc(sizeof(*display));

	display->glass = *glass;
	display->count = glass->assembly ? glass->assembly->count : 1;
	for (int i = 0; i < display->count; i++) {
		struct glass share = share_of(glass, i);
		struct chip *chip = chip_create(&share);

		chip->observer = display_observe;
		chip->context = display;
		chip->index = i;
		if (display_tile(glass, i).slave)
			chip->master = display->chips[i - 1];
		display->chips[i] = chip;
	}

	display->addressed = display_all(display);
	/* Traces leave out a chip select that tells nothing. */
	display->selected = display_select_count(display) == 1 && !display_is_framed(display);
	return display;
}

void display_destroy(struct display *display)
{
	for (int i = 0; i < display->count; i++)
		chip_destroy(display->chips[i]);
	free(display);
}

/* Stops wherever a chip ends something, so that events keep their order. */
void display_advance(struct display *display, u64 now)
{
	u64 next;

	do {
		next = now;
		for (int i = 0; i < display->count; i++)
			next = MIN(next, chip_next_end(display->chips[i]));
		display->now = MAX(display->now, next);
		for (int i = 0; i < display->count; i++)
			chip_advance(display->chips[i], next);
	} while (next < now);
}

void display_set_reset(struct display *display, unsigned int chips, bool level)
{
	display->switching = chips;
	for (int i = 0; next_chip(display, chips, &i); i++)
		chip_set_reset(display->chips[i], level);
}

void display_set_power(struct display *display, unsigned int chips, bool on)
{
	display->switching = chips;
	for (int i = 0; next_chip(display, chips, &i); i++)
		chip_set_power(display->chips[i], on);
}

void display_add_faults(struct display *display, unsigned int chips, unsigned int faults)
{
	unsigned int anywhere = 0;

	display->switching = chips & display_all(display);
	for (int i = 0; next_chip(display, chips, &i); i++)
		chip_set_faults(display->chips[i], faults ? display->chips[i]->faults | faults : 0);

	for (int i = 0; i < display->count; i++)
		anywhere |= display->chips[i]->faults;
	for (int i = 0; i < display->count; i++)
		chip_set_faults_nearby(display->chips[i], anywhere & ~display->chips[i]->faults);
}

void display_end_run(struct display *display)
{
	for (int i = 0; i < display->count; i++)
		chip_end_run(display->chips[i]);
}
