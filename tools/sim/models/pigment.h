/* SPDX-License-Identifier: GPL-2.0-only */
/* What one row of a waveform does to a pixel. */
#ifndef SIM_PIGMENT_H
#define SIM_PIGMENT_H

#include "glass.h"

/* Both families code a source level in these two bits. */
enum level {
	LEVEL_GROUND,
	LEVEL_TO_BLACK,
	LEVEL_TO_WHITE,
	LEVEL_TO_COLOUR,
};

struct effect {
	/* The ink afterwards, by the ink before. */
	u8 ink[INK_COUNT];
	/* Some voltage reaches the pixel. */
	bool driven;
	/* The ink before does not matter. */
	bool absolute;
	/* All its pulses push the same way, so the pixel does not flash. */
	bool one_way;
};

/* Follows a pixel that starts black and one that starts white through the same pulses. */
struct pigment {
	long long travel;
	long long from_black;
	long long from_white;
	long long colouring;
	enum ink colour;
	/* The levels that it has had, one bit each. */
	unsigned int levels;
	/* For glass.mixes_when_shaken: the last stroke, and how many like it undid each other. */
	bool mixes;
	long long stroke;
	unsigned int reversals;
};

struct pigment pigment_at_rest(const struct glass *glass);
void pigment_push(struct pigment *pigment, enum level level, u64 ns);
void pigment_push_against(struct pigment *pigment, enum level source, enum level common, u64 ns);
struct effect pigment_effect(const struct pigment *pigment);

struct effect effect_none(void);
struct effect effect_paint(enum ink ink);

/* A table byte holds four levels, number 0 in the top bits. */
static inline enum level level_in(u8 byte, int number)
{
	return byte >> (6 - 2 * number) & 3;
}

#endif
