# SPDX-License-Identifier: GPL-2.0-only
"""panels.tsv, in which epaper-setup searches, and finds what each panel needs."""
from collections.abc import Iterable

from . import products
from .boards import board_of
from .panels import Table

HEADING = ("# `make generate` writes this.\n"
           "name\tmaker\tinches\tpixels\tinks\tproduct\tkeywords\t"
           "kind\treset\tdc\tbusy\tselect\tvcom\tenable\n")
COUNTS = {2: "mono bw", 3: "three tri tricolour", 4: "four quad", 6: "six spectra e6",
          7: "seven acep", 16: "sixteen"}
# Where the name does not give the maker's file.
DRIVER_FILES = {
    "waveshare-4in2b": "epd4in2bc", "waveshare-7in5b": "epd7in5bc",
    "waveshare-4in2b-v2-uc": "epd4in2b-v2", "waveshare-4in2b-v2-uc-old": "epd4in2b-v2-old",
    "inky-impression-4in": "uc8159", "inky-impression-5in7": "uc8159",
    "inky-impression-7in3": "ac073tc1a", "inky-impression-4in-spectra": "e640",
    "inky-impression-7in3-spectra": "e673", "inky-phat-4colour": "jd79661",
    "inky-what-4colour": "jd79668",
}
# For a product that is not named after its glass, in place of a file.
OTHER_WORDS = {"waveshare-photopainter": "7in3e acce frame painter"}


def keywords(table: Table) -> list[str]:
    """What else an owner may search by."""
    inks = products.inks(table)
    words = [table.vendor, *COUNTS[len(inks)].split(), f"{len(inks)}ink"]
    # This one also runs glass of seven colours, which nobody knows by that name.
    words += [table.controller] * (table.controller != "spectra")
    if 2 < len(inks) < 16:
        words += ["colour", "".join(ink[0] for ink in inks)]
    words += ["grey"] * ("grey" in table.modes or len(inks) == 16)
    if table.name in DRIVER_FILES:
        words.append(DRIVER_FILES[table.name])
    elif table.name in OTHER_WORDS:
        words += OTHER_WORDS[table.name].split()
    elif table.vendor == "waveshare" and table.controller != "it8951":
        words.append("epd" + table.model)
    return list(dict.fromkeys(words))


def spaced(values: Iterable[object]) -> str:
    return " ".join(map(str, values))


def row(table: Table) -> list[str]:
    board = board_of(table.name)
    kind = "it8951" if table.controller == "it8951" else "one" if table.fits_a_file else "several"
    return [table.name, products.MAKERS[table.vendor], f"{products.inches(table.name):g}",
            table.sections[""]["pixels"].replace(" ", ""), products.ink_words(table),
            products.product(table.name), spaced(keywords(table)), kind,
            *map(spaced, (board.resets, board.dcs, board.busys, board.selects, table.vcom_range)),
            str(board.enable or "-")]


def rows(_: str) -> str:
    return HEADING + "".join("\t".join(row(table)) + "\n" for table in products.in_owners_order())
