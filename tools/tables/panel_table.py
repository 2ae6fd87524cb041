# SPDX-License-Identifier: GPL-2.0-only
"""Rewrites the table in Documentation/panels.md from the driver's own tables."""
import importlib
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "Documentation/panels.md"
MARK = "<!-- tools/tables/panel_table.py writes the rest of this page. -->\n"
COLUMNS = ["Name", "Product", "Pixels", "mm", "Inks", "Controller", "Full refresh", "Other modes",
           "Wear limits", "Evidence"]
MAKERS = {"gooddisplay": "Good Display", "waveshare": "Waveshare", "pimoroni": "Pimoroni Inky"}

# Where the name alone does not give the product.
PRODUCTS = {
    "waveshare-4in2b": "4.2inch (B), red",
    "waveshare-4in2bc": "4.2inch (C), yellow",
    "waveshare-7in5b": "7.5inch (B), red, 640 x 384",
    "waveshare-7in5bc": "7.5inch (C), yellow",
    "waveshare-5in83-v2-old": "5.83inch V2, early glass",
    "waveshare-7in5-v2-old": "7.5inch V2, early glass",
    "inky-impression-4in": 'Impression 4", 7 colours',
    "inky-impression-5in7": 'Impression 5.7"',
    "inky-impression-7in3": 'Impression 7.3", 7 colours',
    "inky-impression-4in-spectra": 'Impression 4", Spectra 6',
    "inky-impression-7in3-spectra": 'Impression 7.3", Spectra 6',
}
INKY_WORDS = {"phat": "pHAT", "what": "wHAT", "ht": "high temperature", "4colour": "four colours",
              "ssd1608": "250 x 122", "ssd1683": "SSD1683"}

# No maker's flow for this very glass and controller is behind these tables.
INFERRED = {"gdeh0213d30lt", "gdeh037z01", "waveshare-1in54-v2", "waveshare-2in66",
            "waveshare-5in83-v2-old", "inky-phat-ssd1608-black", "inky-phat-ssd1608-red",
            "inky-phat-ssd1608-yellow"}

Sections = dict[str, dict[str, str]]


def product(name: str) -> str:
    if name in PRODUCTS:
        return PRODUCTS[name]
    if name.startswith("inky-"):
        return ", ".join(INKY_WORDS.get(word, word) for word in name.split("-")[1:])
    if match := re.fullmatch(r"waveshare-(\d+)in(\d+)([a-z]?)(?:-v(\d))?", name):
        whole, fraction, letter, version = match.groups()
        return (f"{float(f'{whole}.{fraction}'):g}inch" + (f" ({letter.upper()})" if letter else "")
                + (f" V{version}" if version else ""))
    return name.upper()


def read_panel(tool: Path, name: str) -> Sections:
    """The properties in each section; the panel's own are under the empty name."""
    text = subprocess.check_output([tool, "print", name], text=True)
    parts = ["", *re.split(r"(?m)^\[(.*)\]$", text)]
    return {title: dict(re.findall(r"(?m)^(\S+) (.*)$", body))
            for title, body in zip(parts[::2], parts[1::2])}


def number(text: str) -> int:
    return int(text.split()[0])


def modes(panel: Sections) -> str:
    found = []
    if "partial" in panel:
        slow = number(panel["partial"]["duration"]) >= number(panel["normal"]["duration"])
        found.append(("window" if slow else "partial") + "\\*" * ("unproven" in panel["partial"]))
    return ", ".join(found + [f"{name}\\*" for name in ("fast", "grey") if name in panel])


def wear(figures: dict[str, str]) -> str:
    least, most = number(figures["min-interval"]), number(figures["max-interval"])
    return ", ".join([f"≥ {least} s"] * bool(least) + [f"≤ {most / 3600:g} h"] * bool(most))


def recorded_panels() -> set[str]:
    sys.path.insert(0, str(ROOT / "tools/testing"))
    return {case[0] for case in importlib.import_module("support.recordings").CASES}


def row(name: str, panel: Sections, recorded: set[str]) -> list[str]:
    figures = panel[""]
    return [f"`{name}`", product(name), figures["pixels"], figures["mm"],
            figures["inks"].replace(" ", ", "), figures["controller"],
            f"{number(panel['normal']['duration']) / 1000:g} s", modes(panel), wear(figures),
            "recording" if name in recorded else "inferred" if name in INFERRED else "vendor"]


def page(tool: Path) -> str:
    listing = subprocess.check_output([tool, "list"], text=True)
    makers = {line.split()[0]: MAKERS[line.split()[-1].partition(",")[0]]
              for line in listing.splitlines()}
    recorded = recorded_panels()
    if unknown := (recorded | INFERRED | set(PRODUCTS)) - set(makers):
        raise ValueError(f"the driver has no {', '.join(sorted(unknown))}")

    text = PAGE.read_text(encoding="utf-8").partition(MARK)[0] + MARK
    for maker in MAKERS.values():
        rows = [COLUMNS, ["---"] * len(COLUMNS)]
        rows += [row(name, read_panel(tool, name), recorded)
                 for name in makers if makers[name] == maker]
        text += f"\n## {maker}\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in rows)
    return text


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["make", "-s", "-C", ROOT / "tools/epaper-panel", f"O={scratch}"],
                       check=True)
        PAGE.write_text(page(Path(scratch) / "epaper-panel"), encoding="utf-8")


if __name__ == "__main__":
    main()
