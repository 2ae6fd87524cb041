# SPDX-License-Identifier: GPL-2.0-only
"""The models replay every recording of several chips and of an IT8951."""
import gzip
import re

import pytest
from PIL import Image, ImageChops, ImageOps

from support.model_recordings import QUARTERED, large_recordings, one_chip_recordings
from support.model_rig import run_replay

RECORDINGS = large_recordings()

# It sends the second chip's old picture with command 00, which makes that chip want host
# tables, and sets a width of 672 for rows of 680 pixels. The first chip's old picture is still
# white at the first partial refresh, so some of the picture before stays.
AT_FAULT = "waveshare-10in85.partial"


def same(picture, other):
    return not ImageChops.difference(picture.convert("RGB"), other.convert("RGB")).getbbox()


def lines_of(recording):
    return gzip.decompress(recording.path.read_bytes()).decode().splitlines()


@pytest.mark.parametrize("named", [False, True])
@pytest.mark.parametrize("name", [name for name in RECORDINGS if name != AT_FAULT])
def test_a_recording_gives_its_pictures(tmp_path, name, named):
    recording = RECORDINGS[name]
    text = "\n".join(lines_of(recording)).replace("mark given ", "expect ")
    (tmp_path / "t").write_text(text.replace("expect ", f"expect {recording.path.parent}/"))
    result = run_replay(*["--panel", recording.glass] * named, tmp_path / "t")
    assert result.returncode == 0, result.stderr
    pictures = recording.pictures("expect") + recording.pictures("mark given")
    assert f"pictures: {len(pictures)}," in result.stdout
    assert "together" not in result.stderr
    assert "it8951" not in text[:1000] or "broken rules: 0" in result.stdout


def test_the_recording_at_fault_is_caught():
    errors = run_replay(RECORDINGS[AT_FAULT].path).stderr
    assert "chip 1: command 00 (panel setting): wrong parameter count: 40800" in errors
    assert "chip 1: command 13 (data 2): wrong data count: 40800 bytes for an area" in errors


@pytest.mark.parametrize("name, waveforms", [
    ("waveshare-5in79.fast", "full fast"), ("waveshare-5in79.grey", "full grey"),
    ("waveshare-5in79.partial", "full partial partial"), (AT_FAULT, "full partial partial"),
    ("it8951-waveshare-9in7.areas", "init gc16 a2"),
])
def test_each_refresh_of_the_glass_is_reported_once(name, waveforms):
    result = run_replay("--waveforms", "--panel", RECORDINGS[name].glass, RECORDINGS[name].path)
    assert re.findall(r"(?m)^refresh \d+: \w+ (\w+)", result.stdout) == waveforms.split()


@pytest.mark.parametrize("name, turn", [
    ("it8951-waveshare-10in3.areas", ImageOps.mirror),
    ("gxepd2-579c_GDEY0579Z93.full", lambda picture: picture.rotate(180)),
], ids=["mirrored", "upside-down"])
def test_named_glass_is_as_the_viewer_sees_it(tmp_path, name, turn):
    recording = RECORDINGS[name]
    run_replay("--out", tmp_path, "--panel", recording.glass, recording.path)
    assert same(Image.open(tmp_path / "glass.png"),
                turn(Image.open(recording.pictures("expect")[-1])))


@pytest.mark.parametrize("panel", QUARTERED)
def test_the_four_traces_of_a_12in48_make_one_picture(tmp_path, panel):
    corners = {"m1": (0, 492), "s1": (648, 492), "m2": (648, 0), "s2": (0, 0)}
    events, wanted = [], Image.new("RGB", (1304, 984))
    for chip, (part, corner) in enumerate(corners.items()):
        recording = one_chip_recordings()[f"{QUARTERED[panel]}-{part}.full"]
        picture = Image.open(recording.pictures("expect")[-1])
        wanted.paste(picture.rotate(180 if corner[1] == 0 else 0), corner)
        for line in lines_of(recording):
            if found := re.match(r"(\d+) (cmd .*|data .*|wait)", line):
                events.append((int(found[1]), found[2] == "wait", 1 << chip, found[2]))
    lines = [f"{time} select {chips}\n{time} {event}"
             for time, _, chips, event in sorted(events, key=lambda event: event[:2])]
    inks = "kwr" if panel.endswith("b") else "kw"
    (tmp_path / "t").write_text("\n".join([f"panel uc8179x4 1304 984 {inks}", *lines]))
    result = run_replay("--out", tmp_path, "--panel", panel, tmp_path / "t")
    assert "refreshes: 1," in result.stdout and "together" not in result.stderr
    assert same(Image.open(tmp_path / "glass.png"), wanted)
