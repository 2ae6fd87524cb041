# SPDX-License-Identifier: GPL-2.0-only
"""`make mutations` is too slow for every change, but its list must not rot meanwhile."""
import pytest

from mutations import DRIVER, ROOT, read_breaks


@pytest.mark.parametrize("name", read_breaks())
def test_break_still_applies(name):
    change = read_breaks()[name]
    assert (ROOT / DRIVER / change["file"]).read_text().count(change["old"]) == 1
    file, _, test = change["test"].partition("::")
    assert f"def {test.split('[')[0]}" in (ROOT / "tools/testing" / file).read_text()
