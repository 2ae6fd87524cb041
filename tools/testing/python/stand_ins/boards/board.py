# SPDX-License-Identifier: GPL-2.0-only
import gpiod
import numpy
from gpiod.line import Value

from . import eeprom

WHITE, BLACK = 0, 1
RED = YELLOW = 2


class Inky:
    def __init__(self, resolution, colour):
        self.eeprom = eeprom.read_eeprom(i2c_bus=None)
        self.width, self.height = resolution
        self.colour, self.border_colour = colour, WHITE
        self.buf = numpy.zeros((self.height, self.width), numpy.uint8)

    def setup(self):
        gpiod.request_lines().set_value(27, Value.ACTIVE)

    def set_image(self, image):
        inks = numpy.array(image)
        self.buf = numpy.select([inks.min(axis=2) == 255, inks.max(axis=2) == 0], [WHITE, BLACK],
                                RED)

    def show(self, busy_wait=True):
        region = numpy.rot90(self.buf, -1) if self.width == 250 else self.buf
        self._update(*(numpy.packbits(plane, axis=1).flatten().tolist()
                       for plane in (region != BLACK, region == RED)), busy_wait=busy_wait)

    def _update(self, buf_a, buf_b, busy_wait=True):
        raise OSError("there is no bus")
