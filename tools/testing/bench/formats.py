# SPDX-License-Identifier: GPL-2.0-only
"""The CPU time and memory of `epaperctl show` on this host, beside vipsthumbnail's."""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image

from support.dither import harness
from support.dither.photographs import photograph
from vm.common import BUILD, JOBS, ROOT, call

PANEL = (800, 480)
SIZE = "{}x{}".format(*PANEL)
INKS = "kwr"
TARGET = 1.2
# Both sides take turns, so that a busy spell on the host cannot favour one.
ROUNDS = 5
FILES = {"12mp.jpg": (4000, 3000), "48mp.png": (8000, 6000), "12mp.heic": (4000, 3000),
         "12mp.webp": (4000, 3000), "12mp.tif": (4000, 3000), "panel.jpg": PANEL,
         "panel.png": PANEL}
SAVE_OPTIONS = {".jpg": "[Q=85]", ".png": "[compression=1,filter=sub]", ".heic": "[effort=0]",
                ".webp": "[effort=0]"}
HOME = BUILD / "bench-formats"


def make_file(name: str) -> Path:
    """An enlarged photograph, with a sensor's noise so that it does not compress too well."""
    path = HOME / name
    if not path.exists():
        pixels = np.array(photograph("coffee", FILES[name]))
        np.minimum(pixels, 248, out=pixels)
        pixels += np.random.default_rng(0).integers(0, 8, pixels.shape[:2], np.uint8)[..., None]
        with tempfile.TemporaryDirectory(dir=HOME) as folder:
            Image.fromarray(pixels).save(f"{folder}/plain.ppm")
            options = SAVE_OPTIONS.get(path.suffix, "")
            call("vips", "copy", "plain.ppm", name + options, cwd=Path(folder))
            Path(folder, name).rename(path)
    return path


def cost(*command: str | Path) -> tuple[float, float]:
    """Milliseconds and MiB. time(1) comes between, or the child's peak would include Python's."""
    with tempfile.NamedTemporaryFile("r") as peak:
        child = subprocess.Popen(["time", "--format=%M", f"--output={peak.name}", *command])
        _, status, usage = os.wait4(child.pid, 0)
        if status:
            sys.exit(f"{command[0]} failed")
        return 1000 * (usage.ru_utime + usage.ru_stime), int(peak.read()) / 1024


def dithering_ms(converter: harness.Converter, preview: Path) -> float:
    """With no panel epaperctl does not dither, so the same code is timed apart."""
    result = converter.run(np.asarray(Image.open(preview).convert("RGB")), INKS, "diffusion",
                           repeats=ROUNDS)
    return (result.init + result.first_picture) / 1e6


def compare(converter: harness.Converter, path: Path) -> str:
    # It is told to compress as little as epaperctl does.
    theirs = HOME / "theirs.png[compression=3]"
    rounds = [(*cost("vipsthumbnail", path, "--size", SIZE, "-o", theirs),
               *cost(HOME / "ctl/epaperctl", "show", path, "--size", SIZE, "--preview",
                     HOME / "ours.png")) for _ in range(ROUNDS)]
    their_ms, their_mib, our_ms, our_mib = (min(column) for column in zip(*rounds))
    our_ms += dithering_ms(converter, HOME / "ours.png")
    slower, larger = our_ms / their_ms, our_mib / their_mib
    return (f"{path.name:<12}{their_ms:>10.0f}{our_ms:>10.0f}{slower:>8.2f}"
            f"{their_mib:>10.0f}{our_mib:>10.0f}{larger:>8.2f}"
            + (f"  over {TARGET}" if max(slower, larger) > TARGET else ""))


def main() -> None:
    call("make", "-s", JOBS, "-C", ROOT / "tools/epaperctl", f"O={HOME}/ctl")
    converter = harness.build(HOME)
    print(f"From a file to a PNG of {SIZE}, best of {ROUNDS}; ours includes dithering")
    print(f"{'file':<12}{'vips ms':>10}{'our ms':>10}{'ratio':>8}{'vips MiB':>10}{'our MiB':>10}"
          f"{'ratio':>8}")
    for name in sys.argv[1:] or FILES:
        print(compare(converter, make_file(name)), flush=True)


if __name__ == "__main__":
    main()
