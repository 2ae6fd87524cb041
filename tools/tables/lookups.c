// SPDX-License-Identifier: GPL-2.0-only
/* The lookups by which the overlay's "panel" turns a name into a board and a compatible. */

#include <string.h>

#include "lib/text.h"
#include "lists.h"

/* The flags of a GPIO in the device tree. */
enum { ACTIVE_HIGH, ACTIVE_LOW };

enum fact {
	SPEED, RESET_US, BUSY_FLAGS, BUSY_PULL, ENABLE,
	/* These switch a fragment on or off. */
	IS_WIRED_SO, NOT_WIRED_SO, SECOND_SELECT, LAST_SELECT,
};

/* Writes @fact into @target of the node with @label; @which is a wiring, or a select's GPIO. */
static const struct lookup {
	const char *label;
	const char *target;
	enum fact fact;
	int which;
} lookups[] = {
	{ "inky", "name", NOT_WIRED_SO, WIRING_IT8951 },
	{ "inky", "spi-max-frequency:0", SPEED, WIRING_INKY },
	{ "inky", "reset-assert-us:0", RESET_US, WIRING_INKY },
	{ "inky_busy", "busy-gpios:8", BUSY_FLAGS, WIRING_INKY },
	{ "inky_bias", "brcm,pull:0", BUSY_PULL, WIRING_INKY },
	{ "waveshare", "name", IS_WIRED_SO, WIRING_WAVESHARE },
	{ "waveshare", "reset-assert-us:0", RESET_US, WIRING_WAVESHARE },
	{ "waveshare_busy", "busy-gpios:8", BUSY_FLAGS, WIRING_WAVESHARE },
	{ "waveshare_enable", "enable-gpios:4", ENABLE, WIRING_WAVESHARE },
	{ "four_chips", "name", IS_WIRED_SO, WIRING_FOUR_CHIPS },
	{ "it8951", "name", IS_WIRED_SO, WIRING_IT8951 },
	{ "waveshare_select", "name", LAST_SELECT, 7 },
	{ "inky_select", "name", LAST_SELECT, 16 },
	{ "one_select", "name", SECOND_SELECT, 7 },
};

static const char *fragment(bool on)
{
	return on ? "__overlay__" : "__dormant__";
}

/* Returns NULL if it does not matter, as in the fragment of a board that the product is not on. */
static const char *value_of(const struct lookup *lookup, const struct product *product)
{
	const struct board *board = product->board;
	bool solomon = product->table->controller->family == EPAPER_SOLOMON;
	const int numbers[] = {
		[SPEED] = board->speed,
		[RESET_US] = 1000 * board->reset_ms,
		[BUSY_FLAGS] = solomon ? ACTIVE_HIGH : ACTIVE_LOW,
		[BUSY_PULL] = board->busy_pull,
		[ENABLE] = board->enable,
	};

	switch (lookup->fact) {
	case IS_WIRED_SO:
		return fragment(board->wiring == lookup->which);
	case NOT_WIRED_SO:
		return fragment(board->wiring != lookup->which);
	case SECOND_SELECT:
		return fragment(board->select[1] == lookup->which);
	case LAST_SELECT:
		return fragment(board->select[1] == lookup->which && !board->select[2]);
	default:
		return board->wiring == lookup->which ? format("%d", numbers[lookup->fact]) : NULL;
	}
}

static const char *commonest(const struct lookup *lookup, const struct product * const *products)
{
	const char *best = NULL;
	int most = 0;

	for (; *products; products++) {
		const char *value = value_of(lookup, *products);
		int count = 0;

		for (int i = 0; value && products[i]; i++)
			count += !strcmp(value, value_of(lookup, products[i]) ?: "");
		if (count > most) {
			most = count;
			best = value;
		}
	}
	return best;
}

/* A string cannot be broken without the break becoming part of it, so the lines are long. */
void print_lookups(const struct product * const *products)
{
	for (size_t n = 0; n < ARRAY_SIZE(lookups); n++) {
		const struct lookup *lookup = &lookups[n];
		const char *usual = commonest(lookup, products);

		printf("\t\t\t<&%s>,\n\t\t\t\"%s{", lookup->label, lookup->target);
		for (int i = 0; products[i]; i++) {
			const char *value = value_of(lookup, products[i]);

			if (value && strcmp(value, usual))
				printf("%s=%s,", products[i]->name, value);
		}
		/* The default must be last: the loader writes it over the name that it seeks. */
		printf("=%s}\",\n", usual);
	}

	printf("\t\t\t<&epaper>,\n\t\t\t\"compatible{");
	for (int i = 0; products[i]; i++)
		printf("%s%s='%s'", i ? "," : "", products[i]->name, products[i]->compatible);
	printf("}\";\n");
}
