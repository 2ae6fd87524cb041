# SPDX-License-Identifier: GPL-2.0-only
# Which GPIOs and chip selects the entries of config.txt take. Each of the claims 1 to `claims` has
# a thing, a use, a remedy and a rank: "panel" if a panel needs it, "held" for the pin that our
# driver holds high, or "other". Needs read-config.awk, panels.awk and hardware.awk.

function claim(thing, rank, use, remedy) {
	claims++
	thing_of[claims] = thing
	rank_of[claims] = rank
	use_of[claims] = use
	remedy_of[claims] = remedy
}

function title(n) {
	if (name_of[n] != "epaper")
		return name_of[n] " (" place_of[n] ")"
	return value(parameters_of[n], "panel") (is_ours[n] ? "" : " (" place_of[n] ")")
}

function fact_of(n, column) {
	return FACT[value(parameters_of[n], "panel"), column]
}

# Elsewhere, the first chip's select is the one that bus= and cs= name.
function has_boards_selects(n) {
	return fact_of(n, "select") != "" && address(parameters_of[n]) == "spi0.0"
}

# The overlay takes GPIO 7 from the bus, and leaves it GPIO 8 alone.
function replaces_selects(n) {
	return has_boards_selects(n) && fact_of(n, "select") ~ /^8 /
}

# NAME_pin moves the first of `pins`. board= replaces a lone pin, and any NAME_pin before it.
function claim_panel_pins(n, name, use, pins, boards_pin,    given, count, pin, i) {
	given = "," parameters_of[n]
	if (is_on(value(given, "no_" name)))
		return
	count = split(pins, pin, " ")
	if (count == 1 && boards_pin != "") {
		pin[1] = boards_pin
		sub(/.*,board=/, "", given)
	}
	for (i = 1; i <= count; i++)
		claim("GPIO " number(i > 1 ? pin[i] : value(given, name "_pin", pin[1])), "panel",
		      (count > 1 ? "a " : "the ") use " pin of " title(n),
		      i > 1 ? "" : "wire " use " to a free GPIO and name it with " name "_pin=N")
}

function claim_selects(n,    first, others) {
	first = others = fact_of(n, "select")
	sub(/ .*/, "", first)
	sub(/^[0-9]+ /, "", others)
	claim_panel_pins(n, "select", "chip select", others)
	if (has_boards_selects(n))
		claim("GPIO " first, "panel", "the first chip select of " title(n), "")
	if (replaces_selects(n))
		claim("spi0.1", "panel", "switched off by " title(n), "put one of them on another bus")
}

function claim_for_panel(n,    given, board, pins, enable) {
	given = parameters_of[n]
	board = value(given, "board")
	claim(address(given), "panel", "the chip select of " title(n), "choose another with cs=N")
	if (board in BOARD_PINS)
		split(BOARD_PINS[board], pins, " ")
	claim_panel_pins(n, "reset", "reset", fact_of(n, "reset"), pins[1])
	claim_panel_pins(n, "dc", "D/C", fact_of(n, "dc"), pins[2])
	claim_panel_pins(n, "busy", "BUSY", fact_of(n, "busy"), pins[3])
	claim_panel_pins(n, "power", "power", value(given, "power_pin"))
	claim_selects(n)
	enable = board == "" ? fact_of(n, "enable") : BOARD_ENABLE[board]
	if (enable ~ /^[0-9]/ && value(given, "power_pin") == "" &&
	    !is_on(value(given, "no_power_pin")))
		claim("GPIO " enable, "held", "held high for the HAT of " title(n),
		      "add no_power_pin to " value(given, "panel") " if its board does without")
}

function claim_for_overlay(n,    pin, count, items, i, taken) {
	if (name_of[n] in OVERLAY_PIN) {
		split(OVERLAY_PIN[name_of[n]], pin, " ")
		claim("GPIO " number(value(parameters_of[n], pin[1], pin[2])), "other",
		      "the pin of " title(n), "move " name_of[n] " with " pin[1] "=N")
	}
	if (name_of[n] in OVERLAY_ADDRESS)
		taken = OVERLAY_ADDRESS[name_of[n]]
	# Overlays for any SPI device take a parameter such as spi0-1.
	count = split(parameters_of[n], items, ",")
	for (i = 1; i <= count; i++)
		if (items[i] ~ /^spi[0-6]-[0-9](-present)?$/)
			taken = substr(items[i], 1, 4) "." substr(items[i], 6, 1)
	if (taken != "")
		claim(taken, "other", "the chip select of " title(n), "remove " name_of[n])
}

# The number in the name of an overlay such as spi1-2cs. With no overlay, bus 0 has two.
function chip_selects(overlay) {
	return overlay ? substr(name_of[overlay], 6) + 0 : 2
}

# `overlay` is the entry that sets the bus up, or 0. Only a bus that `is_read` needs MISO.
function claim_for_bus(bus, overlay, rank, is_read, has_selects,    pins, name, cs, pin) {
	name = "spi" bus (name_of[overlay] ~ /-pi5$/ ? "-pi5" : "")
	if (name in BUS_PINS)
		split(BUS_PINS[name], pins, " ")
	name = "SPI " bus (overlay ? " (" place_of[overlay] ")" : "")
	claim("GPIO " pins[1], rank, "the data pin of " name, "")
	claim("GPIO " pins[2], rank, "the clock of " name, "")
	if (is_read)
		claim("GPIO " (pins[1] - 1), rank, "the MISO pin of " name, "")
	for (cs = 0; has_selects && cs < chip_selects(overlay); cs++) {
		pin = value(parameters_of[overlay], "cs" cs "_pin", pins[cs + 3])
		if (pin != "")
			claim("GPIO " number(pin), rank, "chip select " cs " of " name,
			      "move the chip select with dtoverlay=" \
			      (overlay ? name_of[overlay] : "spi0-2cs") ",cs" cs "_pin=N")
	}
}
