# SPDX-License-Identifier: GPL-2.0-only
"""A panel on the host, behind a stand-in for epaperctl."""
import os
import subprocess
import sys
import uuid
from pathlib import Path

from PIL import Image

from support.guest_run import ROOT
from support.pictures import assert_same

STAND_INS = Path(__file__).with_name("stand_ins")
EPAPER_RUN = ROOT / "tools/python/epaper-run"
INK_NAMES = {"k": "black", "w": "white", "r": "red", "y": "yellow", "g": "green", "b": "blue",
             "o": "orange"}


class FakePanel:
    def __init__(self, folder, size, inks="kw", name="fake", rotation=0, greys=False):
        self.folder = folder
        (folder / "status").mkdir(parents=True)
        colours = ", ".join(f'"{INK_NAMES[ink]}"' for ink in inks)
        # Processes find each other's Clear() by the device, and tests run side by side.
        facts = (f"spi{uuid.uuid4().hex} {name} {size[0]} {size[1]} {rotation} "
                 f"normal{',grey' * greys} {colours}")
        for file, text in {"facts": facts, "invert": "0", "status/frame": "0",
                           "refresh": ""}.items():
            (folder / file).write_text(text + "\n")
        (folder / "shown").touch()
        self.environment = {"FAKE_PANEL": str(folder), "PYTHONDONTWRITEBYTECODE": "1",
                            "PATH": f"{STAND_INS}:{os.defpath}"}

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
        return [line.strip() for line in (self.folder / "shown").read_text().splitlines()]

    def assert_shows(self, picture):
        assert_same(Image.open(self.folder / "glass"), picture)
