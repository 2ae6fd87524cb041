// SPDX-License-Identifier: GPL-2.0-only
/* The one worker that owns the panel: it does what the policy decides, and retries. */

#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include "alloc.h"
#include "refresh/refresh.h"
#include "refresh/temperature.h"
#include "trace.h"

#define EPAPER_BACKOFF_MIN_MS	1000U
#define EPAPER_BACKOFF_MAX_MS	60000U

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

static s64 epaper_refresh_back_off(struct epaper_refresh *refresh)
{
	refresh->backoff_ms = clamp(2 * refresh->backoff_ms, EPAPER_BACKOFF_MIN_MS,
				    EPAPER_BACKOFF_MAX_MS);
	return epaper_now() + refresh->backoff_ms;
}

/*
 * A broken BUSY wire and a dead supply look alike. Drawing again and again
 * would wear a panel that works, so draw once more, and only when it answers.
 */
static void epaper_refresh_doubt(struct epaper_refresh *refresh)
{
	refresh->status.unconfirmed = true;
	refresh->ping_at = refresh->redrawn ? 0 : epaper_refresh_back_off(refresh);
}

static void epaper_refresh_trust(struct epaper_refresh *refresh)
{
	if (refresh->chip.bus.warned)
		dev_info(refresh->mailbox.dev, "BUSY answers again\n");
	refresh->chip.bus.warned = false;
	refresh->status.unconfirmed = false;
	refresh->redrawn = false;
	refresh->ping_at = 0;
}

static void epaper_refresh_fail(struct epaper_refresh *refresh, int err)
{
	char *cause = refresh->chip.bus.error;

	if (!cause[0])
		snprintf(cause, EPAPER_ERROR_SIZE, "cannot wake the panel (%pe)", ERR_PTR(err));
	if (!refresh->status.error[0])
		dev_err(refresh->mailbox.dev, "refresh failed, will retry: %s\n", cause);
	strscpy(refresh->status.error, cause, sizeof(refresh->status.error));

	epaper_refresh_recover(refresh);
	refresh->glass_known = false;
	refresh->counters.failed++;
	refresh->ping_at = 0;
	refresh->retry_at = epaper_refresh_back_off(refresh);
}

static void epaper_refresh_succeed(struct epaper_refresh *refresh, const struct epaper_job *job)
{
	if (refresh->status.error[0])
		dev_info(refresh->mailbox.dev, "the panel works again\n");
	refresh->status.error[0] = '\0';
	refresh->backoff_ms = 0;

	epaper_image_copy(&refresh->glass, &refresh->target, &job->window);
	refresh->differing = (struct drm_rect){};
	refresh->glass_known = true;
	refresh->glass_border = job->border;
	refresh->glass_inks = job->inks;
	refresh->full_requested = false;
}

static struct drm_rect epaper_refresh_window(const struct epaper_refresh *refresh)
{
	struct drm_rect window = refresh->differing;

	/* UltraChip wants the last column of bytes beyond the first, and the last row. */
	if (drm_rect_width(&window) == 8 && refresh->target.width > 8) {
		window.x1 = max(window.x1 - 8, 0);
		window.x2 = window.x1 + 16;
	}
	if (drm_rect_height(&window) == 1) {
		window.y1 = max(window.y1 - 1, 0);
		window.y2 = window.y1 + 2;
	}
	return window;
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
	bool full = action == EPAPER_FULL;
	struct epaper_job job = {
		.waveform = full ? &panel->full[settings->quality] : &panel->partial,
		.inks = settings->look.inks,
		.image = &refresh->target,
		.before = &refresh->glass,
		.window = full ? epaper_image_bounds(&refresh->target) :
				 epaper_refresh_window(refresh),
		.border = settings->border,
		.keep_ram = settings->rules.partial,
	};
	int ret;

	refresh->status.refresh_ms = job.waveform->duration_ms;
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
		epaper_refresh_doubt(refresh);
	else if (full)
		epaper_refresh_trust(refresh);
}

static void epaper_refresh_power_off(struct epaper_refresh *refresh)
{
	int ret = epaper_refresh_claim(refresh) ?: epaper_chip_power_off(&refresh->chip);

	if (ret)
		epaper_refresh_fail(refresh, ret);
	else if (refresh->chip.bus.doubted)
		epaper_refresh_doubt(refresh);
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
		epaper_refresh_doubt(refresh);
	} else {
		refresh->glass_known = false;
		refresh->redrawn = true;
		refresh->ping_at = 0;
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
					    orders->settings.invert, &refresh->target,
					    &refresh->differing);

	memset(refresh->target.inks, EPAPER_WHITE, epaper_image_size(&refresh->target));
	refresh->differing = epaper_image_bounds(&refresh->target);
	orders->settings.border = EPAPER_WHITE;
	orders->settings.rules.partial = false;
	return true;
}

static struct epaper_decision epaper_refresh_decide(struct epaper_refresh *refresh,
						    struct epaper_orders *orders)
{
	const struct epaper_panel *panel = refresh->chip.panel;
	struct epaper_settings *settings = &orders->settings;
	struct epaper_situation situation = {
		.phase = orders->phase,
		.pixels = refresh->target.width * refresh->target.height,
		.not_before = refresh->retry_at,
		.ping_at = refresh->ping_at,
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
	situation.needs_full = !refresh->glass_known || refresh->full_requested ||
			       refresh->glass_border != settings->border ||
			       refresh->glass_inks != settings->look.inks;
	if (!situation.needs_full)
		situation.changed = epaper_image_compare(&refresh->target, &refresh->glass,
							 &refresh->differing);
	if (drm_rect_height(&refresh->differing) > refresh->target.height / 2 ||
	    drm_rect_width(&refresh->differing) > refresh->target.width / 2)
		situation.scrolled_at = orders->console_at;
	refresh->owes_frame = situation.have_frame && (situation.needs_full || situation.changed);
	situation.now = epaper_now();
	return epaper_policy_decide(&settings->rules, &refresh->history, &situation);
}

static void epaper_refresh_rest(struct epaper_refresh *refresh, const struct epaper_orders *orders,
				const struct epaper_decision *decision)
{
	struct epaper_status *status = &refresh->status;

	if (decision->held_until && !refresh->warned_of_wear) {
		dev_info(refresh->mailbox.dev,
			 "holding a frame: this panel wears if refreshed more often than every %u s on average; to override, set min_interval to 0\n",
			 orders->settings.rules.min_interval);
		refresh->warned_of_wear = true;
	}

	status->held_until = decision->held_until;
	if (status->error[0])
		status->state = EPAPER_FAILED;
	else if (decision->held_until)
		status->state = EPAPER_HELD;
	else
		status->state = refresh->owes_frame ? EPAPER_PENDING : EPAPER_IDLE;
	epaper_mailbox_rest(&refresh->mailbox, status, orders->phase, decision->ask_again);
}

static void epaper_refresh_work(struct work_struct *work)
{
	struct epaper_refresh *refresh = container_of(work, struct epaper_refresh, mailbox.work);
	struct epaper_decision decision;
	enum epaper_measurement what;
	struct epaper_orders orders;
	enum epaper_sensor sensor;
	bool first = true;

	while (epaper_mailbox_take_orders(&refresh->mailbox, &orders)) {
		/* With power/control set to "on", it is still awake from last time. */
		if (first && !refresh->holds_pm)
			refresh->holds_pm = pm_runtime_get_if_in_use(refresh->mailbox.dev) > 0;
		/* Whoever sends something new deserves a new answer. */
		if (orders.news)
			refresh->retry_at = 0;
		first = false;

		refresh->full_requested |= orders.full;
		sensor = epaper_sensor_of(&orders.settings.thermometer);
		for (what = 0; what < EPAPER_MEASUREMENT_COUNT; what++)
			if (orders.measure[what])
				epaper_refresh_measure(refresh, what, sensor);

		decision = epaper_refresh_decide(refresh, &orders);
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
			epaper_refresh_rest(refresh, &orders, &decision);
			return;
		}
	}
}

int epaper_refresh_init(struct epaper_refresh *refresh, struct spi_device *spi,
			const struct epaper_panel *panel, struct epaper_frame *frame,
			const struct epaper_settings *settings)
{
	struct epaper_image image = { .width = panel->width, .height = panel->height };
	size_t size = epaper_image_size(&image);
	int ret;

	ret = epaper_chip_init(&refresh->chip, spi, panel);
	if (ret)
		return ret;

	image.inks = epaper_devm_kvmalloc_array(&spi->dev, 2, size);
	if (!image.inks)
		return -ENOMEM;
	memset(image.inks, EPAPER_WHITE, 2 * size);

	refresh->frame = frame;
	refresh->target = image;
	refresh->glass = image;
	refresh->glass.inks += size;
	return epaper_mailbox_init(&refresh->mailbox, &spi->dev, epaper_refresh_work, settings);
}
