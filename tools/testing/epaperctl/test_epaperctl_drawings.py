# SPDX-License-Identifier: GPL-2.0-only
"""An SVG or PDF is drawn as a browser would draw it, or refused by name, within limits."""
import base64
import gzip
import os
import resource
import select
import signal
import subprocess
import zlib
from pathlib import Path

import pytest
from PIL import Image, ImageOps

from support.picture_files import (SIZE, by_pillow, converted, errors, pdf, photo, png, refusal,
                                   saved, svg, translucent)
from support.pictures import RED, WHITE, assert_same, filled

PAGE = 'width="61" height="43"'
BOX = 'x="10" y="10" width="20" height="10"'
XHTML = 'xmlns="http://www.w3.org/1999/xhtml"'
RED_BOX = filled(Image.new("RGB", SIZE, WHITE), 10, 10, 20, 10, RED)
RED_PNG = saved(Image.new("RGB", (20, 10), RED), "PNG")
RED_SVG = svg('viewBox="5 5 2 1"', '<style>:root{--c:red}</style>'
              '<rect x="5" y="5" width="2" height="1" fill="var(--c)"/>')


def data(content, kind="png"):
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


def image(address, place=BOX):
    return f'<image {place} xlink:href="{address}"/>'


def styled(sheet, content=f'<rect class="a b" id="c" {BOX}/>'):
    return f"<style>{sheet}</style>{content}"


PLAIN = f'<rect {BOX} fill="red"/>'
# Each is the red box to a browser.
RIGHT = {
    "variable": styled(":root{--a:red;--b:var(--a)} rect{fill:var(--b)}"),
    "capitals": styled("rect{FILL:red}"),
    "capitals in style": f'<rect {BOX} style="Fill: red"/>',
    "fallback": f'<rect {BOX} fill="var(--none, var(--nor, red))"/>',
    "inherited": styled(":root{--a:blue} g{--a:red} .a{fill:var(--a)}",
                        f'<g><rect class="a" {BOX}/></g>'),
    "specificity": styled("svg{--a:red;--b:blue} #c{fill:var(--a)} svg>.a.b{fill:var(--b)}"),
    "outranked": styled("svg{--b:blue} .a{fill:red!important} #c{fill:var(--b)}"),
    "not": styled("/* } */ rect:not(.z):first-child,.a:not(.z){--a:red} .a{fill:var(--a)}"),
    "media": styled("@media screen{svg{--a:red}} @media (prefers-color-scheme:dark){svg{--a:blue}}"
                    "@media print{.a{fill:blue}} @layer base{rect{fill:var(--a)}}"),
    "sizes": styled("@media (min-width:61px) and (height &lt; 3em){.a{fill:red}}"
                    "@media (max-width:60px),(orientation:portrait),not screen{.a{fill:blue}}"),
    "nesting": styled("svg{--a:blue; .a{&amp;.b{--a:red} fill:var(--a); &amp;:hover{fill:blue}}}"),
    "unset": styled("rect{fill:blue} .a{fill:unset}", f'<g fill="red"><rect class="a" {BOX}/></g>'),
    "initial": styled("rect{fill:red;stroke:blue;display:none} .a{stroke:initial;display:revert}"),
    "outline": styled("path{fill:red;d:path('M10 10h20v10h-20')}", "<path/>"),
    "grown": '<rect x="10" y="10" height="10" fill="red">'
             '<set attributeName="y" to="0" begin="click"/>'
             '<animate attributeName="width" values="0;20" dur="1s" fill="freeze"/></rect>',
    "unused": styled(".z,a:hover{fill:var(--none)} .a{fill:red;font-family:var(--none)}"),
    "through-use": f'<symbol id="s"><rect {BOX} fill="var(--a)"/></symbol>'
                   '<use href="#s" style="--a:red"/>',
    "oklch": f'<rect {BOX} fill="oklch(62.796% 0.25768 29.234deg)"/>',
    "light-dark": f'<rect {BOX} style="fill:light-dark(rgb(255 0 0), blue)"/>',
    "wide-gamut": f'<rect {BOX} style="fill:red;fill:color(display-p3 .92 .2 .14)"/>',
    "rem": '<rect x="10" y="10" width="1.25rem" height="10" fill="red"/>',
    "web-font": styled("@import url(https://fonts.example.invalid/a?b=1;2); .a{fill:red}"),
    "faded-in": styled(".a{fill:red;opacity:0;animation:in 1s forwards}"
                       "@keyframes in{from{opacity:0}to{opacity:1}}"),
    "origin": '<rect x="30" y="20" width="20" height="10" fill="red" '
              'style="transform:rotate(180deg);transform-origin:30px 20px"/>',
    "shadow": '<filter id="f"><feDropShadow dx="0" dy="0" stdDeviation="0"/></filter>'
              f'<g filter="url(#f)">{PLAIN}</g>',
    "void": styled(".a{fill:red}", f'<rect {BOX} class="a undefined" transform="scale(NaN)"/>'),
    "switch": f"<switch><foreignObject><p {XHTML}>Hi</p></foreignObject>{PLAIN}</switch>",
    "empty-html": f"<foreignObject><div {XHTML}><span/></div></foreignObject>{PLAIN}",
    "idle-script": f"<script>1</script>{PLAIN}",
    "hidden": f'<g display="none">{image("gone")}</g><g opacity="0">{image("gone")}</g>'
              f'<defs>{image("gone")}</defs>{PLAIN}',
    "deep": "<g>" * 45 + PLAIN + "</g>" * 45,
    "wrong-type": image(data(RED_PNG, "jpg").rstrip("=")),
    "linked": image("in%20here/red.png?v=2"),
    "own-size": image("in here/red.png", 'x="10" y="10"'),
    "nested": f'<g stroke="blue">{image(data(RED_SVG, "svg+xml"))}</g>',
    "nested-file": image("in here/outer.svg"),
    "sprite": '<use href="sprite.svg#box" style="--a:red"/>',
    "import": styled('@import "in here/style.css"; @import url(gone.css) print;'),
}
WRONG = {
    "gone.png: No such file": image("gone.png"),
    "lost.png": f'<pattern id="p" width="1" height="1">{image("lost.png")}</pattern>'
                f'<rect {BOX} fill="url(#p)"/>',
    "nothing is fetched": image("https://example.invalid/red.png"),
    "../outside.png: only files in the SVG's folder": image("../outside.png"),
    "link.png: only files in the SVG's folder": image("link.png"),
    "not a regular file": image("fifo"),
    "sprite.svg#none": '<use href="sprite.svg#none"/>',
    "sprite.svg#paint": f'<rect {BOX} fill="url(sprite.svg#paint)"/>',
    "gone.css": styled("@import url(gone.css);"),
    "ring": image("page.svg"),
    "truncated PNG": image(data(RED_PNG[:-20])),
    "truncated JPEG": image(data(saved(photo(), "JPEG")[:-200])),
    "a picture in it is damaged": image(data(RED_PNG[:45] + bytes(8) + RED_PNG[53:])),
    "not a picture": image(data(b"404 Not Found")),
    "80 million pixels": image(data(png(20000, 20000, 1, 0, []))),
    "var(--ink)": f'<rect {BOX} fill="var(--ink)"/>',
    "var(--a)": styled(".a{--a:var(--b);--b:var(--a);fill:var(--a)}"),
    "color-mix": styled(".a{fill:color-mix(in srgb,red,blue)}"),
    "rotate: 20deg": styled(".a{rotate:20deg}"),
    "translate(50%)": styled(".a{transform:translate(50%)}"),
    "clip-path: circle": styled(".a{clip-path:circle(4px)}"),
    "pathLength": '<path d="M0 9h60" stroke="red" pathLength="100" stroke-dasharray="75 100"/>',
    "foreignObject": f"{PLAIN}<foreignObject {BOX}><p {XHTML}>21 C</p></foreignObject>",
    "textPath": '<path id="p" d="M0 9h60"/><text><textPath href="#p">Hi</textPath></text>',
    "flowRoot": "<flowRoot><flowPara>Hi</flowPara></flowRoot>",
    "script": "<script>draw()</script>",
}


@pytest.fixture
def page(tmp_path):
    """Writes an SVG into a folder with the files that the cases name."""
    folder = tmp_path / "folder"
    (folder / "in here").mkdir(parents=True)
    for name, content in {
            "../outside.png": RED_PNG, "in here/red.png": RED_PNG,
            "in here/outer.svg": svg('width="20" height="10"', image("red.png", "")),
            "in here/style.css": b"\xef\xbb\xbf:root{--a:red} rect{fill:var(--a)}",
            "sprite.svg": svg("", '<symbol><path d="M0 0h9v9"/></symbol><symbol id="box">'
                              '<path d="M10 10h20v10h-20" fill="var(--a)"/></symbol>')}.items():
        (folder / name).write_bytes(content)
    (folder / "link.png").symlink_to("../outside.png")
    os.mkfifo(folder / "fifo")

    def write(content):
        (folder / "page.svg").write_bytes(svg(PAGE, content))
        return "folder/page.svg"
    return write


@pytest.mark.parametrize("name", RIGHT)
def test_an_svg_is_drawn_as_by_a_browser(preview, page, name):
    assert_same(preview("show", page(RIGHT[name])), RED_BOX)


@pytest.mark.parametrize("cause", WRONG)
def test_what_cannot_be_drawn_is_named(ctl, tmp_path, page, cause):
    assert cause in refusal(ctl, tmp_path, "show", page(WRONG[cause]))


def test_a_piped_svg_has_no_folder(ctl, tmp_path):
    (tmp_path / "red.png").write_bytes(RED_PNG)
    for address in ("red.png", (tmp_path / "red.png").as_uri()):
        assert "has no folder" in refusal(ctl, tmp_path, "show", stdin=svg(PAGE, image(address)))


def test_embedded_pictures_keep_their_transparency_and_orientation(preview):
    exif = Image.Exif()
    exif[0x112] = 6
    over_red = Image.alpha_composite(Image.new("RGBA", SIZE, RED), translucent())
    turned = saved(photo().rotate(90, expand=True), "JPEG", exif=exif)
    for content, expected, error in [
            (saved(translucent(), "WEBP", lossless=True), over_red, 1),
            (converted(saved(translucent(), "PNG"), ".avif[Q=95,effort=0]"), over_red, 6),
            (saved(photo(), "JPEG", quality=95), photo(), 6),
            (turned, by_pillow(turned), 1)]:
        drawing = svg(PAGE, f'<rect {PAGE} fill="red"/>' + image(data(content, "jpg"), PAGE))
        assert errors(preview("show", stdin=drawing), expected).mean() < error


def test_text_is_placed_as_by_a_browser(preview):
    def ink(content, attributes=PAGE):
        shown = preview("show", stdin=svg(attributes + ' font-size="10"', content))
        return ImageOps.invert(shown).getbbox()

    _, top, _, bottom = ink('<text y="20" dominant-baseline="central">H</text>')
    assert abs(top + bottom - 40) <= 2
    assert ink('<g dominant-baseline="central"><text y="20">H</text></g>')[1::2] == (top, bottom)
    for how, text in ("uppercase", "ÉT É"), ("capitalize", "Ét É"):
        assert ink(f'<g style="text-transform:{how}"><text y="20">ét <tspan>é</tspan></text></g>'
                   ) == ink(f'<text y="20">{text}</text>')
    assert ink('<g style="text-transform:uppercase"><text y="20" style="text-transform:none">m'
               '</text></g>') == ink('<text y="20">m</text>')
    assert ink('<text x="0 50" y="20">HH</text>')[2] > 55
    assert ink("", PAGE + ' style="background:#000"') == (0, 0, *SIZE)
    # draw.io's label, whose fallback is cut short.
    _, top, _, bottom = ink(
        f'<switch><foreignObject><div {XHTML} style="align-items: center; width: 20px">HH HH<br/>H'
        '</div></foreignObject><text x="5" y="24" font-size="10px">H...</text></switch>')
    assert abs(top - 4) <= 1 and abs(bottom - 36) <= 1


def test_a_gauge_shows_its_share(preview):
    def ring(dashes, length=""):
        """It is 100 pixels round."""
        return preview("show", stdin=svg(PAGE, styled(
            f"g{{fill:none;stroke:red;{dashes}}}",
            f'<g><circle cx="30" cy="20" r="15.9155" {length}/></g>')))

    assert errors(ring("stroke-dasharray:3 4;stroke-dashoffset:1", 'pathLength="4"'),
                  ring("stroke-dasharray:75 100;stroke-dashoffset:25")).max() < 8


def test_a_large_svg_opens(preview):
    content = saved(Image.new("RGB", (2800, 1400), RED), "BMP")
    assert len(data(content)) > 15e6
    assert_same(preview("show", stdin=svg(PAGE, image(data(content)))), RED_BOX)


def test_entities_and_packing_have_limits(ctl, preview, tmp_path):
    def with_entities(declarations, content):
        return f"<!DOCTYPE svg [{declarations}]>".encode() + svg(PAGE, content)

    assert_same(preview("show", stdin=with_entities('<!ENTITY a "red"><!ENTITY b "&a;">',
                                                    f'<rect {BOX} fill="&b;"/>')), RED_BOX)
    laughs = '<!ENTITY a0 "ha">' + "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 9}">'
                                           for n in range(9))
    packer = zlib.compressobj(wbits=31)
    start = packer.compress(b"<svg>") + packer.flush(zlib.Z_FULL_FLUSH)
    megabyte = packer.compress(b" " * (1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    for content, cause in [
            (with_entities(laughs, "<text>&a9;</text>"), "the limit is 8 MiB"),
            (with_entities('<!ENTITY a SYSTEM "a.txt">', "<text>&a;</text>"), "entity in a.txt"),
            (start + megabyte * 1000, "the limit is 128 MiB"),
            (gzip.compress(svg(PAGE, PLAIN))[:-20], "truncated")]:
        assert cause in refusal(ctl, tmp_path, "show", stdin=content)


def stream(content, entries=""):
    return f"<<{entries}/Length {len(content)}>>stream\n".encode() + content + b"\nendstream"


def pdf_of(content, picture=b"null", trailer=""):
    """Without a table of its objects, which Poppler complains of and makes good."""
    objects = [b"<</Type/Catalog/Pages 2 0 R>>", b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
               b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 61 43]/Contents 4 0 R"
               b"/Resources<</XObject<</P 5 0 R>>>>>>", content, picture]
    return (b"%PDF-1.4\n" + b"".join(b"%d 0 obj\n%s\nendobj\n" % each
                                     for each in enumerate(objects, 1))
            + f"trailer\n<</Size 6/Root 1 0 R{trailer}>>\n%%EOF\n".encode())


def scan(content, coding, size=SIZE):
    return pdf_of(stream(b"61 0 0 43 0 0 cm /P Do"), stream(
        content, "/Subtype/Image/Width %d/Height %d/ColorSpace/DeviceRGB/BitsPerComponent 8"
        "/Filter/%s" % (*size, coding)))


def with_hole(content, at):
    return content[:at] + bytes(64) + content[at + 64:]


FILL = b"1 0 0 rg 10 23 20 10 re f\n"
JPEG = saved(photo(), "JPEG", quality=95)
FLATE = zlib.compress(photo().tobytes())
WHOLE = pdf(*SIZE, FILL.decode() * 3)
DAMAGED = {
    "compressed": scan(with_hole(FLATE, 2000), "FlateDecode"),
    "checksum": scan(with_hole(zlib.compress(photo().tobytes(), 0), 2000), "FlateDecode"),
    "cut": scan(FLATE[:2000], "FlateDecode"),
    "jpeg": scan(JPEG[:800] + JPEG[1200:], "DCTDecode"),
    "jpeg-header": scan(with_hole(JPEG, 150), "DCTDecode"),
    "jpeg-cut": scan(JPEG[:1000], "DCTDecode"),
    "jpeg-2000": scan(JPEG, "JPXDecode"),
    "ascii85": scan(with_hole(base64.a85encode(photo().tobytes()) + b"~>", 2000), "ASCII85Decode"),
    "filter": scan(FLATE, "BrotliDecode"),
    "operators": pdf_of(stream(with_hole(FILL * 9, len(FILL) * 2))),
    "no-picture": pdf_of(stream(FILL + b"/P Do")),
    "no-font": pdf_of(stream(FILL + b"BT /F 9 Tf (Hi) Tj ET")),
    "no-content": with_hole(WHOLE, WHOLE.index(b"5 0 obj")),
}


@pytest.mark.parametrize("name", DAMAGED)
def test_a_damaged_pdf_is_refused(ctl, tmp_path, name):
    said = refusal(ctl, tmp_path, "show", stdin=DAMAGED[name])
    assert "damaged or unsupported PDF" in said and said.count("\n") == 1


def test_harmless_faults_of_a_pdf_are_passed_over(preview):
    unused = stream(with_hole(FLATE, 2000), "/Filter/FlateDecode")
    for content in (pdf_of(stream(FILL)) + bytes(4096),
                    with_hole(WHOLE, WHOLE.index(b"4 0 obj")),
                    pdf_of(stream(FILL + b"Q idle")), pdf_of(stream(FILL), unused),
                    pdf_of(stream(zlib.compress(FILL)[:-4], "/Filter/FlateDecode"))):
        assert_same(preview("show", stdin=content), RED_BOX)
    for content in (scan(FLATE, "FlateDecode"), scan(JPEG, "DCTDecode")):
        assert errors(preview("show", stdin=content), photo()).mean() < 6


def test_a_font_that_is_not_embedded_needs_its_characters_named(ctl, preview, tmp_path):
    def with_font(entries):
        names = stream(b"1 beginbfchar <0003> <0048> endbfchar")
        return pdf_of(stream(b"BT /F 30 Tf 9 9 Td <0003> Tj ET"), names).replace(
            b"/XObject<</P 5 0 R>>", b"/Font<</F<</Type/Font/Subtype/Type0/BaseFont/Arial"
            b"/Encoding/Identity-H%s/DescendantFonts[<</Subtype/CIDFontType2/BaseFont/Arial"
            b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)>>"
            b"/FontDescriptor<</FontName/Arial>>>>]>>>>" % entries)

    assert ImageOps.invert(preview("show", stdin=with_font(b"/ToUnicode 5 0 R"))).getbbox()
    assert "not embedded" in refusal(ctl, tmp_path, "show", stdin=with_font(b""))


@pytest.mark.parametrize("line", [
    "{} >&-", "{} 2>&-", "trap '' CHLD; {}",
    # It stands for jemalloc, and comes with the compiler.
    "LD_PRELOAD=liblsan.so.0 LSAN_OPTIONS=detect_leaks=0 {}"])
def test_the_commands_surroundings_do_not_matter(prefix, tmp_path, line):
    (tmp_path / "in").write_bytes(saved(RED_BOX, "PNG") if "PRELOAD" in line else WHOLE)
    command = f"{prefix}/bin/epaperctl show in --size 61x43 --preview out.png"
    assert subprocess.check_output(["bash", "-c", line.format(command)], cwd=tmp_path,
                                   stderr=subprocess.STDOUT) == b""
    assert_same(Image.open(tmp_path / "out.png").convert("RGB"), RED_BOX)


def test_a_limit_on_the_size_of_files_is_named(prefix, tmp_path):
    status, said = ending(start(prefix, tmp_path / "png", saved(photo((244, 172)), "PNG"),
                                resource.RLIMIT_FSIZE, 1024))
    assert status == 1 and "File too large" in said


def test_a_locked_pdf_asks_for_its_password(ctl, tmp_path):
    key = "<" + "ab" * 32 + ">"
    locked = pdf_of(stream(FILL), b"null",
                    f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O{key}/U{key}>>")
    assert "needs a password" in refusal(ctl, tmp_path, "show", stdin=locked)


def start(prefix, path, content, limit=resource.RLIMIT_CORE, value=0):
    path.write_bytes(content)
    return subprocess.Popen(
        [prefix / "bin/epaperctl", "show", path, "--size", "61x43", "--preview", f"{path}.png"],
        stderr=subprocess.PIPE, text=True,
        preexec_fn=lambda: resource.setrlimit(limit, (value, value)))


def ending(command):
    said = command.communicate(timeout=60)[1]
    return command.returncode, said


@pytest.mark.parametrize("kind", ["svg", "pdf"])
def test_any_limit_on_memory_gives_the_drawing_or_that_cause(prefix, tmp_path, kind):
    jpeg = saved(Image.new("RGB", (1830, 1290), RED), "JPEG", progressive=True)
    content = {"svg": svg(PAGE, image(data(jpeg), PAGE)),
               "pdf": scan(jpeg, "DCTDecode", (1830, 1290))}[kind]
    statuses = set()
    for mib in (2, 6, 12, 18, 32, 200):
        status, said = ending(start(prefix, tmp_path / kind, content, resource.RLIMIT_DATA,
                                    mib << 20))
        statuses.add(status)
        if status:
            assert "out of memory" in said and said.count("\n") == 1
        else:
            shown = Image.open(tmp_path / f"{kind}.png").convert("RGB")
            assert errors(shown, Image.new("RGB", SIZE, RED)).max() < 8
    assert statuses == {0, 1}


def test_the_limit_of_memory_is_stated(ctl, tmp_path):
    huge = scan(FLATE, "FlateDecode", (20000, 20000))
    assert "the limit is 512 MiB" in refusal(ctl, tmp_path, "show", stdin=huge)


ENDLESS = svg(PAGE, '<filter id="f"><feTurbulence numOctaves="9"/></filter><defs>'
              f'<rect id="n0" {PAGE} filter="url(#f)"/>'
              + "".join(f'<g id="n{n + 1}">' + f'<use href="#n{n}"/>' * 9 + "</g>"
                        for n in range(5))
              + '</defs><use href="#n5"/>')


def test_the_limit_of_time_is_stated(prefix, tmp_path):
    """A lower limit of the user's own is kept, which makes this quick."""
    status, said = ending(start(prefix, tmp_path / "svg", ENDLESS, resource.RLIMIT_CPU, 1))
    assert status == 4 and "takes too long to draw; the limit is 1 s" in said


def child_of(command):
    """Waits until it has begun to draw."""
    while command.poll() is None:
        for child in subprocess.run(["pgrep", "-P", str(command.pid)], text=True,
                                    capture_output=True).stdout.split():
            if "librsvg" in Path(f"/proc/{child}/maps").read_text():
                return int(child)
    raise AssertionError(ending(command))


def test_the_child_and_the_command_end_together(prefix, tmp_path):
    command = start(prefix, tmp_path / "svg", ENDLESS)
    os.kill(child_of(command), signal.SIGABRT)
    status, said = ending(command)
    assert status == 4 and "ended in a crash" in said

    command = start(prefix, tmp_path / "svg", ENDLESS)
    child = os.pidfd_open(child_of(command))
    command.kill()
    ending(command)
    assert select.select([child], [], [], 5)[0]
    os.close(child)
