# SPDX-License-Identifier: GPL-2.0-only
"""Every panel in each of its modes, many to a boot."""
import pytest

from support.batch import Batch, fill, groups, with_boxes
from support.catalogue import FAST, GREY, PARTIAL, PARTIAL_OPT_IN, PARTIAL_WHILE_AWAKE, all_panels
from support.guest_run import client, wired
from support.pictures import BLACK, WHITE, filled, noise, on_glass

GROUPS = 5
BORDER_AS_AFTER_RESET = {"waveshare-4in2b-v2-uc", "waveshare-4in2b-v2-uc-old"}


def partial_phases(batch):
    batch.phase("partial", PARTIAL, lambda n, panel: [
        f"put partial 1 {n}", batch.load(panel), fill(0), "show", f"settle {n}", fill(1), "flip"])
    batch.script += "sleep 310\nkeep rested\n"
    batch.phase("woken", PARTIAL, lambda n, panel: [
        batch.load(panel), fill(0), fill(1), fill(2), "show"])


def check_partial_phases(batch, run):
    for n, panel in batch.among(PARTIAL):
        run.assert_shows(with_boxes(batch.picture(panel), 2), "partial", n)
        run.assert_shows(with_boxes(batch.picture(panel), 3), "woken", n)
        asleep = [event["time"] for event in run.events("sleep", index=n)]
        assert max(time for time in asleep if time < run.time_of("rested")) > (
            run.events("refresh", "partial", n)[-1]["time"]), panel
        waveforms = [event["waveform"] for section in ("partial", "woken")
                     for event in run.events("refresh", section, n)]
        assert waveforms == ["partial", "partial",
                             "full" if panel in PARTIAL_WHILE_AWAKE else "partial"], panel


@pytest.mark.parametrize("group", range(GROUPS))
def test_every_panel_in_every_mode(boot, group):
    batch = Batch(groups(GROUPS)[group])
    batch.phase("normal", batch.panels, lambda n, panel: [
        f"say default-{n} head $DEVICES/spi0.{n}/settings/partial", batch.load(panel), "show"])
    partial_phases(batch)
    batch.phase("fast", FAST, lambda n, panel: [
        f"put waveform fast {n}", batch.load(panel, seed=1), "show"])
    batch.phase("grey", GREY, lambda n, panel: [
        f"put waveform grey {n}", f"settle {n}", batch.load(panel, "kdlw"), "show"])
    batch.phase("back", FAST | GREY, lambda n, panel: [
        f"put waveform normal {n}", f"settle {n}", batch.load(panel, seed=2), "show"])
    for n, panel in enumerate(batch.panels):
        for waveform, offered in (("fast", FAST), ("grey", GREY)):
            if panel not in offered:
                batch.script += f"if put waveform {waveform} {n} 2>/dev/null; then exit 1; fi\n"
    run = batch.boot(boot, kernel="debian", glass=["temperature=19"] * len(batch.panels))

    for n, panel in enumerate(batch.panels):
        run.assert_shows(batch.picture(panel), "normal", n)
        [refresh] = run.events("refresh", "normal", n)
        border = "floating" if panel in BORDER_AS_AFTER_RESET else "white"
        assert (refresh["waveform"], refresh["border"]) == ("full", border), panel
        assert run.said(f"default-{n}") == str(int(panel in PARTIAL - PARTIAL_OPT_IN)), panel
    check_partial_phases(batch, run)
    for n, panel in batch.among(FAST):
        run.assert_shows(batch.picture(panel, seed=1), "fast", n)
        fast, normal = run.events("refresh", "fast", n)[-1], run.events("refresh", "normal", n)[0]
        assert fast["duration"] < normal["duration"], panel
    for n, panel in batch.among(GREY):
        run.assert_shows(batch.picture(panel, "kdlw"), "grey", n)
        assert run.events("refresh", "grey", n)[-1]["border"] == "floating", panel
    for n, panel in batch.among(FAST | GREY):
        run.assert_shows(batch.picture(panel, seed=2), "back", n)
        last = run.events("refresh", "back", n)[-1]
        assert last["waveform"] == "full" and last["temperature"] in (19, None), panel


@pytest.mark.parametrize("banks", ["swap", "copy", "keep"])
def test_partials_under_each_bank_behaviour(boot, banks):
    """One panel of each controller and of each kind of waveform."""
    batch = Batch(f"waveshare-{name}" for name in (
        "1in54-v2", "2in13-v2", "2in13-v3", "2in13d", "4in2", "4in2-v2", "4in26", "5in83-v2"))
    batch.phase("normal", PARTIAL, lambda n, panel: [batch.load(panel), "show"])
    partial_phases(batch)
    check_partial_phases(batch, batch.boot(boot, kernel="debian", glass=[f"banks={banks}"] * 8))


def test_last_of_122_columns_in_every_rotation(boot):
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
    run = boot([wired(f"{panel},rotate={rotation}", n)
                for n, (panel, rotation) in enumerate(cases)], script, files)

    for n, (panel, _) in enumerate(cases):
        run.assert_shows(expected[n], index=n)
        assert run.refreshes(index=n) == ["full", "partial" if panel in PARTIAL else "full"]


def test_black_border_and_given_temperature(boot):
    batch = Batch(f"waveshare-{name}" for name in (
        "1in54-v2", "2in13-v2", "2in13-v3", "2in13b-v4", "2in13d", "2in9b-v3", "4in2-v2", "4in26",
        "5in83-v2", "7in5-v2", "7in5-v2-old", "7in5b-v2", "5in65f"))
    batch.phase("shown", batch.panels, lambda n, panel: [
        f"put border black {n}", f"put temperature 17 {n}", "show"])
    run = batch.boot(boot, kernel="debian")
    host_tables = {"2in13-v2", "2in13-v3", "2in13d", "7in5-v2-old"}
    for n, panel in enumerate(batch.panels):
        [refresh] = run.events("refresh", index=n)
        name = panel.removeprefix("waveshare-")
        assert refresh["border"] == "black", panel
        assert refresh["temperature"] == (
            None if name in host_tables else 23 if name == "5in65f" else 17), panel
