# SPDX-License-Identifier: GPL-2.0-only
# Reads the overlay's source, and prints "NAME KIND [CHOICE...]" for each of its parameters.
# KIND is choice, number, switch or text.

{
	sub(/(^|[ \t])\/\/.*/, "")
	source = source " " $0
}

function without_comments(text,    start) {
	while ((start = index(text, "/*")))
		text = substr(text, 1, start - 1) substr(text, start + index(substr(text, start), "*/") + 1)
	return text
}

# The keys of the first lookup that has no default, and so refuses other values.
function choices(targets,    table) {
	while (match(targets, /[{][^}]*[}]/)) {
		table = "," substr(targets, RSTART + 1, RLENGTH - 2)
		targets = substr(targets, RSTART + RLENGTH)
		gsub(/'[^']*'|"[^"]*"/, "", table)
		if (table ~ /,=|,$/)
			continue
		gsub(/=[^,]*/, "", table)
		gsub(/,+/, " ", table)
		return table
	}
	return ""
}

function kind(targets) {
	if (choices(targets) != "")
		return "choice" choices(targets)
	if (targets ~ /:[0-9]+"/)
		return "number"
	return targets ~ /[?]"|"[-+=!0-9]+"/ ? "switch" : "text"
}

END {
	source = without_comments(source)
	gsub(/[ \t\r\\]/, "", source)
	sub(/.*__overrides__[{]/, "", source)
	count = split(source, statements, ";")
	for (n = 1; n <= count && (equals = index(statements[n], "=")); n++)
		print substr(statements[n], 1, equals - 1), kind(substr(statements[n], equals + 1))
}
