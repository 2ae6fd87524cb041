# SPDX-License-Identifier: GPL-2.0-only
"""Instructions a pixel from a framebuffer to a plane, counted in the arm64 guest."""
import re
import tempfile
from pathlib import Path

from PIL import Image

from bench.delay import boot
from support.dither import screens
from support.dither.harness import MODES, NOMINAL, ink_mask
from support.dither.pages import HEIGHT, WIDTH, Page
from support.dither.photographs import photograph, pillow_inks
from vm.common import BUILD
from vm.kernels import ready_made
from vm.modules import compile_modules

MODULE = "tools/testing/bench/kernel"
SPECTRA6 = "kwrygb"
# The glass's inks, the picture and the mode.
CASES = [*((inks, "photograph", mode) for inks in ("kw", "kwr", SPECTRA6)
           for mode in ("ordered", "diffusion", "auto")),
         *((inks, "page", "auto") for inks in ("kw", "kwr", SPECTRA6)),
         *((inks, picture, "auto") for inks in ("kw", SPECTRA6)
           for picture in ("dashboard", f"dithered-{inks}")),
         ("kwry", "photograph", "ordered"), ("kwdl", "photograph", "ordered")]


def pictures() -> dict[str, Image.Image]:
    astronaut = photograph("astronaut", (WIDTH, HEIGHT))
    dashboard = Image.new("RGB", (WIDTH, HEIGHT))
    dashboard.paste(screens.calendar().picture, (0, 0))
    dashboard.paste(screens.dark_theme().picture, (0, 320))
    dashboard.paste(screens.cards().picture, (400, 0))
    dashboard.paste(screens.chips().picture, (400, 400))
    return {"photograph": astronaut, "page": Page().draw(), "dashboard": dashboard,
            **{f"dithered-{inks}": Image.fromarray(NOMINAL[pillow_inks(astronaut, inks)])
               for inks in ("kw", SPECTRA6)}}


def case_name(inks: str, picture: str, mode: str) -> str:
    return f"{ink_mask(inks)}:{MODES.index(mode)}:{picture}"


def kernel_log() -> str:
    tree, drawn = BUILD / "bench", pictures()
    compile_modules(ready_made(), [MODULE], tree)
    for name, picture in drawn.items():
        (tree / name).write_bytes(picture.tobytes("raw", "BGRX"))
    cases = ",".join(case_name(*case) for case in CASES)
    with tempfile.TemporaryDirectory() as out:
        boot("gdeh0154d27", f"insmod epaper-bench.ko cases={cases}", Path(out),
             *(f"--put={tree / name}" for name in (f"{MODULE}/epaper-bench.ko", *drawn)))
        return (Path(out) / "dmesg.txt").read_text()


def print_noise(log: str) -> None:
    results = {(name, int(pixels)): (int(time), int(size))
               for name, pixels, time, size in re.findall(r"bench: (\w+) (\d+) (\d+) (\d+)", log)}
    print("Instructions a pixel:\n| Pixels | drm_fb_xrgb8888_to_mono | none | none, NEON "
          "| ordered | diffusion | auto | 64x24 change, us | Bytes a pixel |")
    for pixels in sorted({pixels for _, pixels in results}):
        each = [results[name, pixels][0] / pixels
                for name in ("kernel", "none", "neon", "ordered", "diffusion", "auto")]
        print(f"| {pixels} | " + " | ".join(f"{time:.1f}" for time in each)
              + f" | {results['damage', pixels][0] / 1000:.0f}"
              + f" | {results['none', pixels][1] / pixels:.2f} |")


def print_cases(log: str) -> None:
    results = {(name, kind): (int(whole), int(part))
               for name, kind, whole, part in re.findall(r"case: (\S+) (\w+) (\d+) (\d+)", log)}
    print("\n| Inks | Picture | Mode | Instructions a pixel | Of which copy, compare, pack "
          "| Without NEON | First picture, with set-up | One letter, us |")
    for case in CASES:
        name = case_name(*case)
        whole, converting = results[name, "neon"]
        times = (whole, whole - converting, results[name, "plain"][0], results[name, "first"][0])
        cells = [*case, *(f"{time / WIDTH / HEIGHT:.1f}" for time in times),
                 str(results[name, "key"][0] // 1000)]
        print("|", " | ".join(cells), "|")


def main() -> None:
    log = kernel_log()
    print_noise(log)
    print_cases(log)


if __name__ == "__main__":
    main()
