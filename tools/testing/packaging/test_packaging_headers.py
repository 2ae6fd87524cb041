# SPDX-License-Identifier: GPL-2.0-only
"""Which headers are asked of apt, on systems that shell functions stand in for."""
import subprocess

import pytest

from support.guest_run import ROOT

SYSTEM = """
. ./common.sh
. ./headers.sh
listed() { case " $2 " in *" $1 "*) ;; *) return 1 ;; esac; }
is_installed() { listed "$1" "$installed"; }
is_available() { ! listed "$1" "$absent"; }
has_headers() { is_installed "$(headers_package "$1")"; }
apt_get() {
    [ "$1" = install ] || return 0
    installed="$installed $*"
    printf '%s\\n' "$@" | grep headers
}
dpkg() { if [ "$1" = --print-architecture ]; then echo "$system"; else command dpkg "$@"; fi; }
query() { printf 'installed %s\\n' $installed; }
check_kernel "$release"
install_headers "$release"
"""


def install(release, system="arm64", installed="", absent=""):
    return subprocess.run(
        ["sh", "-ec", "alias dpkg-query=query" + SYSTEM], cwd=ROOT / "tools/packaging/setup",
        capture_output=True, text=True, env=dict(PATH="/usr/bin:/bin", release=release,
                                                 system=system, installed=installed, absent=absent))


@pytest.mark.parametrize("release, system, metapackage", [
    ("6.1.0-rpi7-rpi-v8", "arm64", "rpi-v8"),
    ("6.6.31+rpt-rpi-2712", "arm64", "rpi-2712"),
    ("6.12.47+rpt-rpi-v8-rt", "arm64", "rpi-v8-rt"),
    ("6.18.29+rpt-rpi-v8", "arm64", "rpi-v8"),
    ("6.12.47+rpt-rpi-v6", "armhf", "rpi-v6"),
    ("6.12.47+rpt-rpi-v7", "armhf", "rpi-v7"),
    ("6.6.51+rpt-rpi-v7l", "armhf", "rpi-v7l"),
    ("6.1.0-28-arm64", "arm64", "arm64"),
    ("6.12.48+deb13-arm64", "arm64", "arm64"),
])
def test_gets_this_kernels_headers_and_those_to_come(release, system, metapackage):
    done = install(release, system, f"linux-image-arm64 linux-image-{release}")
    assert done.returncode == 0, done.stderr
    assert done.stdout.split() == [f"linux-headers-{release}", f"linux-headers-{metapackage}"]


@pytest.mark.parametrize("release, system", [
    ("6.1.21+", "armhf"), ("6.1.21-v7l+", "armhf"), ("6.1.21-v8+", "arm64")])
def test_bullseye_has_one_package(release, system):
    done = install(release, system)
    assert (done.returncode, done.stdout) == (0, "raspberrypi-kernel-headers\n")


def test_asks_for_nothing_that_is_there():
    done = install("6.12.47+rpt-rpi-v8",
                   installed="linux-headers-rpi-v8 linux-headers-6.12.47+rpt-rpi-v8")
    assert (done.returncode, done.stdout) == (0, "")


@pytest.mark.parametrize("release, system, absent, advice", [
    ("6.1.21-v8+", "armhf", "", "arm_64bit=0"),
    ("6.12.47+rpt-rpi-v8", "armhf", "", "arm_64bit=0"),
    ("5.15.84-v7l+", "armhf", "", "6.1 or later"),
    ("6.6.20+rpt-rpi-v8", "arm64", "linux-headers-6.6.20+rpt-rpi-v8", "full-upgrade"),
    ("6.12.50-v8-16k+", "arm64", "raspberrypi-kernel-headers", "rpi-update"),
])
def test_says_what_to_do_where_no_headers_fit(release, system, absent, advice):
    done = install(release, system, absent=absent)
    assert (done.returncode, done.stdout) == (1, "")
    assert advice in done.stderr
