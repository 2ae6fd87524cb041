# SPDX-License-Identifier: GPL-2.0-only
"""Three colours, in one file that drives the bus by itself."""
import RPi.GPIO as GPIO
import spidev


class EPD:
    width, height = 122, 250

    def send_command(self, command, data):
        spidev.SpiDev().xfer2([command, *data])

    def busy(self):
        return GPIO.input(24)

    def getbuffer(self, image):
        return bytearray(image.convert("1").tobytes())

    def display(self, imageblack, imagered):
        self.send_command(0x10, imageblack)
        self.send_command(0x13, imagered)

    def Clear(self):
        self.display([0xff] * 4000, [0xff] * 4000)

    def sleep(self):
        self.send_command(0x07, [0xa5])
