# SPDX-License-Identifier: GPL-2.0-only
# Prints `typed`, PANEL[,PARAMETER[=VALUE]...], in the overlay's own spelling. What it does not know
# stays as typed. Reads the lines of parameters.awk. Needs panels.awk.

# Waveshare's epd2in13_V4.py drives our waveshare-2in13-v4.
function our_name(name) {
	name = plain(name)
	sub(/\.py$/, "", name)
	sub(/^epd/, "waveshare-", name)
	return name
}

function number(value,    unit) {
	value = tolower(value)
	if (!match(value, /^[0-9]+(\.[0-9]+)?[km]?hz$/))
		return value
	unit = value ~ /mhz/ ? 1000000 : value ~ /khz/ ? 1000 : 1
	return sprintf("%.0f", value * unit)
}

# The cable says -1.53V, and the overlay takes 1530. No VCOM has as few as ten millivolts.
function millivolts(value,    size) {
	size = tolower(value)
	sub(/^-/, "", size)
	if (size ~ /^[0-9](\.[0-9]+)?v?$/)
		return sprintf("%.0f", 1000 * size)
	return size ~ /^[0-9]+(mv)?$/ ? sprintf("%.0f", size + 0) : tolower(value)
}

function spelled_value(name, value,    key) {
	key = name "=" (name == "panel" ? our_name(value) : plain(value))
	if (key in choice)
		return choice[key]
	if (name == "speed")
		return number(value)
	if (name == "vcom" && FACT[panel, "kind"] == "it8951")
		return millivolts(value)
	return kind[name] == "switch" || kind[name] == "number" ? tolower(value) : value
}

function spelled(item,    equals, name) {
	equals = index(item, "=")
	name = plain(equals ? substr(item, 1, equals - 1) : item)
	if (!(name in parameter))
		return item
	name = parameter[name]
	return name (equals ? "=" spelled_value(name, substr(item, equals + 1)) : "")
}

{
	parameter[plain($1)] = $1
	kind[$1] = $2
	for (n = 3; n <= NF; n++)
		choice[$1 "=" plain($n)] = $n
}

END {
	# No parameter's name starts with a digit, so this is a decimal comma.
	while (match(typed, /=-?[0-9],[0-9]/))
		typed = substr(typed, 1, RSTART + RLENGTH - 3) "." substr(typed, RSTART + RLENGTH - 1)
	count = split(typed, items, ",")
	line = panel = spelled_value("panel", items[1])
	for (n = 2; n <= count; n++)
		line = line "," spelled(items[n])
	print line
}
