# SPDX-License-Identifier: GPL-2.0-only
"""Boots the simulator with other people's programs in it."""
import pytest

from support.guest_run import boot

# One has three inks; the other has partial refreshes, and rows that end within a byte.
PANELS = {"gdeh037z01": ((240, 416), "kwr"), "waveshare-2in13-v4": ((122, 250), "kw")}
on_each_panel = pytest.mark.parametrize("panel", PANELS)

# The clock counts instructions and skips idleness, so these pauses hold on any host and are free.
PRELUDE = """
    look() { sleep 20; snap "$1"; }
    stop() { kill "$1"; wait "$1" || true; }
"""


def run_with(software, folder, panel, script, kernel="debian", real_time=False):
    """The script runs among the folder's files."""
    options = ["--root", software.root(), "--memory", "1024",
               *(f"--put={file}" for file in folder.iterdir())]
    return boot(folder / "boot", panel, script, kernel=kernel, real_time=real_time,
                options=options, timeout=1800)


def show(software, folder, panel, script):
    return run_with(software, folder, panel, PRELUDE + script)
