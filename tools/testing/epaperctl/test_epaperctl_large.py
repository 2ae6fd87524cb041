# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl on glass of sixteen greys, and on glass of several chips."""
import base64
import io
import json
import re

import numpy as np
import pytest
from PIL import Image
from scipy.ndimage import gaussian_filter

from support.dither.photographs import photograph
from support.guest_run import wired
from support.pictures import assert_same, noise, on_glass
from support.words import grey_noise

GREY, SIZE = "waveshare-6in", (800, 600)
LEVELS = list(range(0, 256, 17))
TAKE = "epaperctl screenshot shot.png; say shot base64 shot.png"


def greys(picture):
    return sorted(grey for _, grey in picture.convert("L").getcolors())


def blurred_error(picture, source):
    difference = np.asarray(picture.convert("L"), float) - np.asarray(source.convert("L"))
    return abs(gaussian_filter(difference, 1.5)).mean()


def shot(run, key="shot"):
    return Image.open(io.BytesIO(base64.b64decode(run.said(key))))


def test_previews_by_name(previewed, ctl, tmp_path):
    grey_noise(SIZE).save(tmp_path / "exact.png")
    assert_same(previewed(GREY, "show", "exact.png"), grey_noise(SIZE))
    Image.new("L", SIZE, 128).save(tmp_path / "between.png")
    assert greys(previewed(GREY, "show", "between.png")) == [119, 136]
    assert greys(previewed(GREY, "show", "between.png", "--dither", "none")) == [136]

    text = previewed("waveshare-10in3,rotate=90", "text", "--font-size", "20", "Soft edges")
    assert text.size == (1404, 1872) and greys(text) == LEVELS
    assert greys(previewed(GREY, "clear", "Gray12")) == [204]
    assert greys(previewed(GREY, "clear", "dark-grey")) == [85]
    status, said = ctl("clear", "red", "--preview", "p.png", "--size", GREY)
    assert status == 2 and re.search("has: black white grey1 .* grey14$", said)

    pattern = previewed("waveshare-13in3e", "test")
    assert pattern.size == (1200, 1600) and len(pattern.getcolors()) == 6


def test_on_the_glass(boot):
    photo, inks = photograph("rocket", SIZE), noise((272, 792), "kwyr")
    run = boot([wired(GREY, 0), wired("waveshare-5in79g,rotate=90", 1)], f"""
        epaperctl show photo.png; keep photo
        epaperctl text --font-size 20 Soft edges; keep text
        epaperctl test; keep test
        epaperctl clear grey3; keep clear
        epaperctl set tone 100; epaperctl show middle.png; keep toned
        epaperctl set tone 0; epaperctl set invert on; epaperctl show exact.png; keep inverted
        epaperctl set invert off; epaperctl clean; keep clean
        {TAKE}
        say json epaperctl status --json
        epaperctl set partial on; epaperctl set waveform normal
        epaperctl save --file saved; say restore status_of epaperctl restore --file saved
        say refused status_of epaperctl set waveform grey
        say refused status_of epaperctl set ink_colors grey3=444444

        export EPAPER_PANEL=spi0.1 CASE=tiled-
        epaperctl set min_interval 0
        epaperctl test; keep test
        epaperctl show inks.png; epaperctl clean; keep clean
        {TAKE}
    """, {"photo.png": photo, "exact.png": grey_noise(SIZE), "inks.png": inks,
          "middle.png": Image.new("L", SIZE, 128)}, kernel="debian")

    assert blurred_error(run.picture("photo"), photo) < 0.5
    assert greys(run.picture("text")) == LEVELS
    column = np.asarray(run.picture("test").convert("L"))[280:530, 20]
    assert [grey for grey in dict.fromkeys(column) if grey != 255] == LEVELS[:6]
    assert greys(run.picture("test")) == LEVELS
    assert greys(run.picture("clear")) == [51]
    # As the manual says; twice the tone would give 217.
    assert np.mean(run.picture("toned")) == pytest.approx(179, abs=2)
    run.assert_shows(grey_noise(SIZE).point(lambda grey: 255 - grey), "inverted")
    run.assert_shows(grey_noise(SIZE), "clean")
    # Waveshare's way against ghosts, after the refresh that ended the inversion.
    assert [event["waveform"] for event in run.events("refresh", "clean")][-2:] == ["init", "gc16"]
    assert len(run.refreshes("clean")) <= 3
    assert_same(shot(run), grey_noise(SIZE))

    status = json.loads(run.said("json"))
    assert (status["width"], status["height"], status["status"]["controller"]) == (*SIZE, "it8951")
    assert sorted(int(pair[-2:], 16) for pair in status["settings"]["ink_colors"].split()) == LEVELS
    assert run.said("restore") == "status 0"
    assert re.search("takes normal\nstatus 2\n.*only the greys that it has.*\nstatus 2",
                     run.said("refused"))

    assert len(run.picture("tiled-test", 1).getcolors()) == 4
    run.assert_shows(on_glass(inks, 90), "tiled-clean", 1)
    assert_same(shot(run, "tiled-shot"), inks)
