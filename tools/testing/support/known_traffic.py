# SPDX-License-Identifier: GPL-2.0-only
"""Finds the driver, of those that work on a panel's glass, whose traffic a mode sends."""
from support import traffic
from support.guest_run import suffix
from support.recordings import all_recordings, recordings_of
from support.samples import SAMPLES, sample_trace
from support import evidence
from support.tables import all_tables

# Their makers' examples have these commented out, or turned off for a poor result.
ADVISED_AGAINST = {(f"waveshare-{name}", "partial")
                   for name in ("2in13d", "3in52", "4in2", "7in5b-v2")}
SIBLINGS = {"gdeh0213d30lt", "gdeh037z01"}
# Their drivers start with a clearing, and no later refresh is whole without it. The value is the
# kind of our second plane.
ONLY_A_CLEARING = {"gxepd2-154": "same", "gxepd2-310_GDEQ031T10": "same",
                   "waveshare-3in52": "same", "waveshare-3in52b": "picture"}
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
    clears_count = recording and ONLY_A_CLEARING.get(recording.name.partition(".")[0])
    theirs = traffic.refreshes(chip, steps, partial, clears_count)
    first = [one for one in theirs if traffic.follows(ours[0], one, partial)]
    if not first:
        return [f"theirs: {theirs[-1].steps} then {theirs[-1].aftermath}"]
    problems = [f"ours goes on with {later.news}" for later in ours[1:]
                if not any(later.news == one.news or traffic.follows(later, one, partial)
                           for one in theirs)]
    return problems + (short_pauses(ours[0], first[0], recording) if recording else [])


def names_of(panel):
    return [name for name, table in all_tables().items() if table.first_name == panel]


def source_of(panel, mode, ours, folder, index=0):
    """`index` is that of the chip, where each has a chip select."""
    partial = mode in ("partial", "window")
    print(f"{panel} {mode}\n  ours: {ours[0].steps} then {ours[0].aftermath}")
    if (panel, mode) in SAMPLES:
        (folder / "sample").write_text(sample_trace(panel, mode))
        assert differences(ours, *traffic.read(folder / "sample"), partial) == [], panel
        return evidence.SIBLING if panel in SIBLINGS else evidence.SAMPLE

    # The maker's own first.
    for recording in sorted(recordings_of(*names_of(panel)),
                            key=lambda one: one.path.parent.name != "vendors"):
        # A partial recording starts with a full refresh, and some glass has no other.
        if recording.mode in (mode, "partial" if mode == "normal" else mode):
            theirs = traffic.read(recording.path, index) if index else recording.traffic
            problems = differences(ours, *theirs, partial, recording)
            print(f"  {recording.name}:", *problems)
            if not problems:
                return recording.name
    return evidence.NONE


def our_refreshes(run, n, mode, index=0):
    """The last refresh of a full mode's section, or all of the partial ones."""
    chip, steps = traffic.read(run.out / f"bus{suffix(n)}.trace", index)
    partial = mode in ("partial", "window")
    times = [event["time"] for event in run.events("refresh", index=n)]
    every = dict(zip(times, traffic.refreshes(chip, steps, partial), strict=True))
    ours = [every[event["time"]]
            for event in run.events("refresh", "partial" if partial else mode, n)]
    return ours if partial else ours[-1:]
