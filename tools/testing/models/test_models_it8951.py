# SPDX-License-Identifier: GPL-2.0-only
"""The IT8951 on the board. Words, orders and times are those of the libraries that drive it."""
import struct

import pytest

from support.model_rig import MS, RESET, run_replay
from support.model_rig import attach_fixture  # noqa: F401

INIT, DU, GC16, GL16, A2 = range(5)
UNDEFINED = None


class Host:
    def __init__(self, board):
        self.board = board
        board.run("R")
        self.command(0x11, 0x0004, 1)

    def frame(self, *words):
        self.board.wait()
        return self.board.write(struct.pack(f">{len(words)}H", *words))

    def command(self, code, *parameters):
        self.frame(0x6000, code)
        for parameter in parameters:
            self.frame(0, parameter)

    def ask(self, count, *command):
        self.command(*command)
        self.board.wait()
        self.board.write(b"\x10\x00", flags=0)
        self.board.read(2, flags=0)
        return self.board.read(2 * count)

    def load(self, form, area, *words):
        self.command(0x21, form, *area)
        self.frame(0, *words)
        self.command(0x22)

    def update(self, mode, area=(0, 0, 4, 1)):
        self.command(0x34, *area, mode)
        self.board.wait()

    def greys(self, places=((0, 0), (1, 0), (2, 0), (3, 0))):
        pixels = map(self.board.glass().image.getpixel, places)
        return [red // 17 if red == green else UNDEFINED for red, green, _ in pixels]


@pytest.fixture
def host(attach):
    return Host(attach("waveshare-6in"))


def test_it_boots_and_says_what_it_is(attach):
    host = Host(attach("waveshare-6in-hd", "lut=M641"))
    assert 1900 * MS < host.board.now < 1920 * MS
    answer = host.ask(20, 0x302)
    assert (answer[:16], answer[48:60]) == ("05a8043024800012", "364d31340000")
    assert not host.board.rules()


@pytest.mark.parametrize("form, words, greys", [
    (0x020, [0x4321], [1, 2, 3, 4]), (0x120, [0x1234], [1, 2, 3, 4]),
    (0x030, [0x2f10, 0x4030], [1, 2, 3, 4]), (0x130, [0x102f, 0x3040], [1, 2, 3, 4]),
    (0x000, [0x00e4], [0, 4, 8, 12]),
])
def test_pixel_order(host, form, words, greys):
    host.load(form, (0, 0, 4, 1), *words)
    host.update(GC16)
    assert host.greys() == greys and not host.board.rules()


def test_a_quarter_turn(host):
    host.load(0x121, (0, 2, 4, 1), 0x1234)
    host.update(GC16, (2, 596, 1, 4))
    assert host.greys([(2, y) for y in range(596, 600)]) == [4, 3, 2, 1]


@pytest.mark.parametrize("mode, greys", [
    (DU, [5, 15, UNDEFINED, 0]), (A2, [5, UNDEFINED, UNDEFINED, 0]), (GL16, [5, 15, 5, 0]),
    (INIT, [15] * 4),
])
def test_what_each_waveform_can_do(host, mode, greys):
    for waveform, word in (GC16, 0x55ff), (mode, 0x5f50):
        host.load(0x120, (0, 0, 4, 1), word)
        host.update(waveform)
    assert host.greys() == greys


def test_a_reset_forgets_the_glass_and_the_vcom(attach):
    host = Host(attach("waveshare-6in", "vcom=1530"))
    host.command(0x39, 1, 1530)
    host.update(INIT)
    assert host.ask(1, 0x39, 0) == "05fa" and not host.board.rules()
    host = Host(host.board)
    host.load(0x120, (0, 0, 4, 1), 0)
    host.update(DU)
    assert host.greys() == [UNDEFINED] * 4
    assert host.board.rules() == ["command 0034: update at a VCOM of 2600 mV; the cable says 1530"]


@pytest.mark.parametrize("hrdy, running", [("holds", "0000"), ("free", "0001")])
def test_an_update_its_events_and_its_replay(attach, hrdy, running):
    host = Host(attach("waveshare-10in3", f"hrdy={hrdy}"))
    host.load(0x120, (0, 0, 4, 1), 0x1234)
    host.update(GC16)
    assert host.ask(1, 0x10, 0x1224) == running
    assert host.greys([(1871, 0)]) == [UNDEFINED if hrdy == "free" else 1]
    host.command(0x02)
    host.board.now += 900 * MS
    assert host.greys([(1871, 0), (1868, 0)]) == [1, 4]
    assert host.board.stop() == 0
    assert host.board.last_refresh().items() >= dict(
        waveform="gc16", x=1868, y=0, width=4, height=1, depth=4, vcom=2600,
        duration=827000).items()
    assert host.board.events("sleep")[0]["time"] >= host.board.events("high-voltage")[1]["time"]
    assert "ok (refreshes: 1, pictures: 3, broken rules: 0)" in run_replay(
        host.board.out / "bus.trace").stdout


ONE_BIT = (0x11, 0x113a, 4)


@pytest.mark.parametrize("commands, rule", [
    ([(0x96,)], "unknown command"), ([(0x14,)], "forbidden"), ([(0x39, 2, 1530)], "selector"),
    ([(0x11, 0x0e00, 1)], "unknown register"), ([(0x11, 4), (0x01,)], "parameter count"),
    ([(0x34, 0, 0, 4, 1, 6)], "unknown mode"), ([(0x34, 797, 0, 4, 1, 2)], "outside the panel"),
    ([(0x21, 0x20, 0, 600, 4, 1)], "outside the panel"),
    ([(0x11, 0x020a, 0x11), (0x21, 0x20, 0, 0, 4, 1)], "outside the image memory"),
    ([(0x21, 0x20, 0, 0, 8, 1, 0), (0x22,)], "do not fill"),
    ([(0x21, 0x20, 0, 0, 4, 1, 0, 0)], "more pixels"),
    ([ONE_BIT, (0x34, 16, 0, 32, 1, 4)], "32 columns"),
    ([ONE_BIT, (0x34, 0, 0, 32, 1, 4), (0x11, 0x113a, 0)], "during a 1-bit update"),
    ([(0x34, 0, 0, 8, 1, 2), (0x21, 0x20, 4, 0, 4, 1)], "being updated"),
    ([(0x02,), (0x34, 0, 0, 4, 1, 2)], "while resting"),
])
def test_a_bad_command(attach, commands, rule):
    host = Host(attach("waveshare-6in", "hrdy=free"))
    for command in commands:
        host.command(*command)
    broken, = host.board.rules()
    assert rule in broken


@pytest.mark.parametrize("frames, hz, rule", [
    (["60000001", "60000001"], 10**6, "HRDY is low"), (["50000001"], 10**6, "preamble"),
    (["600000"], 10**6, "odd byte"), (["60000001"], 25 * 10**6, "too fast"),
    (["100000000000"], 10**6, "nothing to answer"),
])
def test_a_bad_frame(host, frames, hz, rule):
    host.board.hz = hz
    for frame in frames:
        host.board.write(bytes.fromhex(frame))
    broken, = host.board.rules()
    assert rule in broken


@pytest.mark.parametrize("fault, answer", [("miso-low", "0000"), ("miso-high", "ffff")])
def test_a_stuck_miso(host, fault, answer):
    host.board.control(f"fault {fault}")
    assert host.ask(1, 0x302) == answer


def test_a_failed_transfer_excuses_a_short_load(host):
    host.command(0x21, 0x20, 0, 0, 8, 1)
    host.board.control("fault spi-error 1")
    assert host.frame(0, 0).error
    host.command(0x01)
    assert not host.board.rules()


def test_a_reset_spoils_a_running_update(host):
    host.update(INIT)
    host.command(0x34, 0, 0, 2, 1, INIT)
    host.board.pin(RESET, 0)
    assert host.greys() == [UNDEFINED, UNDEFINED, 15, 15]
    assert "high voltage" in host.board.rules()[0]
