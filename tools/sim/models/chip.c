// SPDX-License-Identifier: GPL-2.0-only
/* The life of a chip: supply, reset, deep sleep, high voltage and BUSY. */
#include <string.h>

#include "model.h"

/* Good Display's samples wait this long before they believe BUSY. */
#define BUSY_PIN_DELAY		(200 * NSEC_PER_USEC)
#define LATE_PIN_DELAY		(100 * NSEC_PER_MSEC)
#define COLD_FACTOR		3
/* Scaling stops here, so that a guest can still see the pulse. */
#define SHORTEST_SCALED		(2 * NSEC_PER_MSEC)
/* And here for a full refresh, which a host may take for a failed one if it is any shorter. */
#define SHORTEST_REPAINT	(600 * NSEC_PER_MSEC)
#define START_UP_TIME		NSEC_PER_MSEC
#define DEFAULT_TEMPERATURE	(23 * DEGREE)
#define STRANDING_FAULTS	(FAULT_BUSY_STUCK | FAULT_SPI_ERROR | \
				 FAULT_MISO_LOW | FAULT_MISO_HIGH)
/* A chip without a supply holds BUSY low, as if it were stuck. */
#define STRANDING_NEARBY	(STRANDING_FAULTS | FAULT_POWER_LOSS)

/* The chip starts powered and idle. @glass must name a known controller. */
struct chip *chip_create(const struct glass *glass)
{
	struct chip *chip = zalloc(sizeof(*chip));
	size_t pixels = (size_t)glass->width * glass->height;

	chip->type = controller_for(glass);
	chip->glass = *glass;
	chip->conditions.temperature = DEFAULT_TEMPERATURE;
	chip->conditions.lm75 = NO_TEMPERATURE;
	chip->conditions.busy_scale = 1;
	chip->supplied = true;
	chip->powered = true;

	chip->picture = zalloc(pixels);
	chip->next_picture = zalloc(pixels);
	chip->driven = zalloc(pixels * sizeof(*chip->driven));
	chip->state = zalloc(chip->type->state_size);

	/* Larger glass means a larger relative of the chip, sold under the same name. */
	chip->ram_width = MAX(chip->type->sources, roundup(glass->width, 8));
	chip->ram_height = MAX(glass->ram_rows ?: chip->type->gates, glass->height);
	for (size_t i = 0; i < ARRAY_SIZE(chip->bank); i++)
		chip->bank[i] = zalloc((size_t)chip->ram_width * chip->ram_height);

	ram_lose(chip);
	command_forget(chip);
	registers_reset(chip);
	return chip;
}

void chip_destroy(struct chip *chip)
{
	for (size_t i = 0; i < ARRAY_SIZE(chip->bank); i++)
		free(chip->bank[i]);
	free(chip->state);
	free(chip->driven);
	free(chip->next_picture);
	free(chip->picture);
	free(chip);
}

void chip_emit(struct chip *chip, struct chip_event event)
{
	event.chip = chip;
	chip->observer(chip->context, &event);
}

void chip_notify(struct chip *chip, enum chip_event_type type, unsigned int value)
{
	chip_emit(chip, (struct chip_event) { .type = type, .value = value });
}

static bool sleeps_busy(const struct chip *chip)
{
	return chip->asleep && chip->type->busy_in_sleep;
}

static void announce_busy(struct chip *chip)
{
	bool busy = chip->busy.running || sleeps_busy(chip);

	if (busy == chip->busy.announced)
		return;
	chip->busy.announced = busy;
	chip_notify(chip, EVENT_BUSY, busy);
}

u64 chip_chilled(const struct chip *chip, u64 duration)
{
	return chip->faults & FAULT_COLD ? COLD_FACTOR * duration : duration;
}

u64 chip_scaled(const struct chip *chip, u64 duration)
{
	u64 shortest = chip->repainting ? SHORTEST_REPAINT : SHORTEST_SCALED;
	u64 scaled = duration * chip->conditions.busy_scale;

	return MAX(scaled, MIN(duration, shortest));
}

static void complete_operation(struct chip *chip)
{
	bool was_on = chip->high_voltage;

	chip->busy.running = false;
	chip->busy.unpolled = chip->glass.busy_needs_poll && chip->bus.opcode >= 0;
	if (chip->refreshing)
		refresh_complete(chip);
	if (chip->busy.done)
		chip->busy.done(chip);
	if (was_on && !chip->high_voltage &&
	    (chip->glass.busy_when_off || chip->faults & FAULT_BUSY_HOLDS))
		chip->busy.held = true;
}

/* Makes the chip busy for @duration, before scaling. @done may be NULL. */
void chip_start(struct chip *chip, u64 duration, void (*done)(struct chip *chip))
{
	u64 delay = chip->faults & FAULT_BUSY_LATE ? LATE_PIN_DELAY : BUSY_PIN_DELAY;

	duration = chip_chilled(chip, duration);
	if (!chip->busy.running)
		chip->busy.pin_from = chip->now + delay;
	chip->busy.running = true;
	chip->busy.until_if_seen = chip->now + chip_scaled(chip, duration);
	chip->busy.until = MAX(chip->busy.until_if_seen, chip->now + duration);
	chip->busy.done = done;
	announce_busy(chip);
}

/* Scaling must neither hide a pulse from a slow host nor excuse one that does not wait. */
void chip_busy_seen(struct chip *chip)
{
	if (chip->busy.running && chip_busy_asserted(chip))
		chip->busy.until = MAX(chip->busy.until_if_seen, chip->now + 1);
}

/* Ends the operation in progress, if there is one, at the present time. */
void chip_finish(struct chip *chip)
{
	if (!chip->busy.running)
		return;
	complete_operation(chip);
	announce_busy(chip);
}

/* When an operation next ends by itself. */
u64 chip_next_end(const struct chip *chip)
{
	u64 end = chip->busy.running ? chip->busy.until : CHIP_NEVER;

	if (chip->conditions.paced)
		return CHIP_NEVER;
	return chip->type->port ? MIN(end, chip->type->port->next_end(chip)) : end;
}

void chip_advance(struct chip *chip, u64 now)
{
	for (u64 end; (end = chip_next_end(chip)) != CHIP_NEVER && end <= now;) {
		chip->now = MAX(chip->now, end);
		if (chip->busy.running && chip->busy.until == end)
			chip_finish(chip);
		else
			chip->type->port->end_due(chip);
	}
	chip->now = MAX(chip->now, now);
}

static bool is_stranding(const struct chip *chip)
{
	return chip->faults & STRANDING_FAULTS || chip->faults_nearby & STRANDING_NEARBY;
}

void chip_set_high_voltage(struct chip *chip, bool on)
{
	if (on == chip->high_voltage)
		return;
	chip->high_voltage = on;
	chip->stranded = on && is_stranding(chip);
	chip_notify(chip, EVENT_HIGH_VOLTAGE, on);
}

static void cut_short(struct chip *chip, const char *cause)
{
	if (chip->high_voltage && !chip->stranded)
		chip_rule(chip, "%s %s", cause,
			  chip->refreshing ? "during a refresh" : "with the high voltage on");
	if (chip->refreshing)
		refresh_abort(chip);
	chip->busy.running = false;
	chip_set_high_voltage(chip, false);
}

static void halt(struct chip *chip, const char *cause)
{
	bool warm = chip->powered && !chip->asleep && chip->type->warm_reset;

	command_end(chip);
	cut_short(chip, cause);
	chip->asleep = false;
	chip->busy.held = false;
	chip->busy.unpolled = false;
	command_forget(chip);
	if (warm)
		chip->type->warm_reset(chip);
	else
		registers_reset(chip);
	announce_busy(chip);
}

static void start_up(struct chip *chip)
{
	if (!chip->powered || chip->in_reset)
		return;
	chip_start(chip, MAX(chip->type->boot_ms * NSEC_PER_MSEC, START_UP_TIME), NULL);
	chip->busy.pin_from = chip->now;
}

void chip_set_reset(struct chip *chip, bool level)
{
	if (chip->in_reset == !level)
		return;
	chip->in_reset = !level;
	chip_notify(chip, EVENT_RESET_LINE, level);

	if (chip->in_reset) {
		chip->reset_since = chip->now;
		halt(chip, "reset");
		chip->blacked_out = chip->faults & FAULT_POWER_LOSS;
	} else if (chip->now - chip->reset_since >= chip->type->quick_reset_ns) {
		start_up(chip);
	}
}

static void follow_supply(struct chip *chip)
{
	bool on = chip->supplied && !(chip->faults & FAULT_POWER_LOSS);

	if (chip->powered == on)
		return;
	chip->powered = on;
	chip_notify(chip, EVENT_POWER, on);

	if (!on) {
		halt(chip, "supply cut");
		ram_lose(chip);
		chip->flash_asleep = false;
	}
	start_up(chip);
}

void chip_set_power(struct chip *chip, bool on)
{
	chip->supplied = on;
	follow_supply(chip);
}

/* Being stranded outlasts the fault, which may end just before the host gives up. */
void chip_set_faults(struct chip *chip, unsigned int faults)
{
	chip->faults = faults;
	if (chip->high_voltage && is_stranding(chip))
		chip->stranded = true;
	if (faults & FAULT_POWER_LOSS)
		chip->blacked_out = true;
	follow_supply(chip);
}

void chip_set_faults_nearby(struct chip *chip, unsigned int faults)
{
	chip->faults_nearby = faults;
	if (chip->high_voltage && is_stranding(chip))
		chip->stranded = true;
}

void chip_soft_reset(struct chip *chip)
{
	cut_short(chip, "software reset");
	registers_reset(chip);
	chip_start(chip, 2 * START_UP_TIME, NULL);
}

void chip_sleep(struct chip *chip, bool keep_ram)
{
	if (chip->high_voltage)
		chip_rule(chip, "deep sleep with the high voltage on");
	chip_set_high_voltage(chip, false);
	if (!keep_ram)
		ram_lose(chip);
	chip->busy.running = false;
	chip->busy.unpolled = false;
	chip->asleep = true;
	chip_notify(chip, EVENT_SLEEP, true);
	announce_busy(chip);
}

/* A host that is still waiting for BUSY has had no chance to power off. */
void chip_end_run(struct chip *chip)
{
	const struct port *port = chip->type->port;
	bool working = chip->busy.running || (port && port->next_end(chip) != CHIP_NEVER);

	command_end(chip);
	chip->blacked_out = false;
	if (chip->high_voltage && !working &&
	    !((chip->faults | chip->faults_nearby) & FAULT_BUSY_STUCK))
		chip_rule(chip, "high voltage still on when the run ends");
}

bool chip_busy_asserted(const struct chip *chip)
{
	if (chip->faults & (FAULT_BUSY_STUCK | FAULT_BUSY_ABSENT))
		return chip->faults & FAULT_BUSY_STUCK;
	return sleeps_busy(chip) || chip->busy.held || chip->busy.unpolled ||
	       (chip->busy.running && chip->now >= chip->busy.pin_from);
}

/* Without a supply the pin is low, which an UltraChip's host takes for busy. */
bool chip_busy_pin(const struct chip *chip)
{
	if (chip_busy_asserted(chip))
		return chip->type->busy_level;
	return chip->powered && !chip->type->busy_level;
}

u64 chip_next_change(const struct chip *chip)
{
	if (!chip->busy.running || chip->faults & FAULT_BUSY_STUCK)
		return CHIP_NEVER;
	if (chip->now < chip->busy.pin_from)
		return MIN(chip->busy.pin_from, chip->busy.until);
	return chip->busy.until;
}
