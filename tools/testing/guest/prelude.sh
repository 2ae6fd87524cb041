# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
# What support/prelude.sh and the tests' scripts need in a virtual machine.
# Starting a process is slow in the debug kernel, so these avoid it.

DEVICES=/sys/bus/spi/devices
device() { echo "$DEVICES/spi0.${1:-$PANEL}"; }
card() { for card in "$DEVICES/spi0.${1:-$PANEL}"/drm/card*; do echo "/dev/dri/${card##*/}"; done; }
sim() { printf %s "$*" >/dev/sim-control; }

# get FILE [N], store FILE TEXT [N]: a line of a device's sysfs file. get also leaves it in $value.
get() { read -r value <"$DEVICES/spi0.${2:-$PANEL}/$1" && echo "$value"; }
store() { echo "$2" >"$DEVICES/spi0.${3:-$PANEL}/$1"; }
# sensor FILE [N]: in hwmon.
sensor() { cat "$DEVICES/spi0.${2:-$PANEL}"/hwmon/hwmon*/"$1"; }
# room MILLICELSIUS: sets the thermal zone.
room() { echo "$1" >/sys/module/epaper_sim/parameters/room_millicelsius; }

mkfifo /tmp/silence /tmp/to-client /tmp/from-client
# shellcheck disable=SC3045
sleep() { read -r -t "$1" _ <>/tmp/silence || true; }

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
