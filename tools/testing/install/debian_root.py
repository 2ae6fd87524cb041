# SPDX-License-Identifier: GPL-2.0-only
"""arm64 Debian roots, set up as Raspberry Pi OS is, in which to run commands."""
import shutil
import subprocess
import time
from pathlib import Path

from vm.common import CACHE, Architecture, SimError, build_once, call
from vm.debian import KEYRING, archive, mirror
from vm.ready_made import kernel_packages

HERE = Path(__file__).resolve().parent
HOME = CACHE / "install"
AMD64 = Architecture("amd64", "x86", "x86_64-linux-gnu", ())
NATIVE_PACKAGES = ("gcc-aarch64-linux-gnu ccache dash bash perl dpkg tar xz-utils gzip zstd cpio "
                   "make coreutils findutils grep sed diffutils kmod apt pahole").split()
CONFIG_TXT = (b"# As Notepad saves it\r\ndtparam=audio=on\r\nauto_initramfs=1\r\n\r\n"
              b"[cm4]\r\notg_mode=1")


def pockets(suite: str) -> tuple[str, ...]:
    return suite, f"{suite}-updates"


def newest_releases(suite: str) -> list[str]:
    """The suite's two newest signed arm64 kernels, the older first."""
    with archive(suites=pockets(suite)) as apt:
        kernels = kernel_packages(apt.names, r"6\.\d+", "arm64")
    releases = [f"{version}-arm64" for version in kernels
                if f"linux-image-{version}-arm64" in apt.names]
    if len(releases) < 2:
        raise SimError(f"{suite} has no two kernels to upgrade between{apt.update_failure}")
    return releases[-2:]


def native_programs(suite: str) -> Path:
    """The suite's cross-compiler and file tools for this machine."""
    root = HOME / suite / "native/root"

    def unpack() -> None:
        with archive(AMD64, pockets(suite)) as apt:
            apt.unpack(NATIVE_PACKAGES, root, dependencies=True)

    build_once(root.parent, f"{suite}'s cross-compiler", NATIVE_PACKAGES, unpack)
    return root


def pristine(suite: str) -> Path:
    """A folder with the root, and the releases of its kernel and of a newer one."""
    folder = HOME / suite / "pristine"

    def bootstrap() -> None:
        shutil.rmtree(folder / "root", ignore_errors=True)
        older, newer = newest_releases(suite)
        call(HERE / "emulate", HERE / "bootstrap", folder / "root", native_programs(suite),
             suite, f"linux-image-{older}",
             *(f"deb [signed-by={KEYRING}] {mirror()} {name} main" for name in pockets(suite)))
        (folder / "releases").write_text(f"{older} {newer}\n")

    build_once(folder, f"a {suite} root", [HERE / "bootstrap"], bootstrap)
    return folder


class Root:
    def __init__(self, suite: str, path: Path, original: Path | None = None) -> None:
        """A copy of the original, or else a fresh root."""
        self.suite, self.path = suite, path
        self.release, self.next_release = (pristine(suite) / "releases").read_text().split()
        self.config = path / "boot/firmware/config.txt"
        shutil.rmtree(path, ignore_errors=True)
        call("cp", "-a", original or pristine(suite) / "root", path)
        if not original:
            call(HERE / "like-a-pi", path)
            self.config.write_bytes(CONFIG_TXT)

    def run(self, commands: str, status: int = 0) -> str:
        start = time.monotonic()
        done = subprocess.run(
            [HERE / "emulate", HERE / "enter", self.path, native_programs(self.suite),
             HOME / self.suite, self.release, commands],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            text=True, errors="replace")
        print(f"[{time.monotonic() - start:4.0f} s] {commands}", flush=True)
        assert done.returncode == status, done.stdout[-6000:]
        return done.stdout

    def named(self, word: str) -> list[str]:
        """The files with the word in their name, other than the test's own in /tmp and /sys."""
        found = call("find", ".", "(", "-path", "./tmp", "-o", "-path", "./sys", ")", "-prune",
                     "-o", "-name", f"*{word}*", "-print", cwd=self.path)
        return sorted(line[1:] for line in found.splitlines())

    def in_initramfs(self, *words: str) -> set[str]:
        """The names with one of these words in any initramfs, without a module's compression."""
        listing = self.run("lsinitramfs /boot/initrd.img-* /boot/firmware/initramfs8")
        assert "scripts/init-premount/plymouth" in listing
        return {Path(name).name.removesuffix(".xz") for name in listing.splitlines()
                if any(word in name for word in words)}
