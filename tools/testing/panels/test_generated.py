# SPDX-License-Identifier: GPL-2.0-only
"""The lists that follow from the panels' tables."""
import pytest

from support.catalogue import all_panels
from tables.generate import FILES
from tables.panels import all_tables

each_file = pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)


@each_file
def test_file_is_current(path):
    text = path.read_text("utf-8")
    assert FILES[path](text) == text, "run `make generate`"


@each_file
def test_a_missing_panel_is_put_back(path):
    text = path.read_text("utf-8")
    stale = "".join(line for line in text.splitlines(True) if "2in13-v3" not in line)
    assert stale != text and FILES[path](stale) == text


def test_the_simulator_has_the_same_glass():
    assert {name: "{} x {}".format(*panel.size) for name, panel in all_panels().items()} == {
        name: table.sections[""]["pixels"] for name, table in all_tables().items()}
