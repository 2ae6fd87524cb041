# SPDX-License-Identifier: GPL-2.0-only
"""The README's way without installing, run as it is printed."""
import re
import shutil

from support.catalogue import all_panels
from support.console_text import screen
from support.pictures import WHITE
from vm import debian
from vm.common import ARM64, CACHE, JOBS, ROOT, build_once, call
from vm.devicetree import shipped_overlay
from vm.kernels import ready_made
from vm.modules import DRIVER, sources

MODULE = f"{DRIVER}/epaper.ko"


def printed_blocks():
    section = (ROOT / "README.md").read_text().split("## Without installing")[1].split("\n## ")[0]
    return [[line.strip() for line in block.splitlines()]
            for block in re.findall(r"(?m)(?:^    .*\n)+", section)]


def cross_build(lines, clone):
    kernel = ready_made()
    for file in [ROOT / "Makefile", *(ROOT / "dts-overlays").iterdir(), *sources()]:
        copy = clone / file.relative_to(ROOT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    flags = " ".join([JOBS, f"O={kernel.objects}", *kernel.make_options]).replace("$", "$$")
    call("env", f"KDIR={kernel.source}", "ARCH=arm64", f"CROSS_COMPILE={ARM64.cross_compile}",
         "KCFLAGS=-g0", f"MAKEFLAGS={flags}", "sh", "-ec", "\n".join(lines), cwd=clone)


def guest_root(root, module):
    """The module where `make` left it, and the programs that the guest lacks."""
    fbset = CACHE / "fbset/root"

    def fetch():
        with debian.archive() as archive:
            archive.unpack(["fbset"], fbset)

    build_once(fbset.parent, "con2fbmap", ["fbset"], fetch)
    programs = root / "usr/bin"
    programs.mkdir(parents=True)
    shutil.copy(next(fbset.rglob("bin/con2fbmap")), programs)
    (programs / "sudo").write_text('#!/bin/sh\nexec "$@"\n')
    (programs / "sudo").chmod(0o755)
    (root / "work" / DRIVER).mkdir(parents=True)
    shutil.copy(module, root / "work" / DRIVER)
    return root


def test_the_way_without_installing(boot, tmp_path):
    start, [modetest], console = printed_blocks()
    at = next(n for n, line in enumerate(start) if "dtoverlay" in line)
    folder, overlay, parameters = re.fullmatch(r"sudo dtoverlay -d (\S+) (\S+) panel=(.*)",
                                               start[at]).groups()
    clone = tmp_path / "clone"
    cross_build(start[:at], clone)
    assert "of:N*T*Cgooddisplay,gdew075t8" in call("modinfo", clone / MODULE)
    # The simulator applies the same overlay.
    applied = shipped_overlay(tmp_path)
    assert (clone / folder / f"{overlay}.dtbo").read_bytes() == applied.read_bytes()

    run = boot(",".join(parameters.split()), "\n".join([
        # Only the module that was just built can be loaded.
        "rm /lib/modules/*/epaper.ko",
        "say before cat /proc/modules",
        *start[at + 1:],
        "snap loaded",
        f"{{ sleep 10; snap pattern; echo; }} | {modetest}",
        *console,
        "sleep 10; snap console"]), kernel="debian",
        options=["--no-autoload", "--root", guest_root(tmp_path / "root", clone / MODULE),
                 # As with another display attached, no console comes to the panel by itself.
                 "--append", "fbcon=map:1"])

    helpers = call("modinfo", "-F", "depends", clone / MODULE).strip().split(",")
    assert not {"epaper", *helpers} & set(re.findall(r"(?m)^\w+", run.said("before")))
    assert run.refreshes("loaded") == []

    width, height = size = all_panels()[parameters.split()[0]].size
    # Seven dithered bars, each darker than the one before.
    bars = [run.picture("pattern").crop((width * n // 7, 0, width * (n + 1) // 7, height // 2))
            for n in range(7)]
    white = [list(bar.getdata()).count(WHITE) / (bar.width * bar.height) for bar in bars]
    assert all(left > right for left, right in zip(white, white[1:])), white

    run.assert_shows(screen(size, ["Hello"], (0, 1)), "console")
