# SPDX-License-Identifier: GPL-2.0-only
# Describes the panels that fit every word in $QUERY. Fails if there is none. Needs panels.awk.

# A size may have a decimal comma, a unit, or Waveshare's "in" for its point.
function with_plain_sizes(text) {
	while (match(text, /[0-9],[0-9]/))
		text = substr(text, 1, RSTART) "." substr(text, RSTART + 2)
	gsub(/ *× *| +x +| *\* */, "x", text)
	gsub(/"|″|”|''|-?inch(es)?/, " ", text)
	return text
}

function with_plain_colours(text) {
	gsub(/b\/w\/r\/y/, "bwry", text)
	gsub(/b\/w\/r/, "bwr", text)
	gsub(/b\/w\/y/, "bwy", text)
	gsub(/b[\/&]w|monochrome/, "mono", text)
	if (text !~ /red|yellow|colour|green|blue|orange/)
		gsub(/black[ ,-]*(and|&|\/)?[ -]*white/, "mono", text)
	gsub(/grey(s|-?scales?| scales?| levels?)/, "grey", text)
	gsub(/ (4|four)[ -]?grey/, " grey", text)
	gsub(/ 16[ -]?grey/, " sixteen", text)
	gsub(/spectra[ -]?6 /, "spectra ", text)
	gsub(/colours/, "colour", text)
	while (match(text, / [2-7][ -]?colour/))
		text = substr(text, 1, RSTART + 1) "ink " substr(text, RSTART + RLENGTH)
	return text
}

# Leaves one word for each thing that is asked.
function query(text) {
	text = " " plain(text) " "
	gsub(/[\t\r\n]|\302\240/, " ", text)
	gsub(/\.(py|c|h) /, " ", text)
	text = with_plain_colours(with_plain_sizes(text))
	gsub(/[(),\/+&]|e[ -]?paper|e[ -]?ink /, " ", text)
	return text
}

function is_size(word, inches) {
	sub(/in$/, "", word)
	sub(/in/, ".", word)
	if (word !~ /\./)
		return word + 0 == int(inches)
	if (word ~ /\.../ && inches ~ /\.../)
		return word + 0 == inches + 0
	# Makers round differently: 1.5 and 1.54 inches are one size.
	return (word - inches) ^ 2 < 0.045 ^ 2
}

function fits(word, name, words,    count, parts, n) {
	if (word ~ /^(in|and|hat|module|display|bonnet|breakout|for|raspberry|pi|-+)$/)
		return 1
	if (word ~ /^[0-9]+x[0-9]+$/) {
		split(word, parts, "x")
		return FACT[name, "pixels"] == word || FACT[name, "pixels"] == parts[2] "x" parts[1]
	}
	if (word ~ /^[0-9]+(in[0-9]+|(\.[0-9]+)?(in)?)$/)
		return is_size(word, FACT[name, "inches"])
	sub(/^epd-/, "epd", word)
	if (index(words, " " word " "))
		return 1
	if (word ~ /^epd/)
		return name == "waveshare-" substr(word, 4)
	# The start of a name or of a part of it; shorter words are letters such as the B of (B).
	if (length(word) > 2 && index("-" name, "-" word))
		return 1
	count = split(word, parts, "-")
	for (n = 1; n <= count && count > 1; n++)
		if (parts[n] != "" && !fits(parts[n], name, words))
			return 0
	return count > 1
}

function fits_all(name,    words, n) {
	words = plain(" " FACT[name, "maker"] " " FACT[name, "inks"] " " FACT[name, "product"] " " \
		      FACT[name, "keywords"] " ")
	gsub(/[(),"]/, "", words)
	for (n = 1; n <= asked; n++)
		if (!fits(wanted[n], name, words))
			return 0
	return 1
}

function describe(name,    inks, count) {
	count = split(FACT[name, "inks"], inks, ",")
	printf "%-29s %5s\" %9s  %-25s  %s %s\n", name, FACT[name, "inches"], FACT[name, "pixels"],
	       (count > 4 ? count " colours" : FACT[name, "inks"]), FACT[name, "maker"],
	       FACT[name, "product"]
}

BEGIN {
	asked = split(query(ENVIRON["QUERY"]), wanted, " ")
	for (panel = 1; panel <= PANELS; panel++) {
		if (fits_all(PANEL[panel])) {
			describe(PANEL[panel])
			found = 1
		}
	}
	exit !found
}
