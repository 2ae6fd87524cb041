# SPDX-License-Identifier: GPL-2.0-only
"""Phones' pictures, drawings, colour profiles, and the lack of memory or of a package."""
import gzip
import io
import resource
import shutil
import struct
import subprocess

import numpy
import pytest
from PIL import Image, ImageCms, ImageOps

from support.data import DATA
from support.picture_files import (SIZE, by_pillow, converted, encoded, errors, icc_profile, pdf,
                                   photo, png, refusal, saved, svg, translucent)
from support.pictures import RED, WHITE, assert_same, filled

BLACK_POINT_COMPENSATION = 0x2000
PHONE_FORMATS = [".heic", ".avif"]


def smooth(size):
    """Its colours change slowly enough to survive any codec."""
    ramp = Image.linear_gradient("L")
    return Image.merge("RGB", [ramp, ramp.rotate(90), ImageOps.invert(ramp)]).resize(size)


@pytest.mark.parametrize("kind", PHONE_FORMATS)
def test_phones_pictures(ctl, preview, tmp_path, kind):
    picture = smooth((128, 96))
    # Debian 12 cannot write a deep AVIF.
    for depth in (8, 10) if kind == ".heic" else (8,):
        data = converted(saved(picture, "PNG"), f"{kind}[Q=90,effort=0,bitdepth={depth}]")
        assert errors(preview("show", stdin=data, size=picture.size), picture).mean() < 2
    (tmp_path / "photo").write_bytes(data + b"a maker's own trailer")
    assert errors(preview("show", "photo", size=(64, 48)), smooth((64, 48))).mean() < 2
    for length in (20, len(data) // 2, len(data) - 8):
        assert "truncated" in refusal(ctl, tmp_path, "show", stdin=data[:length])

    picture.putalpha(Image.linear_gradient("L").resize(picture.size))
    data = converted(saved(picture, "PNG"), f"{kind}[Q=90,effort=0]")
    assert errors(preview("show", stdin=data, size=picture.size),
                  by_pillow(saved(picture, "PNG"))).mean() < 2


def test_a_large_webp_shrinks_as_it_loads(preview):
    for size in ((610, 430), (611, 429), (62, 44)):
        data = saved(smooth(size), "WEBP", lossless=True)
        assert errors(preview("show", stdin=data), smooth(SIZE)).mean() < 1.5


def test_deep_tiled_and_turned_tiffs(preview):
    grey = photo().convert("L")
    for samples in (numpy.asarray(grey).astype("u2") * 257, numpy.asarray(grey, "f4") / 255):
        assert_same(preview("show", stdin=saved(Image.fromarray(samples), "TIFF")), grey)
    tiled = converted(saved(photo(), "PNG"), ".tif[tile,tile-width=16,tile-height=16,bigtiff]")
    assert_same(preview("show", stdin=tiled), photo())
    turned = saved(photo().rotate(90, expand=True), "TIFF", tiffinfo={0x112: 6})
    assert_same(preview("show", stdin=turned), photo())


def test_transparency_is_laid_over_white_before_scaling(preview):
    picture = translucent().resize((4 * SIZE[0], 4 * SIZE[1]))
    for data in (saved(picture, "PNG"), saved(picture.convert("LA"), "PNG"),
                 saved(picture, "TIFF")):
        expected = by_pillow(data).resize(SIZE, Image.LANCZOS)
        assert errors(preview("show", stdin=data), expected).mean() < 1.5


BAR = '<rect x="2" y="1" width="3" height="2" fill="red"/>'
DRAWINGS = {
    "sized": svg('width="10" height="5"', BAR),
    "view-box": svg('viewBox="0 0 10 5"', BAR),
    "percent": svg('width="100%" height="100%" viewBox="0 0 10 5"', BAR),
    "millimetres": svg('width="200mm" height="100mm" viewBox="0 0 10 5"', BAR),
    "points": svg('width="10" height="5"', BAR.replace('"3"', '"2.25pt"')),
    "huge": svg('width="200000" height="100000" viewBox="0 0 10 5"', BAR),
    "long-licence": b"<!--" + b"-x" * 9000 + b"-->" + svg('viewBox="0 0 10 5"', BAR),
    "compressed": gzip.compress(svg('viewBox="0 0 10 5"', BAR)),
    "pdf": pdf(10, 5, "1 0 0 rg 2 2 3 2 re f"),
    "pdf-fractional": pdf(187.5, 93.75, "1 0 0 rg 37.5 37.5 56.25 37.5 re f"),
}


@pytest.mark.parametrize("name", DRAWINGS)
def test_drawings_are_drawn_at_the_panels_size(preview, name):
    """Scaling pixels would blur the edges."""
    expected = filled(Image.new("RGB", (400, 200), WHITE), 80, 40, 120, 80, RED)
    data = DRAWINGS[name]
    assert_same(preview("show", stdin=data, size=(400, 200)), expected)
    assert_same(preview("show", "--fill", "--rotate=90", stdin=data, size=(200, 200)),
                expected.crop((100, 0, 300, 200)).rotate(-90))


def test_damaged_drawings_are_refused(ctl, tmp_path):
    for data, cause in [(DRAWINGS["sized"][:-6], "truncated SVG"),
                        (svg("", "<g></a>"), "damaged or unsupported SVG"),
                        (svg('width="0" height="0"', BAR), "no size"),
                        (DRAWINGS["pdf"][:-100], "truncated PDF"),
                        (b"%PDF-1.4\n%%EOF\n", "damaged or unsupported PDF")]:
        assert cause in refusal(ctl, tmp_path, "show", stdin=data)


ADOBE_RGB = icc_profile(b"RGB ", 2.2, [(0.60974, 0.31111, 0.01947), (0.20528, 0.62567, 0.06087),
                                       (0.14919, 0.06322, 0.74457)])
# From the two spaces' definitions.
ADOBE_TO_SRGB = numpy.array([[1.39836, -0.39836, 0], [0, 1, 0], [0, -0.04293, 1.04293]])


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "WEBP", "TIFF", *PHONE_FORMATS])
def test_colour_profiles_are_applied(preview, kind):
    picture = Image.blend(smooth((128, 96)), Image.new("RGB", (128, 96), "grey"), 0.5)
    expected = encoded((numpy.asarray(picture) / 255) ** 2.2 @ ADOBE_TO_SRGB.T)
    assert errors(picture, expected).mean() > 4
    data = saved(picture, "PNG" if kind in PHONE_FORMATS else kind, icc_profile=ADOBE_RGB,
                 **{"JPEG": {"quality": 95}, "WEBP": {"lossless": True}}.get(kind, {}))
    if kind in PHONE_FORMATS:
        data = converted(data, f"{kind}[Q=95,effort=0]")
    for size in (picture.size, (64, 48), (256, 192)):
        assert errors(preview("show", stdin=data, size=size), expected.resize(size)).mean() < 1.5


def test_an_srgb_profile_changes_nothing(preview):
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    assert_same(preview("show", stdin=saved(photo(), "PNG", icc_profile=srgb)), photo())


def test_grey_press_and_broken_profiles(preview, tmp_path):
    grey = photo().convert("L")
    data = saved(grey, "TIFF", icc_profile=icc_profile(b"GRAY", 1))
    assert errors(preview("show", stdin=data), encoded(numpy.asarray(grey) / 255)).max() <= 1

    teal = Image.new("RGB", SIZE, (70, 130, 140))
    teal.save(tmp_path / "teal.png")
    subprocess.run("vips icc_transform teal.png press.tif cmyk --input-profile srgb".split(),
                   cwd=tmp_path, check=True)
    press = Image.open(tmp_path / "press.tif")
    expected = ImageCms.profileToProfile(
        press, io.BytesIO(press.info["icc_profile"]), ImageCms.createProfile("sRGB"),
        renderingIntent=1, outputMode="RGB", flags=BLACK_POINT_COMPENSATION)
    assert errors(press.convert("RGB"), expected).max() > 16
    assert errors(preview("show", "press.tif"), expected).max() <= 2

    data = saved(photo(), "TIFF", icc_profile=b"broken" * 50)
    assert_same(preview("show", stdin=data, says="colour profile is unusable"), photo())


def test_files_that_other_programs_wrote(preview):
    def shown(name, size):
        return preview("show", DATA / "inputs" / name, size=size)

    patches = numpy.asarray(shown("profile-adobe.png", (96, 32)), int)[16, 16::32]
    assert abs(patches - [(0x8b, 0x45, 0x13), (0, 0x80, 0x80), (0xe0, 0xac, 0x69)]).max() <= 2
    assert_same(shown("bmp-rle-from-convert.bmp", (400, 300)),
                Image.open(DATA / "inputs/bmp-rle-from-convert.bmp"))
    for name in ("format-photo.heic", "format-dashboard.svg"):
        assert ImageOps.invert(shown(name, (250, 122))).getbbox()


def run_within(mib, prefix, path):
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (mib << 20, mib << 20))

    done = subprocess.run([prefix / "bin/epaperctl", "show", path, "--size", "250x122",
                           "--preview", path.with_name("out.png")], preexec_fn=limit, text=True,
                          capture_output=True, timeout=60)
    return done.returncode, done.stderr


def test_large_pictures_are_never_held_whole(prefix, tmp_path):
    """Each has 80 million pixels, so even a byte for each would be too much."""
    width, height = 10000, 8000
    (tmp_path / "png").write_bytes(png(width, height, 1, 0, [bytes(width // 8)] * height))
    header = bytearray(saved(photo(), "BMP")[:54])
    struct.pack_into("<ii", header, 18, width, height)
    for name, start in (("bmp", header), ("ppm", b"P6 %d %d 255\n" % (width, height))):
        with open(tmp_path / name, "wb") as file:
            file.write(start)
            file.truncate(len(start) + 3 * width * height)
    for name in ("png", "bmp", "ppm"):
        assert run_within(64, prefix, tmp_path / name) == (0, ""), name


def test_a_lack_of_memory_is_not_blamed_on_the_file(prefix, tmp_path):
    """These kinds must be held whole, and their headers are enough to ask for the room."""
    progressive = bytearray(saved(photo(), "JPEG", progressive=True))
    struct.pack_into(">HH", progressive, progressive.index(b"\xff\xc2") + 5, 7999, 10000)
    gif = bytearray(saved(photo(), "GIF"))
    struct.pack_into("<HH", gif, gif.index(b",\0\0\0\0") + 5, 10000, 7999)
    webp = bytearray(saved(Image.new("RGB", SIZE), "WEBP", lossless=True))
    struct.pack_into("<I", webp, webp.index(b"VP8L") + 9, 9999 | 7998 << 14)
    for data in (progressive, gif, webp, png(10000, 7999, 8, 2, [], interlaced=True)):
        (tmp_path / "large").write_bytes(data)
        status, said = run_within(100, prefix, tmp_path / "large")
        assert status == 1 and "out of memory" in said, said


def test_any_limit_on_memory_gives_the_picture_or_that_cause(prefix, tmp_path):
    """Each limit stops another step: loading a library, starting a thread, decoding."""
    (tmp_path / "photo").write_bytes(converted(saved(photo((400, 200)), "PNG"), ".heic[effort=0]"))
    outcomes = {(status, "out of memory" in said) for mib in (2, 4, 8, 12, 16, 24, 32, 256)
                for status, said in [run_within(mib, prefix, tmp_path / "photo")]}
    assert outcomes == {(0, False), (1, True)}


def test_a_missing_package_is_named(prefix, tmp_path):
    show = ["show", "--preview", "out.png", "--size", "61x43"]
    shutil.copytree(prefix, tmp_path / "usr")
    plugin = tmp_path / "usr/lib/epaperctl/imaging.so"
    plugin.write_bytes(plugin.read_bytes().replace(b"libvips.so.42", b"libvips.so.00"))
    done = subprocess.run([tmp_path / "usr/bin/epaperctl", *show], input=saved(photo(), "JPEG"),
                          capture_output=True, cwd=tmp_path)
    assert done.returncode == 1 and b"needs the package libvips42" in done.stderr
