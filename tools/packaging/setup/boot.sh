# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The boot partition, whose folder is $boot, and the overlay on it.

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
