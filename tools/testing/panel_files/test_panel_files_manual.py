# SPDX-License-Identifier: GPL-2.0-only
"""The manual's pages on panels."""
import runpy

from support.panel_files.tool import ROOT, built


def test_panel_table_is_current():
    generator = runpy.run_path(str(ROOT / "tools/tables/panel_table.py"))
    assert generator["page"](built("epaper-panel")) == generator["PAGE"].read_text("utf-8"), (
        "run /usr/bin/python3 tools/tables/panel_table.py")
