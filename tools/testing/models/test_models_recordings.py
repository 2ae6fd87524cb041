# SPDX-License-Identifier: GPL-2.0-only
"""The models replay every recording of one chip: as it is, and on the catalogue's glass."""
import functools
import re

import pytest
from PIL import Image, ImageChops

from support.data import model_numbers
from support.model_recordings import one_chip_recordings
from support.model_rig import catalogue, run_replay

RECORDINGS = one_chip_recordings()

AT_FAULT = {
    "waveshare-4in2b_V2-uc.full":
        "names waveshare-4in2b, as does 4in2b_V2_old-uc, which sends the same commands and the "
        "opposite red plane; no one glass can show both",
}

NOT_IN_THEIR_MODE = {
    "adafruit-1in54-ssd1608.full": "the library drops the table's bytes",
    "adafruit-2in13-ssd1675b.full": "the same",
    "adafruit-2in7-il91874-tri.full": "the same",
    "waveshare-3in97.fast": "22(f7) measures the temperature over the false one",
    "waveshare-2in9_V2.fast": "a host's table is never called fast",
    "waveshare-7in5_V2_old.fast": "the same",
    "waveshare-5in83g.fast": "the same traffic as the normal mode",
    "gxepd2-213_BN.partial": "22(f8) loads the stored waveform over the table; Waveshare's and "
                             "GxEPD2's tables suggest that the glass has no partial one",
    "gxepd2-266_BN.partial": "the same",
}


@functools.cache
def plain_replay(is_outside):
    """One process for all of them costs the least."""
    return run_replay(*(recording.path for recording in RECORDINGS.values()
                        if recording.is_outside == is_outside))


@pytest.mark.parametrize("name", RECORDINGS)
def test_a_recording_gives_its_pictures(name):
    path, result = str(RECORDINGS[name].path), plain_replay(RECORDINGS[name].is_outside)
    verdict, = re.findall(rf"{re.escape(path)}: (\w+) .*pictures: (\d+)", result.stdout)
    assert verdict[0] == ("FAILED" if name in AT_FAULT else "ok"), [
        line for line in result.stderr.splitlines() if line.startswith(path)]
    assert int(verdict[1]) == len(RECORDINGS[name].pictures("expect"))


@pytest.mark.parametrize("name", [name for name in RECORDINGS if RECORDINGS[name].glass])
def test_the_named_glass_shows_them_in_the_recorded_mode(name):
    recording = RECORDINGS[name]
    result = run_replay("--waveforms", "--panel", recording.glass, recording.path)
    assert result.returncode == 0, result.stderr
    waveforms = re.findall(r"(?m)^refresh \d+: \w+ (\w+)", result.stdout)
    assert (recording.mode.split("-")[0] in waveforms) == (name not in NOT_IN_THEIR_MODE)


def test_every_model_number_is_listed():
    assert set(model_numbers().values()) - set(catalogue()) == set()


# With the row counter at the window's end, the first row lands last and the rest move up.
@pytest.mark.parametrize("name, rows_up", [
    ("3in52b.full", 0), ("3in97g.full", 0), ("3in97g.fast", 0), ("7in5b_HD.full", 0),
    ("3in97.full", 1), ("3in97.grey", 1), ("4in26.full", 1), ("5in0.full", 1), ("5in0.fast", 1),
    ("7in5_HD.full", 1),
])
def test_an_unusual_scan_shows_the_given_picture_upright(tmp_path, name, rows_up):
    recording = RECORDINGS[f"waveshare-{name}"]
    run_replay("--out", tmp_path, "--panel", recording.glass, recording.path)
    glass = Image.open(tmp_path / "glass.png").convert("RGB")
    given = Image.open(recording.pictures("mark given")[-1]).convert("RGB")
    width, height = glass.size
    assert not ImageChops.difference(glass.crop((0, 0, width, height - rows_up)),
                                     given.crop((0, rows_up, width, height))).getbbox()
