# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Names a Pimoroni Inky from its EEPROM, which is on an I2C bus that may be switched off.

inky_bus=/dev/i2c-1

await_inky_bus() {
	for _ in 1 2 3 4 5 6 7 8 9 10; do
		[ ! -e "$inky_bus" ] || return 0
		sleep 0.3
	done
}

# name_inky PROGRAM: prints the panel and its parameters, or fails and says why.
name_inky() {
	[ -e "$inky_bus" ] || modprobe -q i2c-dev || true
	borrowed='' name=''
	if [ ! -e "$inky_bus" ] && dtparam i2c_arm=on >/dev/null 2>&1; then
		say "switching I2C on for a moment, to look for an Inky"
		borrowed=yes
		await_inky_bus
	fi
	if [ -e "$inky_bus" ]; then
		name=$("$1") || true
	else
		say "I2C is off, so no Inky can name itself; 'sudo raspi-config' switches it on"
	fi
	[ -z "$borrowed" ] || dtparam -r >&2 || say "I2C stays on until the next reboot"
	[ -n "$name" ] || return 1
	say "found an Inky: $name"
	echo "$name"
}
