#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Breaks a copy of the driver in one way after another, and fails if a test misses a break.

The arguments name the breaks to try; the default is all of them.
"""
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COPY = ROOT / "build/mutations/main"
DRIVER = "drivers/gpu/drm/epaper"
PYTEST_FAILED = 1


def read_breaks() -> dict[str, dict[str, str]]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text())


def broken_source(change: dict[str, str]) -> str:
    source = (ROOT / DRIVER / change["file"]).read_text()
    if source.count(change["old"]) != 1:
        sys.exit(f"{change['file']} must hold this once: {change['old']}")
    return source.replace(change["old"], change["new"])


def is_noticed(change: dict[str, str]) -> bool:
    target = COPY / DRIVER / change["file"]
    target.write_text(broken_source(change))
    try:
        tests = subprocess.run([sys.executable, "-m", "pytest", "-qx", "-p", "no:cacheprovider",
                                f"tools/testing/{change['test']}"],
                               cwd=COPY, text=True, capture_output=True)
    finally:
        shutil.copyfile(ROOT / DRIVER / change["file"], target)
    if tests.returncode > PYTEST_FAILED or "` failed:" in tests.stdout:
        sys.exit(f"the test could not run:\n{tests.stdout}{tests.stderr}")
    reasons = [line for line in tests.stdout.splitlines() if line.startswith("E ")
               and line[1:].strip(" =") not in ("", "AssertionError:")]
    print(f"    {reasons[0][1:].strip()[:120] if reasons else 'UNNOTICED'}", flush=True)
    return tests.returncode == PYTEST_FAILED


def main() -> int:
    breaks = read_breaks()
    shutil.copytree(ROOT, COPY, dirs_exist_ok=True, copy_function=shutil.copy,
                    ignore=shutil.ignore_patterns("build", ".git", "__pycache__"))

    names, missed = sys.argv[1:] or list(breaks), 0
    for name in names:
        print(name, flush=True)
        missed += not is_noticed(breaks[name])
    print(f"{len(names) - missed} of {len(names)} breaks were noticed")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
