// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether the live device tree is what config.txt's lines should have made. The firmware skips a
 * parameter that it cannot take, and applies the rest.
 */

#include <stdlib.h>
#include <string.h>

#include "boot.h"
#include "check_line.h"
#include "controllers/panel.h"
#include "lib/products.h"
#include "lib/text.h"
#include "tree.h"

#define NOT_A_NUMBER	(-1LL)

enum kind {
	/* The property is there if the parameter is on, or if it is off. */
	PRESENCE, ABSENCE,
	TEXT, NUMBER, PIN,
};

/**
 * struct effect - what a parameter of the overlay does to the panel's node
 * @parameter: its name
 * @property: what it sets
 * @kind: of that property
 * @has_default: the panel's name sets the property too, if it has a use for it
 * @on_waveshare: what board=waveshare sets, or 0
 * @on_inky: the same for board=inky
 * @on_adafruit: and for board=adafruit
 */
static const struct effect {
	const char *parameter, *property;
	enum kind kind;
	bool has_default;
	uint32_t on_waveshare, on_inky, on_adafruit;
} effects[] = {
	{ "console", "linux,fbdev", PRESENCE },
	{ "fbdev", "linux,fbdev-only", PRESENCE },
	{ "mirror_x", "flip-horizontal", PRESENCE },
	{ "mirror_y", "flip-vertical", PRESENCE },
	{ "reads", "spi-3wire", PRESENCE },
	{ "no_dc", "gooddisplay,three-wire-bus", PRESENCE },
	{ "no_busy", "busy-gpios", ABSENCE },
	{ "no_power_pin", "enable-gpios", ABSENCE, true },
	{ "firmware", "firmware-name", TEXT },
	{ "rotate", "rotation", NUMBER },
	{ "vcom", "vcom-level", NUMBER },
	{ "speed", "spi-max-frequency", NUMBER, true },
	{ "reset_us", "reset-assert-us", NUMBER, true, 2000, 100000, 10000 },
	{ "reset_pin", "reset-gpios", PIN, true, 17, 27, 27 },
	{ "dc_pin", "dc-gpios", PIN, true, 25, 22, 22 },
	{ "busy_pin", "busy-gpios", PIN, true, 24, 17, 17 },
	{ "select_pin", "select-gpios", PIN, true },
	{ "power_pin", "power-gpios", PIN },
};

/* As the firmware reads it. */
static long long number(const char *value)
{
	static const char * const words[] = { "n", "y", "no", "yes", "off", "on", "false", "true" };
	int word = index_of(value, words, ARRAY_SIZE(words));
	uint32_t result;
	char *end;

	if (word >= 0)
		return word % 2;
	result = strtoull(value, &end, 0);
	return *end ? NOT_A_NUMBER : result;
}

/* Of a parameter and a board that both set a property, the later counts. */
static const char *wanted_value(const struct boot_line *line, const struct effect *effect)
{
	struct boot_parameter own = boot_parameter(line, effect->parameter);
	struct boot_parameter board = boot_parameter(line, "board");

	if (!effect->on_waveshare || board.place <= own.place)
		return own.value;
	if (!strcmp(board.value, "inky"))
		return format("%u", effect->on_inky);
	if (!strcmp(board.value, "adafruit"))
		return format("%u", effect->on_adafruit);
	return format("%u", effect->on_waveshare);
}

static bool has_pin(const char *node, const char *property, long long pin)
{
	struct tree_lines lines = tree_lines(node, format("%.*s", (int)strcspn(property, "-"),
							  property));

	while (lines.count--)
		if (lines.gpios[lines.count].pin == pin)
			return true;
	return false;
}

static bool took_effect(const char *node, const struct effect *effect, const char *value)
{
	bool present = tree_has(node, effect->property), on = value && number(value);
	char text[VALUE_SIZE];
	uint32_t cell;

	if (effect->kind == PRESENCE)
		return present == on;
	if (effect->kind == ABSENCE)
		return on ? !present : present || effect->has_default;
	if (!value || !present)
		return effect->has_default || (!value && !present);
	if (effect->kind == PIN)
		return has_pin(node, effect->property, number(value));
	if (effect->kind == NUMBER)
		return tree_cells(node, effect->property, &cell, 1) == 1 && cell == number(value);
	read_line(format("%s/%s", node, effect->property), text);
	return !strcmp(text, value);
}

static bool is_unsure(const struct boot_line *line, const char *parameter)
{
	return boot_parameter(line, parameter).unsure;
}

/* The first thing that is not as the line says, or NULL. */
static const char *difference(const struct boot_line *line, const struct slot *slot)
{
	const char *name = boot_parameter(line, "panel").value ?: "";
	const char *no_dc = boot_parameter(line, "no_dc").value;
	const struct epaper_panel *panel = product_named(name) ? product_named(name)->table : NULL;

	if (strcmp(name, slot->model))
		return format("its panel is %s, not %s", slot->model, name);
	for (const struct effect *effect = effects; effect < effects + ARRAY_SIZE(effects); effect++)
		if (!is_unsure(line, effect->parameter) &&
		    !took_effect(slot->node, effect, wanted_value(line, effect)))
			return format("%s differs (%s%s)", effect->property, effect->parameter,
				      effect->on_waveshare ? " or board" : "");
	if (panel && panel->controller->family != EPAPER_ITE && !(no_dc && number(no_dc)) &&
	    !tree_has(slot->node, "dc-gpios"))
		return "dc-gpios is missing";
	return NULL;
}

/* The name of the line's SPI device, or an empty one if we cannot tell what it asks for. */
static const char *device_of(const struct boot_line *line)
{
	if (!boot_loads(line, "epaper") || line->applies != BOOT_SURELY ||
	    is_unsure(line, "panel") || is_unsure(line, "board") || is_unsure(line, "bus") ||
	    is_unsure(line, "cs"))
		return "";
	return format("spi%lld.%lld", number(boot_parameter(line, "bus").value ?: "0"),
		      number(boot_parameter(line, "cs").value ?: "0"));
}

static void advise(struct report *report)
{
	report_fix(report, "if the line or epaper has changed since the last boot, reboot");
	report_fix(report, "else `sudo vclog --msg` says which parameter the firmware refused");
	report_fix(report, "it reads only 98 columns: move the rest to a dtparam= line below");
}

/* A node that no panel= has named is diagnose_unbound()'s. */
void diagnose_line(struct report *report, const struct slot *slot)
{
	for (const struct boot_line *line = boot_lines(); line; line = line->next) {
		const char *what;

		if (!slot->model[0] || strcmp(device_of(line), slot->name))
			continue;
		what = difference(line, slot);
		if (what) {
			report_problem(report,
				       "%s: the device tree is not what line %u of %s should make: %s",
				       slot->name, line->number, line->file, what);
			advise(report);
		}
	}
}

/* A panel whose bus is not running has no name to be told by. */
void diagnose_lost_lines(struct report *report, const struct slot_list *list)
{
	for (const struct boot_line *line = boot_lines(); line; line = line->next) {
		const char *device = device_of(line);
		bool lost = device[0];

		for (size_t i = 0; i < list->count; i++)
			if (list->slots[i].bus.number < 0 || !strcmp(list->slots[i].name, device))
				lost = false;
		if (lost) {
			report_problem(report,
				       "%s: the device tree lacks the panel of line %u of %s",
				       device, line->number, line->file);
			advise(report);
		}
	}
}
