# SPDX-License-Identifier: GPL-2.0-only
"""Where things live, and building each of them once."""
import contextlib
import fcntl
import hashlib
import os
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = ROOT / "build"
CACHE = Path(os.environ.get("EPAPER_CACHE")
             or Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "epaper")
# If set, the debug kernel counts the driver's lines, and each boot leaves its counts here.
COVERAGE = os.environ.get("EPAPER_COVERAGE")
JOBS = f"-j{os.cpu_count()}"

# A calling make must not steer the builds here; depmod and modinfo are in sbin.
MAKE_VARIABLES = ("MAKEFLAGS", "MFLAGS", "MAKELEVEL")
ENVIRONMENT = {key: value for key, value in os.environ.items() if key not in MAKE_VARIABLES}
ENVIRONMENT["PATH"] = os.environ.get("PATH", os.defpath) + ":/usr/sbin:/sbin"


@dataclass(frozen=True)
class Architecture:
    debian: str
    kernel: str
    triplet: str
    qemu: tuple[str, ...]

    @property
    def cross_compile(self) -> str:
        return f"{self.triplet}-"

    @property
    def libraries(self) -> str:
        return f"usr/lib/{self.triplet}"


ARM64 = Architecture("arm64", "arm64", "aarch64-linux-gnu",
                     ("qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53"))
ARMHF = Architecture("armhf", "arm", "arm-linux-gnueabihf",
                     ("qemu-system-arm", "-M", "virt,highmem=off", "-cpu", "cortex-a7"))
ARMEL = Architecture("armel", "arm", "arm-linux-gnueabi", ("qemu-system-arm",))


class SimError(Exception):
    """A failure whose message is all that the user needs."""


def call(*command: str | Path, cwd: Path | None = None, stdin: str = "") -> str:
    """Returns the command's standard output and error."""
    try:
        done = subprocess.run(command, cwd=cwd, input=stdin, env=ENVIRONMENT, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except FileNotFoundError:
        raise SimError(f"{command[0]} is not installed; run `make setup`") from None
    if done.returncode:
        raise SimError(f"`{' '.join(map(str, command))}` failed:\n{done.stdout}")
    return done.stdout


def files_under(*folders: str) -> list[Path]:
    return sorted(path for folder in folders for path in (ROOT / folder).rglob("*")
                  if path.is_file() and "__pycache__" not in path.parts)


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / ".lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def build_once(folder: Path, what: str, inputs: Iterable[Path | str],
               build: Callable[[], None]) -> None:
    """Calls build() unless it last succeeded in this folder with the same inputs."""
    digest = hashlib.sha256()
    for item in inputs:
        digest.update(item.read_bytes() if isinstance(item, Path) else item.encode())
    stamp = folder / ".stamp"
    with locked(folder):
        if stamp.exists() and stamp.read_text() == digest.hexdigest():
            return
        print(f"sim: preparing {what}", file=sys.stderr)
        stamp.unlink(missing_ok=True)
        build()
        stamp.write_text(digest.hexdigest())
