# SPDX-License-Identifier: GPL-2.0-only
"""One boot: QEMU, with the simulated board as a second process."""
import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

from .common import (BUILD, COVERAGE, ENVIRONMENT, JOBS, ROOT, SimError, build_once, call,
                     files_under)
from .devicetree import make_tree
from .kernels import Kernel
from .modules import module_root
from .panel import Panel
from .userland import program_root

KERNEL_WARNING = re.compile(r"WARNING:|BUG:|Oops|Kernel panic|Call trace:|\*ERROR\*|DMA-API: \S+ "
                            r"\S+: |INFO: (task|rcu|trying)|UBSAN:|Unbalanced|unbalanced|underflow")
KERNEL_ARGUMENTS = ("console=ttyAMA0 loglevel=7 panic=-1 oops=panic cma=64M kunit.enable=1 "
                    # The rest only shortens the boot.
                    "cryptomgr.notests nowatchdog dma_debug_entries=4096 pty.legacy_count=0 "
                    "initcall_blacklist=slab_sysfs_init")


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


def board_program() -> Path:
    home = BUILD / "host"

    def build() -> None:
        sys.stderr.write(call("make", "-s", JOBS, "-C", ROOT / "tools/sim", f"O={home}"))

    build_once(home, "the simulated panels",
               [ROOT / "tools/sim/wire.h", *files_under("tools/sim/host", "tools/sim/models")],
               build)
    return home / "sim-board"


def make_initramfs(boot: Boot, scratch: Path) -> Path:
    own = scratch / "root"
    (own / "work").mkdir(parents=True)
    (own / "commands").write_text(boot.commands + "\n")
    if not boot.autoload:
        (own / "no-autoload").touch()
    for file in boot.files:
        shutil.copy(file, own / "work")
    image = scratch / "initramfs"
    for root in (program_root(boot.kernel.architecture), module_root(boot.kernel), *boot.roots,
                 own):
        call("sh", "-c", 'find . | cpio --quiet -o -H newc -R 0:0 >>"$1"', "sh", image, cwd=root)
    return image


def qemu_command(boot: Boot, scratch: Path) -> list[str]:
    command = [*boot.kernel.architecture.qemu, "-m", str(boot.memory),
               "-nodefaults", "-display", "none", "-no-reboot"]
    # One instruction is a nanosecond, and idle time is skipped.
    command += ["-icount", "shift=0,sleep=off"] if boot.icount else ["-smp", "2"]
    tree = make_tree(command, boot.panels, boot.tree_additions, scratch)
    return command + [
        "-kernel", str(boot.kernel.image), "-dtb", str(tree),
        "-initrd", str(make_initramfs(boot, scratch)),
        "-append", f"{KERNEL_ARGUMENTS} {boot.kernel_arguments}",
        "-semihosting-config", "enable=on,target=native", "-serial", "file:console"]


def supervise(boot: Boot, scratch: Path) -> list[str]:
    """Runs both processes to their end, and returns what went wrong with them."""
    command = qemu_command(boot, scratch)
    board_command: list[str | Path] = [
        board_program(), "--requests", scratch / "requests", "--replies", scratch / "replies",
        "--out", boot.out, "--busy-scale", str(boot.busy_scale)]
    for panel in boot.panels:
        board_command += ["--panel", panel.board_argument()]
    os.mkfifo(scratch / "requests")
    os.mkfifo(scratch / "replies")

    failures = []
    deadline = time.monotonic() + boot.timeout
    with (subprocess.Popen(board_command, stdin=subprocess.DEVNULL) as board,
          subprocess.Popen(command, cwd=scratch, env=ENVIRONMENT, stdin=subprocess.DEVNULL,
                           stdout=sys.stderr) as qemu):
        try:
            while qemu.poll() is None:
                if board.poll() is not None:
                    raise SimError("the simulated board stopped")
                if time.monotonic() > deadline:
                    failures.append(f"the machine was still running after {boot.timeout:g} s")
                    break
                time.sleep(0.02)
        finally:
            qemu.kill()
            board.terminate()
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

    if warning := KERNEL_WARNING.search(log):
        report = log[log.rfind("\n", 0, warning.start()) + 1:].splitlines()[:60]
        failures.append("the kernel warned:\n" + "\n".join(report))
    elif not re.search(r"reboot: (Power down|Restarting)", log):
        failures.append("the machine did not shut down:\n" + "\n".join(log.splitlines()[-20:]))
    ended = re.search(r"sim: the commands ended with status (\d+)", log)
    status = int(ended[1]) if ended else 0
    if status:
        failures.append(f"the commands ended with status {status}")
    for failure in failures:
        print(f"sim: {failure}", file=sys.stderr)
    return status or int(bool(failures))
