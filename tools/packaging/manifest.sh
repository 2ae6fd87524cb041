# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The record of what `make install` copied, so that any later checkout can remove it.

manifest=/var/lib/epaper/installed-files

is_our_folder() {
	case $1 in /usr/src/epaper-*/* | */dist-packages/epaper/* | */doc/epaper/*) return 0 ;; esac
	case ${1##*/} in epaper* | plymouth-.service.d) return 0 ;; esac
	return 1
}

# Removes the files named on standard input, and those of our folders that this empties.
remove_files() {
	while read -r file; do
		rm -f "$file"
		folder=${file%/*}
		case $file in *.py) rm -rf "$folder/__pycache__" ;; esac
		while is_our_folder "$folder"; do
			[ ! -d "$folder" ] || rmdir --ignore-fail-on-non-empty "$folder"
			folder=${folder%/*}
		done
	done
}

# The manifest grows first and shrinks last, so that uninstall works after any failure.
add_to_manifest() {
	mkdir -p "${manifest%/*}"
	touch "$manifest"
	sort -u -o "$manifest" "$manifest" "$1"
}

refuse_if_packaged() {
	for package in epaper-dkms epaperctl; do
		! is_installed $package ||
			die "the $package package is installed. First: sudo apt remove epaper-dkms epaperctl"
	done
}
