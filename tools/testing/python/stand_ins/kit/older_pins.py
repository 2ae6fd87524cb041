# SPDX-License-Identifier: GPL-2.0-only
"""With the names of Waveshare's epdif."""
BUSY_PIN = 24


def epd_digital_read(pin):
    raise OSError("there are no pins")


def spi_transfer(data):
    raise OSError("there is no bus")


def epd_init():
    raise OSError("there are no pins")


raise OSError("importing this opens the bus")
