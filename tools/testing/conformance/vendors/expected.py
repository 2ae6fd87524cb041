# SPDX-License-Identifier: GPL-2.0-only
"""What the glass should show, from the images that a program drew. No buffer is read here."""
import numpy
from PIL import Image, ImageChops, ImageOps

from support.pictures import INKS

# The order of Waveshare's palettes, which settles ties in dithering, and Pimoroni's indices.
PALETTES = {4: "kwyr", 6: "kwyrkbg", 7: "kwgbryowk"}


def with_palette(image, inks):
    image.putpalette([part for ink in inks for part in INKS[ink]])
    return image


def in_black_and_white(image):
    return image.convert("1").convert("RGB")


def in_greys(image):
    """Waveshare's constants for the two greys are 0x80 and 0xc0."""
    levels = [{0x80: 85, 0xc0: 170}.get(value, value // 64 * 85) for value in range(256)]
    return image.convert("L").point(levels).convert("RGB")


def dithered(image, inks):
    palette = with_palette(Image.new("P", (1, 1)), PALETTES[len(inks)])
    return image.convert("RGB").quantize(palette=palette).convert("RGB")


def only_exact_inks(image, inks):
    pixels = numpy.array(image.convert("RGB"))
    pixels[~numpy.any([(pixels == INKS[ink]).all(axis=2) for ink in inks], axis=0)] = 0
    return Image.fromarray(pixels)


class Glass:
    """`options` are the pictures that would be right: some modules dither before they turn."""

    def __init__(self, size, inks, module):
        self.size, self.inks, self.module = size, inks, module
        self.options = []

    def blank(self, ink="w"):
        return Image.new("RGB", self.size, INKS[ink])

    def reduced(self, packer, image):
        if "4gray" in packer:
            return in_greys(image)
        if len(self.inks) <= 3:
            return in_black_and_white(image)
        return (only_exact_inks if self.module == "4in01f" else dithered)(image, self.inks)

    def upright(self, packer, image):
        if image.size == self.size:
            picture = self.reduced(packer, image)
            if self.module == "2in13-v2":
                # As in the recording of this module: upside down, and a column off.
                picture = picture.rotate(180).crop((-1, 0, self.size[0] - 1, self.size[1]))
                picture.paste(INKS["w"], (0, 0, 1, self.size[1]))
            return [picture]
        if image.size != self.size[::-1]:
            # The program's mistake, which the vendor's getbuffer() answers with a blank.
            return [self.blank("k" if self.module == "4in01f" else "w")]
        if "4gray" in packer and self.module in ("4in2", "4in2-v2"):
            # These two forget to reverse the rows.
            return [self.reduced(packer, image).transpose(Image.Transpose.TRANSPOSE)]
        return [self.reduced(packer, image).rotate(90, expand=True),
                self.reduced(packer, image.rotate(90, expand=True))]

    def with_window(self, source, left, top, right, bottom):
        box = (left // 8 * 8, top, -(-right // 8) * 8, bottom)
        if source[0] == "getbuffer_part":
            # This one inverts, and its image is the window alone. The padding is white.
            part = Image.new("RGB", (box[2] - box[0], bottom - top), "white")
            part.paste(ImageOps.invert(in_black_and_white(source[1])))
            parts = [part]
        else:
            parts = [picture.crop(box) for picture in self.upright(*source)]
            if self.module == "7in5b-v2":
                # As in its recording, and as its example allows for.
                parts = list(map(ImageOps.invert, parts))
        for before in self.options or [self.blank()]:
            for part in parts:
                picture = before.copy()
                picture.paste(part, box)
                yield picture

    def waveshare(self, name, arguments):
        images = [value for value in arguments if isinstance(value, tuple)]
        if "sleep" in name:
            return
        if not images:
            self.options = [self.blank("k" if name == "clear_black" else "w")]
        elif len(arguments) == 5:
            self.options = list(self.with_window(
                *images, *(edge for edge in arguments if isinstance(edge, int))))
        elif len(images) == 2 and len(self.inks) == 3:
            self.options = [
                Image.composite(black, self.blank(self.inks[2]), coloured.convert("L"))
                for black, coloured in zip(*([*self.upright(*image)] * 2 for image in images))]
        else:
            self.options = self.upright(*images[-1])

    def inky(self, indices):
        width, height = max(self.size), min(self.size)
        picture = Image.frombytes("P", (width, len(indices) // width), indices)
        # The SSD1608 pHAT's buffer has six unseen rows above the picture.
        top = 6 if picture.height > height else 0
        inks = PALETTES.get(len(self.inks)) or "wk" + (self.inks[2:] or "k")
        picture = with_palette(picture, inks).convert("RGB").crop((0, top, width, top + height))
        self.options = [picture if picture.size == self.size else picture.rotate(-90, expand=True)]

    def allows(self, picture):
        return any(picture.size == option.size
                   and not ImageChops.difference(picture.convert("RGB"), option).getbbox()
                   for option in self.options)
