# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # The caller sets $boot, if there is a boot partition.
# A module in an initramfs loads in place of the installed one, so no old copy may stay there.

images=/boot/initrd.img- modules=/lib/modules

is_wanted_in_initramfs() {
	grep -qsE '^epaper([[:space:]]|$)' "${CONFDIR:-/etc/initramfs-tools}/modules" \
		/usr/share/initramfs-tools/modules.d/*
}

# belongs_in_initramfs RELEASE [FIND-TEST]...
belongs_in_initramfs() {
	folder=$modules/$1/updates
	shift
	is_wanted_in_initramfs && find "$folder" -name 'epaper.ko*' "$@" 2>/dev/null | grep -q .
}

holds_module() {
	lsinitramfs "$1" 2>/dev/null | grep -qE '/epaper\.ko(\.[a-z]+)?$'
}

# The oldest first, so that the newest is the last to be copied to the boot partition.
kernels_with_initramfs() {
	for image in "$images"*; do
		case $image in *.bak | *.new | *.dpkg-* | *.old-dkms) continue ;; esac
		[ ! -f "$image" ] || echo "${image#"$images"}"
	done | sort -V
}

# With update_initramfs=no, update-initramfs succeeds and does nothing. An image that its
# owner has made since the module was installed will do.
remake_initramfs() {
	before=$(stat -c '%i %y' "$images$1")
	update-initramfs -u -k "$1" >&2 && [ "$(stat -c '%i %y' "$images$1")" != "$before" ] &&
		return 0
	belongs_in_initramfs "$1" ! -newer "$images$1" && return 0
	say "$images$1 was not made again, and may start an old copy of the driver." \
		"Run: sudo update-initramfs -c -k $1"
	return 1
}

# Raspberry Pi's firmware loads copies, which a hook of its own makes.
check_boot_copies() {
	for copy in "$boot"/initramfs*; do
		case ${copy##*/} in *.*) continue ;; esac
		holds_module "$copy" || continue
		for release in $(kernels_with_initramfs); do
			! cmp -s "$copy" "$images$release" || continue 2
		done
		say "$copy still starts an old copy of the driver. Replace it with its kernel's" \
			"${images}RELEASE, or delete it if no kernel uses it."
		return 1
	done
}

# Makes each initramfs again that holds the module, or is meant to.
refresh_initramfs() {
	command -v update-initramfs >/dev/null || return 0
	outcome=0
	for release in $(kernels_with_initramfs); do
		if belongs_in_initramfs "$release" || holds_module "$images$release"; then
			remake_initramfs "$release" || outcome=1
		fi
	done
	[ $outcome = 0 ] && { [ -z "${boot:-}" ] || check_boot_copies; }
}
