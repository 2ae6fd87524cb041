# SPDX-License-Identifier: GPL-2.0-only
"""Rotation, mirroring, inversion and the device tree's overrides."""
import re

from PIL import Image

from support.guest_run import client, together, wired
from support.pictures import BLACK, CORE_PANELS, filled, inverse, noise, on_glass, panel_noise

VIEWS = [(rotation, mirror) for rotation in (0, 90, 180, 270)
         for mirror in ("", ",mirror_x", ",mirror_y")]


def test_every_rotation_and_mirror(hosted):
    size = CORE_PANELS["gdeh0213d30lt"].size
    pictures = [noise(size[::-1] if rotation % 180 else size) for rotation, _ in VIEWS]
    script = "".join(
        client(f"put partial 1 {n}", f"load {n}.raw", "show", f"settle {n}",
               "fill 3 5 21 10 000000", "damage 3 5 21 10", f"settle {n}", cs=n)
        for n in range(len(VIEWS)))
    run = hosted([wired(f"gdeh0213d30lt,rotate={rotation}{mirror}", n)
                  for n, (rotation, mirror) in enumerate(VIEWS)],
                 script, {f"{n}.raw": picture for n, picture in enumerate(pictures)})

    for n, view in enumerate(VIEWS):
        run.assert_shows(on_glass(filled(pictures[n], 3, 5, 21, 10, BLACK), *view), index=n)
        assert run.refreshes(index=n) == ["full", "partial"]


def test_clients_see_the_rotated_mode(boot):
    picture = noise((416, 240), "kwr")
    run = boot("gdeh037z01,rotate=270", "say info modetest -M epaper -c; epaperctl show p.png",
               {"p.png": picture})
    assert re.search(r"SPI-1\s+82x47\s", run.said("info")) and "#0 416x240 " in run.said("info")
    run.assert_shows(picture.transpose(Image.Transpose.ROTATE_90))


def test_inversion_leaves_colour_alone(hosted):
    picture = panel_noise("gdeh037z01")
    run = hosted("gdeh037z01", "raw p.raw; settle; put invert 1; snap inverted\n"
                 "put invert 0; snap normal", {"p.raw": picture})
    run.assert_shows(inverse(picture), "inverted")
    run.assert_shows(picture, "normal")


def test_vcom_and_reset_overrides(hosted):
    def describe(panel, _):
        return f"{panel},vcom=0x2a,reset_us=30000", client(
            "put partial 1", "show", "settle", "fill 0 0 8 8 ffffff", "flip", "settle"), {}, ""

    cases = [("gdeh0154d27", "2c"), ("gdeh0213d30lt", "2c"), ("gdew075t8", "82")]
    for _, register, run in together(hosted, cases, describe):
        assert [event["registers"][register] for event in run.events("refresh")] == ["2a", "2a"]
        assert all(30000 <= event["low_us"] < 32000 for event in run.events("reset"))


def test_reset_pulse_is_the_vendors_without_the_overlays_override(hosted):
    run = hosted("gdeh0154d27", client("show", "settle"),
                 dts="&{/spi/epaper@0} { /delete-property/ reset-assert-us; };")
    assert 10000 <= run.events("reset")[0]["low_us"] < 12000
