# SPDX-License-Identifier: GPL-2.0-only
"""The table in Documentation/panels.md."""
import re

from . import evidence
from .panels import Table, all_tables

MARK = "<!-- `make generate` writes the rest of this page. -->\n"
COLUMNS = ["Name", "Product", "Pixels", "mm", "Inks", "Controller", "Full refresh", "Other modes",
           "Wear limits", "Evidence"]
MAKERS = {"gooddisplay": "Good Display", "waveshare": "Waveshare", "pimoroni": "Pimoroni Inky"}
DRIVERS = {"waveshare": "Waveshare", "inky": "Pimoroni", "gxepd2": "GxEPD2", "adafruit": "Adafruit"}

# Where the name alone does not give the product.
PRODUCTS = {
    "waveshare-4in2b": "4.2inch (B), red",
    "waveshare-4in2b-v2-uc": "4.2inch (B) V2, UltraChip",
    "waveshare-4in2b-v2-uc-old": "4.2inch (B) V2, UltraChip, early glass",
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
    return ", ".join(mode + "\\*" * table.is_opt_in(mode) for mode in table.modes[1:])


def wear(figures: dict[str, str]) -> str:
    least, most = number(figures["min-interval"]), number(figures["max-interval"])
    return ", ".join([f"≥ {least} s"] * bool(least) + [f"≤ {most / 3600:g} h"] * bool(most))


def sources(table: Table, found: evidence.Evidence) -> str:
    names = {mode: found.get((table.name, mode), evidence.NONE).split("-")[0]
             for mode in table.modes}
    return ", ".join(f"{mode}: {DRIVERS.get(name, name)}" for mode, name in names.items())


def row(table: Table, found: evidence.Evidence) -> list[str]:
    name, figures = table.name, table.sections[""]
    return [f"`{name}`", product(name), figures["pixels"], figures["mm"],
            figures["inks"].replace(" ", ", "), figures["controller"],
            f"{table.duration_ms('normal') / 1000:g} s", modes(table), wear(figures),
            sources(table, found)]


def page(text: str) -> str:
    found = evidence.read()
    if unknown := set(PRODUCTS) - set(all_tables()):
        raise ValueError(f"the driver has no {', '.join(sorted(unknown))}")

    text = text.partition(MARK)[0] + MARK
    for vendor, maker in MAKERS.items():
        rows = [COLUMNS, ["---"] * len(COLUMNS)]
        rows += [row(table, found) for table in all_tables().values() if table.vendor == vendor]
        text += f"\n## {maker}\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in rows)
    return text
