/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_WORKER_H
#define EPAPER_WORKER_H

#include "controllers/chip.h"
#include "refresh/frame/frame.h"
#include "refresh/glass/glass.h"
#include "refresh/shared.h"

struct epaper_counters {
	unsigned long full;
	unsigned long partial;
	unsigned long failed;
};

/* What is in the kernel's log. Each flag keeps its message from being repeated. */
struct epaper_logged {
	unsigned int lines;
	s64 last_at;
	bool holding;
	bool short_life;
	bool forced_off;
	bool out_of_range;
	bool too_warm;
	bool zone_failed;
	bool cannot_read[EPAPER_MEASUREMENT_COUNT];
};

/**
 * struct epaper_worker - the worker's own state; others may use @shared, and read @glass
 * @shared: its requests and its status
 * @frame: the clients' newest picture
 * @chip: the panel's controller
 * @holds_pm: it has a runtime PM reference, and so may use @chip
 * @glass: what the panel shows, and should show
 * @cleaning: the inks that are yet to cover the glass, one after the other
 * @covered: such an ink is on the glass, in place of the picture
 * @fresh_from_full: it has not been idle since a full refresh
 * @target_frame: the number of the frame that the glass's target is, or will be made of
 * @status: what it reports
 * @recovery: when to try again
 * @history: the refreshes so far, for the policy
 * @temperature: what the controller was told for the last refresh
 * @thermometer: the setting that @temperature came from
 * @logged: what it has told the kernel's log
 * @counters: for debugfs
 */
struct epaper_worker {
	struct epaper_shared shared;
	struct epaper_frame *frame;
	struct epaper_chip chip;
	bool holds_pm;

	struct epaper_glass glass;
	unsigned int cleaning;
	bool covered;
	bool fresh_from_full;
	unsigned long target_frame;
	struct epaper_status status;
	struct epaper_recovery recovery;
	struct epaper_history history;
	struct epaper_temperature temperature;
	struct epaper_thermometer thermometer;
	struct epaper_logged logged;
	struct epaper_counters counters;
};

static inline enum epaper_sensor epaper_sensor_of(const struct epaper_thermometer *thermometer)
{
	return thermometer->kind == EPAPER_THERMOMETER_LM75 ? EPAPER_SENSOR_LM75 :
							      EPAPER_SENSOR_INTERNAL;
}

int epaper_worker_init(struct epaper_worker *worker, struct spi_device *spi,
		       const struct epaper_panel *panel, struct epaper_frame *frame,
		       const struct epaper_settings *settings);
void epaper_worker_power_down(struct epaper_worker *worker);
int epaper_zone_temperature(const char *name, int *millicelsius);

/* Only the worker itself calls these. */
bool epaper_worker_draw(struct epaper_worker *worker, const struct epaper_settings *settings,
			enum epaper_action action, u64 zones);
void epaper_worker_preload(struct epaper_worker *worker, const struct epaper_settings *settings);
void epaper_worker_power_off(struct epaper_worker *worker);
void epaper_worker_sleep(struct epaper_worker *worker);
void epaper_worker_ping(struct epaper_worker *worker);
void epaper_worker_measure(struct epaper_worker *worker, enum epaper_measurement what,
			   const struct epaper_thermometer *thermometer);
int epaper_choose_temperature(struct epaper_worker *worker,
			      const struct epaper_thermometer *thermometer);
bool epaper_choose_warmest(struct epaper_worker *worker, struct epaper_job *job);
void epaper_log_renew(struct epaper_worker *worker, const struct epaper_requests *requests);
__printf(3, 4) void epaper_log(struct epaper_worker *worker, const char *level,
			       const char *format, ...);

#endif
