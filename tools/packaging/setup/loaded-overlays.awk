# SPDX-License-Identifier: GPL-2.0-only
# Prints "OWNER ADDRESS PARAMETERS PLACE" for each line that loads the overlay. OWNER is setup,
# user, or user-conditional. Needs read-config.awk.

function owner(n) {
	if (is_ours[n])
		return "setup"
	return model_filter_of[n] filters_of[n] == "" ? "user" : "user-conditional"
}

BEGIN {
	if (address_of != "") {
		print address(address_of)
		exit
	}
	read_config()
	for (n = 1; n <= entries; n++)
		if (name_of[n] == "epaper")
			print owner(n), address(parameters_of[n]),
				(parameters_of[n] == "" ? "panel=" : parameters_of[n]), place_of[n]
}
