// SPDX-License-Identifier: GPL-2.0-only
/* Makes the events of one glass out of those of its chips, and has the chips refresh together. */
#include "display.h"

/* A guess: Waveshare starts the chips of its 10.85 inch in turn, well within this. */
#define LATEST_JOIN	(100 * NSEC_PER_MSEC)

void display_notify(struct display *display, enum chip_event_type type, unsigned int value)
{
	display->observer(display->context, &(struct chip_event) { .type = type, .value = value });
}

void display_rule(struct display *display, const char *text)
{
	struct chip_event event = { .type = EVENT_RULE, .rule = text };

	display->observer(display->context, &event);
}

static bool any_chip_cut_off(const struct display *display)
{
	for (int i = 0; i < display->count; i++)
		if (display->chips[i]->blacked_out || display->chips[i]->faults & FAULT_SPI_ERROR)
			return true;
	return false;
}

static void out_of_step(struct display *display, const char *how)
{
	char text[128];

	if (display->refresh.excused || any_chip_cut_off(display))
		return;
	snprintf(text, sizeof(text), "the chips do not refresh together: %s", how);
	display_rule(display, text);
}

/* Returns whether the chip is the first to start this refresh. */
static bool join_refresh(struct display *display, int index, const struct refresh_report *report)
{
	bool first = !display->refresh.chips;

	if (first) {
		display->refresh.since = display->now;
		display->refresh.waveform = report->waveform;
		display->refresh.stored = report->stored;
		display->refresh.excused = any_chip_cut_off(display);
	} else if (display->now - display->refresh.since > LATEST_JOIN) {
		out_of_step(display, "one starts late");
	} else if (report->stored != display->refresh.stored ||
		   (report->stored && report->waveform != display->refresh.waveform)) {
		out_of_step(display, "their waveforms differ");
	}

	display->refresh.chips |= BIT(index);
	if (display->refresh.chips == display_all(display))
		display->refresh.chips = 0;
	return first;
}

static void leave_refresh(struct display *display, const struct chip *chip)
{
	if (chip->refreshing || !(display->refresh.chips & BIT(chip->index)))
		return;
	display->refresh.chips = 0;
	out_of_step(display, "one is left out");
}

static bool differs(bool *known, bool state)
{
	bool changed = *known != state;

	*known = state;
	return changed;
}

/* Returns whether @event, of one chip, is news about the glass, and says whom it concerns. */
static bool merge(struct display *display, const struct chip *chip, struct chip_event *event)
{
	unsigned int high_voltage = 0, asleep = 0;

	for (int i = 0; i < display->count; i++) {
		high_voltage |= display->chips[i]->high_voltage << i;
		asleep |= display->chips[i]->asleep << i;
	}

	switch (event->type) {
	case EVENT_RESET_LINE:
	case EVENT_POWER:
		/* Assumed: after a restart, chips that share a chip select all listen. */
		display->addressed = display_all(display);
		display->choosing = false;
		event->chips = display->switching;
		display->switching = 0;
		return event->chips;
	case EVENT_BUSY:
		leave_refresh(display, chip);
		return true;
	case EVENT_HIGH_VOLTAGE:
		return differs(&display->high_voltage, high_voltage);
	case EVENT_SLEEP:
		return asleep == display_all(display);
	case EVENT_REFRESH:
		return join_refresh(display, chip->index, event->refresh);
	default:
		return true;
	}
}

void display_observe(void *context, const struct chip_event *original)
{
	struct display *display = context;
	const struct chip *chip = original->chip;
	struct chip_event event = *original;
	char text[300];

	event.chips = BIT(chip->index);
	if (!merge(display, chip, &event))
		return;
	if (event.chips == display_all(display))
		event.chips = 0;
	if (event.type == EVENT_RULE && display->count > 1) {
		snprintf(text, sizeof(text), "chip %d: %s", chip->index, event.rule);
		event.rule = text;
	}
	display->observer(display->context, &event);
}
