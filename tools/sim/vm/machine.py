# SPDX-License-Identifier: GPL-2.0-only
"""One boot: QEMU, with the simulated board as a second process."""
import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from . import bridge, pi
from .common import (BUILD, COVERAGE, ENVIRONMENT, JOBS, ROOT, SimError, build_once, call,
                     files_under)
from .devicetree import board_tree, extend, load_overlay, shipped_overlay
from .kernels import Kernel
from .modules import module_root
from .panel import Panel
from .pi import Pi
from .pictures import Size, import_our_module, need_libvips
from .userland import imaging_root, program_root, python_roots

USUAL_INITRAMFS_MIB = 64
# The warning of a leak is left out: the kernel prints it whenever an overlay changes a base node.
KERNEL_WARNING = re.compile(r"WARNING:(?! memory leak will occur if overlay removed)|OF: .*ERROR:"
                            r"|BUG:|Oops|Kernel panic|Call trace:|\*ERROR\*|DMA-API: \S+ "
                            r"\S+: |INFO: (task|rcu|trying)|UBSAN:|Unbalanced|unbalanced|underflow"
                            r"|Initramfs unpacking failed|can't cd to /work")
# A Raspberry Pi's last words, after which QEMU runs on.
HALTED = re.compile(rb"System halted.*\n")
KERNEL_ARGUMENTS = ("console=ttyAMA0 loglevel=7 panic=-1 oops=panic kunit.enable=1 "
                    # The rest only shortens the boot.
                    "cryptomgr.notests nowatchdog dma_debug_entries=4096 pty.legacy_count=0 "
                    "initcall_blacklist=slab_sysfs_init,slab_late_init")

Process = subprocess.Popen[bytes]


@dataclass
class Boot:
    kernel: Kernel
    panels: list[Panel]
    commands: str
    files: list[Path]
    out: Path
    busy_scale: float
    icount: bool
    tree_additions: str
    timeout: float
    roots: list[Path] = field(default_factory=list)
    memory: int = 512
    kernel_arguments: str = ""
    autoload: bool = True
    pi: Pi | None = None
    libvips: bool = False
    python: bool = False
    overlay: bool = True
    dtmerge: Path | None = None


def board_program() -> Path:
    home = BUILD / "host"

    def build() -> None:
        sys.stderr.write(call("make", "-s", JOBS, "-C", ROOT / "tools/sim", f"O={home}"))

    build_once(home, "the simulated panels",
               [ROOT / "tools/sim/wire.h", *files_under("tools/sim/host", "tools/sim/models")],
               build)
    return home / "sim-board"


def glass_sizes(panels: list[Panel]) -> set[Size]:
    names = {panel.wiring()["name"] for panel in panels}
    known = map(str.split, call(board_program(), "--list").splitlines())
    return {(int(width), int(height)) for name, _, width, height, _ in known if name in names}


def make_initramfs(boot: Boot, scratch: Path) -> Path:
    own = scratch / "root"
    (own / "work").mkdir(parents=True)
    (own / "commands").write_text(boot.commands + "\n")
    if not boot.autoload:
        (own / "no-autoload").touch()
    for file in boot.files:
        shutil.copy(file, own / "work")
    image = scratch / "initramfs"
    programs = [program_root(boot.kernel.architecture)]
    if (boot.libvips or boot.python and import_our_module([own / "commands", *boot.files])
            or need_libvips(boot.commands, boot.files, glass_sizes(boot.panels))):
        programs.append(imaging_root(boot.kernel.architecture))
    if boot.python:
        programs += python_roots(boot.kernel.architecture)
    for root in (*programs, module_root(boot.kernel), *boot.roots, own):
        # As folders, these would replace the guest's links into /usr. Their files follow the links.
        call("sh", "-c", r"find . ! \( -type d -regex './\(bin\|lib\)' \) | "
             'cpio --quiet -o -H newc -R 0:0 >>"$1"', "sh", image, cwd=root)
    return image


def add_panels(boot: Boot, tree: Path) -> None:
    if boot.overlay:
        overlay = shipped_overlay(tree.parent).read_bytes()
        model = [("mainline", boot.pi.model)] if boot.pi else []
        for panel in boot.panels:
            load_overlay(tree, overlay, model + panel.parameters, boot.dtmerge)
    extend(tree, boot.tree_additions)


def qemu_command(boot: Boot, scratch: Path) -> list[str]:
    options = ["-nodefaults", "-display", "none", "-no-reboot"]
    # One instruction is a nanosecond, and idle time is skipped.
    options += ["-icount", "shift=0,sleep=off"] if boot.icount or boot.pi else ["-smp", "2"]
    initramfs = make_initramfs(boot, scratch)
    if boot.pi:
        command = [*boot.pi.qemu(boot.kernel), *options, *bridge.QEMU_OPTIONS]
        tree = boot.pi.board_tree(boot.kernel, scratch)
        arguments = f"{KERNEL_ARGUMENTS} {pi.KERNEL_ARGUMENTS}"
    else:
        # The archive is unpacked while it is in memory, and into half of what is free.
        memory = boot.memory + 3 * max((initramfs.stat().st_size >> 20) - USUAL_INITRAMFS_MIB, 0)
        command = [*boot.kernel.architecture.qemu, "-m", str(memory), *options]
        tree = board_tree(command, boot.panels, scratch)
        # A Pi's tree reserves as much, and Linux on ARMv6 does not survive both.
        arguments = f"{KERNEL_ARGUMENTS} cma=64M"
    add_panels(boot, tree)
    return command + [
        "-kernel", str(boot.kernel.image), "-dtb", str(tree),
        "-initrd", str(initramfs),
        "-append", f"{arguments} {boot.kernel_arguments}",
        "-semihosting-config", "enable=on,target=native", "-serial", "file:console"]


@contextmanager
def attached_board(boot: Boot, scratch: Path) -> Iterator[tuple[Process, Callable[[], None]]]:
    """Yields the board, and what to call over and over while the machine runs."""
    command: list[str | Path] = [board_program(), "--out", boot.out,
                                 "--busy-scale", str(boot.busy_scale)]
    for panel in boot.panels:
        command += ["--panel", panel.board_argument()]
    requests, replies = scratch / "requests", scratch / "replies"
    os.mkfifo(requests)
    os.mkfifo(replies)

    with ExitStack() as stack:
        if boot.pi:
            between = bridge.Bridge(scratch, boot.out, boot.pi.gpio_address)
            stack.callback(between.close)
            board = between.start_board(command)
        else:
            board = subprocess.Popen([*command, "--requests", requests, "--replies", replies],
                                     stdin=subprocess.DEVNULL)
        stack.enter_context(board)
        stack.callback(board.terminate)
        yield board, between.serve if boot.pi else lambda: time.sleep(0.02)


def supervise(boot: Boot, scratch: Path) -> list[str]:
    """Runs both processes to their end, and returns what went wrong with them."""
    command = qemu_command(boot, scratch)
    failures = []
    with (attached_board(boot, scratch) as (board, attend),
          open(scratch / "console", "rb") as console,
          subprocess.Popen(command, cwd=scratch, env=ENVIRONMENT, stdin=subprocess.DEVNULL,
                           stdout=sys.stderr) as qemu):
        deadline = time.monotonic() + boot.timeout
        log = b""
        try:
            while qemu.poll() is None:
                if board.poll() is not None:
                    raise SimError("the simulated board stopped")
                if time.monotonic() > deadline:
                    failures.append(f"the machine was still running after {boot.timeout:g} s")
                    break
                log = log[log.rfind(b"\n") + 1:] + console.read()
                if HALTED.search(log):
                    break
                attend()
        finally:
            qemu.kill()
    if board.returncode:
        failures.append("the panel's rules were broken")
    return failures


def run(boot: Boot, scratch: Path) -> int:
    """Returns the commands' exit status, or 1 if only the kernel or the panel complained."""
    boot.out.mkdir(parents=True, exist_ok=True)
    (scratch / "console").touch()
    failures = supervise(boot, scratch)
    log = (scratch / "console").read_text(errors="replace")
    (boot.out / "dmesg.txt").write_text(log)
    if COVERAGE and (boot.out / "exported").exists():
        shutil.move(boot.out / "exported", Path(COVERAGE) / f"{scratch.name}.tar")

    # QEMU takes a Pi's power away late on a busy host, and the kernel warns that it still runs.
    if warning := KERNEL_WARNING.search(log.partition("reboot: Power down")[0]):
        report = log[log.rfind("\n", 0, warning.start()) + 1:].splitlines()[:60]
        failures.append("the kernel warned:\n" + "\n".join(report))
    elif not re.search(r"reboot: (Power down|Restarting|.*System halted)", log):
        failures.append("the machine did not shut down:\n" + "\n".join(log.splitlines()[-20:]))
    ended = re.search(r"sim: the commands ended with status (\d+)", log)
    status = int(ended[1]) if ended else 0
    if status:
        failures.append(f"the commands ended with status {status}")
    for failure in failures:
        print(f"sim: {failure}", file=sys.stderr)
    return status or int(bool(failures))
