# SPDX-License-Identifier: GPL-2.0-only
"""The lookups by which the overlay's `panel` turns a name into a board and a compatible."""
import re
from collections import Counter
from collections.abc import Callable

from .boards import Board, board_of
from .panels import Table, all_tables


def lookup(target: str, values: dict[str, object]) -> str:
    """The commonest value is the default, which is also written for any name left out."""
    [(default, _)] = Counter(values.values()).most_common(1)
    entries = [f"{name}={value}" for name, value in values.items() if value != default]
    # The default must be last: the loader writes it over the name that it looks for.
    return f"{target}{{{','.join([*entries, f'={default}'])}}}"


def setting(kind: str, target: str, value: Callable[[Table, Board], object]) -> str:
    """What is written into one kind of board matters only to the products that are on it."""
    return lookup(target, {name: value(table, board) for name, table in all_tables().items()
                           if (board := board_of(name)).kind == kind})


def switch(wanted: Callable[[Board], bool]) -> str:
    return lookup("name", {name: "__overlay__" if wanted(board_of(name)) else "__dormant__"
                           for name in all_tables()})


def busy_flags(table: Table, _: Board) -> int:
    return 0 if table.on_solomon else 1


def targets() -> list[tuple[str, str]]:
    """Each is a label, and what is written there."""
    compatibles = ",".join(f"{name}='{table.compatible}'" for name, table in all_tables().items())
    return [
        ("inky", switch(lambda board: board.kind != "it8951")),
        ("inky", setting("inky", "spi-max-frequency:0", lambda _, board: board.speed)),
        ("inky", setting("inky", "reset-assert-us:0", lambda _, board: board.reset_us)),
        ("inky_busy", setting("inky", "busy-gpios:8", busy_flags)),
        ("inky_bias", setting("inky", "brcm,pull:0", lambda _, board: board.busy_pull.value)),
        ("waveshare", switch(lambda board: board.kind == "waveshare")),
        ("waveshare", setting("waveshare", "reset-assert-us:0", lambda _, board: board.reset_us)),
        ("waveshare_busy", setting("waveshare", "busy-gpios:8", busy_flags)),
        ("waveshare_enable", setting("waveshare", "enable-gpios:4", lambda _, board: board.enable)),
        ("four_chips", switch(lambda board: board.kind == "four_chips")),
        ("it8951", switch(lambda board: board.kind == "it8951")),
        ("waveshare_select", switch(lambda board: board.selects == (8, 7))),
        ("inky_select", switch(lambda board: board.selects == (26, 16))),
        ("one_select", switch(lambda board: 7 in board.selects)),
        ("epaper", f"compatible{{{compatibles}}}"),
    ]


def source(text: str) -> str:
    """A string cannot be broken without the break becoming part of it."""
    lines = ",\n".join(f'\t\t\t<&{label}>,\n\t\t\t"{target}"' for label, target in targets())
    return re.sub(r"(?m)(?<=^\t\tpanel =\n)(\t\t\t.*\n)*", lambda _: lines + ";\n", text)
