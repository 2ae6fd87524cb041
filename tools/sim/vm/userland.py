# SPDX-License-Identifier: GPL-2.0-only
"""The guest's programs: Debian's busybox and modetest, and ours."""
import hashlib
import os
import re
import shutil
import sys
import tarfile
from itertools import chain
from pathlib import Path

from . import debian
from .common import ARM64, BUILD, CACHE, JOBS, ROOT, Architecture, build_once, call, files_under
from .modules import DRIVER

EPAPERCTL = "tools/epaperctl"
TEST_CLIENTS = "tools/testing/guest"
EPAPERCTL_PACKAGES = [name for file in ("build-depends", "depends")
                      for name in (ROOT / EPAPERCTL / file).read_text().split()
                      if name.startswith(("lib", "fonts-"))]
# With all that they depend on these are several times the rest, so only some boots get them.
IMAGING_PACKAGES = ["libheif-dev", "libjpeg-dev", "libpoppler-glib-dev", "librsvg2-dev",
                    "libvips-dev", "libxml2-dev"]
PACKAGES = ["busybox", "libdrm-tests", "python3",
            *(name for name in EPAPERCTL_PACKAGES if name not in IMAGING_PACKAGES)]
# Libraries load these by name, and have them only in some releases.
IMAGING_MODULES = ["libheif/plugins/*.so"]
PROGRAMS = ["busybox", "modetest"]
DATA = ["etc/fonts/fonts.conf",
        *(f"usr/share/fonts/truetype/dejavu/DejaVuSans{kind}.ttf" for kind in ("", "Mono"))]
PYTHON_LEFT_OUT = ["test", "config-*", "pydoc_data", "lib2to3", "distutils", "asyncio", "email",
                   "unittest", "xml", "_codecs_*", "_test*"]
PYTHON = "tools/python"
PYTHON_PACKAGES = ["python3", "python3-pil", "python3-numpy"]
FULL_PYTHON_LEFT_OUT = ["test", "tests", "_test*", "config-*", "pydoc_data", "lib2to3", "distutils",
                        "f2py", "include", "*.a", "*.pyi", "*tk*", "sitecustomize.py"]


def sysroot(architecture: Architecture = ARM64, packages: list[str] = PACKAGES) -> Path:
    # Checkouts with other lists share the cache.
    digest = hashlib.sha256(" ".join(packages).encode()).hexdigest()[:8]
    root = CACHE / f"sysroot-{architecture.debian}-{digest}/root"

    def fetch() -> None:
        # armel lacks some updates, whose shared packages the host's lists would bring in.
        with debian.archive(architecture, with_host=False) as archive:
            archive.unpack(packages, root, dependencies=True)
        for link in (root / architecture.libraries).iterdir():
            if link.is_symlink() and (target := link.readlink()).is_absolute():
                link.unlink()
                link.symlink_to(os.path.relpath(root / target.relative_to("/"), link.parent))
        # On Debian 13 libvips's package file needs this link, which an install script would make.
        for serial in (root / architecture.libraries).glob("pkgconfig/hdf5-serial.pc"):
            serial.with_name("hdf5.pc").unlink(missing_ok=True)
            serial.with_name("hdf5.pc").symlink_to(serial.name)

    build_once(root.parent, f"Debian's {architecture.debian} programs", packages, fetch)
    return root


def install_libraries(program: Path, libraries: Path, root: Path) -> None:
    """Copies the libraries that a program or library loads."""
    for name in re.findall(r"\(NEEDED\).*\[(.*)\]", call("readelf", "--dynamic", program)):
        if not (root / "usr/lib" / name).exists():
            # BLAS and LAPACK are in folders, and an install script would link to them.
            library = next(chain(libraries.glob(name), libraries.glob(f"*/{name}")),
                           libraries / name)
            shutil.copy(library, root / "usr/lib")
            install_libraries(library, libraries, root)


def cross_make(folder: str, architecture: Architecture, system: Path, *arguments: str) -> None:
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
        cross_make(EPAPERCTL, architecture, system, f"O={home}/ctl", "install", f"DESTDIR={root}",
                   "PREFIX=/usr", "PLUGIN_NAMES=text")
        cross_make(TEST_CLIENTS, architecture, system, f"O={home}/guest")
        for program in [*(system / "usr/bin" / name for name in PROGRAMS),
                        *(path for path in (home / "guest").iterdir() if not path.suffix)]:
            shutil.copy(program, root / "usr/bin")
        for program in [*root.glob("usr/bin/*"), *root.glob("usr/lib/epaperctl/*")]:
            install_libraries(program, system / architecture.libraries, root)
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
                ROOT / "tools/common.mk", *files_under("tools/lib"),
                *files_under(*(f"{DRIVER}/{folder}"
                               for folder in ("bus", "control", "controllers", "convert", "panels",
                                              "refresh")))], build)
    return root


def imaging_root(architecture: Architecture = ARM64) -> Path:
    """What to add to program_root() for epaperctl to scale pictures and read every format."""
    home = BUILD / f"imaging-{architecture.debian}"
    root = home / "root"
    system = sysroot(architecture, EPAPERCTL_PACKAGES)
    libraries = system / architecture.libraries

    def build() -> None:
        shutil.rmtree(root, ignore_errors=True)
        plugins = [home / f"ctl/{name}.so" for name in ("heif", "imaging", "vector")]
        cross_make(EPAPERCTL, architecture, system, f"O={home}/ctl", *map(str, plugins))
        copies = {plugin: root / "usr/lib/epaperctl" / plugin.name for plugin in plugins}
        for pattern in IMAGING_MODULES:
            copies |= {path: root / path.relative_to(system) for path in libraries.glob(pattern)}
        for original, copy in copies.items():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(original, copy)
            install_libraries(original, libraries, root)

    build_once(home, "libvips for the guest", [Path(__file__), *files_under(EPAPERCTL)], build)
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
            install_libraries(program, system / ARM64.libraries, root)
        with tarfile.open(home / "python.tar", "w") as archive:
            archive.add(root / "usr", "usr")

    build_once(home, "Python for the guest", [Path(__file__), interpreter], build)
    return home / "python.tar"


def compile_python(root: Path) -> None:
    """Compiling is slow in the guest. Its Python is of this machine's release."""
    call("/usr/bin/python3", "-m", "compileall", "-qq", "--invalidation-mode", "unchecked-hash",
         "-s", root, "-p", "/", root)


def python_roots(architecture: Architecture) -> list[Path]:
    """What to add to program_root() for Python with Pillow and numpy, and for ours."""
    system = sysroot(architecture, PYTHON_PACKAGES)
    interpreter = (system / "usr/bin/python3").resolve()
    debians = BUILD / f"python-{architecture.debian}/root"
    ours = BUILD / "python-module/root"

    def copy() -> None:
        shutil.rmtree(debians, ignore_errors=True)
        for folder in (f"usr/lib/{interpreter.name}", "usr/lib/python3/dist-packages"):
            shutil.copytree(system / folder, debians / folder, symlinks=True,
                            ignore=shutil.ignore_patterns(*FULL_PYTHON_LEFT_OUT))
        (debians / "usr/bin").mkdir()
        shutil.copy(interpreter, debians / "usr/bin/python3")
        for program in [interpreter, *debians.rglob("*.cpython-*.so")]:
            install_libraries(program, system / architecture.libraries, debians)
        compile_python(debians)

    def install() -> None:
        shutil.rmtree(ours, ignore_errors=True)
        call("make", "-C", ROOT / PYTHON, "install", f"DESTDIR={ours}", "PREFIX=/usr")
        compile_python(ours)

    build_once(debians.parent, "Pillow and numpy for the guest", [Path(__file__)], copy)
    build_once(ours.parent, "the Python module", files_under(PYTHON), install)
    return [debians, ours]
