# SPDX-License-Identifier: GPL-2.0-only
# Finds the parameters that do not suit a line's panel. Part of faults.awk.

function check_board(n,    given, after_board) {
	after_board = given = parameters_of[n]
	sub(/.*board=/, "", after_board)
	if (value(given, "panel") ~ /^inky-/ && value(given, "board") ~ /^waveshare/ &&
	    (value(after_board, "reset_pin") == "" || value(after_board, "dc_pin") == "" ||
	     value(after_board, "busy_pin") == ""))
		fault(title(n) " is an Inky, and board=" value(given, "board") " would drive its BUSY " \
		      "output as the reset pin. Leave board= out.")
	if (fact_of(n, "busy") ~ / / && value(given, "board") != "")
		fault(title(n) " has more pins than any other board. Leave board= out.")
}

function is_within(text, least, most) {
	return text ~ /^(0|[1-9][0-9]*|0[xX][0-9a-fA-F]+)$/ &&
		number(text) >= least && number(text) <= most
}

function check_vcom(n,    given, size, range) {
	size = given = value(parameters_of[n], "vcom")
	split(fact_of(n, "vcom"), range, " ")
	if (fact_of(n, "kind") == "it8951") {
		sub(/^-/, "", size)
		if (given == "")
			doubts[title(n) " has no VCOM, so the board keeps its own, which is for no glass " \
			       "in particular. Add the value on the panel's cable: vcom=1530 for -1.53 V."] = 1
		else if (!is_within(size, range[1], range[2]))
			fault(title(n) " cannot take vcom=" given ". Give the value on the panel's cable, " \
			      "from " range[1] " to " range[2] " millivolts: vcom=1530 for -1.53 V.")
	} else if (given != "" && fact_of(n, "vcom") == "") {
		fault(title(n) " has no VCOM that the driver can set. Leave vcom= out.")
	} else if (given != "" && !is_within(given, range[1], range[2])) {
		fault(title(n) " cannot take vcom=" given ". Give the value of its register, not volts: " \
		      sprintf("from %d to %#x.", range[1], range[2]))
	}
}

function check_parameters(n,    given) {
	given = parameters_of[n]
	check_board(n)
	check_vcom(n)
	if (fact_of(n, "kind") != "one" && value(given, "firmware") != "")
		fault("a panel file cannot describe " title(n) ". Leave firmware= out.")
	if (fact_of(n, "select") != "" && is_on(value(given, "no_dc")))
		fault(title(n) " needs its D/C line. Leave no_dc out.")
	if (fact_of(n, "kind") == "it8951" && is_on(value(given, "no_busy")))
		fault(title(n) " needs its HRDY line. Leave no_busy out.")
	if (fact_of(n, "kind") == "it8951" && is_on(value(given, "reads")))
		fault(title(n) " answers on MISO, and not on its data pin. Leave reads out.")
}
