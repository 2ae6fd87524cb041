# SPDX-License-Identifier: GPL-2.0-only
# Prints config.txt with our block loading the overlay with the parameters in `wanted`, or
# without the block if that is empty, unless `keep_block` is set. The lines whose numbers are in
# `mend` are commented out, and `restore` undoes that. Every other line keeps its bytes.

BEGIN {
	FIRST = "# BEGIN epaper-setup"
	LAST = "# END epaper-setup"
	OFF = "# off for epaper-setup: "
	# The firmware ignores what follows column 98; a carriage return may count.
	WIDTH = 97
}

function put(text) {
	printf "%s%s\n", text, carriage_return
}

function put_block(    count, parameters, n, text) {
	put(FIRST)
	put("[all]")
	text = "dtoverlay=epaper"
	count = split(wanted, parameters, ",")
	for (n = 1; n <= count; n++) {
		if (length(text "," parameters[n]) <= WIDTH) {
			text = text "," parameters[n]
		} else {
			put(text)
			text = "dtparam=" parameters[n]
		}
	}
	put(text)
	# Ends the overlay's scope, so that later dtparam lines reach the base tree.
	put("dtoverlay=")
	put(LAST)
	wanted = ""
	conditional = 0
}

NR == 1 {
	carriage_return = /\r$/ ? "\r" : ""
	if (sub(/^\357\273\277/, ""))
		printf "\357\273\277"
}

index(" " mend " ", " " NR " ") { $0 = OFF $0 }

restore && index($0, OFF) == 1 { $0 = substr($0, length(OFF) + 1) }

{
	line = $0
	gsub(/^[ \t]+|[ \t\r]+$/, "", line)
}

line == FIRST && !keep_block {
	if (inside)
		exit
	inside = NR
	if (wanted != "")
		put_block()
	next
}

inside && line == LAST {
	inside = in_overlay = 0
	next
}

inside && line == "[all]" {
	# The lines that follow rely on this one.
	needs_all = conditional
	next
}

inside && line ~ /^dtoverlay=/ {
	in_overlay = line ~ /^dtoverlay=epaper([,:]|$)/
	if (in_overlay || line == "dtoverlay=")
		next
}

in_overlay && line ~ /^dtparam=/ { next }

line ~ /^[^#]/ {
	if (needs_all && line != "[all]")
		put("[all]")
	conditional = line ~ /^\[/ ? line != "[all]" : conditional && !needs_all
	needs_all = 0
}

{ print $0 (/\r$/ || NR <= complete_lines ? "" : carriage_return) }

END {
	if (inside) {
		printf "epaper: line %d of %s begins a block that lacks its '%s'. Add that line.\n", \
			inside, FILENAME, LAST >"/dev/stderr"
		exit 1
	}
	if (wanted != "")
		put_block()
}
