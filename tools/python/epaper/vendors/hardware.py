# SPDX-License-Identifier: GPL-2.0-only
"""SPI and GPIO as the vendors' modules see them: connected to nothing.

Only those modules get the stand-ins, so an application's own buttons and sensors still work.
"""
import builtins
import functools
import itertools
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import CodeType
from typing import Any

from ..errors import Unsupported
from ..startup._epaper_direct import advise
from .pixels import as_bytes

# One of Waveshare's modules imports distutils for no reason, and Python 3.12 has none.
LIBRARIES = {"spidev", "RPi", "gpiozero", "gpiod", "gpiodevice", "lgpio", "smbus", "smbus2",
             "distutils"}
# More bytes than any waveform has, and fewer than the smallest picture.
MOST_STRAY_BYTES = 1024
OWN_DRAWING = ("the program sends a picture to the controller by itself, but only the library's "
               "drawing calls can be redirected")


def unsupported(cause: str) -> Unsupported:
    advise(cause)
    return Unsupported(cause)


class Bus:
    """Drops commands that a program sends by itself, and refuses a whole picture."""

    def __init__(self) -> None:
        self.stray_bytes = 0
        self.recording: bytearray | None = None
        # BUSY alternates, so that a loop ends whichever level it waits for.
        self.levels = itertools.cycle((0, 1))

    def write(self, data: Any, *_: object) -> list[int]:
        sent = as_bytes([data] if isinstance(data, int) else data)
        if self.recording is not None:
            self.recording += sent
        else:
            self.stray_bytes += len(sent)
            if self.stray_bytes > MOST_STRAY_BYTES:
                self.stray_bytes = 0
                raise unsupported(OWN_DRAWING)
        return [0] * len(sent)

    def read(self, *_: object) -> int:
        if self.recording is None:
            raise unsupported("the program reads from the controller, but the driver owns the bus")
        return 0

    def read_pin(self, *_: object) -> int:
        return next(self.levels)

    @contextmanager
    def record(self) -> Iterator[bytearray]:
        self.recording = bytearray()
        try:
            yield self.recording
        finally:
            self.recording = None


bus = Bus()


class StandIn:
    """Any module, class, constant or function of those libraries."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if re.search(r"(?i)spi_n?write|spi_transfer|writebytes|xfer", name):
            return bus.write
        if re.search(r"(?i)spi_read|readbytes", name):
            return bus.read
        return bus.read_pin if re.fullmatch("input|(epd_)?digital_read", name) else self

    def __call__(self, *arguments: object, **options: object) -> "StandIn":
        return self


def run_with_libraries(code: CodeType, namespace: dict[str, Any],
                       library: Callable[[str, Callable[[], Any]], object]) -> None:
    """`library` answers each import, given the package's name and a way to the real one."""
    def import_module(name: str, globals: Any = None, locals: Any = None, fromlist: Any = (),
                      level: int = 0) -> object:
        real = functools.partial(builtins.__import__, name, globals, locals, fromlist, level)
        return real() if level else library(name.partition(".")[0], real)

    namespace["__builtins__"] = vars(builtins) | {"__import__": import_module}
    exec(code, namespace)


def run_without_hardware(code: CodeType, namespace: dict[str, Any]) -> None:
    run_with_libraries(code, namespace,
                       lambda name, real: StandIn() if name in LIBRARIES else real())
