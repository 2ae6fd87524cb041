# SPDX-License-Identifier: GPL-2.0-only
"""The driver's panel tables, as epaper-panel lists and prints them."""
import fcntl
import functools
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
DRIVER = ROOT / "drivers/gpu/drm/epaper"
BUILD = ROOT / "build/epaper-panel"


@dataclass(frozen=True)
class Table:
    name: str
    compatible: str
    # That of the table, which this may be another name for.
    first_name: str

    @functools.cached_property
    def text(self) -> str:
        return subprocess.run([built("epaper-panel"), "print", self.name], check=True, text=True,
                              capture_output=True).stdout

    @functools.cached_property
    def sections(self) -> dict[str, dict[str, str]]:
        """The properties in each section; the panel's own are under the empty name."""
        parts = ["", *re.split(r"(?m)^\[(.*)\]$", self.text)]
        return {title: dict(re.findall(r"(?m)^(\S+) (.*)$", body))
                for title, body in zip(parts[::2], parts[1::2])}

    @property
    def controller(self) -> str:
        return self.sections[""]["controller"]

    def duration_ms(self, waveform: str) -> int:
        return int(self.sections[waveform]["duration"].split()[0])

    @property
    def modes(self) -> list[str]:
        """A partial refresh that is no quicker than a full one is called a window."""
        return ["window" if mode == "partial"
                and self.duration_ms(mode) >= self.duration_ms("normal") else mode
                for mode in ("normal", "partial", "fast", "grey") if mode in self.sections]

    def is_opt_in(self, mode: str) -> bool:
        return mode in ("fast", "grey") or (mode != "normal" and self.partial_is("unproven"))

    def partial_is(self, flag: str) -> bool:
        return flag in self.sections.get("partial", {})


@functools.cache
def built(program: str, folder: str = "epaper-panel") -> Path:
    BUILD.mkdir(parents=True, exist_ok=True)
    with open(BUILD / ".lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        subprocess.run(["make", "-s", "-C", ROOT / "tools" / folder, f"O={BUILD}",
                        BUILD / program], check=True)
    return BUILD / program


@functools.cache
def all_tables() -> dict[str, Table]:
    """One for each name, in the order of their compatibles."""
    source = (DRIVER / "panels/products.h").read_text()
    symbols = dict(re.findall(r'X\(\w+, "(.*?)", (\w+)', source))
    rows = subprocess.check_output([built("epaper-panel"), "list"], text=True).splitlines()
    return {name: Table(name, compatible, symbols[compatible.split(",")[1]].replace("_", "-"))
            for name, *_, compatible in sorted(map(str.split, rows), key=lambda row: row[-1])}
