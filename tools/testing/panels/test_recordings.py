# SPDX-License-Identifier: GPL-2.0-only
"""Every panel in every mode, against the drivers that work on its glass.

What this finds is the manual's evidence column; `make evidence` writes it down.
"""
import os

import pytest

from support import traffic
from support.batch import Batch, fill, groups
from support.guest_run import suffix
from support.recordings import all_recordings, recordings_of
from support.samples import SAMPLES, sample_trace
from tables import evidence
from tables.panels import all_tables

GROUPS = 4
# Their makers' examples have these commented out, or turned off for a poor result.
ADVISED_AGAINST = {("waveshare-2in13d", "partial"), ("waveshare-4in2", "partial")}
SIBLINGS = {"gdeh0213d30lt", "gdeh037z01"}
CLOCK_ERROR_MS = 2


def short_pauses(ours, theirs, recording):
    """The pauses that we cut, although no other driver for such glass does."""
    others = [other.traffic[1] for other in all_recordings()
              if other.kind == recording.kind and other.driver != recording.driver]
    short = []
    for our, their in zip((ours.steps + ours.aftermath)[::-1],
                          (theirs.steps + theirs.aftermath[:len(ours.aftermath)])[::-1]):
        least = min([their.pause_ms] + [
            min((step.pause_ms for step in steps if step.command == their.command), default=0)
            for steps in others])
        if our == their and our.pause_ms + CLOCK_ERROR_MS < least:
            short.append(f"{our.pause_ms:.0f} ms after {our.command}, not {least:.0f}")
    return short


def differences(ours, chip, steps, partial, recording=None):
    """Nothing, if the first of our refreshes is one of theirs and the rest go on as they do."""
    theirs = traffic.refreshes(chip, steps, partial)
    first = [one for one in theirs if traffic.follows(ours[0], one, partial)]
    if not first:
        return [f"theirs: {theirs[-1].steps} then {theirs[-1].aftermath}"]
    problems = [f"ours goes on with {later.news}" for later in ours[1:]
                if not any(later.news == one.news or traffic.follows(later, one, partial)
                           for one in theirs)]
    return problems + (short_pauses(ours[0], first[0], recording) if recording else [])


def source_of(panel, mode, ours, folder):
    partial = mode in ("partial", "window")
    print(f"{panel} {mode}\n  ours: {ours[0].steps} then {ours[0].aftermath}")
    if (panel, mode) in SAMPLES:
        (folder / "sample").write_text(sample_trace(panel, mode))
        assert differences(ours, *traffic.read(folder / "sample"), partial) == [], panel
        return evidence.SIBLING if panel in SIBLINGS else evidence.SAMPLE

    # The maker's own first.
    for recording in sorted(recordings_of(panel), key=lambda one: "vendors" not in one.path.parts):
        if recording.mode == mode:
            problems = differences(ours, *recording.traffic, partial, recording)
            print(f"  {recording.name}:", *problems)
            if not problems:
                return recording.name
    return evidence.NONE


def our_refreshes(run, n, mode):
    """The last refresh of a full mode's section, or all of the partial ones."""
    chip, steps = traffic.read(run.out / f"bus{suffix(n)}.trace")
    partial = mode in ("partial", "window")
    times = [event["time"] for event in run.events("refresh", index=n)]
    every = dict(zip(times, traffic.refreshes(chip, steps, partial), strict=True))
    ours = [every[event["time"]]
            for event in run.events("refresh", "partial" if partial else mode, n)]
    return ours if partial else ours[-1:]


@pytest.mark.parametrize("group", range(GROUPS))
def test_each_mode_sends_what_one_working_driver_sends(boot, shared, tmp_path, group):
    batch = Batch(groups(GROUPS)[group])

    def offering(*modes):
        return {panel for panel in batch.panels if set(modes) & set(all_tables()[panel].modes)}

    batch.phase("normal", batch.panels, lambda n, panel: [batch.load(panel), "show"])
    batch.phase("partial", offering("partial", "window"), lambda n, panel: [
        f"put partial 1 {n}", batch.load(panel), fill(0), "show", f"reach refreshing {n}",
        fill(1), "flip"])
    batch.phase("fast", offering("fast"), lambda n, panel: [
        f"put partial 0 {n}", f"put waveform fast {n}", batch.load(panel, seed=1), "show"])
    batch.phase("grey", offering("grey"), lambda n, panel: [
        f"put waveform grey {n}", f"settle {n}", batch.load(panel, "kdlw"), "show"])
    run = batch.boot(boot, kernel="debian")

    found = {(panel, mode): source_of(panel, mode, our_refreshes(run, n, mode), tmp_path)
             for n, panel in enumerate(batch.panels) for mode in all_tables()[panel].modes}
    assert [case for case, source in found.items()
            if (source == evidence.NONE or case in ADVISED_AGAINST)
            and not all_tables()[case[0]].is_opt_in(case[1])] == []
    if os.environ.get("EPAPER_WRITE_EVIDENCE"):
        evidence.write(evidence.read() | found)
    assert found == {case: evidence.read().get(case) for case in found}, "run `make evidence`"
