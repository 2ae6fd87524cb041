# SPDX-License-Identifier: GPL-2.0-only
"""What a drawing call of a Waveshare module would have put on the glass."""
import inspect
import re
from dataclasses import dataclass
from typing import Any

from PIL import Image

from ..errors import BadPicture, Unsupported
from . import pixels, probing, screen
from .probing import PLAIN, Format, WindowFormat
from .replacing import Arguments, Function

EDGES = ("x_?start", "y_?start", "x_?end", "y_?end")


class Library:
    """One module, with its own methods by their names in lower case."""

    def __init__(self, name: str, methods: dict[str, Function]) -> None:
        self.name, self.methods = name, methods
        self.two_planes = ("display" in methods
                           and len(inspect.signature(methods["display"]).parameters) == 3)
        self._formats: dict[str, Format] = {}

    def format(self, epd: Any) -> Format:
        """Raises WrongPanel unless the attached panel can show all that the module can."""
        if "colours" not in self._formats:
            self._formats["colours"] = self._checked_format(epd)
        return self._formats["colours"]

    def grey_format(self, epd: Any) -> Format:
        self.format(epd)
        if "greys" not in self._formats:
            pack = self.methods.get("getbuffer_4gray")
            if not (found := pack and probing.learn_format(epd, pack, screen.attached().size,
                                                           greys=True)):
                raise Unsupported(f"the format of {self.name}'s grey buffers is not understood")
            self._formats["greys"] = found
        return self._formats["greys"]

    def _checked_format(self, epd: Any) -> Format:
        glass, size = screen.attached(), (epd.width, epd.height)
        pack = self.methods.get("getbuffer")
        found = pack and probing.learn_format(epd, pack, glass.size)
        fits = bool(found) or size == glass.size
        found = found or (probing.learn_format(epd, pack, size) if pack else PLAIN)
        if not found:
            if not fits:
                raise glass.mismatch(self.name, size, "unknown inks")
            raise Unsupported(f"the format of {self.name}'s buffers is not understood")

        inks = list(found.inks.values())
        if self.two_planes:
            # Such a module does not name its colour, so the panel must have exactly one.
            fits &= len(glass.colours) == 1
        if not fits or not glass.has_inks(inks):
            raise glass.mismatch(self.name, size,
                                 ", ".join(inks + ["red or yellow"] * self.two_planes))
        return found


@dataclass
class Call:
    library: Library
    epd: Any
    method: Function
    arguments: Arguments

    @property
    def name(self) -> str:
        return self.method.__name__.lower()

    def named(self, pattern: str) -> list[str]:
        return [name for name in self.arguments if re.search(pattern, name.lower())]

    def clear(self) -> None:
        self.library.format(self.epd)
        screen.attached().clear(self._fill())

    def draw(self) -> None:
        form, glass = self.library.format(self.epd), screen.attached()
        edges = [name for edge in EDGES for name in self.named(edge)]
        # The driver knows the old picture.
        buffers = [name for name in self.arguments if name not in edges + self.named("^old")]
        values = [self.arguments[name] for name in buffers]
        if all(value is None for value in values):
            return
        # On colour glass, `partial` is as slow as a full refresh and may spoil the rest.
        if "part" in self.name and "base" not in self.name and not glass.colours:
            glass.try_set("partial", 1)

        if len(values) == 1 and len(edges) == len(EDGES):
            glass.show(self._with_window(buffers[0], edges))
        elif edges or len(values) > 1 + self.library.two_planes:
            raise Unsupported(f"the parameters of {self.library.name}'s {self.method.__name__}() "
                              "are not understood")
        elif len(values) == 2:
            glass.show(self._two_planes(*values))
        elif isinstance(values[0], int) and not self.named("image|buf"):
            glass.clear(self._built_in_pattern())
        elif re.search("4_?gr[ae]y", self.name):
            glass.show_greys(self.library.grey_format(self.epd).decode(values[0], glass.size))
        else:
            glass.show(self._decode(form, values[0]))

    def _decode(self, form: Format, buffer: Any) -> Image.Image:
        size = screen.attached().size
        if "getbuffer" in self.library.methods:
            return form.decode(buffer, size)
        # Such a module's display() takes the image itself.
        if not isinstance(buffer, Image.Image) or buffer.size != size:
            raise BadPicture(f"{self.library.name} needs an image of {size[0]}x{size[1]}")
        return buffer.convert("1").convert("RGB")

    def _two_planes(self, black: Any, coloured: Any) -> Image.Image:
        form, glass = self.library.format(self.epd), screen.attached()
        [colour] = glass.colours
        before = glass.picture or pixels.filled(glass.size, "white")
        # The controller keeps a plane that is not sent.
        under, over = (
            pixels.plane_of(before, ink) if buffer is None else self._decode(form, buffer)
            for buffer, ink in ((black, "black"), (coloured, colour)))
        return pixels.overprint(under, over, colour)

    def _fill(self) -> Image.Image:
        form, glass = self.library.format(self.epd), screen.attached()
        names = self.named("colou?r")
        if not names or not probing.uses(self.epd, self.method, self.arguments, names[0]):
            return pixels.filled(glass.size, "black" if "black" in self.name else "white")
        byte = self.arguments[names[0]]
        if form.bits > 1:
            return form.repeat(byte, glass.size)
        # The byte goes to every plane as it is, whatever getbuffer() does. The default is white.
        if inspect.signature(self.method).parameters[names[0]].default == 0:
            byte = ~byte
        plane = PLAIN.repeat(byte, glass.size)
        return pixels.overprint(plane, plane, *glass.colours) if self.library.two_planes else plane

    def _built_in_pattern(self) -> Image.Image:
        size = screen.attached().size
        sent = probing.traffic(self.epd, self.method, self.arguments)
        return PLAIN.decode(sent[-pixels.row_bytes(size[0], 1) * size[1]:], size)

    def _with_window(self, buffer: str, edges: list[str]) -> Image.Image:
        form, glass = self.library.format(self.epd), screen.attached()
        left, top, right, bottom = window = tuple(int(self.arguments[edge]) for edge in edges)
        width, height = glass.size
        if not (0 <= left < right <= pixels.row_bytes(width, 1) * 8
                and 0 <= top < bottom <= height):
            raise BadPicture(f"the window {window} is empty, or not within {width}x{height}")
        # Controllers address whole bytes.
        left, right = left // 8 * 8, pixels.row_bytes(right, 1) * 8
        size = (right - left, bottom - top)

        data = pixels.as_bytes(self.arguments[buffer])
        layout = (probing.learn_window_format(self.epd, self.method, buffer, edges)
                  or WindowFormat(len(data) == pixels.row_bytes(width, 1) * height, inverts=True))
        if form.inks == pixels.ONE_IS_BLACK and not layout.inverts:
            # Partial refreshes take 1 as white, so this module shows the negative.
            form = PLAIN
        if layout.takes_whole_frame:
            part = form.decode(data, glass.size).crop((left, top, right, bottom))
        else:
            part = form.decode(data[:pixels.row_bytes(size[0], form.bits) * size[1]], size)
        picture = glass.background()
        picture.paste(part, (left, top))
        return picture
