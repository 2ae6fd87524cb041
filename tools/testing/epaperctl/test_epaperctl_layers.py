# SPDX-License-Identifier: GPL-2.0-only
"""epaperctl's dependencies run one way."""
import re
from collections import Counter

from support.guest_run import ROOT

SOURCE = ROOT / "tools/epaperctl"
# A folder may include its own headers and those of the folders before it.
LAYERS = ["base", "picture", "panel", "doctor", "report", "direct", "cli"]


def includes(pattern):
    return [(path.relative_to(SOURCE), header) for path in SOURCE.rglob(pattern)
            for header in re.findall(r'(?m)^#include "(.*/.*)"', path.read_text())
            if (SOURCE / header).exists()]


def test_folders_include_only_what_is_below_them():
    assert [(str(path), header) for path, header in includes("*.[ch]")
            if LAYERS.index(header.split("/")[0]) > LAYERS.index(path.parts[0])] == []


def test_no_header_is_included_by_most_files():
    _, most = Counter(header for _, header in includes("*.c")).most_common(1)[0]
    assert most < len(list(SOURCE.rglob("*.c"))) / 2
