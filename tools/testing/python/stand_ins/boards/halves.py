# SPDX-License-Identifier: GPL-2.0-only
"""Six colours on upright glass, of which each of two chips gets half."""
import numpy

BLACK, WHITE, YELLOW, RED, BLUE, GREEN = 0, 1, 2, 3, 5, 6


class Inky:
    width, height = 600, 400
    border_colour = WHITE

    def setup(self):
        raise OSError("there are no pins")

    def show(self):
        self._update(*((half[:, ::2] << 4 | half[:, 1::2]).flatten().tolist()
                       for half in numpy.hsplit(numpy.rot90(self.buf, -1), 2)))

    def _update(self, buf_a, buf_b):
        raise OSError("there is no bus")
