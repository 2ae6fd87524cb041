# SPDX-License-Identifier: GPL-2.0-only
"""Replaces a vendor's function with one that introspection cannot tell from it."""
import functools
import inspect
from collections.abc import Callable
from typing import Any

Function = Callable[..., Any]
Arguments = dict[str, Any]


def lookalike(original: Function, body: Callable[[Arguments], Any]) -> Function:
    """The result calls `body` with the arguments by name, in order, and with defaults filled in.

    Applications count the parameters of display(), some through its code object, so a wrapper
    with *args would not do.
    """
    parameters = [inspect.Parameter(name, parameter.kind)
                  for name, parameter in inspect.signature(original).parameters.items()]
    by_name = ", ".join(f"{parameter.name!r}: {parameter.name}" for parameter in parameters)
    source = f"lambda {str(inspect.Signature(parameters))[1:-1]}: _body({{{by_name}}})"
    function: Any = eval(compile(source, "<epaper-run>", "eval"), {"_body": body})
    function.__defaults__ = getattr(original, "__defaults__")
    function.__kwdefaults__ = getattr(original, "__kwdefaults__")
    result: Function = functools.update_wrapper(function, original)
    return result
