# SPDX-License-Identifier: GPL-2.0-only
"""A QEMU whose Raspberry Pis have an SPI block, which Debian 12's own lacks."""
import re

from . import debian
from .common import CACHE, build_once, call

FIRST_WITH_SPI = 9
PACKAGES = ["qemu-system-arm", "qemu-system-common"]


def with_pi_spi(program: str) -> list[str]:
    """The start of a command line, for qemu-system-arm or qemu-system-aarch64."""
    version = re.search(r"version (\d+)", call(program, "--version"))
    if version and int(version[1]) >= FIRST_WITH_SPI:
        return [program]

    root = CACHE / "qemu/root"

    def fetch() -> None:
        with debian.archive(suites=("bookworm-backports",)) as archive:
            archive.unpack([f"{name}:{archive.host_architecture}" for name in PACKAGES], root)

    build_once(root.parent, "a newer QEMU", PACKAGES, fetch)
    # It would load the installed version's modules, and abort.
    return ["env", f"QEMU_MODULE_DIR={next(root.glob('usr/lib/*-linux-*/qemu'))}",
            str(root / "usr/bin" / program)]
