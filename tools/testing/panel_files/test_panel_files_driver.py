# SPDX-License-Identifier: GPL-2.0-only
"""The driver loading panel files."""
import re

from support.guest_run import ROOT, client, wired
from support.panel_files.tool import BINARY, FIRST_STEP, compiled, output, patched, replaced, sealed
from support.pictures import BLACK, filled, noise

# The first probe finds no files, since the guest starts without /lib/firmware.
PRELUDE = """
mkdir -p /lib/firmware; cp *.bin /lib/firmware
bind() { echo spi0.$1 >/sys/bus/spi/drivers/epaper/bind; }
unbind() { echo spi0.$1 >/sys/bus/spi/drivers/epaper/unbind; }
"""

# The manual's example: of another size than the device tree's panel, and with a third ink.
RED_GLASS = re.search(r"(?s)## The text\n(.*?)\n\n\S",
                      (ROOT / "Documentation/adding-a-panel.md").read_text())[1]


def test_files_replace_the_built_in_tables(boot):
    first, greys = noise((176, 264)), noise((176, 264), "kdlw")
    red, second = noise((640, 384), "kwr"), filled(first, 9, 20, 30, 5, BLACK)
    run = boot(
        [wired("waveshare-2in13-v4,firmware=sample.bin", 0),
         wired("waveshare-5in83,firmware=red.bin", 1)],
        PRELUDE + "bind 0; bind 1; raw red.raw 1; say name cat $DEVICES/spi0.0/status/panel\n"
        + client("load first.raw", "show", "snap first", "put partial 1", "load second.raw", "flip",
                 "snap second", "put waveform grey", "settle", "load greys.raw", "flip",
                 "snap greys")
        + "settle 1; unbind 0; bind 0; raw first.raw; unbind 0",
        {"sample.bin": BINARY, "red.bin": compiled(RED_GLASS), "first.raw": first,
         "second.raw": second, "greys.raw": greys, "red.raw": red},
        glass=["name=waveshare-2in7-v2", "name=waveshare-7in5b"])

    assert run.said("name") == "sample-2in7"
    run.assert_shows(first, "first")
    run.assert_shows(second, "second")
    assert run.refreshes("second") == ["partial"]
    run.assert_shows(greys, "greys")
    # The worker draws this frame during the unbinding, so the table must still be there.
    run.assert_shows(first)
    run.assert_asleep()
    run.assert_shows(red, index=1)


def test_bad_files_fail_probe_by_name(debug_boot):
    cases = {
        "missing": (None, "cannot load the panel file missing.bin"),
        "empty": (b"", "cannot load the panel file empty.bin"),
        "text": (RED_GLASS.encode(), "text.bin: not a compiled panel file"),
        "newer": (patched(8, b"\3"), "newer.bin: format version 3 is unknown"),
        "cut": (BINARY[:-1], f"cut.bin: the file has {len(BINARY) - 1} bytes"),
        "damaged": (BINARY[:-1] + b"\1", "damaged.bin: wrong checksum"),
        "overrun": (sealed(BINARY[:FIRST_STEP] + b"\1\x32\xff\xff"), "init, step 1: its data runs"),
        "wide": (patched(100, b"\xb8"), "wide.bin: 184 x 264 pixels: the ssd1680 takes"),
        "slow": (replaced("03000a00", "0300ffff"), "slow.bin: init, step 2: the delays add up"),
        "burn": (replaced("0174010054", "0130010054"), "grey setup, step 1: command 30 is forbid"),
        "live": (replaced("08220100f7", "08220100f4"), "normal draw: leaves the high voltages on"),
        "other": (compiled(output("print", "waveshare-4in2")),
                  "other.bin: is for the uc8176, but the device tree's panel has the ssd1680"),
    }
    run = debug_boot([wired(f"waveshare-2in13-v4,firmware={name}.bin", n)
                      for n, name in enumerate(cases)],
                     PRELUDE + "echo binding >/dev/kmsg\n"
                     + "".join(f"if bind {n}; then exit 1; fi\n" for n in range(len(cases)))
                     + "say cards ls /sys/class/drm",
                     {f"{name}.bin": file for name, (file, _) in cases.items() if file is not None})

    assert "card" not in run.said("cards")
    log = run.dmesg.partition("] binding")[2]
    for n, (name, (_, message)) in enumerate(cases.items()):
        assert re.search(rf"epaper spi0\.{n}: error .*{re.escape(message)}", log), name
        assert run.bus_bytes(index=n) == 0 and not run.events("reset", index=n), name
