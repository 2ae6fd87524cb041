# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # The caller sets $library and $boot, and $only_boot for another Pi's.
# Decides, before anything changes, what config.txt is to hold and whether that can work.

device_tree=/proc/device-tree

this_model() {
	[ -n "$only_boot" ] || [ ! -r "$device_tree/model" ] || tr -d '\0' <"$device_tree/model"
}

# A tree such as Debian's has neither Raspberry Pi's parameters nor its label for the bus. Some also
# lack the label by which the overlay finds the GPIOs.
kind_of_tree() {
	if [ -e "$device_tree/__overrides__" ] || [ -e "$device_tree/__symbols__/spi0" ]; then
		echo raspberrypi
	elif [ -e "$device_tree/__symbols__/gpio" ]; then
		echo mainline
	else
		echo unlabelled
	fi
}

# Sets $parameters to what our block should hold: nothing if the user's own line says the same.
plan_block() {
	parameters=panel=$1
	address=$(read_config -f "$library/loaded-overlays.awk" -v address_of="$parameters")
	theirs=$(loaded_overlays | awk -v address="$address" '$1 != "setup" && $2 == address')
	case $(echo "$theirs" | cut -d ' ' -f 1,3) in
	"") ;;
	"user $parameters") parameters= ;;
	*)
		die "$(echo "$theirs" | head -n 1 | cut -d ' ' -f 4-) already puts a panel on $address." \
			"Remove that line, or keep it and name no panel here."
		;;
	esac
	rewritten "$boot/config.txt" -v wanted="$parameters" >/dev/null || exit
}

check_panel_file() {
	[ -z "$only_boot" ] || return 0
	for name in $(echo "$1" | values_of firmware | tail -n 1); do
		for folder in "" updates/ "$(uname -r)/" "updates/$(uname -r)/"; do
			for suffix in "" .xz .zst; do
				[ ! -f "/lib/firmware/$folder$name$suffix" ] || return 0
			done
		done
		die "firmware=$name needs the file /lib/firmware/$name. Make it with" \
			"'epaper-panel compile', or leave firmware= out until you have."
	done
}

# check_lines SKIPPED-OWNER. Later dtparam lines may be meant for the base tree, and the firmware
# takes more spellings than we write, so only what surely stops the panel is refused.
check_lines() {
	loaded_overlays | while read -r owner _ given place; do
		[ "$owner" != "$1" ] || continue
		# shellcheck disable=SC2034 # say() prints it.
		context="$place: "
		check_parameter "panel=$(echo "$given" | values_of panel | tail -n 1)"
		for key in board bus mainline rotate; do
			for choice in $(echo "$given" | values_of $key | tail -n 1); do
				check_parameter "$key=$choice"
			done
		done
		[ "$owner" = user-conditional ] || check_panel_file "$given"
	done || exit
}

# plan_config PANEL, which may be empty. Sets $parameters, $lines_to_mend and $warnings.
plan_config() {
	parameters=
	if [ -n "$1" ]; then
		check_config_is_text
		plan_block "$1"
		check_panel_file "$parameters"
	fi
	check_lines "${1:+setup}"
	verdict=$(read_config -v library="$library" -f "$library/panels.awk" \
		-f "$library/hardware.awk" -f "$library/claims.awk" -f "$library/panel-faults.awk" \
		-f "$library/faults.awk" -f "$library/judge-config.awk" \
		-v this_model="$(this_model)" -v tree="$(kind_of_tree)" \
		-v rewrite="${1:+1}" -v wanted="$parameters") || exit
	faults=$(echo "$verdict" | sed -n 's/^fail /  /p')
	[ -z "$faults" ] || die "this cannot work, so nothing was changed:
$faults"
	lines_to_mend=$(echo "$verdict" | sed -n 's/^mend //p' | paste -sd ' ')
	[ -z "$lines_to_mend" ] || check_config_is_text
	warnings=$(echo "$verdict" | sed -n 's/^warn /epaper: warning: /p')
}

# apply_plan PANEL, as for plan_config.
apply_plan() {
	write_config "$lines_to_mend" ${1:+"$parameters"}
	[ -z "$warnings" ] || echo "$warnings" >&2
}
