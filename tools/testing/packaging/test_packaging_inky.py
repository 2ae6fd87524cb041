# SPDX-License-Identifier: GPL-2.0-only
"""Reaching an Inky's EEPROM, with a file for the bus. `make test-install` reads a simulated one."""
import subprocess

import pytest

from support.guest_run import ROOT

SYSTEM = """
. "$0/common.sh"
. "$0/inky.sh"
inky_bus=bus
modprobe() { [ "$i2c" != unloaded ] || touch bus; }
dtparam() {
    [ "$i2c" != "for good" ] || return 127
    if [ "$1" = i2c_arm=on ]; then touch bus; else rm bus; fi
}
reader() { [ -e bus ] && [ -n "$inky" ] && echo "$inky"; }
[ "$i2c" != on ] || touch bus
name_inky reader
"""


def name(folder, i2c, inky):
    return subprocess.run(["sh", "-euc", SYSTEM, ROOT / "tools/packaging/setup"], cwd=folder,
                          capture_output=True, text=True,
                          env=dict(PATH="/usr/bin:/bin", i2c=i2c, inky=inky))


@pytest.mark.parametrize("inky", ["inky-what-red", ""])
@pytest.mark.parametrize("i2c", ["on", "unloaded", "off"])
def test_asks_and_leaves_the_bus_as_it_was(tmp_path, i2c, inky):
    done = name(tmp_path, i2c, inky)
    assert (done.returncode, done.stdout.strip()) == (0 if inky else 1, inky)
    assert (tmp_path / "bus").exists() == (i2c != "off")


def test_says_how_to_switch_the_bus_on(tmp_path):
    done = name(tmp_path, "for good", "inky-what-red")
    assert (done.returncode, done.stdout) == (1, "") and "raspi-config" in done.stderr
