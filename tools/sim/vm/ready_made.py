# SPDX-License-Identifier: GPL-2.0-only
"""Unpacks one of Debian's kernels so that modules cross-build for it on this machine."""
import re
import sys
from pathlib import Path

from . import debian
from .common import ARMHF, Architecture, SimError, call


def replace_with_script(program: Path, command: str) -> None:
    program.write_text(f'#!/bin/sh\nexec {command} "$@"\n')
    program.chmod(0o755)


def use_own_libc(kbuild: Path, libc: Path) -> None:
    """Kbuild's programs from another suite may need a newer C library than this machine has."""
    loader = next(libc.glob("usr/lib/*/ld-linux*"))
    for program in list(kbuild.rglob("*")):
        if (program.is_file() and not program.is_symlink()
                and program.read_bytes().startswith(b"\x7fELF")):
            real = program.rename(f"{program}.elf")
            replace_with_script(
                program, f'"{loader}" --argv0 "$0" --library-path "{loader.parent}" "{real}"')


def use_emulated_modpost(kbuild: Path, native: Path) -> None:
    """Debian's modpost for 64-bit hosts misreads the device tables of 32-bit modules."""
    name = "scripts/mod/modpost.real-lsb-32"
    real = next(native.glob(f"usr/lib/linux-kbuild-*/{name}"))
    replace_with_script(kbuild / name, f'qemu-arm -L "{native}" "{real}"')


def suit_the_compiler(objects: Path, architecture: Architecture) -> None:
    """GCC without this option misaligns cold functions, and ftrace then crashes on the module."""
    if "-fmin-function-alignment" in call(f"{architecture.cross_compile}gcc", "--help=common"):
        return
    for config in (objects / "include/config/auto.conf", objects / "include/generated/autoconf.h"):
        config.write_text(re.sub(r".*CC_HAS_(MIN|SANE)_FUNCTION_ALIGNMENT.*\n", "",
                                 config.read_text()))


def kernel_packages(names: set[str], series: str, flavour: str) -> dict[str, list[str]]:
    """The packages of each version that has them all, the oldest version first.

    Debian publishes the signed image days after the rest; the unsigned one stands in meanwhile.
    """
    pattern = rf"linux-headers-({series}\.\d+(\+deb|-)\d+)-{flavour}"
    versions = [match[1] for name in names if (match := re.fullmatch(pattern, name))]
    complete: dict[str, list[str]] = {}
    for version in sorted(versions, key=lambda text: [int(n) for n in re.findall(r"\d+", text)]):
        release = f"{version}-{flavour}"
        # Newer kernels come in pieces, and their "image" only depends on those.
        if f"linux-modules-{release}" in names:
            choices = [[f"linux-{piece}-{release}" for piece in (binary, "modules", "base")]
                       for binary in ("binary", "binary-unsigned")]
        else:
            choices = [[f"linux-image-{release}"], [f"linux-image-{release}-unsigned"]]
        for image in choices:
            packages = [f"linux-headers-{version}-common", f"linux-headers-{release}", *image]
            if names.issuperset(packages):
                complete.setdefault(version, packages)
    return complete


def unpack_newest(archive: debian.Archive, complete: dict[str, list[str]], series: str,
                  root: Path) -> tuple[str, str]:
    """Returns the version and its tools' package. A mirror may list files that it lacks."""
    while True:
        version, packages = complete.popitem()
        # Older kernels share their tools within a series.
        tools = f"linux-kbuild-{version if f'linux-kbuild-{version}' in archive.names else series}"
        try:
            archive.unpack([f"{tools}:{archive.host_architecture}", *packages], root)
            return version, tools
        except SimError:
            if not complete:
                raise
            print(f"sim: cannot fetch Linux {version}; trying an older one", file=sys.stderr)


def unpack(root: Path, series: str, flavour: str, architecture: Architecture,
           suites: tuple[str, ...]) -> None:
    """Takes the newest kernel whose version starts with the pattern `series`."""
    with debian.archive(architecture, suites) as archive:
        complete = kernel_packages(archive.names, series, flavour)
        if not complete:
            raise SimError(f"the apt sources have no {flavour} kernel {series} with its headers"
                           f"{archive.update_failure}")
        version, tools = unpack_newest(archive, complete, series, root)

        suit_the_compiler(root / f"usr/src/linux-headers-{version}-{flavour}", architecture)
        kbuild = root / "usr/lib" / tools
        if suites:
            archive.unpack([f"libc6:{archive.host_architecture}"], root.parent / "libc")
            use_own_libc(kbuild, root.parent / "libc")
    if architecture.kernel == "arm":
        with debian.archive(ARMHF, suites) as archive:
            archive.unpack([tools, "libc6"], root.parent / "native")
        use_emulated_modpost(kbuild, root.parent / "native")
