# SPDX-License-Identifier: GPL-2.0-only
"""The real epdconfig, for the pins and buses that are not the panel's.

It is run on first use, so a program that only draws needs no library for them.
"""
import inspect
import os
import re
import sys
import threading
import time
from collections.abc import Callable
from types import CodeType, ModuleType, SimpleNamespace
from typing import Any

from ..errors import Failed
from .hardware import LIBRARIES, StandIn, run_with_libraries
from .replacing import Function

I2C_NODE = "/dev/i2c-1"
# Seconds that a read takes in a preview, since programs poll without a pause.
IDLE_READ = 0.01
HEADER_PINS = range(2, 28)
PANEL_WORDS = {"RST", "RES", "RESET", "DC", "CS", "CE", "BUSY", "PWR", "POWER", "SPI", "SCK",
               "SCLK", "CLK", "MOSI", "MISO", "DIN"}
TOUCH_WORDS = {"T", "TP", "CTP", "TOUCH", "GT", "ICNT"}


def is_for_panel(name: str) -> bool:
    """EPD_M1_CS_PIN and spi_writebyte are, but TRST, INT and TP_RST_PIN are not."""
    words = set(re.findall("[A-Z]+", name.upper().replace("PIN", "")))
    return bool(words & PANEL_WORDS) and not words & TOUCH_WORDS


class WithoutPins:
    """A GPIO library that does nothing for the panel's pins."""

    def __init__(self, library: ModuleType, is_panels: Callable[[object], bool]) -> None:
        self._library, self._is_panels = library, is_panels

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return [name for name in dir(self._library) if not name.startswith("_")]
        member = getattr(self._library, name)
        if inspect.ismodule(member):
            return WithoutPins(member, self._is_panels)
        # RPi.GPIO's BCM is 11, as the clock's pin is. Device is only for choosing a pin factory.
        if not callable(member) or name in ("setmode", "Device") or name.endswith("rror"):
            return member
        # lgpio's first argument is the chip.
        place = int(name.startswith("gpio_"))

        def call(*arguments: Any, **options: Any) -> object:
            pins = arguments[place] if len(arguments) > place else options.get("pin")
            if isinstance(pins, (list, tuple)):
                others = [pin for pin in pins if not self._is_panels(pin)]
                arguments = (*arguments[:place], others, *arguments[place + 1:])
            elif self._is_panels(pins):
                return StandIn()
            return member(*arguments, **options)

        return call


class Idle(StandIn):
    """Those libraries in a preview: nobody touches or presses, and I2C reads as zeros."""

    def __init__(self, pull_up: object = True) -> None:
        # An idle line is high, which gpiozero calls active unless it is pulled up.
        self._active = int(not pull_up)

    def __getattr__(self, name: str) -> Any:
        if name in ("value", "is_pressed", "is_active"):
            time.sleep(IDLE_READ)
            return self._active
        if name in ("input", "gpio_read") or name.startswith(("read_", "wait_for_")):
            def read(*arguments: Any, **options: object) -> object:
                time.sleep(IDLE_READ)
                return [0] * arguments[-1] if "block" in name else int(not name.startswith("read_"))

            return read
        return super().__getattr__(name)

    def __call__(self, *arguments: object, **options: object) -> "Idle":
        return Idle(options.get("pull_up", True))


class Passage:
    def __init__(self, code: CodeType, namespace: dict[str, Any]) -> None:
        self.code, self.namespace = code, namespace
        # Left out of the namespace, so that reading one comes to variable().
        self.variables: set[str] = set()
        self._lock = threading.RLock()
        # Under a name of its own, as epdconfig adds its functions to the module of its name.
        self._module = ModuleType(f"{namespace['__name__']}_real")
        self._has_run = self._is_open = False

    def is_panels(self, pin: object) -> bool:
        """Only the real module has the numbers that are worked out, or read from a file."""
        return pin in HEADER_PINS and any(
            isinstance(value, int) and value == pin and is_for_panel(name)
            for name, value in [*self.namespace.items(), *vars(self._module).items()])

    def function(self, name: str) -> Function:
        return lambda *arguments, **options: getattr(self._open(), name)(*arguments, **options)

    def variable(self, name: str) -> object:
        if name not in self.variables:
            raise AttributeError(f"module {self.namespace['__name__']!r} has no attribute {name!r}")
        return getattr(self._open(), name)

    def close(self) -> None:
        with self._lock:
            if self._is_open:
                self._is_open = False
                getattr(self._module, "module_exit", StandIn())()

    def _library(self, name: str, real: Callable[[], Any]) -> object:
        # Some drive the panel's pins through a library in C.
        if name == "ctypes":
            return SimpleNamespace(CDLL=StandIn(), cdll=StandIn())
        if name not in LIBRARIES:
            return real()
        if name == "spidev":
            return StandIn()
        if "EPAPER_PRETENDED" in os.environ:
            return Idle()
        return real() if name.startswith("smbus") else WithoutPins(real(), self.is_panels)

    def _run(self) -> None:
        module = self._module
        module.__file__ = self.namespace["__file__"]
        module.__package__ = self.namespace["__package__"]
        sys.modules[module.__name__] = module
        run_with_libraries(self.code, vars(module), self._library)
        self._has_run = True

    def _open(self) -> ModuleType:
        module = self._module
        with self._lock:
            try:
                if not self._has_run:
                    self._run()
                # The program has assigned these, such as the I2C address.
                for name in self.variables & self.namespace.keys():
                    setattr(module, name, self.namespace.pop(name))
                if not self._is_open:
                    getattr(module, "module_init", StandIn())()
                    self._is_open = True
            except FileNotFoundError as error:
                if error.filename in (None, I2C_NODE) and not os.path.exists(I2C_NODE):
                    raise Failed("the touch controller needs I2C, which is off; `sudo raspi-config "
                                 "nonint do_i2c 0` switches it on") from None
                raise
            return module
