# SPDX-License-Identifier: GPL-2.0-only
"""Boots an installed root with a simulated panel, playing the part of the Pi's firmware."""
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

from debian_root import HERE, Root
from vm.common import ROOT, call
from vm.devicetree import board_tree, load_overlay
from vm.machine import KERNEL_WARNING, board_program
from vm.modules import DRIVER
from vm.panel import Panel

QEMU = ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-m", "768",
        "-nodefaults", "-display", "none", "-no-reboot"]
BOARD = "/tmp/sim/tools/sim/guest"
# The first two masks keep systemd from emptying or hiding /tmp, where the test has its files.
COMMAND_LINE = ("console=ttyAMA0 panic=-1 cma=64M cryptomgr.notests rdinit=/sim-init fastboot rw "
                "root=root rootfstype=9p rootflags=trans=virtio,cache=loose,msize=512000 "
                "init=/usr/lib/systemd/systemd systemd.unit=commands.service "
                "systemd.mask=systemd-tmpfiles-setup.service systemd.mask=tmp.mount "
                "systemd.mask=systemd-udev-trigger.service systemd.show_status=error "
                "systemd.default_timeout_start_sec=900")


def configured_panel(root: Root) -> Panel:
    section = root.config.read_text().rpartition("[all]")[2]
    [panel] = re.findall(r"^dtoverlay=epaper,panel=(\S+)$", section, re.MULTILINE)
    return Panel.parse(panel)


def make_tree(root: Root, panel: Panel, folder: Path) -> Path:
    tree = board_tree(QEMU, [panel], folder)
    load_overlay(tree, (root.config.parent / "overlays/epaper.dtbo").read_bytes(), panel.parameters)
    return tree


def build_board(root: Root) -> Path:
    """Returns the folder with the simulated board's modules."""
    shutil.rmtree(root.path / "tmp/sim", ignore_errors=True)
    for folder in ("tools/sim", DRIVER):
        shutil.copytree(ROOT / folder, root.path / "tmp/sim" / folder)
    root.run(f"make -C /lib/modules/{root.release}/build M={BOARD} "
             "CONFIG_DEBUG_INFO_BTF_MODULES= modules")
    return root.path / BOARD.lstrip("/")


def make_initramfs(root: Root, folder: Path) -> Path:
    """The one on the boot partition, after an archive with the simulated board."""
    assert "auto_initramfs=1" in root.config.read_text()
    tree, image = folder / "initramfs", folder / "initramfs.cpio"
    tree.mkdir()
    shutil.copy(HERE / "sim-init", tree)
    shutil.copy(build_board(root) / "epaper-sim.ko", tree / "sim.ko")
    call("sh", "-c", 'ls | cpio --quiet -o -H newc | cat - "$0" >"$1"',
         root.config.with_name("initramfs8"), image, cwd=tree)
    return image


def boot(root: Root, commands: str, folder: Path, kernel_arguments: str = "",
         monitor: bool = False, glass: Path | None = None) -> str:
    """Returns what the commands print, and leaves glass.png in the folder."""
    folder.mkdir()
    panel = configured_panel(root)
    if glass:
        panel.glass_options["glass"] = str(glass)
    (root.path / "tmp/commands").write_text(commands)
    shutil.copy(HERE / "commands.service", root.path / "etc/systemd/system")
    qemu: list[str | Path] = [
        *QEMU, "-kernel", root.path / f"boot/vmlinuz-{root.release}",
        "-dtb", make_tree(root, panel, folder), "-initrd", make_initramfs(root, folder),
        "-append", f"{COMMAND_LINE} {kernel_arguments}",
        *(["-device", "virtio-gpu-pci,xres=640,yres=480"] if monitor else []),
        "-virtfs", f"local,path={root.path},mount_tag=root,security_model=passthrough",
        "-semihosting-config", "enable=on,target=native", "-serial", "file:console"]
    start = time.monotonic()
    os.mkfifo(folder / "requests")
    os.mkfifo(folder / "replies")
    with subprocess.Popen([board_program(), "--requests", "requests", "--replies", "replies",
                           "--out", ".", "--busy-scale", "0.05",
                           "--panel", panel.board_argument()],
                          cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True) as board:
        try:
            subprocess.run(qemu, cwd=folder, stdin=subprocess.DEVNULL, timeout=1200, check=True)
        finally:
            board.terminate()
        output = board.communicate()[0]
    print(f"[{time.monotonic() - start:4.0f} s] boot {root.release}", flush=True)
    console = (folder / "console").read_text(errors="replace")
    report = f"{output}\n{console[-3000:]}"
    assert "commands succeeded" in console, report
    assert not KERNEL_WARNING.search(console) and not board.returncode, report
    return output
