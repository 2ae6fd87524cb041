# SPDX-License-Identifier: GPL-2.0-only
"""Saved settings: files of each version, files that people write, and saving over them."""
import json
import re

from support.guest_run import ROOT, wired

EARLY, LATE, VERSION2 = ((ROOT / f"tools/testing/support/saved/version{name}.conf").read_text()
                         for name in ("1-early", "1-late", "2"))
PANELS = ["gdeh037z01", "waveshare-7in3e", "waveshare-4in2", "waveshare-2in13g"]
COLOUR, SPECTRA, MONO, FOUR = range(4)
MONO_EARLY = (EARLY.replace("gdeh037z01", "waveshare-4in2").replace("partial = 0", "partial = 1")
              .replace("86400", "0").replace(" red=9c484b", ""))
ADDED = "contrast = 0\nsaturation = 0\n"
# A file, its panel, and all that differs from the defaults once it is restored.
RESTORED = {
    "early": (EARLY, COLOUR, {"tone": 12}),
    "early-choices": (EARLY.replace("= 5", "= 50").replace("ordered", "none")
                      .replace("min_interval = 0", "min_interval = 60"), COLOUR,
                      {"tone": 12, "full_after": 50, "dither": "none", "min_interval": 60}),
    "early-by-hand": (EARLY.replace("ordered", "ordered # best here").replace("= 5", "= 9")
                      + "full_after = 5\n", COLOUR,
                      {"tone": 12, "dither": "ordered", "full_after": 5}),
    "saved-again": (EARLY + ADDED, COLOUR, {"tone": 12}),
    "early-partial": (MONO_EARLY, MONO, {"tone": 12}),
    "late-partial": (MONO_EARLY.replace("ordered", "auto") + ADDED, MONO,
                     {"tone": 12, "partial": 1, "full_after": 5}),
    "late": (LATE, SPECTRA, {"dither": "ordered", "saturation": 20, "ink_colors": "white=ffffff"}),
    "early-inks": (EARLY.replace("gdeh037z01", PANELS[FOUR])
                   .replace("9c484b", "a00000 yellow=d0be47"), FOUR,
                   {"tone": 12, "min_interval": 0, "ink_colors": "red=a00000"}),
    "short": ("version = 1\npanel = gdeh037z01\ndither = ordered\nmax_interval = 30\n", COLOUR,
              {"dither": "ordered", "max_interval": 60}),
    "version2": (VERSION2, COLOUR, {"dither": "ordered", "full_after": 5, "min_interval": 0,
                                    "ink_colors": "red=a04040"}),
    "bare": ("min_interval = 600", COLOUR, {"min_interval": 600}),
    "twice": ("tone = 9\nink_colors = red=a04040\ntone 8\nink_colors: black=#202020 # dark\n",
              COLOUR, {"tone": 8, "ink_colors": "black=202020 red=a04040"}),
    "typed": ("; mine\nink_colors = \"Black = #20202A\"\ntemperature = 21.5\ntone = \u221220\n"
              "max_interval = never\nfull_after = off\nsleep_delay = 1,5m\ninvert = default\n",
              COLOUR, {"ink_colors": "black=20202a", "temperature": 22, "tone": -20,
                       "max_interval": 0, "full_after": 1000000, "sleep_delay": 90}),
}
HEAD = "version = 2\npanel = gdeh037z01\n"
OWN = (f"# The hall\n{HEAD}\nMin-Interval: 3 min  # stays so\ntone = 7  # lighter\ninvert = on\n"
       "contrast = 5\nof_a_later_release = 1\n")
# Each is the file of the first panel in turn.
DIAGNOSED = {
    "garbled": ("tone = 9\ninvert\n", "problem: .*spi0.0.conf:2: expected KEY = VALUE"),
    "other": ("panel = gdew075t8\n", "problem: .*it is for a gdew075t8"),
    "wide": ("\0".join(HEAD), "problem: .*UTF-16"),
    "month": ("max_interval = 1M\n", "problem: .*conf:1: cannot set max_interval to '1M'"),
    "misspelt": ("contrat = 1\n", "problem: .*the nearest is contrast"),
    "waiting": ("tone = 33\n", "note: .*tone is saved as 33, but is now 0"),
}


def chosen(status):
    """Word by word, so that of ink_colors only the inks that differ are left."""
    settings, defaults = (json.loads(status)[folder] for folder in ("settings", "defaults"))
    differing = {key: " ".join(word for word in str(value).split()
                               if word not in str(defaults[key]).split())
                 for key, value in settings.items()}
    return {key: value for key, value in differing.items() if value}


def test_saved_settings(boot):
    files = {name: text for name, (text, *_) in (RESTORED | DIAGNOSED).items()} | {"own": OWN}
    run = boot([wired(panel, n) for n, panel in enumerate(PANELS)], "".join(f"""
        epaperctl restore -p spi0.{n} --file /dev/null
        say {name} epaperctl restore -p spi0.{n} --file {name}
        say {name}-status epaperctl status -p spi0.{n} --json
    """ for name, (_, n, _) in RESTORED.items()) + """
        epaperctl restore --file short; say overlaid get settings/tone
        epaperctl restore --file early; epaperctl save --file early; say migrated cat early
        status_of epaperctl restore --file own
        epaperctl set tone 9; epaperctl set invert 0; epaperctl set contrast default
        epaperctl set ink_colors red=a04040; epaperctl save --file own; say own cat own
        cp other moved; epaperctl save --file moved; say moved cat moved
        epaperctl set tone 0; epaperctl save; say healthy status_of epaperctl doctor -p spi0.0
        cp own /etc/epaper/spi1.0.conf; say stray status_of epaperctl doctor
    """ + "".join(f"""
        cp {name} /etc/epaper/spi0.0.conf; say {name} status_of epaperctl doctor -p spi0.0
    """ for name in DIAGNOSED), {name: text.encode() for name, text in files.items()},
        kernel="debian")

    for name, (_, _, choices) in RESTORED.items():
        assert chosen(run.said(f"{name}-status")) == {
            key: str(value) for key, value in choices.items()}, name
    settings = json.loads(run.said("early-status"))["settings"]
    assert [settings[key] for key in ("min_interval", "dither", "full_after")] == [180, "auto", -1]
    assert "early:13: min_interval = 0 was the default of its day" in run.said("early")
    assert "short:4: max_interval is raised" in run.said("short")
    assert "twice:1: line 3 sets tone again" in run.said("twice")
    assert run.said("version2") == run.said("bare") == run.said("typed") == ""

    assert run.said("overlaid") == "-20"
    assert run.said("migrated").endswith(f"{HEAD}\ntone = 12")
    assert run.said("own") == (f"# The hall\n{HEAD}\nMin-Interval: 3 min  # stays so\n"
                               "tone = 9  # lighter\nof_a_later_release = 1\n"
                               "ink_colors = red=a04040")
    assert run.said("moved") == f"{HEAD}\n# panel = gdew075t8\nink_colors = red=a04040\ntone = 9"

    assert ".conf" not in run.said("healthy")
    assert re.search("note: .*spi1.0.conf is not applied", run.said("stray"))
    for name, (_, words) in DIAGNOSED.items():
        assert re.search(f"{words}.*\n  fix: ", run.said(name)), name
