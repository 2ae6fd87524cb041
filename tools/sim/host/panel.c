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
#define DEFAULT_SELECT_PIN	7

/* Older Waveshare boards stand a pulse of "about 2 ms". */
#define LONG_RESET		(3 * NSEC_PER_MSEC)

#define MAX_CHIP_SELECT		255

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

/* Shares the pins of "A:B..." out evenly among @count chips, in their order. */
static bool parse_pins(const char *value, int *of_chip, int count)
{
	char *copy = must_have(strdup(value)), *rest = copy;
	int pins[MAX_CHIPS], given = 0;
	bool ok = true;

	while (ok && rest)
		ok = given < count && parse_pin(strsep(&rest, ":"), &pins[given++]);
	free(copy);
	if (!ok || count % given)
		return false;
	for (int i = 0; i < count; i++)
		of_chip[i] = pins[i * given / count];
	return true;
}

static struct pins same_pin(int pin)
{
	struct pins pins;

	for (int i = 0; i < MAX_CHIPS; i++)
		pins.of_chip[i] = pin;
	return pins;
}

static bool load_glass(struct panel *panel, const char *path)
{
	u8 *inks = zalloc(display_pixels(panel->display));
	bool loaded = picture_load(path, &panel->display->glass, inks);

	if (loaded) {
		display_set_picture(panel->display, inks);
		recorder_first_picture(&panel->recorder);
	}
	free(inks);
	return loaded;
}

static bool set_option(struct panel *panel, const char *key, const char *value)
{
	int chips = panel->display->count;

	if (!strcmp(key, "cs-pin"))
		return parse_pin(value, &panel->select.of_chip[0]);
	if (!strcmp(key, "select"))
		return parse_pins(value, panel->select.of_chip + 1,
				  display_select_count(panel->display) - 1);
	if (!strcmp(key, "cs"))
		return parse_number(value, MAX_CHIP_SELECT, &panel->chip_select);
	if (!strcmp(key, "reset"))
		return parse_pins(value, panel->reset.of_chip, chips);
	if (!strcmp(key, "dc"))
		return parse_pins(value, panel->dc.of_chip, chips);
	if (!strcmp(key, "busy"))
		return parse_pins(value, panel->busy.of_chip, chips);
	if (!strcmp(key, "power"))
		return parse_pin(value, &panel->power_pin);
	if (!strcmp(key, "reads"))
		return parse_flag(value, &panel->readable);
	if (!strcmp(key, "reset-cuts-power"))
		return parse_flag(value, &panel->reset_cuts_power);
	if (!strcmp(key, "glass"))
		return load_glass(panel, value);

	if (!strcmp(key, "fault") || !setting_apply(panel->display, key, value))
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
		.display = display_create(&glass),
		.select = same_pin(NO_PIN),
		.reset = same_pin(DEFAULT_RESET_PIN),
		.dc = same_pin(DEFAULT_DC_PIN),
		.busy = same_pin(DEFAULT_BUSY_PIN),
		.power_pin = NO_PIN,
	};
	panel->readable = display_is_framed(panel->display);
	if (display_select_count(panel->display) > 1)
		panel->select.of_chip[1] = DEFAULT_SELECT_PIN;
	recorder_attach(&panel->recorder, panel->display,
			index ? format_text("%s (panel %d)", name, index) : name);
	recorder_open(&panel->recorder, directory, index);

	while (description) {
		char *value = strsep(&description, ",");
		const char *key = strsep(&value, "=");

		if (!value || !set_option(panel, key, value))
			errx(EXIT_TROUBLE, "%s: bad option '%s=%s'", name, key, value ?: "");
	}
	display_set_power(panel->display, display_all(panel->display), panel->power_pin == NO_PIN);
}

unsigned int panel_chips_on(const struct panel *panel, const struct pins *pins, int pin)
{
	unsigned int chips = 0;

	for (int i = 0; i < panel->display->count; i++)
		if (pins->of_chip[i] == pin)
			chips |= BIT(i);
	return chips;
}

static void set_reset(struct panel *panel, unsigned int chips, bool level)
{
	const struct chip *chip = panel->display->chips[__builtin_ctz(chips)];

	if (panel->reset_cuts_power && level && chip->in_reset && chip->supplied &&
	    chip->now - chip->reset_since > LONG_RESET) {
		display_set_power(panel->display, chips, false);
		display_set_power(panel->display, chips, true);
	}
	display_set_reset(panel->display, chips, level);
}

static void set_bits(unsigned int *mask, unsigned int bits, bool set)
{
	*mask = set ? *mask | bits : *mask & ~bits;
}

void panel_set_pin(struct panel *panel, int pin, bool level)
{
	unsigned int selects = panel_chips_on(panel, &panel->select, pin);
	unsigned int resets = panel_chips_on(panel, &panel->reset, pin);
	struct display *display = panel->display;

	for (int i = 0; next_chip(display, panel_chips_on(panel, &panel->busy, pin), &i); i++)
		chip_rule(display->chips[i],
			  "the host drives GPIO %d, which is the panel's BUSY output", pin);
	for (int i = 0; !level && next_chip(display, selects, &i); i++)
		if (display->chips[i]->now < panel->neighbour_until)
			chip_rule(display->chips[i],
				  "selected in the middle of another device's transfer");
	set_bits(&panel->dc_high, panel_chips_on(panel, &panel->dc, pin), level);
	set_bits(&panel->selected_by_pin, selects, !level);
	if (selects && level)
		panel_deselect(panel, selects);
	if (pin == panel->power_pin)
		display_set_power(display, display_all(display), level);
	if (resets)
		set_reset(panel, resets, level);
}
