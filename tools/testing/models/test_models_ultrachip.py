# SPDX-License-Identifier: GPL-2.0-only
"""HT0001, UC8176 and UC8159 against their datasheets."""

import pytest

from support.model_rig import HT0001, UC8159, UC8176, name_of
from support.model_rig import attach_fixture  # noqa: F401
from support.model_tables import UC_4IN2_GREYS, UC_4IN2_PARTIAL


@pytest.mark.parametrize("ddx, inks", [
    (0, "white black colour colour"), (1, "black white colour colour"),
    (2, "colour colour white black"), (3, "colour colour black white"),
])
@pytest.mark.parametrize("panel, setting, size, colour", [
    (HT0001, "50(1{} 07)", 12480, "red"), (UC8176, "50({}7)", 15000, "yellow"),
], ids=name_of)
def test_three_colour_polarity(attach, panel, setting, size, colour, ddx, inks):
    board = attach(panel).run(panel.start, setting.format(ddx), f"10(55*{size}) 13(33*{size}) 12 W")
    assert board.glass().row(4) == inks.replace("colour", colour).split()


@pytest.mark.parametrize("setting, inks", [
    ("77", "black white undefined undefined"), ("67", "white black undefined undefined"),
])
def test_uc8159_codes(attach, setting, inks):
    board = attach(UC8159).run(UC8159.start, f"50({setting}) 10(03 14 33*122878) 12 W")
    assert board.glass().row(4) == inks.split()


@pytest.mark.parametrize("setting, black", [
    ("0f", (0, 0)), ("07", (0, 415)), ("0b", (239, 0)), ("03", (239, 415)),
])
def test_scan_directions(attach, setting, black):
    board = attach(HT0001).run(HT0001.start, f"00({setting})", HT0001.image, "12 W")
    assert board.glass().where("black") == [black]


def test_resolution_and_first_channels(attach):
    board = attach(HT0001).run(HT0001.start, "61(80 00 f0) 65(20 00 20)",
                               "10(00*3840) 13(ff*3840) 12 W")
    black = board.glass().where("black")
    assert (black[0], black[-1], len(black)) == ((32, 32), (159, 271), 128 * 240)


@pytest.mark.parametrize("panel, window, data", [
    (HT0001, "90(10 17 00 04 00 05 01)", "10(00 00)"),
    (UC8176, "90(00 10 00 17 00 04 00 05 01)", "10(00 00)"),
    (UC8159, "90(00 10 00 17 00 04 00 05 01)", "10(00*8)"),
], ids=name_of)
@pytest.mark.parametrize("windowed", [False, True])
def test_a_window_limits_writes_and_refreshes(attach, panel, window, data, windowed):
    board = attach(panel).run(panel.start, panel.image, "91", window, data)
    board.run("12 W 92" if windowed else "92 12 W")
    inside = [(x, y) for y in (4, 5) for x in range(16, 24)]
    assert board.glass().where("black") == (inside if windowed else [(0, 0), *inside])
    assert (board.last_refresh()["windowed"], board.last_refresh()["kind"]) == (windowed, "full")
    assert board.rules() == []


@pytest.mark.parametrize("panel, between, ink", [
    (UC8176, "02 W 04 W", "black"),
    (UC8176, f"{UC8176.stop} {UC8176.start}", "undefined"),
    (UC8159, "02 W 04 W", "undefined"),
], ids=name_of)
def test_what_loses_the_ram(attach, panel, between, ink):
    assert attach(panel).run(panel.start, panel.image, between, "12 W").glass()[0, 0] == ink


def test_four_greys(attach):
    board = attach(UC8176).run(UC8176.start, "00(3f) 50(97) 10(cc*15000) 13(aa*15000)",
                               UC_4IN2_GREYS, "12 W")
    assert board.glass().row(4) == ["white", "light", "dark", "black"]
    assert (board.last_refresh()["kind"], board.last_refresh()["duration"]) == ("full", 2_000_000)


@pytest.mark.parametrize("options, inks", [
    ([], "white black"), (["banks=copy"], "white black"), (["banks=swap"], "white black"),
    (["banks=keep"], "black black"),
])
def test_mono_partial_refresh_and_the_old_plane(attach, options, inks):
    board = attach(UC8176, *options).run(UC8176.start, "00(1f) 50(97) 10(ff*15000) 13(ff*15000)")
    board.run("12 W 00(3f) 30(3a)", UC_4IN2_PARTIAL, "13(7f ff*14999) 12 W 13(bf ff*14999) 12 W")
    assert board.glass().row(2) == inks.split()
    assert (board.last_refresh()["kind"], board.last_refresh()["duration"]) == ("partial", 340_000)


def test_mono_mode_can_ignore_the_old_plane(attach):
    board = attach(UC8176).run(UC8176.start, "00(3f) 50(b7)", UC_4IN2_PARTIAL,
                               "13(7f ff*14999) 12 W")
    assert board.glass().census() == {"black": 1, "white": 400 * 300 - 1}


@pytest.mark.parametrize("code, sleeps", [("a5", 0), ("a7", 1)])
def test_auto_sequence(attach, code, sleeps):
    board = attach(HT0001).run("R 61(f0 01 a0) 50(13 07)", HT0001.image, f"17({code}) W")
    assert board.glass().where("black") == [(0, 0)]
    assert [event["on"] for event in board.events("high-voltage")] == [True, False]
    assert (len(board.events("sleep")), board.stop()) == (sleeps, 0)


@pytest.mark.parametrize("panel, script, seconds", [
    (HT0001, "", 20), (UC8176, "", 12), (UC8159, "", 4), (UC8159, "30(3a)", 2),
], ids=name_of)
def test_refresh_time(attach, panel, script, seconds):
    board = attach(panel).run(panel.start, script, "12 W")
    assert board.last_refresh()["duration"] == seconds * 1_000_000


@pytest.mark.parametrize("panel, setting, border", [
    (HT0001, "03 07", "black"), (HT0001, "13 07", "white"), (HT0001, "23 07", "red"),
    (HT0001, "93 07", "floating"), (HT0001, "10 07", "red"), (UC8176, "37", "black"),
    (UC8176, "77", "white"), (UC8176, "b7", "yellow"), (UC8176, "f7", "floating"),
    (UC8176, "07", "floating"), (UC8159, "17", "black"), (UC8159, "77", "white"),
    (UC8159, "f7", "floating"), (UC8159, "87", "floating"),
], ids=name_of)
def test_border(attach, panel, setting, border):
    board = attach(panel).run(panel.start, f"50({setting}) 12 W")
    assert board.last_refresh()["border"] == border


@pytest.mark.parametrize("panel, option, sensor, answer", [
    (HT0001, "temperature=-25", "00", "e700"), (HT0001, "temperature=49", "00", "3100"),
    (HT0001, "temperature=20", "08", "0c00"), (UC8176, "temperature=20", "07", "1b00"),
    (UC8176, "lm75=-0.125", "80", "ffe0"), (UC8159, "temperature=45", "00", "2d00"),
    (UC8159, "temperature=-25", "00", "6700"), (UC8159, "temperature=-0.5", "00", "7f80"),
    (UC8159, "lm75=-25", "80", "e700"),
], ids=name_of)
def test_temperature_format(attach, panel, option, sensor, answer):
    board = attach(panel, "reads=1", option).run(panel.start, f"41({sensor}) 40 W")
    assert (board.read(2), board.rules()) == (answer, [])


@pytest.mark.parametrize("panel", [HT0001, UC8176], ids=name_of)
def test_temperature_is_sensed_at_power_on_unless_forced(attach, panel):
    board = attach(panel, "lm75=12").run(panel.start)
    board.control("temperature 5")
    board.run("12 W 02 W 04 W 12 W 41(80) 02 W 04 W 12 W e0(02) e5(fe) 12 W")
    assert [event["temperature"] for event in board.events("refresh")] == [23, 5, 12, -2]


@pytest.mark.parametrize("panel, query, fault", [
    (HT0001, "51 W", "low-supply"), (UC8176, "51", "low-supply"), (UC8159, "51", "low-supply"),
    (HT0001, "44 W", "broken-glass"),
], ids=name_of)
def test_flags_are_clear_when_something_is_wrong(attach, panel, query, fault):
    board = attach(panel, "reads=1")
    assert board.run("R", query).read(1) == "01"
    board.control(f"fault {fault}")
    assert board.run(query).read(1) == "00"


def test_status_and_revision(attach):
    board = attach(HT0001, "reads=1")
    assert (board.run("R 71").read(1), board.run("70").read(1)) == ("13", "ff")
    assert board.run(HT0001.start, HT0001.image, "91 71").read(1) == "5d"
    assert board.run("11").read(1) == "80"


def test_a_reset_does_not_wake_the_uc8159_flash(attach):
    board = attach(UC8159).run("R 65(01) b9 65(00)", UC8159.start, "12 W")
    assert "without a waveform" in board.rules()[-1]
    assert len(board.run("65(01) ab 65(00) 12 W").events("refresh")) == 1
