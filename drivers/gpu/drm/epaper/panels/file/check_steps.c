// SPDX-License-Identifier: GPL-2.0-only
/* Walks through a panel's sequences as the driver would run them, following the high voltages. */

#include <linux/errno.h>
#include <linux/stdarg.h>

#include "controllers/families/solomon.h"
#include "controllers/families/ultrachip.h"
#include "panels/file/check.h"

#define EPAPER_DATA_MAX		1024
#define EPAPER_DELAYS_MAX_MS	10000
#define EPAPER_DURATION_MAX_MS	120000
#define EPAPER_PLANES_MAX	8

#define STEP(kind)		BIT(EPAPER_STEP_##kind)
#define EPAPER_PLAIN_STEPS	(STEP(COMMAND) | STEP(DELAY) | STEP(WAIT) | STEP(SELECT))
#define EPAPER_SETTING_STEPS	(STEP(BORDER) | STEP(TEMPERATURE) | STEP(MEASURING))
#define EPAPER_PICTURE_STEPS	(STEP(WINDOW) | STEP(PLANE))

/* What a command does, in the order in which one that does several things does them. */
#define EPAPER_POWERS_ON	BIT(0)
#define EPAPER_REFRESHES	BIT(1)
#define EPAPER_POWERS_OFF	BIT(2)
#define EPAPER_SLEEPS		BIT(3)
/* With EPAPER_REFRESHES: version 1 did not count this refresh, so a plain W may follow it. */
#define EPAPER_ANY_WAIT		BIT(4)

/* Every step takes a bounded time, so limiting their numbers bounds a sequence. */
static const struct {
	const char *name;
	unsigned int most;
} epaper_step_rules[] = {
	[EPAPER_STEP_COMMAND]		= { "command", 128 },
	[EPAPER_STEP_RESET]		= { "reset", 4 },
	[EPAPER_STEP_DELAY]		= { "delay", 64 },
	[EPAPER_STEP_WAIT]		= { "W", 16 },
	[EPAPER_STEP_WAIT_REFRESH]	= { "W-refresh", 4 },
	[EPAPER_STEP_BORDER]		= { "border", 4 },
	[EPAPER_STEP_TEMPERATURE]	= { "temperature", 4 },
	[EPAPER_STEP_MEASURING]		= { "measuring", 4 },
	[EPAPER_STEP_WINDOW]		= { "window", EPAPER_PLANES_MAX },
	[EPAPER_STEP_PLANE]		= { "plane", EPAPER_PLANES_MAX },
	[EPAPER_STEP_ADDRESSED]		= { "addressed", 4 },
	[EPAPER_STEP_SELECT]		= { "select", 32 },
};

/**
 * struct epaper_role - what one kind of sequence is for
 * @name: in messages
 * @may_hold: a bit for each kind of step that can run in it
 * @must_hold: and for each that it needs
 * @may_do: what its commands may do, besides powering off
 */
struct epaper_role {
	const char *name;
	unsigned int may_hold;
	unsigned int must_hold;
	unsigned int may_do;
};

static const struct epaper_role epaper_init_role = {
	"init", EPAPER_PLAIN_STEPS | STEP(RESET), STEP(RESET), EPAPER_POWERS_ON
};

static const struct epaper_role epaper_power_off_role = {
	"power-off", EPAPER_PLAIN_STEPS, STEP(WAIT), EPAPER_POWERS_ON
};

static const struct epaper_role epaper_sleep_role = {
	"sleep", EPAPER_PLAIN_STEPS, 0, EPAPER_SLEEPS
};

static const struct epaper_role epaper_setup_role = {
	"setup", EPAPER_PLAIN_STEPS | EPAPER_SETTING_STEPS | STEP(RESET), 0, EPAPER_POWERS_ON
};

static const struct epaper_role epaper_draw_role = {
	"draw",
	EPAPER_PLAIN_STEPS | EPAPER_SETTING_STEPS | EPAPER_PICTURE_STEPS | STEP(ADDRESSED) |
	STEP(WAIT_REFRESH),
	STEP(PLANE) | STEP(WAIT_REFRESH), EPAPER_POWERS_ON | EPAPER_REFRESHES
};

static const struct epaper_role epaper_sync_role = {
	"sync", EPAPER_PLAIN_STEPS | EPAPER_PICTURE_STEPS, STEP(PLANE), 0
};

struct epaper_walk {
	const struct epaper_panel *panel;
	struct epaper_refusal *refusal;
	/* The waveform's name and a space, or empty outside a waveform. */
	const char *waveform;
	bool windowed;
	/* These have a bit for each chip. */
	unsigned int selected;
	unsigned int powered;
	unsigned int asleep;

	const struct epaper_role *role;
	const struct epaper_step * const *sequence;
	/* NULL when the sequence is judged as a whole. */
	const struct epaper_step *step;
	struct epaper_tally {
		unsigned int steps[ARRAY_SIZE(epaper_step_rules)];
		unsigned int delay_ms;
		/* Each ink's codes in the planes so far, four bits for each. */
		u32 codes[EPAPER_INK_COUNT];
		const u8 *update_steps;
		bool refreshing;
		bool any_wait;
	} tally;
};

static __printf(2, 3) int epaper_walk_refuse(struct epaper_walk *walk, const char *format, ...)
{
	char cause[sizeof(walk->refusal->text)];
	va_list args;

	va_start(args, format);
	vsnprintf(cause, sizeof(cause), format, args);
	va_end(args);

	if (!walk->step)
		return epaper_refuse(walk->refusal, walk->sequence, "%s%s: %s", walk->waveform,
				     walk->role->name, cause);
	return epaper_refuse(walk->refusal, walk->step, "%s%s, step %td: %s", walk->waveform,
			     walk->role->name, walk->step - *walk->sequence + 1, cause);
}

/* Each family's function returns what the command does, or a negative errno. */
static int epaper_solomon_effects(struct epaper_walk *walk, const struct epaper_step *step)
{
	const struct epaper_controller *controller = walk->panel->controller;
	const u8 *mask = walk->tally.update_steps;

	switch (step->command) {
	case SSD_UPDATE_STEPS:
		if (step->kind == EPAPER_STEP_MEASURING && !step->count) {
			walk->tally.update_steps = &controller->measure_reset;
			return 0;
		}
		if (step->count != 1 || step->kind == EPAPER_STEP_BORDER)
			return epaper_walk_refuse(walk, "command 22 takes one byte, and no border");
		walk->tally.update_steps = step->data;
		return 0;
	case SSD_SOFT_RESET:
		walk->tally.update_steps = NULL;
		return 0;
	case SSD_ACTIVATE:
		/* Between sequences, the driver may write a mask of its own. */
		if (!mask)
			return epaper_walk_refuse(walk, "command 20 needs a command 22 before it");
		return (*mask & SSD_ANALOG_ON ? EPAPER_POWERS_ON : 0) |
		       (*mask & (SSD_DRAW | controller->initial_display) ? EPAPER_REFRESHES : 0) |
		       (*mask & SSD_DRAW ? 0 : EPAPER_ANY_WAIT) |
		       (*mask & SSD_ANALOG_OFF ? EPAPER_POWERS_OFF : 0);
	case SSD_DEEP_SLEEP:
		if (step->kind == EPAPER_STEP_BORDER ||
		    (step->count && step->data[0] & SSD_SLEEP_MODE_1))
			return EPAPER_SLEEPS;
		return 0;
	default:
		return 0;
	}
}

static int epaper_ultrachip_effects(struct epaper_walk *walk, const struct epaper_step *step)
{
	switch (step->command) {
	case UC_POWER_ON:
		return EPAPER_POWERS_ON;
	case UC_REFRESH:
		return EPAPER_REFRESHES;
	case UC_AUTO_SEQUENCE:
		/* A chip may lack this command, so it is not trusted to end an earlier power-on. */
		return EPAPER_POWERS_ON | EPAPER_REFRESHES | EPAPER_ANY_WAIT |
		       (walk->powered ? 0 : EPAPER_POWERS_OFF);
	case IL91874_REFRESH_WINDOW:
		/* With one byte, this command is a setting. */
		return walk->panel->controller->address && step->count != 1 ? EPAPER_REFRESHES : 0;
	case UC_DATA_STOP:
		/* By the datasheets it starts a refresh if the planes are in and the power on. */
		if (!walk->powered || walk->role->may_do & EPAPER_REFRESHES)
			return 0;
		return EPAPER_REFRESHES;
	case UC_POWER_OFF:
		return EPAPER_POWERS_OFF;
	case UC_DEEP_SLEEP:
		if (step->count != 1 || step->data[0] != UC_SLEEP_CHECK)
			return epaper_walk_refuse(walk, "command 07 takes the one byte A5");
		return EPAPER_SLEEPS;
	default:
		return 0;
	}
}

static unsigned int epaper_walk_all_chips(const struct epaper_walk *walk)
{
	return BIT(walk->panel->tiling ? walk->panel->tiling->count : 1) - 1;
}

static int epaper_walk_follow_power(struct epaper_walk *walk, unsigned int effects)
{
	unsigned int masters = walk->selected & epaper_panel_masters(walk->panel);

	if (effects & EPAPER_POWERS_ON && walk->selected != masters)
		return epaper_walk_refuse(walk, "powers on a chip that takes another's voltages");
	if (effects & EPAPER_POWERS_ON)
		walk->powered |= masters;
	if (effects & EPAPER_REFRESHES && masters & ~walk->powered)
		return epaper_walk_refuse(walk, "the high voltages may be off at this refresh");
	if (effects & EPAPER_POWERS_OFF)
		walk->powered &= ~masters;
	walk->tally.refreshing = effects & EPAPER_REFRESHES;
	walk->tally.any_wait = effects & EPAPER_ANY_WAIT;
	walk->asleep = effects & EPAPER_SLEEPS ? walk->selected : 0;
	return 0;
}

static int epaper_walk_misplaced(struct epaper_walk *walk, const char *effect)
{
	return epaper_walk_refuse(walk, "command %02X %s, which this sequence must not",
				  walk->step->command, effect);
}

static int epaper_walk_command(struct epaper_walk *walk, const struct epaper_step *step,
			       const u8 *data)
{
	const struct epaper_controller *controller = walk->panel->controller;
	const char *harm = epaper_bus_forbids(&controller->bus, step->command, data, step->count);
	int effects, unwanted;

	if (step->count > EPAPER_DATA_MAX)
		return epaper_walk_refuse(walk, "more than %u bytes of data", EPAPER_DATA_MAX);
	if (harm)
		return epaper_walk_refuse(walk, "command %02X is forbidden on the %s: %s",
					  step->command, controller->name, harm);

	effects = controller->family == EPAPER_SOLOMON ? epaper_solomon_effects(walk, step) :
							 epaper_ultrachip_effects(walk, step);
	if (effects < 0)
		return effects;

	unwanted = effects & ~(walk->role->may_do | EPAPER_POWERS_OFF | EPAPER_ANY_WAIT);
	if (unwanted & EPAPER_REFRESHES)
		return epaper_walk_misplaced(walk, "starts a refresh");
	if (unwanted & EPAPER_SLEEPS)
		return epaper_walk_misplaced(walk, "enters deep sleep");
	if (unwanted)
		return epaper_walk_misplaced(walk, "turns the high voltages on");
	return epaper_walk_follow_power(walk, effects);
}

static int epaper_walk_border(struct epaper_walk *walk, const struct epaper_step *step)
{
	u8 data[EPAPER_BORDER_LEN_MAX];
	int border, ret = 0;

	if (!step->count || step->count > EPAPER_BORDER_LEN_MAX)
		return epaper_walk_refuse(walk, "a border command takes 1 or 2 bytes");

	data[1] = step->data[step->count - 1];
	for (border = 0; border < EPAPER_BORDER_COUNT && !ret; border++) {
		data[0] = step->data[0] | walk->panel->border[border];
		if (walk->panel->borders & BIT(border))
			ret = epaper_walk_command(walk, step, data);
	}
	return ret;
}

static int epaper_walk_plane(struct epaper_walk *walk, const struct epaper_step *step)
{
	bool solomon = walk->panel->controller->family == EPAPER_SOLOMON;
	u8 first = solomon ? SSD_WRITE_BANK1 : UC_WRITE_PLANE1;
	u8 second = solomon ? SSD_WRITE_BANK2 : UC_WRITE_PLANE2;
	bool addressed = walk->panel->controller->address &&
			 (step->command == IL91874_WRITE_WINDOW1 ||
			  step->command == IL91874_WRITE_WINDOW2);
	unsigned int bits = epaper_plane_bits(walk->panel, step->command);
	int ink;

	/* After any other command, the picture would choose a register's value. */
	if (walk->panel->controller->one_plane && step->command != first)
		return epaper_walk_refuse(walk, "a plane needs command %02X on the %s, not %02X",
					  first, walk->panel->controller->name, step->command);
	if (step->command != first && step->command != second && !addressed)
		return epaper_walk_refuse(walk, "a plane needs command %02X or %02X, not %02X",
					  first, second, step->command);
	if (step->count != EPAPER_INK_COUNT)
		return epaper_walk_refuse(walk, "a plane needs a code for each ink");
	if (walk->windowed && !addressed && !walk->tally.steps[EPAPER_STEP_WINDOW])
		return epaper_walk_refuse(walk, "this plane needs a window before it");

	for (ink = 0; ink < EPAPER_INK_COUNT; ink++) {
		if (step->data[ink] >> bits)
			return epaper_walk_refuse(walk, "code %X for %s does not fit plane-bits %u",
						  step->data[ink], epaper_ink_names[ink], bits);
		walk->tally.codes[ink] = walk->tally.codes[ink] << 4 | step->data[ink];
	}
	return 0;
}

/* Whether this kind of step can come here. */
static int epaper_walk_admit(struct epaper_walk *walk, unsigned int kind)
{
	const struct epaper_controller *controller = walk->panel->controller;
	const char *name;

	if (kind >= ARRAY_SIZE(epaper_step_rules))
		return epaper_walk_refuse(walk, "unknown kind of step");

	name = epaper_step_rules[kind].name;
	if (!(walk->role->may_hold & BIT(kind)))
		return epaper_walk_refuse(walk, "%s cannot run in this sequence", name);
	if ((kind == EPAPER_STEP_WINDOW && !controller->set_window) ||
	    (kind == EPAPER_STEP_SELECT && !walk->panel->tiling) ||
	    (kind == EPAPER_STEP_ADDRESSED && !controller->address) ||
	    (kind == EPAPER_STEP_TEMPERATURE && !controller->set_temperature) ||
	    (kind == EPAPER_STEP_MEASURING && !controller->measure_bit))
		return epaper_walk_refuse(walk, "the %s has no %s step", controller->name, name);
	if (++walk->tally.steps[kind] > epaper_step_rules[kind].most)
		return epaper_walk_refuse(walk, "more than %u %s steps",
					  epaper_step_rules[kind].most, name);

	if (kind == EPAPER_STEP_DELAY)
		return 0;
	if (walk->asleep)
		return epaper_walk_refuse(walk, "only a delay can follow deep sleep");
	if (walk->tally.any_wait && kind == EPAPER_STEP_WAIT)
		walk->tally.refreshing = false;
	if (walk->tally.refreshing && kind != EPAPER_STEP_WAIT_REFRESH)
		return epaper_walk_refuse(walk, "W-refresh must follow the start of a refresh");
	if (!walk->tally.refreshing && kind == EPAPER_STEP_WAIT_REFRESH)
		return epaper_walk_refuse(walk, "no refresh has started, so W-refresh must be W");
	return 0;
}

static int epaper_walk_step(struct epaper_walk *walk, const struct epaper_step *step)
{
	switch (step->kind) {
	case EPAPER_STEP_COMMAND:
		return epaper_walk_command(walk, step, step->data);
	case EPAPER_STEP_RESET:
		walk->powered = 0;
		walk->tally.update_steps = NULL;
		return 0;
	case EPAPER_STEP_SELECT:
		walk->selected = step->count & epaper_walk_all_chips(walk);
		return 0;
	case EPAPER_STEP_DELAY:
		walk->tally.delay_ms += step->count;
		if (walk->tally.delay_ms > EPAPER_DELAYS_MAX_MS)
			return epaper_walk_refuse(walk, "the delays add up to more than %u ms",
						  EPAPER_DELAYS_MAX_MS);
		return 0;
	case EPAPER_STEP_WAIT_REFRESH:
		walk->tally.refreshing = false;
		return 0;
	case EPAPER_STEP_BORDER:
		return epaper_walk_border(walk, step);
	case EPAPER_STEP_MEASURING:
		if (step->command != SSD_UPDATE_STEPS)
			return epaper_walk_refuse(walk, "measuring needs command 22, not %02X",
						  step->command);
		return epaper_walk_command(walk, step, step->data);
	case EPAPER_STEP_PLANE:
		return epaper_walk_plane(walk, step);
	case EPAPER_STEP_ADDRESSED:
		if (step->command != IL91874_REFRESH_WINDOW || step->count)
			return epaper_walk_refuse(walk, "addressed needs command 16, and no data");
		return epaper_walk_command(walk, step, NULL);
	default:
		return 0;
	}
}

static int epaper_walk_sequence(struct epaper_walk *walk, const struct epaper_role *role,
				const struct epaper_step * const *sequence)
{
	const struct epaper_step *step;
	unsigned int kind;
	int ret;

	walk->role = role;
	walk->sequence = sequence;
	walk->selected = epaper_walk_all_chips(walk);
	walk->tally = (struct epaper_tally){};
	for (step = *sequence; step && step->kind != EPAPER_STEP_END; step++) {
		walk->step = step;
		ret = epaper_walk_admit(walk, step->kind) ?: epaper_walk_step(walk, step);
		if (ret)
			return ret;
	}

	walk->step = NULL;
	for (kind = 0; kind < ARRAY_SIZE(epaper_step_rules); kind++)
		if (role->must_hold & BIT(kind) && !walk->tally.steps[kind])
			return epaper_walk_refuse(walk, "needs a %s step",
						  epaper_step_rules[kind].name);
	return walk->tally.refreshing ? epaper_walk_refuse(walk, "ends during a refresh") : 0;
}

static int epaper_walk_ends_off(struct epaper_walk *walk)
{
	return walk->powered ? epaper_walk_refuse(walk, "leaves the high voltages on") : 0;
}

static int epaper_walk_tells_apart(struct epaper_walk *walk, unsigned int inks)
{
	int a, b;

	for (a = 0; a < EPAPER_INK_COUNT; a++) {
		for (b = a + 1; b < EPAPER_INK_COUNT; b++) {
			if (!(inks & BIT(a) && inks & BIT(b)) ||
			    walk->tally.codes[a] != walk->tally.codes[b])
				continue;
			return epaper_walk_refuse(walk, "every plane gives %s and %s the same code",
						  epaper_ink_names[a], epaper_ink_names[b]);
		}
	}
	return 0;
}

static int epaper_check_waveform(const struct epaper_panel *panel,
				 const struct epaper_waveform *waveform, const char *name,
				 struct epaper_refusal *refusal)
{
	bool partial = waveform == &panel->partial;
	unsigned int inks = waveform->mono_only ? EPAPER_MONO : panel->inks;
	struct epaper_walk walk = {
		.panel = panel, .refusal = refusal, .waveform = name,
		.windowed = partial && !waveform->windowless,
	};
	int round, ret;

	if (waveform == &panel->full[EPAPER_GREY])
		inks = EPAPER_GREYS;
	if (!waveform->draw) {
		if (waveform == &panel->full[EPAPER_NORMAL] || waveform->setup || waveform->sync ||
		    waveform->duration_ms || waveform->stays_powered || waveform->restorable ||
		    epaper_waveform_is_unusual(waveform) || waveform->unproven)
			return epaper_refuse(refusal, &waveform->draw, "%sdraw is missing", name);
		return 0;
	}
	if (!waveform->duration_ms || waveform->duration_ms > EPAPER_DURATION_MAX_MS)
		return epaper_refuse(refusal, &waveform->duration_ms,
				     "%sduration must be 1 to %u ms", name, EPAPER_DURATION_MAX_MS);
	if (waveform->sync && !partial)
		return epaper_refuse(refusal, &waveform->sync,
				     "only a partial waveform has a sync");
	if (epaper_waveform_is_unusual(waveform) && !partial)
		return epaper_refuse(refusal, &waveform->draw,
				     "%shas a property that only a partial waveform can", name);
	if (waveform->restarts && !waveform->restorable)
		return epaper_refuse(refusal, &waveform->restarts,
				     "%scannot restart unless it is restorable", name);
	if (waveform->restorable && !waveform->sync)
		return epaper_refuse(refusal, &waveform->restorable,
				     "%scannot be restorable without a sync", name);

	ret = epaper_walk_sequence(&walk, &epaper_setup_role, &waveform->setup);
	/* With a sync, the next refresh may follow without a new setup. */
	for (round = 0; round < (waveform->sync ? 2 : 1) && !ret; round++) {
		if (waveform->sync)
			ret = epaper_walk_sequence(&walk, &epaper_sync_role, &waveform->sync);
		if (!ret)
			ret = epaper_walk_sequence(&walk, &epaper_draw_role, &waveform->draw) ?:
			      epaper_walk_tells_apart(&walk, inks);
		if (!ret && !waveform->stays_powered)
			ret = epaper_walk_ends_off(&walk);
	}
	return ret;
}

static int epaper_check_power_states(const struct epaper_panel *panel,
				     struct epaper_refusal *refusal)
{
	struct epaper_walk walk = { .panel = panel, .refusal = refusal, .waveform = "" };
	int ret;

	ret = epaper_walk_sequence(&walk, &epaper_init_role, &panel->init) ?:
	      epaper_walk_ends_off(&walk);
	if (ret)
		return ret;
	if (panel->init->kind != EPAPER_STEP_RESET)
		return epaper_walk_refuse(&walk, "must begin with reset, to end deep sleep");

	/* The power-off may follow a ping, which turns on every master's high voltages. */
	walk.powered = epaper_walk_all_chips(&walk) & epaper_panel_masters(panel);
	ret = epaper_walk_sequence(&walk, &epaper_power_off_role, &panel->power_off) ?:
	      epaper_walk_ends_off(&walk) ?:
	      epaper_walk_sequence(&walk, &epaper_sleep_role, &panel->sleep);
	if (!ret && walk.asleep != epaper_walk_all_chips(&walk) && !panel->controller->sleepless)
		return epaper_walk_refuse(&walk, "does not enter deep sleep");
	return ret;
}

/* The second half of epaper_panel_check(), which has found the panel's figures sound. */
int epaper_panel_check_steps(const struct epaper_panel *panel, struct epaper_refusal *refusal)
{
	return epaper_check_power_states(panel, refusal) ?:
	       epaper_check_waveform(panel, &panel->full[EPAPER_NORMAL], "normal ", refusal) ?:
	       epaper_check_waveform(panel, &panel->full[EPAPER_FAST], "fast ", refusal) ?:
	       epaper_check_waveform(panel, &panel->full[EPAPER_GREY], "grey ", refusal) ?:
	       epaper_check_waveform(panel, &panel->partial, "partial ", refusal);
}
