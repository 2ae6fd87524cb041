// SPDX-License-Identifier: GPL-2.0-only
/* Turns SPI transfers into the commands and data of a panel's selected chips. */
#include <errno.h>

#include "panel.h"

#define OWN_SELECT		BIT(0)
#define THREE_WIRE_BITS		9
#define THREE_WIRE_DATA		BIT(8)

static bool needs_dc(const struct panel *panel)
{
	return !display_is_framed(panel->display) && !panel->display->glass.command_follows_select;
}

static bool is_three_wire(const struct panel *panel)
{
	return needs_dc(panel) && panel->dc.of_chip[0] == NO_PIN;
}

static struct chip *first_of(const struct panel *panel, unsigned int selects)
{
	return panel->display->chips[__builtin_ctz(selects)];
}

static void restart_count(struct panel *panel, unsigned int selects)
{
	for (int i = 0; next_chip(panel->display, selects, &i); i++)
		panel->selected_bits[i] = 0;
	panel->word_bits = 0;
}

void panel_deselect(struct panel *panel, unsigned int selects)
{
	restart_count(panel, selects);
	if (display_is_framed(panel->display))
		display_select(panel->display, 0);
}

static void advance_by_bits(struct panel *panel, const struct sim_request *request, u64 bits)
{
	display_advance(panel->display, request->time_ns + bits * NSEC_PER_SEC / request->speed_hz);
}

/* Of @selects, those in @as_data take the byte for data and the others for a command. */
static void deliver(struct panel *panel, unsigned int selects, unsigned int as_data, u8 byte)
{
	if (selects & ~as_data) {
		display_select(panel->display, selects & ~as_data);
		display_command(panel->display, byte);
	}
	if (selects & as_data) {
		display_select(panel->display, selects & as_data);
		display_data(panel->display, byte);
	}
}

/* The chip counts clocks, so it cannot tell how the host grouped the bits. */
static void shift_in(struct panel *panel, unsigned int selects, unsigned int word, int bits)
{
	while (bits--) {
		panel->word = panel->word << 1 | (word >> bits & 1);
		if (++panel->word_bits < THREE_WIRE_BITS)
			continue;
		deliver(panel, selects, panel->word & THREE_WIRE_DATA ? selects : 0, panel->word);
		panel->word_bits = 0;
	}
}

static unsigned int expecting_data(const struct panel *panel)
{
	unsigned int selects = 0;

	if (needs_dc(panel))
		return panel->dc_high;
	for (int i = 0; i < panel->display->count; i++)
		if (panel->selected_bits[i] || display_is_framed(panel->display))
			selects |= BIT(i);
	return selects;
}

static void write_words(struct panel *panel, unsigned int selects,
			const struct sim_request *request, const u8 *payload)
{
	bool three_wire = is_three_wire(panel);
	int bits = request->value;
	size_t size = bits > 8 ? 2 : 1;

	if (!three_wire && bits != 8) {
		chip_rule(first_of(panel, selects), "wrong word size: %d bits on the 4-wire bus",
			  bits);
		return;
	}

	for (size_t i = 0; i < request->len / size; i++, payload += size) {
		unsigned int word = size == 2 ? payload[0] | payload[1] << 8 : *payload;

		advance_by_bits(panel, request, (i + 1) * bits);
		if (three_wire)
			shift_in(panel, selects, word, bits);
		else
			deliver(panel, selects, expecting_data(panel), word);
		for (int j = 0; next_chip(panel->display, selects, &j); j++)
			panel->selected_bits[j] += bits;
	}

	for (int i = 0; next_chip(panel->display, selects, &i); i++)
		chip_check_burst(panel->display->chips[i],
				 panel->selected_bits[i] / (three_wire ? THREE_WIRE_BITS : 8));
	chip_check_transfer(first_of(panel, selects), false, request->speed_hz,
			    request->flags & SIM_FLAG_ODD_MODE);
}

static void read_bytes(struct panel *panel, unsigned int selects,
		       const struct sim_request *request, u8 *answer)
{
	struct chip *chip = first_of(panel, selects);

	if (needs_dc(panel))
		restart_count(panel, selects);
	if (!panel->readable) {
		chip_rule(chip, "read on a board that is not wired for reads");
		return;
	}
	if (!is_three_wire(panel) && selects & ~expecting_data(panel)) {
		chip_rule(chip, "read %s", needs_dc(panel) ? "with D/C low" : "without a command");
		return;
	}

	chip_check_transfer(chip, true, request->speed_hz, request->flags & SIM_FLAG_ODD_MODE);
	display_select(panel->display, selects);
	for (size_t i = 0; i < request->len; i++) {
		advance_by_bits(panel, request, (i + 1) * 8);
		answer[i] = display_read(panel->display);
	}
}

static bool transfer_fails(struct panel *panel, unsigned int selects)
{
	struct spi_fault *fault = &panel->spi_fault;

	if (!(display_chips_behind(panel->display, selects) & fault->chips))
		return false;
	return (fault->countdown && !--fault->countdown) || fault->always;
}

static bool is_on_bus(const struct panel *panel, const struct sim_request *request)
{
	return request->line / SIM_BUS_SELECTS == panel->chip_select / SIM_BUS_SELECTS;
}

/* A chip that a GPIO selects hears all that is sent on its bus, to whomever. */
static unsigned int selects_for(const struct panel *panel, const struct sim_request *request)
{
	unsigned int selects = 0;

	if (is_on_bus(panel, request) && !(request->flags & SIM_FLAG_ECHO))
		selects = panel->selected_by_pin;
	if (request->line == panel->chip_select && !(request->flags & SIM_FLAG_UNSELECTED))
		selects |= OWN_SELECT;
	return selects;
}

int panel_transfer(struct panel *panel, const struct sim_request *request, u8 *payload)
{
	bool own_line = request->line == panel->chip_select;
	/* An empty write only releases the chip select. */
	unsigned int selects = request->len ? selects_for(panel, request) : 0;
	bool fails = transfer_fails(panel, selects);

	if (!own_line && is_on_bus(panel, request))
		panel->neighbour_until = request->time_ns +
					 request->len * 8ULL * NSEC_PER_SEC / request->speed_hz;
	if (selects && (!fails || panel->spi_fault.arrives)) {
		if (request->op == SIM_OP_READ)
			read_bytes(panel, selects, request, payload);
		else
			write_words(panel, selects, request, payload);
	}
	if (fails)
		display_transfer_lost(panel->display, selects);

	/* An SPI controller also releases its chip select when a transfer fails. */
	if (own_line && !(panel->selected_by_pin & OWN_SELECT) &&
	    (fails || request->flags & (SIM_FLAG_DESELECT | SIM_FLAG_UNSELECTED)))
		panel_deselect(panel, OWN_SELECT);
	if (!fails)
		return 0;
	return panel->spi_fault.arrives ? -ETIMEDOUT : -EIO;
}
