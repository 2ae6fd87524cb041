// SPDX-License-Identifier: GPL-2.0-only

#include <linux/delay.h>
#include <linux/errno.h>

#include "bus/bus.h"
#include "controllers/sequence.h"

/**
 * epaper_sequence_run() - run a table of steps up to the first failure
 * @bus: the panel's bus
 * @step: the table's first step; NULL for an empty table
 * @other: carries out the steps that are not constant; NULL if there are none
 * @context: passed to @other
 *
 * Return: 0 or a negative errno.
 */
int epaper_sequence_run(struct epaper_bus *bus, const struct epaper_step *step,
			epaper_step_fn other, void *context)
{
	int ret = 0;

	for (; step && step->kind != EPAPER_STEP_END && !ret; step++) {
		if (step->kind == EPAPER_STEP_COMMAND)
			ret = epaper_bus_write(bus, step->command, step->data, step->count);
		else if (step->kind == EPAPER_STEP_RESET)
			epaper_bus_reset(bus);
		else if (step->kind == EPAPER_STEP_DELAY)
			msleep(step->count);
		else if (step->kind == EPAPER_STEP_WAIT)
			ret = epaper_bus_wait(bus);
		else
			ret = other ? other(context, step) : -EINVAL;
	}
	return ret;
}
