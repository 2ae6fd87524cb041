// SPDX-License-Identifier: GPL-2.0-only
/* Runs every check on each way in which the Pi may start, and weighs what they find. */

#include <unistd.h>

#include "lib/check/check.h"
#include "lib/check/parameters.h"
#include "lib/check/wiring.h"
#include "lib/overlay.h"

/* A tree such as Debian's has neither Raspberry Pi's parameters nor its label for the bus. */
static void check_device_tree(const struct config_line *panel)
{
	if (!access(TREE "/__overrides__", F_OK) || !access(TREE "/__symbols__/spi0", F_OK))
		return;
	if (access(TREE "/__symbols__/gpio", F_OK))
		fault("this kernel's device tree has no label for the GPIOs, so no panel works\n"
		      "use Raspberry Pi's kernel");
	else if (!overlay_value(panel, "mainline"))
		fault("this kernel's device tree does not set up SPI 0 for %s\n"
		      "add mainline= with this model, or use Raspberry Pi's kernel",
		      overlay_title(panel));
}

/* Returns whether there is a panel. */
static bool check_boot(const struct boot *boot, bool is_this_pi)
{
	if (!next_overlay(boot->lines, "epaper"))
		return false;
	for_each_panel(panel, boot->lines)
		check_spelling(panel);
	if (found_a_fault())
		return true;

	for_each_panel(panel, boot->lines) {
		check_parameters_suit(panel);
		if (boot->model->is_pi5 && is_on(overlay_value(panel, "reads")))
			fault("%s has reads, which the SPI of a Pi 5 cannot do\nleave it out",
			      overlay_title(panel));
		if (is_this_pi)
			check_panel_file(panel);
		if (is_this_pi && this_pi_model())
			check_device_tree(panel);
		check_bus(boot, panel);
	}
	check_clashes(boot);
	return true;
}

/* A filter that we cannot judge helps only a model that has no panel without it. */
static bool can_work(const struct boot *boots, bool is_this_pi)
{
	bool works = false, has_plain_panel = false;

	for (const struct boot *boot = boots; boot && !works; boot = boot->next) {
		bool has_panel = check_boot(boot, is_this_pi);

		if (!*boot->filters)
			has_plain_panel = has_panel;
		works = has_panel && !found_a_fault() && !(*boot->filters && has_plain_panel);
		take_findings();
	}
	return works;
}

/*
 * If the panels work in some boot, a fault in another is only a warning. If they work in none,
 * the findings are those of the first model that has a fault, and any that can be mended.
 */
static struct finding *check_boots(const struct config_file *config, bool is_this_pi)
{
	const struct boot *boots = config_boots(config, is_this_pi ? this_pi_model() : NULL);
	const struct config_line *panel = next_overlay(config_lines(config), "epaper");
	bool works = can_work(boots, is_this_pi);
	const struct pi_model *failed = NULL;
	struct finding *all = NULL, **end = &all, *next;
	char *seen = format("\n");

	for (const struct boot *boot = boots; boot; boot = boot->next) {
		check_boot(boot, is_this_pi);
		if (!works && !failed && found_a_fault())
			failed = boot->model;
		for (struct finding *new = take_findings(); new; new = next) {
			next = new->next;
			if (strstr(seen, format("\n%s\n", new->cause)) ||
			    (failed && failed != boot->model && !new->in_the_way))
				continue;
			append(&seen, format("%s\n", new->cause));
			if (works && new->is_fault && *boot->filters)
				new->cause = format("under %s, %s", boot->filters, new->cause);
			else if (works && new->is_fault)
				new->cause = format("on some models, %s", new->cause);
			new->is_fault &= !works;
			new->next = NULL;
			*end = new;
			end = &new->next;
		}
	}
	if (works || failed || !panel)
		return all;
	fault("%s is only for %s, and no line for a panel applies to this model\n"
	      "move it under [all]", panel->place,
	      *panel->filters ? panel->filters : "the filter above its include");
	return take_findings();
}

/* A file that is not plain text hides its lines from these checks, and may from the firmware. */
const struct finding *check_config(const struct config_file *config, bool is_this_pi)
{
	struct finding *all = check_boots(config, is_this_pi), **end = &all;

	for_each_line(line, config_lines(config))
		if (line->number == 1 && line->file->damage)
			warning("%s %s, or its lines may have no effect", line->file->path,
				line->file->damage);
	while (*end)
		end = &(*end)->next;
	*end = take_findings();
	return all;
}
