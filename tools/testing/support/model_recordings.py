# SPDX-License-Identifier: GPL-2.0-only
"""The recordings, and the catalogue's name for the glass of each."""
import functools
import gzip
import re
from dataclasses import dataclass

from support.data import DATA, index, is_outside, model_numbers, outside
from support.model_rig import catalogue

LARGE = re.compile("x2$|-cascade$|el133uf1|it8951")

# Where the name does not follow from that of the vendor's file.
RENAMED = {
    "waveshare-4in2b_V2-ssd": "waveshare-4in2b-v2",
    "waveshare-4in2b_V2_old-ssd": "waveshare-4in2b-v2-old",
    "waveshare-4in2b_V2_old-uc": "waveshare-4in2b-v2-uc-old",
    "waveshare-5in83_V2-2022": "waveshare-5in83-v2-old",
    "inky-what-red-variant7": "inky-what-red",
    "it8951-gregdmeyer-6in": "waveshare-6in",
    "it8951-gregdmeyer-13in3": "waveshare-13in3",
    "gxepd2-it60_1448x1072": "waveshare-6in-hd",
    "gxepd2-it78_1872x1404": "waveshare-7in8",
    "gxepd2-it103_1872x1404": "waveshare-10in3d",
}


@dataclass(frozen=True)
class Recording:
    name: str

    @property
    def is_outside(self):
        return is_outside(index()[self.name])

    @property
    def path(self):
        file = index()[self.name]["file"]
        return outside(file) if self.is_outside else DATA / file

    @property
    def mode(self):
        return self.name.split(".")[1]

    @property
    def glass(self):
        """None for glass that is not meant to be in the catalogue."""
        stem = self.name.split(".")[0]
        if stem.startswith("gxepd2-") and stem not in RENAMED:
            return model_numbers().get(stem)
        return RENAMED.get(stem, stem.removeprefix("it8951-").lower().replace("_", "-"))

    def pictures(self, event):
        """The files of its `expect` or `mark given` lines."""
        found = re.findall(rf"\n\d+ {event} (\S+)".encode(),
                           gzip.decompress(self.path.read_bytes()))
        return [self.path.parent / name.decode() for name in found]


def recordings(large):
    return {name: Recording(name) for name, row in index().items()
            if bool(LARGE.search(row["chip"])) == large}


@functools.cache
def one_chip_recordings():
    return recordings(large=False)


@functools.cache
def large_recordings():
    """Those of a whole glass with several chips, and those of an IT8951."""
    return recordings(large=True)


# Recorded a chip at a time; the tests join the four traces.
QUARTERED = {"waveshare-12in48": "gxepd2-1248", "waveshare-12in48b": "gxepd2-1248c"}


def recorded_glass():
    every = one_chip_recordings() | large_recordings()
    return {recording.glass for recording in every.values()} & set(catalogue()) | set(QUARTERED)
