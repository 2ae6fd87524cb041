// SPDX-License-Identifier: GPL-2.0-only
/* The parameters of our overlay, and what a line of config.txt asks of an overlay. */

#include "lib/overlay.h"
#include "lib/text.h"

const struct parameter overlay_parameters[] = {
	{ "panel", PARAMETER_TEXT },
	{ "board", PARAMETER_TEXT, .choices = "waveshare waveshare-nopower inky adafruit" },
	{ "console", PARAMETER_ADDS, "linux,fbdev" },
	{ "fbdev", PARAMETER_ADDS, "linux,fbdev-only" },
	{ "mirror_x", PARAMETER_ADDS, "flip-horizontal" },
	{ "mirror_y", PARAMETER_ADDS, "flip-vertical" },
	{ "reads", PARAMETER_ADDS, "spi-3wire" },
	{ "no_dc", PARAMETER_ADDS, "gooddisplay,three-wire-bus" },
	{ "no_busy", PARAMETER_REMOVES, "busy-gpios" },
	{ "no_power_pin", PARAMETER_REMOVES, "enable-gpios", true },
	{ "firmware", PARAMETER_TEXT, "firmware-name" },
	{ "rotate", PARAMETER_NUMBER, "rotation" },
	{ "vcom", PARAMETER_NUMBER, "vcom-level" },
	{ "keep_vcom", PARAMETER_ADDS, "waveshare,keep-vcom" },
	{ "speed", PARAMETER_NUMBER, "spi-max-frequency", true },
	{ "reset_us", PARAMETER_NUMBER, "reset-assert-us", true },
	{ "reset_pin", PARAMETER_PIN, "reset-gpios", true },
	{ "dc_pin", PARAMETER_PIN, "dc-gpios", true },
	{ "busy_pin", PARAMETER_PIN, "busy-gpios", true },
	{ "select_pin", PARAMETER_PIN, "select-gpios", true },
	{ "power_pin", PARAMETER_PIN, "power-gpios" },
	{ "busy_pull", PARAMETER_TEXT, .choices = "none off down up" },
	{ "bus", PARAMETER_NUMBER, .choices = "0 1 2 3 4 5 6" },
	{ "cs", PARAMETER_NUMBER },
	{ "mainline", PARAMETER_TEXT, .choices = "pi1 pi2 zero cm3 pi3 pi4" },
	{}
};

/* board= does what these parameters would do in its place. */
static const char * const board_parameters[][2] = {
	{ "board=waveshare[^,]*", "reset_pin=17,dc_pin=25,busy_pin=24,reset_us=2000" },
	{ "board=inky", "reset_pin=27,dc_pin=22,busy_pin=17,reset_us=100000" },
	{ "board=adafruit", "reset_pin=27,dc_pin=22,busy_pin=17,reset_us=10000" },
};

const struct parameter *parameter_named(const char *name)
{
	for (const struct parameter *each = overlay_parameters; each->name; each++)
		if (!strcmp(each->name, name))
			return each;
	return NULL;
}

/* Returns NULL if neither the line nor its board= gives one. */
const char *overlay_value(const struct config_line *line, const char *name)
{
	const char *given = line->all_parameters;

	for (int i = 0; i < ARRAY_SIZE(board_parameters) && strcmp(name, "board"); i++)
		if (strstr(given, "board="))
			given = substitute(given, board_parameters[i][0], board_parameters[i][1]);
	return value_in(given, name);
}

long long overlay_number(const struct config_line *line, const char *name, int otherwise)
{
	const char *value = overlay_value(line, name);

	return value ? config_number(value) : otherwise;
}

/* What a message calls it. The owner need not find a line that epaper-setup writes. */
const char *overlay_title(const struct config_line *line)
{
	const char *name = overlay_value(line, "panel") ?: line->overlay;

	return line->is_ours ? name : format("%s (%s)", name, line->place);
}

/* Whether the compiled overlay has a label or property whose name ends in @text. */
bool overlay_mentions(const struct config_line *line, const char *text)
{
	const char *path = format("%s/overlays/%s.dtbo", line->file->folder, line->overlay);
	size_t size;
	const char *bytes = read_file(path, &size);

	return bytes && memmem(bytes, size, text, strlen(text) + 1);
}

/* Returns NULL unless the name is spelt as the firmware needs it. */
const struct product *panel_product(const struct config_line *line)
{
	const char *name = overlay_value(line, "panel") ?: "";
	const struct product *product = product_named(name);

	return product && !strcmp(product->name, name) ? product : NULL;
}

/* As in spi0.0. */
const char *panel_address(const struct config_line *line)
{
	return format("spi%lld.%lld", overlay_number(line, "bus", 0),
		      overlay_number(line, "cs", 0));
}
