# SPDX-License-Identifier: GPL-2.0-only
"""The settings' choices, settings as people write them, and draws that come together."""
import json
import re

from PIL import Image

from support.guest_run import client, wired
from support.panel_files.tool import BINARY
from support.pictures import noise

TYPED = [
    ("invert", "Yes", "invert: 1"), ("INVERT", "off", "invert: 0"), ("partial", "No", "partial: 0"),
    ("clear-on-shutdown", "TRUE", "clear_on_shutdown: 1"),
    ("clear_on_shutdown", "false", "clear_on_shutdown: 0"),
    ("full-threshold", "40%", "full_threshold: 40"), ("tone", "-20 %", "tone: -20"),
    ("min-interval", "180s", "min_interval: 180"), ("min_interval", "1.5 min", "min_interval: 90"),
    ("max_interval", "2 Hours", "max_interval: 7200"), ("max_interval", "off", "max_interval: 0"),
    ("sleep_delay", "1d", "sleep_delay: 86400"), ("full_after", "7", "full_after: 7"),
    ("Full-After", "Auto", "full_after: -1"), ("waveform", "Gray", "waveform: grey"),
    ("ink-colours", "Dark_Gray=#505050, BLACK=101010",
     "ink_colors: black=101010 white=ffffff dark-grey=505050 .*"),
    ("border", "Black", "border: black"), ("dither", "off", "dither: none"),
    ("temperature", "-5°C", "temperature: -5"),
    ("temperature", "Zone:room", "temperature: zone:room"),
]
REFUSED = [
    ("invert", "maybe", "on or off"), ("full_threshold", "101%", "from 0 to 100"),
    ("min_interval", "5ms", "from 0 to 365d"), ("min_interval", "366d", "from 0 to 365d"),
    ("min_interval", "0.5s", "from 0 to 365d"), ("tone", "1e1%", "from -100 to 100"),
    ("dither", "best", "none, ordered, diffusion or auto"),
    ("border", "red", "this panel takes black, white or floating"),
    ("waveform", "quick", "this panel takes normal, fast or grey"),
    ("temperature", "126C", "from -55 to 125"), ("ink_colors", "red=ff0000", "INK=RRGGBB"),
    ("max_interval", "59", "off or a time from 1min to 365d"),
    ("max_interval", "1M", "as in 3min, 12h or 1d"),
    ("full_after", "-2", "auto or a number from 0 to 1000000"),
    ("min_intervall", "5", "the nearest is min_interval"), ("volume", "5", "lists them"),
]
LIMITS = [("full_after", 1000000), ("full_threshold", 100), ("tone", -100), ("contrast", 100),
          ("saturation", 100), ("sleep_delay", "365d"), ("temperature", 125), ("temperature", -55)]
EDITED = "version = 1\npanel = epd4in2_V2\nInvert = yes\nmin-interval: 3 min\nwaveform = GRAY\n"
# From the ABI reference and the table of panels.
CHOICES = {
    "border": "black white floating", "clear_on_shutdown": "0 1", "contrast": "-100..100",
    "dither": "none ordered diffusion auto", "full_after": "-1 0..1000000",
    "full_threshold": "0..100", "ink_colors": "black white dark-grey light-grey", "invert": "0 1",
    "max_interval": "0 60..31536000", "min_interval": "0..31536000", "partial": "0 1",
    "saturation": "-100..100", "sleep_delay": "0..31536000", "tone": "-100..100",
    "temperature": "internal lm75 zone:NAME -55..125", "waveform": "normal fast grey",
}
# This glass has no partial refresh, but the released driver took the setting and saved it.
SAVED_4IN2B = "version = 1\npanel = waveshare-4in2b\n\npartial = 1\ntone = 7\n"


def test_set_and_restore_take_what_people_write(boot):
    def setting(n, key, value):
        return f"say set-{n} status_of epaperctl set {key} '{value}'"

    panels = ["waveshare-4in2-v2", "waveshare-4in2b", "waveshare-7in3e",
              "waveshare-2in13-v4,firmware=sample.bin"]
    run = boot([wired(panel, n) for n, panel in enumerate(panels)], "\n".join([
        "say json epaperctl status --json; say mode stat -c %a $(device)/choices/tone",
        "mkdir -p /lib/firmware; cp sample.bin /lib/firmware",
        "echo spi0.3 >/sys/bus/spi/drivers/epaper/bind",
        "say file status_of epaperctl set -p spi0.3 waveform best",
        "say 4in2b status_of epaperctl restore -p spi0.1 --file 4in2b",
        "say 4in2b-status epaperctl status -p spi0.1",
        "say colour status_of epaperctl set -p spi0.2 partial on",
        "say colour-json epaperctl status -p spi0.2 --json",
        "epaperctl restore --file edited --panel EPD4IN2_V2.py; say restored epaperctl status",
        *(f"{setting(n, key, value)}; say status-{n} epaperctl status"
          for n, (key, value, _) in enumerate(TYPED)),
        *(setting(f"bad-{n}", key, value) for n, (key, value, _) in enumerate(REFUSED)),
        *(f"epaperctl set {key} {value}" for key, value in LIMITS),
    ]), {"edited": EDITED.encode(), "4in2b": SAVED_4IN2B.encode(), "sample.bin": BINARY},
        kernel="debian")

    mono, colour = json.loads(run.said("json")), json.loads(run.said("colour-json"))
    assert (mono["choices"], mono["inks"]) == (CHOICES, ["black", "white"])
    assert run.said("mode") == "444"
    assert colour["inks"] == ["black", "white", "red", "yellow", "green", "blue"]
    assert [colour["choices"][key] for key in ("partial", "waveform", "temperature")] == [
        "0", "normal", "internal zone:NAME -55..125"]
    assert run.said("colour").endswith("this panel takes only off\nstatus 2")
    # The built-in table of that name has no greys.
    assert re.search("this panel takes normal.* or grey\nstatus 2", run.said("file"))
    assert run.said("4in2b").endswith("this panel has no partial refresh\nstatus 0")
    assert {"partial: 0", "tone: 7"} < set(run.said("4in2b-status").splitlines())

    assert {"invert: 1", "min_interval: 180", "waveform: grey"} < set(
        run.said("restored").splitlines())
    for n, (_, _, line) in enumerate(TYPED):
        assert run.said(f"set-{n}") == "status 0", line
        assert re.search(f"(?m)^{line}$", run.said(f"status-{n}")), line
    for n, (_, _, hint) in enumerate(REFUSED):
        assert re.search(f"{hint}.*\nstatus 2", run.said(f"set-bad-{n}")), hint


def test_two_draws_take_turns_and_show_follows_the_dither_setting(boot):
    size = (200, 200)
    pictures = {f"{n}.png": noise(size, seed=n) for n in range(2)}
    files = pictures | {"grey.png": Image.new("RGB", size, (200, 200, 200))}
    run = boot(wired("gdeh0154d27", 0), """
        for round in 0 1 2; do
            epaperctl clear; sim mark cleared
            epaperctl show 0.png & first=$!
            epaperctl show 1.png
            wait $first; keep both$round
        done
        say empty status_of epaperctl text </dev/null; snap empty
        epaperctl show grey.png; keep default
        epaperctl set dither none; epaperctl show grey.png; keep set
        epaperctl show grey.png --dither ordered; keep given
    """ + client("show", "say kept status_of epaperctl clear"), files, kernel="debian")

    for round in range(3):
        assert run.refreshes(f"both{round}") == ["full", "full"]
        assert run.picture(f"both{round}").tobytes() in [one.tobytes() for one in pictures.values()]
    assert re.search("text is empty.*\nstatus 4", run.said("empty"))
    assert run.refreshes("empty") == []
    assert [len(run.picture(name).getcolors()) for name in ("default", "set", "given")] == [2, 1, 2]
    assert re.search("another program holds.*\nstatus 5", run.said("kept"))
