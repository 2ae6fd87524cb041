# SPDX-License-Identifier: GPL-2.0-only
"""Several panels in one boot, all put through the same steps."""
from support.catalogue import all_panels
from support.guest_run import wired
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

# Inverting is a new picture without a new process. It is partial wherever it can be.
STEP_FUNCTIONS = """
each() { for panel in $PANELS; do "$@" $panel; done; }
load() { raw $1.raw $1; }
request() { echo 1 >$DEVICES/spi0.$1/refresh; }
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
    def __init__(self, panels, mid_refresh=1.5):
        """Each panel's glass is being driven `mid_refresh` seconds after a new picture."""
        self.panels, self.mid_refresh = panels, mid_refresh
        self.pictures = [noise(all_panels()[name].size, all_panels()[name].inks)
                         for name in panels]
        self.run = None

    def __iter__(self):
        return iter(enumerate(self.panels))

    def boot(self, boot, script, parameters="", **options):
        numbers = " ".join(map(str, range(len(self.panels))))
        self.run = boot([wired(name, n) + PACE + parameters for n, name in self],
                        f"PANELS='{numbers}' MID_REFRESH={self.mid_refresh}" + STEP_FUNCTIONS + script,
                        {f"{n}.raw": self.pictures[n] for n, _ in self}, **options)
        return self.run

    def assert_right(self, *shots, among=None):
        for n, name in self:
            expected = {"0": self.pictures[n], "1": inverse(self.pictures[n])}
            for shot in shots:
                if among is None or name in among:
                    self.run.assert_shows(expected[self.run.said(shot)], shot, n)

    def log(self, n, text):
        return [line for line in self.run.dmesg.splitlines()
                if f"epaper spi0.{n}:" in line and text in line]
