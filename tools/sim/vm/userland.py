# SPDX-License-Identifier: GPL-2.0-only
"""The guest's programs: Debian's busybox and modetest, and ours."""
import os
import re
import shutil
import sys
import tarfile
from pathlib import Path

from . import debian
from .common import ARM64, BUILD, CACHE, JOBS, ROOT, Architecture, build_once, call, files_under
from .modules import DRIVER

EPAPERCTL = "tools/epaperctl"
TEST_CLIENTS = "tools/testing/guest"
EPAPERCTL_PACKAGES = [name for file in ("build-depends", "depends")
                      for name in (ROOT / EPAPERCTL / file).read_text().split()
                      if name.startswith(("lib", "fonts-"))]
PACKAGES = ["busybox", "libdrm-tests", "python3", *EPAPERCTL_PACKAGES]
PROGRAMS = ["busybox", "modetest"]
DATA = ["etc/fonts/fonts.conf", "usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"]
PYTHON_LEFT_OUT = ["test", "config-*", "pydoc_data", "lib2to3", "distutils", "asyncio", "email",
                   "unittest", "xml", "_codecs_*", "_test*"]


def sysroot(architecture: Architecture = ARM64) -> Path:
    root = CACHE / f"sysroot-{architecture.debian}/root"

    def fetch() -> None:
        with debian.archive(architecture) as archive:
            archive.unpack(PACKAGES, root, dependencies=True)
        for link in (root / architecture.libraries).iterdir():
            if link.is_symlink() and (target := link.readlink()).is_absolute():
                link.unlink()
                link.symlink_to(os.path.relpath(root / target.relative_to("/"), link.parent))

    build_once(root.parent, f"Debian's {architecture.debian} programs", PACKAGES, fetch)
    return root


def install_libraries(program: Path, architecture: Architecture, root: Path) -> None:
    """Copies the libraries that a program or library loads."""
    libraries = sysroot(architecture) / architecture.libraries
    for name in re.findall(r"\(NEEDED\).*\[(.*)\]", call("readelf", "--dynamic", program)):
        if not (root / "usr/lib" / name).exists():
            shutil.copy(libraries / name, root / "usr/lib")
            install_libraries(libraries / name, architecture, root)


def cross_make(folder: str, architecture: Architecture, *arguments: str) -> None:
    system = sysroot(architecture)
    sys.stderr.write(call(
        "env", f"PKG_CONFIG_SYSROOT_DIR={system}",
        f"PKG_CONFIG_LIBDIR={system}/{architecture.libraries}/pkgconfig:"
        f"{system}/usr/share/pkgconfig", "make", "-s", JOBS, "-C", ROOT / folder,
        f"CC={architecture.cross_compile}gcc --sysroot={system}", *arguments))


def program_root(architecture: Architecture = ARM64) -> Path:
    home = BUILD / f"userland-{architecture.debian}"
    root = home / "root"
    system = sysroot(architecture)

    def build() -> None:
        shutil.rmtree(root, ignore_errors=True)
        cross_make(EPAPERCTL, architecture, f"O={home}/ctl", "install", f"DESTDIR={root}",
                   "PREFIX=/usr")
        cross_make(TEST_CLIENTS, architecture, f"O={home}/guest")
        for program in [*(system / "usr/bin" / name for name in PROGRAMS),
                        *(path for path in (home / "guest").iterdir() if not path.suffix)]:
            shutil.copy(program, root / "usr/bin")
        for program in [*root.glob("usr/bin/*"), *root.glob("usr/lib/epaperctl/*")]:
            install_libraries(program, architecture, root)
        for name in DATA:
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(system / name, root / name)
        for folder in ("bin", "lib"):
            (root / folder).symlink_to(f"usr/{folder}")
        shutil.copy(ROOT / "tools/sim/guest/init", root)
        shutil.copy(ROOT / "tools/sim/guest/sim", root / "usr/bin")

    build_once(home, "the guest's programs",
               [Path(__file__),
                *files_under(EPAPERCTL, TEST_CLIENTS, "tools/sim/guest", "tools/include"),
                *sorted((ROOT / DRIVER).glob("convert/*.[ch]"))], build)
    return root


def python_archive() -> Path:
    """Python is too large for every boot. Put this in the guest, and `tar -xf` it in /."""
    home = BUILD / "python"
    root = home / "root"
    system = sysroot()
    interpreter = (system / "usr/bin/python3").resolve()

    def build() -> None:
        shutil.rmtree(root, ignore_errors=True)
        library = root / "usr/lib" / interpreter.name
        shutil.copytree(system / library.relative_to(root), library, symlinks=True,
                        ignore=shutil.ignore_patterns(*PYTHON_LEFT_OUT))
        (root / "usr/bin").mkdir()
        shutil.copy(interpreter, root / "usr/bin/python3")
        for program in [interpreter, *library.glob("lib-dynload/_ctypes.*")]:
            install_libraries(program, ARM64, root)
        with tarfile.open(home / "python.tar", "w") as archive:
            archive.add(root / "usr", "usr")

    build_once(home, "Python for the guest", [Path(__file__), interpreter], build)
    return home / "python.tar"
