# SPDX-License-Identifier: GPL-2.0-only
"""The stand-ins are ours, so they are held to a real kernel, and must fail when they should."""
import itertools
import re

import pytest

from support.catalogue import all_panels
from support.guest_run import together
from support.pictures import assert_same, noise, panel_noise

# Every pause is long enough for the driver to be in the same state after it on either machine.
SCENARIO = """
    put min_interval 0; put sleep_delay 20; put partial 1 2>&- || true
    kms_open; kms load p.raw; kms show; sleep 60; keep first
    kms fill 8 8 24 16 000000; kms damage 8 8 24 16; sleep 5
    kms fill 40 8 24 16 ffffff; kms flip; sleep 90; keep changed
    kms_close
    say reading status_of sensor temp1_input 2>&-; sleep 30
    room 12000; put temperature zone:room
    sim fault spi-error 5; request; sleep 60; sim fault none; keep retried
    sim fault busy-stuck; request; sleep 14; say error get status/error
    sim fault none; sleep 90; keep healed
    put invert 1; sleep 1; unbind; keep unbound
"""
SECTIONS = ["first", "changed", "retried", "healed", "unbound"]
# Both families, reads, the 3-wire bus, a supply pin, several chips, and spi_async().
PANELS = ["gdeh0154d27", "waveshare-2in13-v4,reads", "waveshare-2in13d,no_dc",
          "gdew042c37,reads,power_pin=60", "waveshare-10in85,select_pin=61",
          "waveshare-6in,vcom=1530"]


def traffic(run, section):
    """Without times. An IT8951 is polled, so a question and answer that repeat count once."""
    lines = [line[1:] for line in run.bus(section)]
    if "depth" not in run.events("refresh")[0]:
        return lines
    frames = []
    for ends, frame in itertools.groupby(lines, ("select", "0").__eq__):
        if not ends:
            frames.append([line for line in frame if line[0] in ("data", "read", "reset")])
        # The command, the register's address and its value.
        if frames[-3:] == frames[-6:-3]:
            del frames[-3:]
    return frames


def messages(run):
    return [line.partition("] ")[2] for line in run.log("")]


def test_a_scenario_gives_the_same_on_the_host_and_in_a_kernel(boot, hosted):
    def describe(panel):
        size, inks, _ = all_panels()[panel.partition(",")[0]]
        return panel, SCENARIO, {"p.raw": noise(size, inks if len(inks) < 5 else "kdlw")}, ""

    cases = [[panel] for panel in PANELS]
    for (panel, ours), (_, real) in zip(together(hosted, cases, describe),
                                        together(boot, cases, describe)):
        for section in SECTIONS:
            assert_same(ours.picture(section), real.picture(section), f"{section} of {panel}")
            assert traffic(ours, section) == traffic(real, section) != [], (panel, section)
            # The time from each event to the next; a real kernel takes some to compute.
            pauses = [[later["time"] - earlier["time"] for earlier, later in
                       itertools.pairwise(run.events(None, section))] for run in (ours, real)]
            assert pauses[0] == pytest.approx(pauses[1], rel=0.07, abs=100_000), (panel, section)
        assert messages(ours) == messages(real) != []
        assert ours.said("error") == real.said("error") != ""
        assert re.findall(r"(?m)^\d+$", ours.said("reading")) == re.findall(
            r"(?m)^\d+$", real.said("reading"))


@pytest.mark.parametrize("script, glass, complaint", [
    ("raw p.raw; sleep 60", "name=gdew042c37", "broken rule"),
    ("put dither best", "", "Invalid argument"),
    ("kms_open; kms flip", "", "Invalid argument"),
    ("true | cat", "", "cat: not found")])
def test_a_run_fails_when_it_should(hosted, script, glass, complaint):
    with pytest.raises(AssertionError, match=complaint):
        hosted("gdew075t8", script, {"p.raw": panel_noise("gdew075t8")}, glass=glass)


def test_what_has_no_stand_in_is_refused(hosted):
    with pytest.raises(AssertionError, match="no stand-in for firmware"):
        hosted("gdew075t8,firmware=panel.bin", "true", check=False)
