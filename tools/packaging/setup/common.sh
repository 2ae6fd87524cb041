# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Messages, and getting Debian packages.

say() {
	printf 'epaper: %s\n' "$*" >&2
}

die() {
	say "$@"
	exit 1
}

need_root() {
	[ "$(id -u)" = 0 ] || die "this needs root: run it with sudo"
}

# The programs need libraries that came with Debian 12.
check_system() {
	case $(cat "$1" 2>/dev/null) in
	[0-9].* | 1[01].* | buster/* | bullseye/*)
		die "this needs Raspberry Pi OS or Debian 12 (bookworm) or later, and this system is" \
			"version $(cat "$1"). Install a newer one."
		;;
	esac
}

is_installed() {
	dpkg-query -Wf '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

is_available() {
	apt-cache show "$1" 2>/dev/null | grep -q '^Filename:'
}

apt_get() {
	set -- env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300 "$@"
	[ "$(id -u)" = 0 ] || set -- sudo "$@"
	"$@"
}

update_package_lists() {
	[ -z "${lists_are_fresh:-}" ] || return 0
	apt_get update || say "some apt sources failed; trying with the others"
	lists_are_fresh=yes
}

# Needs no network when everything is there already.
install_packages() {
	for package; do
		shift
		is_installed "$package" || set -- "$@" "$package"
	done
	[ $# -gt 0 ] || return 0
	update_package_lists
	# DKMS recommends Debian's own headers, which are wrong for a Raspberry Pi kernel.
	apt_get install --yes --no-remove --no-install-recommends "$@" ||
		die "apt could not install $*"
}
