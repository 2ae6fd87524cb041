# SPDX-License-Identifier: GPL-2.0-only
"""The driver's panel tables, as its source names them and as epaper-panel prints them."""
import fcntl
import functools
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DRIVER = ROOT / "drivers/gpu/drm/epaper"
BUILD = ROOT / "build/epaper-panel"

# How a name starts: the vendor in its compatible, and what the model there leaves out.
VENDORS = {"gde": ("gooddisplay", ""), "waveshare-": ("waveshare", "waveshare-"),
           "inky-": ("pimoroni", ""), "depg": ("dke", ""), "adafruit-": ("adafruit", "adafruit-")}


@dataclass(frozen=True)
class Table:
    name: str
    symbol: str
    vendor: str
    model: str

    @property
    def compatible(self) -> str:
        return f"{self.vendor},{self.model}"

    @property
    def first_name(self) -> str:
        """That of the table, which this may be another name for."""
        return self.symbol.removeprefix("epaper_").replace("_", "-")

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

    @property
    def on_solomon(self) -> bool:
        return self.controller.startswith(("il38", "ssd16"))

    @property
    def fits_a_file(self) -> bool:
        return "Only for reading" not in self.text

    @property
    def vcom_range(self) -> list[int]:
        """The least and the most that the driver takes, if it takes any."""
        if self.controller == "it8951":
            source = "".join(path.read_text() for path in DRIVER.glob("controllers/it8951/*.[ch]"))
            least, most = re.findall(r"#define IT8951_VCOM_M\w+_MV\s+(\d+)", source)
            return [int(least), int(most)]
        limit = re.search(r"vcom takes up to (\w+)", self.text)
        return [0, int(limit[1], 0)] if limit else []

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
def built(program: str) -> Path:
    BUILD.mkdir(parents=True, exist_ok=True)
    with open(BUILD / ".lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        subprocess.run(["make", "-s", "-C", ROOT / "tools/epaper-panel", f"O={BUILD}",
                        BUILD / program], check=True)
    return BUILD / program


def describe(symbol: str, name: str) -> Table:
    for start, (vendor, left_out) in VENDORS.items():
        if name.startswith(start):
            return Table(name, symbol, vendor, name.removeprefix(left_out))
    raise ValueError(f"{symbol} needs a .name that starts with one of {', '.join(VENDORS)}")


@functools.cache
def all_tables() -> dict[str, Table]:
    """One for each name, in the order of their compatibles. Names may share a symbol."""
    tables = [describe(symbol, name) for source in DRIVER.glob("panels/tables/*.c") for symbol, body in
              re.findall(r"(?ms)^const struct epaper_panel (\w+) = \{(.*?)^\};",
                         source.read_text())
              for name in re.findall(r'"([a-z].*?)"', body) or [""]]
    by_name = {table.name: table for table in sorted(tables, key=lambda table: table.compatible)}
    if len(by_name) != len(tables):
        twice = [table.name for table in tables if by_name[table.name] is not table]
        raise ValueError(f"two tables are named {twice[0]}")
    return by_name
