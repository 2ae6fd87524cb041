# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
# Words for the tests' guest scripts. N is a chip select, PANEL by default.
# Starting a process is slow in the debug kernel, so these avoid it.

set -e

PANEL=0
# Goes before the names of marks and of what is said.
CASE=
DEVICES=/sys/bus/spi/devices
device() { echo "$DEVICES/spi0.${1:-$PANEL}"; }
card() { for card in "$DEVICES/spi0.${1:-$PANEL}"/drm/card*; do echo "/dev/dri/${card##*/}"; done; }
state() { read -r state <"$DEVICES/spi0.${1:-$PANEL}/status/state" && echo "$state"; }
sim() { printf %s "$*" >/dev/sim-control; }

# put KEY VALUE [N]
put() { echo "$2" >"$DEVICES/spi0.${3:-$PANEL}/settings/$1"; }

# say KEY COMMAND...: the test finds the command's output under KEY.
say() {
	echo "@$CASE$1"
	shift
	"$@" 2>&1
	echo "@end"
}

# status_of COMMAND...: its output, then its exit status.
status_of() {
	local status=0
	"$@" || status=$?
	echo "status $status"
}

mkfifo /tmp/silence /tmp/to-client /tmp/from-client
# shellcheck disable=SC3045
sleep() { read -r -t "$1" _ <>/tmp/silence || true; }

# reach STATE [N]. Looking is costly, so it looks less often as time passes.
reach() {
	local looks=0
	while state "$2" >/dev/null && [ "$state" != "$1" ]; do
		looks=$((looks + 1))
		if [ $looks -le 8 ]; then sleep 0.1; else sleep $((looks / 16)).5; fi
	done
}

# settle [N]: until the newest frame is on the glass, whatever goes wrong meanwhile.
settle() { reach idle "$1"; }

# keep NAME: saves the glass and ends the section NAME.
keep() {
	sim snapshot "$CASE$1"
	sim mark "$CASE$1"
}

# snap NAME [N]: the same, once the glass is up to date.
snap() {
	settle "$2"
	keep "$1"
}

# kms_open [N], kms LINE..., kms_close: one client that follows kms-script's lines.
kms_open() {
	kms-script "$(card "$1")" </tmp/to-client >/tmp/from-client &
	client=$!
	exec 3>/tmp/to-client 4</tmp/from-client
}

kms() {
	echo "$*" >&3
	read -r answer <&4
	[ "$answer" = ok ] || echo "$answer"
}

kms_close() {
	exec 3>&- 4<&-
	wait "$client"
}

bind() { echo "spi0.${1:-$PANEL}" >/sys/bus/spi/drivers/epaper/bind; }
unbind() { echo "spi0.${1:-$PANEL}" >/sys/bus/spi/drivers/epaper/unbind; }

# suspend SECONDS: suspends the devices, spins for that long and resumes them.
suspend() {
	echo "$1" >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# Needs kmemleak=on, which reports only what is 5 s old and was missed in two scans.
leaks() {
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	cat /sys/kernel/debug/kmemleak
}

# raw FILE [N]: shows XRGB8888 pixels and exits without waiting.
raw() {
	kms_open "$2"
	kms load "$1"
	kms show
	kms_close
}
