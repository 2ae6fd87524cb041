# SPDX-License-Identifier: GPL-2.0-only
"""Waveshare's epdconfig and the older epdif claim the pins on import, so they are not run then.

What they have for the panel is replaced. The rest, such as a touch controller, is passed through.
"""
import dis
import itertools
import re
import time
from collections.abc import Iterator
from types import CodeType, SimpleNamespace
from typing import Any

from . import screen
from .hardware import StandIn, bus
from .passage import HEADER_PINS, Passage, is_for_panel
from .replacing import Function

FUNCTION = object()


def definitions(code: CodeType) -> Iterator[tuple[str, object]]:
    """Each name in the module and its classes, with its constant value or FUNCTION."""
    for load, store in itertools.pairwise(dis.get_instructions(code)):
        if store.opname == "STORE_NAME" and not load.opname.startswith("IMPORT"):
            if load.opname in ("MAKE_FUNCTION", "SET_FUNCTION_ATTRIBUTE"):
                yield store.argval, FUNCTION
            else:
                yield store.argval, load.argval if load.opname.startswith("LOAD") else None
        if isinstance(load.argval, CodeType):
            yield from definitions(load.argval)


def delay_ms(delaytime: float) -> None:
    if bus.recording is None:
        time.sleep(delaytime / 1000)


def module_init(*arguments: object, **options: object) -> int:
    return 0


def by_pin(panels: Function, others: Function, real: Passage) -> Function:
    def call(pin: object, *arguments: object, **options: object) -> object:
        is_other = isinstance(pin, int) and not real.is_panels(pin)
        return (others if is_other else panels)(pin, *arguments, **options)

    return call


def load(code: CodeType, namespace: dict[str, Any]) -> None:
    # The Raspberry Pi's class comes first, so its pins are the ones kept.
    defined: dict[str, object] = {}
    for name, value in definitions(code):
        if not name.startswith("_"):
            defined.setdefault(name, value)
    constants = {name: value for name, value in defined.items()
                 if name.isupper() and isinstance(value, int)}
    real, anything = Passage(code, namespace), StandIn()
    has_more = any("i2c" in name.lower() or constants.get(name) in HEADER_PINS
                   for name in defined if not is_for_panel(name))

    def module_exit(*arguments: object, **options: object) -> None:
        screen.finish()
        real.close()

    members: dict[str, Any] = {}
    for name, value in ({"SPI": None, "GPIO": None} | defined).items():
        if name in constants:
            members[name] = value
        elif not has_more or is_for_panel(name):
            members[name] = getattr(anything, name)
        elif re.fullmatch("(epd_)?digital_(read|write)", name):
            members[name] = by_pin(getattr(anything, name), real.function(name), real)
        elif value is FUNCTION:
            members[name] = real.function(name)
        else:
            real.variables.add(name)
    members |= {"delay_ms": delay_ms, "module_init": module_init, "module_exit": module_exit,
                "epd_delay_ms": delay_ms, "epd_init": module_init}
    real.variables -= {*members, "implementation"}
    namespace.update(members, implementation=SimpleNamespace(**members), __getattr__=real.variable)
