// SPDX-License-Identifier: GPL-2.0-only
/* The products that the driver knows, by our names and by their vendors'. */

#include <stdlib.h>
#include <string.h>

#include "lib/products.h"
#include "lib/spelling.h"
#include "lib/text.h"
#include "panels/file/parse.h"
#include "panels/products.h"

const char * const maker_names[] = {
	[MAKER_WAVESHARE] = "Waveshare", [MAKER_PIMORONI] = "Pimoroni Inky",
	[MAKER_ADAFRUIT] = "Adafruit", [MAKER_GOODDISPLAY] = "Good Display", [MAKER_DKE] = "DKE",
};

#define ROW(maker, model, table, board, ...)						\
	{ EPAPER_NAME(maker, model), EPAPER_COMPATIBLE(maker, model), MAKER_##maker,	\
	  &epaper_##table, #table, &board_##board, __VA_ARGS__ },

static struct product products[] = { EPAPER_PRODUCTS(ROW) {} };

int product_ink_count(const struct product *product)
{
	return __builtin_popcount(product->table->inks);
}

static int compare_products(const void *first, const void *second)
{
	const struct product *a = first, *b = second;

	if (a->maker != b->maker)
		return (int)a->maker - (int)b->maker;
	if (a->inches != b->inches)
		return a->inches < b->inches ? -1 : 1;
	return product_ink_count(a) - product_ink_count(b) ?: strcmp(a->name, b->name);
}

/* By maker, then by size, then by inks, as an owner looks for one. The last has no name. */
const struct product *all_products(void)
{
	static bool sorted;

	if (!sorted)
		qsort(products, ARRAY_SIZE(products) - 1, sizeof(*products), compare_products);
	sorted = true;
	return products;
}

/* Owners know Waveshare's panels by its files: epd2in13_V4.py drives waveshare-2in13-v4. */
static const char *our_spelling(const char *typed)
{
	char *plain = plain_word(typed), *suffix = strstr(plain, ".py");

	if (suffix && !suffix[strlen(".py")])
		*suffix = '\0';
	if (!strncmp(plain, "epd", strlen("epd")))
		return format(EPAPER_NAME(WAVESHARE, "%s"), plain + strlen("epd"));
	return plain;
}

/* Returns NULL if there is none, however @typed is spelt. */
const struct product *product_named(const char *typed)
{
	const char *name = our_spelling(typed);

	for_each_product(product)
		if (!strcmp(product->name, name))
			return product;
	return NULL;
}

/* As nearest_word(). */
const char *nearest_product(const char *typed)
{
	const char *names[ARRAY_SIZE(products)];

	for (size_t i = 0; i < ARRAY_SIZE(products); i++)
		names[i] = all_products()[i].name;
	return nearest_word(our_spelling(typed), names);
}

/* As in "black, white, red". */
const char *product_inks(const struct product *product)
{
	const char *list = "";

	if (product->table->inks == EPAPER_SIXTEEN_GREYS)
		return "16 greys";
	for (int ink = 0; ink < EPAPER_INK_COUNT; ink++)
		if (product->table->inks & BIT(ink))
			add_item(&list, epaper_ink_names[ink]);
	return list;
}

bool fits_a_file(const struct epaper_panel *table)
{
	return epaper_controller_named(table->controller->name);
}
