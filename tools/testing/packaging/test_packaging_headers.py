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
query() {
    if [ "$1" != -L ]; then
        printf 'installed %s\\n' $installed
    elif is_installed "$2"; then
        echo /lib/modules/6.1.21+/kernel /lib/modules/6.1.21-v7l+/kernel
    fi
}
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


@pytest.mark.parametrize("release", ["6.1.21+", "6.1.21-v7l+"])
def test_a_kernel_kept_from_bullseye_has_one_package(release):
    done = install(release, "armhf", "raspberrypi-kernel")
    assert (done.returncode, done.stdout) == (0, "raspberrypi-kernel-headers\n")


@pytest.mark.parametrize("installed", ["", "raspberrypi-kernel"])
def test_apt_is_not_asked_for_the_headers_of_rpi_update(installed):
    done = install("6.12.19-v8-16k+", installed=installed)
    assert (done.returncode, done.stdout) == (1, "")
    assert "from rpi-update" in done.stderr and "/lib/modules/6.12.19-v8-16k+/build" in done.stderr


@pytest.mark.parametrize("version, status", [
    ("10.13", 1), ("11.11", 1), ("12.0", 0), ("13.1", 0), ("forky/sid", 0)])
def test_refuses_systems_before_bookworm(version, status):
    done = subprocess.run(["sh", "-ec", '. ./common.sh; check_system "$0"', "/dev/stdin"],
                          cwd=ROOT / "tools/packaging/setup", input=version, capture_output=True,
                          text=True)
    assert (done.returncode, "(bookworm) or later" in done.stderr) == (status, bool(status))


def test_asks_for_nothing_that_is_there():
    done = install("6.12.47+rpt-rpi-v8",
                   installed="linux-headers-rpi-v8 linux-headers-6.12.47+rpt-rpi-v8")
    assert (done.returncode, done.stdout) == (0, "")


@pytest.mark.parametrize("release, system, absent, advice", [
    ("6.1.21-v8+", "armhf", "", "arm_64bit=0"),
    ("6.12.47+rpt-rpi-v8", "armhf", "", "arm_64bit=0"),
    ("5.15.84-v7l+", "armhf", "", "6.1 or later"),
    ("6.6.20+rpt-rpi-v8", "arm64", "linux-headers-6.6.20+rpt-rpi-v8", "full-upgrade"),
])
def test_says_what_to_do_where_no_headers_fit(release, system, absent, advice):
    done = install(release, system, absent=absent)
    assert (done.returncode, done.stdout) == (1, "")
    assert advice in done.stderr
