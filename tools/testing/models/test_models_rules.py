# SPDX-License-Identifier: GPL-2.0-only
"""Each rule is broken by what should break it, and by none of the vendor's flows."""

import pytest

from support.model_rig import (DC, DESELECT, HT0001, IL3820, IL3897, MS, ODD_MODE, PANELS, READ,
                               RESET, UC8159, UC8176, name_of, replay)
from support.model_rig import attach_fixture  # noqa: F401

POWER = 18


def broken(board):
    """The one rule that was broken."""
    rule, = board.rules()
    return rule


@pytest.mark.parametrize("panel", PANELS, ids=name_of)
@pytest.mark.parametrize("scale", [0.001, 1, 3])
def test_the_vendors_flow_breaks_no_rule_and_its_trace_replays(attach, panel, scale):
    board = attach(panel, scale=scale)
    board.run(panel.start, panel.image, panel.refresh, panel.stop)
    assert set(board.glass().census()) == {"black", "white"}
    assert board.glass().where("black") == [(0, 0)]
    assert (board.stop(), board.stderr) == (0, "")

    result = replay(board.out / "bus.trace")
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize("panel, script, rule", [
    (IL3820, "22(c7) 20 4e(00)", "sent while busy"),
    (UC8176, "12 51", "sent while busy"),
    (IL3897, "10(01) 11(03)", "sent while asleep"),
    (HT0001, "02 W 07(a5) 04", "sent while asleep"),
    (IL3820, "22(04) 20", "refresh without power"),
    (UC8176, "02 W 12", "refresh without power"),
    (UC8176, "00(0d) 12", "refresh without power"),
    (IL3897, "22(40) 20", "need the clock"),
    (IL3897, "15(04)", "detection without power"),
    (IL3820, "20", "without a waveform"),
    (IL3820, "12 W 22(c7) 20", "without a waveform"),
    (IL3820, "32(00*30) 22(c7) 20", "without a waveform"),
    (IL3897, "22(c7) 20", "without a waveform"),
    (UC8176, "00(2f) 12", "without a waveform"),
    (UC8176, "41(80) 04 W 12", "without a waveform"),
    (UC8159, "e5(00) 12", "without a waveform"),
    (IL3820, "0c(d7 d6 9d 0f) ff", "wrong parameter count: 4, takes 3"),
    (IL3897, "0c(8e 8c 86) ff", "wrong parameter count: 3, needs 4"),
    (HT0001, "50(77) 92", "wrong parameter count: 1, needs 2"),
    (HT0001, "61(00 f0 01 a0) 92", "wrong parameter count: 4, takes 3"),
    (UC8176, "10(ff*14999) 92", "wrong data count: 14999 bytes for an area of 15000"),
    (UC8176, "13(ff*15001) 92", "wrong data count"),
    (IL3897, "4e(14) 24(00 00)", "address outside the RAM"),
    (HT0001, "90(00 07 00 04 00 04 01)", "window does not end after its start"),
    (UC8176, "90(00 00 01 97 00 00 00 01 01)", "window outside the resolution"),
    (UC8176, "02 W 07(00)", "wrong check code"),
    (IL3820, "26(00)", "unknown command"),
    (HT0001, "1a(19 00)", "unknown command"),
    (IL3897, "37(80 00*6)", "forbidden"),
    (UC8159, "65(01)", "forbidden"),
    (IL3820, "22(c0) 20 W 10(01)", "deep sleep with the high voltage on"),
    (UC8159, "07(a5)", "deep sleep with the high voltage on"),
    (UC8176, "R", "reset with the high voltage on"),
    (UC8176, "00(0e)", "software reset with the high voltage on"),
    (UC8176, "12 R", "reset during a refresh"),
    *[(IL3820, opcode, "forbidden") for opcode in "28 2a 30 36 37".split()],
    *[(IL3897, opcode, "forbidden") for opcode in "28 2a 30 36 38 39".split()],
    *[(panel, opcode, "forbidden") for panel in (HT0001, UC8176) for opcode in ("80", "a0", "a1")],
], ids=name_of)
def test_sequence_rules(attach, panel, script, rule):
    board = attach(panel).run(panel.start, script)
    assert rule in broken(board)
    assert board.stop() == 1


def test_a_command_during_a_refresh_is_lost(attach):
    board = attach(UC8176).run(UC8176.start, "12 50(37) W 12")
    assert board.last_refresh()["border"] == "white"


def test_commands_in_reset_or_unpowered(attach):
    board = attach(UC8176, f"power={POWER}").run("04")
    board.pin(POWER, 1)
    board.pin(RESET, 0)
    board.run("04")
    assert board.rules() == ["command 04 (power on): sent while unpowered",
                             "command 04 (power on): sent while in reset"]


def test_data_without_a_command(attach):
    board = attach(UC8176).run("R")
    board.pin(DC, 1)
    board.write(b"\0\0")
    assert "without a command" in broken(board)


def test_a_supply_cut_spoils_the_refresh(attach):
    board = attach(UC8176, f"power={POWER}")
    board.pin(POWER, 1)
    board.run(UC8176.start, UC8176.image, "12 W 12")
    board.pin(POWER, 0)
    assert "supply cut during a refresh" in broken(board)
    assert set(board.glass().census()) == {"undefined"}


def test_an_orderly_supply_cut_loses_only_the_ram(attach):
    board = attach(IL3897, f"power={POWER}")
    board.pin(POWER, 1)
    board.run(IL3897.start, IL3897.image, IL3897.refresh)
    board.pin(POWER, 0)
    board.pin(POWER, 1)
    assert board.glass()[0, 0] == "black"
    assert board.run(IL3897.start, IL3897.refresh).glass()[0, 0] == "undefined"
    assert [event["on"] for event in board.events("power")] == [False, True, False, True]
    assert board.stop() == 0


@pytest.mark.parametrize("script, status", [("", 1), ("12", 0), ("02 W", 0)])
def test_high_voltage_when_the_run_ends(attach, script, status):
    board = attach(UC8176).run(UC8176.start, script)
    assert board.stop() == status
    assert ("still on" in board.stderr) == bool(status)


@pytest.mark.parametrize("panel, command, limit", [
    (IL3820, "ff", 4e6), (IL3897, "ff", 20e6), (HT0001, "92", 10e6), (UC8176, "92", 10e6),
    (UC8159, "92", 10e6),
], ids=name_of)
def test_write_clock_limit(attach, panel, command, limit):
    board = attach(panel)
    board.hz = int(limit)
    assert board.run("R", command).rules() == []
    board.hz += 1
    assert "write clock too fast" in broken(board.run(command))


@pytest.mark.parametrize("panel, query, limit", [
    (IL3897, "2f", 2_500_000), (HT0001, "71", 2_850_000), (UC8176, "71", 6_660_000),
    (UC8159, "71", 6_660_000),
], ids=name_of)
def test_read_clock_limit(attach, panel, query, limit):
    board = attach(panel, "reads=1")
    board.hz = limit
    board.run("R", query).read(1)
    assert board.rules() == []
    board.hz += 10_000
    board.run(query).read(1)
    assert "read clock too fast" in broken(board)


@pytest.mark.parametrize("panel, wired, script, length, rule", [
    (UC8176, 0, "71", 1, "not wired for reads"),
    (IL3820, 1, "ff", 1, "nothing to answer"),
    (UC8176, 1, "71", 2, "more than 1 bytes"),
    (UC8159, 1, "40", 2, "read while busy"),
], ids=name_of)
def test_read_rules(attach, panel, wired, script, length, rule):
    board = attach(panel, f"reads={wired}").run("R", script)
    assert board.read(length).endswith("ff")
    assert rule in broken(board)


def test_read_with_dc_low(attach):
    board = attach(UC8176, "reads=1").run("R 71")
    board.ask(READ, length=1)
    assert "D/C low" in broken(board)


@pytest.mark.parametrize("payload, bits, flags, rule", [
    (b"\x92", 8, DESELECT | ODD_MODE, "wrong SPI mode"), (b"\x92\0", 9, DESELECT, "word size"),
])
def test_bus_format(attach, payload, bits, flags, rule):
    board = attach(UC8176)
    board.write(payload, bits, flags)
    assert rule in broken(board)


@pytest.mark.parametrize("fault", ["busy-stuck", "spi-error"])
def test_a_bus_fault_excuses_one_reset_with_the_high_voltage_on(attach, fault):
    board = attach(UC8176).run(UC8176.start)
    board.control(f"fault {fault}")
    board.now += 1000 * MS
    board.control("fault none")
    assert board.run("R").rules() == []
    assert "high voltage on" in broken(board.run("04 W R"))


def test_a_rule_is_printed_once_and_there_is_a_cap(attach):
    board = attach(UC8176).run("R a1 a1", *(f"{opcode:02x}" for opcode in range(0xb0, 0xe0)))
    board.stop()
    lines = board.stderr.splitlines()
    assert lines[0] == ("gdew042c37: broken rule at 11004 us: "
                        "command a1 (program OTP): forbidden command")
    assert (board.stderr.count("command a1"), len(lines), len(board.rules())) == (1, 21, 50)
