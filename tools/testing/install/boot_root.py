# SPDX-License-Identifier: GPL-2.0-only
"""Boots an installed root with a simulated panel, playing the part of the Pi's firmware."""
import lzma
import os
import re
import shutil
import subprocess
from pathlib import Path

from debian_root import HERE, Root
from vm import fdt
from vm.common import ROOT, call
from vm.devicetree import compile_source, decompile
from vm.machine import KERNEL_WARNING, board_program
from vm.modules import DRIVER
from vm.overlay import apply_parameters
from vm.panel import Panel

QEMU = ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-m", "768",
        "-nodefaults", "-display", "none", "-no-reboot"]


def configured_panel(root: Root) -> Panel:
    section = root.config.read_text().rpartition("[all]")[2]
    [panel] = re.findall(r"^dtoverlay=epaper,panel=(\S+)$", section, re.MULTILINE)
    return Panel.parse(panel)


def make_tree(root: Root, panel: Panel, folder: Path) -> Path:
    tree, overlay = folder / "board.dtb", folder / "epaper.dtbo"
    call(*QEMU, "-machine", f"dumpdtb={tree}")
    compile_source(decompile(tree) + (ROOT / "tools/sim/guest/board.dtsi").read_text(), tree)
    installed = fdt.parse((root.config.parent / "overlays/epaper.dtbo").read_bytes())
    apply_parameters(installed, panel.parameters)
    compile_source(installed.source(), overlay)
    call("fdtoverlay", "-i", tree, "-o", tree, overlay)
    return tree


def boot_modules(root: Root) -> list[Path]:
    """What mounts the root, and the simulated board's module, in the order of loading."""
    shutil.rmtree(root.path / "tmp/sim", ignore_errors=True)
    for folder in ("tools/sim", DRIVER):
        shutil.copytree(ROOT / folder, root.path / "tmp/sim" / folder)
    root.run(f"make -C /lib/modules/{root.release}/build M=/tmp/sim/tools/sim/guest "
             "CONFIG_DEBUG_INFO_BTF_MODULES= modules")
    needed = call("modprobe", "-C", "/dev/null", "-d", root.path, "-S", root.release,
                  "--show-depends", "-a", "9pnet_virtio", "9p")
    paths = dict.fromkeys(re.findall(r"^insmod (\S+)", needed, re.MULTILINE))
    return [*map(Path, paths), root.path / "tmp/sim/tools/sim/guest/epaper-sim.ko"]


def make_initramfs(root: Root, folder: Path) -> Path:
    tree = folder / "initramfs"
    for name in ("bin", "modules", "root"):
        (tree / name).mkdir(parents=True)
    shutil.copy(HERE / "init", tree)
    shutil.copy(root.path / "bin/busybox", tree / "bin")
    for number, module in enumerate(boot_modules(root)):
        data = module.read_bytes()
        (tree / f"modules/{number:02}.ko").write_bytes(
            lzma.decompress(data) if module.suffix == ".xz" else data)
    call("sh", "-c", "find . | cpio --quiet -o -H newc >../initramfs.cpio", cwd=tree)
    return folder / "initramfs.cpio"


def boot(root: Root, commands: str, folder: Path) -> str:
    """Returns what the commands print, and leaves glass.png in the folder."""
    folder.mkdir()
    panel = configured_panel(root)
    (root.path / "tmp/commands").write_text(commands)
    # The mask keeps systemd from emptying /tmp, where the test has its files.
    qemu: list[str | Path] = [
        *QEMU, "-kernel", root.path / f"boot/vmlinuz-{root.release}",
        "-dtb", make_tree(root, panel, folder), "-initrd", make_initramfs(root, folder),
        "-append", "console=ttyAMA0 panic=-1 cma=64M cryptomgr.notests "
                   "systemd.mask=systemd-tmpfiles-setup.service",
        "-virtfs", f"local,path={root.path},mount_tag=root,security_model=passthrough",
        "-semihosting-config", "enable=on,target=native", "-serial", "file:console"]
    os.mkfifo(folder / "requests")
    os.mkfifo(folder / "replies")
    with subprocess.Popen([board_program(), "--requests", "requests", "--replies", "replies",
                           "--out", ".", "--busy-scale", "0.05",
                           "--panel", panel.board_argument()],
                          cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True) as board:
        try:
            subprocess.run(qemu, cwd=folder, stdin=subprocess.DEVNULL, timeout=600, check=True)
        finally:
            board.terminate()
        output = board.communicate()[0]
    console = (folder / "console").read_text(errors="replace")
    report = f"{output}\n{console[-3000:]}"
    assert "commands succeeded" in console, report
    assert not KERNEL_WARNING.search(console) and not board.returncode, report
    return output
