// SPDX-License-Identifier: GPL-2.0-only
/* What the worker can do to the panel, and how it handles a failure. */

#include <linux/pm_runtime.h>

#include "refresh/worker/worker.h"
#include "trace.h"

static int epaper_worker_pm_get(struct epaper_worker *worker)
{
	struct device *dev = worker->shared.dev;
	int ret;

	worker->chip.bus.error[0] = '\0';
	worker->chip.bus.unconfirmed = NULL;
	if (worker->holds_pm)
		return 0;

	ret = pm_runtime_resume_and_get(dev);
	/* Runtime PM would remember the failure and refuse the retry. */
	if (ret)
		pm_runtime_set_suspended(dev);
	worker->holds_pm = !ret;
	return ret;
}

/* Runtime PM then calls epaper_worker_power_down(), unless the user forbids it. */
static void epaper_worker_pm_put(struct epaper_worker *worker)
{
	if (worker->holds_pm)
		pm_runtime_put_sync_suspend(worker->shared.dev);
	worker->holds_pm = false;
}

/* The picture is on the glass, so a failure to power off or to sleep is no reason to draw again. */
static void epaper_worker_force_off(struct epaper_worker *worker)
{
	if (!worker->logged.forced_off)
		epaper_log(worker, KERN_WARNING,
			   "resetting the panel, which did not come to rest: %s\n",
			   worker->chip.bus.error);
	worker->logged.forced_off = true;
	worker->counters.failed++;
	epaper_chip_recover(&worker->chip);
}

/* For runtime PM: deep sleep, then the supply. The worker holds no reference, or is the caller. */
void epaper_worker_power_down(struct epaper_worker *worker)
{
	struct epaper_chip *chip = &worker->chip;

	chip->bus.error[0] = '\0';
	if (epaper_chip_sleep(chip))
		epaper_worker_force_off(worker);
	epaper_bus_supply_off(&chip->bus);
}

static void epaper_worker_recover(struct epaper_worker *worker)
{
	if (worker->holds_pm)
		epaper_chip_recover(&worker->chip);
	epaper_worker_pm_put(worker);
}

/* Returns whether BUSY has misbehaved in the last action. */
static bool epaper_worker_note_unconfirmed(struct epaper_worker *worker)
{
	const char *symptom = worker->chip.bus.unconfirmed;

	if (!symptom)
		return false;

	if (worker->recovery.unconfirmed)
		symptom = worker->recovery.unconfirmed;
	else
		epaper_log(worker, KERN_WARNING, "%s\n", symptom);
	epaper_recovery_unconfirmed(&worker->recovery, symptom, epaper_now());
	return true;
}

static void epaper_worker_fail(struct epaper_worker *worker, int err)
{
	char cause[EPAPER_ERROR_SIZE];

	if (!strscpy(cause, worker->chip.bus.error, sizeof(cause)))
		snprintf(cause, sizeof(cause), "cannot wake the panel (%pe)", ERR_PTR(err));
	if (!worker->status.error[0])
		epaper_log(worker, KERN_ERR, "refresh failed, will retry: %s\n", cause);
	else if (epaper_recovery_gave_up(&worker->recovery))
		epaper_log(worker, KERN_ERR,
			   "sparing the glass more retries until something is drawn anew: %s\n",
			   cause);

	epaper_worker_recover(worker);
	epaper_glass_forget(&worker->glass);
	worker->counters.failed++;
	strscpy(worker->status.error, cause, sizeof(worker->status.error));
	epaper_recovery_fail(&worker->recovery, epaper_now());
}

static void epaper_worker_succeed(struct epaper_worker *worker, const struct epaper_job *job,
				  u64 zones)
{
	u64 lacking = 0;

	if (worker->status.error[0])
		epaper_log(worker, KERN_INFO, "the panel works again\n");
	worker->status.error[0] = '\0';
	worker->recovery.backoff_ms = 0;
	epaper_glass_drawn(&worker->glass, job, &zones);
	if (job->quick)
		lacking = epaper_glass_deferred_zones(&worker->glass, zones);
	if (drm_rect_visible(&job->window))
		zones = U64_MAX;
	epaper_policy_defer_greys(&worker->history, zones, lacking);
}

static void epaper_worker_count_wear(struct epaper_worker *worker,
				     const struct epaper_rules *rules, enum epaper_action action,
				     u64 zones)
{
	worker->recovery.drives++;
	epaper_policy_record(rules, &worker->history, action, zones, epaper_now());
	if (worker->logged.short_life || !epaper_policy_shortens_life(&worker->history))
		return;

	worker->logged.short_life = true;
	epaper_log(worker, KERN_WARNING,
		   "at this rate the glass's rated life of a million refreshes lasts under a year; draw less often, or set min_interval to %u or more\n",
		   DIV_ROUND_UP(EPAPER_LIFE_PACE_MS, 1000));
}

/* For a job that failed. Returns whether its picture may count as drawn. */
static bool epaper_worker_salvage(struct epaper_worker *worker)
{
	struct epaper_chip *chip = &worker->chip;

	if (chip->progress >= EPAPER_ENDED_TOO_SOON) {
		epaper_worker_force_off(worker);
	} else if (chip->progress == EPAPER_MAY_HAVE_DRAWN && !epaper_chip_recover(chip)) {
		epaper_bus_unconfirmed(&chip->bus,
				       "BUSY stayed set after the refresh, until a reset");
		/* The panel answers, so a ping would only lead to the same refresh again. */
		worker->recovery.redrawn = true;
	} else {
		return false;
	}
	epaper_worker_pm_put(worker);
	return true;
}

/* The areas to send to a controller that keeps its own copy of the picture. */
static struct epaper_areas epaper_worker_areas(const struct epaper_worker *worker,
					       enum epaper_action action, u64 zones)
{
	const struct epaper_glass *glass = &worker->glass;

	if (action == EPAPER_ADD_GREYS)
		return epaper_glass_deferred_areas(glass, zones);
	if (action == EPAPER_FULL && !glass->known)
		return (struct epaper_areas){ 1, { epaper_image_bounds(&glass->target) } };
	return glass->areas;
}

static struct epaper_job epaper_worker_job(const struct epaper_worker *worker,
					   const struct epaper_settings *settings,
					   enum epaper_action action, u64 zones)
{
	const struct epaper_panel *panel = worker->chip.panel;
	const struct epaper_glass *glass = &worker->glass;
	struct epaper_job job = {
		.waveform = &panel->partial,
		.inks = settings->look.inks,
		.image = &glass->target,
		.before = &glass->shown,
		.areas = epaper_worker_areas(worker, action, zones),
		.border = settings->border,
		.keep_ram = settings->rules.partial,
	};

	if (action == EPAPER_FULL) {
		job.waveform = &panel->full[settings->waveform];
		job.window = epaper_image_bounds(&glass->target);
	} else if (epaper_panel_defers_greys(panel)) {
		job.quick = action == EPAPER_PARTIAL;
	} else {
		job.window = epaper_glass_window(glass, panel);
	}
	return job;
}

static int epaper_worker_get_ready(struct epaper_worker *worker,
				   const struct epaper_settings *settings, struct epaper_job *job)
{
	struct epaper_chip *chip = &worker->chip;
	int ret;

	ret = epaper_worker_pm_get(worker);
	/* Every refresh starts with a restart, unless its waveform can build on the RAM. */
	if (!ret && !(job->waveform->sync && chip->ram_matches))
		ret = epaper_chip_restart(chip);
	/* A burst of partial refreshes keeps the temperature that it began with. */
	if (!ret && !chip->powered)
		ret = epaper_choose_temperature(worker, &settings->thermometer);
	job->temperature = worker->temperature;
	return ret;
}

static int epaper_worker_drive(struct epaper_worker *worker, const struct epaper_settings *settings,
			       struct epaper_job *job)
{
	struct epaper_chip *chip = &worker->chip;
	int ret;

	worker->chip.progress = EPAPER_UNTOUCHED;
	ret = epaper_worker_get_ready(worker, settings, job) ?: epaper_chip_draw(chip, job);
	if (ret || chip->progress != EPAPER_ENDED_TOO_SOON || !epaper_choose_warmest(worker, job))
		return ret;

	chip->bus.unconfirmed = NULL;
	chip->progress = EPAPER_DROVE_GLASS;
	return epaper_chip_restart(chip) ?: epaper_chip_draw(chip, job);
}

static bool epaper_worker_refresh(struct epaper_worker *worker,
				  const struct epaper_settings *settings, struct epaper_job *job,
				  enum epaper_action action, u64 zones)
{
	bool full = action == EPAPER_FULL;
	int ret;

	trace_epaper_refresh_begin(worker->shared.dev, full, &job->window);
	if (worker->glass.known)
		epaper_recovery_new_picture(&worker->recovery);
	ret = epaper_worker_drive(worker, settings, job);
	trace_epaper_refresh_end(worker->shared.dev, ret);

	if (worker->chip.progress != EPAPER_UNTOUCHED)
		epaper_worker_count_wear(worker, &settings->rules, action, zones);
	if (ret && !epaper_worker_salvage(worker)) {
		epaper_worker_fail(worker, ret);
		return false;
	}

	epaper_worker_succeed(worker, job, zones);
	if (full)
		worker->counters.full++;
	else
		worker->counters.partial++;

	if (!epaper_worker_note_unconfirmed(worker) && full) {
		if (worker->recovery.unconfirmed)
			epaper_log(worker, KERN_INFO, "BUSY answers again\n");
		epaper_recovery_confirmed(&worker->recovery);
	}
	return true;
}

/* Returns whether the target now counts as drawn. */
bool epaper_worker_draw(struct epaper_worker *worker, const struct epaper_settings *settings,
			enum epaper_action action, u64 zones)
{
	struct epaper_job job = epaper_worker_job(worker, settings, action, zones);
	struct epaper_status *status = &worker->status;
	bool done;

	status->state = EPAPER_REFRESHING;
	status->held_until = 0;
	status->refresh_ms = job.waveform->duration_ms;
	if (!worker->cleaning && action != EPAPER_ADD_GREYS)
		status->frame_begun = worker->target_frame;
	epaper_shared_post_status(&worker->shared, status);

	done = epaper_worker_refresh(worker, settings, &job, action, zones);

	/* With a stream of frames the worker is never idle, so each outcome is reported here. */
	if (done)
		status->frame_drawn = max(status->frame_drawn, status->frame_begun);
	if (done && !worker->cleaning && action == EPAPER_FULL)
		status->redraws++;
	status->unconfirmed = worker->recovery.unconfirmed;
	epaper_shared_post_status(&worker->shared, status);
	return done;
}

void epaper_worker_preload(struct epaper_worker *worker, const struct epaper_settings *settings)
{
	struct epaper_job job = epaper_worker_job(worker, settings, EPAPER_PARTIAL, 0);

	if (epaper_worker_get_ready(worker, settings, &job) ?:
	    epaper_chip_preload(&worker->chip, &job) ?: epaper_chip_power_off(&worker->chip)) {
		epaper_worker_force_off(worker);
		epaper_worker_pm_put(worker);
	}
}

void epaper_worker_power_off(struct epaper_worker *worker)
{
	if (epaper_worker_pm_get(worker) ?: epaper_chip_power_off(&worker->chip)) {
		epaper_worker_force_off(worker);
		epaper_worker_pm_put(worker);
	}
	epaper_worker_note_unconfirmed(worker);
}

void epaper_worker_sleep(struct epaper_worker *worker)
{
	worker->chip.bus.unconfirmed = NULL;
	epaper_worker_pm_put(worker);
	epaper_worker_note_unconfirmed(worker);
}

static int epaper_worker_wake(struct epaper_worker *worker)
{
	int ret = epaper_worker_pm_get(worker);

	return ret || worker->chip.awake ? ret : epaper_chip_restart(&worker->chip);
}

void epaper_worker_ping(struct epaper_worker *worker)
{
	int ret = epaper_worker_wake(worker) ?: epaper_chip_ping(&worker->chip);

	if (ret) {
		epaper_worker_fail(worker, ret);
	} else if (!epaper_worker_note_unconfirmed(worker)) {
		epaper_glass_forget(&worker->glass);
		epaper_recovery_answered(&worker->recovery);
	}
}

void epaper_worker_measure(struct epaper_worker *worker, enum epaper_measurement what,
			   const struct epaper_thermometer *thermometer)
{
	struct epaper_chip *chip = &worker->chip;
	struct epaper_reading reading = { .err = epaper_worker_wake(worker) };

	if (!reading.err && what == EPAPER_MEASURE_TEMPERATURE)
		reading.err = epaper_chip_read_temperature(chip, epaper_sensor_of(thermometer),
							   &reading.millicelsius);
	else if (!reading.err)
		reading.err = epaper_chip_read_health(chip, &reading.health);

	if (reading.err && !worker->logged.cannot_read[what])
		epaper_log(worker, KERN_ERR, "cannot read the panel: %s\n", chip->bus.error);
	worker->logged.cannot_read[what] = reading.err;
	if (reading.err)
		epaper_worker_recover(worker);
	epaper_shared_post_reading(&worker->shared, what, &reading);
}
