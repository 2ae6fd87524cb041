# SPDX-License-Identifier: GPL-2.0-only
"""Reaching an Inky's EEPROM, with a file for the bus. `make test-install` reads a simulated one."""
import subprocess

import pytest

# 400 x 300, red, variant 8.
WHAT_RED = bytes([144, 1, 44, 1, 2, 12, 8])
IOCTL = """
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <unistd.h>

int ioctl(int bus, unsigned long request, struct i2c_rdwr_ioctl_data *data)
{
    return request == I2C_RDWR && read(bus, data->msgs[1].buf, data->msgs[1].len) > 0 ? 2 : -1;
}
"""


def name(pi, i2c, eeprom):
    subprocess.run(["cc", "-shared", "-xc", "-o", pi.root / "ioctl.so", "-"], input=IOCTL,
                   text=True, check=True)
    (pi.root / ("dev/i2c-1" if i2c == "on" else "eeprom")).write_bytes(eeprom)
    pi.stand_in("modprobe", "cp /eeprom /dev/i2c-1" if i2c == "unloaded" else "true")
    pi.stand_in("dtparam", "exit 127" if i2c == "for good" else
                "if [ $1 = i2c_arm=on ]; then cp /eeprom /dev/i2c-1; else rm /dev/i2c-1; fi")
    return pi.run("env", "LD_PRELOAD=/ioctl.so", "epaper-setup", "--check")


@pytest.mark.parametrize("eeprom, status, words", [
    (WHAT_RED, 0, "found an Inky: inky-what-red\n"), (b"", 1, "no Inky answers"),
    (WHAT_RED[:-1] + b"c", 1, "variant 99")])
@pytest.mark.parametrize("i2c", ["on", "unloaded", "off"])
def test_asks_and_leaves_the_bus_as_it_was(pi, i2c, eeprom, status, words):
    done = name(pi, i2c, eeprom)
    assert done.returncode == status and words in done.stderr, done.stderr
    assert (pi.root / "dev/i2c-1").exists() == (i2c != "off")


def test_says_how_to_switch_the_bus_on(pi):
    done = name(pi, "for good", WHAT_RED)
    assert (done.returncode, done.stdout) == (1, "") and "raspi-config" in done.stderr
