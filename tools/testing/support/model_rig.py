# SPDX-License-Identifier: GPL-2.0-only
"""Plays the guest to sim-board, for the models' tests.

Scripts read like a vendor's flow: `01(c7 00 00)` is a command and its parameters, `ff*25` repeats
a byte, `W` waits for BUSY and `R` pulses reset.
"""

import functools
import json
import os
import re
import select
import struct
import subprocess
from collections import Counter, namedtuple
from pathlib import Path

import pytest
from PIL import Image

ROOT = Path(__file__).resolve().parents[3]
REPLAY = ROOT / "tools/sim/replay"

POLL, GPIO, WRITE, READ, CONTROL, OUTPUT, LOOK = range(7)
DESELECT, ODD_MODE, UNSELECTED = 1, 2, 4
RESET, BUSY, DC = 17, 24, 25
NEVER = 2**64 - 1
US, MS = 1000, 1000_000
REQUEST = struct.Struct("<QIIHHHH")
REPLY = struct.Struct("<QQiI")
PATIENCE = 30
BUSY_HIGH = re.compile("il38|ssd16")

INKS = {
    (0, 0, 0): "black", (85, 85, 85): "dark", (170, 170, 170): "light", (255, 255, 255): "white",
    (255, 0, 0): "red", (255, 255, 0): "yellow", (255, 0, 255): "undefined",
    (0, 255, 0): "green", (0, 0, 255): "blue", (255, 128, 0): "orange",
}

Reply = namedtuple("Reply", "inputs next_change error data")
Panel = namedtuple("Panel", "name start image refresh stop")

IL3820_FULL = "32(66664466aa118008111881181188118811880000 ffffffff5fafffff2f00)"
IL3820_PARTIAL = "32(101818281818181808 00*11 1311226311 00*5)"
IL3820_HOME = "44(00 18) 45(00 00 c7 00) 4e(00) 4f(00 00)"
IL3897_HOME = "44(00 0c) 45(00 00 d3 00) 4e(00) 4f(00 00)"

# Good Display's own flows. Each image is white but for a black top left pixel.
IL3820 = Panel(
    "gdeh0154d27",
    f"R 01(c7 00 00) 0c(d7 d6 9d) 2c(77) 3a(1a) 3b(08) 11(03) 3c(33) {IL3820_FULL}",
    f"{IL3820_HOME} W 24(7f ff*4999)", "22(c7) 20 W", "10(01)")
IL3897 = Panel(
    "gdeh0213d30lt",
    "R 12 W 74(54) 7e(3b) 2b(04 63) 0c(8e 8c 86 3f) 01(d3 00 00) 3a(0f) 3b(0c) 11(03) 3c(01) "
    "18(80) 21(40)",
    f"{IL3897_HOME} 24(7f ff*2755)", "22(b1) 20 W 22(c7) 20 W", "10(01)")
HT0001 = Panel(
    "gdeh037z01", "R 06(17 17 17) 04 W 00(0f) 61(f0 01 a0) 50(13 07)",
    "10(7f ff*12479) 13(ff*12480)", "12 W", "02 W 07(a5)")
UC8176 = Panel(
    "gdew042c37", "R R R 06(17 17 17) 04 W 00(0f) 61(01 90 01 2c) 50(77)",
    "10(7f ff*14999) 13(ff*15000)", "12 W", "50(f7) 02 W 07(a5)")
UC8159 = Panel(
    "gdew075t8",
    "R 01(37 00) 00(cf 08) 30(3c) 82(1e) 06(c7 cc 28) 50(77) 60(22) 65(00) 61(02 80 01 80) "
    "e5(03) 04 W",
    "10(03 33*122879)", "12 W", "02 W 07(a5)")
PANELS = [IL3820, IL3897, HT0001, UC8176, UC8159]


def name_of(value):
    """Keeps whole flows out of the tests' names."""
    return value.name if isinstance(value, Panel) else str(value)[:40]


def steps(script):
    """Yields (word, parameter bytes)."""
    for word, text in re.findall(r"(\w+)(?:\(([^)]*)\))?", script):
        runs = (run.partition("*") for run in text.split())
        yield word, b"".join(bytes.fromhex(run) * int(count or 1) for run, _, count in runs)


def replay(*arguments, **options):
    return subprocess.run([REPLAY, *arguments], capture_output=True, text=True, **options)


def run_replay(*arguments):
    """As replay(), but builds only once."""
    return subprocess.run([board_program().with_name("sim-replay"), *arguments],
                          capture_output=True, text=True)


def trace_lines(script):
    """Like a recording: it has waits, and its clock stands still."""
    for word, parameters in steps(script):
        yield from {"R": ["0 reset 0", "0 reset 1", "0 wait"], "W": ["0 wait"]}.get(
            word, [f"0 cmd {word}"])
        if parameters:
            yield f"0 data {parameters.hex()}"


def write_trace(path, panel, script, *last_lines):
    path.write_text("\n".join([f"panel {panel}", *trace_lines(script), *last_lines]) + "\n")
    return path


def read_events(path, kind):
    events = map(json.loads, path.read_text().splitlines())
    return [event for event in events if event["event"] == kind]


@functools.cache
def board_program():
    replay("--help", check=True)
    return ROOT / "build/host/sim-board"


@functools.cache
def catalogue():
    """Each panel's chip, width, height and inks, by its name."""
    lines = subprocess.check_output([board_program(), "--list"], text=True).splitlines()
    return {name: (chip, int(width), int(height), inks)
            for name, chip, width, height, inks in map(str.split, lines)}


class Glass:
    def __init__(self, path):
        self.image = Image.open(path).convert("RGB")

    def __getitem__(self, position):
        return INKS[self.image.getpixel(position)]

    def row(self, count, y=0):
        return [self[x, y] for x in range(count)]

    def census(self):
        return Counter({INKS[rgb]: count for count, rgb in self.image.getcolors()})

    def where(self, ink):
        width = self.image.width
        return [(at % width, at // width)
                for at, rgb in enumerate(self.image.getdata()) if INKS[rgb] == ink]


class Board:
    def __init__(self, home, panels, scale):
        home.mkdir()
        self.out = home / "out"
        self.now = 0
        self.hz = 2_000_000
        self.chip_select = 0
        self.idle_level = not BUSY_HIGH.match(catalogue()[panels[0].split(",")[0]][0])
        self.stdout = self.stderr = None

        command = [board_program(), "--out", self.out, "--busy-scale", str(scale)]
        for fifo in "requests", "replies":
            os.mkfifo(home / fifo)
            command += [f"--{fifo}", home / fifo]
        self.requests = os.open(home / "requests", os.O_RDWR)
        self.replies = os.open(home / "replies", os.O_RDWR)
        self.process = subprocess.Popen(
            command + [f"--panel={panel}" for panel in panels],
            stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.ask(POLL)

    def receive(self, size):
        data = b""
        while len(data) < size:
            assert select.select([self.replies], [], [], PATIENCE)[0], "the board is silent"
            data += os.read(self.replies, size - len(data))
        return data

    def ask(self, op, payload=b"", line=0, value=0, flags=0, length=0):
        header = REQUEST.pack(self.now, length or len(payload), self.hz, op, line, value, flags)
        os.write(self.requests, header + payload)
        return Reply(*REPLY.unpack(self.receive(REPLY.size))[:3], self.receive(length))

    def pin(self, line, level):
        return self.ask(GPIO, line=line, value=level)

    def write(self, payload, bits=8, flags=DESELECT):
        reply = self.ask(WRITE, payload, self.chip_select, bits, flags)
        self.now += len(payload) * 8 * 10**9 // self.hz
        return reply

    def read(self, length, flags=DESELECT):
        self.pin(DC, 1)
        reply = self.ask(READ, line=self.chip_select, value=8, flags=flags, length=length)
        self.now += length * 8 * 10**9 // self.hz
        return reply.data.hex()

    def control(self, words):
        return self.ask(CONTROL, words.encode()).error

    def busy(self):
        return bool(self.ask(LOOK, line=BUSY).inputs >> BUSY & 1) != self.idle_level

    def wait(self):
        while (change := self.ask(LOOK, line=BUSY).next_change) != NEVER:
            self.now = change

    def run(self, *scripts):
        for word, parameters in steps(" ".join(scripts)):
            if word == "R":
                self.pin(RESET, 0)
                self.now += 10 * MS
                self.pin(RESET, 1)
            if word in ("R", "W"):
                self.wait()
                continue
            self.pin(DC, 0)
            self.write(bytes.fromhex(word))
            if parameters:
                self.pin(DC, 1)
                self.write(parameters)
        return self

    def glass(self, suffix=""):
        name = f"at-{self.now}"
        assert self.control(f"snapshot {name}") == 0
        return Glass(self.out / f"{name}{suffix}.png")

    def events(self, kind, suffix=""):
        return read_events(self.out / f"events{suffix}.jsonl", kind)

    def last_refresh(self):
        return self.events("refresh")[-1]

    def rules(self):
        return [event["text"] for event in self.events("rule")]

    def stop(self):
        if self.stdout is None:
            self.process.terminate()
            self.stdout, self.stderr = self.process.communicate(timeout=PATIENCE)
            os.close(self.requests)
            os.close(self.replies)
        return self.process.returncode


@pytest.fixture(name="attach")
def attach_fixture(tmp_path):
    """attach(PANEL or NAME, "KEY=VALUE", ...) starts a board; `others` are more panels."""
    boards = []

    def attach(panel, *options, others=(), scale=1):
        panels = [",".join([getattr(panel, "name", panel), *options]), *others]
        boards.append(Board(tmp_path / f"board{len(boards)}", panels, scale))
        return boards[-1]

    yield attach
    for board in boards:
        board.stop()
