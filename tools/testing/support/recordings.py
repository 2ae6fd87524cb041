# SPDX-License-Identifier: GPL-2.0-only
"""The recordings of other drivers in ../shared, and the glass that each was made for."""
import csv
import functools
import re
from dataclasses import dataclass
from pathlib import Path

from support import traffic
from support.guest_run import SHARED

# The index has one name for several kinds of glass. The first two send the same commands and
# opposite red planes, so no one glass can show both.
OWN_GLASS = {"waveshare-4in2b_V2-uc": "waveshare-4in2b-v2-uc",
             "waveshare-4in2b_V2_old-uc": "waveshare-4in2b-v2-uc-old",
             "waveshare-4in2b_V2-ssd": "waveshare-4in2b-v2",
             "waveshare-4in2b_V2_old-ssd": "waveshare-4in2b-v2-old"}
# GxEPD2 and the census say that this is the glass of that product.
ALSO_FOR = {"gxepd2-370_TC1": "waveshare-3in7"}


@dataclass(frozen=True)
class Recording:
    name: str
    path: Path
    panels: tuple[str, ...]
    # The chip, size and inks.
    kind: tuple[str, ...]
    # Its waveform is GxEPD2's author's own work, which stays out of the driver.
    authors_own: bool

    @property
    def driver(self):
        return self.name.split("-")[0]

    @property
    def mode(self):
        return self.name.split(".")[1].partition("-")[0].replace("full", "normal")

    @functools.cached_property
    def traffic(self):
        return traffic.read(self.path)


@functools.cache
def models_by_class():
    rows = csv.DictReader((SHARED / "hardware/census.tsv").open(), delimiter="\t",
                          quoting=csv.QUOTE_NONE)
    return {"gxepd2-" + name: row["model"].lower() for row in reversed(list(rows))
            for name in re.findall(r"GxEPD2_(\w+)", row["source class"])}


def names_for(stem, listed):
    """That of the product itself, and those of the glass that the index takes it for."""
    if stem in OWN_GLASS:
        return (OWN_GLASS[stem],)
    own = models_by_class().get(stem, stem.lower().replace("_", "-"))
    return own, *ALSO_FOR.get(stem, listed).split(",")


@functools.cache
def all_recordings():
    found = []
    for index in sorted(SHARED.glob("recordings/*/index.tsv")):
        for row in csv.DictReader(index.open(), delimiter="\t", quoting=csv.QUOTE_NONE):
            name = row["trace"].removesuffix(".trace")
            listed = row.get("our_panel") or row["project panel (inferred; see census)"]
            tables = row.get("waveform tables", "")
            found.append(Recording(
                name, index.parent / f"{name}.trace.gz", names_for(name.partition(".")[0], listed),
                (row["chip"], row["size"], row["inks"]),
                "partial" in name and tables.startswith("AUTHOR'S")
                and "not in these" not in tables))
    return found


def recordings_of(*names):
    return [recording for recording in all_recordings() if set(names) & set(recording.panels)]
