# SPDX-License-Identifier: GPL-2.0-only
"""Every panel in each of its modes: its glass, and whose traffic it gets.

What the second finds is the manual's evidence column; `make evidence` writes it down.
"""
import os

import pytest
from PIL import Image

from support import traffic
from support.catalogue import (FAST, GREY, MONO_ONLY, PARTIAL, PARTIAL_OPT_IN, PARTIAL_WHILE_AWAKE,
                               SIXTEEN_GREYS, TILED, WINDOW, all_panels)
from support.data import DATA
from support.guest_run import client, wired
from support.known_traffic import ADVISED_AGAINST, our_refreshes, source_of
from support.panel_group import PanelGroup
from support.pictures import BLACK, INKS, WHITE, filled, noise, on_glass
from support import evidence
from support.tables import all_tables

# The models take this much longer at 19 C than in a room.
COOL = 1.05
# Its one recorded full waveform is the short one.
ALWAYS_FAST = {"gdey029t71h"}
CHIP_SELECTS = 16
BOXES = [((5, 9, 64, 24), WHITE), ((30, 20, 43, 31), BLACK), ((0, 100, 77, 1), WHITE)]


def fill(n):
    box, colour = BOXES[n]
    return "fill {} {} {} {} ".format(*box) + bytes(colour).hex()


def with_boxes(picture, count):
    for box, colour in BOXES[:count]:
        picture = filled(picture, *box, colour)
    return picture


def groups():
    """Every panel of one small chip, in groups that fit a bus and take about as long."""
    by_size = sorted(sorted(set(all_panels()) - SIXTEEN_GREYS - TILED),
                     key=lambda name: all_panels()[name].size)
    count = -(-len(by_size) // CHIP_SELECTS)
    return [by_size[group::count] for group in range(count)]


def chooses_border(panel):
    return all_tables()[panel].sections[""]["borders"].count("=") > 1


def partial_phases(group):
    group.phase("partial", PARTIAL | WINDOW, lambda n, panel: [
        f"put partial 1 {n}", group.load(panel), fill(0), "show", f"reach refreshing {n}",
        fill(1), "flip"])
    group.script += "sleep 310\nkeep rested\n"
    group.phase("woken", PARTIAL, lambda n, panel: [
        group.load(panel), fill(0), fill(1), fill(2), "show"])


def check_partial_phases(group, run):
    for n, panel in group.among(PARTIAL | WINDOW):
        run.assert_shows(with_boxes(group.picture(panel), 2), "partial", n)
    for n, panel in group.among(PARTIAL):
        run.assert_shows(with_boxes(group.picture(panel), 3), "woken", n)
        asleep = [event["time"] for event in run.events("sleep", index=n)]
        assert max(time for time in asleep if time < run.time_of("rested")) > (
            run.events("refresh", "partial", n)[-1]["time"]), panel
        waveforms = [event["waveform"] for section in ("partial", "woken")
                     for event in run.events("refresh", section, n)]
        assert waveforms == ["partial", "partial",
                             "full" if panel in PARTIAL_WHILE_AWAKE else "partial"], panel


def check_durations(group, run):
    """Without a BUSY line, the driver waits 2 s more than three times its table's figure."""
    for n, panel in enumerate(group.panels):
        table = all_tables()[panel]
        for section in {"normal", "partial", "fast", "grey"} & set(table.sections):
            taken_ms = run.events("refresh", section, n)[-1]["duration"] / 1000 / COOL
            assert 3 * taken_ms < 3 * table.duration_ms(section) + 2000, (panel, section)


def check_traffic(group, run, folder):
    found = {(panel, mode): source_of(all_tables()[panel].first_name, mode,
                                      our_refreshes(run, n, mode), folder)
             for n, panel in enumerate(group.panels) for mode in all_tables()[panel].modes}
    assert [case for case, source in found.items()
            if (source == evidence.NONE or case in ADVISED_AGAINST)
            and not all_tables()[case[0]].is_opt_in(case[1])] == []
    if os.environ.get("EPAPER_WRITE_EVIDENCE"):
        evidence.add(found)
    assert found == {case: evidence.read().get(case) for case in found}, "run `make evidence`"


@pytest.mark.slow
@pytest.mark.parametrize("number", range(len(groups())))
def test_every_panel_in_every_mode(hosted, tmp_path, number):
    group = PanelGroup(groups()[number], apart=5)
    group.phase("normal", group.panels, lambda n, panel: [
        f"say default-{n} get status/panel {n}", f"say default-{n} get settings/partial {n}",
        group.load(panel), "show"])
    partial_phases(group)
    group.phase("fast", FAST, lambda n, panel: [
        f"put waveform fast {n}", group.load(panel, seed=1), "show"])
    group.phase("grey", GREY, lambda n, panel: [
        f"put waveform grey {n}", f"settle {n}", group.load(panel, "kdlw"), "show"])
    group.phase("back", FAST | GREY, lambda n, panel: [
        f"put waveform normal {n}", f"settle {n}", group.load(panel, seed=2), "show"])
    for n, panel in enumerate(group.panels):
        for waveform, offered in (("fast", FAST), ("grey", GREY)):
            if panel not in offered:
                group.script += f"if put waveform {waveform} {n} 2>/dev/null; then exit 1; fi\n"
    run = group.run(hosted, glass=["temperature=19"] * len(group.panels))

    for n, panel in enumerate(group.panels):
        run.assert_shows(group.picture(panel), "normal", n)
        [refresh] = run.events("refresh", "normal", n)
        assert refresh["waveform"] == ("fast" if panel in ALWAYS_FAST else "full"), panel
        assert refresh["border"] == "white" or not chooses_border(panel), panel
        assert run.said(f"default-{n}").split() == [
            panel, str(int(panel in PARTIAL - PARTIAL_OPT_IN))]
    check_partial_phases(group, run)
    for n, panel in group.among(FAST):
        run.assert_shows(group.picture(panel, seed=1), "fast", n)
        fast, normal = run.events("refresh", "fast", n)[-1], run.events("refresh", "normal", n)[0]
        assert fast["duration"] < normal["duration"] or panel in ALWAYS_FAST, panel
    for n, panel in group.among(GREY):
        run.assert_shows(group.picture(panel, "kdlw"), "grey", n)
        assert run.events("refresh", "grey", n)[-1]["border"] == "floating" or (
            not chooses_border(panel)), panel
    for n, panel in group.among(FAST | GREY):
        run.assert_shows(group.picture(panel, seed=2), "back", n)
        last = run.events("refresh", "back", n)[-1]
        assert panel in ALWAYS_FAST or (
            last["waveform"] == "full" and last["temperature"] in (19, None)), panel
    check_durations(group, run)
    check_traffic(group, run, tmp_path)


def test_quick_refreshes_leave_colour_alone(hosted):
    """They are off until asked for, and any change to or from a colour is a full refresh."""
    group = PanelGroup(sorted(name for name in MONO_ONLY if all_tables()[name].first_name == name
                              and all_panels()[name].size[0] <= 400))
    red, blackened = "fill 8 8 16 8 ff0000", "fill 8 8 16 8 000000"

    def phase(name, *lines):
        group.phase(name, group.panels, lambda n, panel: [group.load(panel), *lines, "show"])

    phase("first")
    phase("default", fill(2))
    group.script += "".join(f"put partial 1 {n}\n" for n in range(len(group.panels)))
    phase("reddened", fill(2), red)
    phase("blackened", fill(2), blackened)
    for tick in range(8):
        group.script += "sleep 60\n"
        phase(f"tick-{tick}", fill(2), blackened, f"fill 8 40 {8 * tick + 8} 8 000000")
    run = group.run(hosted)

    for n, panel in enumerate(group.panels):
        kinds = [event["waveform"] for event in run.events("refresh", index=n)]
        assert kinds == ["full"] * 4 + ["partial"] * 8, panel
        base = filled(group.picture(panel), 0, 100, 77, 1, WHITE)
        run.assert_shows(filled(base, 8, 8, 16, 8, INKS["r"]), "reddened", n)
        run.assert_shows(filled(filled(base, 8, 8, 16, 8, BLACK), 8, 40, 64, 8, BLACK), index=n)
    # The wear limit would have held whole refreshes for 180 s each.
    assert run.time_of("tick-7") - run.time_of("blackened") < 8 * 75e6


@pytest.mark.parametrize("banks", ["swap", "copy", "keep"])
def test_partials_under_each_bank_behaviour(hosted, banks):
    """One panel of each controller and of each kind of waveform."""
    group = PanelGroup(f"waveshare-{name}" for name in (
        "1in54-v2", "2in13-v2", "2in13-v3", "2in13d", "4in2", "4in2-v2", "4in26", "5in83-v2"))
    group.phase("normal", PARTIAL, lambda n, panel: [group.load(panel), "show"])
    partial_phases(group)
    check_partial_phases(group, group.run(hosted, glass=[f"banks={banks}"] * 8))


def test_last_of_122_columns_in_every_rotation(hosted):
    """Also gates that are wired in reverse, and a RAM that starts left of the glass."""
    cases = [(panel, rotation) for rotation in (0, 90, 180, 270) for panel in
             ("waveshare-2in13-v4", "waveshare-2in13g", "inky-phat-ssd1608-red")]
    cases.append(("waveshare-4in26", 90))
    files, script, expected = {}, "", []
    for n, (panel, rotation) in enumerate(cases):
        size, inks, _ = all_panels()[panel]
        before = filled(noise(size, inks), 121, 7, 1, 1, WHITE)
        expected.append(filled(before, 121, 7, 1, 1, BLACK))
        for name, picture in (("a", before), ("b", expected[n])):
            files[f"{name}{n}.raw"] = on_glass(picture, -rotation)
        script += client(f"load a{n}.raw", "show", f"settle {n}", f"load b{n}.raw", "flip",
                         f"settle {n}", cs=n)
    run = hosted([wired(f"{panel},rotate={rotation}", n)
                  for n, (panel, rotation) in enumerate(cases)], script, files)

    for n, (panel, _) in enumerate(cases):
        run.assert_shows(expected[n], index=n)
        assert run.refreshes(index=n) == ["full", "partial" if panel in PARTIAL else "full"]


def test_the_il3895s_windows_go_to_the_rows_where_gxepd2_puts_them(hosted):
    """Up to its version 1.5.2; later ones send them to the mirrored rows."""
    folder = DATA / "recordings/libraries"
    pictures = [Image.open(folder / f"pictures/122x250-kw-p{n}.png").convert("RGB")
                for n in range(3)]
    run = hosted("gde0213b1", client(
        "load 0.raw", "show", "snap 0", "load 1.raw", "flip", "snap 1", "load 2.raw", "flip",
        "snap 2"), {f"{n}.raw": picture for n, picture in enumerate(pictures)})

    def rows(trace):
        """Theirs are two bytes each, and the last row comes first."""
        windows = [bytes.fromhex(data) for command, data, *_ in traffic.commands(trace, 0)[1]
                   if command == "45"]
        return {frozenset((window[0], window[len(window) // 2])) for window in windows}

    for n, picture in enumerate(pictures):
        run.assert_shows(picture, str(n))
    assert rows(run.out / "bus.trace") == rows(folder / "gxepd2-213.partial.trace.gz")


def test_black_border_and_given_temperature(hosted):
    group = PanelGroup(f"waveshare-{name}" for name in (
        "1in54-v2", "2in13-v2", "2in13-v3", "2in13b-v4", "2in13d", "2in9b-v3", "4in2-v2", "4in26",
        "5in83-v2", "7in5-v2", "7in5-v2-old", "7in5b-v2", "5in65f"))
    group.phase("shown", group.panels, lambda n, panel: [
        f"put border black {n}", f"put temperature 17 {n}", "show"])
    run = group.run(hosted)
    host_tables = {"2in13-v2", "2in13-v3", "2in13d", "7in5-v2-old"}
    for n, panel in enumerate(group.panels):
        [refresh] = run.events("refresh", index=n)
        name = panel.removeprefix("waveshare-")
        assert refresh["border"] == "black", panel
        assert refresh["temperature"] == (
            None if name in host_tables else 23 if name == "5in65f" else 17), panel
