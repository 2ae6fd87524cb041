# SPDX-License-Identifier: GPL-2.0-only
"""The kernels that the machine can boot: those kept in the cache, and the user's own."""
import hashlib
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from . import debian
from .common import (ARM64, ARMEL, ARMHF, CACHE, JOBS, ROOT, Architecture, SimError, build_once,
                     call)
from .ready_made import unpack

SERIES = "6.12"
FLAVOURS = {ARM64: "arm64", ARMHF: "armmp", ARMEL: "rpi"}
# What the guest and the driver cannot do without. Those in BUILT_IN are used before any module.
BUILT_IN = ("MODULES", "OF", "PM", "BLK_DEV_INITRD", "BINFMT_ELF", "BINFMT_SCRIPT", "DEVTMPFS",
            "PROC_FS", "SYSFS", "PRINTK", "SERIAL_AMBA_PL011_CONSOLE", "SPI_MASTER",
            "GPIOLIB_IRQCHIP", "PINMUX", "PINCONF", "THERMAL")
BUILT_IN_OR_MODULE = ("DRM_KMS_HELPER", "DRM_GEM_DMA_HELPER", "REGULATOR_FIXED_VOLTAGE")


@dataclass(frozen=True)
class Kernel:
    name: str
    image: Path
    source: Path
    objects: Path
    modules: Path
    architecture: Architecture = ARM64
    make_options: tuple[str, ...] = ()

    @property
    def release(self) -> str:
        return (self.objects / "include/generated/utsrelease.h").read_text().split('"')[1]

    def device_tree(self, name: str) -> Path | None:
        """One of those that Debian ships, which are beside the modules or in usr/lib."""
        return next(self.modules.parents[2].glob(f"**/{name}.dtb"), None)

    def has(self, option: str) -> bool:
        return f"\nCONFIG_{option}=" in (self.objects / ".config").read_text()

    def make(self, *arguments: str) -> str:
        return call("make", "-s", JOBS, "-C", self.source, f"O={self.objects}",
                    f"ARCH={self.architecture.kernel}",
                    f"CROSS_COMPILE={self.architecture.cross_compile}", *self.make_options,
                    *arguments)


def ready_made(name: str = "debian", series: str = SERIES, suites: tuple[str, ...] = (),
               architecture: Architecture = ARM64) -> Kernel:
    root = CACHE / name / "root"
    flavour = FLAVOURS[architecture]
    build_once(root.parent, f"the kernel '{name}'", [series],
               lambda: unpack(root, series, flavour, architecture, suites))

    image = [*root.glob("boot/vmlinuz-*"), *root.glob("usr/lib/modules/*/vmlinuz*")][0]
    objects = next(root.glob(f"usr/src/*-{flavour}"))
    # This machine has no pahole, and maybe another compiler than the kernel's.
    options = (f"CC={architecture.cross_compile}gcc", "CONFIG_DEBUG_INFO_BTF_MODULES=",
               "PAHOLE_VERSION=$(CONFIG_PAHOLE_VERSION)")
    return Kernel(name, image, next(root.glob("usr/src/*-common")), objects,
                  next(root.glob("usr/lib/modules/*/kernel")), architecture, options)


def debug() -> Kernel:
    home = CACHE / "debug"
    objects = home / "build"
    kernel = Kernel("debug", objects / "arch/arm64/boot/Image", debug_source(), objects, objects)
    wanted = [line for line in (ROOT / "tools/sim/debug.config").read_text().splitlines()
              if line.startswith("CONFIG_")]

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


def built_tree(objects: Path) -> Kernel:
    """A kernel that was built in this folder: beside its source, or with O=."""
    objects = objects.resolve()
    if not (objects / ".config").is_file():
        raise SimError(f"{objects} has no .config; name the folder in which the kernel was "
                       "built, which is that of O= if there was one")
    config = set((objects / ".config").read_text().splitlines())

    if "CONFIG_ARM64=y" in config:
        architecture, image = ARM64, objects / "arch/arm64/boot/Image"
    elif "CONFIG_ARCH_MULTI_V7=y" in config:
        architecture, image = ARMHF, objects / "arch/arm/boot/zImage"
    else:
        raise SimError(f"{objects} is configured for neither arm64 nor ARMv7")

    changes = [f"CONFIG_{option}=y" for option in BUILT_IN if f"CONFIG_{option}=y" not in config]
    changes += [f"CONFIG_{option}=y or m" for option in BUILT_IN_OR_MODULE
                if config.isdisjoint(f"CONFIG_{option}={value}" for value in "ym")]
    # The emulated Cortex-A53 has no such pages; a built-in driver would be run instead of ours.
    changes += [f"CONFIG_{option}=n" for option in ("ARM64_16K_PAGES", "DRM_EPAPER")
                if f"CONFIG_{option}=y" in config]
    if changes:
        raise SimError(f"{objects} needs {', '.join(changes)}; tools/sim/debug.config has "
                       "options that work")

    for product in (image, objects / "Module.symvers"):
        if not product.is_file():
            raise SimError(f"{product} is missing; build the tree with `make {image.name} modules`")
    source = objects / "source" if (objects / "source").is_symlink() else objects
    if not (source / "Kbuild").is_file():
        raise SimError(f"the source of {objects} is no longer in {source.resolve()}")

    name = f"tree-{hashlib.sha256(bytes(objects)).hexdigest()[:8]}"
    return Kernel(name, image, source.resolve(), objects, objects, architecture)


KERNELS: dict[str, Callable[[], Kernel]] = {
    "debian": ready_made,
    "debug": debug,
    "6.1": lambda: ready_made("6.1", "6.1", ("bookworm",)),
    SERIES: ready_made,
    "backports": lambda: ready_made("backports", r"\d+\.\d+", ("trixie", "trixie-backports")),
    "armhf": lambda: ready_made("armhf", architecture=ARMHF),
    "armv6": lambda: ready_made("armv6", suites=("trixie",), architecture=ARMEL),
}


def find(name_or_path: str) -> Kernel:
    if name_or_path in KERNELS:
        return KERNELS[name_or_path]()
    if not Path(name_or_path).is_dir():
        raise SimError(f"the kernel '{name_or_path}' is neither a folder nor one of "
                       f"{', '.join(KERNELS)}")
    return built_tree(Path(name_or_path))
