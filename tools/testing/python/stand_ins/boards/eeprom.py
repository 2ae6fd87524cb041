# SPDX-License-Identifier: GPL-2.0-only
EEP_ADDRESS = 0x50
DISPLAY_VARIANT = [None, "wHAT", "pHAT", "wHAT (SSD1683)"]


class EPDType:
    valid_colors = [None, "black", "red", "yellow"]

    def __init__(self, width, height, color, pcb_variant, display_variant):
        self.colour, self.display_variant = self.valid_colors[color], display_variant


def read_eeprom(i2c_bus=None):
    raise OSError("there is no I2C bus")
