# SPDX-License-Identifier: GPL-2.0-only
"""Roots as users of the first release have them. That never changes, so they are made once."""
from collections.abc import Callable
from pathlib import Path

from checkout import RELEASE, get_release
from debian_root import HERE, HOME, Root, pristine
from vm.common import build_once

PANEL = "gdeh0154d27"
APT_INSTALL = "apt-get install -qy --no-install-recommends"


def kept(suite: str, name: str, original: Path | None, change: Callable[[Root], None]) -> Path:
    path = HOME / suite / name / "root"
    inputs: list[Path | str] = [RELEASE, HERE / "like-a-pi", pristine(suite) / ".stamp",
                                pristine(suite) / "releases"]
    build_once(path.parent, f"{suite} with {RELEASE} ({name})", inputs,
               lambda: change(Root(suite, path, original)))
    return path


def make_initramfs(root: Root) -> None:
    """As any kernel upgrade since the installation has done."""
    root.run(f"update-initramfs -c -k {root.release}")


def from_source(suite: str) -> Path:
    def install(root: Root) -> None:
        get_release(root)
        root.run(f"make -C /tmp/clone install PANEL={PANEL},rotate=180")
        make_initramfs(root)

    return kept(suite, "from-source", None, install)


def from_packages(suite: str) -> Path:
    """Also has all that is needed to build packages."""
    def install(root: Root) -> None:
        root.run("make -C /tmp/clone uninstall deb")
        root.run(f"{APT_INSTALL} /tmp/clone/build/deb/*.deb; epaper-setup {PANEL},rotate=180")
        make_initramfs(root)

    return kept(suite, "from-packages", from_source(suite), install)
