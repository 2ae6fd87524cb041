# SPDX-License-Identifier: GPL-2.0-only
"""One source on every kernel that can be had."""
import pytest

from support.console_text import screen
from support.guest_run import TREE, client, wired
from support.pictures import BLACK, filled, panel_noise
from vm.common import BUILD
from vm.kernels import find
from vm.ready_made import kernel_packages


@pytest.mark.parametrize("kernel", ["6.1", "debian", "backports", "armhf", pytest.param(
    TREE, id="tree", marks=pytest.mark.skipif(not TREE, reason="EPAPER_KERNEL is not set"))])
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

    assert (BUILD / find(kernel).name / "warnings").read_text() == ""
    run.assert_shows(screen((200, 200), ["Hello"], (0, 1)), "text")
    assert run.refreshes("idle") == []
    run.assert_shows(mono, "written")
    run.assert_shows(filled(mono, 8, 8, 9, 9, BLACK), "partial")
    assert run.refreshes("partial") == ["partial"]
    run.assert_shows(colour, "colour", 1)


@pytest.mark.parametrize("published, version, image", [
    ("image-R image-R-unsigned", "6.12.10+deb13", "image-R"),
    ("image-R-unsigned", "6.12.10+deb13", "image-R-unsigned"),
    ("image-R binary-R binary-unsigned-R modules-R base-R", "6.12.10+deb13",
     "binary-R modules-R base-R"),
    ("binary-unsigned-R modules-R base-R", "6.12.10+deb13", "binary-unsigned-R modules-R base-R"),
    ("modules-R base-R", "6.12.9+deb13", "image-R"),
    ("", "6.12.9+deb13", "image-R"),
])
def test_a_half_published_kernel_is_completed_or_passed_over(published, version, image):
    def named(pieces, version):
        return [f"linux-{piece}".replace("R", f"{version}-arm64")
                for piece in f"headers-{version}-common headers-R {pieces}".split()]

    names = {*named("image-R", "6.12.9+deb13"), *named(published, "6.12.10+deb13")}
    assert kernel_packages(names, "6.12", "arm64").popitem() == (version, named(image, version))
