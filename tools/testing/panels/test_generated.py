# SPDX-License-Identifier: GPL-2.0-only
"""The lists that follow from the products' rows."""
import subprocess

import pytest

from support import evidence
from support.catalogue import all_panels
from support.tables import ROOT, all_tables, built

FILES = {"overlay": "dts-overlays/epaper-overlay.dts", "manual": "Documentation/panels.md",
         "binding": "Documentation/devicetree/bindings/display/gooddisplay,epaper.yaml"}
each_file = pytest.mark.parametrize("kind", FILES)


def renewed(kind, text):
    return subprocess.check_output([built("lists", "tables"), kind, evidence.FILE], input=text)


@each_file
def test_file_is_current(kind):
    text = (ROOT / FILES[kind]).read_bytes()
    assert renewed(kind, text) == text, "run `make generate`"


@each_file
def test_a_missing_panel_is_put_back(kind):
    text = (ROOT / FILES[kind]).read_bytes()
    stale = b"".join(line for line in text.splitlines(True) if b"2in13-v3" not in line)
    assert stale != text and renewed(kind, stale) == text


def test_the_simulator_has_the_same_glass():
    assert {name: "{} x {}".format(*panel.size) for name, panel in all_panels().items()} == {
        name: table.sections[""]["pixels"] for name, table in all_tables().items()}
