// SPDX-License-Identifier: GPL-2.0-only
/* Takes each byte on the bus to the chips that it is meant for. */
#include <string.h>

#include "display.h"
#include "solomon.h"

#define FIRST_CHIP	BIT(0)
#define SECOND_CHIP	BIT(1)
#define BOTH_CHIPS	(FIRST_CHIP | SECOND_CHIP)

#define SECOND_CHIP_BIT	BIT(7)
#define CHOOSE_CHIPS	0xa2

static enum addressing addressing(const struct display *display)
{
	return display->glass.assembly ? display->glass.assembly->addressing : BY_CHIP_SELECT;
}

int display_select_count(const struct display *display)
{
	return addressing(display) == BY_CHIP_SELECT ? display->count : 1;
}

unsigned int display_chips_behind(const struct display *display, unsigned int selects)
{
	return addressing(display) == BY_CHIP_SELECT || !selects ? selects : display_all(display);
}

static unsigned int listeners(const struct display *display)
{
	return display_chips_behind(display, display->selected) & display->addressed;
}

void display_select(struct display *display, unsigned int selects)
{
	struct chip *first = display->chips[0];

	if (selects == display->selected)
		return;
	display->selected = selects;
	display_notify(display, EVENT_SELECT, selects);
	if (display_is_framed(display))
		first->type->port->select(first, selects);
}

/*
 * Waveshare and GxEPD2 send each chip its own RAM and addresses, and everything else once.
 * No driver sets the bit on another command; that it would work alike is a guess.
 */
static u8 address_by_bit(struct display *display, u8 opcode)
{
	static const u8 separate[] = {
		SOL_DATA_ENTRY, SOL_WRITE_RAM, SOL_WRITE_SECOND_RAM, SOL_READ_RAM,
		SOL_X_WINDOW, SOL_Y_WINDOW, SOL_X_COUNTER, SOL_Y_COUNTER,
	};

	if (opcode & SECOND_CHIP_BIT && opcode != SOL_NOP) {
		display->addressed = SECOND_CHIP;
		return opcode & ~SECOND_CHIP_BIT;
	}
	display->addressed = memchr(separate, opcode, sizeof(separate)) ? FIRST_CHIP : BOTH_CHIPS;
	return opcode;
}

static void choose_chips(struct display *display, u8 choice)
{
	display->choosing = false;
	if (choice >= BOTH_CHIPS)
		display_rule(display, "command a2 (choose chips): takes 00, 01 or 02");
	else
		display->addressed = choice ?: BOTH_CHIPS;
}

void display_command(struct display *display, u8 opcode)
{
	bool chooses = addressing(display) == BY_COMMAND_A2 && opcode == CHOOSE_CHIPS;

	display_notify(display, EVENT_COMMAND, opcode);
	if (display->choosing)
		display_rule(display, "command a2 (choose chips): its parameter is missing");
	display->choosing = chooses;
	if (chooses) {
		for (int i = 0; i < display->count; i++)
			display->choosing &= chip_overhear_command(display->chips[i], opcode);
		return;
	}

	if (addressing(display) == BY_COMMAND_BIT)
		opcode = address_by_bit(display, opcode);
	for (int i = 0; next_chip(display, listeners(display), &i); i++)
		chip_command(display->chips[i], opcode);
}

void display_data(struct display *display, u8 byte)
{
	display_notify(display, EVENT_DATA, byte);
	if (display->choosing) {
		choose_chips(display, byte);
		return;
	}
	for (int i = 0; next_chip(display, listeners(display), &i); i++)
		chip_data(display->chips[i], byte);
}

/* Assumed: of chips that share a chip select, the first answers a command to both. */
u8 display_read(struct display *display)
{
	unsigned int chips = listeners(display);
	u8 byte = BUS_FLOATING;

	if (__builtin_popcount(display->selected) > 1)
		display_rule(display, "read from several chips at once");
	else if (chips)
		byte = chip_read(display->chips[__builtin_ctz(chips)]);
	display_notify(display, EVENT_READ, byte);
	return byte;
}

void display_transfer_lost(struct display *display, unsigned int selects)
{
	display_notify(display, EVENT_FAILED_TRANSFER, 0);
	display->choosing = false;
	for (int i = 0; next_chip(display, display_chips_behind(display, selects), &i); i++)
		chip_transfer_lost(display->chips[i]);
}
