# SPDX-License-Identifier: GPL-2.0-only
"""Builds our kernel modules, and gathers them with the kernel's own that they need."""
import lzma
import shutil
import sys
from pathlib import Path

from .common import BUILD, CACHE, COVERAGE, ROOT, SimError, build_once, call, files_under, locked
from .kernels import Kernel

DRIVER = "drivers/gpu/drm/epaper"
OPTIONAL_KERNEL_MODULES = ("spidev", "fixed", "spi_bcm2835", "vgem", "gpio_shared_proxy",
                           "i2c_dev")


def folders(kernel: Kernel) -> list[str]:
    return [DRIVER, "tools/sim/guest"] + (["kunit"] if kernel.has("KUNIT") else [])


def sources(*more_folders: str) -> list[Path]:
    return [ROOT / "tools/sim/wire.h"] + [
        path for path in files_under(*{DRIVER, *more_folders})
        if path.name in ("Makefile", "Kbuild") or path.suffixes in ([".c"], [".h"])]


def compile_modules(kernel: Kernel, wanted: list[str], tree: Path, *arguments: str) -> str:
    """Returns the compiler's warnings. Kbuild writes beside its sources, so it gets copies."""
    copies = {tree / source.relative_to(ROOT): source.read_bytes() for source in sources(*wanted)}
    for old in tree.rglob("*.[ch]"):
        if old not in copies and len(old.suffixes) == 1:
            old.unlink()
    for copy, content in copies.items():
        if not copy.exists() or copy.read_bytes() != content:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)
    (tree / "Kbuild").write_text("".join(f"obj-m += {folder}/\n" for folder in wanted))
    return kernel.make(f"M={tree}", "CONFIG_DRM_EPAPER=m", "CONFIG_DRM_EPAPER_KUNIT_TEST=m",
                       "W=1", *arguments, "modules")


def shared_tree(kernel: Kernel) -> Path:
    """Objects are kept beside their kernel, so a new checkout compiles only what differs."""
    return CACHE / kernel.name / "modules"


def gather(kernel: Kernel, ours: list[Path], root: Path) -> None:
    available = {path.name.split(".")[0].replace("-", "_"): path
                 for pattern in ("*.ko", "*.ko.xz") for path in kernel.modules.rglob(pattern)}
    target = root / "usr/lib/modules" / kernel.release
    target.mkdir(parents=True)
    (root / "lib").symlink_to("usr/lib")
    wanted = ours + [available[name] for name in OPTIONAL_KERNEL_MODULES if name in available]
    while wanted:
        module = wanted.pop()
        copy = target / module.name.removesuffix(".xz")
        if copy.exists():
            continue
        data = module.read_bytes()
        copy.write_bytes(lzma.decompress(data) if module.suffix == ".xz" else data)
        for name in call("modinfo", "-F", "depends", copy).replace(",", " ").split():
            if name.replace("-", "_") not in available:
                raise SimError(f"{module.name} needs {name}, which {kernel.release} lacks")
            wanted.append(available[name.replace("-", "_")])
    # So that modprobe succeeds for a module that this kernel has built in.
    for place in kernel.modules, kernel.modules.parent:
        if (place / "modules.builtin").exists():
            shutil.copy(place / "modules.builtin", target)
            break
    call("depmod", "-b", root, kernel.release)
    (root / "lib").unlink()


def module_root(kernel: Kernel) -> Path:
    """A folder that holds usr/lib/modules for this kernel."""
    counting = ["GCOV_PROFILE=y"] if COVERAGE and kernel.has("GCOV_KERNEL") else []
    home = BUILD / ("coverage" if counting else kernel.name)
    root = home / "root"
    tree = home / "tree" if counting else shared_tree(kernel)

    def build() -> None:
        shutil.rmtree(root, ignore_errors=True)
        with locked(tree):
            # An object that outlived a warning or a failure would hide the warning next time.
            if not (tree / "clean").exists():
                for stale in tree.rglob("*.o"):
                    stale.unlink()
            (tree / "clean").unlink(missing_ok=True)
            if warnings := compile_modules(kernel, folders(kernel), tree, *counting):
                print(f"sim: the compiler warned:\n{warnings}", file=sys.stderr)
            else:
                (tree / "clean").touch()
            (home / "warnings").write_text(warnings)
            gather(kernel, sorted(tree.rglob("*.ko")), root)

    build_once(home, f"the modules for {kernel.release}",
               [str(kernel.image.stat().st_mtime_ns), Path(__file__), *sources(*folders(kernel))],
               build)
    return root
