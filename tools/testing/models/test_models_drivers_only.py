# SPDX-License-Identifier: GPL-2.0-only
"""The chips that are known from working drivers alone, and the quirks that users report.

The flows and tables are Waveshare's (e-Paper, commit 86aa993) and GxEPD2's (commit de82887).
"""

import pytest

from support.model_rig import DC, IL3820, MS, UC8176, Glass, Panel, name_of, read_events, replay
from support.model_rig import attach_fixture, write_trace  # noqa: F401
from support.model_tables import UC_2IN13_PARTIAL, padded, ultrachip


def packed(*rows):
    return ultrachip(*rows, vcom_bytes=42)


def two_bits(name, start, size):
    return Panel(name, f"R {start} 04 W", f"10(15 55*{size - 1})", "12(00) W", "02(00) W 07(a5)")


# Each image is white but for a black top left pixel.
UC8175 = Panel("gdew0102t4", "R 00(4f) 50(57) 61(5080) 04 W", "13(7f ff*1279)", "12 W", "02 W")
IL3895 = Panel("gde0213b1", "R 01(f90000) 3a(1a) 3b(08) 44(000f) "
               "32(2255aa55aa55aa11 00*8 1e*8 01 00*4)", "24(7f ff*3999)", "22(c7) 20 W", "10(01)")
IL0376 = Panel(
    "gdew0154z04", "R 04 W 00(cf) 50(17) 30(39) 61(c800c8) 20(0e14010a06040a0a0f03030c060a00) "
    "21(0e14010a46048a4a0f83430c860a04) 22(0e14018a06048a4a0f83430c064a04) "
    "23(8e94018a06048a4a0f83430c060a04) 24(8e94018a06048a4a0f83430c060a04) "
    "25(031d01010823373701 00*6) 26(835d01814823777701 00*6) 27(031d01010823373701 00*6)",
    "10(3f ff*9999) 13(ff*5000)", "12 W", "02 W")
IL91874 = Panel(
    "gdew027w3", "R 16(00) 00(bf) 30(3a) 61(00b00108) 50(97) 04 W " + ultrachip(
        "0000 000800000002 602828000001 001400000001 001212000001",
        *["400800000002 902828000001 401400000001 a01212000001"] * 2,
        *["800800000002 902828000001 801400000001 501212000001"] * 2),
    "13(7f ff*5807)", "12 W", "02 W")
EK79686 = Panel("adafruit-2in7-ek79686-tri", "R 00(0f) 90(02) 91(8d) 04 W",
                "10(7f ff*5807) 13(00*5808)", "12 W", "02(17) W")
JD79653 = Panel(
    "gdew0154m09", "R 00(ff0e) 4d(55) 61(c800c8) 30(3c) 50(97) 04 W " + packed(
        "01050505050101 01050505050101 01010000000100", "01454543440101 01878387060101",
        "01050545420101 01878585850101", "01080882420101 01454545450101",
        "01858585830101 01454504480101"), "13(7f ff*4999)", "12 W", "02 W")
UC8276 = Panel("gdeq042z21", "R 00(0f) 50(f7) 04 W", "10(7f ff*14999) 13(ff*15000)", "12 W", "02 W")
SSD1675B = Panel(
    "gdeh0213b73", "R 01(f90000) 3a(2c) 3b(0b) 44(000f) 45(0000f900) 32({} 00*10 {})".format(
        "a09050 00*7 5090a0 00*7 " * 2, padded("0f0f000000 0f0f000003 0f0f", 50)),
    "24(7f ff*3999)", "22(c7) 20 W", "10(01)")
SSD1685 = Panel("gdey029t71h", "R 12 W 01(7f0100) 18(80) 44(0115) 45(00007f01) 4e(01)",
                "24(7f ff*8063)", "22(f7) 20 W", "10(01)")
SSD2677 = Panel("gdeh0576t81", "R 00(2f0e) 50(77) 61(039802a8) e0(02) e6(f1) a5 W 04 W",
                "10(3f ff*156399)", "12(00) W", "02(00) W")
JD79660 = two_bits("gdem0154f51h", "4d(78) 00(0f29) 50(37) 61(00c800c8)", 10000)
FOUR_COLOURS = [
    JD79660,
    two_bits("gdem075f52", "06(0f8b93a1) 61(032001e0) 62(98989875cab2987e)", 96000),
    two_bits("gdey029f51h", "66(4955135d0510) 61(00a80180)", 16128),
    two_bits("gdey0420f51", "01(070022780a22) 06(262626) 61(0190012c)", 30000),
    two_bits("gdem0397f81", "00(2b29) 61(032002a8)", 96000),
    two_bits("inky-what-4colour-ssd2683", "06(0f8b9c96) 01(07f0) 61(0190012c) 62(6453)", 30000),
    two_bits("waveshare-1in64g", "66(4955135d) 66(4955) 61(a800a8) 68(01)", 7056),
]
TWO_PLANES = [UC8175, IL0376, IL91874, EK79686, JD79653, UC8276]
IN_BURSTS = "needs-deselect=0"


def show(attach, panel, between="", *options):
    return attach(panel, IN_BURSTS, *options).run(panel.start, between, panel.image, panel.refresh)


@pytest.mark.parametrize("panel", [*TWO_PLANES, IL3895, SSD1675B, SSD1685, SSD2677, *FOUR_COLOURS],
                         ids=name_of)
def test_a_flow_shows_its_picture_and_breaks_no_rule(attach, panel):
    board = show(attach, panel).run(panel.stop)
    glass = board.glass()
    assert (glass[0, 0], glass.census()["black"], len(glass.census())) == ("black", 1, 2)
    assert board.rules() == []


@pytest.mark.parametrize("panel, opcodes", [
    *[(panel, "80 a0 a1") for panel in TWO_PLANES],
    *[(panel, "80 90 91 a2") for panel in (SSD2677, *FOUR_COLOURS)],
    (IL3895, "28 2a 30 36 37"), (SSD1675B, "28 2a 30 36 38 39"),
    (SSD1685, "08 09 28 2a 30 36 38 39"),
], ids=name_of)
def test_forbidden_commands(attach, panel, opcodes):
    rules = attach(panel).run("R", opcodes).rules()
    assert [rule[8:10] for rule in rules if "forbidden" in rule] == opcodes.split()


@pytest.mark.parametrize("panel, script, rule", [
    (UC8175, "21", "unknown command"), (UC8175, "61(50 0080) 71", "3, takes 2"),
    (IL0376, "91", "unknown command"), (IL0376, "10(ff*5000) 71", "5000 bytes for an area of 1"),
    (IL91874, "90", "unknown command"), (IL91874, "16(00a8 0000 0010 0008) W", "outside"),
    (IL91874, "14(0000 0000 0008 0002 ff) 71", "9 bytes for an area of 10"),
    (EK79686, "92", "unknown command"), (JD79653, "26", "unknown command"),
    (SSD1675B, "32(00*70) ff", "70, needs 100"), (SSD1685, "32", "unknown command"),
    (SSD2677, "e0(00) a5 W 12(00)", "without a waveform"), (JD79660, "62", "unknown command"),
], ids=name_of)
def test_rules(attach, panel, script, rule):
    broken, = attach(panel, IN_BURSTS).run(panel.start, script).rules()
    assert rule in broken


@pytest.mark.parametrize("panel, script, milliseconds", [
    (UC8175, "00(6f) 30(13) 23(605a5a000001 00*36) 24(905a5a000001 00*36)", 3507),
    (IL3895, "", 3883), (IL91874, "", 1979), (JD79653, "", 924), (SSD1675B, "", 3820),
], ids=name_of)
def test_a_table_takes_about_the_time_that_gxepd2_measured(attach, panel, script, milliseconds):
    duration = show(attach, panel, script).last_refresh()["duration"]
    assert duration == pytest.approx(1000 * milliseconds, rel=0.12)


def test_the_uc8175_can_drive_only_what_changes(attach):
    board = show(attach, UC8175).run(
        "00(6f) 30(05) 23(600101000001 800f00000001 00*30)",
        "24(900101000001 400f00000001 00*30) 50(f3) 10(ff*1280) 13(bf ff*1279) 12 W")
    assert board.glass().row(3) == ["black", "black", "white"]
    assert board.last_refresh()["waveform"] == "partial"


@pytest.mark.parametrize("addressing, row, undefined", [
    ("45(00 f9)", 0, 0), ("11(01) 45(f900 0000) 4f(f900)", 249, 0), ("45(0000 f900)", None, 249),
])
def test_the_il3895_takes_one_byte_for_a_row(attach, addressing, row, undefined):
    glass = show(attach, IL3895, addressing).glass()
    assert glass.where("black") == ([] if row is None else [(0, row)])
    assert glass.census()["undefined"] == 122 * undefined


def test_the_il91874_writes_and_refreshes_an_area(attach):
    board = show(attach, IL91874).run("15(0010 0004 0010 0002 7fff ff7f) 16(0010 0004 0008 0002) W")
    assert board.glass().where("black") == [(0, 0), (16, 4)]
    assert (board.last_refresh()["windowed"], board.rules()) == (True, [])


@pytest.mark.parametrize("script, waveform", [
    ("e0(02) e6(5d) a5(00) W", "fast"), ("e0(02) e6(5d)", "full"), ("e6(5d) a5(00) W", "full"),
    ("e0(02) e6(5a) a5(00) W", "full"),
])
def test_a_fast_colour_waveform_needs_its_temperature_loaded(attach, script, waveform):
    assert show(attach, JD79660, script).last_refresh()["waveform"] == waveform


def test_the_3in52_exchanges_its_planes_at_each_refresh(attach):
    tables = packed("010f0100000101", "010f0100000101", "018f0100000101", "014f0100000101",
                    "010f0100000101")
    board = attach("waveshare-3in52").run("R 00(ff01) 61(f00168) 50(17)", tables)
    planes = "10(00*10800) 13(ff*10800) 17(a5) W"
    assert [board.run(planes).glass()[0, 0] for _ in range(3)] == ["white", "black", "white"]


# The first four pixels are red; then their old and new bits are 00, 01, 10 and 11.
@pytest.mark.parametrize("panel, script", [
    ("waveshare-2in9b-v4", "R 12 W 18(80) 44(000f) 24(ff*4736) 26(f0 00*4735) 22(f7) 20 W "
     "26(3f ff*4735) 24(57 ff*4735) 22(ff) 20 W"),
    ("gdey042z98", "R 12 W 18(80) 24(ff*15000) 26(f0 00*14999) 22(f7) 20 W "
     "26(3f ff*14999) 24(57 ff*14999) 22(dc) 20 W"),
    ("waveshare-7in5b-v2", "R 04 W 50(1107) 10(ff*48000) 13(f0 00*47999) 12 W "
     "00(1f) e0(02) e5(6e) 50(a907) 10(3f ff*47999) 13(57 ff*47999) 12 W"),
    ("gdeh0213z19", "R 61(6800d4) 50(77) 04 W 10(ff*2756) 13(0f ff*2755) 12 W "
     f"00(bf) 50(17) {UC_2IN13_PARTIAL} 10(3f ff*2755) 13(57 ff*2755) 12 W"),
], ids=name_of)
def test_a_quick_update_spoils_only_the_colour_that_it_drives(attach, panel, script):
    board = attach(panel).run(script)
    assert board.glass().row(6) == "red undefined undefined red black white".split()
    assert (board.last_refresh()["waveform"], board.rules()) == ("partial", [])


@pytest.mark.parametrize("panel, options", [(IL91874, []), (UC8176, ["needs-deselect=1"])],
                         ids=name_of)
@pytest.mark.parametrize("transfers, flags, broken", [
    ([b"\1", b"\2"], {}, 0), ([b"\1\2"], {}, 1), ([b"\1", b"\2"], {"flags": 0}, 1),
])
def test_the_chip_select_must_rise(attach, panel, options, transfers, flags, broken):
    board = attach(panel, *options).run("R 13")
    board.pin(DC, 1)
    for transfer in transfers:
        board.write(transfer, **flags)
    assert len(board.rules()) == broken


@pytest.mark.parametrize("panel, options, waits", [
    ("waveshare-2in7", [], True), (UC8176, ["busy-needs-poll=1"], True), (UC8176, [], False),
], ids=name_of)
def test_busy_may_need_a_poll(attach, panel, options, waits):
    board = attach(panel, *options).run("R")
    assert not board.busy()
    board.run("04").now += MS
    assert board.run("71").busy()
    assert board.run("W").busy() == waits
    assert not board.run("71").busy()
    assert board.rules() == []


def test_a_chip_with_no_status_command_cannot_need_a_poll(tmp_path):
    trace = write_trace(tmp_path / "t", "il3820 200 200 kw", IL3820.start,
                        "# set busy-needs-poll=1")
    assert "bad setting" in replay(trace).stderr


@pytest.mark.parametrize("first_byte", [0, 1])
def test_unnamed_glass_starts_where_the_picture_does(tmp_path, first_byte):
    script = (f"12 W 18(80) 44({first_byte:02x} {first_byte + 15:02x}) 4e({first_byte:02x}) "
              "24(7f ff*4735) 1a(63) 22(d7) 20 W")
    replay("--out", tmp_path, write_trace(tmp_path / "t", "ssd1680 128 296 kw", script), check=True)
    assert Glass(tmp_path / "glass.png").where("black") == [(0, 0)]
    assert read_events(tmp_path / "events.jsonl", "refresh")[0]["waveform"] == "fast"
