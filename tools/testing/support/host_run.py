# SPDX-License-Identifier: GPL-2.0-only
"""Runs a test's script against the driver on the host, and leaves what a boot would leave."""
import functools
import subprocess
import tempfile
from pathlib import Path

from support.guest_run import ROOT, Run, as_list, write_inputs
from vm import devicetree
from vm.common import BUILD, COVERAGE, JOBS, call, locked
from vm.machine import board_program
from vm.panel import Panel, split_settings

HOME = BUILD / ("coverage/hosted" if COVERAGE else "hosted")
BARE_TREE = "/dts-v1/; / { #address-cells = <1>; #size-cells = <1>; };"


@functools.cache
def program():
    counting = ["CFLAGS=-Og --coverage"] if COVERAGE else []
    with locked(HOME):
        call("make", "-s", JOBS, "-C", ROOT / "tools/testing/hosted", f"O={HOME}",
             f"SIM={board_program().parent}", *counting)
    return HOME / "hosted-driver"


@functools.cache
def overlay():
    with tempfile.TemporaryDirectory() as scratch:
        return devicetree.shipped_overlay(Path(scratch)).read_bytes()


def make_tree(folder, panels, additions):
    tree = folder / "board.dtb"
    devicetree.compile_source(BARE_TREE + devicetree.board_source(panels), tree)
    for panel in panels:
        devicetree.load_overlay(tree, overlay(), panel.parameters)
    devicetree.extend(tree, additions)
    return tree


def run(folder, panels, script, files=None, glass=(), dts="", check=True, timeout=400):
    """Takes the arguments of guest_run.boot(). A sanitizer's report fails even without `check`."""
    write_inputs(folder, "hosted", script, files)
    (folder / "out").mkdir()
    panels = [Panel.parse(text) for text in as_list(panels)]
    for panel, options in zip(panels, as_list(glass)):
        panel.glass_options = dict(split_settings(options))

    # The script's own input and output stay free for it; the driver's are 9 and 8.
    done = subprocess.run(
        ["timeout", str(timeout), "sh", "-c", """
            mkfifo requests replies
            "$@" <requests >replies &
            (exec 8>requests 9<replies; . ./prelude.sh; . ./script); script=$?
            wait $!; driver=$?
            exit $((driver ? driver : script ? 3 : 0))
        """, "sh", program(), make_tree(folder, panels, dts), "out",
         *(panel.board_argument() for panel in panels)],
        capture_output=True, text=True, errors="replace", cwd=folder,
        env={"PATH": "/usr/bin:/bin", "ASAN_OPTIONS": "exitcode=2", "UBSAN_OPTIONS": "exitcode=2"})
    # 1 is a broken rule of the panel's.
    assert done.returncode in ((0,) if check else (0, 1)), done.stderr + done.stdout[-2000:]
    return Run(folder / "out", done)
