# SPDX-License-Identifier: GPL-2.0-only
# Finds what keeps the panels from working, given which entries of config.txt are `active`.
# Needs read-config.awk, panels.awk, hardware.awk, claims.awk and panel-faults.awk.

function fault(text) {
	faults = faults text "\n"
}

function is_panel(n) {
	return active[n] && name_of[n] == "epaper"
}

# An overlay that we do not know may bring chip selects of its own.
function may_set_up(n, bus,    file) {
	if (name_of[n] !~ /^[A-Za-z0-9_-]+$/ || name_of[n] ~ /^(epaper$|spi[0-6]-[0-9]+cs)/)
		return 0
	if (!((n, bus) in sets_up)) {
		file = boot "/overlays/" name_of[n] ".dtbo"
		gsub(/'/, "'\"'\"'", file)
		sets_up[n, bus] = !system("grep -qsa cs-gpios '" file "' && grep -qa spi" bus " '" file "'")
	}
	return sets_up[n, bus]
}

# The entry that has the last word on the bus's chip selects: 0 if none does, -1 if we cannot tell.
function overlay_of_bus(bus,    n, last) {
	for (n = 1; n <= entries; n++) {
		if (!active[n])
			continue
		if (name_of[n] == "spi0-0cs" && bus == 0 && has_panel[0] &&
		    file_of[n] == boot "/config.txt")
			is_in_the_way[line_of[n]] = 1
		else if (name_of[n] ~ "^spi" bus "-[0-9]+cs")
			last = n
		else if (has_panel[bus] && may_set_up(n, bus))
			last = -1
	}
	return last + 0
}

# The last of the dtparam lines from this entry on that switches SPI 0.
function spi_switch(first,    n, last) {
	for (n = first; n <= entries; n++)
		if (active[n] && value(parameters_of[n], "spi") != "")
			last = n
	return last + 0
}

function check_line(n, model,    given) {
	given = parameters_of[n]
	if (columns_of[n] > COLUMNS)
		fault(place_of[n] " is longer than the " COLUMNS " columns that the firmware reads. " \
		      "Move some parameters to a dtparam= line below it.")
	check_parameters(n)

	if (is_pi5(model) && is_on(value(given, "reads")))
		fault(title(n) " has reads, which the SPI of a Pi 5 cannot do. Leave it out.")
	if (model == known && tree == "unlabelled")
		fault("this kernel's device tree has no label for the GPIOs, so the overlay cannot " \
		      "apply. Use Raspberry Pi's kernel.")
	if (model == known && tree == "mainline" && value(given, "mainline") == "")
		fault("this kernel's device tree does not set up SPI 0 for " title(n) ". Add mainline= " \
		      "with this model, or use Raspberry Pi's kernel.")
}

function check_bus(n, model,    bus, cs, overlay, wanted, off) {
	bus = bus_of(parameters_of[n])
	cs = chip_select_of(parameters_of[n])
	overlay = bus_overlay[bus]
	wanted = "dtoverlay=spi" bus "-" (cs + 1) "cs" (is_pi5(model) && bus > 1 ? "-pi5" : "")
	if (bus > LAST_BUS[model])
		fault(title(n) " is on SPI " bus ", which this model lacks. Choose another bus=.")
	else if (overlay < 0)
		return
	else if (cs >= split(BUS_PINS["spi" bus], unused, " ") - 2 && cs >= chip_selects(overlay))
		fault(title(n) " is on chip select " cs ", which SPI " bus " lacks. Choose a lower cs=.")
	else if (bus && !overlay)
		fault(title(n) " is on SPI " bus ", which no overlay sets up. Add " wanted \
		      " to config.txt, above any line for the panel.")
	else if (!chip_selects(overlay))
		fault(title(overlay) " leaves SPI " bus " with no chip select. Delete that line.")
	else if (cs >= chip_selects(overlay))
		fault(title(n) " is on chip select " cs ", which " title(overlay) " leaves out. " \
		      "Change that line to " wanted ".")
	else if (replaces_selects(n) && overlay > n)
		fault(title(overlay) " undoes the chip selects of " title(n) ". Delete that line.")
	else if (bus && overlay > n)
		fault(title(overlay) " gives the chip select of " title(n) " back to spidev. " \
		      "Move it above the panel's lines.")

	if (fact_of(n, "kind") == "it8951" && is_on(value(parameters_of[overlay], "no_miso")))
		fault(title(n) " answers on MISO. Take no_miso out of " title(overlay) ".")

	off = spi_switch(n + 1)
	if (!bus && off > overlay && !is_on(value(parameters_of[off], "spi")))
		fault("spi=off, at or below " place_of[off] ", switches off the bus of " title(n) \
		      ". Delete it.")
}

function clash(a, b,    remedy) {
	remedy = remedy_of[a]
	if (remedy_of[b] != "" && remedy_of[b] != remedy)
		remedy = remedy (remedy == "" ? "" : ", or ") remedy_of[b]
	if (remedy == "")
		remedy = "use another bus"
	return thing_of[a] " is both " use_of[a] " and " use_of[b] ". " \
		toupper(substr(remedy, 1, 1)) substr(remedy, 2) "."
}

function check_claims(    a, b, ranks) {
	for (a = 1; a <= claims; a++) {
		if (rank_of[a] == "panel" && substr(thing_of[a], 6) + 0 > LAST_GPIO)
			fault("there is no " thing_of[a] " to be " use_of[a] ". Give a GPIO's number.")
		for (b = a + 1; b <= claims; b++) {
			ranks = rank_of[a] " " rank_of[b]
			if (thing_of[a] != thing_of[b])
				continue
			if (ranks ~ /panel/)
				fault(clash(a, b))
			else if (ranks ~ /held/ && ranks ~ /other/)
				doubts[clash(a, b)] = 1
		}
	}
}

# Sets `faults`, one a line. Adds to `doubts` what harms only other devices, and to `is_in_the_way`
# the lines of config.txt that must be commented out. Returns how many panels there are.
function find_faults(model,    n, panels, bus, is_read, own_selects) {
	faults = ""
	claims = 0
	split("", has_panel)
	for (n = 1; n <= entries; n++) {
		if (is_panel(n)) {
			panels++
			has_panel[bus_of(parameters_of[n])] = 1
			is_read[bus_of(parameters_of[n])] += fact_of(n, "kind") == "it8951"
			own_selects += replaces_selects(n)
			claim_for_panel(n)
		} else if (active[n]) {
			claim_for_overlay(n)
		}
	}
	for (bus = 0; ("spi" bus) in BUS_PINS; bus++) {
		bus_overlay[bus] = n = overlay_of_bus(bus)
		if (n > 0 || !n && !bus &&
		    (has_panel[0] || is_on(value(parameters_of[spi_switch(1)], "spi"))))
			claim_for_bus(bus, n, has_panel[bus] ? "panel" : "other", is_read[bus],
				      bus || !own_selects)
	}
	for (n = 1; n <= entries; n++) {
		if (is_panel(n)) {
			check_line(n, model)
			check_bus(n, model)
		}
	}
	check_claims()
	return panels + 0
}
