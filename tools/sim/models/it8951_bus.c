// SPDX-License-Identifier: GPL-2.0-only
/* The IT8951's frames: a preamble, then a command, its data or its answer, in words. */
#include "it8951.h"

#define PREAMBLE_COMMAND	0x6000
#define PREAMBLE_DATA		0x0000
#define PREAMBLE_READ		0x1000

#define WORD_BYTES		2
/* The preamble and a dummy word. */
#define BEFORE_ANSWER		(2 * WORD_BYTES)

/* Drivers look at HRDY straight after a frame, so it must fall at once. */
void it8951_hold_ready(struct chip *chip, u64 duration, void (*done)(struct chip *chip))
{
	if (!duration)
		return;
	chip_start(chip, duration, done);
	if (!(chip->faults & FAULT_BUSY_LATE))
		chip->busy.pin_from = chip->now;
}

/* No loss of power excuses these. */
void it8951_forbid(struct chip *chip, const char *why)
{
	bool blacked_out = chip->blacked_out;

	chip->blacked_out = false;
	chip_rule(chip, "%s", why);
	chip->blacked_out = blacked_out;
	it8951_of(chip)->command = NULL;
}

static unsigned int params_needed(const struct it8951 *state)
{
	return state->command->params +
	       (state->command->gets_or_sets && state->param_count && state->params[0]);
}

static void go_on(struct chip *chip, unsigned int pause_ms)
{
	struct it8951 *state = it8951_of(chip);

	if (state->param_count < params_needed(state))
		it8951_hold_ready(chip, pause_ms * NSEC_PER_MSEC, NULL);
	else if (state->command->run)
		state->command->run(chip);
}

static void take_command(struct chip *chip, u16 opcode)
{
	struct it8951 *state = it8951_of(chip);

	if (state->command && state->param_count < params_needed(state))
		chip_rule(chip, "wrong parameter count: %u, needs %u", state->param_count,
			  params_needed(state));
	if (state->load.open && opcode != IT_END_LOAD) {
		chip_rule(chip, "load without its end");
		state->load.open = false;
	}

	chip->bus.opcode = opcode;
	state->command = it8951_find(opcode);
	state->param_count = 0;
	state->answers = 0;
	state->answered = 0;
	if (!state->command)
		it8951_forbid(chip, "unknown command, which might write the flash");
	else if (state->command->forbidden)
		it8951_forbid(chip, "forbidden command");
	else
		go_on(chip, state->command->command_ms);
}

static void take_data(struct chip *chip, u16 word)
{
	struct it8951 *state = it8951_of(chip);

	if (!state->command) {
		if (chip->bus.opcode < 0)
			chip_rule(chip, "data sent without a command");
	} else if (state->param_count < params_needed(state)) {
		state->params[state->param_count++] = word;
		go_on(chip, state->command->param_ms);
	} else if (state->command->write) {
		state->command->write(chip, word);
	} else {
		chip_rule(chip, "wrong parameter count: takes %u", state->param_count);
	}
}

static void lose_frame(struct chip *chip, const char *why)
{
	chip_rule(chip, "%s", why);
	it8951_of(chip)->frame.ignored = true;
}

static void take_word(struct chip *chip, u16 word)
{
	struct it8951 *state = it8951_of(chip);

	if (state->frame.bytes == WORD_BYTES) {
		state->frame.preamble = word;
		if (word != PREAMBLE_COMMAND && word != PREAMBLE_DATA && word != PREAMBLE_READ)
			lose_frame(chip, "unknown preamble");
	} else if (state->frame.preamble == PREAMBLE_DATA) {
		take_data(chip, word);
	} else if (state->frame.bytes == 2 * WORD_BYTES) {
		take_command(chip, word);
	} else {
		lose_frame(chip, "more than one word in a command frame");
	}
}

static u16 next_answer(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);

	if (state->command && state->answered < state->answers)
		return state->command->read(chip, state->answered++);
	lose_frame(chip, "read, but there is nothing to answer");
	return 0;
}

static bool is_reading(const struct it8951 *state)
{
	return state->frame.bytes >= WORD_BYTES && state->frame.preamble == PREAMBLE_READ;
}

static void begin_frame(struct chip *chip)
{
	if (!chip->powered)
		lose_frame(chip, "frame sent while unpowered");
	else if (chip->in_reset)
		lose_frame(chip, "frame sent while in reset");
	else if (chip->busy.running)
		lose_frame(chip, "frame starts while HRDY is low");
}

/* Assumed: the chip answers zeros when it has nothing to say. */
static u8 exchange(struct chip *chip, u8 byte)
{
	struct it8951 *state = it8951_of(chip);
	bool reading = is_reading(state);
	unsigned int index = state->frame.bytes++;

	if (!index)
		begin_frame(chip);
	if (state->frame.ignored || (reading && index < BEFORE_ANSWER))
		return 0;

	if (!reading) {
		state->frame.word = state->frame.word << 8 | byte;
		if (index % WORD_BYTES)
			take_word(chip, state->frame.word);
		return 0;
	}
	if (index % WORD_BYTES)
		return state->frame.word;
	state->frame.word = next_answer(chip);
	return state->frame.word >> 8;
}

static void recorded(struct chip *chip, u8 byte)
{
	struct it8951 *state = it8951_of(chip);

	state->frame.recorded = state->frame.recorded << 8 | byte;
	if (is_reading(state) && !state->frame.ignored && state->frame.bytes > BEFORE_ANSWER &&
	    state->frame.bytes % WORD_BYTES == 0 && state->command->recorded)
		state->command->recorded(chip, state->answered - 1, state->frame.recorded);
}

static void set_select(struct chip *chip, bool active)
{
	struct it8951 *state = it8951_of(chip);

	if (!state->frame.ignored && state->frame.bytes % WORD_BYTES)
		chip_rule(chip, "odd byte count in a frame");
	else if (!state->frame.ignored && state->frame.bytes == WORD_BYTES)
		chip_rule(chip, "the chip select rose straight after the preamble");
	state->frame.bytes = 0;
	state->frame.ignored = false;
}

/* The host could not help leaving the frame, the command and the load short. */
static void transfer_lost(struct chip *chip)
{
	struct it8951 *state = it8951_of(chip);

	state->frame.ignored = true;
	state->command = NULL;
	state->load.open = false;
}

const struct port it8951_port = {
	.select = set_select,
	.exchange = exchange,
	.recorded = recorded,
	.transfer_lost = transfer_lost,
	.next_end = it8951_next_end,
	.end_due = it8951_end_due_updates,
	.end_update = it8951_end_update,
	.end_updates = it8951_end_updates,
};
