# SPDX-License-Identifier: GPL-2.0-only
"""Pictures that were shown wrongly, judged by the checker that comes with them."""
import subprocess
import sys

import pytest


@pytest.mark.parametrize("name", ("palette-photo", "measured-inks", "one-line"))
def test_a_reported_picture_is_right(outside, prefix, tmp_path, name):
    checker = outside("inputs/reports/check.py")
    (tmp_path / "build").mkdir()
    (tmp_path / "build/epaperctl").symlink_to(prefix / "bin")
    done = subprocess.run([sys.executable, checker, name], cwd=tmp_path, capture_output=True,
                          text=True)
    assert done.stdout.startswith(f"right {name}"), done.stdout + done.stderr
