# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl on the host, through --preview: decoding, scaling, text and the command line."""
import re
import struct
import subprocess

import numpy
import pytest
from PIL import Image, ImageCms, ImageFilter, ImageOps

from support.guest_run import ROOT
from support.picture_files import (SIZE, by_pillow, errors, photo, png, refusal, saved,
                                   translucent)
from support.pictures import BLACK, RED, WHITE, assert_same, noise

COMMANDS = """show text clear test refresh clean screenshot wait list status set save restore doctor
    report""".split()


def interlaced_16_bit():
    """Pillow reads this kind, and cannot write it."""
    samples = (numpy.asarray(translucent()).astype(int) * 257).astype(">u2")
    passes = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
              (0, 1, 1, 2)]
    return png(*SIZE, 16, 6, [row.tobytes() for x, y, across, down in passes
                              for row in samples[y::down, x::across]], interlaced=True)


def top_down_bmp():
    data = bytearray(saved(photo(), "BMP"))
    struct.pack_into("<i", data, 22, -SIZE[1])
    return bytes(data)


def plain_pnm(header, samples):
    return f"{header}\n{' '.join(map(str, numpy.ravel(samples)))}\n".encode()


ANIMATED = {"save_all": True, "append_images": [ImageOps.mirror(photo())]}
FILES = {
    "png": saved(photo(), "PNG"),
    "png-1-bit": saved(photo().convert("1"), "PNG"),
    "png-grey": saved(photo().convert("L"), "PNG"),
    "png-grey-alpha": saved(translucent().convert("LA"), "PNG"),
    "png-palette": saved(photo().quantize(16), "PNG", bits=4, transparency=3),
    "png-colour-key": saved(noise(SIZE, "kr"), "PNG", transparency=RED),
    "png-alpha": saved(translucent(), "PNG"),
    "png-interlaced-16-bit": interlaced_16_bit(),
    "jpeg": saved(photo(), "JPEG"),
    "jpeg-grey": saved(photo().convert("L"), "JPEG"),
    "jpeg-progressive": saved(photo(), "JPEG", progressive=True),
    "jpeg-cmyk": saved(Image.merge("CMYK", [*photo().split(), Image.new("L", SIZE, 0)]), "JPEG"),
    "bmp": saved(photo(), "BMP"),
    "bmp-1-bit": saved(photo().convert("1"), "BMP"),
    "bmp-palette": saved(photo().quantize(200), "BMP"),
    "bmp-top-down": top_down_bmp(),
    "gif": saved(photo(), "GIF", interlace=False),
    "gif-interlaced-transparent": saved(photo().quantize(16), "GIF", transparency=3),
    "gif-animated": saved(photo(), "GIF", **ANIMATED),
    "webp": saved(photo(), "WEBP"),
    "webp-lossless-alpha": saved(translucent(), "WEBP", lossless=True),
    "webp-animated": saved(photo(), "WEBP", lossless=True, **ANIMATED),
    "tiff": saved(photo(), "TIFF"),
    "tiff-lzw-alpha": saved(translucent(), "TIFF", compression="tiff_lzw"),
    "tiff-fax": saved(photo().convert("1"), "TIFF", compression="group4"),
    "tiff-palette": saved(photo().quantize(16), "TIFF", compression="packbits"),
    "tiff-cmyk": saved(photo().convert("CMYK"), "TIFF"),
    "tiff-pages": saved(photo(), "TIFF", **ANIMATED),
    "pbm": saved(photo().convert("1"), "PPM"),
    "pgm": saved(photo().convert("L"), "PPM"),
    "ppm": saved(photo(), "PPM"),
    "pbm-plain": plain_pnm("P1 # a comment\n61 43", numpy.asarray(photo().convert("1")) * 1),
    "ppm-plain": plain_pnm("P3 61 43 15", numpy.asarray(photo()) // 16),
}


@pytest.mark.parametrize("name", FILES)
def test_formats_decode_as_in_pillow_whatever_their_name(preview, tmp_path, name):
    (tmp_path / "wrong name.txt").write_bytes(FILES[name])
    shown = preview("show", "wrong name.txt")
    assert errors(shown, by_pillow(FILES[name])).max() <= 1
    assert_same(preview("show", stdin=FILES[name]), shown)


def test_16_bit_grey_is_scaled_and_not_clipped(preview):
    grey = photo().convert("L")
    samples = (numpy.asarray(grey).astype(int) * 257).astype(">u2")
    for data in (png(*SIZE, 16, 0, [row.tobytes() for row in samples]),
                 b"P5 61 43 65535\n" + samples.tobytes()):
        assert_same(preview("show", "-", stdin=data), grey)


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP"])
def test_exif_orientation(preview, kind):
    for orientation in range(1, 9):
        exif = Image.Exif()
        exif[0x112] = orientation
        data = saved(photo(), kind, exif=exif.tobytes())
        expected = by_pillow(data)
        assert expected.size == (SIZE if orientation < 5 else SIZE[::-1])
        assert errors(preview("show", stdin=data, size=expected.size), expected).max() <= 1


@pytest.mark.parametrize("source", [(1000, 600), (300, 900), (401, 301), (40, 20), (3000, 30)])
def test_fit_and_fill_match_pillows_lanczos(preview, source):
    picture = noise(source, "kwr").filter(ImageFilter.GaussianBlur(1))
    data = saved(picture, "PPM")
    fitted = ImageOps.contain(picture, (200, 150), Image.LANCZOS)
    expected = Image.new("RGB", (200, 150), WHITE)
    expected.paste(fitted, ((200 - fitted.width) // 2, (150 - fitted.height) // 2))
    assert errors(preview("show", "--rotate=0", stdin=data, size=(200, 150)), expected).mean() < 1
    assert errors(preview("show", "--rotate=0", "--fill", stdin=data, size=(200, 150)),
                  ImageOps.fit(picture, (200, 150), Image.LANCZOS)).mean() < 2


@pytest.mark.parametrize("factor", (2, 3))
def test_a_screen_drawn_at_a_whole_multiple_keeps_its_fills_flat(preview, factor):
    screen = noise((40, 30), "kwr").resize((200, 150), Image.NEAREST).point(lambda v: 64 + v // 2)
    data = saved(screen.resize((200 * factor, 150 * factor), Image.NEAREST), "PNG")
    assert errors(preview("show", stdin=data, size=screen.size), screen).max() == 0


def test_fine_detail_averages_out_and_a_large_jpeg_stays_true(preview):
    lines = Image.fromarray(numpy.indices((430, 610)).sum(axis=0) % 2 == 0)
    assert errors(preview("show", stdin=saved(lines, "PNG")),
                  Image.new("L", SIZE, 128)).max() <= 3
    data = saved(photo((2440, 1720)), "JPEG")
    assert errors(preview("show", stdin=data),
                  by_pillow(data).resize(SIZE, Image.LANCZOS)).mean() < 1.5


def test_centre_and_the_panels_own_size_never_resample(preview):
    picture = noise(SIZE, "kwr")
    data = saved(picture, "PNG")
    for placement in ("--fit", "--fill", "--centre"):
        assert_same(preview("show", placement, stdin=data), picture)
    padded = ImageOps.expand(picture, (10, 0), WHITE)
    assert_same(preview("show", stdin=data, size=padded.size), padded)
    assert_same(preview("show", "--centre", stdin=data, size=(81, 23)),
                padded.crop((0, 10, 81, 33)))


@pytest.mark.parametrize("source", [(1, 1), (30000, 1), (1, 30000)])
def test_extreme_shapes(preview, source):
    data = saved(Image.new("RGB", source, RED), "PNG")
    assert preview("show", "--rotate=0", "--fill", stdin=data).getcolors() == [(61 * 43, RED)]
    fitted = preview("show", "--rotate=0", stdin=data)
    assert errors(fitted, Image.new("RGB", SIZE, RED))[21, 30].max() <= 1


# A TIFF has no end of its own, so the loss of what its first page does not use goes unnoticed.
@pytest.mark.parametrize("name", sorted(FILES.keys() - {"tiff-pages", "tiff-lzw-alpha"}))
def test_truncated_files_are_refused(ctl, tmp_path, name):
    data = FILES[name]
    for length in (20, len(data) // 2, len(data) - 8):
        assert "standard input: truncated" in refusal(ctl, tmp_path, "show", stdin=data[:length])


def patched(name, offset, layout, *values):
    data = bytearray(FILES[name])
    struct.pack_into(layout, data, offset, *values)
    return bytes(data)


def test_damaged_huge_and_foreign_files_are_named(ctl, tmp_path):
    huge = "20000x20000 is too large; the limit is 80 million pixels, and 30000 a side"
    for data, cause in [
        (png(20000, 20000, 8, 0, []), huge),
        (png(2000000, 1, 8, 0, []), "2000000x1 is too large"),
        (patched("jpeg", FILES["jpeg"].index(b"\xff\xc0") + 5, ">HH", 20000, 20000), huge),
        (patched("bmp-1-bit", 18, "<ii", 20000, 20000), huge),
        (patched("gif", 6, "<HH", 20000, 20000), huge),
        (patched("webp-animated", 24, "3s3s", *[(19999).to_bytes(3, "little")] * 2), huge),
        (b"P5 20000 20000 255\n", huge),
        (patched("png", 200, "I", 0), "damaged or unsupported PNG: "),
        (patched("jpeg", 900, ">H", 0xffd9), "damaged or unsupported JPEG: Corrupt"),
        (patched("webp", 23, "3s", b"bad"), "damaged or unsupported WebP"),
        (patched("bmp-palette", 30, "<I", 1), "run-length"),
        (patched("bmp", 30, "<I", 9), "no known depth and compression"),
        (b"P2 2 1 9 1 x ", "damaged or unsupported PNM"),
        (b"", "the file is empty"),
        (b"hello", "not a picture in PNG, JPEG, HEIC, AVIF, WebP, GIF, TIFF, BMP, PNM, SVG or PDF"),
        (b"<!DOCTYPE html><svg/>", "looks like HTML"),
        (b"\0\0\0\x18ftypmp42", "looks like a video"),
    ]:
        assert cause in refusal(ctl, tmp_path, "show", stdin=data)

    with open(tmp_path / "film", "wb") as file:
        file.truncate(5 << 30)
    for path, cause in [("film", "limit is 256 MiB"), ("absent", "No such file")]:
        assert cause in refusal(ctl, tmp_path, "show", path)


def test_only_the_work_at_hand_loads_its_libraries(ctl):
    def loaded(*arguments, stdin=b""):
        said = ctl("--preview", "out.png", "--size", "61x43", *arguments, stdin=stdin,
                   LD_DEBUG="files")[1]
        return set(re.findall(r"file=lib(png|jpeg|pango|vips|heif|Magick)", said))
    exif = Image.Exif()
    exif[0x112] = 3
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    for data in (FILES["png"], FILES["bmp"], FILES["ppm"], saved(noise((8, 8)), "PNG"),
                 saved(photo(SIZE[::-1]), "PNG", exif=exif.tobytes(), icc_profile=srgb)):
        assert loaded("show", stdin=data) == {"png"}
    assert loaded("show", stdin=FILES["jpeg"]) == {"png", "jpeg", "pango", "vips"}
    assert loaded("text", "x") == {"png", "pango"}


def inked(picture):
    return ImageOps.invert(picture).getbbox()


def lines_of(picture):
    rows = numpy.asarray(picture.convert("L")).min(axis=1) < 255
    return numpy.count_nonzero(rows[1:] & ~rows[:-1])


def test_text_is_crisp_wrapped_and_as_large_as_fits(preview):
    size = (200, 200)
    wrapped = preview("text", "--font-size", "30", "HHHHH HHHHH HHHHH", size=size)
    assert {colour for _, colour in wrapped.getcolors()} == {BLACK, WHITE}
    assert lines_of(wrapped) == 3
    assert_same(preview("text", "--font-size", "30", size=size,
                        stdin=b"\xef\xbb\xbfHHHHH\r\nHHHHH\r\nHHHHH\r\n"), wrapped)
    right = preview("text", "--font-size", "30", "--align", "right", "HHHHH", size=size)
    assert inked(wrapped)[0] < 12 and inked(right)[2] > 188

    left, top, right, bottom = inked(preview("text", "HHHH", size=size))
    assert right - left > 170 and abs(left + right - 200) < 4 and abs(top + bottom - 200) < 8
    assert lines_of(preview("text", "H" * 100, size=size)) > 3
    preview("text", "word " * 1000, size=size, says="does not fit")


def test_text_is_literal_utf8(ctl, preview, tmp_path):
    def drawn(*words, **options):
        return preview("text", "--font", "DejaVu Sans Mono", "--font-size", "20", *words,
                       size=(400, 60), **options)

    # In this font and size every character is 12 pixels wide.
    for text in ("<b>H</b>H", "&amp;H", r"%s\nH", "-5 °C H", "Привет H"):
        assert inked(drawn(text))[2] == inked(drawn("H" * len(text)))[2], text
    assert_same(drawn("e\u0301", "--", "--x"), drawn("é --x"))
    assert_same(drawn("H" * 40), drawn("H" * 33 + "\n" + "H" * 7))
    drawn("\U0010fffd", says="no font has 1 of the characters")
    for data, cause in [(b"caf\xe9", "not UTF-8 at byte 4"), ("hi".encode("utf-16"), "UTF-16"),
                        (b"x" * 20000, "limit is 16 KiB")]:
        assert cause in refusal(ctl, tmp_path, "text", stdin=data)


def test_usage_errors_name_the_cause(ctl):
    for arguments, cause in [
        ("", "usage:"), ("paint", "no command 'paint'"), ("show a b", "show takes one file"),
        ("set tone", "a key and a value"), ("wait --json", "wait does not take --json"),
        ("show --dither best", "not 'best'"), ("test --hold=soon", "not 'soon'"),
        ("test --size 20x20", "needs --preview"), ("test --size 0x0", "from 16"),
        ("test --blend", "--blend needs --preview"), ("wait --bogus", "unrecognized option"),
        ("clear pink --size 20x20 --preview p.png", "no ink 'pink'"),
    ]:
        status, said = ctl(*arguments.split())
        assert status == 2 and cause in said, arguments


def test_help_manual_and_completion_cover_every_command_and_option(ctl, prefix):
    def complete(*words):
        return subprocess.check_output(
            ["bash", "-c", '. "$0"; COMP_WORDS=(epaperctl "$@"); COMP_CWORD=$#; _epaperctl; '
             'echo "${COMPREPLY[@]}"', prefix / "share/bash-completion/completions/epaperctl",
             *words], text=True, env={"PATH": f"{prefix}/bin:/usr/bin:/bin"}).split()

    status, usage = ctl("--help")
    manual = (prefix / "share/man/man1/epaperctl.1").read_text().replace("\\-", "-")
    source = (ROOT / "tools/epaperctl/cli/main.c").read_text()
    options = {f"--{name}" for name in re.findall(r'"([\w-]+)", \w+_argument', source)}
    options -= {"--center", "--help", "--version"}

    assert status == 0 and complete("") == COMMANDS
    assert {word for command in COMMANDS for word in complete(command, "--")} == options
    for word in [*COMMANDS, *options]:
        assert word in usage and f" {word}" in manual, word
    assert complete("-p", "spi0.0", "show", "--dither", "d") == ["diffusion"]
