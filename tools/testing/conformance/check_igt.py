# SPDX-License-Identifier: GPL-2.0-only
"""IGT's tests for any KMS driver. Each subtest must end as igt-results.toml says."""
import re
import shutil
import tomllib
from collections import defaultdict
from fnmatch import fnmatch
from pathlib import Path

import pytest

from support.pictures import noise, xrgb
from software import ARM, X86, Software
from software_run import run_with

HERE = Path(__file__).parent
RESULTS = tomllib.loads((HERE / "igt-results.toml").read_text())


def listed_outcomes():
    """For each (program, subtest), the groups of the list that it is in."""
    outcomes = defaultdict(list)
    for group in RESULTS["group"]:
        assert group["result"] == "SUCCESS" or group["reason"] and group["says"]
        for program, subtests in group["subtests"].items():
            for subtest in subtests.split():
                outcomes[program, subtest].append(group)
    return dict(sorted(outcomes.items()))


LISTED = listed_outcomes()
PROGRAMS = sorted({program for program, _ in LISTED})
# Only Debian 14 packages the tests. See run-igt for the libraries that have to be native.
IGT = Software(
    "igt", ("forky",),
    "igt-gpu-tools-tests:amd64 python3:amd64 box64 libgcc-s1:amd64 libstdc++6:amd64 "
    "libglib2.0-0t64:arm64 libpci3:arm64",
    " ".join(["usr/bin/box64", f"{X86}/libgcc_s.so.1",
              *(f"{ARM}/lib{name}.so.?" for name in "glib-2.0 pci dl pthread rt util".split()),
              *(f"usr/libexec/igt-gpu-tools/{program}" for program in PROGRAMS)]),
    # IGT calls SPI connectors "(invalid)", then aborts as a subtest's name has brackets.
    renames=((f"{X86}/libigt.so.0", "(invalid)", "unnamed"),))
SIZES = {"waveshare-4in2-v2": (400, 300), "waveshare-2in13-v4": (122, 250)}


def patterns(table, program):
    return RESULTS[table].get(program, "").split()


TIMED = [(program, subtest) for program, subtest in LISTED
         if any(fnmatch(subtest, pattern) for pattern in patterns("timed", program))]
UNTIMED = [key for key in LISTED if key not in TIMED]


def run_igt(folder, panel, timed, kernel="debian"):
    script = ""
    for program in sorted({program for program, _ in (TIMED if timed else UNTIMED)}):
        wanted, unwanted = ["*"], patterns("left_out", program)
        if timed:
            wanted = patterns("timed", program)
        else:
            unwanted += patterns("timed", program)
        choice = ",".join(wanted + [f"!{pattern}" for pattern in unwanted])
        option = "" if choice == "*" else f"--run-subtest '{choice}'"
        script += f"say {program} status_of ./run-igt {program} {option}\n"

    shutil.copy(HERE / "run-igt", folder)
    (folder / "picture.raw").write_bytes(xrgb(noise(SIZES[panel])))
    return run_with(IGT, folder, f"{panel},console", script + """
        kms_open; kms load picture.raw; kms show; snap afterwards; kms_close
    """, kernel=kernel, real_time=not timed)


@pytest.fixture(scope="module", params=["debian", "debug"])
def run(request, tmp_path_factory):
    """Two CPUs in real time: some subtests race threads for a number of seconds."""
    return run_igt(tmp_path_factory.mktemp(f"igt-{request.param}"), "waveshare-4in2-v2",
                   timed=False, kernel=request.param)


@pytest.fixture(scope="module")
def timed_run(tmp_path_factory):
    """A small panel's flips are quick to simulate. The debug kernel has no sockets for kms_flip."""
    return run_igt(tmp_path_factory.mktemp("igt-timed"), "waveshare-2in13-v4", timed=True)


def outcomes(output):
    """Each subtest's result and log. A program without subtests has one, named "-"."""
    found, log = {}, ""
    for text, subtest, result in re.findall(
            r"(?ms)(.*?)^(?:Subtest (\S+): )?([A-Z]+) \([-\d.]+s\)\n", output):
        # One unmet requirement may skip several subtests.
        log = text or log
        found[subtest or "-"] = result, log
    return found


def judge(run, program, subtest):
    output = run.said(program)
    result, log = outcomes(output).get(subtest, ("absent", output))
    for group in LISTED[program, subtest]:
        if result == group["result"] and group.get("says", "") in log:
            if result != "SUCCESS":
                (pytest.skip if result == "SKIP" else pytest.xfail)(group["reason"])
            return
    pytest.fail(f"{result}, which is not as listed:\n{log}", pytrace=False)


def assert_all_listed_and_none_died(run, listed):
    for program in {program for program, _ in listed}:
        found = outcomes(run.said(program))
        assert {(program, subtest) for subtest in found} <= set(listed)
        results = {result for result, _ in found.values()}
        status = 98 if "FAIL" in results else 0 if "SUCCESS" in results else 77
        assert run.said(program).endswith(f"status {status}")


@pytest.mark.parametrize("program, subtest", UNTIMED)
def test_subtest(run, program, subtest):
    judge(run, program, subtest)


def test_every_subtest_is_listed_and_no_program_dies(run):
    assert_all_listed_and_none_died(run, UNTIMED)


def test_the_panel_still_works(run):
    run.assert_shows(noise(SIZES["waveshare-4in2-v2"]), "afterwards")


@pytest.mark.parametrize("program, subtest", TIMED)
def test_timed_subtest(timed_run, program, subtest):
    judge(timed_run, program, subtest)


def test_every_timed_subtest_is_listed_and_no_program_dies(timed_run):
    assert_all_listed_and_none_died(timed_run, TIMED)


def test_the_panel_still_works_after_the_timed_subtests(timed_run):
    timed_run.assert_shows(noise(SIZES["waveshare-2in13-v4"]), "afterwards")
