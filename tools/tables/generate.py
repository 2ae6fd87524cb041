# SPDX-License-Identifier: GPL-2.0-only
"""Rewrites every list of panels from the driver's tables."""
import re
from collections.abc import Callable
from pathlib import Path

from . import manual, overlay, setup_list
from .panels import DRIVER, ROOT, all_tables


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


def binding(text: str) -> str:
    return replace_lines(text, "  compatible:\n    enum:\n", "      - ",
                         [table.compatible for table in all_tables().values()])


# The driver's list is first, because epaper-panel is built from it.
FILES: dict[Path, Callable[[str], str]] = {
    DRIVER / "panels/products.h": driver_list,
    ROOT / "dts-overlays/epaper-overlay.dts": overlay.source,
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
