// SPDX-License-Identifier: GPL-2.0-only
/**
 * DOC: The worker and its locking
 *
 * One work item owns the panel. In a loop it takes its requests, surveys the frame,
 * the glass and the controller, and does what the policy decides. It converts a
 * frame only when a refresh is due, so never one that is held or will be replaced.
 *
 * It speaks to the panel only while it holds a runtime PM reference. Nothing else
 * does, but for the runtime suspend callback, which sends the panel to deep sleep.
 *
 * Commits and the worker share two locks, those of &struct epaper_frame and &struct
 * epaper_shared, and sysfs reads the glass under a third. None is held while the
 * panel is busy. A commit does wait for a conversion that is under way: the frame
 * is the only copy of the picture, and must not change halfway through.
 */

#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include "refresh/worker/worker.h"

/* White comes last, since ghosts of it show least. */
static enum epaper_ink epaper_cleaning_ink(unsigned int inks)
{
	return __ffs((inks & ~BIT(EPAPER_WHITE)) ?: inks);
}

/* Makes one ink the whole target, to clear or clean the glass. The frame is drawn later. */
static void epaper_worker_fill(struct epaper_worker *worker, struct epaper_requests *requests)
{
	struct epaper_settings *settings = &requests->settings;

	if (requests->clear) {
		epaper_glass_fill_target(&worker->glass, EPAPER_WHITE);
		settings->border = EPAPER_WHITE;
	} else {
		epaper_glass_fill_target(&worker->glass, epaper_cleaning_ink(worker->cleaning));
		settings->waveform = EPAPER_NORMAL;
		settings->look.inks = worker->chip.panel->inks;
	}
	settings->rules.partial = false;
	epaper_frame_damage_all(worker->frame);
}

static void epaper_worker_survey_changes(struct epaper_worker *worker,
					 struct epaper_situation *situation)
{
	if (situation->needs_full)
		return;
	situation->changed = epaper_glass_count_changes(&worker->glass, &situation->zones);
	situation->beyond_partial = worker->chip.needs_full ||
				    !epaper_glass_suits_partial(&worker->glass,
								worker->chip.panel);
}

static struct epaper_situation epaper_worker_survey(struct epaper_worker *worker,
						    struct epaper_requests *requests)
{
	const struct epaper_panel *panel = worker->chip.panel;
	struct epaper_settings *settings = &requests->settings;
	struct epaper_situation situation = {
		.phase = requests->phase,
		.have_frame = true,
		.pixels = panel->width * panel->height,
		.defers_greys = epaper_panel_defers_greys(panel),
		.written_at = requests->written_at,
		.awaited = requests->awaited == worker->target_frame,
		.ping_at = worker->recovery.ping_at,
		.awake = worker->holds_pm,
		.powered = worker->holds_pm && worker->chip.powered,
		.partial_needs_ram = panel->partial.sync && !panel->partial.restorable,
		.ram_matches = worker->holds_pm && worker->chip.ram_matches,
		.may_preload = worker->fresh_from_full && panel->partial.restorable &&
			       (requests->client || requests->console_at) &&
			       !worker->recovery.unconfirmed,
	};

	settings->look.inks = epaper_panel_inks(panel, settings->waveform);
	/* Partial waveforms know only black and white, and build on a picture that is there. */
	if (!epaper_waveform_exists(&panel->partial) || settings->waveform == EPAPER_GREY ||
	    worker->chip.progress == EPAPER_ENDED_TOO_SOON)
		settings->rules.partial = false;

	if (requests->clear || worker->cleaning) {
		epaper_worker_fill(worker, requests);
	} else {
		epaper_frame_set_look(worker->frame, &settings->look, settings->invert);
		epaper_frame_survey(worker->frame, requests->console_at, &situation);
	}
	if (situation.unconverted)
		epaper_recovery_new_picture(&worker->recovery);

	situation.needs_full = epaper_glass_needs_full(&worker->glass, settings->border,
						       settings->look.inks);
	epaper_worker_survey_changes(worker, &situation);
	situation.not_before = worker->recovery.retry_at;
	situation.now = epaper_now();
	return situation;
}

/* If a refresh is due, converts the frame and asks again, now that its changes are known. */
static struct epaper_decision epaper_worker_decide(struct epaper_worker *worker,
						   const struct epaper_rules *rules,
						   struct epaper_situation *situation)
{
	struct epaper_decision decision = epaper_policy_decide(rules, &worker->history, situation);
	struct epaper_glass *glass = &worker->glass;
	struct drm_rect written;

	if (!situation->unconverted ||
	    (decision.action != EPAPER_FULL && decision.action != EPAPER_PARTIAL))
		return decision;

	written = epaper_frame_convert(worker->frame, &glass->target);
	if (!drm_rect_visible(&written))
		return (struct epaper_decision){ EPAPER_NO_ACTION, .ask_again = situation->now };

	epaper_rect_include(&glass->differing, &written);
	situation->unconverted = false;
	epaper_worker_survey_changes(worker, situation);
	return epaper_policy_decide(rules, &worker->history, situation);
}

/* A cycle through the inks goes on to the next, or after a failure to the picture. */
static void epaper_worker_drew(struct epaper_worker *worker, enum epaper_action action,
			       bool done)
{
	worker->fresh_from_full = done && action == EPAPER_FULL;
	worker->covered = done && worker->cleaning;
	if (!worker->cleaning)
		return;

	worker->cleaning &= done ? ~BIT(epaper_cleaning_ink(worker->cleaning)) : 0;
	epaper_glass_forget(&worker->glass);
	epaper_recovery_new_picture(&worker->recovery);
}

static void epaper_worker_go_idle(struct epaper_worker *worker,
				  const struct epaper_requests *requests,
				  const struct epaper_situation *situation,
				  const struct epaper_decision *decision)
{
	struct epaper_status *status = &worker->status;

	if (decision->held_until && !worker->logged.holding) {
		epaper_log(worker, KERN_INFO,
			   "holding a frame: this panel wears if refreshed more often than every %u s on average; to override, set min_interval to 0\n",
			   requests->settings.rules.min_interval);
		worker->logged.holding = true;
	}

	/* Once somebody has asked again, the old error is not the answer. */
	if (status->error[0] && worker->recovery.retry_at)
		status->state = EPAPER_FAILED;
	else if (decision->held_until)
		status->state = EPAPER_HELD;
	else if (epaper_frame_waits(situation) || worker->history.deferred.zones)
		status->state = EPAPER_PENDING;
	else
		status->state = EPAPER_IDLE;

	if (!epaper_frame_waits(situation))
		status->frame_drawn = worker->target_frame;
	status->held_until = decision->held_until;
	status->unconfirmed = worker->recovery.unconfirmed;
	epaper_shared_post_idle(&worker->shared, status, requests->phase, decision->ask_again);
}

/* Adds what came with the newest frame to the @requests. */
static void epaper_worker_take_notes(struct epaper_worker *worker, struct epaper_requests *requests)
{
	struct epaper_frame_notes notes = epaper_frame_take_notes(worker->frame);
	const struct epaper_overrides *overrides = &notes.overrides;
	struct epaper_settings *settings = &requests->settings;
	bool in_doubt = worker->status.error[0] || worker->recovery.unconfirmed;

	worker->target_frame = notes.number;
	requests->full |= epaper_overridden(overrides, EPAPER_OVERRIDE_FULL,
					    notes.new_draw && in_doubt);
	settings->rules.partial = epaper_overridden(overrides, EPAPER_OVERRIDE_PARTIAL,
						    settings->rules.partial);
	settings->waveform = epaper_overridden(overrides, EPAPER_OVERRIDE_WAVEFORM,
					       settings->waveform);
	settings->border = epaper_overridden(overrides, EPAPER_OVERRIDE_BORDER, settings->border);
}

static void epaper_worker_note_requests(struct epaper_worker *worker,
					const struct epaper_requests *requests)
{
	const struct epaper_thermometer *thermometer = &requests->settings.thermometer;
	/* Another temperature may have the waveform that the last one lacked. */
	bool cured = worker->chip.progress == EPAPER_ENDED_TOO_SOON &&
		     memcmp(thermometer, &worker->thermometer, sizeof(*thermometer));

	epaper_log_renew(worker, requests);
	if (requests->updated)
		epaper_recovery_retry_now(&worker->recovery);
	/* A cleaning that began anew at each request might never give the picture back. */
	if (requests->phase != EPAPER_RUNNING)
		worker->cleaning = 0;
	else if (requests->clean && !worker->covered && !epaper_chip_clean(&worker->chip))
		worker->cleaning = worker->chip.panel->inks;
	if (requests->full || cured) {
		epaper_glass_forget(&worker->glass);
		epaper_recovery_new_picture(&worker->recovery);
	}
}

static void epaper_worker_work(struct work_struct *work)
{
	struct epaper_worker *worker = container_of(work, struct epaper_worker, shared.work);
	struct epaper_situation situation;
	struct epaper_decision decision;
	enum epaper_measurement what;
	struct epaper_requests requests;
	bool first = true, done;

	while (epaper_shared_take_requests(&worker->shared, &requests)) {
		/* With power/control set to "on", the panel is still awake from last time. */
		if (first && !worker->holds_pm)
			worker->holds_pm = pm_runtime_get_if_in_use(worker->shared.dev) > 0;
		first = false;

		epaper_worker_take_notes(worker, &requests);
		epaper_worker_note_requests(worker, &requests);
		for (what = 0; what < EPAPER_MEASUREMENT_COUNT; what++)
			if (requests.measure[what])
				epaper_worker_measure(worker, what, &requests.settings.thermometer);

		situation = epaper_worker_survey(worker, &requests);
		decision = epaper_worker_decide(worker, &requests.settings.rules, &situation);
		switch (decision.action) {
		case EPAPER_FULL:
		case EPAPER_PARTIAL:
			done = epaper_worker_draw(worker, &requests.settings, decision.action,
						  situation.zones);
			epaper_worker_drew(worker, decision.action, done);
			break;
		case EPAPER_ADD_GREYS:
			epaper_worker_draw(worker, &requests.settings, decision.action,
					   epaper_policy_due_zones(&worker->history,
								   &situation));
			break;
		case EPAPER_PRELOAD:
			worker->fresh_from_full = false;
			epaper_worker_preload(worker, &requests.settings);
			break;
		case EPAPER_POWER_OFF:
			epaper_worker_power_off(worker);
			break;
		case EPAPER_SLEEP:
			epaper_worker_sleep(worker);
			break;
		case EPAPER_PING:
			epaper_worker_ping(worker);
			break;
		case EPAPER_NO_ACTION:
			worker->fresh_from_full = false;
			epaper_worker_go_idle(worker, &requests, &situation, &decision);
			return;
		}
	}
}

int epaper_worker_init(struct epaper_worker *worker, struct spi_device *spi,
		       const struct epaper_panel *panel, struct epaper_frame *frame,
		       const struct epaper_settings *settings)
{
	worker->frame = frame;
	return epaper_chip_init(&worker->chip, spi, panel) ?:
	       epaper_glass_init(&worker->glass, &spi->dev, panel) ?:
	       epaper_shared_init(&worker->shared, &spi->dev, epaper_worker_work, settings);
}
