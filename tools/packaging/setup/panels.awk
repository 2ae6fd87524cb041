# SPDX-License-Identifier: GPL-2.0-only
# Reads panels.tsv in the folder `library`. PANEL[1] to PANEL[PANELS] are the names, and
# FACT[NAME, COLUMN] is the rest.

function read_panels(file,    text, columns, heading, cells, n) {
	while ((getline text <file) > 0) {
		if (text ~ /^#/)
			continue
		if (!columns) {
			columns = split(text, heading, "\t")
			continue
		}
		split(text, cells, "\t")
		PANEL[++PANELS] = cells[1]
		for (n = 2; n <= columns; n++)
			FACT[cells[1], heading[n]] = cells[n]
	}
}

# So that no spelling of a word is preferred.
function plain(text) {
	text = tolower(text)
	gsub(/_/, "-", text)
	gsub(/gray/, "grey", text)
	gsub(/color/, "colour", text)
	return text
}

BEGIN { read_panels(library "/panels.tsv") }
