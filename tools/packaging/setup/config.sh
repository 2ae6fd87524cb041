# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # The caller sets $library and $boot.
# Reads and edits config.txt.

read_config() {
	LC_ALL=C awk -v boot="$boot" -f "$library/read-config.awk" "$@"
}

loaded_overlays() {
	read_config -f "$library/loaded-overlays.awk"
}

# The values of this parameter in the lists on standard input.
values_of() {
	tr ', ' '[\n*]' | sed -n "s/^$1=//p"
}

# rewritten FILE [AWK-OPTION]...
rewritten() {
	original=$1
	shift
	LC_ALL=C awk -v complete_lines="$(wc -l <"$original")" "$@" \
		-f "$library/rewrite-config.awk" "$original"
}

check_config_is_text() {
	if LC_ALL=C grep -qaP '\x00' "$boot/config.txt"; then
		die "$boot/config.txt is UTF-16 or damaged. Save it as UTF-8, and run this again."
	elif LC_ALL=C grep -qaP '\r[^\r]|\x1a' "$boot/config.txt"; then
		die "$boot/config.txt has old Mac line ends or a Ctrl-Z. Save it with Unix or Windows" \
			"line ends, and run this again."
	fi
}

has_block() {
	grep -qa '# BEGIN epaper-setup' "$boot/config.txt"
}

# write_config MEND [PARAMETERS]: comments out the lines numbered in MEND. Our block then holds
# PARAMETERS, goes if they are empty, and stays as it is without them.
write_config() {
	if [ $# = 1 ] || { [ -z "$2" ] && ! has_block; }; then
		[ -n "$1" ] || return 0
	fi
	lines=$1
	set -- -v mend="$1" -v wanted="${2-}" -v keep_block=$(($# == 1))
	rewritten "$boot/config.txt" "$@" | cmp -s - "$boot/config.txt" && return 0
	[ -e "$boot/config.txt.before-epaper" ] ||
		replace "$boot/config.txt.before-epaper" <"$boot/config.txt"
	rewritten "$boot/config.txt" "$@" | replace "$boot/config.txt" || exit
	[ -z "$lines" ] ||
		say "commented out dtoverlay=spi0-0cs in $boot/config.txt: it leaves the panel with no" \
			"chip select. Pimoroni's library needs it, and 'epaper-setup --remove' puts it back."
}

remove_from_config() {
	backup=$boot/config.txt.before-epaper
	if has_block || grep -qa '# off for epaper-setup: ' "$boot/config.txt"; then
		check_config_is_text
		rewritten "$boot/config.txt" >/dev/null || exit
		rewritten "$boot/config.txt" -v restore=1 | replace "$boot/config.txt"
	fi
	if [ -f "$backup" ]; then
		# Rewriting ends a last line that had no end, so compare like with like.
		if rewritten "$backup" | cmp -s - "$boot/config.txt"; then
			mv "$backup" "$boot/config.txt"
		else
			say "config.txt has other changes since the installation, so $backup is kept"
		fi
	fi
	loaded_overlays | while read -r _ _ _ place; do
		say "$place is yours and still loads the overlay"
	done
}
