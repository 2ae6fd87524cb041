# SPDX-License-Identifier: GPL-2.0-only
"""A machine's device tree, plus the simulated board, plus the shipped overlay once a panel."""
from pathlib import Path

from . import fdt
from .common import ROOT, SimError, call
from .overlay import apply_parameters
from .panel import Panel

Parameters = list[tuple[str, str]]
# Before April 2024, dtmerge had this much room for a tree.
LARGEST_TREE = 100_000


def compile_source(source: str, output: Path) -> None:
    call("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", output, stdin=source)


def decompile(tree: Path) -> str:
    return call("dtc", "-q", "-I", "dtb", "-O", "dts", tree)


def extend(tree: Path, source: str) -> None:
    if source:
        compile_source(decompile(tree) + source, tree)


def shipped_overlay(folder: Path) -> Path:
    compile_source((ROOT / "dts-overlays/epaper-overlay.dts").read_text(), folder / "epaper.dtbo")
    return folder / "epaper.dtbo"


def prepare_overlay(overlay: bytes, parameters: Parameters, output: Path) -> None:
    """Writes what the dtoverlay command would hand to the kernel."""
    adjusted = fdt.parse(overlay)
    apply_parameters(adjusted, parameters)
    compile_source(adjusted.source(), output)


def load_overlay(tree: Path, overlay: bytes, parameters: Parameters,
                 dtmerge: Path | None = None) -> None:
    """Does to the tree what one line of config.txt does."""
    file = tree.with_suffix(".dtbo")
    if dtmerge:
        file.write_bytes(overlay)
        call(dtmerge, tree, tree, file, *(f"{key}={value}" if value else key
                                          for key, value in parameters))
        return
    prepare_overlay(overlay, parameters, file)
    call("fdtoverlay", "-i", tree, "-o", tree, file)
    if tree.stat().st_size > LARGEST_TREE:
        raise SimError(f"the merged device tree has over {LARGEST_TREE} bytes")


def board_source(panels: list[Panel]) -> str:
    # Only a panel that is wired for reads gets a host that a Pi 5 could not be.
    reads = any(panel.wiring().get("reads") == "1" for panel in panels)
    return ((ROOT / "tools/sim/guest/board.dtsi").read_text()
            + "&spi0 { bidirectional; }; &spi1 { bidirectional; };" * reads)


def board_tree(qemu: list[str], panels: list[Panel], scratch: Path) -> Path:
    """Without any overlay."""
    tree = scratch / "board.dtb"
    call(*qemu, "-machine", f"dumpdtb={tree}")
    extend(tree, board_source(panels))
    return tree
