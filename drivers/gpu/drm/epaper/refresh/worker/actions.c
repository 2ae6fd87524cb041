// SPDX-License-Identifier: GPL-2.0-only
/* What the worker can do to the panel, and what it makes of a failure. */

#include <linux/pm_runtime.h>

#include "refresh/worker/actions.h"
#include "trace.h"

static int epaper_refresh_claim(struct epaper_refresh *refresh)
{
	struct device *dev = refresh->mailbox.dev;
	int ret;

	refresh->chip.bus.error[0] = '\0';
	refresh->chip.bus.doubt = NULL;
	if (refresh->holds_pm)
		return 0;

	ret = pm_runtime_resume_and_get(dev);
	/* Runtime PM would remember the failure and refuse the retry. */
	if (ret)
		pm_runtime_set_suspended(dev);
	refresh->holds_pm = !ret;
	return ret;
}

/* Runtime PM then calls epaper_refresh_power_down(), unless the user forbids it. */
static void epaper_refresh_let_go(struct epaper_refresh *refresh)
{
	if (refresh->holds_pm)
		pm_runtime_put_sync_suspend(refresh->mailbox.dev);
	refresh->holds_pm = false;
}

/* The picture is on the glass, so a failure to power off or to sleep is no reason to draw again. */
static void epaper_refresh_cannot_rest(struct epaper_refresh *refresh)
{
	if (!refresh->said.cannot_rest)
		epaper_log(&refresh->log, KERN_WARNING,
			   "resetting the panel, which did not come to rest: %s\n",
			   refresh->chip.bus.error);
	refresh->said.cannot_rest = true;
	refresh->counters.failed++;
	epaper_chip_recover(&refresh->chip);
}

/* Deep sleep, then the supply. The worker holds no reference, or is the caller. */
void epaper_refresh_power_down(struct epaper_refresh *refresh)
{
	struct epaper_chip *chip = &refresh->chip;

	chip->bus.error[0] = '\0';
	if (epaper_chip_sleep(chip))
		epaper_refresh_cannot_rest(refresh);
	epaper_bus_supply_off(&chip->bus);
}

static void epaper_refresh_recover(struct epaper_refresh *refresh)
{
	if (refresh->holds_pm)
		epaper_chip_recover(&refresh->chip);
	epaper_refresh_let_go(refresh);
}

/* Returns whether BUSY has misbehaved since the panel was claimed. */
static bool epaper_refresh_doubts(struct epaper_refresh *refresh)
{
	const char *symptom = refresh->chip.bus.doubt;

	if (!symptom)
		return false;

	if (!refresh->recovery.doubt)
		epaper_log(&refresh->log, KERN_WARNING, "%s\n", symptom);
	epaper_recovery_doubt(&refresh->recovery, refresh->recovery.doubt ?: symptom, epaper_now());
	return true;
}

static void epaper_refresh_trust(struct epaper_refresh *refresh)
{
	if (refresh->recovery.doubt)
		epaper_log(&refresh->log, KERN_INFO, "BUSY answers again\n");
	epaper_recovery_trust(&refresh->recovery);
}

static void epaper_refresh_fail(struct epaper_refresh *refresh, int err)
{
	char cause[EPAPER_ERROR_SIZE];

	if (!strscpy(cause, refresh->chip.bus.error, sizeof(cause)))
		snprintf(cause, sizeof(cause), "cannot wake the panel (%pe)", ERR_PTR(err));
	if (!refresh->recovery.error[0])
		epaper_log(&refresh->log, KERN_ERR, "refresh failed, will retry: %s\n", cause);
	else if (epaper_recovery_gave_up(&refresh->recovery))
		epaper_log(&refresh->log, KERN_ERR,
			   "sparing the glass more retries until there is a new picture: %s\n",
			   cause);

	epaper_refresh_recover(refresh);
	epaper_glass_forget(&refresh->glass);
	refresh->counters.failed++;
	epaper_recovery_fail(&refresh->recovery, cause, epaper_now());
}

static void epaper_refresh_succeed(struct epaper_refresh *refresh, const struct epaper_job *job,
				   u64 zones)
{
	if (refresh->recovery.error[0])
		epaper_log(&refresh->log, KERN_INFO, "the panel works again\n");
	epaper_recovery_succeed(&refresh->recovery);
	epaper_glass_drawn(&refresh->glass, job, &zones);
	epaper_policy_unsettle(&refresh->history, drm_rect_visible(&job->window) ? U64_MAX : zones,
			       job->quick ? epaper_glass_unsettled_zones(&refresh->glass, zones) :
					    0);
}

static void epaper_refresh_count_wear(struct epaper_refresh *refresh,
				      const struct epaper_rules *rules, enum epaper_action action,
				      u64 zones)
{
	refresh->recovery.drives++;
	epaper_policy_record(rules, &refresh->history, action, zones, epaper_now());
	if (refresh->said.short_life || !epaper_policy_shortens_life(&refresh->history))
		return;

	refresh->said.short_life = true;
	epaper_log(&refresh->log, KERN_WARNING,
		   "at this rate the glass's rated life of a million refreshes lasts under a year; draw less often, or set min_interval to %u or more\n",
		   DIV_ROUND_UP(EPAPER_LIFE_PACE_MS, 1000));
}

/* For a job that failed. Returns whether its picture may count as drawn. */
static bool epaper_refresh_salvage(struct epaper_refresh *refresh)
{
	struct epaper_chip *chip = &refresh->chip;

	if (chip->progress >= EPAPER_ENDED_TOO_SOON) {
		epaper_refresh_cannot_rest(refresh);
	} else if (chip->progress == EPAPER_MAY_HAVE_DRAWN && !epaper_chip_recover(chip)) {
		epaper_bus_doubt(&chip->bus, "BUSY stayed set after the refresh, until a reset");
		/* The panel answers, so a ping would only lead to the same again. */
		refresh->recovery.redrawn = true;
	} else {
		return false;
	}
	epaper_refresh_let_go(refresh);
	return true;
}

/* What has to reach a controller that keeps the picture. */
static struct epaper_areas epaper_refresh_areas(const struct epaper_refresh *refresh,
						enum epaper_action action, u64 zones)
{
	const struct epaper_glass *glass = &refresh->glass;

	if (action == EPAPER_SETTLE)
		return epaper_glass_unsettled_areas(glass, zones);
	if (action == EPAPER_FULL && !glass->known)
		return (struct epaper_areas){ 1, { epaper_image_bounds(&glass->target) } };
	return glass->areas;
}

static struct epaper_job epaper_refresh_job(const struct epaper_refresh *refresh,
					    const struct epaper_settings *settings,
					    enum epaper_action action, u64 zones)
{
	const struct epaper_panel *panel = refresh->chip.panel;
	const struct epaper_glass *glass = &refresh->glass;
	struct epaper_job job = {
		.waveform = &panel->partial,
		.inks = settings->look.inks,
		.image = &glass->target,
		.before = &glass->shown,
		.areas = epaper_refresh_areas(refresh, action, zones),
		.border = settings->border,
		.keep_ram = settings->rules.partial,
	};

	if (action == EPAPER_FULL) {
		job.waveform = &panel->full[settings->quality];
		job.window = epaper_image_bounds(&glass->target);
	} else if (epaper_panel_settles(panel)) {
		job.quick = action == EPAPER_PARTIAL;
	} else {
		job.window = epaper_glass_window(glass, panel);
	}
	return job;
}

static int epaper_refresh_get_ready(struct epaper_refresh *refresh,
				    const struct epaper_settings *settings, struct epaper_job *job)
{
	struct epaper_chip *chip = &refresh->chip;
	int ret;

	ret = epaper_refresh_claim(refresh);
	/* Only a waveform that can build on the RAM does not start afresh. */
	if (!ret && !(job->waveform->sync && chip->ram_matches))
		ret = epaper_chip_restart(chip);
	/* A burst of partial refreshes keeps the temperature that it began with. */
	if (!ret && !chip->powered)
		ret = epaper_choose_temperature(&refresh->climate, chip, &settings->thermometer,
						&refresh->log);
	job->temperature = refresh->climate.choice;
	return ret;
}

/* Returns whether the target now counts as drawn. */
bool epaper_refresh_draw(struct epaper_refresh *refresh, const struct epaper_settings *settings,
			 enum epaper_action action, u64 zones)
{
	bool full = action == EPAPER_FULL;
	struct epaper_job job = epaper_refresh_job(refresh, settings, action, zones);
	int ret;

	epaper_mailbox_post_refreshing(&refresh->mailbox, job.waveform->duration_ms);
	trace_epaper_refresh_begin(refresh->mailbox.dev, full, &job.window);
	if (refresh->glass.known)
		epaper_recovery_start_afresh(&refresh->recovery);
	refresh->chip.progress = EPAPER_UNTOUCHED;
	ret = epaper_refresh_get_ready(refresh, settings, &job) ?:
	      epaper_chip_draw(&refresh->chip, &job);
	trace_epaper_refresh_end(refresh->mailbox.dev, ret);

	if (refresh->chip.progress != EPAPER_UNTOUCHED)
		epaper_refresh_count_wear(refresh, &settings->rules, action, zones);
	if (ret && !epaper_refresh_salvage(refresh)) {
		epaper_refresh_fail(refresh, ret);
		return false;
	}

	epaper_refresh_succeed(refresh, &job, zones);
	if (full)
		refresh->counters.full++;
	else
		refresh->counters.partial++;

	if (!epaper_refresh_doubts(refresh) && full)
		epaper_refresh_trust(refresh);
	return true;
}

void epaper_refresh_prime(struct epaper_refresh *refresh, const struct epaper_settings *settings)
{
	struct epaper_job job = epaper_refresh_job(refresh, settings, EPAPER_PARTIAL, 0);

	if (epaper_refresh_get_ready(refresh, settings, &job) ?:
	    epaper_chip_prime(&refresh->chip, &job) ?: epaper_chip_power_off(&refresh->chip)) {
		epaper_refresh_cannot_rest(refresh);
		epaper_refresh_let_go(refresh);
	}
}

void epaper_refresh_power_off(struct epaper_refresh *refresh)
{
	int ret = epaper_refresh_claim(refresh) ?: epaper_chip_power_off(&refresh->chip);

	if (ret) {
		epaper_refresh_cannot_rest(refresh);
		epaper_refresh_let_go(refresh);
	}
	epaper_refresh_doubts(refresh);
}

void epaper_refresh_sleep(struct epaper_refresh *refresh)
{
	refresh->chip.bus.doubt = NULL;
	epaper_refresh_let_go(refresh);
	epaper_refresh_doubts(refresh);
}

static int epaper_refresh_wake(struct epaper_refresh *refresh)
{
	return epaper_refresh_claim(refresh) ?:
	       refresh->chip.awake ? 0 : epaper_chip_restart(&refresh->chip);
}

void epaper_refresh_ping(struct epaper_refresh *refresh)
{
	int ret = epaper_refresh_wake(refresh) ?: epaper_chip_ping(&refresh->chip);

	if (ret) {
		epaper_refresh_fail(refresh, ret);
	} else if (!epaper_refresh_doubts(refresh)) {
		epaper_glass_forget(&refresh->glass);
		epaper_recovery_answered(&refresh->recovery);
	}
}

void epaper_refresh_measure(struct epaper_refresh *refresh, enum epaper_measurement what,
			    enum epaper_sensor sensor)
{
	struct epaper_chip *chip = &refresh->chip;
	struct epaper_reading reading = { .err = epaper_refresh_wake(refresh) };

	if (!reading.err && what == EPAPER_MEASURE_TEMPERATURE)
		reading.err = epaper_chip_read_temperature(chip, sensor, &reading.millicelsius);
	else if (!reading.err)
		reading.err = epaper_chip_read_health(chip, &reading.health);

	if (reading.err && !refresh->said.cannot_read[what])
		epaper_log(&refresh->log, KERN_ERR, "cannot read the panel: %s\n", chip->bus.error);
	refresh->said.cannot_read[what] = reading.err;
	if (reading.err)
		epaper_refresh_recover(refresh);
	epaper_mailbox_post_reading(&refresh->mailbox, what, &reading);
}
