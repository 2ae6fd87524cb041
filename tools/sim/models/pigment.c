// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pixel is a position between black and white that pulses move at a steady
 * speed and that stops at either end. Positions are in nanoseconds of travel.
 */
#include <string.h>

#include "pigment.h"

/*
 * Fitted to the vendors' tables: Waveshare's four greys on the UC8176 need 80
 * to 160 ms, and the shortest stroke in any partial table is about 170 ms.
 */
#define USUAL_TRAVEL_MS	120
/* Within this part of the way from an end, the eye sees the pure ink. */
#define PURE_DIVISOR	8
/* The third ink is slow; tables use short pulses at its level to sharpen the other two. */
#define COLOUR_TRAVEL	(500 * (long long)NSEC_PER_MSEC)
/* The colour level is about 5 V against 15 V. */
#define WEAK_DIVISOR	3
/* A guess, fitted to Waveshare's greys on the 5.79 inch, which take 31 and a short stroke. */
#define MIXING_REVERSALS	24

static long long move(long long position, long long distance, long long end)
{
	return MIN(MAX(position + distance, 0), end);
}

struct pigment pigment_at_rest(const struct glass *glass)
{
	long long travel = (glass->travel_ms ?: USUAL_TRAVEL_MS) * NSEC_PER_MSEC;

	return (struct pigment) {
		.travel = travel, .from_white = travel, .colour = glass_third_ink(glass),
		.mixes = glass->mixes_when_shaken,
	};
}

static void shake(struct pigment *pigment, long long distance)
{
	pigment->reversals = distance == -pigment->stroke ? pigment->reversals + 1 : 0;
	pigment->stroke = distance;
	if (pigment->reversals < MIXING_REVERSALS || llabs(distance) >= pigment->travel / 2)
		return;
	pigment->from_black = pigment->travel / 2;
	pigment->from_white = pigment->travel / 2;
}

void pigment_push(struct pigment *pigment, enum level level, u64 ns)
{
	long long time = ns;
	long long distance = level == LEVEL_TO_WHITE ? time : -time;

	if (level == LEVEL_GROUND || !time)
		return;
	pigment->levels |= BIT(level);

	if (level == LEVEL_TO_COLOUR && pigment->colour) {
		pigment->colouring = move(pigment->colouring, time, 2 * COLOUR_TRAVEL);
		return;
	}
	if (level == LEVEL_TO_COLOUR)
		distance /= WEAK_DIVISOR;

	pigment->colouring = move(pigment->colouring, -time, 2 * COLOUR_TRAVEL);
	pigment->from_black = move(pigment->from_black, distance, pigment->travel);
	pigment->from_white = move(pigment->from_white, distance, pigment->travel);
	if (pigment->mixes)
		shake(pigment, distance);
}

/* The pixel feels the difference between its source and the common electrode. */
void pigment_push_against(struct pigment *pigment, enum level source, enum level common, u64 ns)
{
	static const int strength[] = {
		[LEVEL_TO_BLACK] = WEAK_DIVISOR,
		[LEVEL_TO_WHITE] = -WEAK_DIVISOR,
		[LEVEL_TO_COLOUR] = 1,
	};
	int net = strength[source] - strength[common];

	if (net > 0)
		pigment_push(pigment, net < WEAK_DIVISOR ? LEVEL_TO_COLOUR : LEVEL_TO_BLACK, ns);
	else if (net < 0)
		pigment_push(pigment, LEVEL_TO_WHITE, ns * MIN(-net, WEAK_DIVISOR) / WEAK_DIVISOR);
}

static enum ink ink_at(const struct pigment *pigment, long long position)
{
	long long tolerance = pigment->travel / PURE_DIVISOR;

	if (position <= tolerance)
		return INK_BLACK;
	if (position >= pigment->travel - tolerance)
		return INK_WHITE;
	return position < pigment->travel / 2 ? INK_DARK_GREY : INK_LIGHT_GREY;
}

static struct effect outcome(const struct pigment *pigment)
{
	struct effect effect = { .driven = true };

	if (!pigment->levels)
		return effect_none();
	if (pigment->colouring >= COLOUR_TRAVEL)
		return effect_paint(pigment->colour);
	if (pigment->from_black == pigment->from_white)
		return effect_paint(ink_at(pigment, pigment->from_black));

	/* Too short to cross: it tops up the ink that it is meant for and smears any other. */
	if (ink_at(pigment, pigment->from_black) == INK_BLACK)
		effect.ink[INK_BLACK] = INK_BLACK;
	if (ink_at(pigment, pigment->from_white) == INK_WHITE)
		effect.ink[INK_WHITE] = INK_WHITE;
	return effect;
}

struct effect pigment_effect(const struct pigment *pigment)
{
	struct effect effect = outcome(pigment);

	effect.one_way = __builtin_popcount(pigment->levels) == 1;
	return effect;
}

struct effect effect_none(void)
{
	struct effect effect = { };

	for (int ink = 0; ink < INK_COUNT; ink++)
		effect.ink[ink] = ink;
	return effect;
}

struct effect effect_paint(enum ink ink)
{
	struct effect effect = { .driven = true, .absolute = true };

	memset(effect.ink, ink, sizeof(effect.ink));
	return effect;
}
