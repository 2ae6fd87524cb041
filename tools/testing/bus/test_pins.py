# SPDX-License-Identifier: GPL-2.0-only
"""Who has which pin, and when; and what the simulated board refuses as a Raspberry Pi does."""
import re

import pytest

from support.catalogue import all_panels, picture_for
from support.guest_run import wired
from support.pictures import noise

PINS = "pins() { say $1 cat /sys/kernel/debug/gpio; }\n"


def taken(run, key):
    """Of the header's pins. Newer kernels number them from 0, and older ones from a base."""
    [base] = re.findall(r"GPIOs (\d+)-\d+, parent: platform/sim-gpio", run.said(key)) or [0]
    lines = run.said(key).partition("sim-gpio")[2].partition("gpiochip")[0]
    return {pin for number in re.findall(r"gpio-(\d+)", lines)
            if (pin := int(number) - int(base)) < 28}


@pytest.mark.parametrize("panel, ours, buses", [
    ("waveshare-2in13-v4", {17, 18, 24, 25}, {7, 8}),
    ("waveshare-13in3e", {7, 17, 18, 24, 25}, {8}),
    ("inky-impression-13in3", {16, 17, 22, 26, 27}, {7, 8}),
    ("waveshare-12in48", {5, 6, 7, 13, 17, 18, 19, 22, 23, 24, 27}, {8})])
def test_pins_are_the_drivers_only_while_it_is_bound(boot, panel, ours, buses):
    run = boot(panel, PINS + """
        pins before; modprobe epaper; pins bound; unbind; pins after
        bind; raw p.raw; settle""", {"p.raw": picture_for(panel)}, kernel="debian",
               options=["--no-autoload"])
    assert taken(run, "before") == taken(run, "after") == buses
    assert taken(run, "bound") == ours | buses
    run.assert_shows(picture_for(panel))


@pytest.mark.parametrize("kernel", ["debug", "backports"])
def test_two_hats_share_their_supply_pin(boot, kernel):
    panel = "gdeh0154d27"
    run = boot([panel, f"{panel},cs=1,reset_pin=5,dc_pin=6,busy_pin=13"], PINS + """
        unbind 1; raw 0.raw 0; snap first 0
        bind 1; unbind 0; raw 1.raw 1; snap second 1
        say doctor epaperctl doctor -p spi0.1
        unbind 1; keep none; pins none
    """, {f"{n}.raw": picture_for(panel, n) for n in range(2)}, kernel=kernel)
    for n in range(2):
        run.assert_shows(picture_for(panel, n), index=n)
        assert [event["on"] for event in run.events("power", index=n)][-2:] == [True, False]
        assert [event["on"] for event in run.events("power", "none", n)] == [False]
    # From Linux 6.19, gpiolib itself keeps a line that two nodes name.
    assert "epaper" not in run.said("none").replace("epaper-sim", "")
    assert 18 not in taken(run, "none") or re.search(r"-18 .*\|shared", run.said("none"))


def test_the_first_select_goes_back_to_the_bus(boot):
    """The second chip's bytes are clocked without it; afterwards spidev has it as before."""
    run = boot("waveshare-10in85", r"""
        unbind; modprobe spidev
        echo spidev >$(device)/driver_override; echo spi0.0 >/sys/bus/spi/drivers/spidev/bind
        sim mark free; printf '\161' >/dev/spidev0.0; sim mark sent
    """, glass="power=none")
    assert ("cmd", "71") in [line[1:] for line in run.bus("sent")]


def test_a_neighbours_queued_bytes_do_not_reach_a_chip_that_a_gpio_selects(boot):
    """An IT8951's picture goes out in messages that the bus's lock does not wait for."""
    large, two_chips = noise(all_panels()["waveshare-6in"].size, "kdlw"), "waveshare-10in85"
    run = boot([wired("waveshare-6in", 0) + ",vcom=1530,speed=1000000",
                wired(two_chips, 1) + ",select_pin=12"], """
        raw 0.raw 0; snap first 0
        put invert 1 0; sleep 0.5; raw 1.raw 1; snap both 1; settle 0
    """, {"0.raw": large, "1.raw": picture_for(two_chips)}, kernel="debian")
    run.assert_shows(picture_for(two_chips), index=1)
    [neighbours, ours] = [[time for time, event, _ in run.bus("both", n) if event == "data"]
                          for n in range(2)]
    # A line of the trace holds some bytes, so these can only be the picture's.
    assert min(sum(time < ours[0] for time in neighbours),
               sum(time > ours[0] for time in neighbours)) > 500


def test_what_a_pi_refuses_is_refused(boot):
    run = boot(["waveshare-10in85,cs=2,select_pin=7", wired("gdeh0154d27", 1) + ",dc_pin=9"],
               "say devices ls $DEVICES; say cards ls /sys/class/drm", kernel="debian", dts="""
        &{/spi} {
            /* GPIO 7 is still in the bus's pin group. */
            cs-gpios = <&{/sim-gpio} 8 1>, <&{/sim-gpio} 65 1>, <&{/sim-gpio} 66 1>,
                       <&{/sim-gpio} 67 1>, <&{/sim-gpio} 68 1>, <0>;
            reads@3 { compatible = "rohm,dh2228fv"; reg = <3>; spi-3wire; };
            lsb@4 { compatible = "rohm,dh2228fv"; reg = <4>; spi-lsb-first; };
            native@5 { compatible = "rohm,dh2228fv"; reg = <5>; };
        };""")
    assert run.said("devices").split() == ["spi0.0", "spi0.1", "spi0.2"]
    assert "card" not in run.said("cards")
    assert re.search("spi0.2: error -EINVAL: cannot get select-gpios", run.dmesg)
    assert re.search("spi0.1: error -EINVAL: cannot get dc-gpios", run.dmesg)
