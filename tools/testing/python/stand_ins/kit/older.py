# SPDX-License-Identifier: GPL-2.0-only
"""The older API's way of drawing through the controller's memory. Its rows are whole bytes."""
from . import older_pins


class EPD:
    width, height = 128, 250
    busy_pin = older_pins.BUSY_PIN
    lut_full_update, lut_partial_update = [2] * 30, [1] * 30

    def send_command(self, command, data=()):
        older_pins.spi_transfer([command, *data])

    def init(self, lut):
        raise OSError("there is no bus")

    def set_lut(self, lut):
        self.send_command(0x32, lut)

    def get_frame_buffer(self, image):
        if image.size != (self.width, self.height):
            raise ValueError("the size is wrong")
        return list(image.convert("1").tobytes())

    def set_frame_memory(self, image, x, y):
        self.send_command(0x24, image.convert("1").tobytes())

    def clear_frame_memory(self, color):
        self.send_command(0x24, [color] * (self.width // 8 * self.height))

    def display_frame(self):
        self.send_command(0x20)

    def display_string_at(self, frame_buffer, x, y, text, font, colored):
        frame_buffer[0] = colored
