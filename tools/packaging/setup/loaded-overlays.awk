# SPDX-License-Identifier: GPL-2.0-only
# Prints "OWNER ADDRESS PARAMETERS PLACE" for each line of config.txt, or of a file that it
# includes, that loads the overlay. OWNER is setup, user, or user-conditional.

function flush() {
	if (place != "")
		print owner, address(parameters), parameters, place
	place = ""
}

# The bus and chip select, as in spi0.0.
function address(text,    count, items, n, bus, cs) {
	bus = cs = 0
	count = split(text, items, ",")
	for (n = 1; n <= count; n++) {
		if (sub(/^cs=/, "", items[n]))
			cs = items[n]
		else if (sub(/^bus=/, "", items[n]))
			bus = items[n]
	}
	return "spi" bus "." cs
}

function scan(file,    line, number) {
	if (seen[file]++)
		return
	while ((getline line <file) > 0) {
		number++
		sub(/^\357\273\277/, "", line)
		gsub(/^[ \t]+|[ \t\r]+$/, "", line)
		if (line ~ /^# (BEGIN|END) epaper-setup$/) {
			ours = line ~ /BEGIN/
		} else if (line ~ /^\[/) {
			filters = line ~ /^\[all\]/ ? "" : filters line
		} else if (filters ~ /\[none\]/) {
			continue
		} else if (sub(/^include[ \t]+/, "", line)) {
			scan(boot "/" line)
		} else if (sub(/^dtparam=/, "", line)) {
			parameters = parameters "," line
		} else if (sub(/^dtoverlay=/, "", line)) {
			flush()
			sub(/[ \t].*/, "", line)
			if (sub(/^epaper([,:]|$)/, "", line)) {
				parameters = line == "" ? "panel=" : line
				owner = ours ? "setup" : filters == "" ? "user" : "user-conditional"
				place = "line " number " of " file
			}
		}
	}
}

BEGIN {
	if (address_of != "") {
		print address(address_of)
		exit
	}
	scan(boot "/config.txt")
	flush()
}
