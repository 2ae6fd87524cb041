# SPDX-License-Identifier: GPL-2.0-only
"""The tests' data: what is in the tree, and how the rest is found."""
import pytest

from support import traffic
from support.data import DATA, index, is_outside

# An UltraChip's tables for the four changes of a pixel.
TABLES = ("21", "22", "23", "24")


@pytest.mark.parametrize("is_set, outcome", [(False, pytest.skip), (True, pytest.fail)],
                         ids=["unset", "set"])
def test_missing_data_is_named(outside, monkeypatch, tmp_path, is_set, outcome):
    monkeypatch.delenv("EPAPER_TEST_DATA", raising=False)
    if is_set:
        monkeypatch.setenv("EPAPER_TEST_DATA", str(tmp_path))
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception)) as caught:
        outside("pi-trees")
    assert caught.type is outcome.Exception
    assert "pi-trees" in caught.value.msg and "EPAPER_TEST_DATA" in caught.value.msg


def test_outside_data_is_found(outside, monkeypatch, tmp_path):
    (tmp_path / "pi-trees").mkdir()
    monkeypatch.setenv("EPAPER_TEST_DATA", str(tmp_path))
    assert outside("pi-trees").samefile(tmp_path / "pi-trees")


def test_the_indexes_list_the_recordings_in_the_tree():
    """A recording with no row would never be replayed."""
    assert set(DATA.glob("recordings/*/*.trace*")) == {
        DATA / row["file"] for row in index().values() if not is_outside(row)}


def tables_in(trace):
    """In the order of their writing, and less the zeros that fill them up."""
    chip, commands = traffic.commands(trace, 0)
    return [] if traffic.is_solomon(chip) else [
        (command, data.rstrip("0")) for command, data, *_ in commands if command in TABLES]


def test_no_trace_in_the_tree_holds_an_authors_own_table(outside):
    theirs = set()
    for row in filter(is_outside, index().values()):
        # Each ends with its partial tables in force.
        last = dict(tables_in(outside(row["file"])))
        assert len(last) == len(TABLES), row["trace"]
        theirs |= {(command, data) for command, data in last.items() if data}
    assert [trace.name for trace in DATA.rglob("*.trace.gz")
            if "it8951" not in trace.name and "gxepd2-it" not in trace.name
            and theirs.intersection(tables_in(trace))] == []
