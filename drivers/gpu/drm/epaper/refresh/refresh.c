// SPDX-License-Identifier: GPL-2.0-only
/* The one worker that owns the panel: it does what the policy decides, and retries. */

#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include "refresh/refresh.h"
#include "refresh/temperature.h"
#include "trace.h"

static int epaper_refresh_claim(struct epaper_refresh *refresh)
{
	struct device *dev = refresh->mailbox.dev;
	int ret;

	refresh->chip.bus.error[0] = '\0';
	refresh->chip.bus.doubted = false;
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

/* Deep sleep, then the supply. The worker holds no reference, or is the caller. */
void epaper_refresh_power_down(struct epaper_refresh *refresh)
{
	struct epaper_chip *chip = &refresh->chip;

	chip->bus.error[0] = '\0';
	if (epaper_chip_sleep(chip)) {
		dev_warn(refresh->mailbox.dev, "cannot enter deep sleep: %s\n", chip->bus.error);
		epaper_chip_recover(chip);
	}
	epaper_bus_supply_off(&chip->bus);
}

static void epaper_refresh_recover(struct epaper_refresh *refresh)
{
	if (refresh->holds_pm)
		epaper_chip_recover(&refresh->chip);
	epaper_refresh_let_go(refresh);
}

static void epaper_refresh_trust(struct epaper_refresh *refresh)
{
	if (refresh->chip.bus.warned)
		dev_info(refresh->mailbox.dev, "BUSY answers again\n");
	refresh->chip.bus.warned = false;
	epaper_recovery_trust(&refresh->recovery);
}

static void epaper_refresh_fail(struct epaper_refresh *refresh, int err)
{
	char cause[EPAPER_ERROR_SIZE];

	if (!strscpy(cause, refresh->chip.bus.error, sizeof(cause)))
		snprintf(cause, sizeof(cause), "cannot wake the panel (%pe)", ERR_PTR(err));
	if (!refresh->recovery.error[0])
		dev_err(refresh->mailbox.dev, "refresh failed, will retry: %s\n", cause);

	epaper_refresh_recover(refresh);
	epaper_glass_forget(&refresh->glass);
	refresh->counters.failed++;
	epaper_recovery_fail(&refresh->recovery, cause, epaper_now());
}

static void epaper_refresh_succeed(struct epaper_refresh *refresh, const struct epaper_job *job)
{
	if (refresh->recovery.error[0])
		dev_info(refresh->mailbox.dev, "the panel works again\n");
	epaper_recovery_succeed(&refresh->recovery);
	epaper_glass_drawn(&refresh->glass, job);
}

static int epaper_refresh_run_job(struct epaper_refresh *refresh,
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
		ret = epaper_choose_temperature(chip, &settings->thermometer, &refresh->temperature,
						&refresh->warned_of_temperature);
	job->temperature = refresh->temperature;
	return ret ?: epaper_chip_draw(chip, job);
}

static void epaper_refresh_draw(struct epaper_refresh *refresh,
				const struct epaper_settings *settings, enum epaper_action action)
{
	const struct epaper_panel *panel = refresh->chip.panel;
	const struct epaper_glass *glass = &refresh->glass;
	bool full = action == EPAPER_FULL;
	struct epaper_job job = {
		.waveform = full ? &panel->full[settings->quality] : &panel->partial,
		.inks = settings->look.inks,
		.image = &glass->target,
		.before = &glass->shown,
		.window = full ? epaper_image_bounds(&glass->target) : epaper_glass_window(glass),
		.border = settings->border,
		.keep_ram = settings->rules.partial,
	};
	int ret;

	epaper_mailbox_post_refreshing(&refresh->mailbox, job.waveform->duration_ms);
	trace_epaper_refresh_begin(refresh->mailbox.dev, full, &job.window);
	refresh->chip.drove_glass = false;
	ret = epaper_refresh_run_job(refresh, settings, &job);
	trace_epaper_refresh_end(refresh->mailbox.dev, ret);

	if (refresh->chip.drove_glass)
		epaper_policy_record(&settings->rules, &refresh->history, action, epaper_now());
	if (ret) {
		epaper_refresh_fail(refresh, ret);
		return;
	}

	epaper_refresh_succeed(refresh, &job);
	if (full)
		refresh->counters.full++;
	else
		refresh->counters.partial++;

	if (refresh->chip.bus.doubted)
		epaper_recovery_doubt(&refresh->recovery, epaper_now());
	else if (full)
		epaper_refresh_trust(refresh);
}

static void epaper_refresh_power_off(struct epaper_refresh *refresh)
{
	int ret = epaper_refresh_claim(refresh) ?: epaper_chip_power_off(&refresh->chip);

	if (ret)
		epaper_refresh_fail(refresh, ret);
	else if (refresh->chip.bus.doubted)
		epaper_recovery_doubt(&refresh->recovery, epaper_now());
}

static int epaper_refresh_wake(struct epaper_refresh *refresh)
{
	return epaper_refresh_claim(refresh) ?:
	       refresh->chip.awake ? 0 : epaper_chip_restart(&refresh->chip);
}

static void epaper_refresh_ping(struct epaper_refresh *refresh)
{
	int ret = epaper_refresh_wake(refresh) ?: epaper_chip_ping(&refresh->chip);

	if (ret) {
		epaper_refresh_fail(refresh, ret);
	} else if (refresh->chip.bus.doubted) {
		epaper_recovery_doubt(&refresh->recovery, epaper_now());
	} else {
		epaper_glass_forget(&refresh->glass);
		epaper_recovery_answered(&refresh->recovery);
	}
}

static void epaper_refresh_measure(struct epaper_refresh *refresh, enum epaper_measurement what,
				   enum epaper_sensor sensor)
{
	struct epaper_chip *chip = &refresh->chip;
	struct epaper_reading reading = { .err = epaper_refresh_wake(refresh) };

	if (!reading.err && what == EPAPER_MEASURE_TEMPERATURE)
		reading.err = epaper_chip_read_temperature(chip, sensor, &reading.millicelsius);
	else if (!reading.err)
		reading.err = epaper_chip_read_health(chip, &reading.health);
	if (reading.err) {
		dev_err_ratelimited(refresh->mailbox.dev, "cannot read the panel: %s\n",
				    chip->bus.error);
		epaper_refresh_recover(refresh);
	}
	epaper_mailbox_post_reading(&refresh->mailbox, what, &reading);
}

/* Returns whether there is a picture to show. */
static bool epaper_refresh_update_target(struct epaper_refresh *refresh,
					 struct epaper_orders *orders)
{
	if (!orders->clear)
		return epaper_frame_convert(refresh->frame, &orders->settings.look,
					    orders->settings.invert, &refresh->glass.target,
					    &refresh->glass.differing);

	epaper_glass_aim_at_white(&refresh->glass);
	orders->settings.border = EPAPER_WHITE;
	orders->settings.rules.partial = false;
	return true;
}

static struct epaper_situation epaper_refresh_survey(struct epaper_refresh *refresh,
						     struct epaper_orders *orders)
{
	const struct epaper_panel *panel = refresh->chip.panel;
	struct epaper_settings *settings = &orders->settings;
	struct epaper_situation situation = {
		.phase = orders->phase,
		.pixels = panel->width * panel->height,
		.not_before = refresh->recovery.retry_at,
		.ping_at = refresh->recovery.ping_at,
		.awake = refresh->holds_pm,
		.powered = refresh->holds_pm && refresh->chip.powered,
		.partial_needs_ram = panel->partial.sync && !panel->partial.restorable,
		.ram_matches = refresh->holds_pm && refresh->chip.ram_matches,
	};

	settings->look.inks = epaper_panel_inks(panel, settings->quality);
	/* Partial waveforms know only black and white. */
	if (settings->quality == EPAPER_GREY)
		settings->rules.partial = false;

	situation.have_frame = epaper_refresh_update_target(refresh, orders);
	situation.needs_full = epaper_glass_needs_full(&refresh->glass, settings->border,
						       settings->look.inks);
	if (!situation.needs_full)
		situation.changed = epaper_glass_count_changes(&refresh->glass);
	if (epaper_glass_change_is_wide(&refresh->glass))
		situation.scrolled_at = orders->console_at;
	situation.now = epaper_now();
	return situation;
}

static void epaper_refresh_rest(struct epaper_refresh *refresh, const struct epaper_orders *orders,
				const struct epaper_situation *situation,
				const struct epaper_decision *decision)
{
	struct epaper_status status = {
		.held_until = decision->held_until,
		.unconfirmed = refresh->recovery.unconfirmed,
	};

	if (decision->held_until && !refresh->warned_of_wear) {
		dev_info(refresh->mailbox.dev,
			 "holding a frame: this panel wears if refreshed more often than every %u s on average; to override, set min_interval to 0\n",
			 orders->settings.rules.min_interval);
		refresh->warned_of_wear = true;
	}

	if (strscpy(status.error, refresh->recovery.error, sizeof(status.error)))
		status.state = EPAPER_FAILED;
	else if (decision->held_until)
		status.state = EPAPER_HELD;
	else if (situation->have_frame && (situation->needs_full || situation->changed))
		status.state = EPAPER_PENDING;
	epaper_mailbox_rest(&refresh->mailbox, &status, orders->phase, decision->ask_again);
}

static void epaper_refresh_work(struct work_struct *work)
{
	struct epaper_refresh *refresh = container_of(work, struct epaper_refresh, mailbox.work);
	struct epaper_situation situation;
	struct epaper_decision decision;
	enum epaper_measurement what;
	struct epaper_orders orders;
	enum epaper_sensor sensor;
	bool first = true;

	while (epaper_mailbox_take_orders(&refresh->mailbox, &orders)) {
		/* With power/control set to "on", it is still awake from last time. */
		if (first && !refresh->holds_pm)
			refresh->holds_pm = pm_runtime_get_if_in_use(refresh->mailbox.dev) > 0;
		if (orders.news)
			epaper_recovery_hurry(&refresh->recovery);
		first = false;

		if (orders.full)
			epaper_glass_forget(&refresh->glass);
		sensor = epaper_sensor_of(&orders.settings.thermometer);
		for (what = 0; what < EPAPER_MEASUREMENT_COUNT; what++)
			if (orders.measure[what])
				epaper_refresh_measure(refresh, what, sensor);

		situation = epaper_refresh_survey(refresh, &orders);
		decision = epaper_policy_decide(&orders.settings.rules, &refresh->history,
						&situation);
		switch (decision.action) {
		case EPAPER_FULL:
		case EPAPER_PARTIAL:
			epaper_refresh_draw(refresh, &orders.settings, decision.action);
			break;
		case EPAPER_POWER_OFF:
			epaper_refresh_power_off(refresh);
			break;
		case EPAPER_SLEEP:
			epaper_refresh_let_go(refresh);
			break;
		case EPAPER_PING:
			epaper_refresh_ping(refresh);
			break;
		case EPAPER_REST:
			epaper_refresh_rest(refresh, &orders, &situation, &decision);
			return;
		}
	}
}

int epaper_refresh_init(struct epaper_refresh *refresh, struct spi_device *spi,
			const struct epaper_panel *panel, struct epaper_frame *frame,
			const struct epaper_settings *settings)
{
	refresh->frame = frame;
	return epaper_chip_init(&refresh->chip, spi, panel) ?:
	       epaper_glass_init(&refresh->glass, &spi->dev, panel) ?:
	       epaper_mailbox_init(&refresh->mailbox, &spi->dev, epaper_refresh_work, settings);
}
