# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's Raspberry Pis: what they can do, their device trees and their command lines."""
from dataclasses import dataclass
from pathlib import Path

from . import qemu
from .bcm2835 import CHIP_SELECT_PINS, HEADER_PINS
from .common import ROOT, SimError
from .devicetree import compile_source, decompile
from .kernels import Kernel
from .panel import Panel

# QEMU has no power domains, and this driver takes an external abort.
KERNEL_ARGUMENTS = "maxcpus=1 initcall_blacklist=bcm2835_power_driver_init"


@dataclass(frozen=True)
class Pi:
    name: str
    tree: str
    # As the overlay's parameter "mainline" names it.
    model: str
    gpio_address: int
    # The first is the default. The trees of 6.1 lack the labels that overlays need.
    kernels: tuple[str, ...]
    options: tuple[str, ...] = ()

    def check(self, panels: list[Panel]) -> None:
        for panel in panels:
            wiring = panel.wiring()
            if int(wiring["cs"]) >= len(CHIP_SELECT_PINS):
                raise SimError(f"{self.name} has only bus=0, with cs=0 and cs=1")
            if wiring.get("reads") == "1":
                raise SimError(f"{self.name} cannot read from a panel")
            for line in ("reset", "dc", "busy", "power"):
                if wiring.get(line, "").isdigit() and int(wiring[line]) not in HEADER_PINS:
                    raise SimError(f"{self.name} has no pin {wiring[line]} on its header")

    def board_tree(self, kernel: Kernel, scratch: Path) -> Path:
        tree = scratch / "board.dtb"
        debians = kernel.device_tree(self.tree)
        if not debians:
            raise SimError(f"{kernel.release} comes without {self.tree}.dtb")
        compile_source(decompile(debians) + (ROOT / "tools/sim/guest/pi.dtsi").read_text(), tree)
        return tree

    def qemu(self, kernel: Kernel) -> list[str]:
        return [*qemu.with_pi_spi(kernel.architecture.qemu[0]), "-M", self.name, "-accel", "tcg",
                "-nic", "none", *self.options]


PIS = {pi.name: pi for pi in (
    Pi("raspi3b", "bcm2837-rpi-3-b", "pi3", 0x3f200000, ("debian", "6.12", "backports"),
       # The other cores would spin, and the clock could never skip.
       ("-global", "bcm283x.enabled-cpus=1")),
    Pi("raspi0", "bcm2835-rpi-zero", "zero", 0x20200000, ("armv6",)),
)}
