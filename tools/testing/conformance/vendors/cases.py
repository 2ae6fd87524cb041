# SPDX-License-Identifier: GPL-2.0-only
"""Other people's programs, which are kept outside the tree, and the glass that each is for."""
import functools
import os
import re
import runpy
import shutil
from dataclasses import dataclass, replace

from support.data import index, outside

OUTSIDE = outside("python")
LIBRARY = "e-Paper/RaspberryPi_JetsonNano/python/lib"
# These are in a repository of their own, and were not recorded.
UNRECORDED = {"waveshare-12in48": ((1304, 984), "kw"), "waveshare-12in48b": ((1304, 984), "kwr"),
              "waveshare-12in48b-v2": ((1304, 984), "kwr")}


@dataclass(frozen=True)
class Case:
    program: str
    arguments: tuple
    # The name that the driver gives to the panel that the program is for.
    panel: str
    # Folders to import from, and further files that it reads.
    path: tuple = ()
    files: tuple = ()
    first_picture_only: bool = False

    def __str__(self):
        return f"{self.program} {' '.join(self.arguments)} for {self.panel}"


@functools.cache
def glasses():
    """The size and inks of each vendor's panel."""
    found = dict(UNRECORDED)
    for row in index("vendors").values():
        name = re.sub(r"-(ssd|uc|2022|variant7)$", "", row["trace"].split(".")[0])
        found[name.lower().replace("_", "-")] = tuple(map(int, row["size"].split("x"))), row["inks"]
    return found


def panel_of(module):
    return "waveshare-" + re.sub(r"_?v(\d)", r"-v\1", module.lower()[3:]).replace("_", "-")


def inky_panels():
    return {name: inks for name, (_, inks) in glasses().items() if name.startswith("inky")}


def relative(*paths):
    return tuple(str(path.relative_to(OUTSIDE)) for path in paths)


def waveshare_examples():
    for example in sorted(OUTSIDE.glob("*e-[Pp]aper/**/examples/epd_*_test*.py")):
        text, home = example.read_text(), example.parents[1]
        module = re.search(r"import (epd\d\w+)", text)[1]
        pictures = [path for path in home.glob("pic/*") if path.name in text]
        yield Case("example", relative(example), panel_of(module), relative(home / "lib"),
                   relative(example, *pictures))


def waveshare_modules():
    for module in sorted(OUTSIDE.glob("*e-[Pp]aper/**/lib/**/epd[0-9]*.py")):
        library = next(folder for folder in module.parents if folder.name == "lib")
        name = ".".join(module.relative_to(library).with_suffix("").parts)
        panel = panel_of(module.stem)
        yield Case("every_call", (name, *map(str, glasses()[panel][0])), panel, relative(library))


def inky_examples():
    examples = OUTSIDE / "inky/examples"
    logos = relative(*examples.glob("*hat/resources/Inky*.png"))
    for panel, inks in inky_panels().items():
        family = "spectra6" if len(inks) == 6 else "7color"
        for name, *options in ([["logo.py"], ["clean.py", "--number=1"]] if len(inks) <= 4 else
                               [[f"{family}/image.py", "--file=absent"], [f"{family}/stripes.py"]]):
            script = relative(examples / name)
            yield Case("example", (*script, *options), panel, ("inky",), (*script, *logos))


def inkypi():
    # Its installer takes a module from any folder of that repository. The main one comes last.
    modules = {module.stem: module for module in sorted(OUTSIDE.glob("e-Paper/**/epd[0-9]*.py"))}
    for module in modules.values():
        # It calls these without arguments.
        if all(re.search(rf"def {call}", module.read_text())
               for call in (r"[Ii]nit\(self\)", r"Clear\(self(\)|, *color *=)", r"sleep\(")):
            files = relative(module, module.with_name("epdconfig.py"))
            yield Case("inkypi", (module.stem, *files), panel_of(module.stem),
                       ("InkyPi/src", "inky"), files)
    # It gives a saturation, which only these boards take.
    yield from (Case("inkypi", ("inky",), panel, ("InkyPi/src", "inky"))
                for panel, inks in inky_panels().items() if len(inks) > 3)


def inkycal():
    home = OUTSIDE / "Inkycal/inkycal/display"
    for model, size in runpy.run_path(home / "supported_models.py")["supported_models"].items():
        # Its epd5in83b_V2 lacks "colour" in its name, so it never gives that a second plane.
        if model.startswith("epd_"):
            inks = ("kwr", "kwy") if "colour" in model else ("kw",)
            like = next(name for name, glass in glasses().items()
                        if name.startswith("waveshare") and glass[0] == size and glass[1] in inks)
            yield Case("inkycal", (model,), like, ("Inkycal",))


def omni_epd():
    source = (OUTSIDE / "omni-epd/src/omni_epd/displays/waveshare_display.py").read_text()
    path = ("omni-epd/src", LIBRARY, "inky")
    for module in sorted(set(re.findall(r"[\"'.](epd\d\w+)[\"']", source))):
        if (panel := panel_of(module)) in glasses():
            inks = glasses()[panel][1]
            mode = {"kwr": "red", "kwy": "yellow"}.get(inks, "color" if len(inks) > 4 else "")
            device = re.sub("bc$", "b" if mode == "red" else "c", module)
            yield Case("omni_epd", (f"waveshare_epd.{device}", mode), panel, path)
    yield Case("omni_epd", ("waveshare_epd.epd4in2", "gray4"), "waveshare-4in2", path)
    for board, panel in (("phat_red", "phat-red"), ("phat1608_red", "phat-ssd1608-red"),
                         ("what_red", "what-ssd1683-red")):
        yield Case("omni_epd", (f"inky.{board}", "red"), f"inky-{panel}", path)
    # It takes every board with more than four inks to have the seventh colour's constant CLEAN.
    yield from (Case("omni_epd", ("inky.auto", "color" if len(inks) == 7 else ""), panel, path)
                for panel, inks in inky_panels().items() if len(inks) in (2, 3, 7))


def pwnagotchi():
    for display in sorted(OUTSIDE.glob("pwnagotchi/pwnagotchi/ui/hw/waveshare*.py")):
        modules = re.findall(r"\.epaper\.\w+\.(epd\w+) import", display.read_text())
        # For that one it clears the glass to red, and then fails in Waveshare's code.
        if modules and modules != ["epd2in7b"]:
            yield Case("pwnagotchi", (display.stem,), panel_of(modules[-1]), ("pwnagotchi",))
    yield from (Case("pwnagotchi", ("inky",), panel, ("pwnagotchi", "inky"))
                for panel, inks in inky_panels().items() if "phat" in panel and len(inks) <= 3)


@functools.cache
def examples():
    return [*waveshare_examples(), *inky_examples()]


def applications():
    return [*inkypi(), *inkycal(), *omni_epd(), *pwnagotchi()]


def example_for(panel, size, inks):
    """The panel's own, or else that of like glass with the nearest name, if there is any.

    The guest is slow, so other makers' panels get only its first picture.
    """
    def kind(inks):
        return len(inks) if len(inks) > 3 or not panel.startswith("inky") else inks

    like = [case for case in examples()
            if (glasses()[case.panel][0], kind(glasses()[case.panel][1])) == (size, kind(inks))
            and (case.panel.startswith("inky") <= panel.startswith("inky"))]
    best = max(like, default=None, key=lambda case: (
        case.panel == panel, len(os.path.commonprefix([case.panel, panel])),
        case.panel.endswith("-old") == panel.endswith("-old")))
    return best and replace(best, first_picture_only=not panel.startswith(("waveshare", "inky")))


def copy_files(cases, folder):
    """The programs write beside themselves, and the guest has no room for all the pictures."""
    sources = {path for case in cases for top in case.path
               for path in (OUTSIDE / top).rglob("*.py") if "examples" not in path.parts}
    for source in sources | {OUTSIDE / file for case in cases for file in case.files}:
        copy = folder / source.relative_to(OUTSIDE)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, copy)
