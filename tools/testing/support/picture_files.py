# SPDX-License-Identifier: GPL-2.0-only
"""Picture files for epaperctl, and what Pillow makes of them."""
import io
import struct
import subprocess
import tempfile
import zlib
from pathlib import Path

import numpy
from PIL import Image, ImageChops, ImageOps

from support.pictures import WHITE, noise

SIZE = (61, 43)


def photo(size=SIZE):
    """Smooth, colourful, and different in every orientation."""
    return noise((9, 7), "kwrygb").resize(size, Image.BICUBIC)


def translucent():
    picture = photo()
    picture.putalpha(Image.linear_gradient("L").resize(SIZE))
    return picture


def saved(picture, kind, **options):
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def by_pillow(data):
    picture = ImageOps.exif_transpose(Image.open(io.BytesIO(data))).convert("RGBA")
    return Image.alpha_composite(Image.new("RGBA", picture.size, WHITE), picture).convert("RGB")


def errors(actual, expected):
    assert actual.size == expected.size
    return numpy.asarray(ImageChops.difference(actual, expected.convert("RGB")))


def png(width, height, depth, kind, rows, interlaced=False, more={}):
    def chunk(name, body):
        return struct.pack(">I", len(body)) + name + body + struct.pack(
            ">I", zlib.crc32(name + body))
    header = struct.pack(">IIBBBBB", width, height, depth, kind, 0, 0, interlaced)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header)
            + b"".join(map(chunk, more, more.values()))
            + chunk(b"IDAT", zlib.compress(b"".join(b"\0" + row for row in rows)))
            + chunk(b"IEND", b""))


def icc_profile(space, gamma, primaries=(), more={}):
    """`gamma` is an exponent, or a table from 0 to 1."""
    def numbers(*values):
        return struct.pack(f">{len(values)}i", *(round(value * 65536) for value in values))

    d50 = numbers(0.9642, 1, 0.8249)
    entries = (numpy.ravel(gamma) * (65535 if numpy.ndim(gamma) else 256)).round().astype(">u2")
    curve = b"curv" + struct.pack(">II", 0, entries.size) + entries.tobytes().ljust(4, b"\0")
    tags = {b"wtpt": b"XYZ \0\0\0\0" + d50} | ({} if primaries else {b"kTRC": curve})
    for letter, primary in zip([b"r", b"g", b"b"], primaries):
        tags |= {letter + b"XYZ": b"XYZ \0\0\0\0" + numbers(*primary), letter + b"TRC": curve}
    start, table, data = 132 + 12 * len(tags | more), b"", b""
    for name, body in (tags | more).items():
        table += name + struct.pack(">II", start + len(data), len(body))
        data += body
    header = struct.pack(">I4xI4s4s4s12x4s28x12s48xI", start + len(data), 0x02100000, b"mntr",
                         space, b"XYZ ", b"acsp", d50, len(tags | more))
    # libpng refuses a profile that compresses to very little.
    return header[:84] + bytes(range(16)) + header[100:] + table + data


def encoded(light):
    light = light.clip(0, 1)
    srgb = numpy.where(light > 0.0031308, 1.055 * light ** (1 / 2.4) - 0.055, 12.92 * light)
    return Image.fromarray((255 * srgb).round().astype("u1"))


def refusal(ctl, tmp_path, *arguments, stdin=b""):
    status, said = ctl("--preview", "no.png", "--size", "61x43", *arguments, stdin=stdin)
    assert status == 4 and not (tmp_path / "no.png").exists(), said
    return said


def converted(data, target):
    """By libvips, for formats that Pillow cannot write: `target` is like ".heic[Q=90]"."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in").write_bytes(data)
        subprocess.run(["vips", "copy", "in", f"out{target}"], cwd=folder, check=True)
        return next(Path(folder).glob("out*")).read_bytes()


def qr_code(text, module=1):
    return subprocess.check_output(["qrencode", "--size", str(module), "--output", "-", text])


def scanned(picture):
    with tempfile.NamedTemporaryFile(suffix=".png") as file:
        picture.save(file.name)
        return subprocess.run(["zbarimg", "--quiet", "--raw", "--nodbus", file.name], text=True,
                              capture_output=True).stdout.strip()


def pdf(width, height, content):
    """One page of `content`, in points, and a second that is black."""
    def page(number):
        return f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width} {height}]/Contents {number} 0 R>>"

    def stream(text):
        return f"<</Length {len(text)}>>stream\n{text}\nendstream"

    objects = ["<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>>",
               page(5), page(6), stream(content), stream(f"0 0 {width} {height} re f")]
    text, table = "%PDF-1.4\n", "xref\n0 7\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    return f"{text}{table}trailer<</Size 7/Root 1 0 R>>\nstartxref\n{len(text)}\n%%EOF\n".encode()


def svg(attributes, content):
    return (f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
            f"{attributes}>{content}</svg>").encode()
