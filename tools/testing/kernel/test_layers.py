# SPDX-License-Identifier: GPL-2.0-only
"""The driver's dependencies run one way, as architecture.md draws them."""
import graphlib
import re

from support.tables import DRIVER

BELOW = {".": {"control", "panels"}, "control": {"kms"}, "kms": {"refresh"},
         "refresh": {"controllers"}, "panels": {"controllers"},
         "controllers": {"convert", "bus"}, "convert": set(), "bus": set()}
# Within a folder, the others that each part may include. "." is the files at its top.
WITHIN = {"refresh": {"worker": {".", "frame", "glass", "policy"}, ".": {"policy"},
                      "frame": {"policy"}, "glass": {"policy"}, "policy": set()},
          "controllers": {"families": {"."}, "it8951": {"."}, ".": set()}}


def reachable(folder):
    return {folder}.union(*map(reachable, BELOW[folder]))


def includes():
    return {path.relative_to(DRIVER): re.findall(r'(?m)^#include "(.*)"', path.read_text())
            for path in DRIVER.rglob("*.[ch]") if len(path.suffixes) == 1}


def test_folders_include_only_what_is_below_them():
    assert [(str(path), header) for path, headers in includes().items() for header in headers
            if "/" in header
            and header.split("/")[0] not in reachable(str(path.parent).split("/")[0])] == []


def place_of(path):
    folder, *rest = str(path).split("/")
    return folder, rest[0] if len(rest) > 1 else "."


def test_subfolders_include_only_what_is_below_them():
    uses = {(str(path), place_of(path), place_of(header))
            for path, headers in includes().items() for header in headers}
    assert [(path, other) for path, (folder, own), (to, other) in uses
            if folder == to and folder in WITHIN
            and other not in {own, *WITHIN[folder][own]}] == []


def test_the_policy_needs_nothing_but_its_own_header():
    assert {header for path, headers in includes().items() for header in headers
            if place_of(path) == ("refresh", "policy")} == {"refresh/policy/policy.h"}


def test_only_controllers_know_which_engine_runs():
    assert [str(path) for path in includes() if place_of(path)[0] != "controllers" and re.search(
        r"EPAPER_ITE|(->|\.)engine\b|epaper_\w+_engine", (DRIVER / path).read_text())] == []


def test_only_auto_knows_its_tiles():
    assert {str(path.parent) for path, headers in includes().items()
            if any("/auto/" in header for header in headers)} == {"convert/dither/auto"}


def part_of(path):
    """A source file with its header. The dithering's files are one part."""
    return re.sub(r"(?<=dither)/.*|\.[ch]$", "", str(path))


def test_no_two_parts_need_each_other():
    parts = graphlib.TopologicalSorter()
    for path, headers in includes().items():
        parts.add(part_of(path), *set(map(part_of, headers)) - {part_of(path)})
    order = list(parts.static_order())
    assert order.index("bus/link") < order.index("bus/bus") < order.index("controllers/chip")
