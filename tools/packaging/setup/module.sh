# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Builds, installs and removes the module through DKMS.

dkms_versions() {
	for folder in /var/lib/dkms/epaper/*; do
		[ -L "$folder" ] || [ ! -d "$folder" ] || basename "$folder"
	done
}

installed_kernels() {
	for folder in /lib/modules/*; do
		[ ! -d "$folder" ] || echo "${folder##*/}"
	done
}

# In a chroot, as when an image is made, the running kernel says nothing about the Pi.
is_running_here() {
	installed_kernels | grep -qxF "$(uname -r)"
}

# Raspberry Pi OS installs the kernels of every model, and each build takes a Pi Zero long.
is_for_another_model() {
	case $1:$(uname -r) in
	*-rpi-*:*-rpi-*) is_running_here && [ "$(flavour "$1")" != "$(flavour "$(uname -r)")" ] ;;
	*) return 1 ;;
	esac
}

# The running kernel, and those that an upgrade has installed for the next boot.
kernels_to_build_for() {
	for release in $(installed_kernels); do
		has_headers "$release" || continue
		if is_running_here; then
			[ "$(flavour "$release")" = "$(flavour "$(uname -r)")" ] || continue
			dpkg --compare-versions "$release" ge "$(uname -r)" || continue
		fi
		echo "$release"
	done
}

no_driver() {
	say "WARNING: Linux $1 has no panel driver: $2.
The panel will not change while that kernel runs. Keep to an earlier kernel, or $3."
}

lacks_headers() {
	say "Linux $1 has no panel driver until its headers are installed"
}

# build_module VERSION RELEASE
build_module() {
	dkms status -m epaper -v "$1" -k "$2" | grep -qE ': (built|installed)' && return 0
	say "building the module for $2, which takes a Pi Zero an estimated 8 to 16 minutes"
	dkms build -m epaper -v "$1" -k "$2" && return 0
	if [ $? = 77 ]; then
		no_driver "$2" "it is older than 6, or lacks CONFIG_SPI or CONFIG_DRM_GEM_DMA_HELPER" \
			"use one that has these"
	else
		no_driver "$2" "the build failed (see /var/lib/dkms/epaper/$1/build/make.log)" \
			"install a newer epaper"
	fi
	return 1
}

# place_module VERSION RELEASE
place_module() {
	dkms status -m epaper -v "$1" -k "$2" | grep -q ': installed' && return 0
	dkms install -m epaper -v "$1" -k "$2" && return 0
	no_driver "$2" "DKMS could not install it" "mend that and run 'sudo epaper-setup'"
	return 1
}

is_unserved() {
	case "$unserved " in *" $1 "*) ;; *) return 1 ;; esac
}

# install_module VERSION. Sets $unserved to the kernels that get no module, and fails if the
# running one is among them. An older version then stays.
install_module() {
	kernels=$(kernels_to_build_for) unserved=
	for kernel in $kernels; do
		build_module "$1" "$kernel" || unserved="$unserved $kernel"
	done
	for other in $(dkms_versions); do
		[ "$other" != "$1" ] || continue
		! is_unserved "$(uname -r)" && dkms remove -m epaper -v "$other" --all || return
	done
	for kernel in $kernels; do
		is_unserved "$kernel" || place_module "$1" "$kernel" || unserved="$unserved $kernel"
	done
	! is_unserved "$(uname -r)"
}

# follow_kernel VERSION RELEASE, for a kernel or its headers that are being installed.
follow_kernel() {
	if is_for_another_model "$2"; then
		say "not building for $2, as this Pi runs another flavour." \
			"If you ever boot it, run 'sudo epaper-setup'."
		return 1
	elif ! has_headers "$2"; then
		lacks_headers "$2"
		return 1
	fi
	build_module "$1" "$2" && place_module "$1" "$2"
}

remove_module() {
	for other in $(dkms_versions); do
		dkms remove -m epaper -v "$other" --all
	done
}
