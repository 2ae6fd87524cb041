# SPDX-License-Identifier: GPL-2.0-only
"""Buses, lines and supplies."""
import re

import pytest

from support.catalogue import all_panels
from support.guest_run import wired
from support.pictures import CORE_PANELS, noise, panel_noise

PICTURE = panel_noise("gdew075t8")
SHOW = "epaperctl show p.png\nsay irq cat /proc/interrupts\n"


def test_busy_is_awaited_by_interrupt(boot):
    run = boot("gdew075t8", SHOW, {"p.png": PICTURE})
    assert int(re.search(r"(\d+) +epaper-sim +24 .*epaper-busy", run.said("irq"))[1]) >= 3
    run.assert_shows(PICTURE)


def test_busy_is_polled_and_transfers_split(boot):
    run = boot("gdew075t8", f"{SHOW}\nsay split cat $(device)/statistics/transfers_split_maxsize",
               {"p.png": PICTURE},
               dts="&{/sim-gpio} { no-interrupts; }; &{/spi} { max-transfer-size = <4095>; };")
    assert "epaper-busy" not in run.said("irq")
    # The SPI core would split them too, but allocates for each.
    assert run.said("split") == "0"
    run.assert_shows(PICTURE)


@pytest.mark.parametrize("host", ["nine-bit-words;", "", "max-transfer-size = <65>;"])
def test_three_wire_bus(hosted, host):
    panels = list(CORE_PANELS)[:3] if "max" in host else list(CORE_PANELS)
    script = "".join(f"raw {panel}.raw {n}; settle {n}\n" for n, panel in enumerate(panels))
    run = hosted([wired(panel, n) + ",no_dc" for n, panel in enumerate(panels)], script,
                 {f"{panel}.raw": panel_noise(panel) for panel in panels},
                 dts=f"&{{/spi}} {{ {host} }};")
    for n, panel in enumerate(panels):
        run.assert_shows(panel_noise(panel), index=n)


REGULATOR = """
/ { supply: regulator-panel {
    compatible = "regulator-fixed"; regulator-name = "panel";
    gpio = <&{/sim-gpio} 5 0>; enable-active-high; }; };
&{/spi/epaper@0} { power-supply = <&supply>; };
"""


def check_supply_is_on_only_when_needed(machine, parameters, dts):
    second = panel_noise("gdew075t8", 1)
    run = machine("gdew075t8" + parameters, "sim mark idle; raw p.raw; snap first\n"
                  "raw q.raw; snap second", {"p.raw": PICTURE, "q.raw": second},
                  glass="power=5", dts=dts)
    run.assert_shows(PICTURE, "first")
    run.assert_shows(second, "second")
    assert not any(event["on"] for event in run.events("power", "idle"))
    for section in ("first", "second"):
        assert [event["on"] for event in run.events("power", section)] == [True, False]
        lines = [(event, level) for _, event, level in run.bus(section)]
        assert lines[0] == ("power", "1") and lines[-2:] == [("reset", "0"), ("power", "0")]


def test_a_supply_pin_is_on_only_when_needed(hosted):
    check_supply_is_on_only_when_needed(hosted, ",power_pin=5", "")


def test_a_regulator_is_on_only_when_needed(boot):
    check_supply_is_on_only_when_needed(boot, "", REGULATOR)


def test_a_waveshare_hat_beside_an_inky(boot):
    glass = all_panels()["inky-phat-4colour"]
    inky = noise(glass.size, glass.inks)
    run = boot(["gdew075t8,reset_pin=5", "inky-phat-4colour,cs=1"],
               "raw p.raw 0; raw inky.raw 1; settle 0; settle 1",
               {"p.raw": PICTURE, "inky.raw": inky}, kernel="debian")
    run.assert_shows(PICTURE)
    run.assert_shows(inky, index=1)
    assert run.events("power")[-1]["on"]
    assert sorted(re.findall(r"GPIO (\d+) has pull (\w+)", run.dmesg)) == [("17", "up"),
                                                                           ("24", "down")]


def test_an_inky_on_waveshares_pins_breaks_a_rule(boot):
    run = boot("inky-what-red", "true", check=False, dts="""&{/spi/epaper@0} {
        reset-gpios = <&{/sim-gpio} 17 1>;
        dc-gpios = <&{/sim-gpio} 25 0>;
        busy-gpios = <&{/sim-gpio} 24 0>; };""")
    assert run.status == 1
    assert "the host drives GPIO 17, which is the panel's BUSY output" in run.stderr


BAD_PROPERTIES = [
    ("/delete-property/ reset-gpios;", "reset-gpios"),
    ("busy-gpios = <0x7777 0 0>;", "busy-gpios"),
    ("dc-gpios = <0x7777 0 0>;", "dc-gpios"),
    ("/delete-property/ dc-gpios;", "dc-gpios"),
    ("gooddisplay,three-wire-bus;", "three-wire-bus is for one chip with no dc-gpios"),
    ("enable-gpios = <0x7777 0 0>;", "enable-gpios"),
    ("power-gpios = <0x7777 0 0>;", "power-gpios"),
    ("power-supply = <0x7777>;", "power-supply"),
    ("rotation = <45>;", "rotation"),
    ("rotation = <360>;", "rotation"),
    ("rotation;", "rotation"),
    ("reset-assert-us = <5>;", "reset-assert-us"),
    ("vcom-level = <0x51>;", "vcom-level"),
    ("spi-cpha;", "spi-cpha"),
]


def test_bad_property_fails_probe_by_name(debug_boot):
    run = debug_boot([wired("gdew075t8", n) for n in range(len(BAD_PROPERTIES))],
                     "say cards ls /sys/class/drm",
                     dts="".join(f"&{{/spi/epaper@{n:x}}} {{ {text} }};"
                                 for n, (text, _) in enumerate(BAD_PROPERTIES)))
    assert "card" not in run.said("cards")
    for n, (_, name) in enumerate(BAD_PROPERTIES):
        assert re.search(rf"epaper spi0\.{n}: error .*{name}", run.dmesg)
        assert not run.bus_bytes(index=n)
