# SPDX-License-Identifier: GPL-2.0-only
"""witness.py CASES RECORD, under epaper-run: runs programs, and notes what they ask to be drawn.

It runs on the host and in the guest. Each case gets a forked process, since starting Python and
importing numpy take the guest longer than most cases do.
"""
import atexit
import functools
import inspect
import itertools
import json
import os
import pickle
import re
import subprocess
import sys
import time
import traceback

import numpy
from PIL import Image, ImageFont

import applications

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
ON_HOST = "EPAPER_PRETENDED" in os.environ


class Witness:
    def __init__(self, case, record):
        self.case, self.record = case, record
        self.sources = {}
        self.numbers = itertools.count()

    def note(self, kind, *details):
        self.record.write(pickle.dumps((self.case["label"], kind, *details)))
        self.record.flush()

    def look(self, when):
        name = f"{self.case['label']}-{when}"
        if not ON_HOST:
            # No call waits for a held picture, though each must for any other.
            with open(f"/sys/bus/spi/devices/{os.environ['EPAPER_PANEL']}/status/state") as state:
                if state.read() == "held\n":
                    subprocess.run(["epaperctl", "wait"], capture_output=True)
            with open("/dev/sim-control", "w") as control:
                control.write(f"snapshot {name}")
        else:
            # It fails while nothing has been drawn, and then no picture is expected.
            subprocess.run(["epaperctl", "screenshot", f"{name}.png"], capture_output=True)
        self.note("look", name)

    def packed(self, name, epd, buffer, image, *size):
        self.sources[id(buffer)] = (buffer, (name.lower(), image.copy()))

    def called(self, name, epd, result, *arguments):
        self.note("waveshare", name.lower(), [
            ("getbuffer", value.copy()) if isinstance(value, Image.Image)
            else value if value is None or isinstance(value, int) else self.sources[id(value)][1]
            for value in arguments])
        if not re.search("(?i)clear|color|num", name):
            self.look(next(self.numbers))
            if self.case["first_picture_only"]:
                os._exit(0)

    def shown(self, name, board, result):
        self.note("inky", numpy.asarray(board.buf, numpy.uint8).tobytes())
        self.look(next(self.numbers))

    def watch(self, namespace):
        for owner, pattern, after in (("EPD", "getbuffer.*", self.packed),
                                      ("EPD", "(?!.*on_?display).*(display|clear|sleep).*",
                                       self.called), ("Inky", "show", self.shown)):
            for name, method in list(vars(namespace.get(owner, object)).items()):
                if re.fullmatch(pattern, name.lower()) and inspect.isfunction(method):
                    setattr(namespace[owner], name, followed_by(method, after))


def followed_by(method, after):
    @functools.wraps(method)
    def wrapper(owner, *arguments):
        result = method(owner, *arguments)
        # Not for what the redirection calls in order to learn a format.
        if "/epaper/" not in sys._getframe(1).f_code.co_filename:
            after(method.__name__, owner, result, *arguments)
        return result

    wrapper.__signature__ = inspect.signature(method)
    return wrapper


def replace_absent_files(size):
    """The copies of the repositories lack their largest files: the font and one picture."""
    open_font, open_image = ImageFont.truetype, Image.open
    ImageFont.truetype = lambda font, size, **options: open_font(FONT, size, **options)
    Image.open = lambda file: (applications.picture(size) if isinstance(file, (str, os.PathLike))
                               and not os.path.exists(file) else open_image(file))


def run(case, witness):
    startup = sys.modules["_epaper_startup"]
    redirect = startup.redirect
    startup.redirect = lambda namespace: (redirect(namespace), witness.watch(namespace))
    replace_absent_files(tuple(case["size"]))
    if ON_HOST:
        time.sleep = lambda seconds: None
    sys.path[:0] = map(os.path.abspath, case["path"])
    try:
        getattr(applications, case["program"])(*case["arguments"])
    except BaseException:
        witness.note("error", traceback.format_exc())
    atexit._run_exitfuncs()


def main():
    Image.preinit()
    with open(sys.argv[1]) as cases, open(sys.argv[2], "wb") as record:
        for case in json.load(cases):
            os.environ.update(case["environment"])
            witness = Witness(case, record)
            if not os.fork():
                try:
                    run(case, witness)
                finally:
                    os._exit(0)
            os.wait()
            witness.look("end")


main()
