# SPDX-License-Identifier: GPL-2.0-only
# Judges config.txt for the Raspberry Pi that the device tree calls `this_model`, or else for all;
# `tree` says whether its device tree is raspberrypi, mainline or unlabelled.
# With `rewrite`, our block is taken to hold the parameters in `wanted`, or to go if that is empty.
# Prints "fail TEXT" if the panels work on none, "warn TEXT", and "mend LINE" for each line that
# must be commented out. Needs faults.awk, and what that needs.

function imagine_block(    n, block) {
	for (n = entries; n >= 1; n--) {
		if (is_ours[n] && name_of[n] == "epaper") {
			name_of[n] = parameters_of[n] = ""
			block = n
		}
	}
	if (wanted == "")
		return
	if (!block)
		block = ++entries
	name_of[block] = "epaper"
	parameters_of[block] = wanted
	model_filter_of[block] = filters_of[block] = columns_of[block] = ""
	is_ours[block] = 1
}

# Whether there are panels, and they work, on this model when these other filters hold.
function works(model, filters,    n, count, lines) {
	for (n = 1; n <= entries; n++)
		active[n] = (filters_of[n] == "" || filters_of[n] == filters) &&
			(model_filter_of[n] == "" || index(MODEL_FILTERS[model], model_filter_of[n]))
	panels = find_faults(model)
	count = split(faults, lines, "\n")
	for (n = 1; n < count; n++) {
		if (!(lines[n] in where)) {
			found[++total] = lines[n]
			where[lines[n]] = filters != "" ? "under " filters : "on some models"
		}
	}
	return panels && faults == ""
}

function judge(model,    result, is_decided, n) {
	result = works(model, "")
	is_decided = panels
	for (n = 1; n <= entries; n++)
		if (filters_of[n] != "" && works(model, filters_of[n]) && !is_decided)
			result = 1
	return result
}

BEGIN {
	read_config()
	if (rewrite)
		imagine_block()
	for (n = 1; n <= MODELS; n++)
		if (index(this_model " ", "Raspberry Pi " MODEL[n] " ") == 1)
			known = MODEL[n]

	# A Pi 4 has every bus, so its faults are not those of a model that was never meant.
	can_work = judge(known != "" ? known : "4")
	has_first = total
	for (n = 1; n <= MODELS && known == ""; n++)
		can_work += judge(MODEL[n])

	if (!can_work && !total)
		print "fail no line that loads the overlay applies to this model. Put one under [all]."
	for (n = 1; n <= total; n++) {
		if (can_work)
			print "warn " where[found[n]] ", " found[n]
		else if (n <= has_first || !has_first)
			print "fail " found[n]
	}
	for (text in doubts)
		print "warn " text
	for (line in is_in_the_way)
		print "mend " line
}
