# SPDX-License-Identifier: GPL-2.0-only
"""Where the tests' data is: ours in the tree, and other people's in a folder of the user's."""
import csv
import functools
import os
from pathlib import Path

import pytest

DATA = Path(__file__).resolve().parents[1] / "data"
VARIABLE = "EPAPER_TEST_DATA"


def outside(name: str) -> Path:
    """A file or folder that is not in the tree. Whoever names a folder means its tests to run."""
    folder = os.environ.get(VARIABLE)
    if not folder:
        pytest.skip(f"needs {name} in the folder that {VARIABLE} names", allow_module_level=True)
    path = Path(folder).resolve() / name
    if not path.exists():
        pytest.fail(f"{VARIABLE} is set, but {path} is missing", pytrace=False)
    return path


def rows(path: Path) -> list[dict[str, str]]:
    with path.open() as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


@functools.cache
def index(*folders: str) -> dict[str, dict[str, str]]:
    """The rows for these folders of recordings, by name. `file` is the trace's place in DATA."""
    return {row["trace"].removesuffix(".trace"):
            row | {"file": f"recordings/{folder}/{row['trace']}.gz"}
            for folder in folders or ("libraries", "vendors")
            for row in rows(DATA / "recordings" / folder / "index.tsv")}


def is_outside(row: dict[str, str]) -> bool:
    """A waveform that a library's author made is no maker's fact, and stays out of the tree."""
    return row.get("waveform tables", "").startswith("AUTHOR'S")


@functools.cache
def model_numbers() -> dict[str, str]:
    """Good Display's and DKE's, by the stem of the recordings of their GxEPD2 class."""
    return {row["class"].replace("GxEPD2_", "gxepd2-"): row["model"]
            for row in rows(DATA / "recordings/libraries/gxepd2-models.tsv")}
