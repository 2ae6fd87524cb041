# SPDX-License-Identifier: GPL-2.0-only
"""The table in Documentation/panels.md."""
import re
import runpy

from .panels import ROOT, Table, all_tables

MARK = "<!-- `make generate` writes the rest of this page. -->\n"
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


def number(text: str) -> int:
    return int(text.split()[0])


def modes(table: Table) -> str:
    return ", ".join(mode + "\\*" * (mode in ("fast", "grey") or table.partial_is("unproven"))
                     for mode in table.modes[1:])


def wear(figures: dict[str, str]) -> str:
    least, most = number(figures["min-interval"]), number(figures["max-interval"])
    return ", ".join([f"≥ {least} s"] * bool(least) + [f"≤ {most / 3600:g} h"] * bool(most))


def recorded_panels() -> set[str]:
    cases = runpy.run_path(str(ROOT / "tools/testing/support/recordings.py"))["CASES"]
    return {case[0] for case in cases}


def row(table: Table, recorded: set[str]) -> list[str]:
    name, figures = table.name, table.sections[""]
    return [f"`{name}`", product(name), figures["pixels"], figures["mm"],
            figures["inks"].replace(" ", ", "), figures["controller"],
            f"{table.duration_ms('normal') / 1000:g} s", modes(table), wear(figures),
            "recording" if name in recorded else "inferred" if name in INFERRED else "vendor"]


def page(text: str) -> str:
    recorded = recorded_panels()
    if unknown := (recorded | INFERRED | set(PRODUCTS)) - set(all_tables()):
        raise ValueError(f"the driver has no {', '.join(sorted(unknown))}")

    text = text.partition(MARK)[0] + MARK
    for vendor, maker in MAKERS.items():
        rows = [COLUMNS, ["---"] * len(COLUMNS)]
        rows += [row(table, recorded) for table in all_tables().values() if table.vendor == vendor]
        text += f"\n## {maker}\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in rows)
    return text
