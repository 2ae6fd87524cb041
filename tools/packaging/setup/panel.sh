# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # The caller sets $library and $overlay_source.
# Checks PANEL[,PARAMETER...] against the overlay's source. The firmware would skip a bad
# parameter in silence.

overlay_parameters() {
	awk -f "$library/parameters.awk" "$overlay_source"
}

with_panels() {
	awk -v library="$library" -f "$library/panels.awk" "$@"
}

search_panels() {
	QUERY=$1 with_panels -f "$library/search.awk"
}

choices_of() {
	overlay_parameters | sed -n "s/^$1 choice //p" | tr ' ' '\n'
}

as_paragraph() {
	paste -sd ' ' | fold -sw 76 | sed 's/^/  /; s/ $//'
}

check_parameter() {
	name=${1%%=*} value=
	[ "$name" = "$1" ] || value=${1#*=}
	case $name:$(overlay_parameters | awk -v name="$name" '$1 == name { print $2 }') in
	rotate:*) pattern='0|90|180|270' wanted="0, 90, 180 or 270" ;;
	vcom:*) return 0 ;; # Its range is the panel's, which faults.awk checks.
	*:number) pattern='0|[1-9][0-9]*|0x[0-9a-fA-F]+' wanted="a number" ;;
	*:switch) pattern='(on|off|yes|no|true|false|1|0)?' wanted="on or off" ;;
	*:text) return 0 ;;
	*:choice)
		choices_of "$name" | grep -qxF -- "$value" && return 0
		nearest=$(choices_of "$name" | awk -v word="$value" -f "$library/nearest.awk")
		[ "$name" != panel ] || [ -z "$nearest" ] ||
			die "unknown panel '$value'. The nearest name is $nearest, but a wrong one can harm" \
				"the glass: '${search_command:-epaper-setup --list WORD...}' finds yours by size," \
				"maker or colours."
		die "unknown $name '$value'. The choices are:
$(choices_of "$name" | as_paragraph)"
		;;
	*)
		die "the overlay has no parameter '$name'. It has:
$(overlay_parameters | cut -d ' ' -f 1 | as_paragraph)"
		;;
	esac
	echo "$value" | grep -qxE -- "$pattern" || die "$name takes $wanted, not '$value'"
}

# One of Waveshare's files may drive several kinds of glass.
refuse_if_several_glasses() {
	case $1 in [Ee][Pp][Dd]*) ;; *) return 0 ;; esac
	kinds=$(search_panels "${1%%,*}") || return 0
	[ "$(echo "$kinds" | wc -l)" -eq 1 ] || die "${1%%,*} drives several kinds of glass; name one:
$kinds"
}

# Sets $panel to the argument as the overlay spells it.
check_panel() {
	# Pasted text brings a web page's minus sign or dash, and blanks at its ends.
	set -- "$(printf '%s\n' "$1" | sed 's/−/-/g; s/–/-/g; s/^[[:space:]]*//; s/[[:space:]]*$//')"
	case $1 in
	*[!A-Za-z0-9_=,./-]* | *,,* | ,* | *,)
		die "'$1' is not of the form PANEL[,PARAMETER[=VALUE]...], without spaces"
		;;
	esac
	panel=$(overlay_parameters | with_panels -v typed="$1" -f "$library/spelling.awk")
	refuse_if_several_glasses "$1"
	seen=,
	for parameter in $(echo "panel=$panel" | tr , ' '); do
		case $seen in *",${parameter%%=*},"*) die "${parameter%%=*} is given twice" ;; esac
		seen=$seen${parameter%%=*},
		check_parameter "$parameter"
	done
}
