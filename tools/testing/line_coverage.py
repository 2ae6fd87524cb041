#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Runs the tests, and reports the driver's lines that they reach, in a kernel or on the host.

The arguments go to pytest. KUnit's copies of the driver's objects count too.
"""
import collections
import json
import os
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HOME = ROOT / "build/coverage"
HOSTED = HOME / "hosted/obj/drivers"
TARGET_PERCENT = 90

Lines = dict[str, dict[int, bool]]


def add_boot(archive: Path, lines: Lines) -> None:
    """gcov looks for the counts beside the compiler's notes."""
    counts = []
    with tarfile.open(archive) as tar:
        for member in tar:
            data = tar.extractfile(member) if member.isfile() else None
            if data and member.name.endswith(".gcda"):
                counts.append(HOME / "tree" / member.name.split("/coverage/tree/")[1])
                counts[-1].write_bytes(data.read())

    add_counts("aarch64-linux-gnu-gcov", counts, lines)


def add_counts(gcov: str, counts: list[Path], lines: Lines) -> None:
    report = subprocess.run([gcov, "--json-format", "--stdout", *counts],
                            check=True, text=True, capture_output=True).stdout
    for unit in report.splitlines():
        for file in json.loads(unit)["files"]:
            if "/drm/epaper/" in file["file"]:
                reached = lines[file["file"].rpartition("/drm/epaper/")[2]]
                for line in file["lines"]:
                    number = line["line_number"]
                    reached[number] = reached.get(number, False) or line["count"] > 0


def main() -> int:
    boots = HOME / "boots"
    shutil.rmtree(boots, ignore_errors=True)
    boots.mkdir(parents=True)
    # Each run on the host adds to these.
    for old in list((HOME / "hosted").rglob("*.gcda")):
        old.unlink()
    tests = subprocess.run([sys.executable, "-m", "pytest", "-q", "-n", "auto", "-p",
                            "no:cacheprovider", *sys.argv[1:]],
                           cwd=ROOT, env=os.environ | {"EPAPER_COVERAGE": str(boots)})

    lines: Lines = collections.defaultdict(dict)
    for archive in boots.iterdir():
        add_boot(archive, lines)
    if counts := list(HOSTED.rglob("*.gcda")):
        add_counts("gcov", counts, lines)
    if not lines:
        sys.exit("no test ran the driver")
    for name, reached in sorted(lines.items()):
        missed = " ".join(str(number) for number in sorted(reached) if not reached[number])
        print(f"{name:30} {sum(reached.values()):4}/{len(reached):<4} {missed}")

    hits = [hit for reached in lines.values() for hit in reached.values()]
    percent = 100 * sum(hits) / len(hits)
    print(f"{sum(hits)} of {len(hits)} lines, {percent:.1f} %")
    return tests.returncode or int(percent < TARGET_PERCENT)


if __name__ == "__main__":
    sys.exit(main())
