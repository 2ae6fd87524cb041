/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_PRODUCTS_H
#define LIB_PRODUCTS_H

#include "controllers/panel.h"
#include "lib/boards.h"

/* In the order of the manual. */
enum maker { MAKER_WAVESHARE, MAKER_PIMORONI, MAKER_ADAFRUIT, MAKER_GOODDISPLAY, MAKER_DKE };

extern const char * const maker_names[];

/* A row of the driver's panels/products.h, which explains the columns. */
struct product {
	const char *name;
	const char *compatible;
	enum maker maker;
	const struct epaper_panel *table;
	const char *table_symbol;
	const struct board *board;
	double inches;
	const char *title;
	const char *words;
};

const struct product *all_products(void);
#define for_each_product(product) \
	for (const struct product *product = all_products(); product->name; product++)

const struct product *product_named(const char *typed);
const char *nearest_product(const char *typed);
int product_ink_count(const struct product *product);
const char *product_inks(const struct product *product);

/* Only the controllers of one chip have a name that a panel file can give. */
bool fits_a_file(const struct epaper_panel *table);

#endif
