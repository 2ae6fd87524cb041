// SPDX-License-Identifier: GPL-2.0-only
/*
 * Version 1 of the saved settings had a line for every setting, chosen or not.
 * This takes out the lines that only repeat a default of the day they were saved.
 */

#include <stdlib.h>
#include <string.h>

#include "lib/text.h"
#include "panel/saved.h"

/* Half of what the save command wrote. A shorter file was written or pruned by its owner. */
#define FEWEST_SAVED_LINES	8

/*
 * @early ones held only until there were contrast and saturation. The other min_interval,
 * max_interval and partial are still the tables'. If a table changes, its old value belongs here.
 */
static const struct {
	const char *lines;
	bool early;
	const char *panel;
} defaults[] = {
	{ "border=white clear_on_shutdown=0 contrast=0 dither=auto full_after=-1 invert=0 tone=0" },
	{ "full_threshold=35 saturation=0 sleep_delay=300 temperature=internal waveform=normal" },
	{ "dither=ordered", true },
	{ "min_interval=0", true, "gdeh037z01" },
	{ "partial=1", true, "waveshare-2in13d" },
	{ "partial=1", true, "waveshare-4in2" },
};

#define FIRST_INKS	"black=393039 white=ffffff red=9c484b yellow=d0be47 "

/* The first were for all glass at one time; then come those of Spectra 6 and of four colours. */
static const char * const palettes[] = {
	FIRST_INKS "green=3a5b46 blue=3d3b5e orange=b16a49 dark-grey=656065 light-grey=afaeaf",
	"black=020202 white=bec8c8 red=871300 yellow=cdca00 green=27663c blue=05409e",
	"black=22192e white=9ca6a7 red=721914 yellow=aba600 green=21573e blue=0c4a86",
	"black=0a070e white=adb2ae red=55180e yellow=ac8000",
};

static const char *early_full_after(const struct panel *panel)
{
	return panel_has_console(panel) ? "50" : "5";
}

static bool says(const struct saved_file *file, const char *key, const char *value)
{
	const struct saved_line *line = saved_find(file, key);

	return line && !strcmp(line->value, value);
}

/* Saving again in a later release added the new lines, but carried the old defaults along. */
static bool has_early_defaults(const struct panel *panel, const struct saved_file *file)
{
	return !saved_find(file, "contrast") || !saved_find(file, "saturation") ||
	       (says(file, "dither", "ordered") &&
		says(file, "full_after", early_full_after(panel)));
}

static bool was_default(const struct panel *panel, const struct saved_line *line, bool early)
{
	char name[VALUE_SIZE];

	panel_read(panel, "status", "panel", name);
	for (size_t i = 0; i < ARRAY_SIZE(defaults); i++)
		if ((early || !defaults[i].early) && !strcmp(defaults[i].panel ?: name, name) &&
		    has_word(defaults[i].lines, format("%s=%s", line->key, line->value)))
			return true;
	return early && !strcmp(line->key, "full_after") &&
	       !strcmp(line->value, early_full_after(panel));
}

/* The inks that are not from the palette that fits best. One ink alone may fit by chance. */
static const char *chosen_inks(const char *inks)
{
	const char *fewest = inks;

	for (size_t i = 0; i < ARRAY_SIZE(palettes); i++) {
		const char *rest = words_without(inks, palettes[i]);

		if (strchr(words_without(inks, rest), ' ') && strlen(rest) < strlen(fewest))
			fewest = rest;
	}
	return fewest;
}

static void thaw(const struct panel *panel, struct saved_line *line, bool early)
{
	const char *usual = setting_default(panel, line->key), *chosen = line->value, *outdated;

	if (!usual || !*chosen)
		return;
	if (!strcmp(line->key, "ink_colors"))
		chosen = chosen_inks(chosen);
	else if (was_default(panel, line, early))
		chosen = "";
	outdated = words_without(words_without(line->value, chosen), usual);
	if (*outdated)
		line->remark = format("%s = %s was the default of its day, so today's applies",
				      line->key, outdated);
	chosen = words_without(chosen, usual);
	line->value = *chosen ? chosen : NULL;
}

/* The driver took two kinds of value then that it does not now. */
static void fit(const struct panel *panel, struct saved_line *line)
{
	char choices[VALUE_SIZE], *end;
	long value = strtol(line->value, &end, 10), least;

	if (*end || value <= 0 || !panel_try_read(panel, "choices", line->key, choices))
		return;
	if (!strcmp(line->key, "max_interval") && sscanf(choices, "0 %ld..", &least) == 1 &&
	    value < least) {
		line->value = format("%ld", least);
		line->remark = format("max_interval is raised from %ld s to its least, %ld s",
				      value, least);
	} else if (!strcmp(line->key, "partial") && !strcmp(choices, "0")) {
		line->value = NULL;
		line->remark = "partial stays off, as this panel has no partial refresh";
	}
}

/* The save command wrote no comment on a line, and no key twice. */
static bool is_by_hand(const struct saved_file *file, const struct saved_line *line)
{
	const struct saved_line *first = file->lines;

	while (!first->key || strcmp(first->key, line->key))
		first = first->next;
	return strchr(line->comment, '#') || strcmp(first->typed, line->typed);
}

void saved_migrate(const struct panel *panel, const struct saved_file *file)
{
	bool early = has_early_defaults(panel, file);
	unsigned int count = 0;

	for (const struct saved_line *line = file->lines; line; line = line->next)
		count += !!line->value;
	for (struct saved_line *line = file->lines; line; line = line->next) {
		if (line->value && count >= FEWEST_SAVED_LINES && !is_by_hand(file, line))
			thaw(panel, line, early);
		if (line->value)
			fit(panel, line);
	}
}
