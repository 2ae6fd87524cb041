# SPDX-License-Identifier: GPL-2.0-only
"""epaper-run --preview as its user meets it. test_python_guest.py compares it with the glass."""
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from PIL import Image

from python.fake_panel import STAND_INS, painted, previewing
from support.catalogue import TILED, all_panels
from support.guest_run import wired
from support.pictures import BLACK, RED, WHITE, assert_same, filled, noise

MONO, WITH_RED, SIZE = "waveshare-2in13-v4", "waveshare-2in13b-v4", (122, 250)


def run(folder, name, *command, **options):
    return subprocess.run(**previewing(folder, name, *command, **options), capture_output=True,
                          timeout=60)


def assert_previews(folder, name, picture, *options):
    assert_same(Image.open(folder / "preview.png"), painted(picture, name, *options))


def assert_goes(path):
    deadline = time.monotonic() + 30
    while path.exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not path.exists()


def test_the_module_draws_wherever_the_program_goes(tmp_path):
    picture = noise(SIZE[::-1], "kwr")
    picture.save(tmp_path / "a.png")
    done = run(tmp_path, f"{WITH_RED},rotate=90", sys.executable, "-c", """
import epaper, os, PIL.Image
def refusal(action, *arguments):
    try: action(*arguments)
    except epaper.Error as error: print(type(error).__name__, error)
os.environ["PATH"] = "/bin"
panel, picture = epaper.open(), PIL.Image.open("a.png")
os.chdir("/")
print(panel.name, panel.size, panel.rotation, *panel.inks)
refusal(panel.screenshot)
refusal(panel.set, "tone", 101)
refusal(panel.set, "waveform", "grey")
refusal(epaper.open, "gdew042c37")
for _ in range(6): panel.show(picture)
epaper.open("spi0.1").clear("red", region="30x20+8+4", wait=False)
panel.refresh(); panel.wait(); panel.set("tone", -20)
print(panel.settings["tone"], panel.status["frame"], panel.screenshot().getpixel((8, 4)))
panel.show(PIL.Image.new("1", (10, 10)), region="30x20+50+4", place="centre", anchor="top-right",
           background="red")
""", EPAPER_PANEL="gdew042c37")
    assert (done.stderr, done.stdout.splitlines()) == ("", [
        f"{WITH_RED} (250, 122) 90 black white red",
        "Failed the glass is unknown: nothing has been drawn since the driver loaded",
        "BadValue cannot set tone to '101': this panel takes a number from -100 to 100",
        "BadValue cannot set waveform to 'grey': this panel takes normal",
        "NoPanel there is no panel 'gdew042c37'; `epaperctl list` names them",
        "-20 7 (255, 0, 0)"])
    expected = filled(filled(picture, 8, 4, 30, 20, RED), 50, 4, 30, 20, RED)
    assert_previews(tmp_path, f"{WITH_RED},rotate=90", filled(expected, 70, 4, 10, 10, BLACK))


def test_jobs_and_previews_side_by_side_do_not_mix(tmp_path):
    script = "for y in $(seq 0 10 110); do epaperctl clear $0 --region 50x5+0+$y & done; wait"
    jobs = []
    for ink in ("black", "red"):
        (tmp_path / ink).mkdir()
        jobs.append(subprocess.Popen(**previewing(tmp_path / ink, WITH_RED, "sh", "-c", script,
                                                  ink)))
    while any(job.poll() is None for job in jobs):
        for file in tmp_path.glob("*/preview.png"):
            Image.open(file).load()
    for ink, colour in (("black", BLACK), ("red", RED)):
        expected = Image.new("RGB", SIZE, WHITE)
        for y in range(0, 120, 10):
            expected = filled(expected, 0, y, 50, 5, colour)
        assert_previews(tmp_path / ink, WITH_RED, expected)


def test_only_the_program_has_its_command_line(tmp_path):
    done = run(tmp_path, MONO, "sh", "-c", 'echo $$; exec grep -lsF "$0" /proc/[0-9]*/cmdline',
               tmp_path)
    pid, *found = done.stdout.split()
    assert found == [f"/proc/{pid}/cmdline"]


def test_dots_are_blended_on_request(tmp_path):
    noise(SIZE).save(tmp_path / "a.png")
    run(tmp_path, MONO, "--blend", "sh", "-c", "epaperctl show a.png").check_returncode()
    assert_previews(tmp_path, MONO, noise(SIZE), "--blend")


def test_the_end_is_the_programs_own_and_leaves_only_the_file(tmp_path):
    folders = []
    for ending, status in (("exit 7", 7), ("kill $$", -signal.SIGTERM),
                           ("kill -XFSZ $$", -signal.SIGXFSZ), ("kill -KILL 0", -signal.SIGKILL)):
        (tmp_path / "preview.png").write_text("from an earlier run")
        done = run(tmp_path, MONO, "setsid", "sh", "-c",
                   f"ulimit -c 0; epaperctl status --json; {ending}")
        assert (done.returncode, os.listdir(tmp_path)) == (status, ["preview.png"])
        folders.append(Path(json.loads(done.stdout)["sysfs"]))
    assert_previews(tmp_path, MONO, Image.new("RGB", SIZE, WHITE))
    for folder in folders:
        assert_goes(folder)


def test_a_clearing_outlives_a_killed_program(tmp_path):
    done = run(tmp_path, MONO, sys.executable, "-c", """import epaper, os; from kit import mono
print(epaper.open().sysfs, flush=True); mono.EPD().Clear(0); os.kill(os.getpid(), 9)""",
               PYTHONPATH=STAND_INS)
    assert done.returncode == -signal.SIGKILL
    assert_goes(Path(done.stdout.strip()))
    assert_previews(tmp_path, MONO, Image.new("RGB", SIZE, BLACK))


@pytest.mark.parametrize("name, file, status, message", [
    ("waveshare-7in5v2x", "a.png", 2, "the nearest is waveshare-7in5-v2"),
    ("800x480", "a.png", 2, "--size takes a name"), (f"{MONO},rotate=45", "a.png", 2, "rotate=90"),
    (MONO, "absent/a.png", 1, "absent/a.png: No such file"), (MONO, "-", 2, "ends in .png"),
    (MONO, "program.py", 2, "ends in .png")])
def test_what_cannot_work_is_refused_before_the_program_starts(tmp_path, name, file, status,
                                                               message):
    done = run(tmp_path, name, f"--preview={file}", "touch", "started")
    assert (done.returncode, os.listdir(tmp_path)) == (status, []) and message in done.stderr


def test_commands_for_real_hardware_are_refused(tmp_path):
    done = run(tmp_path, MONO, "sh", "-c", "epaperctl doctor; echo $?; epaperctl report; echo $?")
    assert done.stdout.split() == ["2", "2"] and done.stderr.count("this is a preview") == 2


def buses():
    """A panel of several chips is alone, so that it has its maker's pins."""
    single = [name for name in all_panels() if name not in TILED]
    return [single[first:first + 16] for first in range(0, len(single), 16)] + [
        [name] for name in sorted(TILED)]


@pytest.mark.slow
def test_every_panel_has_the_drivers_settings(hosted, tmp_path):
    for names in buses():
        described = [json.loads(run(tmp_path, name, "sh", "-c", "epaperctl status --json").stdout)
                     for name in names]
        files = [f"{folder}/{key}" for folder in ("settings", "defaults", "choices")
                 for key in described[0][folder]] + ["status/panel", "status/controller"]
        driver = hosted([name if name in TILED else wired(name, n) for n, name in enumerate(names)],
                        f"for n in {' '.join(map(str, range(len(names))))}; do\n"
                        f"for file in {' '.join(files)}; do say $n-$file get $file $n; done; done")
        for n, (name, ours) in enumerate(zip(names, described)):
            assert (ours["width"], ours["height"]) == all_panels()[name].size
            assert len(ours["settings"]) >= 16
            assert {file: str(ours[Path(file).parent.name][Path(file).name]) for file in files} == {
                file: driver.said(f"{n}-{file}") for file in files}, name
