// SPDX-License-Identifier: GPL-2.0-only
/* lists overlay|binding|manual EVIDENCE: copies that file, with its list of products renewed. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lib/text.h"
#include "lists.h"

enum { OVERLAY, BINDING, MANUAL };

static const char * const names[] = { "overlay", "binding", "manual" };

/* The text before each list, and how each of its lines starts. */
static const char * const places[][2] = {
	[OVERLAY] = { "\n\t\tpanel =\n", "\t\t\t" },
	[BINDING] = { "\n  compatible:\n    enum:\n", "      - " },
	[MANUAL] = { "\n<!-- `make generate` writes the rest of this page. -->\n", "" },
};

static int compare_compatibles(const void *a, const void *b)
{
	return strcmp((*(const struct product **)a)->compatible,
		      (*(const struct product **)b)->compatible);
}

static const struct product **by_compatible(void)
{
	const struct product **products;
	size_t count = 0;

	while (all_products()[count].name)
		count++;
	products = calloc(count + 1, sizeof(*products));
	for (size_t i = 0; i < count; i++)
		products[i] = &all_products()[i];
	qsort(products, count, sizeof(*products), compare_compatibles);
	return products;
}

int main(int argc, char **argv)
{
	int file = argc == 3 ? index_of(argv[1], names, ARRAY_SIZE(names)) : -1;
	char *text = NULL, *rest;
	size_t size;

	if (file < 0)
		errx(2, "usage: lists overlay|binding|manual EVIDENCE <OLD >NEW");
	rest = getdelim(&text, &size, '\0', stdin) > 0 ? strstr(text, places[file][0]) : NULL;
	if (!rest)
		errx(EXIT_FAILURE, "the %s lacks this:%s", argv[1], places[file][0]);
	rest += strlen(places[file][0]);
	fwrite(text, 1, rest - text, stdout);

	if (file == OVERLAY)
		print_lookups(by_compatible());
	else if (file == MANUAL)
		print_manual(argv[2]);
	else
		for (const struct product **product = by_compatible(); *product; product++)
			printf("%s%s\n", places[file][1], (*product)->compatible);

	while (rest && !strncmp(rest, places[file][1], strlen(places[file][1])))
		strsep(&rest, "\n");
	fputs(rest ?: "", stdout);
	return fflush(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
