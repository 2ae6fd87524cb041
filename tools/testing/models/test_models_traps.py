# SPDX-License-Identifier: GPL-2.0-only
"""What goes wrong on Waveshare's and Pimoroni's glass when a host leaves the vendor's flow."""

import pytest

from support import model_tables as tables
from support.model_rig import MS, RESET, Panel, name_of, replay
from support.model_rig import attach_fixture  # noqa: F401


def solomon(name, start, size):
    """The image is white but for a black top left pixel."""
    return Panel(name, f"R 12 W 18(80) {start}", f"24(7f ff*{size - 1})", "22(f7) 20 W", "10(01)")


def ultrachip(name, start, image, parameter=""):
    return Panel(name, f"R {start}", image, f"04 W 12({parameter}) W 02({parameter}) W", "07(a5)")


NARROW = "01(f90000) 44(000f) 45(0000f900) 21(00 80)"
V3 = solomon("waveshare-2in13-v3", NARROW, 4000)
V4 = solomon("waveshare-2in13-v4", NARROW, 4000)
RED = solomon("waveshare-2in13b-v4", NARROW, 4000)
WIDE = solomon("waveshare-2in7-v2", "45(00000701)", 5808)
SSD1681 = solomon("waveshare-1in54-v2", "", 5000)
SSD1683 = solomon("waveshare-4in2-v2", "21(40 00)", 15000)
SSD1677 = solomon("waveshare-4in26", "01(df0102) 11(01) 44(00001f03) 45(df010000) 4f(df01)", 48000)
SOLOMONS = [V4, SSD1681, SSD1683, SSD1677]

UC8151 = ultrachip("waveshare-2in9b-v3", "00(0f89) 61(800128) 50(77)", "10(ff*4736) 13(ff*4736)")
UC8179 = ultrachip("waveshare-7in5-v2", "00(1f) 61(032001e0) 50(2107)", "13(7f ff*47999)")
EARLY = UC8179._replace(name="waveshare-7in5-v2-old")
ACEP = ultrachip("waveshare-5in65f", "00(ef08) 61(025801c0) 50(37)", "10(01234567 11*134396)")
LARGE = ultrachip("waveshare-7in3f", "61(032001e0) 50(3f)", "10(01234567 11*191996)", "00")
SPECTRA = LARGE._replace(name="waveshare-7in3e")
FOUR = ultrachip("waveshare-2in13g", "61(008000fa) 50(37)", "10(1b 55*7999)", "00")


def show(attach, panel, between="", *options):
    return attach(panel, *options).run(panel.start, between, panel.image, panel.refresh)


def test_the_last_six_bits_of_a_122_pixel_row_are_not_shown(attach):
    board = attach(V3).run(V3.start, "24(ff*15 80 ff*3984)", V3.refresh)
    assert board.glass().where("black") == [(121, 0)]


@pytest.mark.parametrize("panel, sources, black, undefined", [
    (V3, "21(00 80)", 9, 0), (V3, "21(00 00)", 1, 2), (V3, "12 W 44(000f) 45(0000f900)", 1, 2),
    (V4, "21(00 00)", 1, 2), (V4, "12 W 44(000f) 45(0000f900)", 9, 0),
    (V3, "R", 9, 0), (V3, "10(01) R 44(000f) 45(0000f900)", 1, 2), (WIDE, "21(00 80)", 17, 16),
], ids=name_of)
def test_source_offset(attach, panel, sources, black, undefined):
    glass = attach(panel).run(panel.start, sources, "24(ffbf ff*5806)" if panel is WIDE else
                              "24(ffbf ff*3998)", panel.refresh).glass()
    assert glass.where("black") == [(black, 0)]
    assert glass.row(glass.image.width).count("undefined") == undefined


@pytest.mark.parametrize("panel, order, row", [
    (SSD1681, "01(c70001)", 199), (SSD1681, "11(01) 45(c7000000) 4f(c700)", 199),
    (SSD1681, "01(c70001) 11(01) 45(c7000000) 4f(c700)", 0),
    (SSD1677, "", 0), (SSD1677, "11(03) 45(0000df01) 4f(0000)", 479), (SSD1677, "4f(0000)", 479),
    (SSD1677, "01(df0103) 11(03) 45(0000df01) 4f(0000)", 0), (SSD1677, "01(df0100) 4f(de01)", 240),
], ids=name_of)
def test_gate_order(attach, panel, order, row):
    assert show(attach, panel, order).glass().where("black") == [(0, row)]


def test_ssd1677_counts_x_in_pixels(attach):
    board = attach(SSD1677).run(SSD1677.start, "24(ff*48000) 44(1003 1f03) 4e(1003) 24(7f bf df)",
                                SSD1677.refresh)
    assert board.glass().where("black") == [(784, 0), (793, 0), (786, 1)]


@pytest.mark.parametrize("panel, mode, ink", [
    (V4, "01", "black"), (V4, "03", "undefined"), (SSD1681, "01", "black"),
    (SSD1683, "01", "black"), (SSD1677, "01", "undefined"),
], ids=name_of)
def test_solomon_sleeps_busy_and_may_keep_its_ram(attach, panel, mode, ink):
    board = attach(panel).run(panel.start, panel.image, f"10({mode})")
    board.now += 1000 * MS
    assert board.busy()
    assert board.run(panel.start, panel.refresh).glass()[0, 0] == ink


@pytest.mark.parametrize("panel", [UC8151, UC8179, ACEP, SPECTRA, FOUR], ids=name_of)
def test_ultrachip_sleep_loses_the_ram(attach, panel):
    board = attach(panel).run(panel.start, panel.image, panel.stop, panel.start, panel.refresh)
    assert set(board.glass().census()) == {"undefined"}


@pytest.mark.parametrize("pulse, broken", [(1 * MS, False), (2 * MS, True)])
def test_ssd1680_is_ready_at_once_only_after_a_short_reset(attach, pulse, broken):
    board = attach(V4)
    board.pin(RESET, 0)
    board.now += pulse
    board.pin(RESET, 1)
    assert bool(board.run("3c(80)").rules()) == broken


@pytest.mark.parametrize("banks, rewrite, inks", [
    ("swap", "", "white white"), ("copy", "", "white white"), ("keep", "", "white black"),
    *[(banks, "24(bf ff*3999) 26(bf ff*3999)", "white white")
      for banks in ("swap", "copy", "keep")],
], ids=name_of)
def test_solomon_partial_refresh_and_the_old_bank(attach, banks, rewrite, inks):
    board = show(attach, V4, "26(7f ff*3999)", f"banks={banks}")
    board.run("24(bf ff*3999) 22(ff) 20 W", rewrite, "24(ff*4000) 20 W")
    assert board.glass().row(2) == inks.split()


@pytest.mark.parametrize("banks, copy_bit, ink", [
    ("swap", "21", "white"), ("copy", "21", "white"), ("keep", "21", "black"),
    ("keep", "29", "white"),
])
def test_uc8179_partial_refresh_and_the_old_plane(attach, banks, copy_bit, ink):
    board = show(attach, UC8179, f"50({copy_bit} 07) 10(ff*48000)", f"banks={banks}")
    assert board.run("e0(02) e5(6e) 13(ff*48000)", UC8179.refresh).glass()[0, 0] == ink


@pytest.mark.parametrize("restore, ink", [("", "undefined"), ("26(7f ff*47999)", "white")])
def test_a_partial_refresh_after_sleep_needs_the_old_bank_restored(attach, restore, ink):
    board = show(attach, SSD1677).run(SSD1677.stop, SSD1677.start, restore)
    assert board.run("24(ff*48000) 22(ff) 20 W").glass()[0, 0] == ink


@pytest.mark.parametrize("panel, waveform", [(V4, "partial"), (V3, "full"), (RED, "full")],
                         ids=name_of)
def test_mode_2_is_a_full_refresh_on_glass_with_no_partial_waveform(attach, panel, waveform):
    refresh = attach(panel).run(panel.start, "22(ff) 20 W").last_refresh()
    assert (refresh["waveform"], refresh["kind"]) == (waveform, waveform)


@pytest.mark.parametrize("panel, options, ink", [
    (SSD1683, "21(40 00)", "white"), (SSD1683, "21(00 00)", "undefined"), (WIDE, "", "white"),
], ids=name_of)
def test_a_full_refresh_and_the_second_bank(attach, panel, options, ink):
    assert show(attach, panel, f"{options} 26(ff) 4e(00)").glass()[1, 0] == ink


@pytest.mark.parametrize("panel, script, waveform, degrees, seconds", [
    (V4, "1a(64) 22(d7) 20", "fast", 100, 1.62), (V4, "1a(64) 22(f7) 20", "full", 23, 3),
    (V4, "18(48) 1a(64) 22(f7) 20", "fast", 100, 1.62), (V4, "18(48) 22(f7) 20", "full", None, 3),
    (V4, "1a(00 00) 22(d7) 20", "full", 0, 6), (V4, "22(ff) 20", "partial", 23, 0.46),
    (SSD1683, "1a(6e) 22(d7) 20", "fast", 110, 1.14),
    (SSD1677, "1a(5a) 22(d7) 20", "fast", 90, 1.57),
    (UC8179, "e0(02) e5(5a) 04 W 12", "fast", 90, 1.17),
    (UC8179, "e0(02) e5(5f) 04 W 12", "grey", 95, 2),
    (UC8179, "e0(02) e5(6e) 04 W 12", "partial", 110, 0.44),
    (UC8179, "e5(5a) 04 W 12", "full", 23, 4.11),
    *[(EARLY, f"e0(02) e5({degrees:02x}) 04 W 12", "full", degrees, 4.11)
      for degrees in (90, 95, 110)],
    (LARGE, "e0(02) e6(1e) 04 W 12(00)", "full", 30, 38.9),
], ids=name_of)
def test_the_temperature_picks_the_stored_waveform(attach, panel, script, waveform, degrees,
                                                   seconds):
    refresh = attach(panel).run(panel.start, script).last_refresh()
    assert (refresh["waveform"], refresh["temperature"]) == (waveform, degrees)
    assert 0 <= refresh["duration"] / 1e6 - seconds < 0.4


def test_early_glass_shows_no_greys(attach):
    board = attach(EARLY).run(EARLY.start, "e0(02) e5(5f) 10(55*48000) 13(33*48000)", EARLY.refresh)
    assert board.glass().row(4) == ["black", "black", "white", "white"]


@pytest.mark.parametrize("ddx, ink", [(0, "white"), (1, "black"), (2, "white"), (3, "black")])
def test_uc8179_polarity(attach, ddx, ink):
    assert show(attach, UC8179, f"50(2{ddx} 07)").glass()[0, 0] == ink


@pytest.mark.parametrize("panel, inks", [
    (ACEP, "black white green blue red yellow orange undefined"),
    (LARGE, "black white green blue red yellow orange undefined"),
    (SPECTRA, "black white yellow red undefined blue green undefined"),
    (FOUR, "black white yellow red white white white white"),
], ids=name_of)
def test_colour_codes(attach, panel, inks):
    assert show(attach, panel).glass().row(8) == inks.split()


@pytest.mark.parametrize("panel, data", [(SPECTRA, "00*4"), (FOUR, "00*2")], ids=name_of)
def test_colour_window(attach, panel, data):
    board = attach(panel).run(panel.start, f"83(0004 0007 0002 0003 01) 10({data})", panel.refresh)
    assert board.glass().where("black") == [(4 + x, y) for y in (2, 3) for x in range(4)]
    assert (board.last_refresh()["windowed"], board.rules()) == (True, [])


@pytest.mark.parametrize("panel, setting, border", [
    (V4, "3c(05)", "white"), (V4, "3c(04)", "black"), (RED, "3c(06)", "red"),
    (UC8151, "50(b7)", "red"), (UC8179, "50(29 07)", "white"), (UC8179, "50(10 07)", "white"),
    (UC8179, "50(a9 07)", "floating"), (ACEP, "50(57)", "green"), (SPECTRA, "50(3f)", "white"),
    (SPECTRA, "50(ff)", "floating"), (FOUR, "50(77)", "red"), (FOUR, "50(97)", "floating"),
], ids=name_of)
def test_border(attach, panel, setting, border):
    assert attach(panel).run(panel.start, setting, panel.refresh).last_refresh()["border"] == border


def test_a_153_byte_table_repeats_pairs_and_groups_at_their_own_rates(attach):
    table = tables.solomon(153, "", "01020103040201,05", "24")
    board = attach(V4).run(V4.start, table, "22(c0) 20 W 22(04) 20 W")
    assert board.last_refresh()["duration"] == (3 * 2 + 7 * 3) * 2 * 20_000 + 5 * 10_000


@pytest.mark.parametrize("panel, script, rule", [
    *[(panel, opcode, "forbidden") for panel in SOLOMONS for opcode in ("08", "09")],
    *[(V4, opcode, "forbidden") for opcode in "28 2a 30 36 38 39".split()],
    *[(panel, opcode, "forbidden") for panel in (UC8151, UC8179) for opcode in ("a0", "a1")],
    (ACEP, "65(01)", "forbidden"),
    (V4, "37(00*4 40 00*5)", "forbidden"),
    (V3, "1a(64) 22(d7) 20", "without a waveform"),
    (V4, "1a(5a) 22(d7) 20", "without a waveform"),
    (V3._replace(name="waveshare-2in13-v2", start="R 18(80)"), "22(f7) 20", "without a waveform"),
    (V4, "32(01*150) 22(c7) 20", "150 of the 153 bytes"),
    (V4, "32(00*158) ff", "158, takes 153"),
    (SSD1683, "32(00*153) ff", "153, needs 227"),
    (SSD1683, "1a(6e 00) ff", "2, takes 1"),
    (SSD1677, "44(00 63) ff", "2, needs 4"),
    (SSD1681, "22(c0) 20 11(03)", "sent while busy"),
    (SSD1681, "22(f7) 20 4e(00)", "sent while busy"),
    (UC8151, "61(0080 0128) 92", "4, takes 3"),
    (UC8179, "06(171717) 92", "3, needs 4"),
    (UC8179, "50(97) 04 W 12", "1 of the 2 bytes"),
    (EARLY, "R 00(1f) 13(ff*48000) 92", "48000 bytes for an area of 60000"),
    (LARGE, "04 W 12 71", "0, needs 1"),
    (SPECTRA, "02 71", "0, needs 1"),
    (SPECTRA, "93", "unknown command"),
    *[(panel, opcode, "forbidden") for panel in (SPECTRA, FOUR) for opcode in ("90", "91")],
    (FOUR, "10(55*7750) 71", "7750 bytes for an area of 8000"),
], ids=name_of)
def test_rules(attach, panel, script, rule):
    broken, = attach(panel).run(panel.start, script).rules()
    assert rule in broken


@pytest.mark.parametrize("panel, limit", [
    (V4, 20e6), (UC8151, 10e6), (UC8179, 10e6), (ACEP, 10e6), (LARGE, 5e6), (FOUR, 4e6),
], ids=name_of)
def test_write_clock_limit(attach, panel, limit):
    board = attach(panel)
    board.hz = int(limit)
    assert board.run(panel.start).rules() == []
    board.hz += 1
    assert "write clock too fast" in board.run(panel.stop).rules()[0]


def test_a_trace_tells_apart_panels_that_look_alike(attach):
    board = attach(V3).run("R 44(0110) 45(0000f900) 4e(01)", V3.image, V3.refresh)
    assert (board.glass().where("black"), board.stop()) == ([(0, 0)], 0)
    assert replay(board.out / "bus.trace").returncode == 0
