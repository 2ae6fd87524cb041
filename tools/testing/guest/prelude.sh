# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
# Words for the tests' guest scripts. N is a chip select, 0 by default.

set -e

device() { echo "/sys/bus/spi/devices/spi0.${1:-0}"; }
card() { echo "/dev/dri/$(basename "$(device "$1")"/drm/card*)"; }
state() { cat "$(device "$1")/status/state"; }

# put KEY VALUE [N]
put() { echo "$2" >"$(device "$3")/settings/$1"; }

# say KEY COMMAND...: the test finds the command's output under KEY.
say() {
	local key="$1"
	shift
	"$@" 2>&1 | sed "s/^/@$key /"
}

# status_of COMMAND...: its output, then its exit status.
status_of() {
	local status=0
	"$@" || status=$?
	echo "status $status"
}

# settle [N]: until the newest frame is on the glass, whatever goes wrong meanwhile.
settle() {
	while [ "$(state "$1")" != idle ]; do sleep 0.5; done
}

# snap NAME: once the glass is up to date, keeps it and ends the section NAME.
snap() {
	epaperctl wait
	sim snapshot "$1"
	sim mark "$1"
}

# raw FILE [N]: shows XRGB8888 pixels and exits without waiting.
raw() { printf 'load %s\nshow\n' "$1" | kms-script "$(card "$2")"; }
