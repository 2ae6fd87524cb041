// SPDX-License-Identifier: GPL-2.0-only
/* The IT8951's updates. Each is worked out when it starts and reaches the glass when it ends. */
#include <string.h>

#include "it8951.h"

/* Sets of greys, one bit each. */
#define ANY_GREY	0xffff
#define BLACK_WHITE	(BIT(0) | BIT(15))
#define FOUR_GREYS	(BLACK_WHITE | BIT(5) | BIT(10))
#define WHITE		15
#define NO_GREY		(-1)

#define MODE_PARAM	4
#define ADDRESS_PARAM	5

struct mode {
	enum waveform_kind kind;
	/* The greys that it can move a pixel from, and to. */
	u16 from, to;
	/* It flashes, and repaints a pixel whatever that showed. */
	bool repaints;
	/* E Ink's figure; 0 where the glass has a measured one. */
	unsigned int ms;
};

static const struct mode modes[] = {
	{ WAVEFORM_INIT, ANY_GREY, ANY_GREY, true, 2000 },
	{ WAVEFORM_DU, ANY_GREY, BLACK_WHITE, false, 0 },
	{ WAVEFORM_GC16, ANY_GREY, ANY_GREY, true, 0 },
	{ WAVEFORM_GL16, ANY_GREY, ANY_GREY, false, 0 },
	{ WAVEFORM_GLR16, ANY_GREY, ANY_GREY, false, 0 },
	{ WAVEFORM_GLD16, ANY_GREY, ANY_GREY, false, 0 },
	{ WAVEFORM_A2, BLACK_WHITE, BLACK_WHITE, false, 120 },
	{ WAVEFORM_DU4, ANY_GREY, FOUR_GREYS, false, 290 },
};

#define M641_A2		4
#define M841_A2		6

static bool lut_is(const struct chip *chip, const char *prefix)
{
	return !strncmp(chip->glass.firmware.lut, prefix, strlen(prefix));
}

static const struct mode *find_mode(const struct chip *chip, unsigned int number)
{
	if (lut_is(chip, "M641") && number >= M641_A2)
		return number == M641_A2 ? &modes[M841_A2] : NULL;
	return number < ARRAY_SIZE(modes) ? &modes[number] : NULL;
}

/* Assumed: the other sixteen-grey waveforms take as long as GC16, and cold slows none. */
static u64 duration_of(const struct chip *chip, const struct mode *mode)
{
	const struct glass *glass = &chip->glass;
	unsigned int glass_ms = mode->kind == WAVEFORM_DU ? glass->partial_ms : glass->refresh_ms;

	return NSEC_PER_MSEC * (mode->ms ?: glass_ms);
}

static int wanted_grey(const struct chip *chip, const struct it8951_update *update, int x, int y)
{
	u32 address = update->address + y * chip->glass.width + (update->one_bit ? x / 8 : x);
	u8 byte = chip->bank[IT_BANK_BYTES][address];

	if (chip->bank[IT_BANK_UNWRITTEN][address])
		return NO_GREY;
	if (update->one_bit)
		byte = it8951_of(chip)->one_bit_greys >> (byte & BIT(x % 8) ? 0 : 8);
	return byte >> 4;
}

static enum ink outcome(const struct chip *chip, const struct mode *mode, int at, int grey)
{
	enum ink before = chip->driven[at] ? chip->next_picture[at] : chip->picture[at];
	bool known = it8951_of(chip)->remembered[at] && before != INK_UNDEFINED;

	if (grey == NO_GREY)
		return INK_UNDEFINED;
	if (mode->repaints || (known && before == grey_inks[grey]))
		return grey_inks[grey];
	if (!(mode->to & BIT(grey)))
		return INK_UNDEFINED;
	/* Glass with no name may have been prepared before the recording began. */
	if (!known)
		return chip->glass.name ? INK_UNDEFINED : grey_inks[grey];
	return mode->from & BIT(ink_looks[before].rgb[0] >> 4) ? grey_inks[grey] : INK_UNDEFINED;
}

/* Waveshare warns of a garbled picture otherwise. */
static bool check_one_bit_columns(struct chip *chip, const struct area *area)
{
	int step = lut_is(chip, "M641") || lut_is(chip, "M841_TFAB512") ? 32 : 16;

	if (area->x0 % step == 0 && (area->x1 + 1) % step == 0)
		return true;
	chip_rule(chip, "1-bit update that is not aligned to %d columns", step);
	return false;
}

static void drive(struct chip *chip, const struct it8951_update *update, const struct mode *mode)
{
	bool clears = mode->kind == WAVEFORM_INIT;
	bool garbled = update->one_bit && !clears && !check_one_bit_columns(chip, &update->area);

	for (int y = update->area.y0; y <= update->area.y1; y++) {
		for (int x = update->area.x0; x <= update->area.x1; x++) {
			int loaded = garbled || clears ? NO_GREY : wanted_grey(chip, update, x, y);
			int grey = clears ? WHITE : loaded;
			int at = y * chip->glass.width + x;

			chip->next_picture[at] = outcome(chip, mode, at, grey);
			chip->driven[at] = true;
			it8951_of(chip)->remembered[at] = true;
		}
	}
}

static bool overlap(const struct area *a, const struct area *b)
{
	return a->x0 <= b->x1 && b->x0 <= a->x1 && a->y0 <= b->y1 && b->y0 <= a->y1;
}

static u16 running_updates(const struct chip *chip)
{
	u16 running = 0;

	for (int i = 0; i < IT_ENGINES; i++)
		running |= it8951_of(chip)->updates[i].running << i;
	return running;
}

/* Assumed: an update waits for those that it overlaps. */
static void schedule(struct chip *chip, struct it8951_update *update, u64 duration)
{
	u64 start = chip->now, start_if_seen = chip->now;

	for (int i = 0; i < IT_ENGINES; i++) {
		const struct it8951_update *other = &it8951_of(chip)->updates[i];

		if (other->running && overlap(&other->area, &update->area)) {
			start = MAX(start, other->until);
			start_if_seen = MAX(start_if_seen, other->until_if_seen);
		}
	}
	update->until_if_seen = start_if_seen + chip_scaled(chip, duration);
	update->until = MAX(update->until_if_seen, start + duration);
}

static void report(struct chip *chip, const struct it8951_update *update, const struct mode *mode)
{
	const struct it8951 *state = it8951_of(chip);
	const struct area *area = &update->area;
	struct update_report details = {
		.x = chip->glass.flip.x ? chip->glass.width - 1 - area->x1 : area->x0,
		.y = area->y0,
		.width = area->x1 - area->x0 + 1,
		.height = area->y1 - area->y0 + 1,
		.depth = update->one_bit ? 1 : state->load.depth,
		.vcom_mv = state->vcom_mv,
	};
	struct refresh_report refresh = {
		.waveform = mode->kind,
		.stored = true,
		.full = mode->repaints,
		.windowed = details.width < chip->glass.width ||
			    details.height < chip->glass.height,
		.unscaled_duration = chip_chilled(chip, duration_of(chip, mode)),
		.border = "unchanged",
		.temperature = state->forced_temperature == NO_TEMPERATURE ?
			       chip->conditions.temperature : state->forced_temperature,
		.update = &details,
	};

	refresh.duration = chip_scaled(chip, refresh.unscaled_duration);
	chip_emit(chip, (struct chip_event) { .type = EVENT_REFRESH, .refresh = &refresh });
}

static bool may_start(struct chip *chip, const struct it8951_update *update,
		      const struct mode *mode)
{
	if (!mode)
		chip_rule(chip, "unknown mode %u", it8951_of(chip)->params[MODE_PARAM]);
	else if (it8951_of(chip)->resting)
		chip_rule(chip, "update while resting");
	else if (running_updates(chip) == BIT(IT_ENGINES) - 1)
		chip_rule(chip, "more than %d updates at once", IT_ENGINES);
	else
		return it8951_check_area(chip, update->address, &update->area);
	return false;
}

void it8951_update(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);
	const struct mode *mode = find_mode(chip, state->params[MODE_PARAM]);
	unsigned int cable_mv = chip->conditions.vcom_mv;
	struct it8951_update update = {
		.running = true,
		.one_bit = state->update_settings[1] & IT_ONE_BIT,
		.area = it8951_area_param(chip, 0),
		.address = chip->bus.opcode == IT_UPDATE ? chip->glass.firmware.image_buffer :
							   it8951_long_param(chip, ADDRESS_PARAM),
	};

	if (!may_start(chip, &update, mode))
		return;
	if (cable_mv && state->vcom_mv != cable_mv)
		chip_rule(chip, "update at a VCOM of %u mV; the cable says %u", state->vcom_mv,
			  cable_mv);

	drive(chip, &update, mode);
	schedule(chip, &update, chip_chilled(chip, duration_of(chip, mode)));
	state->updates[__builtin_ctz(~running_updates(chip))] = update;
	it8951_follow_updates(chip);
	report(chip, &update, mode);
	if (!chip->conditions.ready_during_update)
		it8951_hold_ready(chip, duration_of(chip, mode), it8951_end_updates);
}

/* Assumed: the firmware has the panel's supplies on only while it updates. */
void it8951_follow_updates(struct chip *chip)
{
	const struct it8951 *state = it8951_of(chip);

	chip_set_high_voltage(chip, running_updates(chip) || state->supplies_held);
	if (state->resting && !chip->high_voltage && !chip->asleep) {
		chip->asleep = true;
		chip_notify(chip, EVENT_SLEEP, true);
	}
}

void it8951_end_update(struct chip *chip, unsigned int engine)
{
	struct it8951_update *update = &it8951_of(chip)->updates[engine % IT_ENGINES];

	if (!update->running)
		return;
	for (int y = update->area.y0; y <= update->area.y1; y++) {
		int at = y * chip->glass.width + update->area.x0;
		int width = update->area.x1 - update->area.x0 + 1;

		memcpy(chip->picture + at, chip->next_picture + at, width);
		memset(chip->driven + at, 0, width * sizeof(*chip->driven));
	}
	update->running = false;
	chip_notify(chip, EVENT_UPDATE_END, engine);
	it8951_follow_updates(chip);
}

void it8951_end_updates(struct chip *chip)
{
	for (int i = 0; i < IT_ENGINES; i++)
		it8951_end_update(chip, i);
}

void it8951_end_due_updates(struct chip *chip)
{
	for (int i = 0; i < IT_ENGINES; i++)
		if (it8951_of(chip)->updates[i].until <= chip->now)
			it8951_end_update(chip, i);
}

u64 it8951_next_end(const struct chip *chip)
{
	u64 next = CHIP_NEVER;

	/* Asked for each byte on the bus, so the usual answer is quick. */
	if (!chip->high_voltage)
		return next;
	for (int i = 0; i < IT_ENGINES; i++)
		if (it8951_of(chip)->updates[i].running)
			next = MIN(next, it8951_of(chip)->updates[i].until);
	return next;
}

/* As with BUSY, scaling must not excuse a host that does not look. */
u16 it8951_poll_updates(struct chip *chip)
{
	for (int i = 0; i < IT_ENGINES; i++) {
		struct it8951_update *update = &it8951_of(chip)->updates[i];

		update->until = MAX(update->until_if_seen, chip->now + 1);
	}
	return running_updates(chip);
}

/* Whether a running update takes its pixels from this area of the buffer at @address. */
bool it8951_is_updating(const struct chip *chip, u32 address, const struct area *area)
{
	for (int i = 0; i < IT_ENGINES; i++) {
		const struct it8951_update *update = &it8951_of(chip)->updates[i];
		struct area source = update->area;

		if (update->one_bit) {
			source.x0 /= 8;
			source.x1 /= 8;
		}
		if (update->running && update->address == address && overlap(&source, area))
			return true;
	}
	return false;
}

bool it8951_one_bit_update_runs(const struct chip *chip)
{
	for (int i = 0; i < IT_ENGINES; i++)
		if (it8951_of(chip)->updates[i].running && it8951_of(chip)->updates[i].one_bit)
			return true;
	return false;
}
