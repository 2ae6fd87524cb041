# SPDX-License-Identifier: GPL-2.0-only
# Prints the lines of panels.tsv that fit every word in $QUERY. Fails if there is none.

function plain(text) {
	text = tolower(text)
	gsub(/_/, "-", text)
	gsub(/gray/, "grey", text)
	gsub(/color/, "colour", text)
	return text
}

# Turns each way of writing a size, or a number of colours, into one word.
function query(text) {
	text = " " plain(text) " "
	while (match(text, /[0-9],[0-9]/))
		text = substr(text, 1, RSTART) "." substr(text, RSTART + 2)
	gsub(/×/, "x", text)
	gsub(/ x /, "x", text)
	gsub(/"|″|''|\.py|\.c |[(),]/, " ", text)
	gsub(/black[ -]*(and|&|\/)?[ -]*white *$|b\/w|monochrome/, "mono", text)
	gsub(/ /, "  ", text)
	gsub(/-?inch(es)? | in | e-?paper | e-?ink | hat | module | and /, " ", text)
	gsub(/ +/, " ", text)
	gsub(/greys(cale)?/, "grey", text)
	gsub(/(4|four)[ -]?grey/, "grey", text)
	gsub(/16[ -]?grey/, "sixteen", text)
	while (match(text, /[0-9][ -]?colours?/))
		text = substr(text, 1, RSTART) "ink " substr(text, RSTART + RLENGTH)
	gsub(/-colours?|colours/, " colour", text)
	return text
}

function fits(word,    sides, size) {
	if (word ~ /^[0-9]+x[0-9]+$/) {
		split(word, sides, "x")
		return $4 == word || $4 == sides[2] "x" sides[1]
	}
	size = word
	if (word ~ /^[0-9]+in[0-9]+$/)
		sub(/in/, ".", size)
	# Makers round differently: 1.5 and 1.54 inches are one size.
	if (size ~ /^[0-9]+(\.[0-9]+)?(in)?$/)
		return (size - $3) ^ 2 < 0.045 ^ 2
	sub(/^epd-/, "epd", word)
	if (word ~ /^epd/)
		return index(" " $7 " ", " " word " ") || $1 == "waveshare-" substr(word, 4)
	return index(words, " " word " ") || (word ~ /[0-9].|.[0-9]/ && index($1, word))
}

BEGIN {
	FS = "\t"
	count = split(query(ENVIRON["QUERY"]), wanted, " ")
}

!/^#/ {
	words = plain(" " $2 " " $5 " " $6 " " $7 " ")
	gsub(/[(),]/, "", words)
	for (n = 1; n <= count; n++)
		if (!fits(wanted[n]))
			next
	printf "%-30s %-13s %5s\" %9s  %-38s  %s\n", $1, $2, $3, $4, $6, $5
	found = 1
}

END { exit !found }
