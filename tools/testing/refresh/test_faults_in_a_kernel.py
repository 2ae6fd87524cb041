# SPDX-License-Identifier: GPL-2.0-only
"""What the host cannot show of faults and wear: the kernel's checks, and what epaperctl says."""
import re

from support.catalogue import all_panels
from support.guest_run import together, wired
from support.panel_group import TYPICAL, PanelGroup
from support.pictures import noise, panel_noise


def test_the_error_paths_pass_kasan_and_lockdep(debug_boot):
    group = PanelGroup(TYPICAL)
    run = group.follow(debug_boot, """
        each load; shot first
        for fault in busy-stuck spi-error spi-timeout power-loss; do
            full; until_mid_refresh
            sim fault $fault; sleep 100; each request; sleep 20
            say reading status_of sensor temp1_input 3
            sim fault none; each request; shot $fault
        done
        sim fault busy-absent; full; shot silent; sleep 5
        sim fault none; sleep 70; shot answered
        sim fault busy-holds; full; sleep 120; sim fault none; shot held

        store refresh clean 3; sleep 3; unbind 3; bind 3; load 3; settle 3
        full; until_mid_refresh
        sim fault busy-stuck
        rmmod epaper
        sim mark removed
    """, ",reads")

    group.assert_right("busy-stuck", "spi-error", "spi-timeout", "power-loss", "answered", "held")
    for n, name in group:
        assert run.log("refresh failed", n) and run.log("BUSY is absent or late", n), name
        assert not run.events("high-voltage", "removed", n)[-1]["on"], name
    assert run.log("cannot read the panel", 3)


def test_the_large_panels_error_paths_pass_kasan_and_lockdep(debug_boot):
    panels = ["waveshare-6in", "waveshare-10in85"]
    pictures = [noise(all_panels()[panel].size) for panel in panels]
    run = debug_boot([wired(panels[0], 0), wired(panels[1], 1) + ",select_pin=12"], """
        raw 0.raw 0; raw 1.raw 1; settle 0; settle 1
        for fault in busy-stuck "spi-error 9" power-loss miso-low; do
            sim fault $fault; request 0; request 1; sleep 10
            sim fault none; settle 0; snap ${fault% *} 1
        done
    """, {f"{n}.raw": picture for n, picture in enumerate(pictures)})

    for n, picture in enumerate(pictures):
        assert len(run.log("refresh failed", n)) >= 2
        for fault in ("busy-stuck", "spi-error", "power-loss", "miso-low"):
            run.assert_shows(picture, fault, n)


UNCONFIRMED = r"did not confirm.*cable.*power pin.*supply.*chip select.*BUSY wire.*\nstatus 7$"
# A panel, its glass, a script, and a pattern for each thing that is said.
REPORTS = [
    ("gdeh0154d27", "", """
        sim fault busy-stuck
        say show status_of epaperctl text hello
        say wait status_of epaperctl wait
        sim fault none; settle
    """, dict.fromkeys(("show", "wait"), r"BUSY still set after reset.*\nstatus 1")),
    *(("gdeh0154d27", "", f"""
        sim fault {fault}; raw p.raw; settle
        say wait status_of epaperctl wait
        say doctor status_of epaperctl doctor
        sim fault none; sleep 70; settle
    """, {"wait": UNCONFIRMED, "doctor": rf"spi0\.{n}: BUSY did not answer"})
      for n, fault in enumerate(("busy-absent", "busy-late"), 1)),
    ("gdeh0154d27", "", """
        raw p.raw; settle; sim fault spi-error
        say refresh status_of epaperctl refresh
        sim fault none; settle
    """, {"refresh": r"SPI transfer failed.*\nstatus 1"}),
    ("gdew042c37", "", """
        sim fault busy-holds; raw p.raw
        say wait status_of epaperctl wait
        sleep 60; sim fault none
    """, {"wait": "^status 0$"}),
    ("gdeh0154d27", "name=gdew042c37", """
        raw p.raw; reach failed
        say refresh status_of epaperctl refresh
    """, {"refresh": r"other controller family.*\nstatus 1"}),
    ("waveshare-2in13-v4", "", """
        sim fault power-loss
        say dead status_of epaperctl test
        say again status_of epaperctl test
        say doctor status_of epaperctl doctor
        sim fault none
        say mended status_of epaperctl test
    """, {"dead": UNCONFIRMED, "again": UNCONFIRMED, "mended": "^status 0$",
          "doctor": r"(?s)^(?!.*no_busy).*cable.*power_pin=N.*supply.*chip select"}),
]


def test_epaperctl_names_each_fault(boot):
    def describe(panel, glass, script, _):
        return panel, script, {"p.raw": noise(all_panels()[panel].size)}, glass

    for *_, patterns, run in together(boot, REPORTS, describe):
        for key, pattern in patterns.items():
            assert re.search(pattern, run.said(key))


def test_epaperctl_says_once_that_a_refresh_ended_too_soon(boot):
    run = boot("waveshare-2in13-v4", """
        say show status_of epaperctl show p.png
        sleep 600
        say doctor status_of epaperctl doctor
    """, {"p.png": noise((122, 250))}, glass="temperature=60", check=False)
    for place in run.said("show"), run.said("doctor"), run.dmesg:
        assert len(re.findall("far too soon.*temperature", place)) == 1
    assert run.said("show").endswith("status 7") and "set temperature" in run.said("doctor")


def test_epaperctl_waits_for_a_held_frame_and_for_cleaning(boot):
    pictures = {f"{n}.png": panel_noise("gdew075t8", n) for n in range(2)}
    run = boot("gdew075t8", """
        say early status_of epaperctl clean
        for n in 0 1 0 1 0; do epaperctl show $n.png; done
        say why epaperctl show 1.png
        keep sixth
        epaperctl show 0.png &
        sleep 5
        epaperctl set min_interval 0
        wait
        keep overridden
        epaperctl clean --no-wait; say started state; snap cleaned
        epaperctl clean; keep waited
    """, pictures)

    assert re.search(r"nothing has been drawn.*\nstatus 1", run.said("early"))
    assert re.search(r"waiting 1\d\d s.*every 180 s.*\n.*set min_interval 0", run.said("why"))
    run.assert_shows(pictures["1.png"], "sixth")
    assert run.time_of("overridden") - run.time_of("sixth") < 15e6
    assert run.said("started") in ("pending", "refreshing")
    for section, refreshes in (("overridden", 1), ("cleaned", 3), ("waited", 3)):
        assert run.refreshes(section) == ["full"] * refreshes
        run.assert_shows(pictures["0.png"], section)
