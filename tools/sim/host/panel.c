// SPDX-License-Identifier: GPL-2.0-only
#include <err.h>
#include <string.h>

#include "panel.h"
#include "picture.h"
#include "settings.h"
#include "text.h"

/* The pins of Waveshare's HAT. */
#define DEFAULT_RESET_PIN	17
#define DEFAULT_DC_PIN		25
#define DEFAULT_BUSY_PIN	24

/* Older Waveshare boards stand a pulse of "about 2 ms". */
#define LONG_RESET		(3 * NSEC_PER_MSEC)

#define MAX_CHIP_SELECT		255
#define THREE_WIRE_BITS		9
#define THREE_WIRE_DATA		BIT(8)

static bool parse_number(const char *value, int max, int *number)
{
	u64 parsed;

	if (!parse_whole(value, max, &parsed))
		return false;
	*number = parsed;
	return true;
}

static bool parse_pin(const char *value, int *pin)
{
	*pin = NO_PIN;
	return !strcmp(value, "none") || parse_number(value, SIM_PINS - 1, pin);
}

static bool set_option(struct panel *panel, const char *key, const char *value)
{
	if (!strcmp(key, "cs"))
		return parse_number(value, MAX_CHIP_SELECT, &panel->chip_select);
	if (!strcmp(key, "reset"))
		return parse_pin(value, &panel->reset_pin);
	if (!strcmp(key, "dc"))
		return parse_pin(value, &panel->dc_pin);
	if (!strcmp(key, "busy"))
		return parse_pin(value, &panel->busy_pin);
	if (!strcmp(key, "power"))
		return parse_pin(value, &panel->power_pin);
	if (!strcmp(key, "reads"))
		return parse_flag(value, &panel->readable);
	if (!strcmp(key, "reset-cuts-power"))
		return parse_flag(value, &panel->reset_cuts_power);
	if (!strcmp(key, "glass")) {
		if (!picture_load(value, &panel->chip->glass, panel->chip->picture))
			return false;
		recorder_first_picture(&panel->recorder);
		return true;
	}

	if (!strcmp(key, "fault") || !setting_apply(panel->chip, key, value))
		return false;
	recorder_setting(&panel->recorder, key, value);
	return true;
}

void panel_init(struct panel *panel, char *description, const char *directory, int index)
{
	const char *name = strsep(&description, ",");
	struct glass glass;

	if (!glass_by_name(&glass, name))
		errx(EXIT_TROUBLE, "unknown panel '%s'; --list names them", name);

	*panel = (struct panel) {
		.chip = chip_create(&glass),
		.reset_pin = DEFAULT_RESET_PIN,
		.dc_pin = DEFAULT_DC_PIN,
		.busy_pin = DEFAULT_BUSY_PIN,
		.power_pin = NO_PIN,
	};
	recorder_attach(&panel->recorder, panel->chip,
			index ? format_text("%s (panel %d)", name, index) : name);
	recorder_open(&panel->recorder, directory, index);

	while (description) {
		char *value = strsep(&description, ",");
		const char *key = strsep(&value, "=");

		if (!value || !set_option(panel, key, value))
			errx(EXIT_TROUBLE, "%s: bad option '%s=%s'", name, key, value ?: "");
	}
	chip_set_power(panel->chip, panel->power_pin == NO_PIN);
}

static void set_reset(struct panel *panel, bool level)
{
	struct chip *chip = panel->chip;

	if (panel->reset_cuts_power && level && chip->in_reset && chip->supplied &&
	    chip->now - chip->reset_since > LONG_RESET) {
		chip_set_power(chip, false);
		chip_set_power(chip, true);
	}
	chip_set_reset(chip, level);
}

void panel_set_pin(struct panel *panel, int pin, bool level)
{
	if (pin == panel->busy_pin)
		chip_rule(panel->chip, "the host drives GPIO %d, which is the panel's BUSY output",
			  pin);
	if (pin == panel->dc_pin)
		panel->dc_level = level;
	if (pin == panel->power_pin)
		chip_set_power(panel->chip, level);
	if (pin == panel->reset_pin)
		set_reset(panel, level);
}

static void advance_by_bits(struct panel *panel, const struct sim_request *request, u64 bits)
{
	chip_advance(panel->chip, request->time_ns + bits * NSEC_PER_SEC / request->speed_hz);
}

static void deliver(struct panel *panel, bool is_data, u8 byte)
{
	if (is_data)
		chip_data(panel->chip, byte);
	else
		chip_command(panel->chip, byte);
}

/* The chip counts clocks, so it cannot tell how the host grouped the bits. */
static void shift_in(struct panel *panel, unsigned int word, int bits)
{
	while (bits--) {
		panel->word = panel->word << 1 | (word >> bits & 1);
		if (++panel->word_bits < THREE_WIRE_BITS)
			continue;
		deliver(panel, panel->word & THREE_WIRE_DATA, panel->word);
		panel->word_bits = 0;
	}
}

void panel_write(struct panel *panel, const struct sim_request *request, const u8 *payload)
{
	int bits = request->value;
	size_t size = bits > 8 ? 2 : 1;

	if (panel->dc_pin != NO_PIN && bits != 8) {
		chip_rule(panel->chip, "wrong word size: %d bits on the 4-wire bus", bits);
		return;
	}

	for (size_t i = 0; i < request->len / size; i++, payload += size) {
		advance_by_bits(panel, request, (i + 1) * bits);
		if (panel->dc_pin == NO_PIN)
			shift_in(panel, size == 2 ? payload[0] | payload[1] << 8 : *payload, bits);
		else
			deliver(panel, panel->dc_level, *payload);
	}

	panel->selected_bits += request->len / size * bits;
	chip_check_burst(panel->chip,
			 panel->selected_bits / (panel->dc_pin == NO_PIN ? THREE_WIRE_BITS : 8));
	chip_check_transfer(panel->chip, false, request->speed_hz,
			    request->flags & SIM_FLAG_ODD_MODE);
	if (request->flags & SIM_FLAG_DESELECT) {
		panel->word_bits = 0;
		panel->selected_bits = 0;
	}
}

/* Leaves @answer alone if the chip's answer does not reach the host. */
void panel_read(struct panel *panel, const struct sim_request *request, u8 *answer)
{
	panel->selected_bits = 0;
	panel->word_bits = 0;
	if (!panel->readable) {
		chip_rule(panel->chip, "read on a board that is not wired for reads");
		return;
	}
	if (panel->dc_pin != NO_PIN && !panel->dc_level) {
		chip_rule(panel->chip, "read with D/C low");
		return;
	}

	chip_check_transfer(panel->chip, true, request->speed_hz,
			    request->flags & SIM_FLAG_ODD_MODE);
	for (size_t i = 0; i < request->len; i++) {
		advance_by_bits(panel, request, (i + 1) * 8);
		answer[i] = chip_read(panel->chip);
	}
}

/* An SPI controller releases the chip select when a transfer fails. */
void panel_lose_transfer(struct panel *panel)
{
	panel->selected_bits = 0;
	panel->word_bits = 0;
	chip_transfer_lost(panel->chip);
}
