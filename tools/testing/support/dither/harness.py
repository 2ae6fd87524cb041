# SPDX-License-Identifier: GPL-2.0-only
"""Builds the driver's colour conversion for the host and runs pictures through it."""
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]

ROOT = Path(__file__).resolve().parents[4]
DRIVER = ROOT / "drivers/gpu/drm/epaper"

MODES = ("none", "ordered", "diffusion", "auto")

# One letter an ink, in the order of enum epaper_ink; d and l are dark and light grey.
LETTERS = "kwrygbodl"


def rgb(colors: Sequence[int]) -> Bytes:
    return np.array([list(color.to_bytes(3, "big")) for color in colors], np.uint8)


NOMINAL = rgb([0x000000, 0xffffff, 0xff0000, 0xffff00, 0x00ff00, 0x0000ff, 0xff8000,
               0x555555, 0xaaaaaa])
ON_PAPER = rgb([0x393039, 0xffffff, 0x9c484b, 0xd0be47, 0x3a5b46, 0x3d3b5e, 0xb16a49,
                0x656065, 0xafaeaf])
PIMORONI = {letter: int(bytes(color).hex(), 16) for letter, color in zip(LETTERS, ON_PAPER)}

SANITIZERS = ("-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-static-libasan",
              "-static-libubsan")


# In place of letters: glass of sixteen greys. Its inks, from black to white.
SIXTEEN = "sixteen"
SIXTEEN_INKS = [0, *range(17, 31), 1]


def ink_numbers(inks: str) -> list[int]:
    if inks == SIXTEEN:
        return SIXTEEN_INKS
    return [LETTERS.index(letter) for letter in inks]


def ink_mask(inks: str) -> int:
    return sum(1 << ink for ink in ink_numbers(inks))


class Result(NamedTuple):
    """The inks, and the least CPU time of each step in nanoseconds."""
    inks: Bytes
    init: int
    first_picture: int
    next_picture: int


@dataclass(frozen=True)
class Converter:
    command: tuple[str, ...]

    def run(self, picture: Bytes, inks: str, mode: str, *, diffuse: bool = False,
            tone: int = 0, contrast: int = 0, saturation: int = 0,
            colors: Mapping[str, int] | None = None,
            area: tuple[int, int, int, int] | None = None, repeats: int = 1,
            earlier: Bytes | None = None) -> Result:
        """Convert RGB or XRGB pixels. Inks missing from colors, if given, are as in ON_PAPER."""
        height, width, channels = picture.shape
        x1, y1, x2, y2 = area or (0, 0, width, height)
        pixels = np.zeros((1 if earlier is None else 2, height, width, 4), np.uint8)
        pixels[..., -channels:] = picture if earlier is None else (earlier, picture)
        arguments = [mode, int(diffuse), ink_mask(inks), tone, contrast, saturation, width, height,
                     x1, y1, x2, y2, repeats]
        if colors:
            arguments += [f"{colors[letter]:x}" if letter in colors else bytes(default).hex()
                          for letter, default in zip(LETTERS, ON_PAPER)]
        done = subprocess.run([*self.command, *map(str, arguments)], input=pixels.tobytes(),
                              capture_output=True)
        if done.returncode:
            raise RuntimeError(done.stderr.decode())
        whole = np.frombuffer(done.stdout, np.uint8).reshape(height, width)
        # After an earlier picture, the area is what changed, and its effect may reach further.
        return Result(whole[y1:y2, x1:x2] if earlier is None else whole,
                      *map(int, done.stderr.split()))


def build(directory: Path, flags: Sequence[str] = (), compiler: str = "gcc",
          emulator: Sequence[str] = ()) -> Converter:
    program = directory / "convert"
    sources = [Path(__file__).with_name("convert.c"), DRIVER / "convert/ink.c",
               *sorted(DRIVER.glob("convert/dither/**/*.c"))]
    subprocess.run([compiler, "-O2", "-Wall", "-Wextra", "-Wno-unused-parameter", "-Werror", *flags,
                    f"-I{ROOT / 'tools/include'}", f"-I{DRIVER}", *sources, "-o", program],
                   check=True)
    return Converter((*emulator, str(program)))
