# SPDX-License-Identifier: GPL-2.0-only
"""What a drawing call of a Waveshare module would have put on the glass."""
import inspect
import re
from dataclasses import dataclass
from typing import Any

from PIL import Image

from ..errors import BadPicture
from . import pixels, probing, screen
from .hardware import unsupported
from .probing import PLAIN, Format, WindowFormat
from .replacing import Arguments, Function
from .waveshare_library import FOUR_GREYS, Library

EDGES = ("x_?start", "y_?start", "x_?end", "y_?end")
# In the names of methods and of waveform tables. DU and A2 are E Ink's partial waveforms.
QUICK = "(?i)part|_du$|_a2$"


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

    def chooses_quick_waveform(self) -> bool:
        """As init_Part(), lut_DU(), init(epd.lut_partial_update) and init(1) do."""
        # init_fast() takes a mode too, which is a speed of full refreshes.
        switches = [] if "fast" in self.name else self.named("^(is_?)?part|^update$|^mode$")
        tables = [getattr(self.epd, name) for name in dir(self.epd) if re.search(QUICK, name)]
        return (bool(re.search(QUICK, self.name))
                or any(self.arguments[name] == 1 for name in switches)
                or any(isinstance(value, (list, tuple, bytes)) and value in tables
                       for value in self.arguments.values()))

    def clear(self) -> None:
        screen.attached().clear(self._fill(), self.library.quick)

    def clear_memory(self) -> None:
        self.library.memory, self.library.memory_is_cleared = [(self._fill(), (0, 0))], True

    def write_memory(self) -> None:
        """Controllers address whole bytes, so the left edge and the width are rounded down."""
        self.library.format(self.epd)
        image, left, top = self.arguments.values()
        if image is None or left < 0 or top < 0:
            return
        if not isinstance(image, Image.Image):
            raise BadPicture(f"an image is needed, not this {type(image).__name__}")
        self.library.memory.append((image.convert("1").crop((0, 0, image.width & ~7, image.height)),
                                    (left & ~7, top)))
        self.library.memory_is_cleared = False

    def show_memory(self) -> None:
        memory, self.library.memory = self.library.memory, []
        if self.library.memory_is_cleared:
            screen.attached().clear(memory[0][0], self.library.quick)
        else:
            screen.attached().show_windows(memory, self.library.quick)

    def draw(self) -> None:
        form, glass = self.library.format(self.epd), screen.attached()
        edges = [name for edge in EDGES for name in self.named(edge)]
        # The driver knows the old picture.
        buffers = [name for name in self.arguments if name not in edges + self.named("^old")]
        values = [self.arguments[name] for name in buffers]
        if all(value is None for value in values):
            return
        # The 3.7inch's display_1Gray() loads A2.
        quick = "base" not in self.name and (self.library.quick
                                             or bool(re.search("part|1gray", self.name)))

        if len(values) == 1 and len(edges) == len(EDGES):
            glass.show_windows([self._window(buffers[0], edges)], quick)
        elif edges or len(values) > 1 + self.library.two_planes:
            raise unsupported(f"the parameters of {self.library.name}'s {self.method.__name__}() "
                              "are not understood")
        elif len(values) == 2:
            glass.show(self._two_planes(*values))
        elif isinstance(values[0], int) and not self.named("image|buf"):
            glass.clear(self._built_in_pattern(), quick)
        elif re.search(FOUR_GREYS, self.name):
            glass.show_greys(self.library.grey_format(self.epd).decode(values[0], glass.size))
        else:
            # A touch program goes on reading strokes, unless it calls the twin that waits.
            glass.show(self._decode(form, values[0]), quick=quick,
                       wait=f"{self.name}_wait" not in self.library.methods)

    def _decode(self, form: Format, buffer: Any) -> Image.Image:
        size = screen.attached().size
        if self.library.pack:
            return form.decode(buffer, size)
        # Such a module's display() takes the image itself.
        if not isinstance(buffer, Image.Image):
            raise BadPicture(f"{self.library.name} has no getbuffer() that tells the format of a "
                             f"buffer, so it needs an image, not this {type(buffer).__name__}")
        if buffer.size != size:
            raise BadPicture(f"{self.library.name} needs an image of {size[0]}x{size[1]}")
        # A new image, since the library ignores a colour profile and transparency.
        return PLAIN.decode(buffer.convert("1").tobytes(), size)

    def _two_planes(self, black: Any, coloured: Any) -> Image.Image:
        form, glass = self.library.format(self.epd), screen.attached()
        [colour] = glass.colours
        # The controller keeps a plane that is not sent.
        under, over = (
            pixels.plane_of(glass.picture, ink) if buffer is None else self._decode(form, buffer)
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

    def _window(self, buffer: str, edges: list[str]) -> screen.Window:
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
        return part, (left, top)
