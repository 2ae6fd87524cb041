// SPDX-License-Identifier: GPL-2.0-only
/* The one worker that owns the panel: it takes stock, and does what the policy decides. */

#include <linux/pm_runtime.h>
#include <linux/spi/spi.h>

#include "refresh/worker/actions.h"
#include "refresh/worker/worker.h"

/* White comes last, since ghosts of it show least. */
static enum epaper_ink epaper_next_cleaning_ink(unsigned int inks)
{
	return __ffs((inks & ~BIT(EPAPER_WHITE)) ?: inks);
}

/* Aims at one ink all over, and leaves the frame for later. */
static void epaper_refresh_flood(struct epaper_refresh *refresh, struct epaper_orders *orders)
{
	struct epaper_settings *settings = &orders->settings;

	if (orders->clear) {
		epaper_glass_aim_at(&refresh->glass, EPAPER_WHITE);
		settings->border = EPAPER_WHITE;
	} else {
		epaper_glass_aim_at(&refresh->glass, epaper_next_cleaning_ink(refresh->cleaning));
		settings->quality = EPAPER_NORMAL;
		settings->look.inks = refresh->chip.panel->inks;
	}
	settings->rules.partial = false;
	epaper_frame_damage_all(refresh->frame);
}

static void epaper_refresh_survey_frame(struct epaper_refresh *refresh,
					const struct epaper_orders *orders,
					struct epaper_situation *situation)
{
	struct epaper_frame_outline outline;

	epaper_frame_set_look(refresh->frame, &orders->settings.look, orders->settings.invert);
	outline = epaper_frame_outline(refresh->frame);
	situation->have_frame = outline.exists;
	situation->unconverted = outline.unconverted;
	situation->scrolled_at = outline.wide ? orders->console_at : 0;
	situation->opens_at = outline.opens_at;
	if (outline.unconverted)
		epaper_recovery_start_afresh(&refresh->recovery);
}

static void epaper_refresh_survey_changes(struct epaper_refresh *refresh,
					  struct epaper_situation *situation)
{
	if (situation->needs_full)
		return;
	situation->changed = epaper_glass_count_changes(&refresh->glass, &situation->zones);
	situation->beyond_partial = refresh->chip.needs_full ||
				    !epaper_glass_suits_partial(&refresh->glass,
								refresh->chip.panel);
}

static struct epaper_situation epaper_refresh_survey(struct epaper_refresh *refresh,
						     struct epaper_orders *orders)
{
	const struct epaper_panel *panel = refresh->chip.panel;
	struct epaper_settings *settings = &orders->settings;
	struct epaper_situation situation = {
		.phase = orders->phase,
		.have_frame = true,
		.pixels = panel->width * panel->height,
		.settles = epaper_panel_settles(panel),
		.ping_at = refresh->recovery.ping_at,
		.awake = refresh->holds_pm,
		.powered = refresh->holds_pm && refresh->chip.powered,
		.partial_needs_ram = panel->partial.sync && !panel->partial.restorable,
		.ram_matches = refresh->holds_pm && refresh->chip.ram_matches,
		.may_prime = refresh->fresh_from_full && (orders->client || orders->console_at) &&
			     panel->partial.restorable && !refresh->recovery.doubt,
	};

	settings->look.inks = epaper_panel_inks(panel, settings->quality);
	/* Partial waveforms know only black and white, and build on a picture that is there. */
	if (!epaper_waveform_exists(&panel->partial) || settings->quality == EPAPER_GREY ||
	    refresh->chip.progress == EPAPER_ENDED_TOO_SOON)
		settings->rules.partial = false;

	if (orders->clear || refresh->cleaning)
		epaper_refresh_flood(refresh, orders);
	else
		epaper_refresh_survey_frame(refresh, orders, &situation);

	situation.needs_full = epaper_glass_needs_full(&refresh->glass, settings->border,
						       settings->look.inks);
	epaper_refresh_survey_changes(refresh, &situation);
	situation.not_before = refresh->recovery.retry_at;
	situation.now = epaper_now();
	return situation;
}

/* A frame is converted only when a refresh is due, so none that is held or replaced is. */
static struct epaper_decision epaper_refresh_decide(struct epaper_refresh *refresh,
						    const struct epaper_rules *rules,
						    struct epaper_situation *situation)
{
	struct epaper_decision decision = epaper_policy_decide(rules, &refresh->history, situation);
	struct epaper_glass *glass = &refresh->glass;
	struct drm_rect written;

	if (!situation->unconverted ||
	    (decision.action != EPAPER_FULL && decision.action != EPAPER_PARTIAL))
		return decision;

	written = epaper_frame_convert(refresh->frame, &glass->target);
	epaper_rect_include(&glass->differing, &written);
	situation->unconverted = false;
	epaper_refresh_survey_changes(refresh, situation);
	return epaper_policy_decide(rules, &refresh->history, situation);
}

/* A cycle through the inks goes on to the next, or after a failure to the picture. */
static void epaper_refresh_drew(struct epaper_refresh *refresh, enum epaper_action action,
				bool done)
{
	refresh->fresh_from_full = done && action == EPAPER_FULL;
	if (!refresh->cleaning)
		return;

	refresh->cleaning &= done ? ~BIT(epaper_next_cleaning_ink(refresh->cleaning)) : 0;
	epaper_glass_forget(&refresh->glass);
	epaper_recovery_start_afresh(&refresh->recovery);
}

static void epaper_refresh_rest(struct epaper_refresh *refresh, const struct epaper_orders *orders,
				const struct epaper_situation *situation,
				const struct epaper_decision *decision)
{
	struct epaper_status status = {
		.held_until = decision->held_until,
		.doubt = refresh->recovery.doubt,
	};

	if (decision->held_until && !refresh->said.holding) {
		epaper_log(&refresh->log, KERN_INFO,
			   "holding a frame: this panel wears if refreshed more often than every %u s on average; to override, set min_interval to 0\n",
			   orders->settings.rules.min_interval);
		refresh->said.holding = true;
	}

	if (strscpy(status.error, refresh->recovery.error, sizeof(status.error)))
		status.state = EPAPER_FAILED;
	else if (decision->held_until)
		status.state = EPAPER_HELD;
	else if (epaper_frame_waits(situation) || refresh->history.unsettled.zones)
		status.state = EPAPER_PENDING;
	epaper_mailbox_rest(&refresh->mailbox, &status, orders->phase, decision->ask_again);
}

/* Boards of sixteen greys have a waveform against ghosts, which they run on unknown glass. */
static void epaper_refresh_start_cleaning(struct epaper_refresh *refresh)
{
	if (epaper_panel_settles(refresh->chip.panel))
		refresh->chip.needs_full = true;
	else
		refresh->cleaning = refresh->chip.panel->inks;
}

static void epaper_refresh_note_orders(struct epaper_refresh *refresh,
				       const struct epaper_orders *orders)
{
	const struct epaper_thermometer *thermometer = &orders->settings.thermometer;
	/* Another temperature may have the waveform that the last one lacked. */
	bool cured = refresh->chip.progress == EPAPER_ENDED_TOO_SOON &&
		     memcmp(thermometer, &refresh->climate.thermometer, sizeof(*thermometer));

	epaper_log_renew(&refresh->log, orders->console_at, orders->settings.rules.min_interval);
	if (orders->news)
		epaper_recovery_hurry(&refresh->recovery);
	if (orders->phase != EPAPER_RUNNING)
		refresh->cleaning = 0;
	else if (orders->clean)
		epaper_refresh_start_cleaning(refresh);
	if (orders->full || cured) {
		epaper_glass_forget(&refresh->glass);
		epaper_recovery_start_afresh(&refresh->recovery);
	}
}

static void epaper_refresh_work(struct work_struct *work)
{
	struct epaper_refresh *refresh = container_of(work, struct epaper_refresh, mailbox.work);
	struct epaper_situation situation;
	struct epaper_decision decision;
	enum epaper_measurement what;
	struct epaper_orders orders;
	enum epaper_sensor sensor;
	bool first = true, done;

	while (epaper_mailbox_take_orders(&refresh->mailbox, &orders)) {
		/* With power/control set to "on", it is still awake from last time. */
		if (first && !refresh->holds_pm)
			refresh->holds_pm = pm_runtime_get_if_in_use(refresh->mailbox.dev) > 0;
		first = false;

		epaper_refresh_note_orders(refresh, &orders);
		sensor = epaper_sensor_of(&orders.settings.thermometer);
		for (what = 0; what < EPAPER_MEASUREMENT_COUNT; what++)
			if (orders.measure[what])
				epaper_refresh_measure(refresh, what, sensor);

		situation = epaper_refresh_survey(refresh, &orders);
		decision = epaper_refresh_decide(refresh, &orders.settings.rules, &situation);
		switch (decision.action) {
		case EPAPER_FULL:
		case EPAPER_PARTIAL:
			done = epaper_refresh_draw(refresh, &orders.settings, decision.action,
						   situation.zones);
			epaper_refresh_drew(refresh, decision.action, done);
			break;
		case EPAPER_SETTLE:
			epaper_refresh_draw(refresh, &orders.settings, decision.action,
					    epaper_policy_still_zones(&refresh->history,
								      &situation));
			break;
		case EPAPER_PRIME:
			refresh->fresh_from_full = false;
			epaper_refresh_prime(refresh, &orders.settings);
			break;
		case EPAPER_POWER_OFF:
			epaper_refresh_power_off(refresh);
			break;
		case EPAPER_SLEEP:
			epaper_refresh_sleep(refresh);
			break;
		case EPAPER_PING:
			epaper_refresh_ping(refresh);
			break;
		case EPAPER_REST:
			refresh->fresh_from_full = false;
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
	refresh->log.dev = &spi->dev;
	return epaper_chip_init(&refresh->chip, spi, panel) ?:
	       epaper_glass_init(&refresh->glass, &spi->dev, panel) ?:
	       epaper_mailbox_init(&refresh->mailbox, &spi->dev, epaper_refresh_work, settings);
}
