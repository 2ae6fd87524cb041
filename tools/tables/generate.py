# SPDX-License-Identifier: GPL-2.0-only
"""Rewrites every list of panels from the driver's tables."""
import re
from collections.abc import Callable
from pathlib import Path

from . import manual, setup_list
from .boards import WAVESHARE, Board, board_of
from .panels import DRIVER, ROOT, Table, all_tables

# Each panel's value, and the default that needs no line.
Lookup = tuple[Callable[[Table], str], str | None]


def by_board(value: Callable[[Board], object]) -> Lookup:
    return lambda table: str(value(board_of(table.name))), str(value(WAVESHARE))


def enabled(wanted: Callable[[Board], bool]) -> Lookup:
    return by_board(lambda board: "__overlay__" if wanted(board) else "__dormant__")


BUSY_POLARITY: Lookup = (lambda table: "0" if table.on_solomon else "1", "1")
# The lookups of the overlay's `panel`, by the label and the property that they set.
LOOKUPS: dict[tuple[str, str], Lookup] = {
    ("epaper", "compatible"): (lambda table: table.compatible, None),
    ("busy", "busy-gpios:8"): BUSY_POLARITY,
    ("given_busy", "busy-gpios:8"): BUSY_POLARITY,
    ("epaper", "spi-max-frequency:0"): by_board(lambda board: board.speed),
    ("epaper", "reset-assert-us:0"): by_board(lambda board: board.reset_us),
    ("epaper", "reset-gpios:4"): by_board(lambda board: board.resets[0]),
    ("dc", "dc-gpios:4"): by_board(lambda board: (board.dcs or WAVESHARE.dcs)[0]),
    ("busy", "busy-gpios:4"): by_board(lambda board: board.busys[0]),
    ("bias", "brcm,pins:0"): by_board(lambda board: board.busys[0]),
    ("bias", "brcm,pull:0"): by_board(lambda board: board.busy_pull.value),
    ("selects", "select-gpios:4"): by_board(lambda board: (board.selects or (8, 7))[1]),
    ("one_select", "cs-gpios:4"): by_board(lambda board: (board.selects or (8, 7))[0]),
    ("one_select", "name"): enabled(lambda board: bool(board.selects)),
    ("selects", "name"): enabled(lambda board: len(board.selects) == 2),
    **{(label, "name"): enabled(lambda board: len(board.selects) == 4)
       for label in ("four_resets", "four_dcs", "four_busys")},
    ("has_dc", "name"): enabled(lambda board: bool(board.dcs)),
    ("product_hog", "name"): enabled(lambda board: board.holds_power_pin),
}


def replace_lines(text: str, before: str, each_line: str, lines: list[str]) -> str:
    """Replaces the lines that start with `each_line` and come straight after `before`."""
    pattern = f"(?<={re.escape(before)})(?:{re.escape(each_line)}.*\n)*"
    text, count = re.subn(pattern, lambda _: "".join(f"{each_line}{line}\n" for line in lines),
                          text)
    if count != 1:
        raise ValueError(f"expected one list after {before!r}")
    return text


def driver_list(text: str) -> str:
    return replace_lines(text, "#define EPAPER_PANELS(X) \\\n", "\tX(", [
        f'"{table.vendor}", "{table.model}", {table.symbol}) \\'
        for table in all_tables().values()])


def overlay(text: str) -> str:
    for (label, target), (look_up, default) in LOOKUPS.items():
        lines = [f"{name}='{look_up(table)}'" for name, table in all_tables().items()
                 if look_up(table) != default]
        # The default must be last: the firmware writes it over the name that it looks for.
        lines += [f"='{default}'"] if default else []
        text = replace_lines(text, f'<&{label}>, "{target}{{\n', "\t\t\t,", lines)
    return text


def binding(text: str) -> str:
    return replace_lines(text, "  compatible:\n    enum:\n", "      - ",
                         [table.compatible for table in all_tables().values()])


# The driver's list is first, because epaper-panel is built from it.
FILES: dict[Path, Callable[[str], str]] = {
    DRIVER / "panels/list.h": driver_list,
    ROOT / "dts-overlays/epaper-overlay.dts": overlay,
    ROOT / "Documentation/devicetree/bindings/display/gooddisplay,epaper.yaml": binding,
    ROOT / "Documentation/panels.md": manual.page,
    ROOT / "tools/packaging/setup/panels.tsv": setup_list.rows,
}


def main() -> None:
    for path, rewrite in FILES.items():
        old = path.read_text("utf-8")
        if (new := rewrite(old)) != old:
            path.write_text(new, "utf-8")
            print(f"rewrote {path.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
