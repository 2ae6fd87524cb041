# SPDX-License-Identifier: GPL-2.0-only
"""Several panels on one bus that go through the same steps, in a boot or on the host."""
from support.catalogue import MONO_ONLY, all_panels
from support.guest_run import client, wired
from support.pictures import inverse, noise

# Each kind of flow: host and stored waveforms, one and two planes, with and without partials.
TYPICAL = ["gdeh0154d27", "waveshare-2in13-v4", "waveshare-2in13d", "gdew042c37",
           "waveshare-2in13g"]
# With those, the controllers of most panels; and the rest that are small.
OTHERS = ["gdeh0213d30lt", "inky-phat-black", "waveshare-4in26", "waveshare-1in54-v2",
          "waveshare-4in2-v2", "gdeh037z01", "gdew075t8", "waveshare-5in83-v2",
          "inky-impression-4in", "inky-impression-4in-spectra", "waveshare-3in0g"]
RARE = ["waveshare-2in13", "gdeh0213b73", "gdey029t71h", "adafruit-2in7-ek79686-tri",
        "waveshare-1in54b", "gdew0154m09", "gdew0371w7", "waveshare-1in02", "gdeq031t10",
        "gdeq042z21"]
SOLOMON = {"gdeh0154d27", "waveshare-2in13-v4", "gdeh0213d30lt", "inky-phat-black",
           "waveshare-4in26", "waveshare-1in54-v2", "waveshare-4in2-v2", *RARE[:3]}

# The steps are timed for panels that wake and load together, which makers' boards do not.
PACE = ",speed=10000000,reset_us=2000"

# Inverting is a new picture without a new client. It is partial wherever it can be.
STEP_FUNCTIONS = """
each() { for panel in $PANELS; do "$@" $panel; done; }
load() { raw $1.raw $1; }
inverted=0
partial() { inverted=$((1 - inverted)); each put invert $inverted; }
full() { each put full_after 0; partial; }
until_mid_refresh() { sleep $MID_REFRESH; }
shot() { each settle; each put full_after 1000; keep $1; say $1 echo $inverted; }
each put min_interval 0
each put full_threshold 100
each put full_after 1000
"""


class PanelGroup:
    """Either follows a script in STEP_FUNCTIONS, or is given phases and then run.

    `machine` is the fixture `boot` or `hosted`.
    """

    def __init__(self, panels, mid_refresh=1.5, apart=0):
        """Each glass is being driven `mid_refresh` seconds after a new picture.

        In a phase the panels start `apart` seconds one after the other. That is for judging their
        pauses: on the shared bus, another panel's picture would pass for one.
        """
        self.panels, self.mid_refresh, self.apart = list(panels), mid_refresh, apart
        self.files, self.script, self.result = {}, "", None

    def __iter__(self):
        return iter(enumerate(self.panels))

    def among(self, chosen):
        return [(n, panel) for n, panel in self if panel in chosen]

    def picture(self, panel, inks=None, seed=0):
        size, own_inks, _ = all_panels()[panel]
        picture = noise(size, inks or own_inks, seed)
        if panel in MONO_ONLY:
            # Tests draw here, and a quick refresh is to change no coloured pixel.
            picture = picture.copy()
            picture.paste(noise((80, 104), "kw", seed))
        return picture

    def load(self, panel, inks=None, seed=0):
        (width, height), own_inks, _ = all_panels()[panel]
        name = f"{width}x{height}-{inks or own_inks}-{seed}-{int(panel in MONO_ONLY)}.raw"
        self.files[name] = self.picture(panel, inks, seed)
        return f"load {name}"

    def phase(self, name, chosen, lines_for):
        for n, panel in self.among(chosen):
            self.script += client(*lines_for(n, panel), cs=n)
            self.script += f"sleep {self.apart}\n" if self.apart else ""
        self.script += "".join(f"settle {n}\n" for n, _ in self.among(chosen)) + f"keep {name}\n"

    def run(self, machine, parameters="", wiring=wired, **options):
        self.result = machine([wiring(panel, n) + parameters for n, panel in self], self.script,
                              self.files, **options)
        return self.result

    def follow(self, machine, script, parameters="", **options):
        numbers = " ".join(str(n) for n, _ in self)
        self.script = f"PANELS='{numbers}' MID_REFRESH={self.mid_refresh}{STEP_FUNCTIONS}{script}"
        self.files = {f"{n}.raw": self.picture(panel) for n, panel in self}
        return self.run(machine, PACE + parameters, **options)

    def assert_right(self, *shots, among=None):
        for n, panel in self.among(self.panels if among is None else among):
            expected = {"0": self.picture(panel), "1": inverse(self.picture(panel))}
            for shot in shots:
                self.result.assert_shows(expected[self.result.said(shot)], shot, n)
