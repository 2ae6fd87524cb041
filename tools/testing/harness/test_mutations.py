# SPDX-License-Identifier: GPL-2.0-only
"""`make mutations` is too slow for every change, but its list must not rot meanwhile."""
import subprocess
import sys

import pytest

from mutations import DRIVER, ROOT, read_breaks


@pytest.mark.parametrize("name", read_breaks())
def test_break_still_applies(name):
    change = read_breaks()[name]
    assert (ROOT / DRIVER / change["file"]).read_text().count(change["old"]) == 1


def test_each_break_names_a_test_that_exists():
    tests = {f"tools/testing/{change['test']}" for change in read_breaks().values()}
    done = subprocess.run([sys.executable, "-m", "pytest", "--collect-only", "-q", "-p",
                           "no:cacheprovider", *tests], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
