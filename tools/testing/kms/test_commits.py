# SPDX-License-Identifier: GPL-2.0-only
"""A commit never waits for the glass, and the last one always reaches it."""
import re

import pytest

from support.guest_run import client, together, wired
from support.pictures import BLACK, CORE_PANELS, WHITE, filled, panel_noise


def test_page_flips_during_a_long_refresh(boot):
    def describe(panel, celsius, seconds):
        lines = ["load picture.raw", "show"]
        for n in range(20):
            lines += [f"sleep {seconds / 25}", f"fill {4 * n} 0 4 9 000000", "say flips kms flip"]
        return (panel, client(*lines, "off") + "epaperctl wait",
                {"picture.raw": panel_noise(panel)}, f"temperature={celsius}")

    cases = [("gdeh0154d27", 23, 3), ("gdeh0213d30lt", -25, 45), ("gdeh037z01", 0, 40),
             ("gdew042c37", 0, 24), ("gdew075t8", 0, 8)]
    for panel, _, seconds, run in together(boot, cases, describe):
        assert run.events("refresh")[0]["duration"] >= seconds * 1e6
        flips = re.findall(r"flip (\d+) (\w+)", run.said("flips"))
        assert len(flips) == 20
        assert {state for _, state in flips} <= {"pending", "refreshing"}
        # On the instruction clock: a wait for the glass would be seconds.
        assert max(int(milliseconds) for milliseconds, _ in flips) < 500
        assert len(run.refreshes()) <= 3
        run.assert_shows(filled(panel_noise(panel), 0, 0, 80, 9, BLACK))


def test_modetest_flipping_flat_out_on_two_cpus(debug_boot):
    run = debug_boot("gdeh037z01", "sleep 3 | modetest -M epaper -s SPI-1:240x416 -v\n"
                     "epaperctl show p.png", {"p.png": panel_noise("gdeh037z01")}, real_time=True)
    assert "freq:" in run.stderr
    run.assert_shows(panel_noise("gdeh037z01"))


def test_only_damage_is_taken(debug_boot):
    picture = panel_noise("gdeh0154d27")
    run = debug_boot("gdeh0154d27", client(
        "load picture.raw", "show", "snap first",
        "fill 0 0 200 200 ffffff", "damage 11 13 21 5", "snap clip",
        "dirty 150 190 50 10", "snap dirty",
        "fill 11 13 21 5 fefefe", "put dither none", "damage 11 13 21 5", "snap same-ink",
    ), {"picture.raw": picture})

    picture = filled(picture, 11, 13, 21, 5, WHITE)
    run.assert_shows(picture, "clip")
    run.assert_shows(filled(picture, 150, 190, 50, 10, WHITE), "dirty")
    assert run.refreshes("same-ink") == []


def test_shutdown_lets_the_pending_frame_finish(boot):
    first, second = panel_noise("gdew075t8", 1), panel_noise("gdew075t8", 2)
    run = boot("gdew075t8", "raw first.raw; sleep 1; raw second.raw; poweroff -f",
               {"first.raw": first, "second.raw": second})
    run.assert_shows(second)
    assert run.refreshes() == ["full", "full"]
    run.assert_asleep()


def test_five_panels_at_once(boot):
    script = "".join(f"raw {panel}.raw {n}\n" for n, panel in enumerate(CORE_PANELS))
    run = boot([wired(panel, n) for n, panel in enumerate(CORE_PANELS)],
               script + "for n in 0 1 2 3 4; do settle $n; done",
               {f"{panel}.raw": panel_noise(panel) for panel in CORE_PANELS})

    for n, panel in enumerate(CORE_PANELS):
        run.assert_shows(panel_noise(panel), index=n)
    refreshes = [run.events("refresh", index=n)[0] for n in range(5)]
    assert (max(refresh["time"] for refresh in refreshes)
            < min(refresh["time"] + refresh["duration"] for refresh in refreshes))


def test_flips_come_at_the_modes_rate_and_leave_no_timer(boot):
    run = boot("waveshare-2in13-v4", """
        mount -t tracefs trace /sys/kernel/tracing; T=/sys/kernel/tracing
        say rate sh -c 'sleep 4 | modetest -M epaper -s SPI-1:122x250 -v'
    """ + client(
        "echo timer:hrtimer_expire_entry >$T/set_event", "show", "flip", "flip", "sleep 0.1",
        "say flipping grep -c epaper_vblank $T/trace", "echo >$T/trace", "sleep 10",
        "say still status_of grep epaper_vblank $T/trace"), kernel="debian")

    rates = [float(rate) for rate in re.findall(r"freq: ([\d.]+)Hz", run.said("rate"))]
    assert len(rates) >= 3 and rates[1:] == pytest.approx([60] * len(rates[1:]), abs=0.1)
    assert int(run.said("flipping")) >= 2 and run.said("still") == "status 1"
