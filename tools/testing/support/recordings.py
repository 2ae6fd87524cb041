# SPDX-License-Identifier: GPL-2.0-only
"""The recordings of other drivers, and the glass that each was made for."""
import functools
from dataclasses import dataclass
from pathlib import Path

from support import traffic
from support.data import DATA, index, is_outside, model_numbers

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

    @property
    def driver(self):
        return self.name.split("-")[0]

    @property
    def mode(self):
        return self.name.split(".")[1].partition("-")[0].replace("full", "normal")

    @functools.cached_property
    def traffic(self):
        return traffic.read(self.path)


def names_for(stem, listed):
    """That of the product itself, and those of the glass that the index takes it for."""
    if stem in OWN_GLASS:
        return (OWN_GLASS[stem],)
    own = model_numbers().get(stem, stem.lower().replace("_", "-"))
    return own, *ALSO_FOR.get(stem, listed).split(",")


@functools.cache
def all_recordings():
    """Those in the tree: no mode may rest on any other."""
    return [Recording(name, DATA / row["file"], names_for(name.partition(".")[0], row["our_panel"]),
                      (row["chip"], row["size"], row["inks"]))
            for name, row in index().items() if not is_outside(row)]


def recordings_of(*names):
    return [recording for recording in all_recordings() if set(names) & set(recording.panels)]
