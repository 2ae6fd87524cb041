# SPDX-License-Identifier: GPL-2.0-only
# Reads config.txt in the folder `boot`, and the files that it includes, as the firmware does.
# The entries 1 to `entries` are its overlays and, with the name "", the dtparam lines that follow
# none. Each has a name, parameters, a file, a line, a place (both in words), the length of its
# longest line, a model filter, other filters, and whether it is in our block.

function add_entry(name, parameters, file, line) {
	entries++
	name_of[entries] = name
	parameters_of[entries] = parameters
	file_of[entries] = file
	line_of[entries] = line
	place_of[entries] = "line " line " of " file
	model_filter_of[entries] = model_filter
	filters_of[entries] = filters
	is_ours[entries] = in_block
}

# Under other filters than its overlay's, a dtparam line is most likely meant for the base tree.
function continues_overlay() {
	return name_of[entries] == "epaper" || name_of[entries] != "" &&
		model_filter_of[entries] filters_of[entries] == model_filter filters
}

# A filter replaces an earlier one of its own kind.
function take_filter(text,    kind) {
	text = tolower(substr(text, 1, index(text "]", "]")))
	if (text == "[all]") {
		model_filter = filters = ""
	} else if (text ~ /^\[(pi|cm)[0-9]/) {
		model_filter = text
	} else {
		kind = text
		sub(/^\[0x.*/, "[0x", kind)
		sub(/[]=:].*/, "", kind)
		gsub(/[^a-z0-9]/, "", kind)
		sub("\\[" kind "[^]]*\\]", "", filters)
		filters = filters text
	}
}

function read_file(file,    text, line, columns, name) {
	if (is_being_read[file])
		return
	is_being_read[file] = 1
	while ((getline text <file) > 0) {
		line++
		sub(/^\357\273\277/, "", text)
		gsub(/^[ \t]+|[ \t\r]+$/, "", text)
		if (text ~ /^# (BEGIN|END) epaper-setup$/)
			in_block = text ~ /BEGIN/ && file == boot "/config.txt"
		else if (text ~ /^\[/)
			take_filter(text)
		if (filters ~ /\[none\]/)
			continue
		if (sub(/^include[ \t]+/, "", text)) {
			read_file(boot "/" text)
			continue
		}
		sub(/[ \t].*/, "", text)
		columns = length(text)
		if (sub(/^(dtparam|device_tree_param)=/, "", text)) {
			if (continues_overlay())
				parameters_of[entries] = parameters_of[entries] \
					(parameters_of[entries] == "" ? "" : ",") text
			else
				add_entry("", text, file, line)
		} else if (sub(/^(dtoverlay|device_tree_overlay)=/, "", text)) {
			name = text
			sub(/[,:].*/, "", name)
			add_entry(name, substr(text, length(name) + 2), file, line)
		} else {
			continue
		}
		if (columns > columns_of[entries])
			columns_of[entries] = columns
	}
	close(file)
	is_being_read[file] = 0
}

function read_config() {
	read_file(boot "/config.txt")
}

# The last value that a list of parameters gives this one, or else `otherwise`.
function value(parameters, name, otherwise,    count, items, n) {
	count = split(parameters, items, ",")
	for (n = 1; n <= count; n++) {
		if (items[n] == name || items[n] == name "=")
			otherwise = "on"
		else if (index(items[n], name "=") == 1)
			otherwise = substr(items[n], length(name) + 2)
	}
	return otherwise
}

function is_on(text) {
	return text ~ /^(on|y|yes|true|okay|[1-9][0-9]*)$/
}

function number(text,    result, n) {
	if (text !~ /^0[xX]/)
		return text + 0
	for (n = 3; n <= length(text); n++)
		result = 16 * result + index("123456789abcdef", tolower(substr(text, n, 1)))
	return result + 0
}

function bus_of(parameters) {
	return number(value(parameters, "bus", 0))
}

function chip_select_of(parameters) {
	return number(value(parameters, "cs", 0))
}

# As in spi0.0.
function address(parameters) {
	return "spi" bus_of(parameters) "." chip_select_of(parameters)
}
