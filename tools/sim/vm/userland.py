# SPDX-License-Identifier: GPL-2.0-only
"""The guest's programs: Debian's busybox and modetest, and ours."""
import os
import re
import shutil
import sys
from pathlib import Path

from . import debian
from .common import BUILD, CACHE, CROSS_COMPILE, JOBS, ROOT, build_once, call, files_under
from .modules import DRIVER

PACKAGES = ["busybox", "libdrm-tests", "libdrm-dev", "libpng-dev"]
PROGRAMS = ["busybox", "modetest"]
LIBRARIES = "usr/lib/aarch64-linux-gnu"
OUR_FOLDERS = ["tools/epaperctl", "tools/testing/guest"]


def sysroot() -> Path:
    root = CACHE / "userland/root"

    def fetch() -> None:
        with debian.archive() as archive:
            archive.unpack(PACKAGES, root, dependencies=True)
        for link in (root / LIBRARIES).iterdir():
            if link.is_symlink() and (target := link.readlink()).is_absolute():
                link.unlink()
                link.symlink_to(os.path.relpath(root / target.relative_to("/"), link.parent))

    build_once(root.parent, "Debian's arm64 programs", PACKAGES, fetch)
    return root


def install(program: Path, folder: Path, system: Path, root: Path) -> None:
    """Copies a program or library, and the libraries that it loads."""
    if (folder / program.name).exists():
        return
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(program, folder)
    dynamic = call(f"{CROSS_COMPILE}readelf", "--dynamic", program)
    for name in re.findall(r"\(NEEDED\).*\[(.*)\]", dynamic):
        install(system / LIBRARIES / name, root / "usr/lib", system, root)


def program_root() -> Path:
    home = BUILD / "userland"
    root = home / "root"
    system = sysroot()

    def build() -> None:
        shutil.rmtree(root, ignore_errors=True)
        programs = [system / "usr/bin" / name for name in PROGRAMS]
        for folder in OUR_FOLDERS:
            output = home / Path(folder).name
            sys.stderr.write(call(
                "env", f"PKG_CONFIG_SYSROOT_DIR={system}",
                f"PKG_CONFIG_LIBDIR={system}/{LIBRARIES}/pkgconfig:{system}/usr/share/pkgconfig",
                "make", "-s", JOBS, "-C", ROOT / folder, f"O={output}",
                f"CC={CROSS_COMPILE}gcc --sysroot={system}"))
            programs += [path for path in output.iterdir() if not path.suffix]
        for program in programs:
            install(program, root / "usr/bin", system, root)
        for folder in ("bin", "lib"):
            (root / folder).symlink_to(f"usr/{folder}")
        shutil.copy(ROOT / "tools/sim/guest/init", root)
        shutil.copy(ROOT / "tools/sim/guest/sim", root / "usr/bin")

    build_once(home, "the guest's programs",
               [Path(__file__), *files_under(*OUR_FOLDERS, "tools/sim/guest", "tools/include"),
                *sorted((ROOT / DRIVER).glob("epaper_[di]*.[ch]"))], build)
    return root
