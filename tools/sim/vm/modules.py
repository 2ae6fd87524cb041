# SPDX-License-Identifier: GPL-2.0-only
"""Builds our kernel modules, and gathers them with the kernel's own that they need."""
import lzma
import shutil
import sys
from pathlib import Path

from .common import BUILD, COVERAGE, ROOT, SimError, build_once, call, files_under
from .kernels import Kernel

DRIVER = "drivers/gpu/drm/epaper"
OPTIONAL_KERNEL_MODULES = ("spidev", "fixed")


def folders(kernel: Kernel) -> list[str]:
    return [DRIVER, "tools/sim/guest"] + (["kunit"] if kernel.has("KUNIT") else [])


def sources(*more_folders: str) -> list[Path]:
    return [ROOT / "tools/sim/wire.h"] + [
        path for path in files_under(*{DRIVER, *more_folders})
        if path.name in ("Makefile", "Kbuild") or path.suffixes in ([".c"], [".h"])]


def compile_modules(kernel: Kernel, wanted: list[str], tree: Path, *arguments: str) -> str:
    """Returns the compiler's warnings. Kbuild writes beside its sources, so it gets links."""
    for link in tree.rglob("*"):
        if link.is_symlink():
            link.unlink()
    for source in sources(*wanted):
        link = tree / source.relative_to(ROOT)
        link.parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to(source)
    (tree / "Kbuild").write_text("".join(f"obj-m += {folder}/\n" for folder in wanted))
    return kernel.make(f"M={tree}", "CONFIG_DRM_EPAPER=m", "W=1", *arguments, "modules")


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
    call("depmod", "-b", root, kernel.release)
    (root / "lib").unlink()


def module_root(kernel: Kernel) -> Path:
    """A folder that holds usr/lib/modules for this kernel."""
    counting = ["GCOV_PROFILE=y"] if COVERAGE and kernel.has("GCOV_KERNEL") else []
    home = BUILD / ("coverage" if counting else kernel.name)
    root = home / "root"

    def build() -> None:
        if warnings := compile_modules(kernel, folders(kernel), home / "tree", *counting):
            print(f"sim: the compiler warned:\n{warnings}", file=sys.stderr)
        (home / "warnings").write_text(warnings)
        shutil.rmtree(root, ignore_errors=True)
        gather(kernel, sorted((home / "tree").rglob("*.ko")), root)

    build_once(home, f"the modules for {kernel.release}",
               [str(kernel.image.stat().st_mtime_ns), Path(__file__), *sources(*folders(kernel))],
               build)
    return root
