# SPDX-License-Identifier: GPL-2.0-only
"""One source on every kernel that can be had."""
import pytest

from console_text import screen
from guest_run import client, wired
from pictures import BLACK, filled, panel_noise
from vm.common import BUILD


@pytest.mark.parametrize("kernel", ["6.1", "debian", "backports", "armhf"])
def test_builds_without_warnings_and_draws(boot, kernel):
    mono, colour = panel_noise("gdeh0154d27"), panel_noise("gdeh037z01")
    run = boot([wired("gdeh0154d27,console", 0), wired("gdeh037z01", 1)], r"""
        printf 'Hello\n' >/dev/tty1
        snap text
        sleep 30
        keep idle
        cat mono.raw >/dev/fb0
        snap written
    """ + client("load mono.raw", "fill 8 8 9 9 000000", "show", "snap partial") + """
        epaperctl show --panel spi0.1 colour.png
        keep colour
        rmmod epaper
    """, {"mono.raw": mono, "colour.png": colour}, kernel=kernel)

    assert (BUILD / kernel / "warnings").read_text() == ""
    run.assert_shows(screen((200, 200), ["Hello"], (0, 1)), "text")
    assert run.refreshes("idle") == []
    run.assert_shows(mono, "written")
    run.assert_shows(filled(mono, 8, 8, 9, 9, BLACK), "partial")
    assert run.refreshes("partial") == ["partial"]
    run.assert_shows(colour, "colour", 1)
