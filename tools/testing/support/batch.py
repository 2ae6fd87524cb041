# SPDX-License-Identifier: GPL-2.0-only
"""Many panels in one boot, each put through the modes that it has."""
from support.catalogue import MONO_ONLY, SIXTEEN_GREYS, TILED, all_panels
from support.guest_run import client, wired
from support.pictures import BLACK, WHITE, filled, noise

CHIP_SELECTS = 16
BOXES = [((5, 9, 64, 24), WHITE), ((30, 20, 43, 31), BLACK), ((0, 100, 77, 1), WHITE)]


def fill(n):
    box, colour = BOXES[n]
    return "fill {} {} {} {} ".format(*box) + bytes(colour).hex()


def with_boxes(picture, count):
    for box, colour in BOXES[:count]:
        picture = filled(picture, *box, colour)
    return picture


def groups():
    """Every panel of one small chip, in groups that fit a machine and take about as long."""
    by_size = sorted(sorted(set(all_panels()) - SIXTEEN_GREYS - TILED),
                     key=lambda name: all_panels()[name].size)
    count = -(-len(by_size) // CHIP_SELECTS)
    return [by_size[group::count] for group in range(count)]


class Batch:
    """Panels that go through each phase together, so that one snapshot serves them all.

    They start `apart` seconds one after the other where their pauses are judged: on the shared bus,
    another panel's picture would pass for a pause.
    """

    def __init__(self, panels, apart=0):
        self.panels, self.apart, self.files, self.script = list(panels), apart, {}, ""

    def picture(self, panel, inks=None, seed=0):
        size, own_inks, _ = all_panels()[panel]
        picture = noise(size, inks or own_inks, seed)
        if panel in MONO_ONLY:
            # The boxes are to change no coloured pixel.
            picture = picture.copy()
            picture.paste(noise((80, 104), "kw", seed))
        return picture

    def load(self, panel, inks=None, seed=0):
        (width, height), own_inks, _ = all_panels()[panel]
        name = f"{width}x{height}-{inks or own_inks}-{seed}-{int(panel in MONO_ONLY)}.raw"
        self.files[name] = self.picture(panel, inks, seed)
        return f"load {name}"

    def among(self, chosen):
        return [(n, panel) for n, panel in enumerate(self.panels) if panel in chosen]

    def phase(self, name, chosen, lines_for):
        for n, panel in self.among(chosen):
            self.script += client(*lines_for(n, panel), cs=n)
            self.script += f"sleep {self.apart}\n" if self.apart else ""
        self.script += "".join(f"settle {n}\n" for n, _ in self.among(chosen)) + f"keep {name}\n"

    def boot(self, boot, **options):
        return boot([wired(panel, n) for n, panel in enumerate(self.panels)], self.script,
                    self.files, **options)
