// SPDX-License-Identifier: GPL-2.0-only
/* Whether config.txt leaves a panel the SPI bus and the chip select that it is wired to. */

#include "lib/check/findings.h"
#include "lib/check/wiring.h"
#include "lib/overlay.h"

/* The stock overlays that set up a bus. The first rows also stand for the bus with no overlay. */
static const struct spi_pins stock_overlays[] = {
	{ "spi0-[0-9]?cs(-inverted)?", 0, 10, 11, 2, { 8, 7 } },
	{ "spi1-[0-9]cs", 1, 20, 21, 3, { 18, 17, 16 } },
	{ "spi2-[0-9]cs", 2, 41, 42, 3, { 43, 44, 45 } },
	{ "spi3-[0-9]cs", 3, 2, 3, 2, { 0, 24 } },
	{ "spi4-[0-9]cs", 4, 6, 7, 2, { 4, 25 } },
	{ "spi5-[0-9]cs(-pi5)?", 5, 14, 15, 2, { 12, 26 } },
	{ "spi6-[0-9]cs", 6, 20, 21, 2, { 18, 27 } },
	{ "spi2-[0-9]cs-pi5", 2, 2, 3, 2, { 0, 24 } },
	{ "spi3-[0-9]cs-pi5", 3, 6, 7, 2, { 4, 25 } },
	{ "spi-gpio35-39", 0, 38, 39, 2, { 36, 35 } },
	{ "spi-gpio40-45", 0, 41, 42, 3, { 43, 44, 45 } },
};

static const struct spi_pins *stock_overlay(const struct config_line *line)
{
	for (int i = 0; i < ARRAY_SIZE(stock_overlays) && after(line->overlay, "spi"); i++)
		if (matches(line->overlay, stock_overlays[i].overlays))
			return &stock_overlays[i];
	return NULL;
}

struct spi_setup spi_setup_of(const struct boot *boot, int bus)
{
	struct spi_setup setup = { .pins = &stock_overlays[bus] };

	for_each_panel(panel, boot->lines)
		if (overlay_number(panel, "bus", 0) == bus)
			setup.panel = panel;
	for_each_overlay(line, boot->lines, ".+") {
		const struct spi_pins *pins = stock_overlay(line);

		if (pins && pins->bus == bus)
			setup = (struct spi_setup){ setup.panel, line, .pins = pins };
		else if (!pins && setup.panel && strcmp(line->overlay, "epaper"))
			setup.is_unknown |= overlay_mentions(line, "cs-gpios") &&
					    overlay_mentions(line, format("spi%d", bus));
	}
	if (!setup.overlay || sscanf(setup.overlay->overlay, "spi%*u-%dcs", &setup.selects) != 1)
		setup.selects = setup.pins->selects;
	return setup;
}

/* Returns NOT_A_NUMBER if we do not know. */
long long spi_select_pin(const struct spi_setup *setup, int cs)
{
	int usual = cs < setup->pins->selects ? setup->pins->select[cs] : NOT_A_NUMBER;
	long long pin = usual;

	if (setup->overlay)
		pin = overlay_number(setup->overlay, format("cs%d_pin", cs), usual);
	return pin == NOT_A_NUMBER ? usual : pin;
}

/* Elsewhere than on spi0.0, the first chip's select is the one that bus= and cs= name. */
bool has_boards_selects(const struct config_line *panel)
{
	return panel_product(panel)->board->select[0] && !strcmp(panel_address(panel), "spi0.0");
}

/* Our overlay then takes GPIO 7 from the bus, and leaves it GPIO 8 alone. */
bool replaces_selects(const struct config_line *panel)
{
	return has_boards_selects(panel) &&
	       panel_product(panel)->board->select[0] == stock_overlays[0].select[0];
}

/* A board on the header has the first select of SPI 0. Whoever names a pin has used wires. */
static void check_select_stays(const struct config_line *panel, const struct spi_setup *setup)
{
	const char *culprit = overlay_title(setup->overlay), *title = overlay_title(panel);
	bool has_wires = matches(panel->all_parameters, ".*(reset|dc|busy)_pin=.*");
	long long pin = spi_select_pin(setup, 0);
	int wired = stock_overlays[0].select[0];

	if (strstr(setup->overlay->overlay, "inverted"))
		fault("%s inverts the chip select of %s\ndelete that line", culprit, title);
	else if (pin != wired && has_wires)
		warning("%s moves the chip select of %s from GPIO %d to %lld\n"
			"delete that line, unless the panel is wired so", culprit, title, wired,
			pin);
	else if (pin != wired)
		fault("%s moves the chip select to GPIO %lld, but the board of %s has GPIO %d\n"
		      "delete that line or, if the panel is wired so, name its reset_pin too",
		      culprit, pin, title, wired);
}

void check_bus(const struct boot *boot, const struct config_line *panel)
{
	long long bus = overlay_number(panel, "bus", 0), cs = overlay_number(panel, "cs", 0);
	const struct config_line *spi = last_to_set(boot->lines, "spi");
	const struct spi_setup setup = spi_setup_of(boot, bus);
	const char *title = overlay_title(panel);
	const char *culprit = setup.overlay ? overlay_title(setup.overlay) : NULL;
	const char *wanted = format("dtoverlay=spi%lld-%lldcs%s", bus, cs + 1,
				    boot->model->is_pi5 && bus > 1 ? "-pi5" : "");
	int scope = setup.overlay ? setup.overlay->scope : 0;

	if (bus > boot->model->last_bus)
		fault("%s is on SPI %lld, which this model lacks\nchoose another bus=", title, bus);
	else if (setup.is_unknown)
		return;
	else if (cs >= setup.pins->selects && cs >= setup.selects)
		fault("%s is on chip select %lld, which SPI %lld lacks\nchoose a lower cs=", title,
		      cs, bus);
	else if (bus && !culprit)
		fault("%s is on SPI %lld, which no overlay sets up\n"
		      "add %s to config.txt, above any line for the panel", title, bus, wanted);
	else if (!setup.selects)
		fault("%s leaves SPI %lld with no chip select\ndelete that line", culprit,
		      bus)->in_the_way = bus ? NULL : setup.overlay;
	else if (cs >= setup.selects)
		fault("%s is on chip select %lld, which %s leaves out\nchange that line to %s",
		      title, cs, culprit, wanted);
	else if (replaces_selects(panel) && scope > panel->scope)
		fault("%s undoes the chip selects of %s\ndelete that line", culprit, title);
	else if (bus && scope > panel->scope)
		fault("%s gives the chip select of %s back to spidev\n"
		      "move it above the panel's lines", culprit, title);
	else if (culprit && !bus && !cs && !has_boards_selects(panel))
		check_select_stays(panel, &setup);

	if (culprit && panel_product(panel)->table->controller->family == EPAPER_ITE &&
	    is_on(overlay_value(setup.overlay, "no_miso")))
		fault("%s answers on MISO\ntake no_miso out of %s", title, culprit);
	/* An overlay switches its bus on after the parameters in its scope have been applied. */
	if (!bus && spi && spi->scope > panel->scope && spi->scope > scope &&
	    !is_on(value_in(spi->parameters, "spi")))
		fault("spi=off in %s switches off the bus of %s\ndelete it", spi->place, title);
}
