# SPDX-License-Identifier: GPL-2.0-only
"""Six colours, with a gap in their codes."""
from PIL import Image

from . import pins

PALETTE = bytes.fromhex("000000 ffffff ffff00 ff0000 000000 0000ff 00ff00")


class EPD:
    width, height = 400, 600
    # Of the width, which is then that of one controller's part.
    multiple = 1

    def SendCommand(self, command, data):
        pins.spi_writebyte2([command, *data])

    def ReadBusyH(self):
        return pins.digital_read(pins.BUSY_PIN)

    def getbuffer(self, image):
        assert image.size == (self.multiple * self.width, self.height)
        palette = Image.new("P", (1, 1))
        palette.putpalette(PALETTE)
        return list(image.convert("RGB").quantize(palette=palette).tobytes("raw", "P;4"))

    def display(self, image):
        self.SendCommand(0x10, image)

    def Clear(self, color=0x11):
        self.display([color] * (self.width // 2 * self.height))
