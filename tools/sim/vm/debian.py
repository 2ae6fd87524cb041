# SPDX-License-Identifier: GPL-2.0-only
"""Unpacks Debian packages from this machine's apt sources, without root or installing."""
import platform
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .common import ARM64, CACHE, Architecture, SimError, call

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"


def mirror() -> str:
    """Where this machine gets its own release from."""
    release = platform.freedesktop_os_release().get("VERSION_CODENAME")
    found = call("apt-get", "indextargets", "--no-release-info", "--format", "$(REPO_URI)",
                 f"Release: {release}", "Component: main").split()
    if not found:
        raise SimError(f"the apt sources have no Debian mirror for {release}")
    return found[0]


class Archive:
    """A private apt state in which nothing is installed; of these suites, or this machine's."""

    def __init__(self, state: Path, architecture: Architecture, suites: tuple[str, ...],
                 with_host: bool) -> None:
        self.host_architecture = call("dpkg", "--print-architecture").strip()
        also = f",{self.host_architecture}" if with_host else ""
        self.downloads = state / "archives"
        (self.downloads / "partial").mkdir(parents=True)
        (state / "lists/partial").mkdir(parents=True)
        (state / "status").touch()
        self.options = [f"-o{option}" for option in (
            f"Dir::State={state}", f"Dir::State::status={state}/status", f"Dir::Cache={state}",
            f"APT::Architecture={architecture.debian}",
            f"APT::Architectures={architecture.debian}{also}",
            "APT::Install-Recommends=false", "APT::Sandbox::User=root", "Debug::NoLocking=true",
            "Acquire::Languages=none", "Acquire::Retries=3", "Dir::Cache::pkgcache=cache.bin")]
        if suites:
            (state / "sources.list").write_text("".join(
                f"deb [signed-by={KEYRING}] {mirror()} {suite} main\n" for suite in suites))
            self.options += [f"-oDir::Etc::sourcelist={state}/sources.list",
                             f"-oDir::Etc::sourceparts={self.downloads}/partial"]
        self.update_failure = ""
        try:
            call("apt-get", *self.options, "update")
        except SimError as error:
            # One broken third-party source is no reason to stop.
            self.update_failure = f"\n{error}"
        self.names = set(call("apt-cache", *self.options, "pkgnames").split())

    def unpack(self, packages: list[str], target: Path, dependencies: bool = False) -> None:
        verb = ["install", "--download-only", "--yes"] if dependencies else ["download"]
        for left_by_a_failure in self.downloads.glob("*.deb"):
            left_by_a_failure.unlink()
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
def archive(architecture: Architecture = ARM64, suites: tuple[str, ...] = (),
            with_host: bool = True) -> Iterator[Archive]:
    with tempfile.TemporaryDirectory(dir=CACHE, prefix="apt-") as state:
        yield Archive(Path(state), architecture, suites, with_host)
