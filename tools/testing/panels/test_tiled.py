# SPDX-License-Identifier: GPL-2.0-only
"""Panels of several chips: one picture across the seams, known traffic, and faults in one chip."""
import os

import pytest

from support import traffic
from support.catalogue import FAST, GREY, PARTIAL, TILED, all_panels
from support.guest_run import client, wired
from support.known_traffic import our_refreshes, source_of
from support.panel_group import PanelGroup
from support.pictures import BLACK, WHITE, filled, noise, on_glass
from support.recordings import all_recordings
from support import evidence
from support.tables import all_tables

FOUR_CHIPS = sorted(name for name in TILED if all_tables()[name].controller == "uc8179x4")
TABLES = {all_tables()[name].first_name for name in TILED}
SPECTRAS = sorted(name for name in TILED if all_tables()[name].controller == "el133uf1")
QUARTERS = ("m1", "s1", "m2", "s2")
# Its recording has the wrong width and a wrong command for the second chip.
FIRST_CHIP_ONLY = ("waveshare-10in85", "partial")


def tiled(panel, n):
    """The four-chip board's other pins lie among those that wired() gives out."""
    return panel if panel in FOUR_CHIPS else f"{wired(panel, n)},select_pin={48 + n}"


def on_one_bus(panels):
    """At cs=0 a panel of two selects would rewire the bus, so the 5.79 inch, with one, is there."""
    return sorted(set(panels) - set(FOUR_CHIPS), key=lambda name: ("5in79" not in name, name))


def boxes(panel):
    """One across the seam, and one within each chip."""
    width, height = all_panels()[panel].size
    return [((width // 2 - 21, 30, 45, 17), BLACK), ((3, 0, 9, 5), WHITE),
            ((width - 11, height - 6, 11, 6), BLACK)]


def source_for_four_chips(run, red):
    """Each has a recording of its own, whose pauses are the time spent on the other three."""
    stem = "gxepd2-1248" + "c" * red
    for index, quarter in enumerate(QUARTERS):
        [recording] = [one for one in all_recordings() if one.name == f"{stem}-{quarter}.full"]
        # A quarter of their picture may have no red, which is no clearing.
        [theirs] = traffic.refreshes(*recording.traffic, clears_count=red and "picture")
        [ours] = our_refreshes(run, 0, "normal", index)
        assert traffic.follows(ours, theirs, partial=False), (quarter, ours, theirs)
    return f"{stem}-m1.full"


def source_for_all_chips(run, n, panel, mode, folder):
    name = all_tables()[panel].first_name
    if panel in FOUR_CHIPS:
        return source_for_four_chips(run, "r" in all_panels()[panel].inks)
    chips = 1 if (name, mode) == FIRST_CHIP_ONLY or "5in79" in name else 2
    [source] = {source_of(name, mode, our_refreshes(run, n, mode, index), folder, index)
                for index in range(chips)}
    assert source != evidence.NONE, (panel, mode)
    return source


@pytest.mark.slow
@pytest.mark.parametrize("panels", [on_one_bus(TILED), *zip(FOUR_CHIPS)],
                         ids=["two", *FOUR_CHIPS])
def test_every_mode_across_the_seams(hosted, tmp_path, panels):
    group = PanelGroup(panels, apart=5)

    def changes(n, panel):
        for number, (box, colour) in enumerate(boxes(panel)):
            yield from ["fill {} {} {} {} ".format(*box) + bytes(colour).hex(),
                        "flip" if number else "show", f"settle {n}"]

    group.phase("normal", panels, lambda n, panel: [group.load(panel), "show"])
    group.phase("partial", PARTIAL, lambda n, panel: [
        f"put partial 1 {n}", group.load(panel), *changes(n, panel)])
    group.phase("fast", FAST, lambda n, panel: [
        f"put waveform fast {n}", group.load(panel, seed=1), "show"])
    group.phase("grey", GREY, lambda n, panel: [
        f"put waveform grey {n}", f"settle {n}", group.load(panel, "kdlw"), "show"])
    run = group.run(hosted, wiring=tiled)

    for n, panel in enumerate(panels):
        run.assert_shows(group.picture(panel), "normal", n)
        [refresh] = run.events("refresh", "normal", n)
        assert refresh["duration"] < 1000 * all_tables()[panel].duration_ms("normal") + 600_000
    for n, panel in group.among(PARTIAL):
        expected = group.picture(panel)
        for box, colour in boxes(panel):
            expected = filled(expected, *box, colour)
        run.assert_shows(expected, "partial", n)
        assert run.refreshes("partial", n) == ["partial"] * 3, panel
    for n, panel in group.among(FAST):
        run.assert_shows(group.picture(panel, seed=1), "fast", n)
    for n, panel in group.among(GREY):
        run.assert_shows(group.picture(panel, "kdlw"), "grey", n)

    found = {(panel, mode): source_for_all_chips(run, n, panel, mode, tmp_path)
             for n, panel in enumerate(panels) for mode in all_tables()[panel].modes}
    if os.environ.get("EPAPER_WRITE_EVIDENCE"):
        evidence.add(found)
    assert found == {case: evidence.read().get(case) for case in found}, "run `make evidence`"


def test_rotation_and_dithering_have_no_seam(hosted):
    cases = [("waveshare-5in79", 90), ("waveshare-5in79g", 270), ("waveshare-5in79b", 180)]
    files, script = {}, ""
    for n, (panel, rotation) in enumerate(cases):
        files[f"{n}.raw"] = on_glass(noise(*all_panels()[panel][:2]), -rotation)
        script += client(f"load {n}.raw", "show", f"settle {n}", cs=n)
    script += "keep turned\n" + client("fill 0 0 272 792 808080", "show", "settle")
    run = hosted([tiled(f"{panel},rotate={rotation}", n)
                  for n, (panel, rotation) in enumerate(cases)], script, files)

    for n, (panel, _) in enumerate(cases):
        run.assert_shows(noise(*all_panels()[panel][:2]), "turned", n)
    white = [run.picture().crop((x, 0, x + 8, 272)).convert("L").histogram()[255]
             for x in (376, 384, 392, 400, 408)]
    assert 0 < min(white) and max(white) - min(white) < 0.05 * 8 * 272


@pytest.mark.parametrize("panel, chip", [("waveshare-10in85", 1), ("waveshare-12in48", 3)])
def test_a_fault_in_one_chip_leaves_all_off(hosted, panel, chip):
    """The board also fails the run if a high voltage is on at its end."""
    picture = noise(all_panels()[panel].size)
    faults = ["busy-stuck", "spi-error 9", "power-loss"]
    script = "raw picture.raw; settle\n"
    for n, fault in enumerate(faults):
        script += f"""
            [ {n} = 0 ] || sim fault {fault} chip={chip}
            request; sleep 1
            [ {n} != 0 ] || sim fault {fault} chip={chip}
            sleep 60; keep failed-{n}
            sim fault none; request; snap healed-{n}
        """
    run = hosted(panel, script, {"picture.raw": picture})

    assert "BUSY still set" in run.dmesg and "SPI transfer failed" in run.dmesg
    for n in range(len(faults)):
        assert not [event["on"] for event in run.events("high-voltage")
                    if event["time"] < run.time_of(f"failed-{n}")][-1], faults[n]
        run.assert_shows(picture, f"healed-{n}")


@pytest.mark.slow
@pytest.mark.parametrize("panels", [on_one_bus(TABLES),
                                    *zip(sorted(TABLES & set(FOUR_CHIPS)))], ids="+".join)
def test_asking_after_a_silent_busy_line_leaves_all_off(hosted, panels):
    """The board also fails the run for a command in a refresh, or deep sleep with power on."""
    group = PanelGroup(panels, apart=5)
    group.script += "sim fault busy-absent\n"
    group.phase("silent", panels, lambda n, panel: [group.load(panel), "show"])
    group.script += "sleep 200; keep asked; sim fault none; sleep 400; keep answered\n"
    group.script += "".join(f"say unconfirmed get status/unconfirmed {n}\n" for n, _ in group)
    run = group.run(hosted, wiring=tiled)

    assert run.said("unconfirmed").split() == ["0"] * len(panels)
    for n, panel in enumerate(panels):
        switched = [event["on"] for event in run.events("high-voltage", "asked", n)]
        assert switched.count(True) >= 3 and switched.count(False) >= 3, panel
        assert [len(run.refreshes(section, n)) for section in ("silent", "asked", "answered")] == [
            1, 0, 1], panel
        run.assert_shows(group.picture(panel), "answered", n)
        run.assert_asleep("answered", n)


@pytest.mark.slow
@pytest.mark.parametrize("panel", SPECTRAS)
def test_busy_that_rests_low_after_the_power_off_is_no_fault(hosted, panel):
    """This glass latches up if it is powered off in a refresh, for which the board fails a run."""
    picture = noise(*all_panels()[panel][:2])
    run = hosted(panel, """
        put min_interval 0
        raw picture.raw; snap first
        request; sleep 1; snap second
        say failures counter failures
        say unconfirmed get status/unconfirmed
        sim fault busy-late; request; sleep 10; sim fault none; sleep 300
        keep late
        sim fault cold; request; sleep 10; unbind; keep unbound
    """, {"picture.raw": picture})

    assert (run.said("failures"), run.said("unconfirmed")) == ("0", "0")
    assert "BUSY still set" not in run.dmesg
    for section, refreshes in (("first", 1), ("second", 1), ("late", 2), ("unbound", 1)):
        run.assert_shows(picture, section)
        assert len(run.refreshes(section)) == refreshes, section
    run.assert_asleep("unbound")
    commands = [argument for _, event, argument in run.bus("unbound") if event in ("cmd", "reset")]
    assert commands[-4:] == ["04", "12", "02", "07"]
