// SPDX-License-Identifier: GPL-2.0-only
/* Finds products by what their owners know: size, maker, colours, or a vendor's file. */

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/products.h"
#include "lib/spelling.h"
#include "lib/text.h"
#include "search.h"

#define FILLERS	"in|and|hat|module|display|bonnet|breakout|for|raspberry|pi|spi|screen|-+"
#define PIXELS	"[0-9]+x[0-9]+"
#define INCHES	"[0-9]+(in[0-9]+|(\\.[0-9]+)?(in)?)"
/* Makers round differently: 1.5 and 1.54 inches are one size. */
#define INCHES_APART	0.045
#define MAX_QUERY	300

/* In order, these leave one word for each thing that is asked, unless the query has @unless. */
static const struct {
	const char *pattern, *replacement, *unless;
} rewrites[] = {
	{ "[\t\r\n]|\xc2\xa0|\\.(py|c|h)[ \t]", " " },
	{ "([0-9]),([0-9])", "%s.%s" },
	{ " *× *| +x +| *\\* *", "x" },
	{ "\"|″|”|''|-?inch(es)?", " " },
	{ "b/w/r/y", "bwry" },
	{ "b/w/([ry])", "bw%s" },
	{ "b[/&]w|monochrome", "mono" },
	{ "black[ ,-]*(and|&|/)?[ -]*white", "mono", ".*(red|yellow|colour|green|blue|orange).*" },
	{ "grey(s|-?scales?| scales?| levels?)", "grey" },
	{ " (4|four)[ -]?grey", " grey" },
	{ " 16[ -]?grey", " sixteen" },
	{ "spectra[ -]?6 ", "spectra " },
	{ "colours", "colour" },
	{ " ([2-7])[ -]?colour", " %sink " },
	{ "[(),/+&]|e[ -]?paper|e[ -]?ink ", " " },
	{ " epd-", " epd" },
};

static const char * const words_by_inks[] = {
	[2] = "mono bw", [3] = "three tri tricolour", [4] = "four quad", [6] = "six spectra e6",
	[7] = "seven acep", [16] = "sixteen grey",
};

/* As plain_word(), but blanks become tabs, and so still part the words. */
static char *plain_words(const char *text)
{
	char *copy = format(" %s ", text);

	for (char *at = copy; (at = strchr(at, ' ')); )
		*at = '\t';
	return plain_word(copy);
}

static char **query(const char *typed)
{
	const char *text;

	if (strlen(typed) > MAX_QUERY)
		errx(EXIT_FAILURE, "that is too long: the limit is %d characters", MAX_QUERY);
	text = plain_words(typed);
	for (int i = 0; i < ARRAY_SIZE(rewrites); i++)
		if (!rewrites[i].unless || !matches(text, rewrites[i].unless))
			text = substitute(text, rewrites[i].pattern, rewrites[i].replacement);
	return split(text, " ");
}

/* With a tab around each. */
static const char *keywords(const struct product *product)
{
	const struct epaper_panel *table = product->table;
	const char *chip = table->controller->name, *initials = "", *words;
	int inks = product_ink_count(product);

	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (table->inks & BIT(ink))
			initials = format("%s%c", initials, *epaper_ink_names[ink]);
	words = format("%s %s %s %s %s %dink %s", maker_names[product->maker],
		       *split(product->compatible, ","), product->title, product->words,
		       product_inks(product), inks, words_by_inks[inks] ?: "");
	if (table->inks & EPAPER_COLORED_INKS)
		words = format("%s colour %s", words, initials);
	if (table->full[EPAPER_GREY].draw)
		words = format("%s grey", words);
	/* This controller also runs glass of seven colours, which nobody knows by its name. */
	if (strcmp(chip, "spectra"))
		words = format("%s %s", words, chip);
	return substitute(plain_words(words), "[(),\"]", "");
}

/* Waveshare writes "in" for the point. */
static bool is_size(const char *word, double inches)
{
	const char *number = substitute(word, "in", ".");
	double size = atof(number);

	if (!matches(number, ".*\\.[0-9].*"))
		return size == (int)inches;
	if (matches(number, ".*\\.[0-9]{2}.*") && matches(format("%g", inches), ".*\\..."))
		return size == inches;
	return size > inches - INCHES_APART && size < inches + INCHES_APART;
}

/* @word may be several, with | between them, of which one must fit. */
static bool fits(const char *word, const struct product *product)
{
	int width = product->table->width, height = product->table->height;
	char **parts = split(word, "-");

	if (matches(word, FILLERS))
		return true;
	if (strchr(word, '|'))
		return fits(substitute(word, "\\|.*", ""), product) ||
		       fits(strchr(word, '|') + 1, product);
	if (matches(word, PIXELS))
		return matches(word, format("%dx%d|%dx%d", width, height, height, width));
	if (matches(word, INCHES))
		return is_size(word, product->inches);
	if (strstr(keywords(product), format("\t%s\t", word)))
		return true;
	if (after(word, "epd"))
		return product_named(word) == product;
	/* The start of a name, or of a part of it. Shorter words are letters, as in (B). */
	if (strlen(word) > 2 && strstr(format("-%s", product->name), format("-%s", word)))
		return true;
	while (strchr(word, '-') && *parts && fits(*parts, product))
		parts++;
	return !*parts;
}

static bool fits_all(char **words, const struct product *product)
{
	while (*words && fits(*words, product))
		words++;
	return !*words;
}

static const char *describe(char **words)
{
	char *lines = format("%s", "");

	for_each_product(product) {
		const struct epaper_panel *table = product->table;
		const char *pixels = format("%dx%d", table->width, table->height);
		int inks = product_ink_count(product);

		if (fits_all(words, product))
			append(&lines,
			       format("%-29s %5g\" %9s  %-25s  %s %s\n", product->name,
				      product->inches, pixels,
				      inks > 4 && table->inks & EPAPER_COLORED_INKS ?
				      format("%d colours", inks) : product_inks(product),
				      maker_names[product->maker], product->title));
	}
	return lines;
}

/* A line for each product that fits all of @words. */
const char *describe_fitting(const char *words)
{
	return describe(query(words));
}

/* The word that no product fits, or NULL if there is none or there are several. */
static char **only_unknown(char **words)
{
	char **unknown = NULL;

	for (; *words; words++) {
		if (*describe((char *[]){ *words, NULL }))
			continue;
		if (unknown)
			return NULL;
		unknown = words;
	}
	return unknown;
}

/* Of the products that fit @words, the size in inches or pixels that is nearest to @size. */
static const char *nearest_size(char **words, const char *size)
{
	const char *nearest = NULL;
	double least = INFINITY;
	int x, y;

	for_each_product(product) {
		int width = product->table->width, height = product->table->height;
		double distance = fabs(atof(substitute(size, "in", ".")) - product->inches);
		const char *own = format("%.2f", product->inches);

		if (sscanf(size, "%5dx%5d", &x, &y) == 2) {
			distance = abs(MAX(x, y) - MAX(width, height)) +
				   abs(MIN(x, y) - MIN(width, height));
			own = format("%dx%d", width, height);
		}
		if (distance < least && fits_all(words, product)) {
			least = distance;
			nearest = own;
		}
	}
	return nearest;
}

/* Takes @unknown for a slip of the pen or, if that finds nothing, goes by the other words. */
static const char *describe_nearest(char **words, char **unknown)
{
	const char *typed = *unknown, *nearest, *lines;
	char *known = format(" ");

	for_each_product(product)
		for (char **word = split(format("%s%s", keywords(product), product->name), "\t");
		     *word; word++)
			if (!strstr(known, format(" %s ", *word)))
				append(&known, format("%s ", *word));
	*unknown = "-";
	if (matches(typed, INCHES "|" PIXELS))
		nearest = nearest_size(words, typed);
	else if (after(typed, "epd"))
		nearest = nearest_product(typed);
	else
		nearest = nearest_word(typed, (const char **)split(known, " "));
	*unknown = substitute(nearest ?: typed, " or ", "|");
	lines = describe(words);
	*unknown = "-";
	if (!*lines && strcmp(describe(words), describe_fitting("")))
		return describe(words);
	return lines;
}

/* Prints what fits, and returns whether anything does. */
bool search(const char *typed)
{
	char **words = query(typed), **unknown = only_unknown(words);
	const char *word = unknown ? *unknown : NULL;
	const char *lines = unknown ? describe_nearest(words, unknown) : describe(words);

	fputs(lines, stdout);
	fflush(stdout);
	if (!*lines)
		warnx("no panel fits '%s'; try fewer words, such as its size alone", typed);
	else if (unknown)
		warnx("no panel fits '%s', as none has '%s'. %s", typed, word,
		      "Those above are the nearest, but a wrong one can harm the glass.");
	return *lines && !unknown;
}
