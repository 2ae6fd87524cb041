# SPDX-License-Identifier: GPL-2.0-only
"""The table in Documentation/panels.md."""
from . import evidence, products
from .panels import Table

MARK = "<!-- `make generate` writes the rest of this page. -->\n"
COLUMNS = ["Inches", "Product", "Inks", "Name", "Pixels", "mm", "Controller", "Full refresh",
           "Other modes", "Wear limits", "Evidence"]
DRIVERS = {"waveshare": "Waveshare", "inky": "Pimoroni", "gxepd2": "GxEPD2", "adafruit": "Adafruit",
           "it8951": "Waveshare"}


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
    drivers = {mode: DRIVERS.get(name, name) for mode, name in names.items()}
    if len(set(drivers.values())) == 1:
        return drivers["normal"]
    return ", ".join(f"{mode}: {driver}" for mode, driver in drivers.items())


def row(table: Table, found: evidence.Evidence) -> list[str]:
    name, figures = table.name, table.sections[""]
    same = f" (as `{table.first_name}`)" if table.first_name != name else ""
    return [f"{products.inches(name):g}", products.product(name), products.ink_words(table),
            f"`{name}`{same}", figures["pixels"], figures["mm"], figures["controller"],
            f"{table.duration_ms('normal') / 1000:g} s", modes(table), wear(figures),
            sources(table, found)]


def page(text: str) -> str:
    found = evidence.read()
    text = text.partition(MARK)[0] + MARK
    for vendor, maker in products.MAKERS.items():
        rows = [COLUMNS, ["---"] * len(COLUMNS)]
        rows += [row(table, found) for table in products.in_owners_order()
                 if table.vendor == vendor]
        text += f"\n## {maker}\n\n" + "".join(f"| {' | '.join(cells)} |\n" for cells in rows)
    return text
