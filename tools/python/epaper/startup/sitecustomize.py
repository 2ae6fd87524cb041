# SPDX-License-Identifier: GPL-2.0-only
"""With this folder on PYTHONPATH, the vendors' modules are redirected as they are imported.

Applications copy and rename those modules, so each is recognised by what it defines. This file
slows the start of every process under epaper-run, so the package is loaded only when needed.
"""
import os
import sys
from importlib.machinery import SourceFileLoader
from types import CodeType, ModuleType

import _epaper_direct as direct

OWN_NAME = "_epaper_startup"
FOLDER = os.path.dirname(os.path.abspath(__file__))
PACKAGE = os.path.join(os.path.dirname(FOLDER), "__init__.py")

plain_get_code = SourceFileLoader.get_code


def names_within(code: CodeType) -> set[str]:
    return set(code.co_names).union(*(names_within(inner) for inner in code.co_consts
                                      if isinstance(inner, CodeType)))


def mentions(code: CodeType, *fragments: str) -> bool:
    names = " ".join(names_within(code)).lower().replace("_", "")
    return all(fragment in names for fragment in fragments)


def kind_of(code: CodeType) -> str | None:
    """Waveshare's LCD libraries are much alike, but have no BUSY line."""
    if "Inky" in code.co_names or "EPD" in " ".join(code.co_names):
        for body in code.co_consts:
            name = body.co_name if isinstance(body, CodeType) else ""
            # The library for Touch HATs also has names such as EPD_2IN9_V2.
            if ((name == "EPD" or name.startswith("EPD_") and name[4:5].isdigit())
                    and mentions(body, "sendcommand", "busy", "display")):
                return "waveshare"
            if name == "Inky" and {"setup", "show", "_update"}.issubset(body.co_names):
                return "inky"
    if {"EPDType", "read_eeprom", "EEP_ADDRESS"}.issubset(code.co_names):
        return "inky_eeprom"
    if ({"RaspberryPi", "spi_writebyte", "digital_read"}.intersection(code.co_names)
            and mentions(code, "moduleinit", "digitalread", "spiwrite", "busypin")):
        return "epdconfig"
    if {"epd_init", "epd_digital_read", "spi_transfer"}.issubset(code.co_names):
        return "epdconfig"
    return None


def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
    code: CodeType | None = plain_get_code(loader, name)
    if code and (kind_of(code) or name == direct.PUREIO):
        code = compile(f"__import__({OWN_NAME!r}).redirect(globals())", "<epaper-run>", "exec")
    return code


def package_name() -> str:
    """A virtual environment may lack our package, and an application may have its own `epaper`."""
    from importlib import util

    for name in ("_epaper", "epaper"):
        if name in sys.modules:
            origin = getattr(sys.modules[name], "__file__", None)
        else:
            origin = getattr(util.find_spec(name), "origin", None)
        if origin and os.path.abspath(origin) == PACKAGE:
            return name
    spec = util.spec_from_file_location("_epaper", PACKAGE)
    assert spec and spec.loader
    package = sys.modules[spec.name] = util.module_from_spec(spec)
    try:
        spec.loader.exec_module(package)
    except BaseException:
        del sys.modules[spec.name]
        raise
    return spec.name


def redirect(namespace: dict[str, object]) -> None:
    """Runs in place of a vendor's module."""
    from importlib import import_module

    loader = namespace["__loader__"]
    assert isinstance(loader, SourceFileLoader)
    code = plain_get_code(loader, loader.name)
    assert code
    if kind := kind_of(code):
        import_module(f"{package_name()}.vendors.{kind}").load(code, namespace)
    else:
        exec(code, namespace)
        direct.watch_pureio(sys.modules[loader.name])


def run_hidden_sitecustomize(own: ModuleType) -> None:
    sys.path[:] = [folder for folder in sys.path if os.path.abspath(folder) != FOLDER]
    del sys.modules["sitecustomize"]
    try:
        __import__("sitecustomize")
    except ModuleNotFoundError as error:
        if error.name != "sitecustomize":
            raise
        sys.modules["sitecustomize"] = own


if __name__ == "sitecustomize":
    if OWN_NAME not in sys.modules:
        sys.modules[OWN_NAME] = sys.modules[__name__]
        setattr(SourceFileLoader, "get_code", get_code)
        direct.watch()
    run_hidden_sitecustomize(sys.modules[__name__])
