# SPDX-License-Identifier: GPL-2.0-only
"""Waveshare's epdconfig and the older epdif claim the pins on import, so none of them is run."""
import dis
import itertools
import time
from collections.abc import Iterator
from types import CodeType, SimpleNamespace
from typing import Any

from ..errors import Unsupported
from . import screen
from .hardware import StandIn, bus


def definitions(code: CodeType) -> Iterator[tuple[str, object]]:
    """Each name in the module and its classes, with its value if that is a constant."""
    for load, store in itertools.pairwise(dis.get_instructions(code)):
        if store.opname == "STORE_NAME" and not load.opname.startswith("IMPORT"):
            yield store.argval, load.argval
        if isinstance(load.argval, CodeType):
            yield from definitions(load.argval)


def delay_ms(delaytime: float) -> None:
    if bus.recording is None:
        time.sleep(delaytime / 1000)


def module_init(*arguments: object, **options: object) -> int:
    return 0


def module_exit(*arguments: object, **options: object) -> None:
    screen.finish()


def i2c_transfer(*arguments: object) -> None:
    raise Unsupported("the touch controller cannot be reached through a redirected epdconfig")


def load(code: CodeType, namespace: dict[str, Any]) -> None:
    anything = StandIn()
    members: dict[str, object] = {"SPI": anything, "GPIO": anything}
    # The Raspberry Pi's class comes first, so its pins are the ones kept.
    for name, value in definitions(code):
        if name.startswith("i2c"):
            members[name] = i2c_transfer
        elif not name.startswith("_"):
            members.setdefault(name, value if name.isupper() and isinstance(value, int)
                               else getattr(anything, name))
    members |= {"delay_ms": delay_ms, "module_init": module_init, "module_exit": module_exit,
                "epd_delay_ms": delay_ms, "epd_init": module_init}
    namespace.update(members, implementation=SimpleNamespace(**members))
