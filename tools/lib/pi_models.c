// SPDX-License-Identifier: GPL-2.0-only
/* The models, from "Conditional filters" in Raspberry Pi's documentation. */

#include "lib/pi_models.h"
#include "lib/text.h"

/* The Pi 4 is first because it has every bus, so its faults are those that any model would have. */
const struct pi_model pi_models[] = {
	{ "4", "[pi4]", 6 },
	{ "400", "[pi4][pi400]", 6 },
	{ "5", "[pi5]", 5, true },
	{ "500", "[pi5][pi500]", 5, true },
	{ "Model", "[pi1]", 2 },
	{ "Zero", "[pi0]", 2 },
	{ "Zero W", "[pi0][pi0w]", 2 },
	{ "Zero 2", "[pi0][pi0w][pi02]", 2 },
	{ "2", "[pi2]", 2 },
	{ "3", "[pi3]", 2 },
	{ "3 Model . Plus", "[pi3][pi3+]", 2 },
	{ "Compute Module Rev", "[pi1][cm1]", 2 },
	{ "Compute Module 3", "[pi3][cm3]", 2 },
	{ "Compute Module 3 Plus", "[pi3][pi3+][cm3][cm3+]", 2 },
	{ "Compute Module 4", "[pi4][cm4]", 6 },
	{ "Compute Module 4S", "[pi4][cm4s]", 6 },
	{ "Compute Module 5", "[pi5][cm5]", 5, true },
	{}
};

/* The last that fits the device tree, or NULL. */
const struct pi_model *this_pi_model(void)
{
	const struct pi_model *found = NULL;
	char name[VALUE_SIZE];

	read_line(TREE "/model", name);
	for (const struct pi_model *model = pi_models; model->name; model++)
		if (matches(name, format("Raspberry Pi %s( .*)?", model->name)))
			found = model;
	return found;
}
