# SPDX-License-Identifier: GPL-2.0-only
"""Sorts the methods of Waveshare's class EPD by their names and parameters, and replaces them."""
import inspect
import re
from collections.abc import Callable
from types import CodeType
from typing import Any

from . import screen
from .hardware import OWN_DRAWING, bus, run_without_hardware, unsupported
from .replacing import Arguments, Function, lookalike
from .waveshare_drawing import Call
from .waveshare_library import Library, is_packer

Action = Callable[[Call], object]


def choose_waveform(call: Call) -> None:
    call.library.quick = call.chooses_quick_waveform()


def start(call: Call) -> int:
    call.library.format(call.epd)
    choose_waveform(call)
    return 0


def sleep(call: Call) -> None:
    screen.finish()


def refresh(call: Call) -> None:
    """Most drawing calls refresh by themselves. This also catches a picture sent as raw bytes."""
    if call.library.memory:
        call.show_memory()
    elif bus.stray_bytes:
        raise unsupported(OWN_DRAWING)


def action_for(name: str, method: Function) -> Action | None:
    """Returns None for methods that only send commands, which the stand-ins drop."""
    if name.endswith("frame_memory"):
        return Call.clear_memory if "clear" in name else Call.write_memory
    if re.search("clear|display.*colou?r", name):
        return Call.clear
    # display_string_at() only writes into a buffer.
    if "display" in name and "string" not in name:
        return Call.draw if len(inspect.signature(method).parameters) > 1 else refresh
    if re.search("(^|_|part|partial)init", name) and not name.startswith("_"):
        return start
    if re.search("(^|_|set)lut|set.*(part|full).*reg", name):
        return choose_waveform
    return sleep if "sleep" in name else None


def redirected(library: Library, method: Function, action: Action) -> Function:
    def body(arguments: Arguments) -> object:
        epd = arguments.pop(next(iter(arguments)))
        with screen.lock:
            if bus.recording is not None:
                return method(epd, **arguments)
            try:
                return action(Call(library, epd, method, arguments))
            finally:
                bus.stray_bytes = 0

    return lookalike(method, body)


def announcing(getbuffer: Function) -> Function:
    def body(arguments: Arguments) -> object:
        screen.expect_picture()
        return getbuffer(**arguments)

    return lookalike(getbuffer, body)


def redirect_class(epd_class: type, module: str) -> None:
    methods = {name: member for name, member in vars(epd_class).items()
               if inspect.isfunction(member)}
    library = Library(module, {name.lower(): method for name, method in methods.items()})
    for name, method in methods.items():
        if is_packer(method):
            setattr(epd_class, name, announcing(method))
        elif action := action_for(name.lower(), method):
            setattr(epd_class, name, redirected(library, method, action))


def load(code: CodeType, namespace: dict[str, Any]) -> None:
    run_without_hardware(code, namespace)
    for name, member in namespace.items():
        # Not an alias, and not an imported class.
        if name.startswith("EPD") and inspect.isclass(member) and (
                member.__module__, member.__name__) == (namespace["__name__"], name):
            redirect_class(member, namespace["__name__"].rpartition(".")[2])
