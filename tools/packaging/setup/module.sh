# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Builds, installs and removes the module through DKMS.

dkms_versions() {
	for folder in /var/lib/dkms/epaper/*; do
		[ -L "$folder" ] || [ ! -d "$folder" ] || basename "$folder"
	done
}

# An upgrade may have installed a kernel that is still waiting for its first boot.
running_and_newer_kernels() {
	for folder in /lib/modules/*; do
		release=${folder##*/}
		if [ "$(flavour "$release")" = "$(flavour "$1")" ] && has_headers "$release" &&
			dpkg --compare-versions "$release" ge "$1"; then
			echo "$release"
		fi
	done
}

# install_module VERSION RELEASE. An older version stays until this one has been built.
install_module() {
	kernels=$(running_and_newer_kernels "$2")
	for kernel in $kernels; do
		dkms status -m epaper -v "$1" -k "$kernel" | grep -qE ': (built|installed)' && continue
		say "building the module for $kernel"
		dkms build -m epaper -v "$1" -k "$kernel" ||
			die "the build failed; the log is /var/lib/dkms/epaper/$1/build/make.log"
	done
	for other in $(dkms_versions); do
		[ "$other" = "$1" ] || dkms remove -m epaper -v "$other" --all
	done
	for kernel in $kernels; do
		dkms status -m epaper -v "$1" -k "$kernel" | grep -q ': installed' ||
			dkms install -m epaper -v "$1" -k "$kernel"
	done
}
