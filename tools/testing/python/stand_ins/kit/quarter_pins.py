# SPDX-License-Identifier: GPL-2.0-only
"""The pins of a board with several chips: plain functions over a C library, and no class."""
import ctypes

EPD_LEFT_BUSY_PIN = 5

library = ctypes.CDLL("./absent.so")


def digital_read(pin):
    return library.read_pin(pin)


def spi_writebyte(value):
    library.write(value)


def spi_readbyte(register):
    return library.read(register)


def module_init():
    library.start()
