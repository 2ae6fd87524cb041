# SPDX-License-Identifier: GPL-2.0-only
"""sim-board: the wire protocol, the wiring, the control words and the output files."""

import errno
import os
import struct
import subprocess
import time

import pytest
from PIL import Image

from support.model_rig import (BUSY, CONTROL, IL3820, IL3897, MS, NEVER, OUTPUT, POLL, REPLY,
                               REQUEST, UC8176, US, Glass, board_program, replay, steps)
from support.model_rig import attach_fixture  # noqa: F401


def test_list():
    lines = subprocess.check_output([board_program(), "--list"], text=True).splitlines()
    assert len({line.split()[0] for line in lines}) == len(lines)
    assert set(lines) >= {
        "gdeh0154d27 il3820 200 200 kw",
        "gdeh0213d30lt il3897 104 212 kw",
        "gdeh037z01 ht0001 240 416 kwr",
        "gdew042c37 uc8176 400 300 kwy",
        "gdew075t8 uc8159 640 384 kw",
        "waveshare-7in5 uc8159 640 384 kw",
    }


@pytest.mark.parametrize("panel", [
    "nonesuch", "gdew075t8,reset=64", "gdew075t8,banks=both", "gdew075t8,reads", "gdew075t8,x=1",
    "gdew075t8,temperature=nan", "gdew075t8,glass=missing.png",
])
def test_a_bad_panel_is_named(tmp_path, panel):
    os.mkfifo(tmp_path / "fifo")
    result = subprocess.run(
        [board_program(), "--requests=fifo", "--replies=fifo", "--out=out", "--panel", panel],
        cwd=tmp_path, capture_output=True, text=True, timeout=30)
    assert result.returncode == 2
    assert panel.split(",")[-1] in result.stderr


def test_a_request_may_arrive_in_pieces(attach):
    board = attach(UC8176)
    for byte in REQUEST.pack(0, 6, 0, CONTROL, 0, 0, 0) + b"mark x":
        os.write(board.requests, bytes([byte]))
        time.sleep(0.001)
    assert REPLY.unpack(board.receive(REPLY.size)) == (1 << BUSY, NEVER, 0, 0)
    assert board.events("mark")[0]["text"] == "x"


def test_busy_asserts_late_and_the_glass_changes_at_the_end(attach):
    board = attach(UC8176).run(UC8176.start, UC8176.image, "12")
    start = board.now
    assert (board.busy(), board.ask(POLL).next_change) == (False, start + 200 * US)
    board.now = start + 200 * US
    assert (board.busy(), board.ask(POLL).next_change) == (True, start + 12_000 * MS)
    board.now = start + 12_000 * MS - 1
    assert board.glass()[0, 0] == "undefined"
    board.now += 1
    assert (board.busy(), board.glass()[0, 0]) == (False, "black")


@pytest.mark.parametrize("scale, duration", [(0.5, 6_000_000), (0.00001, 600_000)])
def test_busy_scale(attach, scale, duration):
    board = attach(UC8176, scale=scale).run(UC8176.start, "12")
    start = board.now
    board.wait()
    assert board.last_refresh()["duration"] == (board.now - start) // US == duration
    assert board.last_refresh()["unscaled_duration"] == 12_000_000


def test_scaling_hides_no_pulse(attach):
    board = attach(UC8176, scale=0.001).run(UC8176.start, "12")
    board.now += 11_000 * MS
    assert board.busy()
    board.now += US
    assert not board.busy()


@pytest.mark.parametrize("fault, busy", [
    ("none", "0111000"), ("busy-absent", "0000000"), ("busy-late", "0011000"),
    ("cold", "0111110"), ("busy-stuck", "1111111")])
def test_busy_under_each_fault(attach, fault, busy):
    board = attach(UC8176).run(UC8176.start)
    board.control(f"fault {fault}")
    start = board.run("12").now
    seen = ""
    for milliseconds in (0, 99, 101, 11_999, 12_001, 35_999, 36_001):
        board.now = start + milliseconds * MS
        seen += str(int(board.busy()))
    assert seen == busy


def test_power_loss_spoils_a_refresh_and_excuses_the_host_until_a_reset(attach):
    board = attach(UC8176).run(UC8176.start, UC8176.image, "12")
    board.control("fault power-loss")
    board.run("02")
    board.control("fault none")
    board.run("W 12 W")
    assert (board.glass()[0, 0], board.events("rule")) == ("undefined", [])
    board.run("R 12")
    assert len(board.events("rule")) == 1


def test_reset_is_logged_and_followed_by_a_short_busy(attach):
    board = attach(IL3897, "reset=5")
    board.pin(5, 0)
    board.now += 3 * MS
    board.pin(5, 1)
    assert (board.busy(), board.ask(POLL).next_change) == (True, 4 * MS)
    assert board.events("reset") == [{"time": 3000, "event": "reset", "low_us": 3000}]


def test_no_busy_line(attach):
    assert attach(IL3820, "busy=none").run("12").ask(POLL)[:2] == (0, NEVER)


@pytest.mark.parametrize("packed", [False, True])
def test_three_wire_bus(attach, packed):
    board = attach(IL3820, "dc=none")
    for word, parameters in steps(" ".join([IL3820.start, IL3820.image, IL3820.refresh])):
        if word in ("R", "W"):
            board.run(word)
            continue
        words = [int(word, 16), *(0x100 | byte for byte in parameters)]
        if not packed:
            board.write(struct.pack(f"<{len(words)}H", *words), bits=9)
            continue
        bits = "".join(f"{word:09b}" for word in words)
        bits += "1" * (-len(bits) % 8)
        stream = int(bits, 2).to_bytes(len(bits) // 8, "big")
        board.write(stream[:1], flags=0)
        board.write(stream[1:])
    assert board.glass().where("black") == [(0, 0)]
    assert board.stop() == 0


def test_two_panels_share_pins(attach):
    board = attach(IL3820, others=[f"{UC8176.name},cs=1,busy=23"])
    board.run(IL3820.start, IL3820.image, IL3820.refresh)
    board.chip_select = 1
    board.run(UC8176.start, "10(ff*15000) 13(00*15000) 12")
    board.now += MS
    assert board.ask(POLL).inputs == 0
    assert board.run("W 02 W").ask(POLL).inputs == 1 << 23
    assert (board.glass()[0, 0], board.glass("-1")[0, 0]) == ("black", "yellow")
    assert (board.stop(), len(board.events("refresh", "-1"))) == (0, 1)
    assert replay(board.out / "bus.trace", board.out / "bus-1.trace").returncode == 0


def test_sixteen_panels(attach):
    board = attach(IL3897, others=[f"{IL3897.name},cs={cs}" for cs in range(1, 16)]).run("R")
    for board.chip_select in range(16):
        board.run(IL3897.start.removeprefix("R"), IL3897.image,
                  f"4f({board.chip_select:02x} 00) 24(bf)", IL3897.refresh)
    assert [board.glass(f"-{cs}").where("black") for cs in (1, 15)] == [
        [(0, 0), (1, 1)], [(0, 0), (1, 15)]]
    assert board.stop() == 0


def test_the_trace_carries_what_its_replay_needs(attach, tmp_path):
    Image.new("RGB", (104, 212), "black").save(tmp_path / "old.png")
    board = attach(IL3897, f"glass={tmp_path}/old.png", "temperature=40")
    board.run(IL3897.start, IL3897.image, IL3897.refresh)
    assert board.glass().census() == {"black": 104 * 212}
    board.control("temperature 10")
    board.run(IL3897.refresh).stop()
    assert Glass(board.out / "glass.png").where("black") == [(0, 0)]
    assert replay(board.out / "bus.trace").returncode == 0


def test_trace_lines(attach):
    board = attach(UC8176, "reads=1").run("50(77) 04 W 71")
    board.read(1)
    board.control('mark\0a "b"\n')
    board.stop()
    assert (board.out / "bus.trace").read_text().splitlines() == [
        "panel uc8176 400 300 kwy", "# set panel=gdew042c37",
        "4 cmd 50", "8 data 77", "12 cmd 04", "12 busy 1",
        "38012 busy 0", "38016 cmd 71", "38020 read 15", '38020 mark a "b"',
        "38020 expect glass.png",
    ]
    assert board.events("mark")[0]["text"] == 'a "b"'


def test_refresh_events_hold_the_settings_written_since_reset(attach):
    board = attach(UC8176).run("82(12)", UC8176.start, UC8176.image, "12")
    assert board.last_refresh()["registers"] == {
        "00": "0f", "06": "171717", "50": "77", "61": "0190012c"}


def test_output(attach):
    board = attach(UC8176)
    errors = [board.ask(OUTPUT, b"to %d" % line, line).error for line in (1, 2, 3)]
    board.stop()
    assert (board.stdout, board.stderr, errors) == ("to 1", "to 2", [0, 0, -errno.EINVAL])


@pytest.mark.parametrize("words", [
    "", "dance", "mark", "snapshot", "snapshot a/b", "snapshot glass", "temperature warm",
    "lm75 500", "fault", "fault gremlins", "fault spi-error 0", "fault busy-stuck 2", "end now",
])
def test_bad_control_words(attach, words):
    board = attach(UC8176)
    assert board.control(words) == -errno.EINVAL
    assert board.stop() == 0
    assert f"'{words}'" in board.stderr


def test_busy_stuck(attach):
    board = attach(UC8176)
    board.control("fault busy-stuck")
    board.run("R")
    board.now += 1000 * MS
    assert board.busy()
    board.control("fault none")
    assert not board.busy()


@pytest.mark.parametrize("words, failures", [("spi-error", [1, 1, 1]), ("spi-error 2", [0, 1, 0])])
def test_spi_error(attach, words, failures):
    board = attach(UC8176)
    board.control(f"fault {words}")
    assert [board.write(b"\x92").error for _ in failures] == [-errno.EIO * f for f in failures]
    board.control("fault none")
    assert board.write(b"\x92").error == 0


@pytest.mark.parametrize("command", ["61(01 90 01 2c)", "10(ff*15000)"])
def test_a_failed_transfer_excuses_a_short_command(attach, command):
    board = attach(UC8176)
    board.control("fault spi-error 2")
    assert board.run(command, "02 W").stop() == 0


def test_after_end_the_board_answers_but_neither_records_nor_judges(attach):
    board = attach(UC8176)
    assert board.control("end") == 0
    files = {path: path.read_bytes() for path in board.out.iterdir()}
    board.run("a1 04")
    board.now += MS
    assert board.busy()
    assert board.stop() == 0
    assert {path: path.read_bytes() for path in board.out.iterdir()} == files
    assert sorted(path.name for path in files) == ["bus.trace", "events.jsonl", "glass.png"]
