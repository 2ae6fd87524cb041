# SPDX-License-Identifier: GPL-2.0-only
"""Only what a Raspberry Pi would put on its header reaches a panel."""
import pytest

from vm.bcm2835 import Bytes, Deselect, Header, Level

# Addresses and values as in "BCM2835 ARM Peripherals".
SENDING = {
    "deselect": (0x1c, 1 << 7 | 1 << 8),
    "chip selects are outputs": (0x00, 0o1 << 21 | 0o1 << 24),
    "data and clock are SPI's": (0x04, 0o44),
    "select": (0x28, 1 << 7),
    "divide": (0x4008, 101),
    "start": (0x4000, 0x80),
    "send": (0x4004, 0x12),
    "stop": (0x4000, 0),
    "release": (0x1c, 1 << 7),
}


def signals(writes):
    header = Header()
    for address, value in writes.values():
        header.write(address, value)
    return header.take_signals()


def test_a_byte_goes_to_the_selected_panel():
    assert signals(SENDING) == [Level(7, True), Level(8, True), Level(7, False),
                                Bytes(1, b"\x12", 100, False), Level(7, True), Deselect(1)]


@pytest.mark.parametrize("step", ["chip selects are outputs", "data and clock are SPI's", "select",
                                  "start"])
def test_nothing_is_sent_without(step):
    writes = {name: write for name, write in SENDING.items() if name != step}
    assert not [signal for signal in signals(writes) if isinstance(signal, Bytes)]


def test_another_mode_and_the_slowest_clock():
    writes = SENDING | {"divide": (0x4008, 0), "start": (0x4000, 0x84)}
    assert Bytes(1, b"\x12", 65536, True) in signals(writes)


def test_only_enabled_edges_are_detected():
    header = Header()
    header.write(0x4c, 0b0011)
    header.write(0x58, 0b0101)
    assert [header.edges(0, 15), header.edges(15, 0), header.edges(15, 15)] == [0b0011, 0b0101, 0]
