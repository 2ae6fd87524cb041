// SPDX-License-Identifier: GPL-2.0-only
/* The conditions in config.txt, such as [pi4], and whether they hold for this machine. */

#include <fnmatch.h>
#include <string.h>

#include "boot_filters.h"
#include "lib/text.h"
#include "tree.h"

/* From "Conditional filters" in Raspberry Pi's documentation. The last that fits counts. */
static const struct {
	const char *model, *filters;
} models[] = {
	{ "Model", "[pi1]" },
	{ "Zero", "[pi0]" },
	{ "Zero W", "[pi0][pi0w]" },
	{ "Zero 2", "[pi0][pi0w][pi02]" },
	{ "2", "[pi2]" },
	{ "3", "[pi3]" },
	{ "3 Model ? Plus", "[pi3][pi3+]" },
	{ "4", "[pi4]" },
	{ "400", "[pi4][pi400]" },
	{ "5", "[pi5]" },
	{ "500", "[pi5][pi500]" },
	{ "Compute Module 3", "[pi3][cm3]" },
	{ "Compute Module 3 Plus", "[pi3][pi3+][cm3][cm3+]" },
	{ "Compute Module 4", "[pi4][cm4]" },
	{ "Compute Module 4S", "[pi4][cm4s]" },
	{ "Compute Module 5", "[pi5][cm5]" },
};

void boot_filters_take(struct boot_filters *filters, const char *line)
{
	const char *filter = format("%.*s]", (int)strcspn(line, "]"), line);

	if (!strcasecmp(filter, "[all]"))
		*filters = (struct boot_filters){};
	else if (!strcasecmp(filter, "[none]"))
		filters->none = true;
	else if (!fnmatch("?pi[0-9]*", filter, FNM_CASEFOLD) ||
		 !fnmatch("?cm[0-9]*", filter, FNM_CASEFOLD))
		filters->model = filter;
	else
		filters->other = filter;
}

const char *boot_filters_text(const struct boot_filters *filters)
{
	if (filters->none)
		return "[none]";
	return format("%s%s", filters->model ?: "", filters->other ?: "");
}

static enum boot_applies model_applies(const char *filter)
{
	enum boot_applies applies = BOOT_PERHAPS;
	char model[VALUE_SIZE];

	read_line(TREE "/model", model);
	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (!fnmatch(format("Raspberry Pi %s *", models[i].model), format("%s ", model), 0))
			applies = strcasestr(models[i].filters, filter) ? BOOT_SURELY : BOOT_NEVER;
	return applies;
}

enum boot_applies boot_filters_apply(const struct boot_filters *filters)
{
	enum boot_applies applies = filters->model ? model_applies(filters->model) : BOOT_SURELY;

	if (filters->none)
		return BOOT_NEVER;
	return filters->other && applies == BOOT_SURELY ? BOOT_PERHAPS : applies;
}
