# SPDX-License-Identifier: GPL-2.0-only
"""Unpacks Debian packages from this machine's apt sources, without root or installing."""
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .common import CACHE, SimError, call


class Archive:
    """A private apt state for arm64 in which nothing is installed."""

    def __init__(self, state: Path) -> None:
        self.host_architecture = call("dpkg", "--print-architecture").strip()
        self.downloads = state / "archives"
        (self.downloads / "partial").mkdir(parents=True)
        (state / "lists/partial").mkdir(parents=True)
        (state / "status").touch()
        self.options = [f"-o{option}" for option in (
            f"Dir::State={state}", f"Dir::State::status={state}/status", f"Dir::Cache={state}",
            "APT::Architecture=arm64", f"APT::Architectures=arm64,{self.host_architecture}",
            "APT::Install-Recommends=false", "APT::Sandbox::User=root", "Debug::NoLocking=true",
            "Acquire::Languages=none", "Acquire::Retries=3", "Dir::Cache::pkgcache=cache.bin")]
        self.update_failure = ""
        try:
            call("apt-get", *self.options, "update")
        except SimError as error:
            # One broken third-party source is no reason to stop.
            self.update_failure = f"\n{error}"

    def newest(self, pattern: str) -> re.Match[str]:
        """The match of the highest-numbered package name that fits the pattern."""
        names = call("apt-cache", *self.options, "pkgnames").split()
        matches = [match for name in names if (match := re.fullmatch(pattern, name))]
        if not matches:
            raise SimError(f"no package in the apt sources fits {pattern}{self.update_failure}")
        return max(matches, key=lambda match: [int(n) for n in re.findall(r"\d+", match[0])])

    def unpack(self, packages: list[str], target: Path, dependencies: bool = False) -> None:
        verb = ["install", "--download-only", "--yes"] if dependencies else ["download"]
        call("apt-get", *self.options, *verb, *packages, cwd=self.downloads)
        shutil.rmtree(target, ignore_errors=True)
        # Older packages still ship files in /bin and /lib.
        for folder in ("bin", "sbin", "lib"):
            (target / "usr" / folder).mkdir(parents=True)
            (target / folder).symlink_to(f"usr/{folder}")
        for package in self.downloads.glob("*.deb"):
            call("sh", "-c", 'dpkg-deb --fsys-tarfile "$1" | tar -x --keep-directory-symlink',
                 "sh", package, cwd=target)
            package.unlink()


@contextmanager
def archive() -> Iterator[Archive]:
    with tempfile.TemporaryDirectory(dir=CACHE, prefix="apt-") as state:
        yield Archive(Path(state))
