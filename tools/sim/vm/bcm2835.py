# SPDX-License-Identifier: GPL-2.0-only
"""What a Raspberry Pi's header does when its GPIO and SPI registers are written.

The registers are in chapters 6 and 10 of Broadcom's "BCM2835 ARM Peripherals". Only the first 32
pins are followed; the header has 0 to 27.
"""
from dataclasses import dataclass

PINS = range(32)
HEADER_PINS = range(28)

# Addresses, from that of the GPIO block.
FUNCTION_SELECT = (0x00, 0x04, 0x08, 0x0c)
SET, CLEAR, RISING_ENABLE, FALLING_ENABLE, PULL, PULL_CLOCK = 0x1c, 0x28, 0x4c, 0x58, 0x94, 0x98
SPI_CONTROL, SPI_FIFO, SPI_DIVIDER = 0x4000, 0x4004, 0x4008

FUNCTIONS = ("input", "output", "alt5", "alt4", "alt0", "alt1", "alt2", "alt3")
PULLS = ("no-pull", "pull-down", "pull-up", "reserved-pull")
SPI_PHASE_AND_POLARITY, SPI_ACTIVE = 0x0c, 0x80
SPI_DATA_PIN, SPI_CLOCK_PIN = 10, 11
CHIP_SELECT_PINS = (8, 7)


@dataclass
class Level:
    pin: int
    high: bool


@dataclass
class Bytes:
    chip_select: int
    data: bytes
    divider: int
    odd_mode: bool
    # An earlier signal had the same bytes for another chip select.
    echo: bool = False


@dataclass
class UnselectedBytes:
    """Sent with neither chip select active, for a chip that another pin selects."""
    data: bytes
    divider: int
    odd_mode: bool


@dataclass
class Deselect:
    chip_select: int


Signal = Level | Bytes | UnselectedBytes | Deselect


class Header:
    def __init__(self) -> None:
        self.registers = dict.fromkeys(
            (RISING_ENABLE, FALLING_ENABLE, PULL, SPI_CONTROL, SPI_DIVIDER), 0)
        self.functions = dict.fromkeys(PINS, "input")
        self.pulls: dict[int, str] = {}
        self.latch = 0
        # The level of each output.
        self.driven: dict[int, bool] = {}
        self.shifted = bytearray()
        self.signals: list[Signal] = []

    def write(self, address: int, value: int) -> None:
        if address == SPI_FIFO:
            if self.registers[SPI_CONTROL] & SPI_ACTIVE:
                self.shifted.append(value & 0xff)
            return

        self.end_bytes()
        if address in self.registers:
            self.registers[address] = value
        elif address == PULL_CLOCK:
            self.pulls |= {pin: PULLS[self.registers[PULL] & 3] for pin in PINS if value >> pin & 1}
        elif address in FUNCTION_SELECT:
            first = 10 * FUNCTION_SELECT.index(address)
            for place, pin in enumerate(PINS[first:first + 10]):
                self.functions[pin] = FUNCTIONS[value >> 3 * place & 7]
            self.drive()
        elif address in (SET, CLEAR):
            self.latch = self.latch | value if address == SET else self.latch & ~value
            self.drive()

    def selected(self) -> list[int]:
        return [n for n, pin in enumerate(CHIP_SELECT_PINS) if self.driven.get(pin) is False]

    def end_bytes(self) -> None:
        if self.shifted and self.functions[SPI_DATA_PIN] == self.functions[SPI_CLOCK_PIN] == "alt0":
            # Odd dividers are rounded down.
            divider = self.registers[SPI_DIVIDER] & 0xfffe or 0x10000
            odd_mode = bool(self.registers[SPI_CONTROL] & SPI_PHASE_AND_POLARITY)
            data, selected = bytes(self.shifted), self.selected()
            self.signals += [Bytes(n, data, divider, odd_mode, n != selected[0]) for n in selected]
            if not selected:
                self.signals.append(UnselectedBytes(data, divider, odd_mode))
        self.shifted.clear()

    def drive(self) -> None:
        before, selected = self.driven, self.selected()
        self.driven = {pin: bool(self.latch >> pin & 1) for pin in PINS
                       if self.functions[pin] == "output"}
        self.signals += [Level(pin, high) for pin, high in self.driven.items()
                         if before.get(pin) != high]
        self.signals += [Deselect(n) for n in selected if n not in self.selected()]

    def take_signals(self) -> list[Signal]:
        signals, self.signals = self.signals, []
        return signals

    def edges(self, before: int, after: int) -> int:
        """The pins whose edge detectors fire when the inputs change so."""
        return (~before & after & self.registers[RISING_ENABLE]
                | before & ~after & self.registers[FALLING_ENABLE])

    def describe(self) -> str:
        """A line a pin: its function, an output's level, and its pull if one was chosen."""
        lines = []
        for pin in HEADER_PINS:
            words = [str(pin), self.functions[pin]]
            if pin in self.driven:
                words.append("high" if self.driven[pin] else "low")
            if pin in self.pulls:
                words.append(self.pulls[pin])
            lines.append(" ".join(words) + "\n")
        return "".join(lines)
