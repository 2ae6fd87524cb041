# SPDX-License-Identifier: GPL-2.0-only
"""tools/sim/replay: the vendors' recordings, and traces written here."""

import gzip
import re

import pytest
from PIL import Image

from support.data import DATA
from support.model_rig import UC8176, Glass, replay, write_trace

IN_THE_TREE = {path.name.partition(".")[0]: path for path in sorted(DATA.glob("traces/*.trace.gz"))}
# These hold tables that GxEPD2's author made.
OUTSIDE = ["gxepd2-371", "gxepd2-420"]


@pytest.fixture(params=[*IN_THE_TREE, *OUTSIDE])
def recording(request, outside):
    return IN_THE_TREE.get(request.param) or outside(f"traces/{request.param}.trace")


def text_of(recording):
    with (gzip.open if recording.suffix == ".gz" else open)(recording, "rt") as trace:
        return trace.read()


def test_a_recording_gives_its_pictures(recording):
    result = replay(recording.name, cwd=recording.parent)
    assert result.returncode == 0, result.stderr
    assert f"pictures: {text_of(recording).count(' expect ')}," in result.stdout


def test_a_recording_with_a_changed_byte_fails(tmp_path, recording):
    text = text_of(recording)
    solomon = re.search("^panel (il|ssd)", text, re.MULTILINE)
    one_plane = re.search("^panel (uc8159|acep|spectra6)", text, re.MULTILINE)
    opcode = "24" if solomon else "10" if one_plane else "13"
    refresh = "20" if solomon else "12"
    refreshes = re.finditer(rf" cmd {refresh}\n", text[:text.rindex(" expect ")])
    writes = re.finditer(rf" cmd {opcode}\n\d+ data (..)", text[:list(refreshes)[-1].start()])
    byte = list(writes)[-1]
    changed = f"{text[:byte.start(1)]}{int(byte[1], 16) ^ 0xff:02x}{text[byte.end(1):]}"

    (tmp_path / "pictures").symlink_to(recording.parent / "pictures")
    (tmp_path / "changed.trace").write_text(changed)
    result = replay(tmp_path / "changed.trace")
    assert result.returncode == 1
    assert "pixels differ" in result.stderr


@pytest.mark.parametrize("ink, status", [("yellow", 0), ("red", 1)])
def test_only_the_picture_decides_the_status(tmp_path, ink, status):
    Image.new("RGB", (8, 2), ink).save(tmp_path / "want.png")
    trace = write_trace(tmp_path / "t", "uc8176 8 2 kwy", "a1 04 W 61(0008 0002) 13(0000) 12 W",
                        "0 expect want.png # a comment")
    result = replay(trace)
    assert result.returncode == status
    assert "forbidden" in result.stderr


def test_registers(tmp_path):
    trace = write_trace(tmp_path / "t", "uc8176 400 300 kwy",
                        f"82(12) {UC8176.start} {UC8176.image} 12 W 50(37) 12 W")
    assert replay("--registers", trace).stdout.splitlines() == [
        "refresh 1: 00=0f 06=171717 50=77 61=0190012c",
        "refresh 2: 00=0f 06=171717 50=37 61=0190012c",
    ]


@pytest.mark.parametrize("panel, script, inks", [
    ("uc8159 4 1 kwr", "e5(03) 61(0004 0001) 10(03 47) 04 W 12 W", "black white red red"),
    ("il3897 4 1 kwr", "18(80) 24(50) 4e(00) 26(30) 22(f7) 20 W", "black white red red"),
    # Pimoroni's table for red glass, which draws colour only with both banks set.
    ("il3897 4 1 kwr",
     "32(48a0101013 0000 48a0800003 0000 00*7 48a500bb 00*10 400c200c06 1008040406 0408081010 "
     "0202024020 0202020202 00*10) 24(50) 4e(00) 26(30) 22(c7) 20 W", "black white undefined red"),
], ids=["uc8159", "il3897-otp", "il3897-host"])
def test_three_colour_glass_on_other_controllers(tmp_path, panel, script, inks):
    replay("--out", tmp_path, write_trace(tmp_path / "t", panel, script), check=True)
    assert Glass(tmp_path / "glass.png").row(4) == inks.split()


@pytest.mark.parametrize("line", [
    "5 cmd 1", "5 cmd 1234", "5 data", "5 data 0g", "5 reset 2", "5 wait 1", "5 dance", "cmd 12",
    "-5 wait", "4 wait", "99999999999999999999 wait", "5 expect", "5 expect missing.png",
    "5 expect wrong-size.png", "5 expect no-ink.png", "# set banks=both",
    "# set panel=nonesuch", "# set panel=gdew075t8",
])
def test_a_bad_line_is_named(tmp_path, line):
    Image.new("RGB", (9, 8)).save(tmp_path / "wrong-size.png")
    Image.new("RGB", (8, 8), (1, 2, 3)).save(tmp_path / "no-ink.png")
    (tmp_path / "t").write_text(f"# comment\npanel il3820 8 8 kw\n5 wait\n{line}\n")
    result = replay("t", cwd=tmp_path)
    assert result.returncode == 1
    assert "t:4: " in result.stderr


@pytest.mark.parametrize("text", [
    "", "0 wait", "panel z80 8 8 kw", "panel il3820 0 8 kw", "panel il3820 8 99999 kw",
    "panel il3820 8 8 cmyk",
])
def test_a_bad_panel_line_is_named(tmp_path, text):
    (tmp_path / "t").write_text(text)
    result = replay("t", cwd=tmp_path)
    assert result.returncode == 1
    assert result.stderr.startswith("t:1: ")


@pytest.mark.parametrize("chip", ["jd79661", "bwry", "unnamed"])
def test_any_chip_name_will_do_for_four_colours(tmp_path, chip):
    trace = write_trace(tmp_path / "t", f"{chip} 4 1 kwyr", "61(0004 0001) 10(1b) 04 W 12(00) W")
    replay("--out", tmp_path, trace, check=True)
    assert Glass(tmp_path / "glass.png").row(4) == ["black", "white", "yellow", "red"]


def test_a_gzipped_trace_must_be_whole(tmp_path):
    packed = gzip.compress(write_trace(tmp_path / "t", "il3820 8 8 kw", "12 W").read_bytes())
    (tmp_path / "whole.gz").write_bytes(packed)
    (tmp_path / "cut.gz").write_bytes(packed[:-6])
    assert replay(tmp_path / "whole.gz").returncode == 0
    assert replay(tmp_path / "cut.gz").returncode == 1


def test_the_panel_option_must_fit_the_trace(tmp_path):
    trace = write_trace(tmp_path / "t", "il0376 200 200 kwr", "W")
    assert replay("--panel", "gdew0154z04", trace).returncode == 0
    assert "no panel 'gdew075t8' fits" in replay("--panel", "gdew075t8", trace).stderr
