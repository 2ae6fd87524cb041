# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Chooses and installs the headers of a kernel, given its release (uname -r).

has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# rpi-v8, rpi-2712, arm64, v7l+ and the like: what a kernel shares with its upgrades.
flavour() {
	echo "$1" | sed -E 's/^[0-9.]+(\+[a-z0-9.+]+)?(-(rpi)?[0-9]+)?-?//'
}

# Such names end in a plus, as do those of raspberrypi-kernel, which upgraded systems may keep.
is_from_rpi_update() {
	case $1 in *+) ;; *) return 1 ;; esac
	! dpkg-query -L raspberrypi-kernel 2>/dev/null | grep -qF "/lib/modules/$1/"
}

# The package that holds exactly this kernel's headers.
headers_package() {
	case $1 in
	*+) echo raspberrypi-kernel-headers ;;
	*) echo "linux-headers-$1" ;;
	esac
}

# The packages that bring the headers of each later kernel, without which DKMS cannot follow.
headers_metapackages() {
	case $1 in
	*+) ;;
	*-rpi-*) echo "linux-headers-$(flavour "$1")" ;;
	*)
		dpkg-query -Wf '${db:Status-Status} ${Package}\n' 'linux-image-*' 2>/dev/null |
			sed -En "s/^installed linux-image-(([0-9]+\.[0-9]+-)?$(flavour "$1"))$/linux-headers-\1/p"
		;;
	esac
}

# Raspberry Pi OS has no usable 64-bit headers or compiler for its 32-bit system.
is_64_bit_kernel_on_32_bit_system() {
	case $(dpkg --print-architecture):$1 in
	armhf:*-v8* | armhf:*-2712* | armhf:*-arm64) return 0 ;;
	*) return 1 ;;
	esac
}

check_kernel() {
	dpkg --compare-versions "${1%%[-+]*}" ge 6.1 ||
		die "the driver needs Linux 6.1 or later, and this is $1. Upgrade the system first."
	if is_64_bit_kernel_on_32_bit_system "$1" && ! has_headers "$1"; then
		die "this 32-bit system runs a 64-bit kernel ($1), for which it cannot build modules.
Add arm_64bit=0 under [all] in config.txt, reboot, and run this again.
A Pi 5 has no 32-bit kernel, nor has a Pi 4 from trixie on: they need the 64-bit Raspberry Pi OS."
	fi
	if is_from_rpi_update "$1" && ! has_headers "$1"; then
		die "the running kernel, $1, is from rpi-update or your own build, so apt has no headers for it.
Put its build tree at /lib/modules/$1/build (rpi-source fetches that of rpi-update), or go back
to the packaged kernel. Then run this again."
	fi
}

no_headers() {
	die "apt has no headers for the running kernel, $1.
Run 'sudo apt update && sudo apt full-upgrade', reboot, and run this again.
A kernel of your own needs its build tree at /lib/modules/$1/build."
}

install_headers() {
	exact=
	if ! has_headers "$1"; then
		exact=$(headers_package "$1")
		update_package_lists
		is_available "$exact" || no_headers "$1"
	fi
	! is_from_rpi_update "$1" ||
		say "$1 is not from a package: after each new one, get its build tree and run epaper-setup"
	following=
	for metapackage in $(headers_metapackages "$1"); do
		is_installed "$metapackage" && continue
		update_package_lists
		if is_available "$metapackage"; then
			following="$following $metapackage"
		else
			say "apt has no $metapackage: install the headers yourself with each new kernel"
		fi
	done
	# shellcheck disable=SC2086
	install_packages $exact $following
	has_headers "$1" || no_headers "$1"
}
