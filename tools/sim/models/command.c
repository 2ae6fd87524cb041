// SPDX-License-Identifier: GPL-2.0-only
/* Takes bytes off the bus, holds them against the command tables and runs them. */
#include <stdarg.h>
#include <string.h>

#include "model.h"

static const struct command *find_in(const struct command *list, int opcode)
{
	for (; list && list->name; list++)
		if (list->opcode == opcode)
			return list;
	return NULL;
}

static const struct command *find(const struct chip *chip, int opcode)
{
	const struct command *command = NULL;

	for (int i = 0; i < COMMAND_LISTS && !command; i++)
		command = find_in(chip->type->commands[i], opcode);
	return command;
}

void chip_rule(struct chip *chip, const char *format, ...)
{
	const struct command *command = find(chip, chip->bus.opcode);
	char text[256];
	va_list args;
	int used;

	/* The host cannot know that the chip has forgotten everything. */
	if (chip->blacked_out && !(command && command->kind == COMMAND_FORBIDDEN))
		return;

	if (command)
		used = sprintf(text, "command %02x (%s): ", command->opcode, command->name);
	else if (chip->bus.opcode >= 0)
		used = sprintf(text, "command %0*x: ", chip->type->port ? 4 : 2, chip->bus.opcode);
	else
		used = sprintf(text, "no command: ");

	va_start(args, format);
	vsnprintf(text + used, sizeof(text) - used, format, args);
	va_end(args);
	chip_emit(chip, (struct chip_event) { .type = EVENT_RULE, .rule = text });
}

void registers_reset(struct chip *chip)
{
	memset(chip->reg, 0, sizeof(chip->reg));
	memset(chip->reg_written, 0, sizeof(chip->reg_written));
	for (int opcode = 0; opcode < OPCODES; opcode++) {
		const struct command *command = find(chip, opcode);

		if (command)
			memcpy(chip->reg[opcode], command->initial, sizeof(command->initial));
	}

	memset(chip->state, 0, chip->type->state_size);
	if (chip->type->reset)
		chip->type->reset(chip);
}

void command_forget(struct chip *chip)
{
	memset(&chip->bus, 0, sizeof(chip->bus));
	chip->bus.opcode = -1;
	chip->bus.only_opcode = -1;
}

static unsigned int surplus(const struct chip *chip, const struct command *command)
{
	return command->surplus ?: chip->glass.pads && chip->glass.padded_opcode == command->opcode;
}

/* Only now is it known how many bytes the command got. */
void command_end(struct chip *chip)
{
	const struct command *command = chip->bus.command;
	unsigned int got = chip->bus.written;

	if (!command)
		return;
	chip->bus.command = NULL;

	if (command->kind == COMMAND_RAM) {
		if (chip->bus.expected && got != chip->bus.expected)
			chip_rule(chip, "wrong data count: %u bytes for an area of %u",
				  got, chip->bus.expected);
	} else if (got < command->params) {
		chip_rule(chip, "wrong parameter count: %u, needs %u", got, command->params);
		/* A register takes the bytes that did arrive. */
		if (got && command->kind == COMMAND_SETTING && command->run)
			command->run(chip);
	} else if (got > command->params + command->optional &&
		   got != command->params + command->optional + surplus(chip, command)) {
		chip_rule(chip, "wrong parameter count: %u, takes %u", got,
			  command->params + command->optional);
	}
}

/* For a setting that vendors leave short, but only where no refresh depends on it. */
void command_check_whole(struct chip *chip, u8 opcode)
{
	const struct command *command = find(chip, opcode);
	unsigned int whole = command->params + command->optional;
	unsigned int got = chip->reg_written[opcode];

	if (got >= command->params && got < whole)
		chip_rule(chip, "refresh with %u of the %u bytes of command %02x", got, whole,
			  opcode);
}

/* The host could not help leaving this command short. */
void chip_transfer_lost(struct chip *chip)
{
	const struct command *command = chip->bus.command;

	if (chip->type->port)
		chip->type->port->transfer_lost(chip);
	chip->bus.expected = 0;
	if (command && chip->bus.written < command->params)
		chip->bus.command = NULL;
}

static const char *why_deaf(const struct chip *chip)
{
	if (!chip->powered)
		return "unpowered";
	if (chip->in_reset)
		return "in reset";
	return chip->asleep ? "asleep" : NULL;
}

static bool may_interrupt(const struct chip *chip, const struct command *command)
{
	return command && command->while_busy &&
	       (!chip->refreshing || command->kind != COMMAND_SETTING);
}

/*
 * Vendors' drivers get away with commands during the short operations, so those
 * are carried out. A refresh lets only queries through.
 */
static bool admit(struct chip *chip, const struct command *command)
{
	if (why_deaf(chip)) {
		chip_rule(chip, "sent while %s", why_deaf(chip));
		return false;
	}
	if (chip->busy.running && !may_interrupt(chip, command))
		chip_rule(chip, "sent while busy");

	if (chip->bus.only_opcode >= 0 && chip->bus.opcode != chip->bus.only_opcode) {
		chip->bus.diverted(chip, chip->bus.opcode);
		return false;
	}
	if (!command) {
		chip_rule(chip, "unknown command");
		return false;
	}
	if (command->kind == COMMAND_FORBIDDEN) {
		chip_rule(chip, "forbidden command");
		return false;
	}
	return !chip->refreshing || (command->kind == COMMAND_QUERY && !command->run);
}

static void run(struct chip *chip, const struct command *command)
{
	if (!command->run)
		return;
	/* The chip does one thing at a time, so what it was doing takes effect first. */
	if (command->kind == COMMAND_ACTION && chip->busy.running && chip->busy.done) {
		chip->busy.done(chip);
		chip->busy.done = NULL;
	}
	command->run(chip);
}

void chip_command(struct chip *chip, u8 opcode)
{
	const struct command *command = find(chip, opcode);

	command_end(chip);
	chip->bus.opcode = opcode;
	chip->bus.written = 0;
	chip->bus.read = 0;
	chip->bus.expected = 0;

	if (!admit(chip, command))
		return;
	chip->bus.command = command;
	if (command->polls)
		chip->busy.unpolled = false;
	if (!command->params)
		run(chip, command);
}

/* For a command that chooses between chips. Returns whether this one could follow it. */
bool chip_overhear_command(struct chip *chip, u8 opcode)
{
	command_end(chip);
	chip->bus.opcode = -1;
	chip->bus.written = 0;
	if (why_deaf(chip) || chip->busy.running)
		chip_rule(chip, "%02x sent while %s", opcode, why_deaf(chip) ?: "busy");
	return !chip->refreshing;
}

void chip_data(struct chip *chip, u8 byte)
{
	const struct command *command = chip->bus.command;
	unsigned int index = chip->bus.written++;

	if (chip->type->port) {
		chip->type->port->exchange(chip, byte);
		return;
	}
	if (chip->bus.opcode < 0 && !index && why_deaf(chip))
		chip_rule(chip, "data sent while %s", why_deaf(chip));
	else if (chip->bus.opcode < 0 && !index)
		chip_rule(chip, "data sent without a command");
	if (!command)
		return;

	if (command->kind == COMMAND_RAM) {
		command->write(chip, byte, index);
		return;
	}
	if (index >= command->params + command->optional)
		return;

	chip->reg[command->opcode][index] = byte;
	if (command->kind == COMMAND_SETTING)
		chip->reg_written[command->opcode] = index + 1;
	if (command->write)
		command->write(chip, byte, index);
	if (index + 1 == command->params)
		run(chip, command);
}

static u8 next_answer(struct chip *chip)
{
	const struct command *command = chip->bus.command;
	unsigned int index = chip->bus.read++;

	if (!command || !command->read) {
		chip_rule(chip, "read, but there is nothing to answer");
		return BUS_FLOATING;
	}
	if (command->answers && index >= command->answers) {
		chip_rule(chip, "read of more than %u bytes", command->answers);
		return BUS_FLOATING;
	}
	/* A query that runs something is a measurement. */
	if (command->run && chip->busy.running) {
		chip_rule(chip, "read while busy");
		return BUS_FLOATING;
	}
	return command->read(chip, index);
}

u8 chip_read(struct chip *chip)
{
	u8 byte = chip->type->port ? chip->type->port->exchange(chip, 0) : next_answer(chip);

	if (chip->faults & FAULT_MISO_LOW)
		return 0x00;
	return chip->faults & FAULT_MISO_HIGH ? 0xff : byte;
}

bool chip_can_be_polled(const struct chip *chip)
{
	for (int opcode = 0; opcode < OPCODES; opcode++) {
		const struct command *command = find(chip, opcode);

		if (command && command->polls)
			return true;
	}
	return false;
}

/* @bytes were written without a break in the chip select. */
void chip_check_burst(struct chip *chip, unsigned int bytes)
{
	if (chip->glass.needs_deselect && bytes > 1)
		chip_rule(chip, "the chip select was not raised after each byte");
}

void chip_check_transfer(struct chip *chip, bool read, u32 hz, bool odd_mode)
{
	u32 limit = read ? chip->type->max_read_hz : chip->type->max_write_hz;

	if (limit && hz > limit)
		chip_rule(chip, "%s clock too fast: %u Hz, limit %u Hz",
			  read ? "read" : "write", hz, limit);
	if (odd_mode)
		chip_rule(chip, "wrong SPI mode: needs mode 0, most significant bit first");
}
