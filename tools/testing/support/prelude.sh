# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
# Functions for the tests' scripts, in a virtual machine or on the host. They build on those of
# guest/prelude.sh or hosted/prelude.sh. N is a chip select, PANEL by default.

set -e

# shellcheck disable=SC2034
PANEL=0
# Goes before the names of marks and of what is said.
CASE=

# put KEY VALUE [N]
put() { store "settings/$1" "$2" "$3"; }
# request [N]: asks for a full refresh.
request() { store refresh 1 "$1"; }
state() { get status/state "$1"; }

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

# reach STATE [N]. Looking is costly, so it looks less often as time passes.
# shellcheck disable=SC2154
reach() {
	local looks=0
	while state "$2" >/dev/null && [ "$value" != "$1" ]; do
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

# raw FILE [N]: shows XRGB8888 pixels and exits without waiting.
raw() {
	kms_open "$2"
	kms load "$1"
	kms show
	kms_close
}
