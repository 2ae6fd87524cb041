# SPDX-License-Identifier: GPL-2.0-only
"""IL3820 and IL3897 against their datasheets."""

import pytest

from support.model_rig import (IL3820, IL3820_HOME, IL3820_PARTIAL, IL3897, IL3897_HOME, MS, RESET,
                               name_of)
from support.model_rig import attach_fixture  # noqa: F401

# Good Display's partial table for the GDEH029D56LT.
IL3897_PARTIAL = "32(0040 00*5 8080 00*5 4040 00*5 0080 00*5 00*7 1400000002 0400000000 00*25)"
PING_PONG = "37(00 00 00 00 40 00 00)"


def white_il3820(attach, *options):
    """White glass and banks, ready for partial refreshes."""
    white = f"{IL3820_HOME} 24(ff*5000)"
    return attach(IL3820, *options).run(IL3820.start, white, IL3820.refresh, white,
                                        IL3820_PARTIAL, "22(c0) 20 W 3c(01)", IL3820_HOME)


@pytest.mark.parametrize("entry, black", [
    ("11(03) 44(01 02) 45(05 00 06 00) 4e(01) 4f(05 00)", [(8, 5), (17, 5), (10, 6)]),
    ("11(01) 44(01 02) 45(06 00 05 00) 4e(01) 4f(06 00)", [(8, 6), (17, 6), (10, 5)]),
    ("11(02) 44(02 01) 45(05 00 06 00) 4e(02) 4f(05 00)", [(16, 5), (9, 5), (18, 6)]),
    ("11(00) 44(02 01) 45(06 00 05 00) 4e(02) 4f(06 00)", [(16, 6), (9, 6), (18, 5)]),
    ("11(07) 44(01 02) 45(05 00 06 00) 4e(01) 4f(05 00)", [(8, 5), (9, 6), (18, 5)]),
    ("11(03) 44(01 02) 45(05 00 06 00) 4e(02) 4f(06 00)", [(16, 6), (9, 5), (18, 5)]),
])
def test_counters_follow_the_entry_mode_and_wrap_in_the_window(attach, entry, black):
    board = attach(IL3820).run(IL3820.start, IL3820_HOME, "24(ff*5000)", entry, "24(7f bf df)",
                               IL3820.refresh)
    assert set(board.glass().where("black")) == set(black)


@pytest.mark.parametrize("scan, gate", [("00", 1), ("01", 198), ("02", 2), ("04", 0)])
def test_gate_scan_order(attach, scan, gate):
    board = attach(IL3820).run(IL3820.start, f"01(c7 00 {scan})", IL3820_HOME,
                               "24(ff*25 7f ff*4974)", IL3820.refresh)
    assert board.glass().where("black") == [(0, gate)]


def test_gates_beyond_the_count_are_not_driven(attach):
    board = attach(IL3820).run(IL3820.start, "01(63 00 00)", IL3820.image, IL3820.refresh)
    assert board.glass().census()["undefined"] == 100 * 200


def test_a_host_table_sets_the_time_and_the_kind(attach):
    board = white_il3820(attach).run("22(04) 20 W")
    full, partial = board.events("refresh")
    frame = (200 + 26) * 62
    assert (full["kind"], full["duration"]) == ("full", 242 * frame + 2 * 70_000)
    assert (partial["kind"], partial["duration"]) == ("partial", 21 * frame)
    assert (partial["windowed"], partial["temperature"]) == (False, None)


def test_the_vendors_partial_flow(attach):
    board = white_il3820(attach)
    for column in 0, 1:
        change = f"44(0{column} 0{column}) 45(00 00 00 00) 4e(0{column}) 4f(00 00) 24(7f)"
        board.run(change, "22(04) 20 W", change)
    board.run("22(c3) 20 W 10(01)")
    assert board.glass().where("black") == [(0, 0), (8, 0)]
    assert board.stop() == 0


@pytest.mark.parametrize("options, first", [
    ([], "white"), (["banks=swap"], "white"), (["banks=copy"], "black"), (["banks=keep"], "black"),
])
def test_il3820_banks_when_a_change_is_written_only_once(attach, options, first):
    board = white_il3820(attach, *options).run("24(7f) 22(04) 20 W 24(7f) 20 W")
    assert (board.glass()[0, 0], board.glass()[8, 0]) == (first, "black")


def test_a_partial_refresh_after_deep_sleep_has_no_old_bank(attach):
    board = attach(IL3820).run(IL3820.start, IL3820.image, IL3820.refresh, IL3820.stop)
    board.run(IL3820.start, IL3820_PARTIAL, IL3820_HOME, "24(bf ff*4999) 22(c7) 20 W")
    assert board.glass().row(3) == ["undefined", "undefined", "white"]


def test_il3820_old_bank_bypass(attach):
    board = white_il3820(attach).run("21(80) 24(7f) 22(04) 20 W")
    assert board.glass()[0, 0] == "white"


def test_il3820_initial_display_ignores_the_ram(attach):
    board = attach(IL3820).run(IL3820.start, "22(cb) 20 W")
    assert board.glass().census() == {"white": 200 * 200}


def test_too_short_a_pulse_leaves_the_pixel_undefined(attach):
    board = white_il3820(attach).run("32(18 00*19 02 00*9) 24(7f) 22(04) 20 W")
    assert board.glass().row(2) == ["undefined", "white"]


def test_a_reset_spoils_only_the_pixels_being_driven(attach):
    board = white_il3820(attach).run("24(7f) 22(04) 20")
    board.now += 100 * MS
    board.pin(RESET, 0)
    assert board.glass().census() == {"undefined": 1, "white": 200 * 200 - 1}


@pytest.mark.parametrize("old, ink", [("ff", "black"), ("7f", "undefined")])
def test_il3897_partial_refresh_needs_the_true_old_bank(attach, old, ink):
    board = attach(IL3897).run(IL3897.start, IL3897_HOME, "24(ff*2756)", IL3897.refresh)
    board.run("21(00)", IL3897_PARTIAL, IL3897.image, f"26({old} ff*2755) 22(cf) 20 W")
    assert board.glass().row(2) == [ink, "white"]
    assert board.last_refresh()["kind"] == "partial"


@pytest.mark.parametrize("options, script, banks", [
    ([], "22(cf)", "aa55"),
    ([], f"{PING_PONG} 22(cf)", "55aa"),
    ([], f"{PING_PONG} 22(c7)", "aa55"),
    (["banks=keep"], f"{PING_PONG} 22(cf)", "aa55"),
    (["banks=copy"], "22(cf)", "aaaa"),
    (["banks=swap"], "22(cf)", "55aa"),
])
def test_il3897_banks_after_a_refresh(attach, options, script, banks):
    board = attach(IL3897, "reads=1", *options)
    board.run(IL3897.start, IL3897_PARTIAL, IL3897_HOME, "24(aa) 4e(00) 26(55)", script, "20 W")
    assert "".join(board.run(f"41(0{bank}) 4e(00) 27").read(2)[2:] for bank in (0, 1)) == banks
    assert board.rules() == []


@pytest.mark.parametrize("option, inks", [
    ("40", ["black", "white"]), ("48", ["white", "black"]), ("44", ["black", "black"]),
    ("00", ["undefined", "undefined"]),
])
def test_il3897_ram_options(attach, option, inks):
    board = attach(IL3897).run(IL3897.start, f"21({option})", IL3897.image, IL3897.refresh)
    assert board.glass().row(2) == inks


@pytest.mark.parametrize("mode, ink", [("01", "black"), ("03", "undefined")])
def test_il3897_sleep_mode_decides_whether_ram_survives(attach, mode, ink):
    board = attach(IL3897).run(IL3897.start, IL3897.image, f"10({mode})")
    board.now += 1000 * MS
    assert board.busy()
    assert board.run(IL3897.start, IL3897.refresh).glass()[0, 0] == ink


@pytest.mark.parametrize("degrees, answer", [
    (125, "7d00"), (25, "1900"), (0.125, "0020"), (-0.125, "ffe0"), (-25, "e700"),
    (-54.875, "c920"),
])
def test_il3897_temperature_format(attach, degrees, answer):
    board = attach(IL3897, "reads=1", f"temperature={degrees}")
    assert board.run(IL3897.start, "22(b1) 20 W 1b").read(2) == answer


@pytest.mark.parametrize("options, script, used", [
    (["temperature=25"], "22(b1)", 25),
    (["temperature=25.5"], "22(b1)", None),
    (["temperature=-26"], "22(b1)", None),
    (["temperature=30"], "1a(e7 00) 22(91)", -25),
    (["lm75=7.5"], "18(48) 22(b1)", 7.5),
    ([], "18(48) 22(b1)", None),
])
def test_il3897_otp_has_waveforms_for_the_rated_range_only(attach, options, script, used):
    board = attach(IL3897, *options).run(IL3897.start, IL3897.image, script, "20 W 22(c7) 20 W")
    assert [event["temperature"] for event in board.events("refresh")] == [used] * bool(used)
    assert ["without a waveform" in rule for rule in board.rules()] == [True] * (not used)


def test_il3897_takes_49_seconds_at_its_coldest(attach):
    board = attach(IL3897, "temperature=-25").run(IL3897.start, IL3897.refresh)
    assert board.last_refresh()["duration"] == pytest.approx(49e6, rel=0.01)


def test_il3897_status_is_valid_only_after_detection(attach):
    board = attach(IL3897, "reads=1")
    board.control("fault low-supply")
    assert board.run("R 2f").read(1) == "21"
    assert board.run("22(c0) 20 W 14 W 15(04) W 2f").read(1) == "11"


@pytest.mark.parametrize("panel, setting, border", [
    (IL3820, "33", "white"), (IL3820, "30", "black"), (IL3820, "71", "floating"),
    (IL3820, "50", "black"), (IL3897, "00", "black"), (IL3897, "01", "white"),
    (IL3897, "60", "white"), (IL3897, "80", "unchanged"), (IL3897, "c0", "floating"),
], ids=name_of)
def test_border(attach, panel, setting, border):
    board = attach(panel).run(panel.start, f"3c({setting})", panel.refresh)
    assert board.last_refresh()["border"] == border
