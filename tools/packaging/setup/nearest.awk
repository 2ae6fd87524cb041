# SPDX-License-Identifier: GPL-2.0-only
# Prints the lines that are fewest edits away from `word`, if that is at most half of each.

function least(a, b) {
	return a < b ? a : b
}

function edits(a, b,    row, diagonal, changed, i, j) {
	for (j = 0; j <= length(b); j++)
		row[j] = j
	for (i = 1; i <= length(a); i++) {
		diagonal = row[0]++
		for (j = 1; j <= length(b); j++) {
			changed = diagonal + (substr(a, i, 1) != substr(b, j, 1))
			diagonal = row[j]
			row[j] = least(changed, least(row[j], row[j - 1]) + 1)
		}
	}
	return row[length(b)]
}

BEGIN {
	word = tolower(word)
	sub(/^epd/, "waveshare-", word)
}

2 * (distance = edits(word, $0)) <= length($0) && (nearest == "" || distance <= fewest) {
	nearest = (nearest != "" && distance == fewest ? nearest " or " : "") $0
	fewest = distance
}

END {
	print nearest
}
