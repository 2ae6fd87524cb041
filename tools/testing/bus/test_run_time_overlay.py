# SPDX-License-Identifier: GPL-2.0-only
"""The overlay as the dtoverlay command loads and removes it: through the kernel's own code."""
import re

import pytest

from support.catalogue import picture_for
from support.guest_run import ROOT
from support.loaders import each_loader
from vm.common import call
from vm.devicetree import compile_source, prepare_overlay, shipped_overlay
from vm.panel import split_settings

README_LINE = ",".join(re.search(r"sudo dtoverlay -d build epaper panel=(.*)",
                                 (ROOT / "README.md").read_text())[1].split())
SECOND = "gdeh0154d27,cs=1,reset_pin=5,dc_pin=6,busy_pin=13"
SPI_ON = '&{/spi} { status = "okay"; };'
FUNCTIONS = """
    # The probe may be deferred until the kernel has linked the new nodes.
    add() { dd if=$1.dtbo of=/dev/sim-overlay bs=1M status=none && sleep 2; }
    remove() { echo remove >/dev/sim-overlay; }
    state_of_machine() {
        find /sys/firmware/devicetree/base /sys/class/drm /sys/class/spidev | sort | md5sum
        ls $DEVICES; cat /sys/kernel/debug/gpio
    }
    modprobe -a epaper spidev
    say before state_of_machine
"""


@pytest.fixture(params=each_loader("DTOVERLAY"))
def blobs(request, tmp_path):
    """Gives, as files for the guest, what the kernel is handed for each line."""
    overlay, blob = shipped_overlay(tmp_path), tmp_path / "dry_run.dtbo"

    def prepared(line):
        if request.param:
            call(request.param, "-D", "-d", tmp_path, "epaper", *f"panel={line}".split(","),
                 cwd=tmp_path)
        else:
            prepare_overlay(overlay.read_bytes(), split_settings(f"panel={line}"), blob)
        return blob.read_bytes()
    return lambda lines: {f"{n}.dtbo": prepared(line) for n, line in enumerate(lines)}


@pytest.mark.parametrize("dts", ["", SPI_ON], ids=["spi-off", "spi-on"])
def test_panels_come_and_go(debug_boot, blobs, dts):
    lines = [README_LINE, SECOND, "gdeh0154d27,bus=1,reset_pin=2,dc_pin=3,busy_pin=4",
             "gdeh0154d27,cs=1,bus=1,reset_pin=14,dc_pin=15,busy_pin=16"]
    pictures = {f"{n}.png": picture_for(lines[n], n) for n in range(1, 4)}
    first, again = (picture_for(README_LINE, seed) for seed in (0, 9))
    files = blobs(lines) | pictures | {"first.raw": first, "again.raw": again}
    run = debug_boot(lines, FUNCTIONS + """
        # The console would have the glass back once the client is gone.
        draw() { kms_open; kms load $1.raw; kms show; snap $1; kms_close; }
        add 0; draw first; say spidev ls /sys/class/spidev
        remove; say removed state_of_machine

        add 0; add 1; add 2; add 3
        epaperctl show -p spi0.1 1.png
        epaperctl show -p spi1.0 2.png
        epaperctl show -p spi1.1 3.png
        remove; remove; remove
        draw again
        remove; say after state_of_machine
    """, files, dts=dts, options=["--no-overlay"])

    run.assert_shows(first, "first")
    assert run.said("spidev") == "spidev0.1"
    run.assert_shows(again, "again")
    for n in range(1, 4):
        run.assert_shows(pictures[f"{n}.png"], index=n)
    assert run.said("before") == run.said("removed") == run.said("after")
    assert ("spi0.0" in run.said("after")) == bool(dts)
    assert re.findall(r"GPIO (\d+) has pull down", run.dmesg) == ["24", "24", "13", "4", "16"]


def test_a_panel_with_two_selects_comes_and_goes(debug_boot, blobs):
    line = "waveshare-10in85"
    run = debug_boot(line,
                     FUNCTIONS + "add 0; raw p.raw; settle; remove; say after state_of_machine",
                     blobs([line]) | {"p.raw": picture_for(line)}, options=["--no-overlay"])
    run.assert_shows(picture_for(line))
    assert run.said("before") == run.said("after")


def test_the_kernel_refuses_a_second_label_on_a_node(debug_boot, tmp_path):
    compile_source("""/dts-v1/; /plugin/; / { fragment@0 { target-path = "spi0";
        __overlay__ { labelled: spidev@0 { status = "disabled"; }; }; }; };""", tmp_path / "bad")
    run = debug_boot(SECOND, FUNCTIONS + "say refused status_of add bad",
                     {"bad.dtbo": (tmp_path / "bad").read_bytes()}, options=["--no-overlay"])
    assert re.search("Invalid argument\nstatus 1", run.said("refused"))
