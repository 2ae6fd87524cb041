# SPDX-License-Identifier: GPL-2.0-only
"""The Python module shows an opened file as epaperctl shows that file."""
import importlib
import io
import subprocess

import pytest
from PIL import Image, ImageOps

from support.guest_run import ROOT
from support.picture_files import saved
from support.pictures import assert_same, noise

SIZE = (48, 32)
UPRIGHT = noise(SIZE)
# From the EXIF standard: how the stored rows and columns lie, for each orientation.
STORED = {1: UPRIGHT, 2: ImageOps.mirror(UPRIGHT), 3: UPRIGHT.rotate(180),
          4: ImageOps.flip(UPRIGHT), 5: ImageOps.mirror(UPRIGHT).rotate(90, expand=True),
          6: UPRIGHT.rotate(90, expand=True), 7: ImageOps.flip(UPRIGHT).rotate(90, expand=True),
          8: UPRIGHT.rotate(-90, expand=True)}


@pytest.fixture
def epaper(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools/python")
    return importlib.import_module("epaper")


@pytest.fixture
def shown(epaper, preview, monkeypatch):
    """The real epaperctl previews what show() hands to it."""
    def show(image, size=SIZE):
        sent, panel = [], object.__new__(epaper.Panel)
        panel.size = size
        monkeypatch.setattr(panel, "_run", lambda *_, stdin: sent.append(stdin))
        panel.show(image)
        return preview("show", "--rotate=0", stdin=sent[0], size=SIZE)
    return show


def photograph(orientation, kind="PNG", from_camera=False, **options):
    picture, exif = STORED[orientation], Image.Exif()
    exif[0x0112] = orientation
    if from_camera:
        exif[0x8769] = {0xa002: picture.width, 0xa003: picture.height}
    return Image.open(io.BytesIO(saved(picture, kind, exif=exif.tobytes(), **options)))


@pytest.mark.parametrize("orientation", STORED)
def test_every_orientation_is_applied_once(shown, orientation):
    for image in (photograph(orientation), photograph(orientation, "WEBP", lossless=True),
                  photograph(orientation, "TIFF", compression="tiff_lzw"),
                  photograph(orientation, from_camera=True).convert("RGBA"),
                  photograph(orientation).convert("L"),
                  ImageOps.exif_transpose(photograph(orientation))):
        assert_same(shown(image), UPRIGHT)


def test_what_the_program_has_turned_is_left(shown):
    assert_same(shown(photograph(6).rotate(-90, expand=True)), UPRIGHT)
    assert_same(shown(photograph(8, from_camera=True).rotate(90, expand=True), (99, 99)), UPRIGHT)
    tall = photograph(6).resize((96, 64)).rotate(-90, expand=True)
    cropped = ImageOps.fit(photograph(6, from_camera=True).rotate(-90, expand=True), (20, 30))
    for image in tall, cropped:
        untagged = Image.frombytes(image.mode, image.size, image.tobytes())
        assert_same(shown(image, (20, 30)), shown(untagged))


@pytest.mark.parametrize("orientation", STORED)
def test_the_cameras_thumbnail_tells_what_the_program_has_turned(shown, orientation):
    image = photograph(orientation).convert("RGB")
    image.info["exif"] += saved(ImageOps.pad(image, (160, 120)), "JPEG")
    by_hand = UPRIGHT.copy()
    by_hand.info = image.info
    assert_same(shown(image), UPRIGHT)
    assert_same(shown(by_hand, (99, 99)), UPRIGHT)


def test_damage(shown, epaper):
    image = UPRIGHT.copy()
    image.info["exif"] = b"Exif\0\0nonsense"
    assert_same(shown(image), UPRIGHT)
    with pytest.raises(epaper.BadPicture, match="truncated"):
        shown(Image.open(io.BytesIO(saved(UPRIGHT, "BMP")[:-99])))


def test_a_press_profile_and_sixteen_bits_are_kept(shown, preview, tmp_path):
    Image.new("RGB", SIZE, (70, 130, 140)).save(tmp_path / "teal.png")
    subprocess.run("vips icc_transform teal.png press.tif cmyk --input-profile srgb".split(),
                   cwd=tmp_path, check=True)
    assert_same(shown(Image.open(tmp_path / "press.tif")), preview("show", "press.tif", size=SIZE))
    assert_same(shown(Image.frombytes("I;16B", SIZE, b"\x40\x40" * 48 * 32)),
                Image.new("L", SIZE, 0x40))
