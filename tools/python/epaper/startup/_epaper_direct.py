# SPDX-License-Identifier: GPL-2.0-only
"""Points to `epaper-run --direct` when a program tries to open the panel's SPI device.

The attempt still fails in its own way. This file imports nothing of the package, which needs
Pillow, because programs that use only their own SPI devices come here too.
"""
import os
import sys
from importlib.machinery import ExtensionFileLoader
from types import ModuleType

NODE = "/dev/spidev"
DRIVER = "/sys/bus/spi/drivers/epaper"
PUREIO = "Adafruit_PureIO.spi"

plain_exec_extension = ExtensionFileLoader.exec_module
advised: set[str] = set()


def advise(cause: str) -> None:
    """Programs swallow exceptions and redirect their logs, so this goes to the descriptor."""
    if cause not in advised:
        advised.add(cause)
        try:
            os.write(2, f"epaper-run: {cause}; `sudo epaper-run --direct COMMAND` hands the panel "
                        "to the program\n".encode())
        except OSError:
            pass


def note_path(path: object) -> None:
    if (isinstance(path, str) and path.startswith(NODE)
            and os.path.exists(f"{DRIVER}/spi{path.removeprefix(NODE)}")):
        advise(f"{path} is the driver's panel, and the library that opens it cannot be redirected")


def note_device(bus: object = None, device: object = None, *_: object, **options: object) -> None:
    note_path(f"{NODE}{bus}.{options.get('client', device)}")


def audit(event: str, arguments: tuple[object, ...]) -> None:
    if event == "open":
        note_path(arguments[0])


def watch_spidev(module: ModuleType) -> None:
    class SpiDev(module.SpiDev):  # type: ignore[name-defined, misc]
        def __init__(self, *arguments: object, **options: object) -> None:
            note_device(*arguments, **options)
            super().__init__(*arguments, **options)

        def open(self, *arguments: object, **options: object) -> None:
            note_device(*arguments, **options)
            super().open(*arguments, **options)

    setattr(module, "SpiDev", SpiDev)


def watch_lgpio(module: ModuleType) -> None:
    plain = module._spi_open

    def spi_open(*arguments: object) -> object:
        note_device(*arguments)
        return plain(*arguments)

    setattr(module, "_spi_open", spi_open)


def watch_pureio(module: ModuleType) -> None:
    """Blinka's SPI looks for the device, and so never opens a missing one."""
    plain = module.SPI.__init__

    def start(self: object, device: object, *arguments: object, **options: object) -> None:
        if isinstance(device, tuple):
            note_device(*device)
        note_path(device)
        plain(self, device, *arguments, **options)

    module.SPI.__init__ = start


def exec_extension(loader: ExtensionFileLoader, module: ModuleType) -> None:
    """What opens the device in C is hidden from audit()."""
    plain_exec_extension(loader, module)
    if module.__name__ == "spidev":
        watch_spidev(module)
    elif module.__name__ == "_lgpio":
        watch_lgpio(module)


def watch() -> None:
    sys.addaudithook(audit)
    setattr(ExtensionFileLoader, "exec_module", exec_extension)
