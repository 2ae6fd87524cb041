# SPDX-License-Identifier: GPL-2.0-only
"""Folders that stand for a Raspberry Pi or its boot partition, and our programs run on them."""
import subprocess
from pathlib import Path

from support.guest_run import ROOT

STOCK = b"dtparam=audio=on\ndtoverlay=vc4-kms-v3d\n\n[cm4]\notg_mode=1\n\n[all]\n"
PANEL = "gdew075t8"


def block(panel=PANEL):
    return (f"# BEGIN epaper-setup\n[all]\ndtoverlay=epaper,panel={panel}\ndtoverlay=\n"
            "# END epaper-setup\n").encode()


def windows(text):
    return text.replace(b"\n", b"\r\n")


def build_program(name, *arguments):
    build = ROOT / "build/epaperctl-tests"
    build.mkdir(parents=True, exist_ok=True)
    subprocess.run(["flock", build, "make", "-s", "-C", ROOT / "tools" / name, f"O={build}",
                    *arguments], check=True)
    return build / name


def install_program(name, root):
    build_program(name, "install", f"DESTDIR={root}", "PREFIX=/usr")


class Partition:
    def __init__(self, folder, program):
        self.folder, self.program = folder, program
        self.config = folder / "config.txt"
        self.config.write_bytes(STOCK)

    def setup(self, *arguments, status=0):
        done = subprocess.run([self.program, "--boot", self.folder, *arguments],
                              capture_output=True, text=True)
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    def files(self):
        return {str(path.relative_to(self.folder)): path.read_bytes()
                for path in self.folder.rglob("*") if path.is_file()}

    def refusal(self, *arguments):
        before = self.files()
        message = self.setup(*arguments, status=1)
        assert self.files() == before
        return message


class Pi:
    """A root with its own /boot, /sys, /dev and /lib/firmware, and this machine's programs."""
    ENTER = """mount --rbind /usr usr; mount --rbind "$0" opt; mount --bind /dev/null dev/null
               exec chroot . "$@" """

    def __init__(self, root, staged):
        self.root, self.staged = root, staged
        self.tree, self.boot = root / "sys/firmware/devicetree/base", root / "boot/firmware"
        self.config = self.boot / "config.txt"
        for folder in (self.tree, self.boot, "lib/firmware", "usr", "opt", "dev", "stand-ins"):
            (root / folder).mkdir(parents=True)
        for path in [*Path("/usr/lib").iterdir(), *Path("/usr").glob("lib64"), Path("/usr/bin")]:
            if path.name not in ("firmware", "modules"):
                (root / path.relative_to("/usr")).symlink_to(path)
        (root / "dev/null").touch()
        self.config.write_bytes(STOCK)

    def become(self, model, node="__overrides__"):
        (self.tree / node).mkdir(parents=True)
        (self.tree / "model").write_text(f"Raspberry Pi {model} Rev 1.1\0")

    def stand_in(self, name, script):
        (self.root / "stand-ins" / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.root / "stand-ins" / name).chmod(0o755)

    def run(self, *command):
        """The staged files are under /opt."""
        return subprocess.run(
            ["unshare", "-rm", "sh", "-ec", self.ENTER, self.staged, *command], cwd=self.root,
            capture_output=True, text=True,
            env={"PATH": "/stand-ins:/opt/usr/sbin:/opt/usr/bin:/usr/bin:/usr/sbin"})
