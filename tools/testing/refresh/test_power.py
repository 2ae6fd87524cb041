# SPDX-License-Identifier: GPL-2.0-only
"""High voltage, sleep, suspend and wear."""
import re

import pytest
from PIL import Image

from support.guest_run import client, wired
from support.pictures import BLACK, WHITE, filled, panel_noise

SECOND = 1_000_000
RUNTIME = "cat $(device)/power/runtime_status"


def end_of(refresh):
    return refresh["time"] + refresh["duration"]


def tick(n):
    return [f"fill {10 * n} 50 10 10 000000", "flip", "settle"]


def test_a_clock_does_not_flash_and_the_panel_rests(boot):
    picture = panel_noise("gdeh0154d27")
    lines = ["load p.raw", "show", "snap first"]
    for n in range(4):
        lines += ["sleep 60", *tick(n)]
    run = boot("gdeh0154d27", client(
        *lines, f"say awake {RUNTIME}", "sleep 310", f"say asleep {RUNTIME}", "snap clock",
        *tick(4), "snap woken",
        "put sleep_delay 10", "sleep 11", "snap soon",
        "echo on >$(device)/power/control", *tick(5), "sleep 1000", *tick(6), "snap forbidden",
        "echo auto >$(device)/power/control", "sleep 11", "snap allowed",
    ), {"p.raw": picture})

    assert run.refreshes("clock") == ["partial"] * 4
    refreshes = run.events("refresh", "clock")
    offs = [event["time"] for event in run.events("high-voltage", "clock") if not event["on"]]
    assert len(offs) == 4
    assert all(0 <= off - end_of(refresh) < SECOND for refresh, off in zip(refreshes, offs))
    [sleep] = run.events("sleep", "clock")
    assert 300 * SECOND <= sleep["time"] - end_of(refreshes[-1]) < 301 * SECOND
    assert (run.said("awake"), run.said("asleep")) == ("active", "suspended")
    assert run.refreshes("woken") == ["full"]
    assert len(run.events("sleep", "soon")) == 1
    assert run.refreshes("forbidden") == ["full", "partial"]
    assert not run.events("sleep", "forbidden") and run.events("sleep", "allowed")
    run.assert_shows(filled(picture, 0, 50, 70, 10, BLACK))


def test_sleep_at_once_and_the_daily_refresh(boot):
    daily = {"gdeh0213d30lt": False, "gdeh037z01": True, "gdew042c37": True, "gdew075t8": True}
    # A quiet kernel without debugging gets through a day sooner.
    run = boot([wired(panel, n) for n, panel in enumerate(daily)], """
        echo 0 >/proc/sys/vm/compaction_proactiveness
        echo 10000 >/proc/sys/vm/stat_interval
        echo 0 >/proc/sys/vm/dirty_writeback_centisecs
        for n in 0 1 2 3; do raw $n.raw $n; done
        sleep 30
        sim mark shown
        sleep 86300
        sim mark early
        sleep 200
        sim mark day
    """, {f"{n}.raw": panel_noise(panel) for n, panel in enumerate(daily)}, kernel="debian")

    for n, panel in enumerate(daily):
        [refresh], [sleep] = run.events("refresh", "shown", n), run.events("sleep", "shown", n)
        assert sleep["time"] - end_of(refresh) < SECOND
        assert run.bus("early", n) == []
        assert run.refreshes("day", n) == ["full"] * daily[panel]
        run.assert_shows(panel_noise(panel), index=n)


def test_wear_allows_a_burst_then_holds(boot):
    pictures = {f"{n}.png": panel_noise("gdew075t8", n) for n in range(2)}
    third = panel_noise("gdew075t8", 2)
    run = boot("gdew075t8", """
        for n in 0 1 0 1 0; do epaperctl show $n.png; done
        sim mark burst
        say why epaperctl show 1.png
        snap sixth
        raw 2.raw
        sleep 5
        say state state
        snap seventh
        epaperctl show 0.png &
        sleep 5
        epaperctl set min_interval 0
        wait
        snap overridden
        epaperctl set min_interval 180
        for n in 1 0 1 0; do epaperctl show $n.png; done
        raw 2.raw
        sleep 5
        say again state
        rmmod epaper
    """, pictures | {"2.raw": third})

    starts = [event["time"] / SECOND for event in run.events("refresh")]
    assert starts[4] - starts[0] < 25
    assert 180 <= starts[5] - starts[0] < 190
    assert 360 <= starts[6] - starts[0] < 370
    assert starts[7] - starts[6] < 15
    run.assert_shows(pictures["1.png"], "sixth")
    run.assert_shows(third, "seventh")
    assert re.search(r"waiting 1\d\d s.*every 180 s.*\n.*set min_interval 0", run.said("why"))
    assert run.said("state") == run.said("again") == "held"
    assert len(re.findall("holding a frame.*min_interval", run.dmesg)) == 1
    run.assert_shows(third)


def test_clear_on_shutdown(boot):
    run = boot("gdew042c37", """
        epaperctl set clear_on_shutdown 1
        epaperctl show p.png
        poweroff -f
    """, {"p.png": panel_noise("gdew042c37")})
    run.assert_shows(Image.new("RGB", (400, 300), WHITE))
    run.assert_asleep()


@pytest.mark.parametrize("panel", ["gdeh0154d27,console", "gdeh037z01,power_pin=18"])
def test_system_suspend(boot, panel):
    picture = panel_noise(panel.split(",")[0])
    run = boot(panel, client(
        "settle", "load p.raw", "show", "sleep 1", "suspend 1", "snap resumed",
        "suspend 0", "snap idle", *tick(1), "snap drawn",
    ), {"p.raw": picture})

    assert run.dmesg.count("PM: suspend exit") == 2
    run.assert_shows(picture, "resumed")
    run.assert_asleep("resumed")
    assert run.time_of("resumed") - run.events("sleep", "resumed")[-1]["time"] >= SECOND
    assert run.bus_bytes("idle") == 0
    run.assert_shows(filled(picture, 10, 50, 10, 10, BLACK), "drawn")
