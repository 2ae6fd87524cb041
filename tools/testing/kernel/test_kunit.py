# SPDX-License-Identifier: GPL-2.0-only
"""The KUnit suites, in the debug kernel or the tree that takes its place."""
import re

from support.guest_run import ROOT


def test_kunit_suites(debug_boot):
    run = debug_boot("gdeh0154d27", "modprobe epaper-kunit",
                     options=["--append", "kunit.autorun=1"])
    suites = [name for source in (ROOT / "kunit").glob("*.c")
              for name in re.findall(r'kunit_suite \w+ = {\s*\.name = "(.*)"', source.read_text())]

    assert "not ok" not in run.dmesg, run.dmesg[run.dmesg.index("KTAP"):]
    assert suites and sorted(re.findall(r"\] ok \d+ (\S+)", run.dmesg)) == sorted(suites)
