// SPDX-License-Identifier: GPL-2.0-only
/* Which model drives which glass. */
#include <string.h>

#include "model.h"

/* Of two with the same name, the smaller comes first. */
static const struct controller *const controllers[] = {
	&il3820, &il3895, &il3897, &ssd1675b, &ssd1677, &ssd1680, &ssd1681, &ssd1683, &ssd1685,
	&ht0001, &uc8151, &uc8175, &uc8176, &uc8179, &uc8253, &uc8276,
	&ek79686, &il0376, &il91874, &jd79653, &jd79686,
	&uc8159, &acep_small, &acep_large, &spectra6, &ssd2677,
	&hx8717, &jd79660, &jd79661, &jd79665, &jd79667, &jd79668, &ssd2683, &bwry,
	&el133uf1, &it8951,
};

static bool is_named(const struct controller *type, const char *name)
{
	return !strcmp(type->name, name) || (type->alias && !strcmp(type->alias, name));
}

bool chip_names_match(const char *name, const char *other)
{
	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (is_named(controllers[i], name))
			return is_named(controllers[i], other);
	return !strcmp(name, other);
}

/* NULL if there is no model of the chip. */
const struct controller *controller_for(const struct glass *glass)
{
	const struct controller *found = NULL;

	if (glass->model)
		return glass->model;

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (is_named(controllers[i], glass->chip) &&
		    (!found || found->sources < glass->width))
			found = controllers[i];

	/* Vendors seldom name a four-colour chip, and all take a picture in the same way. */
	if (!found && !strcmp(glass->inks, "kwyr"))
		return &bwry;
	return found;
}
