# SPDX-License-Identifier: GPL-2.0-only
"""Each kind of BMP, written here by the format's description from a known picture."""
import struct

import numpy
import pytest
from PIL import Image, ImageCms

from support.picture_files import SIZE, by_pillow, errors, photo, refusal, saved, translucent

WIDTH, HEIGHT = SIZE
PLAIN, RLE8, RLE4, BIT_FIELDS, JPEG, PNG, ALPHA_BIT_FIELDS = range(7)
RLE24 = JPEG


def bmp(bits, pixels, compression=PLAIN, header_size=40, masks=(), palette=b"", profile=b""):
    if header_size == 12:
        header = struct.pack("<IHHHH", 12, WIDTH, HEIGHT, 1, bits)
    else:
        header = struct.pack(f"<IiiHHI12xI4x{len(masks)}I", header_size, WIDTH, HEIGHT, 1, bits,
                             compression, len(palette) // 4, *masks)
        header = header.ljust(header_size, b"\0")[:None if masks else header_size]
    start = 14 + len(header) + len(palette)
    if profile:
        header = header[:56] + b"DEBM" + header[60:112] + struct.pack(
            "<II4x", start - 14 + len(pixels), len(profile))
    return (b"BM" + struct.pack("<I4xI", start + len(pixels), start) + header + palette + pixels
            + profile)


def padded(rows):
    return b"".join(row + bytes(-len(row) % 4) for row in map(bytes, reversed(rows)))


def packed(indices, bits):
    return numpy.packbits(numpy.unpackbits(numpy.array(indices, "u1")[:, None], 1)[:, -bits:]
                          ).tobytes()


def palette_of(picture, bits, entry_size=4):
    colours = numpy.reshape((picture.getpalette() + [0] * 768)[:768], (-1, 3))[:1 << bits]
    return b"".join(bytes(list(colour[::-1])).ljust(entry_size, b"\0") for colour in colours)


def indexed(bits, header_size=40):
    picture = photo().quantize(1 << bits)
    rows = [packed(row, bits) for row in numpy.asarray(picture)]
    return bmp(bits, padded(rows), header_size=header_size,
               palette=palette_of(picture, bits, 3 if header_size == 12 else 4)), picture


def masked(bits, masks, compression=BIT_FIELDS, header_size=40):
    source = numpy.asarray(translucent()) / 255
    pixels, shown = numpy.zeros((HEIGHT, WIDTH), "i8"), numpy.ones_like(source)
    for channel, mask in enumerate(masks):
        unit = mask & -mask
        levels = (source[..., channel] * (mask // unit)).round()
        pixels += levels.astype("i8") * unit
        shown[..., channel] = levels / (mask // unit)
    rows = [row.astype(f"<u{bits // 8}").tobytes() for row in pixels]
    return (bmp(bits, padded(rows), compression, header_size, masks if compression else ()),
            Image.fromarray((shown * 255).round().astype("u1")))


def run_length(bits, compression):
    """Rows begin with a run and go on literally. Jumps and the early end leave the first colour."""
    picture = photo().quantize(1 << min(bits, 8))
    indices = numpy.array(picture)[::-1]
    colours = numpy.frombuffer(palette_of(picture, 8, 3), "u1").reshape(-1, 3).copy()
    if bits == 24:
        colours[0] = 0
    indices[:, :10] = indices[:, :2].repeat(5, 0).reshape(HEIGHT, 10) if bits == 4 else 5
    indices[0, 10:] = indices[1] = indices[2, :20] = indices[-3:] = 0

    def stored(values):
        return colours[values].tobytes() if bits == 24 else packed(values, bits)

    def run(row):
        return b"\x0a" + stored(row[:2 if bits == 4 else 1])

    def literal(row):
        return bytes([0, len(row)]) + stored(row) + bytes(len(stored(row)) % 2) + b"\0\0"

    data = run(indices[0]) + b"\0\2\x04\0" + b"\0\2\x06\2" + literal(indices[2, 20:])
    data += b"".join(run(row) + literal(row[10:]) for row in indices[3:-3]) + b"\0\1"
    return (bmp(bits, data, compression, 64 if bits == 24 else 40,
                palette=palette_of(picture, min(bits, 8))),
            Image.fromarray(colours[indices[::-1]][..., ::-1]))


def true_colour(picture=photo(), **options):
    return bmp(24, padded([row.tobytes() for row in numpy.asarray(picture)[..., ::-1]]), **options)


def linear_light():
    srgb = numpy.asarray(photo().convert("RGBA"))[..., [2, 1, 0, 3]] / 255
    light = numpy.where(srgb > 0.04045, ((srgb + 0.055) / 1.055) ** 2.4, srgb / 12.92)
    return bmp(64, (light[::-1] * 8192).round().astype("<i2").tobytes()), photo()


def red_and_blue_swapped_by_a_profile():
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    profile = profile.replace(b"rXYZ", b"?XYZ", 1).replace(b"bXYZ", b"rXYZ", 1).replace(
        b"?XYZ", b"bXYZ", 1)
    swapped = Image.merge("RGB", photo().split()[::-1])
    return true_colour(swapped, header_size=124, profile=profile), photo()


KINDS = {
    **{f"{bits}-bit": indexed(bits) for bits in (1, 2, 4, 8)},
    **{f"header-{size}": indexed(4, size) for size in (12, 16, 52, 56, 64, 108, 124)},
    "rle4": run_length(4, RLE4),
    "rle8": run_length(8, RLE8),
    "rle24": run_length(24, RLE24),
    "555": masked(16, (0x7c00, 0x3e0, 0x1f), PLAIN),
    "565": masked(16, (0xf800, 0x7e0, 0x1f)),
    "4444": masked(16, (0xf00, 0xf0, 0xf, 0xf000), header_size=124),
    "888": masked(32, (0xff0000, 0xff00, 0xff), PLAIN),
    "8888": masked(32, (0xff0000, 0xff00, 0xff, 0xff000000), PLAIN),
    "11-11-10": masked(32, (0x7ff, 0x3ff800, 0xffc00000)),
    "alpha-fields": masked(32, (0xff000000, 0xff00, 0xff, 0xff0000), ALPHA_BIT_FIELDS),
    "true-colour-with-a-palette": (true_colour(palette=bytes(range(200)) * 6), photo()),
    "64-bit": linear_light(),
    "profile": red_and_blue_swapped_by_a_profile(),
    "png-inside": (bmp(0, saved(photo(), "PNG"), PNG), photo()),
    "jpeg-inside": (bmp(0, saved(photo(), "JPEG"), JPEG), by_pillow(saved(photo(), "JPEG"))),
}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_is_shown_whole_or_not_at_all(ctl, preview, tmp_path, kind):
    data, picture = KINDS[kind]
    assert errors(preview("show", stdin=data), by_pillow(saved(picture, "PNG"))).max() <= 1
    for length in (20, len(data) // 2, len(data) - 8):
        assert "truncated" in refusal(ctl, tmp_path, "show", stdin=data[:length])
