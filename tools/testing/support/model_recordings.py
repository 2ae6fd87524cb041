# SPDX-License-Identifier: GPL-2.0-only
"""The recordings of one chip in ../shared, and the catalogue's name for the glass of each."""
import csv
import functools
import gzip
import re
from dataclasses import dataclass
from pathlib import Path

from support.model_rig import ROOT, catalogue

SHARED = ROOT.parent / "shared"
MORE_THAN_ONE_CHIP = re.compile("x2$|-cascade$|el133uf1|it8951")

# Where the name does not follow from that of the vendor's file.
RENAMED = {
    "waveshare-4in2b_V2-ssd": "waveshare-4in2b-v2",
    "waveshare-4in2b_V2_old-ssd": "waveshare-4in2b-v2-old",
    "waveshare-4in2b_V2_old-uc": "waveshare-4in2b-v2-uc-old",
    "waveshare-5in83_V2-2022": "waveshare-5in83-v2-old",
    "inky-what-red-variant7": "inky-what-red",
}


def rows(path):
    if not path.exists():
        return []
    return list(csv.DictReader(path.open(), delimiter="\t", quoting=csv.QUOTE_NONE))


@functools.cache
def model_numbers():
    """Good Display's and DKE's, by the stem of the recordings of their GxEPD2 class."""
    return {source.replace("GxEPD2_", "gxepd2-"): row["model"].lower()
            for row in rows(SHARED / "hardware/census.tsv")
            if row["maker"].startswith(("Good Display", "DKE")) and row["model"].isalnum()
            and not re.search("chip select", row["needs (inferred)"])
            for source in row["source class"].split(", ")}


@dataclass(frozen=True)
class Recording:
    name: str
    path: Path

    @property
    def mode(self):
        return self.name.split(".")[1]

    @property
    def glass(self):
        """None for glass that is not meant to be in the catalogue."""
        stem = self.name.split(".")[0]
        if stem.startswith("gxepd2-"):
            return model_numbers().get(stem)
        return RENAMED.get(stem, stem.lower().replace("_", "-"))

    def pictures(self, event):
        """The files of its `expect` or `mark given` lines."""
        found = re.findall(rf"\n\d+ {event} (\S+)".encode(),
                           gzip.decompress(self.path.read_bytes()))
        return [self.path.parent / name.decode() for name in found]


@functools.cache
def one_chip_recordings():
    return {name: Recording(name, index.parent / f"{name}.trace.gz")
            for index in sorted(SHARED.glob("recordings/*/index.tsv")) for row in rows(index)
            if not MORE_THAN_ONE_CHIP.search(row["chip"])
            for name in [row["trace"].removesuffix(".trace")]}


def recorded_glass():
    return {recording.glass for recording in one_chip_recordings().values()} & set(catalogue())
