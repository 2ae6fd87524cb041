# SPDX-License-Identifier: GPL-2.0-only
"""A panel on the host: a preview that lasts over several programs, and notes what they ask for."""
import functools
import io
import os
import re
import shutil
import subprocess
import sys
import weakref
from pathlib import Path

from PIL import Image

from support.boot_partition import build_program
from support.guest_run import ROOT
from support.pictures import assert_same

STAND_INS = Path(__file__).with_name("stand_ins")
EPAPER_RUN = ROOT / "tools/python/epaper-run"
# Compiling the package would take a fifth of each program's time.
COMPILED = {"PYTHONPYCACHEPREFIX": str(ROOT / "build/pycache")}
# Runs the real one, and notes the arguments of each run that has drawn.
WRAPPER = """#!/bin/sh
case " $* " in *" show "*) ;; *) exec {real} "$@" ;; esac
[ ! -e {folder}/slow ] || {{ rm {folder}/slow && kill -USR1 $PPID && sleep 0.1; }}
exec 9>>{folder}/shown && flock 9 && read -r before <{frame}
{real} "$@"
status=$? && read -r after <{frame}
[ $after = $before ] || echo "$*" >&9
exit $status
"""


@functools.cache
def epaperctl():
    return build_program("epaperctl")


@functools.cache
def cloned_script():
    """epaper-run as in a clone after `make epaperctl`, since this tree's build may be stale."""
    top = ROOT / "build" / f"checkout-{os.environ.get('PYTEST_XDIST_WORKER', 'main')}"
    shutil.rmtree(top, ignore_errors=True)
    for folder in ("tools/python", "build"):
        (top / folder).mkdir(parents=True)
    (top / "tools/python/epaper").symlink_to(EPAPER_RUN.with_name("epaper"))
    (top / "build/epaperctl").symlink_to(epaperctl().parent)
    return shutil.copy(EPAPER_RUN, top / "tools/python")


def previewing(folder, name, *command, **variables):
    """The arguments for subprocess that preview the command, in the folder's preview.png."""
    return {"args": [cloned_script(), "--preview", "preview.png", "--size", name, *command],
            "cwd": folder, "text": True, "env": {"PATH": os.defpath, **COMPILED, **variables}}


def painted(picture, name, *options):
    """The preview that `epaperctl show` makes of a picture in inks."""
    file = io.BytesIO()
    picture.save(file, "PPM")
    return Image.open(io.BytesIO(subprocess.check_output(
        [epaperctl(), "show", "--preview=-", "--size", name, *options], input=file.getvalue())))


class FakePanel:
    def __init__(self, folder, name):
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        preview = subprocess.Popen(
            [epaperctl(), "pretend", "--preview", folder / "preview.png", "--size", name, "--",
             "sh", "-c", "echo $EPAPER_PRETENDED; read -r never"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        weakref.finalize(self, preview.communicate)
        device = preview.stdout.readline().strip()
        assert device
        self.sysfs = Path("/dev/shm", device)
        (folder / "shown").touch()
        wrapper, link = folder / "wrapper", self.sysfs / "bin/epaperctl"
        wrapper.write_text(
            WRAPPER.format(real=epaperctl(), folder=folder, frame=self.sysfs / "status/frame"))
        wrapper.chmod(0o755)
        link.unlink()
        link.symlink_to(wrapper)
        self.environment = {"EPAPER_PRETENDED": device, "PATH": f"{link.parent}:{os.defpath}",
                            **COMPILED}

    def run(self, program, path=STAND_INS, python=sys.executable):
        return subprocess.run([EPAPER_RUN, python, "-c", program], text=True, cwd=self.folder,
                              env=self.environment | {"PYTHONPATH": str(path)},
                              capture_output=True, timeout=60)

    def output(self, program, **options):
        done = self.run(program, **options)
        assert (done.returncode, done.stderr) == (0, ""), done.stderr
        return done.stdout.strip()

    def exception(self, program):
        done = self.run(program)
        assert done.returncode == 1
        return done.stderr.splitlines()[-1].partition("epaper.errors.")[2]

    @property
    def shown(self):
        """What was asked for with each picture: "full", its own settings, or "plain"."""
        return [" ".join(re.findall(r"(?<=--)full|(?<=--set=)\S+", line)).replace(",", " ")
                or "plain" for line in (self.folder / "shown").read_text().splitlines()]

    def assert_shows(self, picture):
        subprocess.run([epaperctl(), "screenshot", "glass.png"], env=self.environment,
                       cwd=self.folder, capture_output=True, check=True)
        assert_same(Image.open(self.folder / "glass.png"), picture)
