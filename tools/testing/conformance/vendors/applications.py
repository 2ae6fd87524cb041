# SPDX-License-Identifier: GPL-2.0-only
"""Gives a picture to each application's display code, as the rest of that application would."""
import importlib
import importlib.resources
import inspect
import runpy
import shutil
import sys
from types import SimpleNamespace

from PIL import Image, ImageDraw

TAKE_THE_WINDOW_ALONE = ("epd7in5_V2", "epd7in5_V2_old", "epd7in5b_V2", "epd10in85", "epd3in97")


def picture(size, mode="RGB", label="top left"):
    image = Image.new("RGB", size, "white")
    draw = ImageDraw.Draw(image)
    for n, colour in enumerate(["black", "red", "yellow", "lime", "blue", "grey"]):
        draw.rectangle((3 + 11 * n, 20, 12 + 11 * n, size[1] // 2 + 5 * n), colour)
    draw.text((2, 2), label, "black")
    draw.line((0, size[1] - 1, size[0] - 1, 0), "black")
    return image.convert(mode)


def example(path, *arguments):
    sys.argv = [path, *arguments]
    runpy.run_path(path, run_name="__main__")


def every_call(module, *size):
    """Each drawing method of a Waveshare module, since the examples leave some out."""
    epd, (width, height) = importlib.import_module(module).EPD(), map(int, size)
    window = {"xstart": 16, "ystart": 1, "xend": 56, "yend": 30}
    for name, method in inspect.getmembers(epd, inspect.ismethod):
        parameters = [word.lower().replace("_", "")
                      for word in inspect.signature(method).parameters]
        if name.lower().startswith("clear") and "mode" not in parameters:
            method()
            getattr(epd, "sleep", lambda: None)()
        if "display" not in name.lower() or not any("image" in word for word in parameters):
            continue
        pack = getattr(epd, "getbuffer_4Gray" if "4gray" in name.lower() else "getbuffer", None)
        arguments = []
        for word in parameters:
            image = picture((width, height), label=name + word).rotate(180 * len(arguments[:1]))
            arguments.append(window.get(word) or (pack(image) if pack else image))
        if "xstart" in parameters and module.endswith(TAKE_THE_WINDOW_ALONE):
            frame = arguments[0]
            frame[:] = [frame[y * width // 8 + x] for y in range(1, 30) for x in range(2, 7)]
        method(*arguments)


class InkyPiConfig(dict):
    current_image_file = "current.png"

    def get_config(self, key, default=None):
        return self.get(key, default)

    def update_value(self, key, value, write):
        self[key] = value

    def get_resolution(self):
        return tuple(self["resolution"])


def inkypi(model, *downloads):
    # As its installer does. Each module needs the epdconfig that lies beside it.
    folder = "InkyPi/src/display/waveshare_epd"
    shutil.rmtree(f"{folder}/__pycache__", ignore_errors=True)
    for file in downloads:
        shutil.copy(file, folder)
    # Only for fetching pictures.
    sys.modules["requests"] = SimpleNamespace()
    config = InkyPiConfig(display_type=model, orientation="horizontal", image_settings={})
    manager = importlib.import_module("display.display_manager").DisplayManager(config)
    manager.display_image(picture(config.get_resolution()))


def inkycal(model):
    display = importlib.import_module("inkycal.display").Display(model)
    size = display.get_display_size(model)[::-1]
    display.render(picture(size, "1"), picture(size, "1", "colour").rotate(180))


def omni_epd(model, mode):
    sys.modules["importlib_resources"] = importlib.resources
    factory = importlib.import_module("omni_epd.displayfactory")
    display = factory.load_display_driver(model, {"EPD": {"mode": mode}} if mode else {})
    display.prepare()
    display.display(picture((display.width, display.height)))
    display.sleep()
    display.close()


def pwnagotchi(model):
    module = importlib.import_module(f"pwnagotchi.ui.hw.{model}")
    [display_class] = module.DisplayImpl.__subclasses__()
    display = display_class({"ui": {"display": {"color": "auto"},
                                    "font": {"name": "DejaVuSansMono", "size_offset": 0}}})
    layout = display.layout()
    display.initialize()
    for label in ("(o_o)", "(^_^)"):
        display.render(picture((layout["width"], layout["height"]), "1", label))
