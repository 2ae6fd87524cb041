// SPDX-License-Identifier: GPL-2.0-only
/* The tables in Documentation/panels.md. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lib/spelling.h"
#include "lib/text.h"
#include "lists.h"

/* Lines of a panel, a mode and the recording that it follows, whose name starts with its driver. */
static FILE *evidence;

static const char *source_of(const struct product *product, const char *mode)
{
	static const char * const drivers[][2] = {
		{ "waveshare", "Waveshare" }, { "it8951", "Waveshare" }, { "inky", "Pimoroni" },
		{ "gxepd2", "GxEPD2" }, { "adafruit", "Adafruit" },
	};
	char *pattern = format("%s %s %%63[^-\n]", product->name, mode), line[256];
	char source[64] = "none";
	size_t len = strlen(product->name);

	rewind(evidence);
	while (fgets(line, sizeof(line), evidence))
		if (line[len] == ' ' && sscanf(line, pattern, source) == 1)
			break;
	for (size_t i = 0; i < ARRAY_SIZE(drivers); i++)
		if (!strcmp(source, drivers[i][0]))
			return drivers[i][1];
	return format("%s", source);
}

static void print_row(const struct product *product)
{
	const struct epaper_panel *table = product->table;
	const struct epaper_waveform *normal = &table->full[EPAPER_NORMAL];
	const struct {
		const char *name;
		const struct epaper_waveform *waveform;
		bool opt_in;
	} modes[] = {
		/* A partial refresh that is no quicker than a full one is called a window. */
		{ table->partial.duration_ms < normal->duration_ms ? "partial" : "window",
		  &table->partial, table->partial.unproven },
		{ "fast", &table->full[EPAPER_FAST], true },
		{ "grey", &table->full[EPAPER_GREY], true },
	};
	const char *source = source_of(product, "normal"), *each = format("normal: %s", source);
	const char *first_name = plain_word(product->table_symbol), *others = "", *wear = "";
	bool sources_differ = false;

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		const char *mode = modes[i].name;

		if (!epaper_waveform_exists(modes[i].waveform))
			continue;
		add_item(&others, format("%s%s", mode, modes[i].opt_in ? "\\*" : ""));
		add_item(&each, format("%s: %s", mode, source_of(product, mode)));
		sources_differ |= strcmp(source, source_of(product, mode));
	}
	if (table->min_interval_s)
		add_item(&wear, format("\u2265 %u s", table->min_interval_s));
	if (table->max_interval_s)
		add_item(&wear, format("\u2264 %g h", table->max_interval_s / 3600.0));

	printf("| %g | %s | %s | `%s`%s | %u x %u | %u x %u | %s | %g s | %s | %s | %s |\n",
	       product->inches, product->title, product_inks(product), product->name,
	       strcmp(first_name, product->name) ? format(" (as `%s`)", first_name) : "",
	       table->width, table->height, table->width_mm, table->height_mm,
	       table->controller->name, normal->duration_ms / 1000.0, others, wear,
	       sources_differ ? each : source);
}

void print_manual(const char *evidence_path)
{
	evidence = fopen(evidence_path, "r");
	if (!evidence)
		err(EXIT_FAILURE, "%s", evidence_path);

	for_each_product(product) {
		if (product == all_products() || product->maker != product[-1].maker)
			printf("\n## %s\n\n%s\n%s\n", maker_names[product->maker],
			       "| Inches | Product | Inks | Name | Pixels | mm | Controller | Full refresh | Other modes | Wear limits | Evidence |",
			       "| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
		print_row(product);
	}
}
