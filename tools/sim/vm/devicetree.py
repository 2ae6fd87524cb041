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


def make_tree(qemu: list[str], panels: list[Panel], additions: str, scratch: Path) -> Path:
    tree, overlay = scratch / "board.dtb", scratch / "epaper.dtbo"
    call(*qemu, "-machine", f"dumpdtb={tree}")
    compile_source(decompile(tree) + (ROOT / "tools/sim/guest/board.dtsi").read_text(), tree)

    compile_source((ROOT / "dts-overlays/epaper-overlay.dts").read_text(), overlay)
    shipped = overlay.read_bytes()
    for panel in panels:
        adjusted = fdt.parse(shipped)
        apply_parameters(adjusted, panel.parameters)
        compile_source(adjusted.source(), overlay)
        call("fdtoverlay", "-i", tree, "-o", tree, overlay)

    if additions:
        compile_source(decompile(tree) + additions, tree)
    return tree
