# SPDX-License-Identifier: GPL-2.0-only
"""Boots the simulator with other people's programs in it."""
import subprocess
from pathlib import Path

from guest_run import ROOT, Run
from software import Software


def run_with(software: Software, folder: Path, panel: str, script: str, *options: str) -> Run:
    """The script runs among the folder's files. A kernel warning or a broken rule fails."""
    (folder / "script").write_text(script)
    files = [ROOT / "tools/testing/guest/prelude.sh", *folder.iterdir()]
    done = subprocess.run(
        [ROOT / "tools/sim/run", "--panel", panel, "--root", software.root(), "--memory", "1024",
         "--out", folder / "out", *options, *(f"--put={file}" for file in files),
         "--", ". ./prelude.sh; . ./script"], capture_output=True, text=True, errors="replace")
    (folder / "output.txt").write_text(done.stdout + done.stderr)
    assert not done.returncode, done.stdout[-4000:] + done.stderr
    return Run(folder / "out", done)  # type: ignore[no-untyped-call]
