# SPDX-License-Identifier: GPL-2.0-only
"""Whose traffic each mode of each panel sends, as the tests in panels/ have found."""
import fcntl
from pathlib import Path

from support.tables import all_tables

FILE = Path(__file__).parents[1] / "data/evidence.txt"
HEADING = "# Panel, mode, and the recording that it follows. `make evidence` writes this.\n"
# In place of a recording: Good Display's flow for this glass or for a sibling, or nothing.
SAMPLE, SIBLING, NONE = "sample", "sibling", "none"

Evidence = dict[tuple[str, str], str]


def read() -> Evidence:
    rows = (line.split() for line in FILE.read_text().splitlines() if not line.startswith("#"))
    return {(panel, mode): source for panel, mode, source in rows}


def add(found: Evidence) -> None:
    with open(__file__) as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        evidence = read() | found
        FILE.write_text(HEADING + "".join(
            f"{name:31}{mode:9}{evidence[name, mode]}\n" for name, table in all_tables().items()
            for mode in table.modes if (name, mode) in evidence))
