# SPDX-License-Identifier: GPL-2.0-only
"""Each core panel, with stock clients."""
import re

from support.guest_run import together
from support.pictures import BLACK, CORE_PANELS, INKS, WHITE, panel_noise

EACH_PANEL = [(panel,) for panel in CORE_PANELS]


def test_picture_arrives_exact_and_stays(boot):
    def describe(panel):
        names = ("old.png", "first.png", "second.raw", "third.raw")
        # The clock that is asked for is above every datasheet's, which the glass enforces.
        return f"{panel},speed=50000000", """
            sleep 10
            snap loaded
            say fb ls /dev /sys/class/vtconsole
            epaperctl show first.png --dither none
            sim snapshot ${CASE}returned
            sleep 10
            snap shown
            epaperctl show first.png
            snap repeated
            raw second.raw
            sleep 0.5
            raw third.raw
            say state state
            rmmod epaper
            keep removed
            modprobe epaper
            sleep 10
            snap reloaded
        """, {name: panel_noise(panel, seed) for seed, name in enumerate(names)}, "glass=old.png"

    for panel, run in together(boot, EACH_PANEL, describe):
        old, first, _, third = (panel_noise(panel, seed) for seed in range(4))
        run.assert_shows(old, "loaded")
        # Loading the driver and repeating a picture send nothing.
        assert run.bus_bytes() == sum(map(run.bus_bytes, ("shown", "removed")))
        assert not {"fb0", "vtcon1"} & set(run.said("fb").split())
        run.assert_shows(first, "returned")
        run.assert_shows(first, "shown")
        assert run.refreshes("shown") == ["full"]
        assert run.said("state") == "refreshing"
        run.assert_shows(third, "removed")
        run.assert_asleep("removed")
        run.assert_shows(third)


def test_picture_arrives_at_a_safe_clock_and_the_panel_sleeps(hosted):
    def describe(panel):
        return f"{panel},speed=50000000", "raw p.raw; settle; sleep 310", {
            "p.raw": panel_noise(panel)}, ""

    for panel, run in together(hosted, EACH_PANEL, describe):
        run.assert_shows(panel_noise(panel))
        run.assert_asleep()


def test_modetest(boot):
    def describe(panel):
        width, height = CORE_PANELS[panel].size
        return panel, f"""
            # modetest takes the first card.
            for bound in /sys/bus/spi/drivers/epaper/spi*; do unbind ${{bound##*.}}; done
            bind
            put dither none
            say info modetest -M epaper
            modetest -M epaper -s SPI-1:{width}x{height} -F smpte
            epaperctl wait
        """, {}, ""

    for panel, run in together(boot, EACH_PANEL, describe):
        (width, height), inks, millimetres = CORE_PANELS[panel]
        size = re.search(r"connected\s+SPI-1\s+(\d+)x(\d+)\s+1\s", run.said("info"))
        assert [int(size[1]), int(size[2])] == [round(side) for side in millimetres]
        assert f"#0 {width}x{height} " in run.said("info")
        assert "Primary" in run.said("info") and "XR24" in run.said("info")

        # Of the seven 75 % bars, these have a clear nearest ink: grey, yellow, red and blue.
        bars = {0: WHITE, 1: INKS["y" if "y" in inks else "w"],
                5: INKS["r" if "r" in inks else "k"], 6: BLACK}
        glass = run.picture()
        for bar, ink in bars.items():
            columns = [x for x in range(width) if x * 7 // width == bar]
            area = glass.crop((columns[0], 0, columns[-1] + 1, height * 6 // 9))
            assert area.getcolors() == [(area.width * area.height, ink)], f"bar {bar}"
        assert run.refreshes() == ["full"]


def test_ready_made_kernel_in_real_time(boot):
    picture = panel_noise("gdew042c37")
    run = boot("gdew042c37", "epaperctl show picture.png", {"picture.png": picture},
               kernel="debian", real_time=True)
    run.assert_shows(picture)
    run.assert_asleep()
