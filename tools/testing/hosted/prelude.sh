# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
# The functions of guest/prelude.sh that make sense on the host, as requests to hosted-driver.

# A script that was written for a guest must not reach this machine's own programs.
# shellcheck disable=SC2123
PATH=/dev/null

ask() {
	echo "$*" >&8
	read -r verdict value <&9
	[ "$verdict" = ok ] || { echo "$*: $value" >&2 && false; }
}

sim() { ask sim "$*"; }
sleep() { ask sleep "$1"; }
get() { ask read "${2:-$PANEL}" "$1" && echo "$value"; }
store() { ask write "${3:-$PANEL}" "$1" "$2"; }
sensor() { ask sensor "${2:-$PANEL}" "$1" && echo "$value"; }
room() { ask room "$1"; }
bind() { ask bind "${1:-$PANEL}"; }
unbind() { ask unbind "${1:-$PANEL}"; }

# counter NAME [N]: in debugfs.
counter() { ask counter "${2:-$PANEL}" "$1" && echo "$value"; }

kms_open() {
	client=${1:-$PANEL}
	kms open
}

kms() { ask kms "$client" "$*"; }
kms_close() { kms close; }

poweroff() {
	echo poweroff >&8
	exit
}

# seq LAST
seq() {
	local number=0
	while [ $((number += 1)) -le "$1" ]; do echo $number; done
}
