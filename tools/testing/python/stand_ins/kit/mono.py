# SPDX-License-Identifier: GPL-2.0-only
"""Black and white, and greys. The class's switches give it the habits of various modules."""
from PIL import ImageOps

from . import pins


class EPD:
    width, height = 122, 250
    one_is_black = upside_down = takes_window_alone = window_is_inverted = False

    def send_command(self, command, data=()):
        pins.spi_writebyte2([command, *data])

    def wait_while_busy(self, level=1):
        while pins.digital_read(pins.BUSY_PIN) == level:
            pins.delay_ms(1)

    def init(self):
        raise OSError("there is no bus")

    def init_Part(self):
        self.send_command(0x32, [1] * 30)

    def TurnOnDisplay(self):
        self.send_command(0x20)
        self.wait_while_busy()

    def getbuffer(self, image):
        if image.size != (self.width, self.height):
            image = image.rotate(90, expand=True)
        image = ImageOps.flip(image) if self.upside_down else image
        return [byte ^ 0xff * self.one_is_black for byte in image.convert("1").tobytes()]

    def getbuffer_4Gray(self, image):
        levels = image.convert("L").point(lambda grey: grey >> 6)
        return levels.convert("P").tobytes("raw", "P;2")

    def display(self, image):
        self.send_command(0x24, image)
        self.TurnOnDisplay()

    def display_4Gray(self, image):
        self.send_command(0x26, image)

    def displayPartial(self, image):
        self.send_command(0x24, image)

    def display_Window(self, Image, Xstart, Ystart, Xend, Yend):
        row = -(-self.width // 8)
        columns, rows = range(Xstart // 8, -(-Xend // 8)), range(Ystart, Yend)
        data = (Image[:len(columns) * len(rows)] if self.takes_window_alone
                else [Image[y * row + x] for y in rows for x in columns])
        self.send_command(0x24, [~byte if self.window_is_inverted else byte for byte in data])

    def Clear(self, color=0xff):
        self.display([color] * -(-self.width // 8) * self.height)

    def sleep(self):
        self.send_command(0x10, [1])
