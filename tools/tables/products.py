# SPDX-License-Identifier: GPL-2.0-only
"""Each panel as its owner knows it, for the manual and for epaper-setup's search."""
import re

from .panels import Table, all_tables

MAKERS = {"waveshare": "Waveshare", "pimoroni": "Pimoroni Inky", "adafruit": "Adafruit",
          "gooddisplay": "Good Display", "dke": "DKE"}

# Where the name alone does not give the product.
PRODUCTS = {
    "waveshare-4in2b": "4.2inch (B), red",
    "waveshare-4in2b-v2": "4.2inch (B) V2, SSD1683",
    "waveshare-4in2b-v2-old": "4.2inch (B) V2, SSD1683, early glass",
    "waveshare-4in2b-v2-uc": "4.2inch (B) V2, UltraChip",
    "waveshare-4in2b-v2-uc-old": "4.2inch (B) V2, UltraChip, early glass",
    "waveshare-4in2bc": "4.2inch (C), yellow",
    "waveshare-2in13bc": "2.13inch (B), first version",
    "waveshare-2in9bc": "2.9inch (B), first version",
    "waveshare-5in83bc": "5.83inch (B), first version",
    "waveshare-7in5b": "7.5inch (B), red, 640 x 384",
    "waveshare-7in5bc": "7.5inch (C), yellow",
    "waveshare-photopainter": "RPi Zero PhotoPainter",
    "inky-what-4colour": "wHAT, four colours, JD79668",
    "inky-what-4colour-ssd2683": "wHAT, four colours, SSD2683",
    "inky-impression-4in": 'Impression 4", 7 colours',
    "inky-impression-5in7": 'Impression 5.7"',
    "inky-impression-7in3": 'Impression 7.3", 7 colours',
    "inky-impression-4in-spectra": 'Impression 4", Spectra 6',
    "inky-impression-7in3-spectra": 'Impression 7.3", Spectra 6',
    "inky-impression-13in3": 'Impression 13.3", Spectra 6',
    "waveshare-10in3": "10.3inch, glass",
    "waveshare-10in3d": "10.3inch (D), flexible",
}
INKY_WORDS = {"phat": "pHAT", "what": "wHAT", "ht": "high temperature", "4colour": "four colours",
              "ssd1608": "250 x 122", "ssd1683": "SSD1683"}
OTHER_WORDS = {"old": "early glass", "tri": "tri-color", "flex": "flexible", "legacy": "legacy"}


def inches(name: str) -> float:
    if not re.search(r"\d", name):
        name = all_tables()[name].first_name
    if size := re.search(r"-(\d+)in(\d*)", name) or re.match(r"[a-z]+(\d\d)(\d+)", name):
        return float(f"{size[1]}.{size[2]}0")
    return 2.13 if "phat" in name else 4.2


def product(name: str) -> str:
    if name in PRODUCTS:
        return PRODUCTS[name]
    if name.startswith("inky-"):
        return ", ".join(INKY_WORDS.get(word, word) for word in name.split("-")[1:])
    if match := re.fullmatch(r"\w+-\d+in\d*([a-z]?)((?:-\w+)*)", name):
        words = [OTHER_WORDS.get(word, word.upper()) for word in match[2].split("-")[1:]]
        return " ".join([f"{inches(name):g}inch", *[f"({match[1].upper()})"] * bool(match[1]),
                         *words])
    return name.upper()


def inks(table: Table) -> list[str]:
    return table.sections[""]["inks"].split()


def in_owners_order() -> list[Table]:
    """By maker, then by size, then by colours."""
    if unknown := set(PRODUCTS) - set(all_tables()):
        raise ValueError(f"the driver has no {', '.join(sorted(unknown))}")
    return sorted(all_tables().values(), key=lambda table: (
        list(MAKERS).index(table.vendor), inches(table.name), len(inks(table)), table.name))


def ink_words(table: Table) -> str:
    return "16 greys" if len(inks(table)) == 16 else ", ".join(inks(table))
