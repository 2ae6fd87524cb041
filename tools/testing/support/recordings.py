# SPDX-License-Identifier: GPL-2.0-only
"""The recordings of other drivers in ../shared, and the glass that each was made for."""
import csv
import functools
from dataclasses import dataclass
from pathlib import Path

from support import traffic
from support.guest_run import SHARED

# The index has one name for three kinds of glass. These two send the same commands and opposite
# red planes, so no one glass can show both.
OWN_GLASS = {"waveshare-4in2b_V2-uc.full": "waveshare-4in2b-v2-uc",
             "waveshare-4in2b_V2_old-uc.full": "waveshare-4in2b-v2-uc-old"}


@dataclass(frozen=True)
class Recording:
    name: str
    path: Path
    panels: tuple[str, ...]
    # The chip, size and inks.
    kind: tuple[str, ...]

    @property
    def driver(self):
        return self.name.split("-")[0]

    @property
    def mode(self):
        return self.name.split(".")[1].replace("full", "normal")

    @functools.cached_property
    def traffic(self):
        return traffic.read(self.path)


@functools.cache
def all_recordings():
    found = []
    for index in sorted(SHARED.glob("recordings/*/index.tsv")):
        for row in csv.DictReader(index.open(), delimiter="\t", quoting=csv.QUOTE_NONE):
            name = row["trace"].removesuffix(".trace")
            panels = row.get("our_panel") or row["project panel (inferred; see census)"]
            found.append(Recording(name, index.parent / f"{name}.trace.gz",
                                   tuple(OWN_GLASS.get(name, panels).split(",")),
                                   (row["chip"], row["size"], row["inks"])))
    return found


def recordings_of(panel):
    return [recording for recording in all_recordings() if panel in recording.panels]
