// SPDX-License-Identifier: GPL-2.0-only
/* A panel as text. */

#include <string.h>

#include "panel_tool.h"

#define BYTES_A_LINE	12
#define ZEROS_SPELT_OUT	6

const char * const step_words[EPAPER_FILE_KINDS] = {
	[EPAPER_STEP_RESET]		= "reset",
	[EPAPER_STEP_DELAY]		= "delay",
	[EPAPER_STEP_WAIT]		= "W",
	[EPAPER_STEP_WAIT_REFRESH]	= "W-refresh",
	[EPAPER_STEP_BORDER]		= "border",
	[EPAPER_STEP_TEMPERATURE]	= "temperature",
	[EPAPER_STEP_MEASURING]		= "measuring",
	[EPAPER_STEP_WINDOW]		= "window",
	[EPAPER_STEP_PLANE]		= "plane",
	[EPAPER_STEP_ADDRESSED]		= "addressed",
};

/* In the order of the bits of a panel's quirks. */
const char * const quirk_words[] = { "byte-by-byte", "polled", NULL };

static void print_flag(FILE *out, const char *name, bool value)
{
	if (value)
		fprintf(out, "%s yes\n", name);
}

static void print_bytes(FILE *out, const u8 *data, int count)
{
	int spelt = count;

	while (spelt && !data[spelt - 1])
		spelt--;
	if (count - spelt <= ZEROS_SPELT_OUT)
		spelt = count;

	if (!count)
		return;
	fprintf(out, "(%02X", data[0]);
	for (int i = 1; i < count && i <= spelt; i++)
		fprintf(out, "%s%02X", i % BYTES_A_LINE ? " " : "\n     ", data[i]);
	if (spelt < count)
		fprintf(out, "*%d", count - spelt);
	fputc(')', out);
}

static void print_codes(FILE *out, const u8 *codes, unsigned int inks)
{
	const char *before = "(";

	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		if (inks & BIT(ink) || codes[ink]) {
			fprintf(out, "%s%s=%X", before, epaper_ink_names[ink], codes[ink]);
			before = " ";
		}
	}
	fputc(')', out);
}

static void print_step(FILE *out, const struct epaper_step *step, unsigned int inks)
{
	if (step->kind == EPAPER_STEP_SELECT) {
		fprintf(out, "select %02X", step->count);
		return;
	}
	if (step_words[step->kind])
		fputs(step_words[step->kind], out);
	if (step->kind == EPAPER_STEP_DELAY)
		fprintf(out, " %u ms", step->count);
	if (!epaper_step_has_command(step->kind))
		return;

	fprintf(out, "%s%02X", step_words[step->kind] ? " " : "", step->command);
	if (step->kind == EPAPER_STEP_PLANE)
		print_codes(out, step->data, inks);
	else
		print_bytes(out, step->data, step->count);
}

/* Prints the sequences whose names start with @prefix; those of no waveform if it is NULL. */
static void print_sequences(FILE *out, const struct epaper_panel *panel, const char *prefix,
			    unsigned int inks)
{
	for (int i = 0; i < EPAPER_FILE_SEQUENCES; i++) {
		const struct epaper_step *step = sequence_of(panel, &epaper_file_sequences[i]);
		const char *name = epaper_file_sequences[i].name;

		if (!step || (prefix ? strncmp(name, prefix, strlen(prefix)) : !!strchr(name, ' ')))
			continue;

		fprintf(out, "\n[%s]", name);
		for (bool first = true; step->kind != EPAPER_STEP_END; step++, first = false) {
			bool waits = step->kind == EPAPER_STEP_WAIT ||
				     step->kind == EPAPER_STEP_WAIT_REFRESH;

			fputs(waits && !first ? " " : "\n  ", out);
			print_step(out, step, inks);
		}
		fputc('\n', out);
	}
}

static void print_waveform(FILE *out, const struct epaper_panel *panel,
			   const struct epaper_file_member *member)
{
	const struct epaper_waveform *waveform = (const void *)panel + member->offset;

	if (!epaper_waveform_exists(waveform))
		return;

	fprintf(out, "\n[%s]\nduration %u ms\n", member->name, waveform->duration_ms);
	for (int bit = 0; bit < EPAPER_FILE_FLAGS; bit++)
		print_flag(out, epaper_file_flags[bit].name, has_flag(waveform, bit));
	print_sequences(out, panel, member->name,
			waveform == &panel->full[EPAPER_GREY] ? EPAPER_GREYS : panel->inks);
}

void print_panel(FILE *out, const struct epaper_panel *panel)
{
	fprintf(out, TEXT_MAGIC " %u\n\n", EPAPER_FILE_VERSION);
	if (!fits_a_file(panel))
		fputs("# " ONLY_FOR_READING "\n", out);
	fprintf(out, "name %s\ncontroller %s\n", panel->name, panel->controller->name);
	if (panel->controller->vcom_command)
		fprintf(out, "# The overlay's vcom takes up to %#x.\n",
			panel->controller->vcom_max);
	fprintf(out, "pixels %u x %u\n", panel->width, panel->height);
	fprintf(out, "mm %u x %u\n", panel->width_mm, panel->height_mm);
	fprintf(out, "first-source %u\n", panel->first_source);
	fprintf(out, "gates-reversed %s\n", panel->gates_reversed ? "yes" : "no");
	print_flag(out, "tight-rows", panel->tight_rows);
	if (panel->quirks & ~EPAPER_STAYS_SELECTED) {
		fputs("quirks", out);
		for (int i = 0; quirk_words[i]; i++)
			if (panel->quirks & BIT(i))
				fprintf(out, " %s", quirk_words[i]);
		fputc('\n', out);
	}
	fputs("inks", out);
	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (panel->inks & BIT(ink))
			fprintf(out, " %s", epaper_ink_names[ink]);
	for (int level = 1; epaper_panel_defers_greys(panel) && level < 15; level++)
		fprintf(out, " grey%d", level);
	fprintf(out, "\nplane-bits %u\nborders", panel->plane_bits);
	for (int border = 0; border < EPAPER_BORDER_COUNT; border++)
		if (panel->borders & BIT(border))
			fprintf(out, " %s=%02X", border_name(border), panel->border[border]);
	fprintf(out, "\ncelsius %d to %d\n", panel->min_celsius, panel->max_celsius);
	fprintf(out, "min-interval %u s\n", panel->min_interval_s);
	fprintf(out, "max-interval %u s\n", panel->max_interval_s);

	print_sequences(out, panel, NULL, panel->inks);
	for (int i = 0; i < EPAPER_FILE_WAVEFORMS; i++)
		print_waveform(out, panel, &epaper_file_waveforms[i]);
}
