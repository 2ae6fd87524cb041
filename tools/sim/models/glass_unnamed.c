// SPDX-License-Identifier: GPL-2.0-only
/*
 * The glass of a trace that names none. It is given the benefit of the doubt: it has every
 * stored waveform and its resolution, and a peculiarity only if all known glass like it does.
 */
#include <string.h>

#include "glass.h"

#define TYPICAL_MONO_MS		4000
#define TYPICAL_COLOUR_MS	15000
#define TYPICAL_GREY_MS		2000
#define TYPICAL_PARTIAL_MS	500
/* A fast waveform takes this share of the normal one's time. */
#define FAST_PERCENT		40

static const char *const ink_sets[] = {
	"kw", "kwr", "kwy", "kwyr", "kwgbryo", "kwyrbg", "grey16",
};

static const char *find_ink_set(const char *inks)
{
	for (size_t i = 0; i < ARRAY_SIZE(ink_sets); i++)
		if (!strcmp(ink_sets[i], inks))
			return ink_sets[i];
	return NULL;
}

static void take_abilities(struct glass *glass, const struct glass *known)
{
	glass->coldest = MIN(glass->coldest, known->coldest);
	glass->warmest = MAX(glass->warmest, known->warmest);
	glass->refresh_ms = MAX(glass->refresh_ms, known->refresh_ms);
	glass->cold_refresh_ms = MAX(glass->cold_refresh_ms, known->cold_refresh_ms);
	glass->fast_ms = MAX(glass->fast_ms, known->fast_ms);
	glass->partial_ms = MAX(glass->partial_ms, known->partial_ms);
	glass->travel_ms = MAX(glass->travel_ms, known->travel_ms);
	glass->ram_rows = MAX(glass->ram_rows, known->ram_rows);
	glass->works_unmeasured |= known->works_unmeasured;
	glass->takes_display_option |= known->takes_display_option;
	glass->banks_count_apart |= known->banks_count_apart;
}

static void keep_shared_peculiarities(struct glass *glass, const struct glass *known)
{
	glass->sources_reversed &= known->sources_reversed;
	glass->gates_reversed &= known->gates_reversed;
	glass->gates_interlaced &= known->gates_interlaced;
	glass->flip.x &= known->flip.x;
	glass->needs_blank_second_bank &= known->needs_blank_second_bank;
	glass->power_off_loses_ram &= known->power_off_loses_ram;
	glass->planes_alternate &= known->planes_alternate;
	if (glass->stored_interval != known->stored_interval)
		glass->stored_interval = 0;
	if (glass->model != known->model)
		glass->model = NULL;
}

/* What is neither an ability nor a shared peculiarity. */
static void give_the_rest(struct glass *glass)
{
	bool mono = !strcmp(glass->inks, "kw");

	glass->name = NULL;
	glass->also = NULL;
	if (!glass->refresh_ms)
		glass->refresh_ms = mono ? TYPICAL_MONO_MS : TYPICAL_COLOUR_MS;
	glass->fast_ms = glass->fast_ms ?: glass->refresh_ms * FAST_PERCENT / 100;
	glass->grey_ms = TYPICAL_GREY_MS;
	glass->partial_ms = glass->partial_ms ?: TYPICAL_PARTIAL_MS;
	glass->fast_key = 0;
	glass->grey_key = 0;
	glass->partial_key = 0;
	glass->first_source = SOURCE_UNKNOWN;
	glass->starts_narrow = false;
	glass->resolution_stored = true;
	/* The first line of a trace leaves no doubt about glass with several chips. */
	glass->pads = glass->pads && glass->assembly;
	glass->needs_deselect = false;
	glass->busy_needs_poll = false;
}

/* GxEPD2 has a name of its own for some chips that share a glass, and holds it the other way up. */
static const char *upright_name(const char *chip)
{
	for (const struct glass *known = glass_next(NULL); known; known = glass_next(known))
		if (known->assembly && !strcmp(known->assembly->turned_name ?: "", chip))
			return known->chip;
	return NULL;
}

/* Fails for unknown @inks. */
bool glass_describe(struct glass *glass, const char *chip, int width, int height,
		    const char *inks)
{
	const char *upright = upright_name(chip);

	chip = upright ?: chip;
	*glass = (struct glass) {
		.chip = chip, .width = width, .height = height, .inks = find_ink_set(inks),
		.coldest = 0, .warmest = 50,
	};
	if (!glass->inks)
		return false;

	for (const struct glass *known = glass_next(NULL); known; known = glass_next(known)) {
		if (!glass_is_like(known, glass))
			continue;
		if (!glass->name)
			*glass = *known;
		take_abilities(glass, known);
		keep_shared_peculiarities(glass, known);
	}
	glass->chip = chip;
	if (upright)
		glass->flip = (struct flip) { true, true };
	give_the_rest(glass);
	return true;
}
