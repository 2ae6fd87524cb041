# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The user's programs, and the Debian packages that they ask for. Run from the checkout's top.

program_folders() {
	for folder in tools/epaperctl tools/epaper-panel tools/python; do
		[ ! -f "$folder/Makefile" ] || echo "$folder"
	done
}

# listed_packages build-depends|depends
listed_packages() {
	for folder in $(program_folders); do
		[ ! -f "$folder/$1" ] || sed 's/#.*//' "$folder/$1"
	done | xargs -rn 1 | sort -u
}
