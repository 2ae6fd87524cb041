# SPDX-License-Identifier: GPL-2.0-only
# Prints `typed`, PANEL[,PARAMETER[=VALUE]...], in the overlay's own spelling. What it does not know
# stays as typed. Reads the lines of parameters.awk.

function plain(word) {
	word = tolower(word)
	gsub(/_/, "-", word)
	gsub(/gray/, "grey", word)
	gsub(/color/, "colour", word)
	return word
}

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

function spelled_value(name, value,    key) {
	key = name "=" (name == "panel" ? our_name(value) : plain(value))
	if (key in choice)
		return choice[key]
	if (name == "speed")
		return number(value)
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
	count = split(typed, items, ",")
	line = spelled_value("panel", items[1])
	for (n = 2; n <= count; n++)
		line = line "," spelled(items[n])
	print line
}
