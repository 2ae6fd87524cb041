# SPDX-License-Identifier: GPL-2.0-only
"""High voltage, sleep, suspend and wear."""
import re

import pytest
from PIL import Image

from support.guest_run import client, wired
from support.pictures import BLACK, WHITE, filled, panel_noise

SECOND = 1_000_000


def end_of(refresh):
    return refresh["time"] + refresh["duration"]


def tick(n):
    return [f"fill {10 * n} 50 10 10 000000", "flip", "settle"]


def test_a_clock_does_not_flash_and_the_panel_rests(hosted):
    picture = panel_noise("gdeh0154d27")
    lines = ["load p.raw", "show", "snap first"]
    for n in range(4):
        lines += ["sleep 60", *tick(n)]
    run = hosted("gdeh0154d27", client(
        *lines, "sleep 310", "snap clock", *tick(4), "snap woken",
        "put sleep_delay 10", "sleep 11", "snap soon",
    ), {"p.raw": picture})

    assert run.refreshes("clock") == ["partial"] * 4
    refreshes = run.events("refresh", "clock")
    offs = [event["time"] for event in run.events("high-voltage", "clock") if not event["on"]]
    assert len(offs) == 4
    assert all(0 <= off - end_of(refresh) < SECOND for refresh, off in zip(refreshes, offs))
    [sleep] = run.events("sleep", "clock")
    # The driver counts whole milliseconds.
    assert 299.999 * SECOND <= sleep["time"] - end_of(refreshes[-1]) < 301 * SECOND
    assert run.refreshes("woken") == ["full"]
    assert len(run.events("sleep", "soon")) == 1
    run.assert_shows(filled(picture, 0, 50, 50, 10, BLACK))


def test_runtime_pm_follows_the_panel_and_can_keep_it_awake(boot):
    picture = panel_noise("gdeh0154d27")
    run = boot("gdeh0154d27", client(
        "put sleep_delay 10", "load p.raw", "show", "settle", *tick(0),
        "say awake get power/runtime_status", "sleep 11", "say asleep get power/runtime_status",
        "store power/control on", "sim mark on", *tick(1), "sleep 1000", *tick(2), "snap forbidden",
        "store power/control auto", "sleep 11", "snap allowed",
    ), {"p.raw": picture})

    assert (run.said("awake"), run.said("asleep")) == ("active", "suspended")
    assert run.refreshes("forbidden") == ["full", "partial"]
    assert not run.events("sleep", "forbidden") and run.events("sleep", "allowed")
    run.assert_shows(filled(picture, 0, 50, 30, 10, BLACK))


def test_sleep_at_once_and_the_daily_refresh(hosted):
    daily = {"gdeh0213d30lt": False, "gdeh037z01": True, "gdew042c37": True, "gdew075t8": True}
    run = hosted([wired(panel, n) for n, panel in enumerate(daily)], """
        for n in 0 1 2 3; do raw $n.raw $n; done
        sleep 30
        sim mark shown
        sleep 86300
        sim mark early
        sleep 200
        sim mark day
    """, {f"{n}.raw": panel_noise(panel) for n, panel in enumerate(daily)})

    for n, panel in enumerate(daily):
        [refresh], [sleep] = run.events("refresh", "shown", n), run.events("sleep", "shown", n)
        assert sleep["time"] - end_of(refresh) < SECOND
        assert run.bus("early", n) == []
        assert run.refreshes("day", n) == ["full"] * daily[panel]
        run.assert_shows(panel_noise(panel), index=n)


def test_wear_allows_a_burst_then_holds(hosted):
    pictures = {f"{n}.raw": panel_noise("gdew075t8", n) for n in range(2)}
    third = panel_noise("gdew075t8", 2)
    run = hosted("gdew075t8", """
        for n in 0 1 0 1 0; do raw $n.raw; settle; done
        sim mark burst
        raw 1.raw; sleep 1; say held get status/held_for
        snap sixth
        raw 2.raw
        sleep 5
        say state state
        snap seventh
        raw 0.raw
        sleep 5
        put min_interval 0
        snap overridden
        put min_interval 180
        for n in 1 0 1 0; do raw $n.raw; settle; done
        raw 2.raw
        sleep 5
        say again state
        unbind
    """, pictures | {"2.raw": third})

    starts = [event["time"] / SECOND for event in run.events("refresh")]
    assert starts[4] - starts[0] < 25
    assert 180 <= starts[5] - starts[0] < 190
    assert 360 <= starts[6] - starts[0] < 370
    assert starts[7] - starts[6] < 15
    run.assert_shows(pictures["1.raw"], "sixth")
    run.assert_shows(third, "seventh")
    assert 100 <= int(run.said("held")) < 180
    assert run.said("state") == run.said("again") == "held"
    assert len(re.findall("holding a frame.*min_interval", run.dmesg)) == 1
    run.assert_shows(third)


def test_clear_on_shutdown(hosted):
    run = hosted("gdew042c37", """
        put clear_on_shutdown 1
        raw p.raw; settle
        poweroff -f
    """, {"p.raw": panel_noise("gdew042c37")})
    run.assert_shows(Image.new("RGB", (400, 300), WHITE))
    run.assert_asleep()


@pytest.mark.parametrize("panel", ["gdeh0154d27,console", "gdeh037z01,power_pin=18"])
def test_system_suspend(debug_boot, panel):
    picture = panel_noise(panel.split(",")[0])
    run = debug_boot(panel, client(
        "settle", "load p.raw", "show", "sleep 1", "suspend 1", "snap resumed",
        "suspend 0", "snap idle", *tick(1), "snap drawn",
    ), {"p.raw": picture})

    assert run.dmesg.count("PM: suspend exit") == 2
    run.assert_shows(picture, "resumed")
    run.assert_asleep("resumed")
    assert run.time_of("resumed") - run.events("sleep", "resumed")[-1]["time"] >= SECOND
    assert run.bus_bytes("idle") == 0
    run.assert_shows(filled(picture, 10, 50, 10, 10, BLACK), "drawn")
