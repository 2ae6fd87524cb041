# SPDX-License-Identifier: GPL-2.0-only
"""What cameras write: HDR, wide colours, raw files, thumbnails, and unusual containers."""
import struct
import subprocess

import numpy
import pytest
from PIL import Image

from support.picture_files import (SIZE, by_pillow, converted, encoded, errors, icc_profile, photo,
                                   png, refusal, saved, translucent)
from support.pictures import WHITE, assert_same

# From linear sRGB, by ITU-R BT.2087 and SMPTE EG 432-1. The keys are ITU-T H.273's numbers.
GAMUTS = {1: numpy.eye(3),
          9: [[0.6274, 0.3293, 0.0433], [0.0691, 0.9195, 0.0114], [0.0164, 0.0880, 0.8956]],
          12: [[0.8225, 0.1775, 0], [0.0332, 0.9668, 0], [0.0171, 0.0724, 0.9105]]}
BT2020_D50 = [(0.6734, 0.2790, -0.0019), (0.1656, 0.6753, 0.0300), (0.1251, 0.0456, 0.7969)]
SRGB_D50 = [(0.4361, 0.2225, 0.0139), (0.3851, 0.7169, 0.0971), (0.1431, 0.0606, 0.7141)]
SRGB, PQ, HLG = 13, 16, 18
# In linear sRGB: white, black, mid-grey, skin, sky and leaves.
PATCHES = numpy.array([[1, 1, 1], [0, 0, 0], [.18, .18, .18], [.55, .3, .2], [.15, .3, .6],
                       [.1, .35, .05]])


def signal(light, primaries, transfer):
    """As ITU-R BT.2100 encodes it, with white at 203 cd/m²."""
    light = light @ numpy.transpose(GAMUTS[primaries])
    if transfer == PQ:
        power = (light * 203 / 10000) ** (2610 / 16384)
        return ((3424 + 32 * 2413 * power) / (4096 + 32 * 2392 * power)) ** (2523 / 32)
    if transfer == HLG:
        shown = light * 203 / 1000
        scene = shown / (shown @ [[.2627], [.678], [.0593]] + 1e-9) ** (0.2 / 1.2)
        return numpy.where(scene <= 1 / 12, (3 * scene) ** 0.5,
                           0.17883277 * numpy.log(abs(12 * scene - 0.28466892)) + 0.55991073)
    return numpy.asarray(encoded(light[None]))[0] / 255


def bars(samples, **chunks):
    """A PNG of 16 bits, with a bar of 32x64 for each sample."""
    row = (65535 * samples).round().astype(">u2").repeat(32, axis=0).tobytes()
    return png(32 * len(samples), 64, 16, 2 if samples.shape[1] == 3 else 6, [row] * 64,
               more={name.encode(): body for name, body in chunks.items()})


def seen(preview, data, count=len(PATCHES), side=32):
    picture = preview("show", stdin=data, size=(side * count, 2 * side))
    return numpy.asarray(picture, int)[side, side // 2::side]


def assert_patches(colours, within=4):
    assert abs(colours - numpy.asarray(encoded(PATCHES[None]))[0]).max() <= within, colours
    assert colours[0].min() >= 254


def with_nclx(data, primaries, transfer):
    """libvips cannot write these, so they take the place of the profile."""
    at = data.index(b"colr") + 4
    return data[:at] + b"nclx" + struct.pack(">3HB", primaries, transfer, 6, 128) + data[at + 11:]


def profiled_bars(primaries, transfer, profile):
    samples = (255 * signal(PATCHES, primaries, transfer)).round().astype("u1")
    return saved(Image.fromarray(samples.repeat(32, axis=0)[None].repeat(64, axis=0)), "PNG",
                 icc_profile=profile)


@pytest.mark.parametrize("primaries, transfer", [(9, PQ), (9, HLG), (12, PQ), (1, PQ), (9, SRGB),
                                                 (12, SRGB)])
def test_a_png_means_what_its_code_points_say(preview, primaries, transfer):
    samples = signal(PATCHES, primaries, transfer)
    assert_patches(seen(preview, bars(samples, cICP=bytes([primaries, transfer, 0, 1]))))
    narrow = bars((16 + 219 * samples) / 255, cICP=bytes([primaries, transfer, 0, 0]))
    assert_patches(seen(preview, narrow), 5)


@pytest.mark.parametrize("kind, depth, primaries, transfer", [
    ("heic", 10, 9, PQ), ("heic", 12, 9, HLG), ("avif", 8, 9, PQ), ("avif", 8, 12, SRGB)])
def test_so_do_heic_and_avif(preview, kind, depth, primaries, transfer):
    source = profiled_bars(primaries, transfer, icc_profile(b"RGB ", 1, SRGB_D50))
    data = converted(source, f".{kind}[Q=100,effort=0,bitdepth={depth}]")
    assert_patches(seen(preview, with_nclx(data, primaries, transfer), side=16), 8)


def by_avifenc(tmp_path, picture, options):
    picture.save(tmp_path / "in.png")
    subprocess.run(["avifenc", *f"-s 10 --min 0 --max 0 {options} in.png out.avif".split()],
                   cwd=tmp_path, check=True, capture_output=True)
    return (tmp_path / "out.avif").read_bytes()


@pytest.mark.parametrize("options, mode, undo", [
    ("--irot 1", "RGBA", Image.ROTATE_270), ("--imir 0 -d 10", "RGBA", Image.FLIP_TOP_BOTTOM),
    ("--irot 1 --imir 1", "RGBA", Image.TRANSVERSE), ("--irot 1 --imir 0", "RGB", Image.TRANSPOSE),
    ("--premultiply", "RGBA", None), ("-y 400 -r limited", "L", None),
    ("-y 400 -r limited -d 10", "LA", None)])
def test_an_avif_is_as_its_properties_say(preview, tmp_path, options, mode, undo):
    source = translucent().convert(mode)
    stored = source if undo is None else source.transpose(undo)
    shown = preview("show", stdin=by_avifenc(tmp_path, stored, options))
    assert errors(shown, by_pillow(saved(source, "PNG"))).mean() < 2


def test_deep_ycgco_is_right_or_named(ctl, tmp_path):
    status, said = ctl("show", "--preview=out.png", "--size=61x43",
                       stdin=by_avifenc(tmp_path, photo(), "-d 10 --cicp 1/13/8"))
    if status:
        assert status == 4 and "YCgCo" in said
    else:
        assert errors(Image.open(tmp_path / "out.png").convert("RGB"), photo()).mean() < 2


@pytest.mark.parametrize("clue", ["tag", "curve", "name"])
@pytest.mark.parametrize("transfer", [PQ, HLG])
def test_a_profile_can_stand_for_hdr(preview, clue, transfer):
    name = b"Rec. ITU-R BT.2100 %s\0\0" % (b"PQ " if transfer == PQ else b"HLG")
    more = {"tag": {b"cicp": b"cicp\0\0\0\0" + bytes([9, transfer, 0, 1])}, "curve": {},
            "name": {b"desc": b"desc" + struct.pack(">II", 0, len(name)) + name + bytes(80)}}
    light = numpy.linspace(0, 1, 2000) ** 4
    greys = light if transfer == PQ else light ** 1.2 / 10
    codes = signal(numpy.outer(greys * 10000 / 203, [1, 1, 1]), 9, transfer)[:, 1]
    curve = numpy.interp(numpy.linspace(0, 1, 1024), codes, light) if clue == "curve" else 2.2
    data = profiled_bars(9, transfer, icc_profile(b"RGB ", curve, BT2020_D50, more[clue]))
    assert_patches(seen(preview, data))


def test_highlights_keep_their_hue_and_order_and_leave_white_light(preview):
    light = numpy.array([[.18] * 3, [1] * 3, [2] * 3, [5] * 3, [4, 1.6, .4], [0] * 3])
    samples = numpy.c_[signal(light, 9, PQ), [1, 1, 1, 1, 1, 0]]
    grey, white, brighter, brightest, orange, clear = seen(
        preview, bars(samples, cICP=bytes([9, PQ, 0, 1])))
    assert abs(grey - 118).max() <= 2 and 230 <= white.min() < brighter.min() < brightest.min()
    assert abs(orange - encoded(numpy.array([[[1, .4, .1]]])).getpixel((0, 0))).max() <= 6
    assert tuple(clear) == WHITE


def tiff(*pages):
    """A page is (samples, tags, *images that hang from it), and so is each of those."""
    file = bytearray(b"II*\0\0\0\0\0")

    def add(data):
        file.extend(data + bytes(len(data) % 2))
        return len(file) - len(data) - len(data) % 2

    def directory(following, samples, tags, *subs):
        samples = numpy.asarray(samples)
        height, width, bands = samples.shape
        tags = {256: width, 257: height, 258: 8 * samples.itemsize, 259: 1, 262: 2, 277: bands,
                273: add(samples.tobytes()), 279: samples.nbytes,
                339: 3 if samples.dtype.kind == "f" else 1, **tags}
        if subs:
            tags[330] = [directory(0, *sub) for sub in subs]
        entries = b""
        for tag, value in sorted(tags.items()):
            kind, size = (7, 1) if isinstance(value, bytes) else (4, 4)
            data = value if kind == 7 else numpy.array(value, "<u4").tobytes()
            entries += struct.pack("<HHI", tag, kind, len(data) // size) + (
                data if len(data) == 4 else struct.pack("<I", add(data)))
        return add(struct.pack("<H", len(tags)) + entries + struct.pack("<I", following))

    first = 0
    for page in reversed(pages):
        first = directory(first, *page)
    struct.pack_into("<I", file, 4, first)
    return bytes(file)


@pytest.mark.parametrize("tags", [{}, {34675: icc_profile(b"RGB ", 1, SRGB_D50)}, {338: 2}],
                         ids=["bare", "profile", "alpha"])
def test_a_float_tiff_is_linear_light(preview, tags):
    light = numpy.r_[PATCHES, [[4, 1.6, .4]]]
    samples = numpy.c_[light, [1] * 7] if 338 in tags else light
    data = tiff((samples.astype("<f4").repeat(32, axis=0)[None].repeat(64, axis=0), tags))
    *patches, orange = seen(preview, data, 7)
    assert_patches(numpy.array(patches), 2)
    assert abs(orange - encoded(numpy.array([[[1, .4, .1]]])).getpixel((0, 0))).max() <= 2


REDUCED = {254: 1}
SMALL = photo().resize((16, 12))
SENSOR = (numpy.zeros((43, 61, 1), "<u2"), {262: 32803})
# The layouts are those in the DNG specification and in ExifTool's lists of tags.
RAW = {
    "dng-and-nef": tiff((SMALL, REDUCED, (photo(), REDUCED), SENSOR)),
    "pef-and-pidng": tiff(SENSOR, (SMALL, REDUCED)),
    "linear-dng": tiff((SMALL, REDUCED, (photo(), {262: 34892}))),
    "arw": tiff((SMALL, REDUCED | {50740: b"\0\1\0\0"}), (photo(), {})),
    "unknown-maker": tiff((SMALL, REDUCED)),
    "cr2": b"II*\0\x10\0\0\0CR\2\0", "cr3": b"\0\0\0\x18ftypcrx ", "orf": b"IIRO\x08\0\0\0",
    "rw2": b"IIU\0\x18\0\0\0", "raf": b"FUJIFILMCCD-RAW 0201", "iiq": b"II*\0\0\1\0\0IIIICwaR",
}


@pytest.mark.parametrize("name", RAW)
def test_a_raw_file_is_refused_by_name(ctl, tmp_path, name):
    assert "a camera's raw file" in refusal(ctl, tmp_path, "show", stdin=RAW[name])


@pytest.mark.parametrize("pages", [
    [(SMALL, REDUCED, (photo(), {}))],
    [(SMALL, {255: 2}), (photo(), {}), (photo((99, 99)), {})],
    [(SMALL, REDUCED | {274: 6}, (photo().rotate(90, expand=True), {}))],
    [(photo(), {50706: b"\1\4\0\0"}, (SMALL, REDUCED)), (photo((99, 99)), {})],
    [(photo(), REDUCED), (SMALL, REDUCED)],
], ids=["hanging", "second-page", "turned", "developed", "pyramid"])
def test_a_tiff_shows_its_first_picture_and_no_thumbnail(preview, pages):
    assert_same(preview("show", stdin=tiff(*pages)), photo())


def test_a_whole_file_is_never_called_truncated(ctl, preview, tmp_path):
    grey = Image.new("RGB", (64, 64), (90, 90, 90))
    avif = converted(saved(grey, "PNG"), ".avif[effort=0,strip]")
    at = avif.index(b"mdat") - 4
    for data in (avif + b"\n", avif + bytes(99), avif + b"\xff" * 99,
                 avif[:at] + bytes(4) + avif[at + 4:], b"P2 2 2 255 90 90 90 90"):
        assert errors(preview("show", "--fill", stdin=data), grey.resize(SIZE)).max() <= 2

    for data in (avif[:at + 8].ljust(len(avif), b"\xff"), avif.replace(b"av01", b"xv01"),
                 *(tiff((photo(), {259: compression})) for compression in (5, 8, 34712))):
        status, said = ctl("show", "--preview=no.png", "--size=64x64", stdin=data)
        assert status == 4 and "truncated" not in said, said
    for length in (at, at + 4, at + 12):
        assert "truncated" in refusal(ctl, tmp_path, "show", stdin=avif[:length])
