# SPDX-License-Identifier: GPL-2.0-only
"""Other people's programs for the guest, cut down from Debian's packages and kept in the cache."""
import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from vm import debian
from vm.common import ARM64, CACHE, SimError, build_once, call

ARM = ARM64.libraries
X86 = "usr/lib/x86_64-linux-gnu"
TRIXIE = ("trixie",)
KEYMAPS = "usr/share/X11/xkb"


@dataclass(frozen=True)
class Software:
    name: str
    suites: tuple[str, ...]
    packages: str
    # Patterns of the files to keep; the libraries that they load come with them.
    files: str
    # Packages of which one plug-in is wanted, without all that the others depend on.
    plugins: str = ""
    # (file, old, new) for C strings to replace.
    renames: tuple[tuple[str, str, str], ...] = ()

    def root(self) -> Path:
        """To be added to the guest's root. Its newer C library runs the guest's programs too."""
        root = CACHE / "conformance" / self.name / "root"
        build_once(root.parent, self.name, [repr(self)], lambda: self.fill(root))
        return root

    def fill(self, root: Path) -> None:
        shutil.rmtree(root, ignore_errors=True)
        with (tempfile.TemporaryDirectory(dir=root.parent) as scratch,
              debian.archive(suites=self.suites) as apt):
            whole, plugins = Path(scratch) / "whole", Path(scratch) / "plugins"
            apt.unpack(self.packages.split(), whole, dependencies=True)
            if self.plugins:
                apt.unpack(self.plugins.split(), plugins)
                call("cp", "-a", plugins / "usr", whole)
            for file in with_libraries(whole, self.files.split()):
                copy = root / file.relative_to(whole)
                copy.parent.mkdir(parents=True, exist_ok=True)
                call("cp", "--recursive", "--dereference", file, copy)
        for name, old, new in self.renames:
            (root / name).write_bytes((root / name).read_bytes().replace(
                f"{old}\0".encode(), new.encode().ljust(len(old) + 1, b"\0")))


def with_libraries(root: Path, patterns: list[str]) -> set[Path]:
    libraries = {machine: {path.name: path for path in sorted((root / folder).rglob("*.so*"))}
                 for machine, folder in (("AArch64", ARM), ("X86-64", X86))}
    wanted = []
    for pattern in ["usr/lib/ld-linux-aarch64.so.1", *patterns]:
        # A link into /etc leads nowhere outside the guest.
        if not (matches := [path for path in root.glob(pattern) if path.exists()]):
            raise SimError(f"Debian's packages no longer have {pattern}")
        wanted += matches

    found = set()
    while wanted:
        if (file := wanted.pop()) in found:
            continue
        found.add(file)
        if file.is_file() and file.read_bytes().startswith(b"\x7fELF"):
            headers = call("readelf", "--file-header", "--dynamic", file)
            own = libraries["X86-64" if "X86-64" in headers else "AArch64"]
            wanted += [own[name] for name in re.findall(r"\(NEEDED\).*\[(.*)\]", headers)]
    return found
