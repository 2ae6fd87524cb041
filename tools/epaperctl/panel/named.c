// SPDX-License-Identifier: GPL-2.0-only
/* A panel that is not attached, from its name. */

#include <err.h>
#include <string.h>

#include "base/system.h"
#include "lib/spelling.h"
#include "lib/text.h"
#include "panel/named.h"

/* @named is NAME or NAME,rotate=DEGREES, as the overlay takes it. */
struct named_panel panel_named(const char *named)
{
	static const char * const turns[] = { "rotate=0", "rotate=90", "rotate=180", "rotate=270" };
	char *parameter = format("%s", named), *name = strsep(&parameter, ",");
	const struct product *product = product_named(name);
	int quarters = parameter ? word_index(parameter, turns, ARRAY_SIZE(turns)) : 0;
	struct size size;

	if (!product) {
		const struct product *waveshare = product_named(format("epd%s", name));
		const char *nearest = waveshare ? waveshare->name : nearest_product(name);

		errx(EXIT_USAGE, "no panel is called '%s'; %s`epaper-panel list` has the names",
		     name, nearest ? format("the nearest is %s, and ", nearest) : "");
	}
	if (quarters < 0)
		errx(EXIT_USAGE, "a panel's name may be followed by %s, not '%s'",
		     list_words(turns, ARRAY_SIZE(turns), ~0U), parameter);

	size = (struct size){ product->table->width, product->table->height };
	if (quarters % 2)
		size = (struct size){ size.height, size.width };
	return (struct named_panel){ product, 90 * quarters, size };
}
