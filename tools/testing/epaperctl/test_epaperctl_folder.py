# SPDX-License-Identifier: GPL-2.0-only
"""`show FOLDER`, by previews. Each picture is one grey, which is its number."""
import io
import os
import shutil
import subprocess

import pytest
from PIL import Image

from support.guest_run import ROOT
from support.picture_files import photo, saved

SAMPLE = ROOT / "tools/testing/support/places/version1"


def grey(number, kind="PNG"):
    return saved(Image.new("L", (16, 16), number), kind)


class Frame:
    def __init__(self, program, home):
        self.program, self.home, self.said = [program], home, ""
        self.environment = {"HOME": home}

    def put(self, name, content):
        path = self.home / "photos" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(grey(content) if isinstance(content, int) else content)
        return path

    def fill(self, count):
        return [self.put(f"{number}.png", number) for number in range(count)]

    def start(self, *options, folder="photos"):
        return subprocess.Popen(
            [*self.program, "show", folder, "--size", "16x16", "--preview", "-", *options],
            cwd=self.home, env=self.environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def finish(self, run):
        """The picture's number, or the status as text."""
        picture, said = run.communicate(timeout=20)
        self.said += said.decode(errors="replace")
        if run.returncode or not picture:
            return f"status {run.returncode}"
        return Image.open(io.BytesIO(picture)).convert("L").getpixel((0, 0))

    def step(self, *options, **folder):
        return self.finish(self.start(*options, **folder))

    def steps(self, count, *options):
        return [self.step(*options) for _ in range(count)]

    def place(self):
        [path] = self.home.glob(".local/state/epaper/*")
        return path


@pytest.fixture
def frame(prefix, tmp_path):
    return Frame(prefix / "bin/epaperctl", tmp_path)


def test_name_order_goes_round(frame):
    names = ["2 a\nb.png", "10 \udce9t\udce9.png", "IMG_1.png", "IMG_1 (2).png", "img_2.PNG",
             "IMG_003.png", "IMG_10.png", "img_10.png", "IMG_99999999999999999999.png",
             "no ending", "Rome/9/a.png", "Rome/10/a.png", "Rome 2.png", "snapshot.cgi", "z.jpg"]
    for number, name in enumerate(names):
        frame.put(name, number)
    assert frame.steps(len(names) + 2) == [*range(len(names)), 0, 1] and not frame.said


def test_a_picture_of_another_shape_gets_no_hint(frame):
    frame.put("tall.png", saved(Image.new("L", (8, 32), 7), "PNG"))
    assert frame.step("--fill", "--size=32x16") == 7 and not frame.said


def test_what_is_not_meant_as_a_picture_is_passed_in_silence(frame):
    top = frame.put("a.png", 1).parent
    for name in [".hidden.png", "._a.png", ".thumbnails/a.png", "@eaDir/a.png/THUMB.jpg",
                 "$RECYCLE.BIN/a.png", "MVI_1.THM", "a.NEF", "b.png.part", "a.png~"]:
        frame.put(name, 99)
    for name, content in {"Thumbs.db": b"\xd0\xcf", "a.xmp": b"<x/>", "a.mp4": b"\0\0\0 ftypmp42",
                          "README": b"<svg/>", "log.gz": b"\x1f\x8b\x08", "empty": b""}.items():
        frame.put(name, content)
    os.mkfifo(top / "fifo.png")
    frame.put("../album/b.png", 2)
    frame.put("../private/c.png", 99)
    frame.put("real/c.png", 3)
    for link, target in {"linked": "../album", "../album/back": "../photos", "alias": "real",
                         "../album/self": ".", "up": "..", "root": "/", "loop": "loop",
                         "zero.png": "/dev/zero", "z.png": "../album/b.png"}.items():
        (top / link).symlink_to(target)
    assert frame.steps(5) == [1, 2, 3, 2, 1] and not frame.said


@pytest.mark.parametrize("order", [[], ["--shuffle"]], ids=["name", "shuffle"])
def test_a_bad_picture_gets_a_line_and_no_turn(frame, order):
    frame.fill(2)
    jpeg = saved(photo(), "JPEG")
    bad = {"empty.jpg": (b"", "the file is empty"), "half.jpg": (jpeg[:-300], "truncated"),
           "page.jpg": (b"<html>", "not a picture"), "huge.pgm": (b"P5 20000 20000 255\n", "20000"),
           "cut.svg": (b"<svg", "truncated"), "secret.png": (9, "Permission denied")}
    for name, (content, _) in bad.items():
        frame.put(name, content)
    (frame.home / "photos/secret.png").chmod(0)
    (frame.home / "photos/gone.png").symlink_to("absent")
    frame.program[:0] = ["/usr/bin/unshare", "--user"]
    assert frame.steps(5, *order) in ([0, 1, 0, 1, 0], [1, 0, 1, 0, 1])
    for name, (_, cause) in (bad | {"gone.png": (b"", "No such file")}).items():
        assert f"epaperctl: photos/{name}: {cause}" in frame.said


def test_many_impostors_get_few_lines(frame):
    for number in range(300):
        frame.put(f"{number}.jpg", b"")
    frame.put("z.png", 7)
    assert frame.step() == 7
    assert len(frame.said.splitlines()) == 11 and "290 more files" in frame.said


@pytest.mark.parametrize("body, second, said", [
    ("abort();", 2, "1.jpg: reading it ended in a crash: Aborted"),
    ("raise(SIGALRM);", 2, "1.jpg: reading it takes too long"),
    ("kill(getppid(), SIGKILL); pause();", "status -9", "")])
def test_no_decoder_holds_the_frame(frame, tmp_path, body, second, said):
    frame.program = [shutil.copy(frame.program[0], tmp_path)]
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-o", tmp_path / "imaging.so", "-"], text=True,
                   input="#include <signal.h>\n#include <stdlib.h>\n#include <unistd.h>\n"
                   f"void open_jpeg(void) {{ {body} }}", check=True)
    frame.fill(3)[1].unlink()
    frame.put("1.jpg", grey(1, "JPEG"))
    assert frame.steps(3) == [0, second, 0 if said else 2] and said in frame.said


def test_the_folder_changes_between_runs(frame):
    paths = frame.fill(6)
    assert frame.steps(2) == [0, 1]
    paths[1].unlink()
    paths[0].unlink()
    assert frame.step() == 2
    paths[2].rename(paths[2].with_name("9.png"))
    frame.put("3b.png", 30)
    frame.put("0.png", 40)
    assert frame.steps(6) == [3, 30, 4, 5, 2, 40]


@pytest.mark.parametrize("count", [1, 2, 7])
def test_a_shuffle_shows_all_before_any_again(frame, count):
    frame.fill(count)
    shown = frame.steps(6 * count, "--shuffle")
    rounds = {tuple(shown[start:start + count]) for start in range(0, len(shown), count)}
    assert all(sorted(one) == [*range(count)] for one in rounds)
    assert count == 1 or all(one != other for one, other in zip(shown, shown[1:]))
    assert count < 7 or len(rounds) > 3


def test_a_shuffle_takes_new_pictures_into_its_round(frame):
    paths = frame.fill(8)
    first = frame.steps(4, "--shuffle")
    paths[first[-1]].unlink()
    for number in range(8, 14):
        frame.put(f"{number}.png", number)
    assert sorted(first + frame.steps(10, "--shuffle")) == [*range(14)]


def test_what_shares_a_place(frame):
    frame.fill(9)
    frame.put("../other/a.png", 50)
    (frame.home / "link").symlink_to("photos")
    ways = ["photos", "photos/", "./photos", frame.home / "photos//", "link", "other", "photos/."]
    assert [frame.step(folder=way) for way in ways] == [0, 1, 2, 3, 4, 50, 5]
    assert frame.steps(2, "--region", "8x8+0+0") == [0, 1]
    frame.step("--shuffle")
    assert frame.step() == 6
    assert len(os.listdir(frame.home / "photos")) == 9


@pytest.mark.parametrize("environment, folder", [
    ({"STATE_DIRECTORY": "{}/a:{}/b", "XDG_STATE_HOME": "{}/x"}, "a"),
    ({"XDG_STATE_HOME": "{}/x/y"}, "x/y/epaper"),
    ({"XDG_STATE_HOME": "relative", "STATE_DIRECTORY": ""}, ".local/state/epaper")])
def test_where_the_place_is_kept(frame, environment, folder):
    frame.fill(2)
    frame.environment |= {key: value.replace("{}", str(frame.home))
                          for key, value in environment.items()}
    assert frame.steps(2) == [0, 1]
    assert [path.parent for path in frame.home.rglob("place-*")] == [frame.home / folder]


def test_a_damaged_place_starts_again(frame):
    frame.fill(3)
    frame.step()
    whole = frame.place().read_bytes()
    for damaged in (b"", b"\0" * 4096, whole[:15], whole[:-2], whole.replace(b"last", b"12\nlast")):
        frame.said = ""
        frame.place().write_bytes(damaged)
        assert frame.steps(2) == [0, 1] and frame.said.count("starting again") == 1


def test_a_place_of_version_1(frame):
    for number, name in enumerate(["a", "foobar", "new\nline.png", "waiting.png"]):
        frame.put(name, number)
    frame.step("--shuffle")
    for _ in range(4):
        shutil.copy(SAMPLE, frame.place())
        assert frame.step("--shuffle") == 3 and not frame.said


@pytest.mark.parametrize("order", [[], ["--shuffle"]], ids=["name", "shuffle"])
def test_runs_at_once_get_a_picture_each(frame, order):
    frame.fill(8)
    assert sorted(map(frame.finish, [frame.start(*order) for _ in range(8)])) == [*range(8)]


def test_a_failure_uses_up_no_picture(frame):
    frame.fill(3)
    for number in range(3):
        assert frame.step("--preview", "absent/out.png") == "status 1"
        assert frame.step("--margin", "8") == "status 2"
        assert frame.step() == number


def test_a_preview_in_the_folder_is_no_picture_of_it(frame):
    frame.fill(2)
    for number in (0, 1, 0):
        frame.step("--preview", "photos/out.png")
        assert Image.open(frame.home / "photos/out.png").convert("L").getpixel((0, 0)) == number


def test_refusals(frame):
    frame.put("a.mp4", b"")
    assert frame.step() == "status 4" and "photos/: the folder has no picture\n" in frame.said
    frame.put("a.png", b"")
    assert frame.step() == "status 4" and "no picture that can be shown" in frame.said
    assert frame.step("--shuffle", folder=frame.put("b.png", 1)) == "status 2"
    assert "--shuffle needs a folder" in frame.said
    frame.environment["HOME"] = "/dev/null"
    assert frame.step() == "status 1" and "cannot keep the place in /dev/null/" in frame.said
