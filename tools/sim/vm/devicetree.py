# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's device tree, plus the simulated board, plus the shipped overlay once a panel."""
from pathlib import Path

from . import fdt
from .common import ROOT, call
from .overlay import apply_parameters
from .panel import Panel


def compile_source(source: str, output: Path) -> None:
    call("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", output, stdin=source)


def decompile(tree: Path) -> str:
    return call("dtc", "-q", "-I", "dtb", "-O", "dts", tree)


def load_overlay(tree: Path, overlay: bytes, parameters: list[tuple[str, str]]) -> None:
    """Does to the tree what one dtoverlay line does."""
    adjusted, file = fdt.parse(overlay), tree.with_suffix(".dtbo")
    apply_parameters(adjusted, parameters)
    compile_source(adjusted.source(), file)
    call("fdtoverlay", "-i", tree, "-o", tree, file)


def make_tree(qemu: list[str], panels: list[Panel], additions: str, scratch: Path) -> Path:
    tree, overlay = scratch / "board.dtb", scratch / "epaper.dtbo"
    call(*qemu, "-machine", f"dumpdtb={tree}")
    compile_source(decompile(tree) + (ROOT / "tools/sim/guest/board.dtsi").read_text(), tree)

    compile_source((ROOT / "dts-overlays/epaper-overlay.dts").read_text(), overlay)
    for panel in panels:
        load_overlay(tree, overlay.read_bytes(), panel.parameters)

    if additions:
        compile_source(decompile(tree) + additions, tree)
    return tree
