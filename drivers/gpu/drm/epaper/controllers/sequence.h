/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPAPER_SEQUENCE_H
#define EPAPER_SEQUENCE_H

#include <linux/types.h>

#include "convert/ink.h"

struct epaper_bus;

enum epaper_step_kind {
	EPAPER_STEP_END,
	EPAPER_STEP_COMMAND,
	EPAPER_STEP_RESET,
	EPAPER_STEP_DELAY,
	EPAPER_STEP_WAIT,

	/* These depend on the frame or the settings, so the caller carries them out. */
	EPAPER_STEP_WAIT_REFRESH,
	EPAPER_STEP_BORDER,
	EPAPER_STEP_TEMPERATURE,
	EPAPER_STEP_MEASURING,
	EPAPER_STEP_WINDOW,
	EPAPER_STEP_PLANE,
	EPAPER_STEP_ADDRESSED,
	EPAPER_STEP_SELECT,
};

/**
 * struct epaper_step - one line of a panel's flow chart
 * @kind: an &enum epaper_step_kind
 * @command: the command byte, if the step sends one
 * @count: the length of @data, the milliseconds of a delay, or the chips to select
 * @data: parameters; for a plane, the code of each ink
 */
struct epaper_step {
	u8 kind;
	u8 command;
	u16 count;
	const u8 *data;
};

#define EPAPER_BYTES(...)	((const u8[]){ __VA_ARGS__ })
#define EPAPER_STEP(kind, command, ...) \
	{ kind, command, sizeof(EPAPER_BYTES(__VA_ARGS__)), EPAPER_BYTES(__VA_ARGS__) }

/* A command with parameters, and one without. */
#define EPAPER_SET(command, ...)	EPAPER_STEP(EPAPER_STEP_COMMAND, command, __VA_ARGS__)
#define EPAPER_DO(command)		{ EPAPER_STEP_COMMAND, command }
/* A command with a waveform, padded with zeros to @len bytes. */
#define EPAPER_TABLE(command, len, ...) \
	{ EPAPER_STEP_COMMAND, command, len, (const u8[len]) { __VA_ARGS__ } }
#define EPAPER_RESET			{ EPAPER_STEP_RESET }
#define EPAPER_DELAY(ms)		{ EPAPER_STEP_DELAY, 0, ms }
/* Speak to these chips, a bit for each. Windows and planes are those of the first one's tile. */
#define EPAPER_SELECT(chips)		{ EPAPER_STEP_SELECT, 0, chips }
#define EPAPER_ALL_CHIPS		0xff
/* Wait for BUSY: after a short operation, or while the glass is driven. */
#define EPAPER_WAIT			{ EPAPER_STEP_WAIT }
#define EPAPER_WAIT_REFRESH		{ EPAPER_STEP_WAIT_REFRESH }
/* A command whose first parameter also gets the bits of the chosen border. */
#define EPAPER_BORDER(command, ...)	EPAPER_STEP(EPAPER_STEP_BORDER, command, __VA_ARGS__)
/* Tell the controller which sensor to read, or the temperature itself. */
#define EPAPER_TEMPERATURE		{ EPAPER_STEP_TEMPERATURE }
/* A command that reads the sensor; it loses that bit if the host gave the temperature. */
#define EPAPER_MEASURING(command, byte)	EPAPER_STEP(EPAPER_STEP_MEASURING, command, byte)
/*
 * Such a command that the table leaves at its reset value. It is sent, after the temperature,
 * only if it was changed or the internal sensor is not to be used.
 */
#define EPAPER_MEASURING_AS_RESET(command)	{ EPAPER_STEP_MEASURING, command }
/* Address the part of the RAM that is being updated. */
#define EPAPER_WINDOW			{ EPAPER_STEP_WINDOW }
/* A command whose parameters are that address. */
#define EPAPER_ADDRESSED(command)	{ EPAPER_STEP_ADDRESSED, command }
/* Send that window of the picture; the arguments are [ink] = code, and default to 0. */
#define EPAPER_PLANE(command, ...) \
	{ EPAPER_STEP_PLANE, command, EPAPER_INK_COUNT, \
	  (const u8[EPAPER_INK_COUNT]) { __VA_ARGS__ } }

#define EPAPER_SEQUENCE(...)	((const struct epaper_step[]){ __VA_ARGS__, { EPAPER_STEP_END } })

typedef int (*epaper_step_fn)(void *context, const struct epaper_step *step);

int epaper_sequence_run(struct epaper_bus *bus, const struct epaper_step *steps,
			epaper_step_fn other, void *context);

#endif
