# SPDX-License-Identifier: GPL-2.0-only
"""The vendors' examples and four applications' display code, unmodified, under epaper-run.

On the host, every one of them draws on a pretended panel. In the guest, every panel of the
driver's gets an example, and each application gets a panel of each kind. $EPAPER_ONLY, a
regular expression, chooses among those panels.
"""
import json
import os
import pickle
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest
from PIL import Image

from conformance.vendors import cases
from conformance.vendors.expected import Glass
from python.fake_panel import EPAPER_RUN, FakePanel
from support.catalogue import GREY, TILED, all_panels
from support.guest_run import boot, suffix, wired
from vm.userland import compile_python

HELPERS = Path(__file__).with_name("vendors")
# Each snapshot saves every panel's glass, so more would cost more than the boots that they save.
PANELS_A_BOOT = 8
# Programs that fail without epaper-run too, and how.
BROKEN = {
    "epd_1in02_test.py": "no attribute 'Display'",
    "clean.py --number=1 for inky-what-ssd1683": "no attribute 'WIDTH'",
    # It takes the module's width, which is that of half the glass.
    "inkypi epd10in85g ": "name 'logger' is not defined",
    # A canvas, and a copy of the module, of the wrong size.
    "pwnagotchi waveshare2in66g ": "image_temp",
    "pwnagotchi waveshare7in5_HD ": "epd7in5_HD is for a panel of 800x480",
}


def known_error(case):
    return next((error for words, error in BROKEN.items() if words in str(case)), None)


def prepare(folder, runs):
    """Each run is a case, its panel's name and size, and what selects that panel."""
    folder.mkdir(parents=True)
    cases.copy_files([case for case, *_ in runs], folder)
    for name in ("witness.py", "applications.py"):
        shutil.copy(HELPERS / name, folder)
    (folder / "cases.json").write_text(json.dumps([
        vars(case) | {"label": str(n), "size": size, "environment": environment}
        for n, (case, _, size, environment) in enumerate(runs)]))


def notes_by_run(record):
    notes = defaultdict(list)
    with record.open("rb") as file:
        while file.peek():
            label, *note = pickle.load(file)
            notes[int(label)].append(note)
    return notes


def faults(case, notes, glass, snapshot, excuse):
    """Yields what went wrong. `excuse` is part of the error that is due, if one is."""
    drawn = 0
    for kind, *details in notes:
        if kind == "error":
            if not (excuse and excuse in details[0]):
                yield f"{case}: {details[0]}"
            return
        if kind != "look":
            getattr(glass, kind)(*details)
        elif glass.options:
            drawn += 1
            if not glass.allows(Image.open(snapshot(details[0]))):
                yield f"{case}: {snapshot(details[0])} is not what was drawn"
    print(f"{drawn} pictures: {case}")
    # Waveshare's examples catch some errors, and all end by sleeping.
    calls = [details[0] for kind, *details in notes if kind == "waveshare"]
    must_sleep = case.program == "example" and calls and not case.first_picture_only
    if drawn < 2 or must_sleep and "sleep" not in calls[-1]:
        yield f"{case}: it stopped early"


def glass_for(case, size, inks):
    return Glass(size, inks, case.panel.removeprefix("waveshare-"))


def like_glass(name):
    """The panel itself, unless only another of its size has the greys that its module draws."""
    size, inks = cases.glasses()[name]
    return max((other for other, glass in all_panels().items()
                if (glass.size, set(glass.inks)) == (size, set(inks))),
               key=lambda other: (other in GREY and name.startswith("waveshare"), other == name))


@pytest.mark.parametrize("programs", [cases.waveshare_examples, cases.waveshare_modules,
                                      cases.inky_examples, cases.inkypi, cases.inkycal,
                                      cases.omni_epd, cases.pwnagotchi])
def test_on_the_host(programs, tmp_path):
    work, chosen = tmp_path / "work", list(programs())
    panels = [FakePanel(tmp_path / str(n), like_glass(case.panel)) for n, case in enumerate(chosen)]
    runs = [(case, case.panel, cases.glasses()[case.panel][0], panel.environment)
            for case, panel in zip(chosen, panels)]
    prepare(work, runs)
    subprocess.run([EPAPER_RUN, sys.executable, "witness.py", "cases.json", "record"], cwd=work,
                   env=panels[0].environment, capture_output=True, check=True)

    notes = notes_by_run(work / "record")
    found = [fault for n, (case, *_) in enumerate(runs) for fault in faults(
        case, notes[n], glass_for(case, *cases.glasses()[case.panel]),
        lambda name: work / f"{name}.png", known_error(case))]
    assert not found, "\n".join(found)
    shutil.rmtree(tmp_path)


def plan_for_the_guest():
    """Each panel's cases, with the small panels first."""
    plan, served = {}, set()
    applications = [case for case in cases.applications() if not known_error(case)]
    for name, (size, inks, _) in sorted(all_panels().items(),
                                        key=lambda panel: panel[1].size[0] * panel[1].size[1]):
        plan[name] = [case for case in [cases.example_for(name, size, inks)] if case]
        for case in applications:
            kind = (case.program, name.partition("-")[0], len(inks))
            if case.panel == name and kind not in served:
                served.add(kind)
                plan[name].append(case)
    return plan


PLAN = plan_for_the_guest()
SERVED = [name for name in PLAN
          if PLAN[name] and re.search(os.environ.get("EPAPER_ONLY", ""), name)]


def test_every_panel_of_those_vendors_has_an_example():
    print("No vendor's example fits:", *(name for name in PLAN if not PLAN[name]))
    assert [name for name in PLAN if name in cases.glasses() and not PLAN[name]] == []


def boots():
    """A panel of several chips is alone, so that it has its maker's pins."""
    single = [name for name in SERVED if name not in TILED]
    return ([single[first:first + PANELS_A_BOOT] for first in range(0, len(single), PANELS_A_BOOT)]
            + [[name] for name in SERVED if name in TILED])


@pytest.mark.parametrize("panels", boots(), ids="+".join)
def test_in_the_guest(panels, tmp_path):
    runs = [(case, name, all_panels()[name].size, {"EPAPER_PANEL": f"spi0.{cs}"})
            for cs, name in enumerate(panels) for case in PLAN[name]]
    prepare(tmp_path / "root/work", runs)
    compile_python(tmp_path / "root")
    run = boot(tmp_path / "boot",
               [name if name in TILED else wired(name, cs) for cs, name in enumerate(panels)],
               "epaper-run python3 witness.py cases.json /dev/sim-export", kernel="debian",
               options=["--python", "--root", tmp_path / "root", "--memory", "1024"], timeout=3600)

    notes, found = notes_by_run(run.out / "exported"), []
    for n, (case, name, size, _) in enumerate(runs):
        found += faults(case, notes[n], glass_for(case, size, all_panels()[name].inks),
                        lambda shot: run.out / f"{shot}{suffix(panels.index(name))}.png",
                        known_error(case) or name not in GREY and "has no four greys")
    assert not found, "\n".join(found)
