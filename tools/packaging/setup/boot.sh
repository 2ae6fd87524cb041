# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # The caller sets $library.
# The boot partition, whose folder is $boot: config.txt and the overlay.

# From bookworm on, /boot/config.txt is a note that points to /boot/firmware.
find_boot() {
	for boot; do
		[ -f "$boot/config.txt" ] && ! grep -q 'has moved to /boot/firmware' "$boot/config.txt" &&
			return 0
	done
	return 1
}

need_boot() {
	find_boot "$@" ||
		die "found no config.txt in $*. Is this a Raspberry Pi, with its boot partition mounted?"
}

# replace FILE, from standard input. A full partition or a power cut leaves the old one whole.
replace() {
	cat >"$1.new" && sync "$1.new" && mv "$1.new" "$1" && return 0
	rm -f "$1.new"
	die "cannot write $1: is its partition full or read-only?"
}

overlay_folders() {
	tr -d '\r' <"$boot/config.txt" | awk -F = '
		BEGIN { systems[""]; overlays["overlays/"] }
		$1 == "os_prefix" { systems[$2] }
		$1 == "overlay_prefix" && $2 ~ /\/$/ { overlays[$2] }
		END { for (s in systems) for (o in overlays) print s o }'
}

install_overlay() {
	mkdir -p "$boot/overlays"
	for folder in $(overlay_folders); do
		[ ! -d "$boot/$folder" ] || cmp -s "$1" "$boot/${folder}epaper.dtbo" ||
			replace "$boot/${folder}epaper.dtbo" <"$1"
	done
}

remove_overlay() {
	for folder in $(overlay_folders); do
		rm -f "$boot/${folder}epaper.dtbo"
	done
}

loaded_overlays() {
	LC_ALL=C awk -v boot="$boot" -f "$library/loaded-overlays.awk" "$@"
}

# rewritten FILE PARAMETERS
rewritten() {
	LC_ALL=C awk -v wanted="$2" -v complete_lines="$(wc -l <"$1")" \
		-f "$library/rewrite-config.awk" "$1"
}

check_config_is_text() {
	if LC_ALL=C grep -qaP '\x00' "$boot/config.txt"; then
		die "$boot/config.txt is UTF-16 or damaged. Save it as UTF-8, and run this again."
	elif LC_ALL=C grep -qaP '\r[^\r]|\x1a' "$boot/config.txt"; then
		die "$boot/config.txt has old Mac line ends or a Ctrl-Z. Save it with Unix or Windows" \
			"line ends, and run this again."
	fi
}

# Sets $parameters to what our block should hold: nothing if the user's own line says the same.
plan_config() {
	check_config_is_text
	parameters=panel=$1
	address=$(loaded_overlays -v address_of="$parameters")
	theirs=$(loaded_overlays | awk -v address="$address" '$1 != "setup" && $2 == address')
	case $(echo "$theirs" | cut -d ' ' -f 1,3) in
	"") ;;
	"user $parameters") parameters= ;;
	*)
		die "$(echo "$theirs" | head -n 1 | cut -d ' ' -f 4-) already puts a panel on $address." \
			"Remove that line, or keep it and name no panel here."
		;;
	esac
	rewritten "$boot/config.txt" "$parameters" >/dev/null || exit
}

write_config() {
	rewritten "$boot/config.txt" "$1" | cmp -s - "$boot/config.txt" && return 0
	[ -e "$boot/config.txt.before-epaper" ] ||
		replace "$boot/config.txt.before-epaper" <"$boot/config.txt"
	rewritten "$boot/config.txt" "$1" | replace "$boot/config.txt"
}

add_to_config() {
	plan_config "$1"
	if [ -n "$parameters" ] || has_block; then
		write_config "$parameters"
	fi
}

has_block() {
	grep -qa '# BEGIN epaper-setup' "$boot/config.txt"
}

remove_from_config() {
	backup=$boot/config.txt.before-epaper
	if has_block; then
		check_config_is_text
		rewritten "$boot/config.txt" "" >/dev/null || exit
		rewritten "$boot/config.txt" "" | replace "$boot/config.txt"
	fi
	if [ -f "$backup" ]; then
		# Rewriting ends a last line that had no end, so compare like with like.
		if rewritten "$backup" "" | cmp -s - "$boot/config.txt"; then
			mv "$backup" "$boot/config.txt"
		else
			say "config.txt has other changes since the installation, so $backup is kept"
		fi
	fi
	loaded_overlays | while read -r _ _ _ place; do
		say "$place is yours and still loads the overlay"
	done
}
