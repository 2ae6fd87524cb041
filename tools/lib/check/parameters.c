// SPDX-License-Identifier: GPL-2.0-only
/* Checks a panel's parameters. The firmware skips a bad one in silence, and applies the rest. */

#include <stdint.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "lib/check/findings.h"
#include "lib/check/parameters.h"
#include "lib/overlay.h"
#include "lib/spelling.h"
#include "panels/file/parse.h"

/* The firmware would read a leading zero as octal. */
#define NUMBER		"(0|[1-9][0-9]{0,9}|0[xX][0-9a-fA-F]{1,8})"
/* The base tree's usual parameters, which work in any overlay's scope. */
#define BASE_PARAMETERS \
	"(audio|i2c|i2s|rtc|spi|uart|(act|eth|pwr)_led|fan_|krnbt|pcie|sd_|watchdog)[^=]*(=.*)?"

/* A tenth of the slowest clock that a maker uses, and the fastest that a Pi can make. */
#define SPEED_MIN_HZ	50000
#define SPEED_MAX_HZ	125000000

const char *search_command = "epaper-setup --list WORD...";

static bool is_within(const char *value, long long least, long long most)
{
	return matches(value, NUMBER) && strtoll(value, NULL, 0) >= least &&
	       strtoll(value, NULL, 0) <= most;
}

static const char *parameter_names(void)
{
	const char *names = "";

	for (const struct parameter *each = overlay_parameters; each->name; each++)
		names = format("%s %s", names, each->name);
	return names;
}

static const char *nearest_parameter(const char *name)
{
	return nearest_word(name, (const char **)split(parameter_names(), " "));
}

static void check_name(const char *where, const char *name)
{
	const struct product *product = product_named(name);
	const char *nearest;

	if (product && !strcmp(product->name, name))
		return;
	nearest = nearest_product(name);
	fault("%sunknown panel '%s'\n%s%s'%s' finds yours by size, maker or colours", where, name,
	      nearest ? format("the nearest name is %s, ", nearest) : "",
	      nearest ? "but a wrong one can harm the glass: " : "", search_command);
}

/* What @parameter takes, or NULL if @value is that. The range of vcom is the panel's. */
static const char *wanted_instead(const struct parameter *parameter, const char *value)
{
	if (!strcmp(parameter->name, "rotate"))
		return is_within(value, 0, 270) && config_number(value) % 90 == 0 ?
		       NULL : "0, 90, 180 or 270";
	if (!strcmp(parameter->name, "speed"))
		return is_within(value, SPEED_MIN_HZ, SPEED_MAX_HZ) ?
		       NULL : format("a number of hertz from %d to %d", SPEED_MIN_HZ, SPEED_MAX_HZ);
	if (parameter->kind == PARAMETER_TEXT || !strcmp(parameter->name, "vcom"))
		return NULL;
	if (parameter->kind == PARAMETER_ADDS || parameter->kind == PARAMETER_REMOVES)
		return config_number(value) == NOT_A_NUMBER ? "on or off" : NULL;
	return is_within(value, 0, UINT32_MAX) ? NULL : "a number with no leading zero";
}

void check_parameter(const char *where, const char *item)
{
	const char *name = parameter_name(item);
	const char *value = after(item + strlen(name), "=") ?: "";
	const struct parameter *parameter = parameter_named(name);

	if (!parameter && nearest_parameter(name))
		fault("%sthe overlay has no parameter '%s'\nthe nearest is %s", where, name,
		      nearest_parameter(name));
	else if (!parameter)
		fault("%sthe overlay has no parameter '%s'\nit has:%s", where, name,
		      parameter_names());
	else if (!strcmp(name, "panel"))
		check_name(where, value);
	else if (parameter->choices && !matches(value, substitute(parameter->choices, " ", "|")))
		fault("%sunknown %s '%s'\nthe choices are: %s", where, name, value,
		      parameter->choices);
	else if (wanted_instead(parameter, value))
		fault("%s%s cannot be '%s'\nit takes %s", where, name, value,
		      wanted_instead(parameter, value));
}

/* On a dtparam line, a name that is like none of ours is taken to be the base tree's. */
static bool is_meant_for_us(const struct config_line *line, const char *item)
{
	return !matches(item, BASE_PARAMETERS) &&
	       (line->overlay || nearest_parameter(parameter_name(item)));
}

/* @rest follows the line's first blank. The panel suffers only if that cuts off its parameter. */
static void check_rest(const struct config_line *line, const char *rest)
{
	const char *word = *split(rest, " \t,=");

	if (word && *word != '#')
		add_finding(parameter_named(word),
			    format("%s has a blank, after which the firmware reads no parameter\n"
				   "take the blank out, or start a comment with #", line->place));
}

/* Checks the panel's line, and the dtparam lines in its scope. */
void check_spelling(const struct config_line *panel)
{
	for_each_line(line, panel) {
		const char *rest = line->text + strcspn(line->text, " \t");

		if (!line->applies || !line->parameters || line->scope != panel->scope)
			continue;
		if (rest - line->text > CONFIG_COLUMNS) {
			fault("%s is longer than the %d columns that the firmware reads\n"
			      "move some parameters to a dtparam= line below it", line->place,
			      CONFIG_COLUMNS);
			return;
		}
		check_rest(line, rest);
		for (char **item = split(line->parameters, ","); *item; item++)
			if (is_meant_for_us(line, *item))
				check_parameter(format("%s: ", line->place), *item);
	}
	if (!overlay_value(panel, "panel"))
		check_name(format("%s: ", panel->place), "");
}

static void check_cable_vcom(const struct config_line *panel)
{
	const char *title = overlay_title(panel), *vcom = overlay_value(panel, "vcom");

	if (!vcom && !is_on(overlay_value(panel, "keep_vcom")))
		fault("%s has no VCOM, and the board's own may spoil the glass\n"
		      "add the value on the panel's cable, as in %s,vcom=1530 for -1.53 V, or else add keep_vcom to keep the board's",
		      title, overlay_value(panel, "panel"));
	else if (vcom &&
		 !is_within(after(vcom, "-") ?: vcom, IT8951_VCOM_MIN_MV, IT8951_VCOM_MAX_MV))
		fault("%s cannot take vcom=%s\n"
		      "give the cable's value, from %d to %d millivolts: vcom=1530 for -1.53 V",
		      title, vcom, IT8951_VCOM_MIN_MV, IT8951_VCOM_MAX_MV);
}

static void check_vcom(const struct config_line *panel, const struct epaper_controller *chip)
{
	const char *title = overlay_title(panel), *vcom = overlay_value(panel, "vcom");

	if (chip->family == EPAPER_ITE)
		check_cable_vcom(panel);
	else if (is_on(overlay_value(panel, "keep_vcom")))
		fault("%s has no IT8951, which keep_vcom is for\nleave it out", title);
	else if (vcom && !chip->vcom_command)
		fault("%s has no VCOM that the driver can set\nleave vcom= out", title);
	else if (vcom && !is_within(vcom, 0, chip->vcom_max))
		fault("%s cannot take vcom=%s\n"
		      "give the value of its register, not volts: from 0 to %#x", title, vcom,
		      chip->vcom_max);
}

void check_parameters_suit(const struct config_line *panel)
{
	const struct product *product = panel_product(panel);
	const struct epaper_controller *chip = product->table->controller;
	const char *title = overlay_title(panel), *board = overlay_value(panel, "board");
	const char *after_board = substitute(panel->all_parameters, ".*board=", "");

	if (product->maker == MAKER_PIMORONI && after(board ?: "", "waveshare") &&
	    !(value_in(after_board, "reset_pin") && value_in(after_board, "dc_pin") &&
	      value_in(after_board, "busy_pin")))
		fault("%s is an Inky, and board=%s would drive its BUSY output as the reset pin\n"
		      "leave board= out", title, board);
	if (board && product->board->wiring == WIRING_FOUR_CHIPS)
		fault("%s has more pins than any other board\nleave board= out", title);
	check_vcom(panel, chip);
	if (overlay_number(panel, "speed", 0) > chip->bus.write_hz)
		warning("%s takes at most %u Hz, and the driver keeps to that\nlower speed=", title,
			chip->bus.write_hz);
	if (is_on(overlay_value(panel, "console")) && product->table->partial.unproven)
		warning(CONSOLE_FLASHES "\n" TRY_PARTIAL, title)->for_want_of_partial = panel;
	if (overlay_value(panel, "firmware") && !fits_a_file(product->table))
		fault("a panel file cannot describe %s\nleave firmware= out", title);
	if (product->board->select[0] && is_on(overlay_value(panel, "no_dc")))
		fault("%s needs its D/C line\nleave no_dc out", title);
	if (chip->family == EPAPER_ITE && is_on(overlay_value(panel, "no_busy")))
		fault("%s needs its HRDY line\nleave no_busy out", title);
	if (chip->family == EPAPER_ITE && is_on(overlay_value(panel, "reads")))
		fault("%s answers on MISO, and not on its data pin\nleave reads out", title);
}

/* In the order of the kernel's own search. Returns NULL if there is none. */
static const char *find_firmware(const char *name)
{
	static const char * const suffixes[] = { "", ".zst", ".xz" };
	struct utsname system;
	char *folders;

	uname(&system);
	folders = format("/updates/%s/ /updates/ /%s/ /", system.release, system.release);
	for (int i = 0; i < ARRAY_SIZE(suffixes); i++) {
		for (char **folder = split(folders, " "); *folder; folder++) {
			char *path = format("/lib/firmware%s%s%s", *folder, name, suffixes[i]);

			if (!access(path, F_OK))
				return path;
		}
	}
	return NULL;
}

/* Returns NULL if we may not read the file, or lack the program that unpacks it. */
static const u8 *read_firmware(const char *path, size_t *size)
{
	const char *bytes;
	FILE *output;

	setenv("FILE", path, true);
	output = popen("case $FILE in *.xz) xz -dc ;; *.zst) zstd -dc ;; *) cat ;; esac <\"$FILE\"",
		       "re");
	if (!output)
		return NULL;
	bytes = read_all(output, size);
	return pclose(output) ? NULL : (const u8 *)bytes;
}

/* Refuses what the driver would refuse after the reboot. */
void check_panel_file(const struct config_line *panel)
{
	const struct epaper_controller *chip = panel_product(panel)->table->controller;
	const char *name = overlay_value(panel, "firmware"), *title = overlay_title(panel);
	const char *path = name ? find_firmware(name) : NULL;
	struct epaper_loaded_panel *loaded = allocate(sizeof(*loaded));
	struct epaper_refusal refusal;
	size_t size;
	const u8 *bytes = path ? read_firmware(path, &size) : NULL;

	if (!name)
		return;
	if (!path)
		fault("%s needs the file /lib/firmware/%s\n"
		      "make it with 'epaper-panel compile', or leave firmware= out", title, name);
	else if (!bytes)
		warning("%s cannot be read here, so it was not checked\nsee that it is whole",
			path);
	else if (epaper_file_parse(loaded, bytes, size, &refusal))
		fault("the driver would refuse %s for %s: %s\n"
		      "mend its text, and compile it again with 'epaper-panel compile'", path,
		      title, refusal.text);
	else if (loaded->panel.controller != chip)
		fault("%s is for the %s, but %s has the %s\n"
		      "name a panel that has the file's controller", path,
		      loaded->panel.controller->name, title, chip->name);
}
