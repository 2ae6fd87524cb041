// SPDX-License-Identifier: GPL-2.0-only
/* Which temperature a refresh picks its waveform for. */

#include <linux/err.h>
#include <linux/units.h>

#include "refresh/worker/worker.h"

#define EPAPER_WARM_ROOM_C	35

int epaper_zone_temperature(const char *name, int *millicelsius)
{
	struct thermal_zone_device *zone = thermal_zone_get_zone_by_name(name);

	return PTR_ERR_OR_ZERO(zone) ?: thermal_zone_get_temp(zone, millicelsius);
}

/* Returns whether the host has a value of its own. */
static bool epaper_host_temperature(struct epaper_worker *worker, int *millicelsius)
{
	const struct epaper_thermometer *thermometer = &worker->thermometer;
	int ret;

	if (thermometer->kind == EPAPER_THERMOMETER_USER) {
		*millicelsius = thermometer->celsius * MILLIDEGREE_PER_DEGREE;
		return true;
	}
	if (thermometer->kind != EPAPER_THERMOMETER_ZONE)
		return false;

	ret = epaper_zone_temperature(thermometer->zone, millicelsius);
	if (ret && !worker->logged.zone_failed)
		epaper_log(worker, KERN_WARNING,
			   "cannot read thermal zone %s (%pe); using the internal sensor\n",
			   thermometer->zone, ERR_PTR(ret));
	worker->logged.zone_failed = ret;
	return !ret;
}

/* Finds the temperature and keeps it within the panel's range. The controller must be awake. */
int epaper_choose_temperature(struct epaper_worker *worker,
			      const struct epaper_thermometer *thermometer)
{
	struct epaper_temperature *choice = &worker->temperature;
	struct epaper_chip *chip = &worker->chip;
	const struct epaper_panel *panel = chip->panel;
	int actual, ret;

	worker->thermometer = *thermometer;
	choice->sensor = epaper_sensor_of(thermometer);
	choice->forced = epaper_host_temperature(worker, &actual);
	if (!choice->forced) {
		if (!epaper_bus_can_read(&chip->bus))
			return 0;
		ret = epaper_chip_read_temperature(chip, choice->sensor, &actual);
		if (ret)
			return ret;
	}

	choice->millicelsius = clamp(actual, panel->min_celsius * MILLIDEGREE_PER_DEGREE,
				     panel->max_celsius * MILLIDEGREE_PER_DEGREE);
	if (choice->millicelsius != actual) {
		choice->forced = true;
		if (!worker->logged.out_of_range)
			epaper_log(worker, KERN_WARNING,
				   "%d C is outside the panel's rated range of %d to %d C; the picture may be poor\n",
				   DIV_ROUND_CLOSEST(actual, MILLIDEGREE_PER_DEGREE),
				   panel->min_celsius, panel->max_celsius);
	}
	worker->logged.out_of_range = choice->millicelsius != actual;
	return 0;
}

/*
 * For a @job that found no waveform by the controller's own sensor. If an ordinary room is too
 * warm for the panel, that is the likely cause, and this returns true with the cure in @job.
 * Other panels may as well be too cold, and a wrong guess would pass for a good picture.
 */
bool epaper_choose_warmest(struct epaper_worker *worker, struct epaper_job *job)
{
	const struct epaper_panel *panel = worker->chip.panel;

	if (job->temperature.forced || panel->max_celsius >= EPAPER_WARM_ROOM_C ||
	    !panel->controller->set_temperature)
		return false;

	if (!worker->logged.too_warm)
		epaper_log(worker, KERN_WARNING,
			   "the panel has no waveform for its temperature; using the one for %d C, its rated limit\n",
			   panel->max_celsius);
	worker->logged.too_warm = true;
	job->temperature.forced = true;
	job->temperature.millicelsius = panel->max_celsius * MILLIDEGREE_PER_DEGREE;
	return true;
}
