# SPDX-License-Identifier: GPL-2.0-only
"""The command line of tools/sim/run."""
import argparse
import signal
import sys
import tempfile
from pathlib import Path

from . import kernels
from .common import SimError
from .machine import Boot, run
from .panel import Panel, split_settings
from .pi import PIS


def positive(text: str) -> float:
    if not 0 < float(text) < float("inf"):
        raise argparse.ArgumentTypeError(f"{text} is not a positive number")
    return float(text)


def existing_file(text: str) -> Path:
    if not Path(text).is_file():
        raise argparse.ArgumentTypeError(f"{text} is not a file")
    return Path(text)


def existing_folder(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text} is not a folder")
    return Path(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tools/sim/run", description="Runs shell commands in a virtual machine that has "
        "simulated panels attached and the driver loaded. "
        "See Documentation/development/simulator.md.")
    add = parser.add_argument
    add("--panel", action="append", required=True, metavar="PANEL[,OVERLAY-PARAM...]",
        help="a panel to attach; give each further one its own cs and pins")
    add("--glass", action="append", default=[], metavar="KEY=VALUE[,...]",
        help="options of the simulated glass; the Nth goes with the Nth panel")
    add("--put", action="append", default=[], type=existing_file, metavar="FILE",
        help="a file for the directory in which the commands run")
    add("--out", type=Path, metavar="DIR", help="where glass.png, bus.trace and dmesg.txt go")
    add("--machine", choices=["virt", *PIS], default="virt",
        help="a Raspberry Pi has the kernel's own SPI and GPIO drivers; default: %(default)s")
    add("--kernel", metavar="NAME|DIR",
        help=f"{', '.join(kernels.KERNELS)}, or the folder in which a kernel was built; "
        "default: debian, or armv6 on raspi0")
    add("--busy-scale", type=positive, default=0.05, metavar="F",
        help="1 is the panel's real time; default: %(default)s")
    add("--icount", action="store_true",
        help="one CPU whose clock counts instructions and skips idle time")
    add("--dts", type=existing_file, metavar="FILE",
        help="device tree source to append after the overlays")
    add("--dtmerge", type=existing_file, metavar="PROGRAM",
        help="merge the overlay with Raspberry Pi's own loader instead of the simulator's")
    add("--no-overlay", action="store_true",
        help="wire the panels, but leave the overlay out of the device tree")
    add("--root", action="append", default=[], type=existing_folder, metavar="DIR",
        help="a folder whose contents are added to the guest's root")
    add("--libvips", action="store_true",
        help="let epaperctl scale and read every format, even if no --put file calls for that")
    add("--python", action="store_true",
        help="add python3 with Pillow, numpy, the module epaper and epaper-run")
    add("--no-autoload", action="store_true",
        help="leave loading the driver and the modules that it needs to the commands")
    add("--memory", type=positive, metavar="MIB", help=f"default: {Boot.memory}")
    add("--append", default="", metavar="TEXT", help="more for the kernel's command line")
    add("--timeout", type=positive, default=1800, metavar="SECONDS", help="default: %(default)s")
    add("commands", nargs="+", metavar="'SHELL COMMANDS'")
    arguments = parser.parse_args()
    if len(arguments.glass) > len(arguments.panel):
        parser.error("there are more --glass options than panels")
    if pi := PIS.get(arguments.machine):
        arguments.kernel = arguments.kernel or pi.kernels[0]
        if arguments.kernel not in pi.kernels:
            parser.error(f"{pi.name} boots only --kernel {', '.join(pi.kernels)}")
        if arguments.memory:
            parser.error(f"--memory cannot change the memory of {pi.name}")
    elif arguments.kernel in PIS["raspi0"].kernels:
        parser.error(f"--kernel {arguments.kernel} needs --machine raspi0")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    panels = [Panel.parse(text) for text in arguments.panel]
    for panel, options in zip(panels, arguments.glass):
        panel.glass_options = dict(split_settings(options))
    # Unwind, so that QEMU and the board end too.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        if pi := PIS.get(arguments.machine):
            pi.check(panels)
        with tempfile.TemporaryDirectory(prefix="epaper-sim-") as scratch:
            boot = Boot(kernel=kernels.find(arguments.kernel or "debian"), panels=panels, pi=pi,
                        commands=" ".join(arguments.commands), files=arguments.put,
                        out=arguments.out or Path(scratch), busy_scale=arguments.busy_scale,
                        icount=arguments.icount, timeout=arguments.timeout,
                        roots=arguments.root, memory=int(arguments.memory or Boot.memory),
                        kernel_arguments=arguments.append, autoload=not arguments.no_autoload,
                        libvips=arguments.libvips, python=arguments.python,
                        overlay=not arguments.no_overlay,
                        dtmerge=arguments.dtmerge and arguments.dtmerge.resolve(),
                        tree_additions=arguments.dts.read_text() if arguments.dts else "")
            return run(boot, Path(scratch))
    except (SimError, OSError) as error:
        print(f"sim: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
