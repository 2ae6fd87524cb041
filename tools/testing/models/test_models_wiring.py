# SPDX-License-Identifier: GPL-2.0-only
"""How large panels are wired to the board, in QEMU's own machine and on a Raspberry Pi."""
import os

import pytest

from support.model_rig import board_program, read_events
from vm.bcm2835 import CLEAR, SET, SPI_ACTIVE, SPI_CONTROL, SPI_DIVIDER, SPI_FIFO
from vm.bridge import Bridge
from vm.panel import Panel
from vm.wire import Op, Request


@pytest.mark.parametrize("panel, options", [
    ("waveshare-13in3e,select_pin=4", "reset=17 dc=25 busy=24 power=18 select=4 cs=0"),
    ("inky-impression-13in3", "reset=27 dc=22 busy=17 cs-pin=26 select=16 cs=0"),
    ("waveshare-12in48,busy_pin=4", "reset=6:23 dc=13:22 busy=4:19:27:24 select=7:17:18 cs=0"),
    ("waveshare-6in,vcom=-1530", "reset=17 busy=24 vcom=1530 cs=0"),
])
def test_the_makers_pins(panel, options):
    assert set(Panel.parse(panel).board_argument().split(",")[1:]) == set(options.split())


@pytest.fixture
def on_a_pi(tmp_path):
    """on_a_pi(PANEL) gives a bridge whose GPIO 7 and 8 are high outputs, with SPI at 1 MHz."""
    for fifo in "requests", "replies":
        os.mkfifo(tmp_path / fifo)
    bridge, boards = Bridge(tmp_path, tmp_path, 0), []

    def start(panel):
        boards.append(bridge.start_board([board_program(), "--out", tmp_path, "--panel", panel]))
        for address, value in (SET, 3 << 7), (0, 0o11 << 21), (4, 0o44), (SPI_DIVIDER, 250):
            bridge.header.write(address, value)
        bridge.answer(Request(0, op=Op.CLOCK, speed_hz=250_000_000), b"")
        return bridge

    yield start
    for board in boards:
        board.terminate()
        board.wait()
    bridge.close()


def send(bridge, pins, data):
    for address, value in [(CLEAR, pins), (SPI_CONTROL, SPI_ACTIVE),
                           *((SPI_FIFO, byte) for byte in data), (SPI_CONTROL, 0)]:
        bridge.header.write(address, value)


def test_a_pi_reads_an_it8951(on_a_pi):
    bridge = on_a_pi("waveshare-6in")
    send(bridge, 1 << 8, bytes.fromhex("60000302"))
    bridge.header.write(SET, 1 << 8)
    send(bridge, 1 << 8, bytes.fromhex("1000"))
    bridge.answer(Request(0, op=Op.LISTEN), b"")
    send(bridge, 0, bytes(6))
    bridge.answer(Request(0, length=6, op=Op.READ), b"")
    assert bridge.heard.hex() == "000003200258"


@pytest.mark.parametrize("pins, chips", [(1 << 8, [0]), (1 << 7, [1]), (3 << 7, [0, 1]), (0, [])])
def test_each_chip_hears_a_pi_once(on_a_pi, tmp_path, pins, chips):
    bridge = on_a_pi("waveshare-10in85")
    send(bridge, pins, b"\xfe")
    bridge.answer(Request(0, op=Op.SENT), b"")
    assert [event["text"] for event in read_events(tmp_path / "events.jsonl", "rule")] == [
        f"chip {chip}: command fe: unknown command" for chip in chips]
