# SPDX-License-Identifier: GPL-2.0-only
"""epaper-setup --list finds a panel from what its owner knows of it."""
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from support.catalogue import all_panels
from support.data import index
from support.guest_run import ROOT
from support.recordings import OWN_GLASS


def found(card, *words):
    return [line.split()[0] for line in card.setup("--list", *words).splitlines()]


@pytest.mark.parametrize("words, names", [
    ("waveshare 2.13 inch 3-color", "2in13b-v3 2in13b-v4 2in13bc"),
    ("2.13inch e-Paper HAT (B) V4", "2in13b-v4"),
    ("epd4in2b_V2.py", "4in2b-v2 4in2b-v2-uc"),
    ("EPD_7in5b_HD", "7in5b-hd"),
    ('Waveshare 7,3" seven colours', "7in3f"),
    ("waveshare 400 x 640", "4in01f"),
    ("waveshare 2in7 4 gray", "2in7 2in7-v2"),
    ("adafruit yellow", "adafruit-2in13-jd79661 adafruit-3in52-jd79667"),
    ("good display 11.6 black and white", "gdeh116t91"),
    ("GDEY075", "gdey075t7 gdey075z08"),
    ("dke 1.54", "depg0150bn"),
    ("13.3 spectra", "13in3e inky-impression-13in3"),
    ("inky 13 Spectra 6", "inky-impression-13in3"),
    ("10.3inch e-Paper HAT (D)", "10in3d"),
    ("6in 16 grayscale", "6in 6in-hd"),
    ("it8951 1872×1404", "7in8 10in3 10in3d"),
    ("waveshare 2.15", "2in15b 2in15g"),
    ("12.48 red/black/white", "12in48b gdey1248z51"),
    ("4.2 B/W/Y pimoroni", "inky-what-ssd1683-yellow inky-what-yellow"),
    ("photopainter", "photopainter"),
    ("2.15 e-paper screen, SPI", "2in15b 2in15g"),
    ("Waveshare RPi Zero Photo Painter ACCE 7.3", "photopainter"),
    ("epd7in3e.py", "7in3e"),
    ("7.5 B V3", "7in5b-v3"),
    ("inky what four colours", "inky-what-4colour inky-what-4colour-ssd2683"),
    ("Red/Yellow wHAT (SSD2683)", "inky-what-4colour-ssd2683"),
    ("inky-what-red-ht", "inky-what-red-ht"),
    ("Adafruit_UC8179 tri-color E-Ink bonnet", "adafruit-7in5-uc8179-tri"),
])
def test_list_searches(card, words, names):
    for arguments in ([words], words.split()):
        assert [name.removeprefix("waveshare-") for name in found(card, *arguments)] == (
            names.split())


@pytest.mark.parametrize("words, pattern, inks", [
    ("7.5", r"7in5|^gde.075", ""), ("7in5", r"7in5|^gde.075", ""), ("adafruit", "^adafruit-", ""),
    ("GDEY", "^gdey", ""), ("2.13 red", "2in13|0213|phat", "r"), ("orange", "", "o"),
])
def test_a_wide_search_finds_all_such_simulated_glass(card, words, pattern, inks):
    expected = {name for name, panel in all_panels().items()
                if re.search(pattern, name) and inks in panel.inks}
    assert expected and set(found(card, words)) == expected


def test_grey_is_four_greys_or_sixteen(card):
    names = set(found(card, "grey"))
    assert {"waveshare-4in2-v2", "waveshare-9in7"} < names and "waveshare-2in13-v4" not in names


def test_each_vendors_file_finds_the_panels_that_it_was_recorded_on(card):
    panels = {}
    for row in index("vendors").values():
        stem = row["trace"].partition(".")[0]
        name = OWN_GLASS.get(stem, stem.lower().replace("_", "-"))
        panels.setdefault(row["vendor_file"].rpartition("/")[2], set()).add(name)
    assert len(panels) > 80
    for file, names in panels.items():
        known = names & set(all_panels())
        assert known and known <= set(found(card, file)), file


def test_a_checkout_searches_before_anything_is_installed():
    def make(*arguments):
        return subprocess.run(["make", "-sC", ROOT, *arguments], capture_output=True, text=True)

    assert make("panels", 'FIND=Waveshare 7,3" seven colours').stdout.split()[0] == (
        "waveshare-7in3f")
    assert set(make("panels").stdout.split()) == set(all_panels())
    assert "make panels FIND=" in make("install", "PANEL=waveshare-2in13v4").stderr
    refused = subprocess.run([ROOT / "build/epaper-setup/epaper-setup", "--build"],
                             capture_output=True, text=True)
    assert refused.returncode == 1 and "make install" in refused.stderr


def test_a_clone_that_cannot_be_written_needs_only_make_and_a_compiler(tmp_path):
    clone, programs = tmp_path / "my clone (1)", tmp_path / "bin"
    shutil.copytree(ROOT, clone, ignore=shutil.ignore_patterns(".git", "build", "testing", "*.o"))
    programs.mkdir()
    for program in Path("/usr/bin").iterdir():
        if not re.search("awk|python|perl|dtc|pkg-?conf|git", program.name):
            (programs / program.name).symlink_to(program)
    done = subprocess.run(
        ["unshare", "-rm", "sh", "-ec", 'mount -o bind,ro "$0" "$0"; make -sC "$0" panels', clone],
        capture_output=True, text=True,
        env={"PATH": str(programs), "FIND": "photopainter", "CFLAGS": "-O0"})
    assert (done.stdout.split()[:1], done.stderr) == (["waveshare-photopainter"], "")


@pytest.mark.parametrize("words, unknown, names", [
    ("wavshare 2.15", "wavshare", "2in15b 2in15g"),
    ("waveshare 2.15 refurbished", "refurbished", "2in15b 2in15g"),
    ("2.15 yelow", "yelow", "2in15g"),
    ("waveshare 122x250 rde", "rde", "2in13b-v4 2in13g 2in13g-v2"),
    ("waveshare 2.16", "2.16", "2in15b 2in15g"),
    ("waveshare 161x296", "161x296", "2in15b 2in15g"),
    ("gdew075t9", "gdew075t9", "gdew075t7 gdew075t8"),
    ("epd2in15x.py", "epd2in15x", "2in15b 2in15g"),
])
def test_one_unknown_word_lists_the_nearest_and_says_so(card, words, unknown, names):
    *lines, message = card.setup("--list", words, status=1).splitlines()
    assert sorted(line.split()[0].removeprefix("waveshare-") for line in lines) == names.split()
    assert f"none has '{unknown}'" in message and "nearest" in message


@pytest.mark.parametrize("words", ["qqqqqqqq", "2.15 qqqqqqqq zzzzzzzz", "inky 2.15"])
def test_nothing_is_listed_where_nothing_is_near(card, words):
    assert card.setup("--list", words, status=1).startswith("epaper: no panel fits")


def test_a_search_with_no_answer_says_so(card):
    assert "no panel fits 'inky 99'" in card.setup("--list", "inky", "99", status=1)


@pytest.mark.parametrize("file, choices", [
    ("epd7in5bc", r"waveshare-7in5b .* red .*\nwaveshare-7in5bc .* yellow "),
    ("epd4in2b_V2.py,rotate=90", r"4in2b-v2 .*SSD1683\nwaveshare-4in2b-v2-uc .*UltraChip"),
])
def test_a_file_for_several_kinds_of_glass_names_none(card, file, choices):
    assert re.search(f"several kinds of glass; name one:\n.*{choices}", card.refusal(file))


def test_a_search_past_the_limit_is_refused(card):
    assert "limit is 300" in card.setup("--list", "in " * 101, status=1)
