# SPDX-License-Identifier: GPL-2.0-only
"""Several chips, and no getbuffer(): display() takes the images themselves."""
from . import quarter_pins


class EPD:
    width, height = 122, 250
    busy_pin = quarter_pins.EPD_LEFT_BUSY_PIN

    def Left_SendCommand(self, command, data=()):
        for byte in (command, *data):
            quarter_pins.spi_writebyte(byte)

    def Left_ReadTemperature(self):
        self.Left_SendCommand(0x40)
        return quarter_pins.spi_readbyte(0)

    def Init(self):
        self.Left_SendCommand(0xe5, [self.Left_ReadTemperature()])

    def display(self, BlackImage, RedImage):
        raise OSError("there is no bus")

    def clear(self):
        raise OSError("there is no bus")

    def EPD_Sleep(self):
        self.Left_SendCommand(0x07, [0xa5])
