# SPDX-License-Identifier: GPL-2.0-only
"""A fresh arm64 Debian root with a Raspberry Pi's boot folder, in which to run commands."""
import shutil
import subprocess
import time
from pathlib import Path

from vm.common import CACHE, build_once, call
from vm.debian import archive
from vm.ready_made import kernel_packages

HERE = Path(__file__).resolve().parent
HOME = CACHE / "install"
PRISTINE = HOME / "pristine/root"
CONFIG_TXT = b"# As Notepad saves it\r\ndtparam=audio=on\r\n\r\n[cm4]\r\notg_mode=1"


def newest_releases() -> list[str]:
    """The two newest signed arm64 kernels in the apt sources, the older first."""
    with archive() as apt:
        kernels = kernel_packages(apt.names, r"6\.\d+", "arm64")
    releases = [f"{version}-arm64" for version in kernels]
    return [release for release in releases if f"linux-image-{release}" in apt.names][-2:]


def prepare() -> list[str]:
    """Returns the pristine root's kernel release, and a newer one to upgrade to."""
    releases = PRISTINE.parent / "releases"

    def bootstrap() -> None:
        shutil.rmtree(PRISTINE, ignore_errors=True)
        older, newer = newest_releases()
        call(HERE / "emulate", HERE / "bootstrap", PRISTINE, f"linux-image-{older}")
        releases.write_text(f"{older} {newer}\n")

    build_once(PRISTINE.parent, "a Debian root", [HERE / "bootstrap"], bootstrap)
    return releases.read_text().split()


class Root:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.release, self.next_release = prepare()
        call("cp", "-a", PRISTINE, path)
        self.config = path / "boot/firmware/config.txt"
        (path / "boot/firmware/overlays").mkdir(parents=True)
        self.config.write_bytes(CONFIG_TXT)

    def run(self, commands: str, status: int = 0) -> str:
        start = time.monotonic()
        done = subprocess.run(
            [HERE / "emulate", HERE / "enter", self.path, HOME, self.release, commands],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            text=True, errors="replace")
        print(f"[{time.monotonic() - start:4.0f} s] {commands}", flush=True)
        assert done.returncode == status, done.stdout[-6000:]
        return done.stdout

    def named(self, word: str) -> list[str]:
        """The files with the word in their name, other than the test's own in /tmp."""
        found = call("find", ".", "-path", "./tmp", "-prune", "-o", "-name", f"*{word}*", "-print",
                     cwd=self.path)
        return sorted(line[1:] for line in found.splitlines())
