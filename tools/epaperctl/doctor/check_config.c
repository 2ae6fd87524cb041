// SPDX-License-Identifier: GPL-2.0-only
/* Whether config.txt can work, and whether the live device tree is what it should have made. */

#include <unistd.h>

#include "checks.h"
#include "lib/check/check.h"
#include "lib/overlay.h"

const char *config_path(void)
{
	return config_of_this_pi()->path;
}

/* We cannot tell which of these the Pi started with, so only what holds in all is sure. */
static const struct boot *boots(void)
{
	static const struct boot *list;

	if (!list)
		list = config_boots(config_of_this_pi(), this_pi_model());
	return list;
}

static const struct config_line *panel_line(const struct boot *boot, const char *address)
{
	for_each_panel(line, boot->lines)
		if (!strcmp(panel_address(line), address))
			return line;
	return NULL;
}

/* Whether config.txt surely puts a panel there. */
bool is_configured(const char *address)
{
	const struct boot *boot = boots();

	while (boot && panel_line(boot, address))
		boot = boot->next;
	return !boot;
}

/* These are epaper-setup's own findings. */
void diagnose_config(void)
{
	const struct finding *finding = check_config(config_of_this_pi(), true);

	for (; finding; finding = finding->next) {
		const struct config_line *line = finding->for_want_of_partial;

		/* For a running panel, diagnose_console() knows the setting. */
		if (line && panel_at(&(struct panel){}, panel_address(line)))
			continue;
		say(finding->is_fault ? VERDICT_PROBLEM : VERDICT_NOTE, finding->cause);
		say(VERDICT_FIX, finding->remedy);
	}
}

void diagnose_missing_overlay(void)
{
	const struct config_file *config = config_of_this_pi();
	const struct config_line *line = next_overlay(boots()->lines, "epaper") ?:
					 next_overlay(config_lines(config), "epaper");
	const char *file = format("%s/overlays/epaper.dtbo", config->folder);

	if (config->error) {
		say_problem("the overlay is not loaded, and %s cannot be read", config->path);
		say_fix("put it in the device tree; on a Pi: dtoverlay=epaper,panel=NAME");
	} else if (!line) {
		say_problem("the overlay is not loaded: %s does not ask for it", config->path);
		say_fix("add dtoverlay=epaper,panel=NAME under [all], and reboot");
	} else if (access(file, F_OK)) {
		say_problem("the overlay is not loaded: %s is missing", file);
		say_fix("install epaper again, and reboot");
	} else if (is_configured(panel_address(line))) {
		say_problem("the overlay is not loaded, though %s asks for it", line->place);
		say_fix("reboot; if you have, `sudo vclog --msg` says why it was refused");
	} else if (!said_a_problem()) {
		say_problem("the overlay is not loaded: %s applies only to %s", line->place,
			    *line->filters ? line->filters : "the filter above its include");
		say_fix("move it under [all], and reboot");
	}
}

static bool has_pin(const char *node, const char *property, long long pin)
{
	struct tree_lines lines = tree_lines(node, substitute(property, "-gpios", ""));

	while (lines.count--)
		if (lines.gpios[lines.count].pin == pin)
			return true;
	return false;
}

static bool took_effect(const char *node, const struct parameter *parameter, const char *value)
{
	const char *property = parameter->property;
	bool present = tree_has(node, property);
	char text[VALUE_SIZE];
	uint32_t cell;

	if (parameter->kind == PARAMETER_ADDS)
		return present == is_on(value);
	if (parameter->kind == PARAMETER_REMOVES)
		return is_on(value) ? !present : present || parameter->has_default;
	if (!value || !present)
		return parameter->has_default || (!value && !present);
	if (parameter->kind == PARAMETER_PIN)
		return has_pin(node, property, config_number(value));
	if (parameter->kind == PARAMETER_NUMBER)
		return tree_cells(node, property, &cell, 1) == 1 && cell == config_number(value);
	read_line(format("%s/%s", node, property), text);
	return !strcmp(text, value);
}

/* The first thing that is not as the line says, or NULL. */
static const char *difference(const struct config_line *line, const struct slot *slot)
{
	const char *name = overlay_value(line, "panel") ?: "";
	const struct product *product = panel_product(line);

	if (strcmp(name, slot->model))
		return format("its panel is %s, not %s", slot->model, name);
	for (const struct parameter *each = overlay_parameters; each->name; each++) {
		const char *value = overlay_value(line, each->name);

		if (each->property && !took_effect(slot->node, each, value))
			return format("%s differs (%s%s)", each->property, each->name,
				      value && overlay_value(line, "board") ? " or board" : "");
	}
	if (product && wiring_pins[product->board->wiring].dc[0] &&
	    !is_on(overlay_value(line, "no_dc")) && !tree_has(slot->node, "dc-gpios"))
		return "dc-gpios is missing";
	return NULL;
}

static void advise(void)
{
	say_fix("if the line or epaper has changed since the last boot, reboot");
	say_fix("else `sudo vclog --msg` says which parameter the firmware refused");
}

/* A node that no panel= has named is diagnose_unbound()'s. */
void diagnose_line(const struct slot *slot)
{
	const struct config_line *line = panel_line(boots(), slot->name);

	if (!slot->model[0] || !is_configured(slot->name))
		return;
	for (const struct boot *boot = boots(); boot; boot = boot->next)
		if (!difference(panel_line(boot, slot->name), slot))
			return;
	say_problem("%s: the device tree is not what %s should make: %s", slot->name, line->place,
		    difference(line, slot));
	advise();
}

/* A panel whose bus is not running has no name to be told by. */
void diagnose_lost_lines(const struct slot_list *list)
{
	for_each_panel(line, boots()->lines) {
		const char *address = panel_address(line);
		bool lost = is_configured(address);

		for (size_t i = 0; i < list->count; i++)
			if (list->slots[i].bus < 0 || !strcmp(list->slots[i].name, address))
				lost = false;
		if (lost) {
			say_problem("%s: the device tree lacks the panel of %s", address,
				    line->place);
			advise();
		}
	}
}
