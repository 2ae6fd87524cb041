# SPDX-License-Identifier: GPL-2.0-only
"""The kernels that the machine can boot, kept in the cache."""
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from . import debian
from .common import CACHE, CROSS_COMPILE, JOBS, ROOT, SimError, build_once, call

SERIES = "6.12"


@dataclass(frozen=True)
class Kernel:
    name: str
    image: Path
    source: Path
    objects: Path
    modules: Path

    @property
    def release(self) -> str:
        return (self.objects / "include/generated/utsrelease.h").read_text().split('"')[1]

    def has(self, option: str) -> bool:
        return f"\nCONFIG_{option}=" in (self.objects / ".config").read_text()

    def make(self, *arguments: str) -> str:
        return call("make", "-s", JOBS, "-C", self.source, f"O={self.objects}", "ARCH=arm64",
                    f"CROSS_COMPILE={CROSS_COMPILE}", *arguments)


def ready_made() -> Kernel:
    root = CACHE / "debian/root"

    def fetch() -> None:
        with debian.archive() as archive:
            version = archive.newest(rf"linux-headers-({SERIES}\.\d+\+deb\d+)-arm64")[1]
            archive.unpack([f"linux-image-{version}-arm64-unsigned",
                            f"linux-headers-{version}-arm64", f"linux-headers-{version}-common",
                            f"linux-kbuild-{version}:{archive.host_architecture}"], root)

    build_once(root.parent, "Debian's kernel", [SERIES], fetch)
    return Kernel("debian", next(root.glob("boot/vmlinuz-*")),
                  next(root.glob("usr/src/*-common")), next(root.glob("usr/src/*-arm64")),
                  next(root.glob("usr/lib/modules/*/kernel")))


def debug() -> Kernel:
    home = CACHE / "debug"
    objects = home / "build"
    kernel = Kernel("debug", objects / "arch/arm64/boot/Image", debug_source(), objects, objects)
    wanted = [line for path in ("kunit/.kunitconfig", "tools/sim/debug.config")
              for line in (ROOT / path).read_text().splitlines() if line.startswith("CONFIG_")]

    def compile_kernel() -> None:
        (home / "wanted.config").write_text("\n".join(wanted) + "\n")
        kernel.make(f"KCONFIG_ALLCONFIG={home}/wanted.config", "allnoconfig")
        missing = set(wanted) - set((objects / ".config").read_text().splitlines())
        if missing:
            raise SimError(f"the debug kernel did not take {' '.join(sorted(missing))}")
        kernel.make("Image", "modules")

    build_once(objects, "the debug kernel (15 to 25 minutes of CPU time)", wanted, compile_kernel)
    return kernel


def debug_source() -> Path:
    home = CACHE / "debug"
    source = home / "source"

    def fetch() -> None:
        with debian.archive() as archive:
            archive.unpack([f"linux-source-{SERIES}"], home / "package")
        shutil.rmtree(source, ignore_errors=True)
        shutil.rmtree(home / "build", ignore_errors=True)
        source.mkdir()
        call("tar", "-xf", home / f"package/usr/src/linux-source-{SERIES}.tar.xz",
             "--strip-components=1", cwd=source)
        shutil.rmtree(home / "package")

    build_once(home, "the kernel source", [SERIES], fetch)
    return source


KERNELS: dict[str, Callable[[], Kernel]] = {"debian": ready_made, "debug": debug}
