# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# shellcheck disable=SC2154 # The caller sets $boot, if there is a boot partition.
# A module in an initramfs loads in place of the installed one, so no old copy may stay there.
# And the initramfs of a kernel with the module must start a Plymouth that cannot open the panel.

images=/boot/initrd.img- modules=/lib/modules
plymouthd=usr/sbin/plymouthd wrapped_plymouthd=usr/lib/epaper/plymouthd

is_wanted_in_initramfs() {
	grep -qsE '^epaper([[:space:]]|$)' "${CONFDIR:-/etc/initramfs-tools}/modules" \
		/usr/share/initramfs-tools/modules.d/*
}

# has_module RELEASE [FIND-TEST]...
has_module() {
	folder=$modules/$1/updates
	shift
	find "$folder" -name 'epaper.ko*' "$@" 2>/dev/null | grep -q .
}

belongs_in_initramfs() {
	is_wanted_in_initramfs && has_module "$@"
}

# holds IMAGE PATTERN
holds() {
	lsinitramfs "$1" 2>/dev/null | grep -qxE "$2"
}

holds_module() {
	holds "$1" '.*/epaper\.ko(\.[a-z]+)?'
}

# The oldest first, so that the newest is the last to be copied to the boot partition.
kernels_with_initramfs() {
	for image in "$images"*; do
		case $image in *.bak | *.new | *.dpkg-* | *.old-dkms) continue ;; esac
		[ ! -f "$image" ] || echo "${image#"$images"}"
	done | sort -V
}

# With update_initramfs=no, update-initramfs succeeds and does nothing.
remake_initramfs() {
	before=$(stat -c '%i %y' "$images$1")
	update-initramfs -u -k "$1" >&2 && [ "$(stat -c '%i %y' "$images$1")" != "$before" ]
}

# An image that its owner has made since the module was installed will do.
renew_module() {
	remake_initramfs "$1" && return 0
	belongs_in_initramfs "$1" ! -newer "$images$1" && return 0
	say "$images$1 was not made again, and may start an old copy of the driver." \
		"Run: sudo update-initramfs -c -k $1"
	return 1
}

# The driver works with either Plymouth, so this never fails.
renew_plymouth() {
	if has_module "$1"; then
		holds "$images$1" "$plymouthd" && ! holds "$images$1" "$wrapped_plymouthd" || return 0
		harm="its Plymouth will draw on the panel"
	else
		holds "$images$1" "$wrapped_plymouthd" || return 0
		harm="still has epaper's files for Plymouth"
	fi
	remake_initramfs "$1" ||
		say "$images$1 was not made again, and $harm. Run: sudo update-initramfs -c -k $1"
}

# Makes a kernel's initramfs again if it holds the module, is meant to, or has the wrong Plymouth.
refresh_image() {
	[ -f "$images$1" ] && command -v update-initramfs >/dev/null || return 0
	if belongs_in_initramfs "$1" || holds_module "$images$1"; then
		renew_module "$1"
	else
		renew_plymouth "$1"
	fi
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

refresh_initramfs() {
	command -v update-initramfs >/dev/null || return 0
	outcome=0
	for release in $(kernels_with_initramfs); do
		refresh_image "$release" || outcome=1
	done
	[ $outcome = 0 ] && { [ -z "${boot:-}" ] || check_boot_copies; }
}
