# SPDX-License-Identifier: GPL-2.0-only
"""Waveshare's, Pimoroni's and GxEPD2's flows show their pictures and break no rule.

In a script, `<10>` is a plane of the new picture, with one digit for each of the glass's inks in
the order of their letters, and `<old 10>` one of the picture before. Greys go from black to white.
"""

import random
import re
from collections import namedtuple

import pytest
from PIL import Image

from support import model_tables as tables
from support.model_recordings import recorded_glass
from support.model_rig import catalogue, read_events, replay, trace_lines

RGB = {"k": "000000", "d": "555555", "l": "aaaaaa", "w": "ffffff", "r": "ff0000", "y": "ffff00",
       "g": "00ff00", "b": "0000ff", "o": "ff8000"}
DEPTHS = {"uc8159": 4, "acep": 4, "spectra6": 4, "jd79661": 2, "jd79668": 2, "bwry": 2}

Stage = namedtuple("Stage", "waveform script inks", defaults=[None])
Flow = namedtuple("Flow", "panel stages stop margin")
FLOWS = []


def flow(panel, *stages, stop="10(01)", margin=0):
    """`margin` is the RAM columns before the picture in each row."""
    name = "-".join([panel, *(stage.waveform for stage in stages[:2])])
    FLOWS.append(pytest.param(Flow(panel, stages, stop, margin), id=name))


def full(*script):
    return Stage("full", " ".join(script))


def fast(*script):
    return Stage("fast", " ".join(script))


def grey(*script):
    return Stage("grey", " ".join(script), "kdlw")


def partials(enter, each):
    """Twice, because the second depends on what the first left in the banks."""
    return Stage("partial", f"{enter} {each}", "kw"), Stage("partial", each, "kw")


def window(last_byte, last_row, first_byte=0):
    return (f"44({first_byte:02x} {last_byte:02x}) 45(0000 {last_row.to_bytes(2, 'little').hex()}) "
            f"4e({first_byte:02x}) 4f(0000)")


NEW, BOTH, GREYS = "24(<01>)", "24(<01>) 26(<01>)", "24(<1010>) 26(<1100>)"
DRAW, STORED, STORED_PARTIAL = "22(c7) 20 W", "22(f7) 20 W", "22(ff) 20 W"
PING_PONG = "37(00*5 40 00*4) 3c(80)"
VOLTAGES = "3f(22) 03(17) 04(41 00 32) 2c(36)"
FORCE_100 = "22(b1) 20 W 1a(64 00) 22(91) 20 W"

flow("waveshare-1in54-v2",
     full("R 12 W 01(c70001) 11(01) 44(0018) 45(c7000000) 3c(01) 18(80) 22(b1) 20 4e(00) 4f(c700)",
          "W", tables.SSD_1IN54, VOLTAGES, BOTH, DRAW),
     *partials(f"R {tables.SSD_1IN54_PARTIAL} {PING_PONG} 22(c0) 20 W", f"{NEW} 22(cf) 20 W"))
flow("waveshare-1in54-v2",
     full("R 12 W 01(c70000) 3c(05) 18(80) 11(03)", window(0x18, 199), BOTH, STORED),
     *partials("", f"{NEW} 22(fc) 20 W {BOTH}"), stop="22(83) 20 W 10(01)")

HOME = window(0x0f, 249)
flow("waveshare-2in13-v2",
     full("R 12 W 74(54) 7e(3b) 01(f90000) 11(03) 3c(03) 2c(55) 03(15) 04(41a832) 3a(30) 3b(0a)",
          HOME, tables.IL3897_2IN13, BOTH, DRAW),
     *partials(f"R 2c(26) W {tables.IL3897_2IN13_PARTIAL} 37(00*4 40 00 00) 22(c0) 20 W 3c(01)",
               f"{NEW} 22(0c) 20 W"), stop="22(c3) 20 W 10(01)")

START = f"R 12 W 01(f90000) 11(03) {HOME} 3c(05) 21(00 80) 18(80) W"
flow("waveshare-2in13-v3", full(START, tables.SSD_2IN13, VOLTAGES, BOTH, DRAW), *partials(
    "", f"R {tables.SSD_2IN13_PARTIAL} {PING_PONG} 22(c0) 20 W {HOME} {NEW} 22(0f) 20 W"))
flow("waveshare-2in13-v4", full(START, BOTH, STORED),
     *partials("", f"R 3c(80) 01(f90000) 11(03) {HOME} {NEW} {STORED_PARTIAL}"))
flow("waveshare-2in13-v4", fast("R 12 W 18(80) 11(03)", HOME, FORCE_100, NEW, DRAW),
     fast(NEW, "1a(64) 22(d7) 20 W"), full(NEW, STORED))
flow("waveshare-2in13b-v4", full(START, "21(80 80) 24(<011>) 26(<110>) 20 W"),
     full("21(00 80) 24(<011>) 26(<001>)", STORED))

flow("waveshare-2in66", full("R 12 W 11(03) 3c(01)", window(0x13, 295, 1), BOTH, "20 W"),
     *partials(f"{tables.SSD_2IN66_PARTIAL} {PING_PONG} 22(cf) 20 W", f"{NEW} 20 W"))
flow("waveshare-2in66",
     full("R 12 W 01(270100) 11(03) 3c(05) 21(00 80) 18(80)", window(0x12, 295), BOTH,
          "22(f4) 20 W"),
     *partials(tables.SSD_2IN66_PARTIAL, f"{NEW} 22(cc) 20 W {BOTH}"), stop="22(83) 20 W 10(01)")

START, HOME = "R 12 W 45(00000701) 4f(0000) 11(03)", window(0x15, 263)
flow("waveshare-2in7-v2", full(START, BOTH, STORED),
     *partials("", f"R 3c(80) {HOME} {NEW} {STORED_PARTIAL}"))
flow("waveshare-2in7-v2", fast(START, "18(80)", FORCE_100, NEW, DRAW), grey(
    "12 W 74(54) 7e(3b) 01(070100) 11(03) 3c(00)", HOME, tables.SSD_2IN7_GREYS, GREYS, DRAW))

HOME = window(0x0f, 295)
flow("waveshare-2in9",
     full("R 01(270100) 0c(d7d69d) 2c(a8) 3a(1a) 3b(08) 11(03)", tables.IL3820_2IN9, HOME, NEW,
          "22(c4) 20 ff W"),
     *partials(tables.IL3820_2IN9_PARTIAL, f"{NEW} 22(c4) 20 ff W"), stop="22(c3) 20 W 10(01)")

START = "R 12 W 01(270100) 11(03)"
flow("waveshare-2in9-v2", full(START, HOME, "21(00 80)", tables.SSD_2IN9, BOTH, DRAW), *partials(
    "", f"R {tables.SSD_2IN9_PARTIAL} {PING_PONG} 22(c0) 20 W {HOME} {NEW} 22(0f) 20 W"))
flow("waveshare-2in9-v2", full(START, HOME, "21(00 80)", NEW, STORED),
     full("3c(05)", tables.SSD_2IN9_FAST, NEW, DRAW),
     grey(START, window(0x10, 295, 1), "3c(04)", tables.SSD_2IN9_GREYS, GREYS, DRAW))

HOME = window(0x31, 299)
START = f"R 12 W 21(40 00) 3c(05) 11(03) {HOME} W"
flow("waveshare-4in2-v2", full(START, BOTH, STORED),
     *partials("", f"3c(80) 21(00 00) {HOME} {NEW} {STORED_PARTIAL}"))
flow("waveshare-4in2-v2", *(fast(START, f"1a({code}) 22(91) 20 W", BOTH, DRAW)
                            for code in ("6e", "5a")),
     grey(START, "21(00 00) 3c(03) 0c(8b9ca40f)", tables.SSD_4IN2_GREYS,
          "24(<0101>) 26(<0011>) 22(cf) 20 W"))

HOME = "01(df0102) 11(01) 44(00001f03) 45(df010000) 4e(0000) 4f(df01)"
START = f"R 12 W 18(80) 0c(aec7c3c080) 3c(01) {HOME}"
flow("waveshare-4in26", full(START, BOTH, STORED),
     *partials("", f"R 18(80) 3c(80) {HOME} {NEW} {STORED_PARTIAL}"))
flow("waveshare-4in26", fast(START, "21(40 00) 1a(5a) 22(91) 20 W", NEW, DRAW),
     grey(START, tables.SSD_4IN26_GREYS, GREYS, DRAW))

for board, rows, last_byte in ("phat", 212, 0x0c), ("what", 300, 0x31):
    for kind, table in tables.INKY.items():
        planes = "24(<01>) {} 26(<00>)" if kind == "black" else "24(<011>) {} 26(<001>)"
        flow(f"inky-{board}-{kind}", full(
            f"R 12 W 74(54) 7e(3b) 01({rows.to_bytes(2, 'little').hex()} 00) 03(17) 04(41ac32)",
            "3a(07) 3b(04) 11(03) 2c(3c) 3c(31)", table, window(last_byte, rows),
            planes.format("4e(00) 4f(0000)"), DRAW))

for kind in "black", "red", "yellow":
    planes = "24(<01>) 26(<00>)" if kind == "black" else "24(<011>) 26(<001>)"
    SETTINGS = f"3a(1b) 3b(0b) 11(03) 2c(70) 3c(01) {{}} {planes} W 20 W"
    flow(f"inky-phat-ssd1608-{kind}",
         full("R 12 W 01(f90000)", tables.IL3820_1IN54, SETTINGS.format(window(0x10, 249))),
         margin=8, stop="")
    flow(f"inky-what-ssd1683-{kind}",
         full("R 12 W 01(2b0100)", SETTINGS.format(window(0x31, 299))), stop="")


def ultrachip(panel, *stages, stop="02 W 07(a5)"):
    flow(panel, *stages, stop=stop)


START = "R 01(03002b2b03) 06(171717) 04 W 00(bf0d) 30(3a) 61(6800d4) 82(28)"
FULL = full(START, "10(<00>) 13(<01>) 82(00) 50(97)", tables.UC_2IN13, "12 W")
ultrachip("waveshare-2in13d", FULL, *partials(
    "", f"91 90(0067000000d328) 10(<01>) 13(<10>) 82(03) 50(47) {tables.UC_2IN13_PARTIAL} 12 W 92"))
ultrachip("waveshare-2in13d", FULL,
          *partials(f"50(17) 82(08) {tables.UC_2IN13_PARTIAL}", "10(<old 01>) 13(<01>) 12 W"),
          stop="50(f7) 02 W 07(a5)")
ultrachip("waveshare-2in9b-v3",
          full("R 04 W 00(0f89) 61(800128) 50(77) 10(<011>) 13(<110>) 12 W"))

START = "R R R 01(03002b2b) 06(171717) 04 W 00(bf) 30(3c) 61(0190012c) 82(12)"
ultrachip("waveshare-4in2", full(START, "50(97)", tables.UC_4IN2, "10(<00>) 13(<01>) 12 W"),
          *partials(f"50(07) {tables.UC_4IN2_PARTIAL}",
                    "91 90(0000018f0000012b01) 10(<old 10>) 13(<10>) 12 W 92"),
          grey("01(03002b2b13) 00(3f) 50(97) 10(<0011>) 13(<0101>)", tables.UC_4IN2_GREYS, "12 W"),
          full("00(1f) 13(<01>) 12 W"))
for name in "waveshare-4in2bc", "waveshare-4in2b":
    ultrachip(name, full("R 06(171717) 04 W 00(0f) 10(<011>) 13(<110>) 12 W"))
ultrachip("waveshare-4in2b-v2-uc", full("R 04 W 00(0f) 10(<011>) 13(<001>) 12 W"))
ultrachip("waveshare-4in2b-v2-uc-old", full("R 04 W 00(0f) 10(<011>) 13(<110>) 12 W"))

ultrachip("waveshare-5in83-v2", full("R 00(1f) 04 W 50(2107) 10(<01>) 13(<01>) 12 W"), *partials(
    "02 W R 00(1f) e0(02) e5(6e) 04 W", "50(a907) 91 90(00000287000001df01) 13(<01>) 12 W 92"))
ultrachip("waveshare-5in83-v2", fast("R 00(1f) 50(2907) e0(02) e5(5a) 04 W 13(<01>) 12 W"),
          grey("02 W R 00(1f) 06(27271817) 50(2107) e0(02) e5(5f) 04 W 10(<0101>) 13(<0011>) 12 W"))
ultrachip("waveshare-5in83-v2-old",
          full("R 01(07073f3f) 00(1f) 61(028801e0) 15(00) 50(2907) 60(22) 04 W 13(<01>) 12 W"))

PLANES, PARTIAL = "10(<01>) 13(<10>) 12 W", "50(a907) 91 90(0000031f000001df01) 13(<01>) 12 W"
ultrachip("waveshare-7in5-v2",
          full("R 06(17172817) 01(07072817) 04 W 00(1f) 61(032001e0) 15(00) 50(1007) 60(22)",
               PLANES),
          *partials("02 W R 00(1f) 04 W e0(02) e5(6e)", PARTIAL), stop="50(f7) 02 W 07(a5)")
ultrachip("waveshare-7in5-v2", fast("R 00(1f) 50(1007) 04 W 06(27271817) e0(02) e5(5a)", PLANES),
          grey("e5(5f) 10(<1010>) 13(<1100>) 12 W"), full("e0(00) 50(1017) 52(03)", PLANES))
START = ("02 W R 00(3f) 06(17172818) 50(2207) 60(22) 61(032001e0) 65(00*4) 04 W 52(02) 30(06) "
         "01(17073f3f0d) 2a(0000) 82(1c)")
ultrachip("waveshare-7in5-v2-old",
          full("R 01(17173f3f11) 82(24) 06(27272f17) 30(06) 04 W 00(3f) 61(032001e0) 15(00)",
               "50(1007) 60(22) 65(00*4)", tables.UC_7IN5, PLANES),
          *partials(f"{START} {tables.UC_7IN5_PARTIAL}", PARTIAL),
          full(START, tables.UC_7IN5_FAST, PLANES))

PLANES = "10(<011>) 13(<001>) 12 W"
for name in ("waveshare-7in5b-v2", "waveshare-7in5b-v3"):
    ultrachip(name,
              full("R 01(07073f3f) 06(17172817) 04 W 00(0f) 61(032001e0) 15(00) 50(1107) 60(22)",
                   PLANES),
              fast("02 W R 00(0f) 04 W 06(27271817) e0(02) e5(5a) 50(1107)", PLANES))
ultrachip("waveshare-7in5b-v2", Stage("full", "R 04 W 50(1107) 10(<01>) 13(<00>) 12 W", "kw"),
          *partials("02 W R 00(1f) 04 W e0(02) e5(6e)", PARTIAL))

ultrachip("waveshare-5in83", full("R 01(3700) 00(cf08) 06(c7cc28) 04 W 30(3c) 41(00) 50(77) 60(22)",
                                  "61(025801c0) 82(1e) e5(03) 10(<03>) 12 W"))
for name in "waveshare-7in5bc", "waveshare-7in5b":
    ultrachip(name, full("R 01(3700) 00(cf08) 30(3a) 82(28) 06(c7cc15) 50(77) 60(22) 65(00)",
                         "61(02800180) e5(03) 10(<034>) 04 W 12 W"))

INKY = "01(37002323) 30(3c) 65(00)"
for name, start in [
    ("waveshare-5in65f", "00(ef08) 01(37002323) 06(c7c71d) 30(3c) 61(025801c0)"),
    ("waveshare-4in01f", "00(2f00) 01(37000505) 06(c7c71d) 61(02800190)"),
    ("inky-impression-5in7", f"61(025801c0) 00(ef08) {INKY}"),
    ("inky-impression-4in", f"61(02800190) 00(af08) {INKY}"),
]:
    ultrachip(name, full("R", start, "03(00) 41(00) 50(37) 60(22) e3(aa) 10(<0123456>) 04 W 12 W"))

START = "R aa(495520080918) 00(5f69) 03(00540044) 05(401f1f2c) 08(6f1f1f22) 50(3f) 60(0200) e3(2f)"
UPDATE = "04 W 12(00) W 02(00) W"
for name in "waveshare-7in3f", "inky-impression-7in3":
    ultrachip(name, full(START, "01(3f00322a0e2a) 06(6f1f1f22) 13(0004) 30(3c) 41(00) 61(032001e0)",
                         "82(1e) 84(00) 86(00) e0(00) e6(00) 10(<0123456>)", UPDATE), stop="07(a5)")
ultrachip("waveshare-7in3e", full(START, "01(3f) 06(6f1f1749) 30(03) 61(032001e0) 84(01) 04 W",
                                  "10(<012356>)", UPDATE), stop="07(a5)")
for name, size in ("7in3", "032001e0"), ("4in", "01900258"):
    ultrachip(f"inky-impression-{name}-spectra",
              full(START, f"01(3f) 06(6f1f1717) 30(08) 61({size}) 82(01) 10(<012356>) 04 W",
                   "06(6f1f1749) 12(00) W 02(00) W"), stop="00(4f6e)")

# After EPD_7in3e.c in waveshareteam/RPi_Zero_PhotoPainter.
ultrachip("waveshare-photopainter",
          full("R aa(495520080918) 01(3f) 00(5f69) 03(00540044) 05(401f1f2c) 06(6f1f1749)",
               "08(6f1f1f22) 30(03) 50(3f) 60(0200) 61(032001e0) 84(01) e3(2f) 04 W 10(<012356>)",
               "04 W 06(6f1f1749) 12(00) W 02(00) W"), stop="02(00) W 07(a5)")

START = "R 4d(78) 00(0f29) 01(0700) 03(105444) 50(37) 60(0202) 61(008000fa) e7(1c) e3(22) b4(d0)"
ultrachip("waveshare-2in13g",
          full(START, "06(05003f0a25121a) b5(03) e9(01) 30(08) 04 W 10(<0123>) 12(00) W"))
ultrachip("inky-phat-4colour",
          full(START, "06(0f0a2f25222e21) b6(6f) e9(01) 30(08) 10(<0123>)", UPDATE), stop="07(a5)")
ultrachip("inky-what-4colour",
          full("R 4d(78) 00(0f29) 06(0d122425122910) 30(08) 50(37) 61(0190012c) ae(cf) b0(13)",
               "bd(07) be(fe) e9(01) 10(<0123>)", UPDATE), stop="07(a5)")
ultrachip("waveshare-3in0g",
          full("R 66(4955135d0510) b0(00) 01(0f00) 00(4f6b) 06(d7de12) 61(00a80190) 50(37)",
               "60(0c05) e3(ff) 84(00) 04 W 10(<0123>) 12(01) W 02(00) W"), stop="07(a5)")


def noise(size, inks, seed):
    spread = bytes(value % len(inks) for value in range(256))
    pixels = random.Random(seed).randbytes(size[0] * size[1]).translate(spread)
    picture = Image.frombytes("P", size, pixels)
    picture.putpalette(bytes.fromhex("".join(RGB[ink] for ink in inks)))
    return picture


def plane(picture, digits, depth, margin):
    codes = picture.tobytes().translate(bytes(map(int, digits)).ljust(256, b"\0"))
    ram = Image.new("P", ((margin + picture.width + 7) // 8 * 8, picture.height))
    ram.paste(Image.frombytes("P", picture.size, codes), (margin, 0))
    return ram.tobytes("raw", f"P;{depth}").hex()


@pytest.mark.parametrize("case", FLOWS)
def test_flow(tmp_path, case):
    chip, width, height, inks = catalogue()[case.panel]
    lines = [f"panel {chip} {width} {height} {inks}", f"# set panel={case.panel}"]
    pictures = []

    def fill(match):
        return plane(pictures[-2 if match[1] else -1], match[2], DEPTHS.get(chip, 1), case.margin)

    for number, stage in enumerate(case.stages):
        pictures.append(noise((width, height), stage.inks or inks, number))
        pictures[-1].save(tmp_path / f"{number}.png", compress_level=0)
        lines += trace_lines(re.sub(r"<(old )?(\d+)>", fill, stage.script))
        lines += [f"0 expect {number}.png", "0 mark shown"]
    (tmp_path / "t").write_text("\n".join([*lines, *trace_lines(case.stop)]))

    result = replay("--out", tmp_path, tmp_path / "t")
    assert (result.returncode, result.stderr) == (0, "")
    refreshes = read_events(tmp_path / "events.jsonl", "refresh")
    for stage, mark in zip(case.stages, read_events(tmp_path / "events.jsonl", "mark"),
                           strict=True):
        last = [refresh for refresh in refreshes if refresh["time"] < mark["time"]][-1]
        assert last["waveform"] == stage.waveform
        assert (last["kind"] == "partial") == (stage.waveform == "partial")


def test_every_waveshare_and_inky_panel_has_a_flow_or_a_recording():
    sold = {name for name in catalogue() if name.startswith(("waveshare-", "inky-"))}
    assert sold - {flow.values[0].panel for flow in FLOWS} - recorded_glass() == set()
