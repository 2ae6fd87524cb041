// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>
#include <linux/errno.h>

#include "bus/bus.h"
#include "controllers/sequence.h"

static int epaper_sequence_step(struct epaper_bus *bus, const struct epaper_step *step,
				epaper_step_fn other, void *context)
{
	switch (step->kind) {
	case EPAPER_STEP_COMMAND:
		return epaper_bus_write(bus, step->command, step->data, step->count);
	case EPAPER_STEP_RESET:
		epaper_bus_reset(bus);
		return 0;
	case EPAPER_STEP_DELAY:
		msleep(step->count);
		return 0;
	case EPAPER_STEP_WAIT:
		return epaper_bus_wait(bus);
	default:
		return other ? other(context, step) : -EINVAL;
	}
}

/**
 * epaper_sequence_run() - run a table of steps up to the first failure
 * @bus: the panel's bus
 * @steps: the table; NULL is an empty one
 * @other: carries out the steps that are not constant; NULL if there are none
 * @context: passed to @other
 *
 * Return: 0 or a negative errno.
 */
int epaper_sequence_run(struct epaper_bus *bus, const struct epaper_step *steps,
			epaper_step_fn other, void *context)
{
	int ret = 0;

	for (; steps && steps->kind != EPAPER_STEP_END && !ret; steps++)
		ret = epaper_sequence_step(bus, steps, other, context);
	return ret;
}
