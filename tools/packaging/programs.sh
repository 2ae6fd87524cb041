# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The user's programs, and the Debian packages that they ask for. Run from the checkout's top.

. tools/packaging/setup/jobs.sh

program_folders() {
	for folder in tools/epaper-setup tools/epaperctl tools/epaper-panel tools/python; do
		[ ! -f "$folder/Makefile" ] || echo "$folder"
	done
}

# listed_packages build-depends|depends
listed_packages() {
	for folder in $(program_folders); do
		[ ! -f "$folder/$1" ] || sed 's/#.*//' "$folder/$1"
	done | xargs -rn 1 | sort -u
}

# Root must leave no files in the user's checkout, so $objects is a folder that goes at the end.
use_scratch_folder() {
	objects=$(mktemp -d)
	trap 'rm -rf "$objects"' EXIT
	trap 'exit 1' HUP INT PIPE TERM
}

# Make cannot take a path with blanks, or with its own signs.
has_plain_path() {
	case $PWD in *[!A-Za-z0-9/._-]*) return 1 ;; esac
}

# build_in FOLDER [MAKE-ARGUMENT]...: all programs share $objects, and so the library.
build_in() (
	if ! has_plain_path; then
		cp -Ru drivers tools "$objects" && chmod -R u+w "$objects"
		ln -sfn "$PWD/.git" "$objects/.git"
		cd "$objects" || exit
	fi
	MAKEFLAGS='' make -s -j "$(build_jobs "$(nproc)")" O="$objects" -C "$@"
)
