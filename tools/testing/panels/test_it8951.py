# SPDX-License-Identifier: GPL-2.0-only
"""The IT8951 boards: sixteen greys, the choice of waveform, and what can go wrong."""
import os
import re

import pytest

from support import words
from support.catalogue import SIXTEEN_GREYS, all_panels
from support.data import DATA
from support.guest_run import client, suffix, wired
from support.pictures import BLACK, WHITE, filled, noise, on_glass
from support.words import grey_noise
from support import evidence

SMALLEST = "waveshare-6in"
SIZE = (800, 600)
GREY = (68, 68, 68)


def updates(run, section, n=0):
    return [(event["waveform"], event["depth"]) for event in run.events("refresh", section, n)]


def places(run, section):
    return [tuple(event[key] for key in ("x", "y", "width", "height"))
            for event in run.events("refresh", section)]


def check_traffic(run, panels):
    """Waveshare's library draws every area in the same few ways, with its own waveform."""
    theirs = {outline for path in DATA.glob("recordings/libraries/it8951-waveshare-*.gz")
              for outline in words.outlines(path)}

    def less_waveform(outline):
        return tuple(step[:1] if step[0] in words.UPDATES else step for step in outline)

    waveforms = {step[1] for outline in theirs for step in outline if step[0] in words.UPDATES}
    for n, panel in enumerate(panels):
        for outline in words.outlines(run.out / f"bus{suffix(n)}.trace"):
            assert less_waveform(outline) in set(map(less_waveform, theirs)), (panel, outline)
            assert {step[1] for step in outline if step[0] in words.UPDATES} <= waveforms
    found = {(panel, mode): "it8951-waveshare-6in" for panel in panels
             for mode in ("normal", "partial")}
    if os.environ.get("EPAPER_WRITE_EVIDENCE"):
        evidence.add(found)
    assert found.items() <= evidence.read().items(), "run `make evidence`"


@pytest.mark.slow
def test_every_board_shows_sixteen_greys_up_to_its_last_column(hosted):
    panels, files, script = sorted(SIXTEEN_GREYS), {}, ""
    for n, panel in enumerate(panels):
        width, height = size = all_panels()[panel].size
        files[f"{width}.raw"] = grey_noise(size)
        script += client(f"load {width}.raw", "show", f"settle {n}", f"sim mark full-{n}",
                         f"fill {width - 5} {height - 7} 5 7 444444", "fill 1 2 3 4 000000",
                         f"damage {width - 5} {height - 7} 5 7", "damage 1 2 3 4",
                         f"settle {n}", cs=n)
    run = hosted([wired(panel, n) + ",vcom=1530" for n, panel in enumerate(panels)], script, files)

    for n, panel in enumerate(panels):
        width, height = size = all_panels()[panel].size
        expected = filled(grey_noise(size), width - 5, height - 7, 5, 7, GREY)
        run.assert_shows(filled(expected, 1, 2, 3, 4, BLACK), index=n)
        assert [name for name, _ in updates(run, f"full-{n}", n)] == ["init", "gc16"], panel
        assert {event["vcom"] for event in run.events("refresh", index=n)} == {1530}
    check_traffic(run, panels)


def test_the_policy_picks_the_waveform(hosted):
    def typed(x, colour):
        return [f"fill {x} 100 8 16 {colour}", f"damage {x} 100 8 16"]

    run = hosted(SMALLEST, client(
        "fill 0 0 800 600 ffffff", "show", "snap blank",
        *typed(70, "000000"), "snap black",
        *typed(100, "444444"), "sleep 0.5", "keep quick", "say waiting state", "snap settled",
        *typed(110, "000000"), "snap beside",
        "fill 0 0 9 9 000000", "fill 790 590 10 10 000000", "flip", "snap corners",
        "sleep 1", "fill 0 200 800 400 444444", "flip", "snap large",
        "sleep 1", "fill 0 0 800 300 cccccc", "flip", "snap another",
        "sleep 1", "load a.raw", "flip", "sleep 0.3", "load b.raw", "flip", "snap moved",
        *[line for tick in range(34)
          for line in (*typed(400, "ffffff" if tick % 2 else "000000"), "sleep 0.45")],
        "keep ticked", "sleep 20", "keep cleaned",
    ) + "sleep 310; keep rested", {"a.raw": noise(SIZE), "b.raw": grey_noise(SIZE)},
        glass="hrdy=free")

    assert updates(run, "blank") == [("init", 1), ("gc16", 1)]
    assert (updates(run, "black"), places(run, "black")) == ([("a2", 1)], [(64, 100, 32, 16)])
    page = filled(filled(noise(SIZE, "w"), 70, 100, 8, 16, BLACK), 100, 100, 8, 16, BLACK)
    run.assert_shows(page, "quick")
    assert run.said("waiting") == "pending"
    run.assert_shows(filled(page, 100, 100, 8, 16, GREY), "settled")
    assert (updates(run, "settled"), places(run, "settled")) == ([("gc16", 4)], [(96, 100, 32, 16)])
    assert updates(run, "beside") == [("du", 1), ("gc16", 4)]
    assert sorted(places(run, "corners")) == [(0, 0, 32, 9), (768, 590, 32, 10)]
    assert places(run, "large") == places(run, "another") == [(0, 0, *SIZE)]
    assert run.bus_bytes("another") < 800 * 300 / 2 * 1.01
    assert updates(run, "moved") == [("gc16", 1), ("a2", 1), ("gc16", 4)]
    run.assert_shows(grey_noise(SIZE), "moved")
    assert (0, 0, *SIZE) not in places(run, "ticked")
    assert places(run, "cleaned")[-1] == (0, 0, *SIZE)
    run.assert_shows(filled(grey_noise(SIZE), 400, 100, 8, 16, WHITE), "rested")
    run.assert_asleep()
    assert {event["vcom"] for event in run.events("refresh")} == {2600}
    assert run.dmesg.count("the board's own, -2600 mV, may spoil the glass") == 1


def tick(x, colour):
    """A digit with a grey edge."""
    return (f"kms fill {x} 100 20 40 777777; kms fill {x + 2} 102 16 36 {colour}; "
            f"kms damage {x} 100 20 40")


@pytest.mark.parametrize("seconds", [1, 2])
def test_a_clock_gets_its_greys_when_it_stops(hosted, seconds):
    run = hosted(f"{SMALLEST},vcom=1530", client(
        "fill 0 0 800 600 ffffff", "show", "settle", "sleep 10",
        f"""for beat in $(seq {130 // seconds}); do
            now=$((beat * {seconds}))
            set -- ffffff 000000; shift $((beat % 2)); {tick(500, "$1")}
            set -- ffffff 000000; shift $((now / 10 % 2)); {tick(300, "$1")}
            [ $now != 30 ] || sim mark begun
            sleep {seconds}
        done""", "keep running", "sleep 5", "keep stopped"))

    assert {name for name, _ in updates(run, "running")} <= {"a2", "du"}
    assert len(updates(run, "running")) >= 100 // seconds
    for x in 300, 500:
        assert run.picture("stopped").getpixel((x, 100)) == (0x77,) * 3


def test_greys_that_delay_a_beat_do_not_hide_it(hosted):
    run = hosted(f"{SMALLEST},vcom=1530", client(
        "fill 0 0 800 600 ffffff", "show", "settle",
        *(f"""sleep 20; for beat in $(seq 12); do
            set -- ffffff 000000; shift $((beat % 2)); {tick(500, "$1")}; sleep {pause}
        done; keep {pause}""" for pause in ("0.85", "0.9", "0.95"))))

    # Nothing tells that the first change is one of many, so its greys are left out here.
    for pause in "0.85", "0.9", "0.95":
        assert [name for name, _ in updates(run, pause)][4:].count("gc16") == 0


def test_a_change_and_its_greys_count_once_against_wear(hosted):
    def changes(count, then):
        return f"""for n in $(seq {count}); do
            set -- ffffff 000000; shift $((n % 2)); {tick(500, "$1")}; {then}; done"""

    run = hosted(f"{SMALLEST},vcom=1530", client(
        "fill 0 0 800 600 ffffff", "show", "settle", "put full_after 1000",
        changes(500, "sleep 40"), "put min_interval 32", changes(10, "settle"), "keep burst",
        changes(10, "settle"), "keep held", "sleep 200", "sim mark rested",
        changes(3, "store refresh finish; settle"), "keep awaited"))

    assert "lasts under a year" not in run.dmesg
    assert [name for name, _ in updates(run, "held")] == ["du", "gc16"] * 10
    assert run.time_of("held") - run.time_of("burst") == pytest.approx(320e6, rel=0.02)
    assert [name for name, _ in updates(run, "awaited")] == ["du", "gc16"] * 3
    assert run.time_of("awaited") - run.time_of("rested") < 3 * 1.5e6


def test_a_wrong_name_is_told_the_right_one(hosted):
    cases = [("waveshare-7in8", "waveshare-10in3d"), (SMALLEST, "waveshare-9in7")]
    run = hosted([wired(name, n) for n, (name, _) in enumerate(cases)] + [
        wired(SMALLEST, 2) + ",vcom=15", wired(SMALLEST, 3) + ",vcom=-2080,rotate=90",
        wired(SMALLEST, 4) + ",keep_vcom"], "".join(
        client("fill 0 0 99 99 ffffff", "show", f"reach failed {n}",
               f"say {n} get status/error {n}", cs=n) for n in range(2))
        + "raw turned.raw 3; settle 3; raw turned.raw 4; settle 4",
        {"turned.raw": on_glass(grey_noise(SIZE), -90)},
        glass=[f"name={name}" for _, name in cases])

    assert run.said("0").endswith("M841_TFA5210, which is waveshare-10in3 or waveshare-10in3d")
    assert re.search("1200 x 825 .* which is waveshare-9in7$", run.said("1"))
    assert not run.events("refresh", index=0) + run.events("refresh", index=1)
    assert "spi0.2: error -EINVAL: vcom-level must be the millivolts" in run.dmesg
    run.assert_shows(grey_noise(SIZE), index=3)
    assert run.events("refresh", index=3)[-1]["vcom"] == 2080
    assert re.findall(".*VCOM.*", run.dmesg)[0].endswith("spi0.4: the board keeps its own VCOM of "
                                                         "-2600 mV, as asked")


def test_faults_are_named_and_heal(hosted):
    """Each comes once at rest and once in an update. VCOM is right after every reset."""
    faults = {"busy-stuck": "HRDY still low", "spi-error": "SPI transfer failed",
              "power-loss": "5 V supply", "miso-low": "MISO", "miso-high": "MISO"}
    script = "raw picture.raw; settle\n"
    for fault in faults:
        script += f"""
            sim fault {fault}; request; reach failed
            say {fault} get status/error
            sim fault none; snap {fault}
            request; sleep 0.4; sim fault {fault}; sleep 100
            sim fault none; request; snap {fault}-late
        """
    script += client("load picture.raw", "show", "sim fault power-loss", "sleep 1",
                     "sim fault none", "sleep 3", "fill 0 0 8 8 000000", "flip", "snap unnoticed",
                     "load picture.raw", "request", "flip")
    run = hosted(f"{SMALLEST},vcom=1530", script + "unbind; keep unbound; bind; raw picture.raw",
                 {"picture.raw": grey_noise(SIZE)})

    for fault, words_of_it in faults.items():
        assert words_of_it in run.said(fault), fault
        run.assert_shows(grey_noise(SIZE), fault)
        run.assert_shows(grey_noise(SIZE), f"{fault}-late")
        assert len(run.events("refresh", f"{fault}-late")) <= 5, fault
    run.assert_shows(filled(grey_noise(SIZE), 0, 0, 8, 8, BLACK), "unnoticed")
    run.assert_shows(grey_noise(SIZE), "unbound")
    run.assert_asleep("unbound")
